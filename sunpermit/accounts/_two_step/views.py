"""Setting up two-step sign-in, passing it, and ending it."""

from base64 import b32encode
from textwrap import wrap
from typing import Any

import segno
from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.contrib.auth.views import redirect_to_login
from django.http import HttpRequest, HttpResponse, HttpResponseRedirect
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.views.decorators.cache import never_cache
from django.views.decorators.debug import sensitive_post_parameters
from django_otp import DEVICE_ID_SESSION_KEY
from django_otp.plugins.otp_totp.models import TOTPDevice, default_key
from drf_spectacular.utils import extend_schema
from rest_framework import status
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from sunpermit.accounts._passwords import require_password
from sunpermit.accounts._two_step import devices, serializers
from sunpermit.accounts._two_step.middleware import ENTER_CODE, SET_UP, mark_passed, owed_step
from sunpermit.accounts.access import _destination, role_permission, role_required, signed_in_user
from sunpermit.accounts.models import Role, User
from sunpermit.pages.forms import SerializerForm, bound

_NEW_KEY = "two_step_key"
"""Until it is confirmed, a key stays in its session, where no other sign-in can read it."""


class CodeForm(SerializerForm):
    serializer_class = serializers.CodeSerializer


class PasswordForm(SerializerForm):
    serializer_class = serializers.PasswordSerializer

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.fields["password"].widget.attrs["autocomplete"] = "current-password"


class NewPhoneForm(PasswordForm):
    serializer_class = serializers.NewPhoneSerializer


@never_cache
@sensitive_post_parameters()
def enter_code(request: HttpRequest) -> HttpResponse:
    destination, step = _destination(request, "start"), owed_step(request)
    if request.user.is_authenticated:
        return HttpResponseRedirect(destination)
    if not step or step.route != ENTER_CODE:
        return redirect_to_login(destination)
    form = bound(CodeForm, request)
    form.fields[devices.CODE_FIELD].widget.attrs["autofocus"] = True
    if form.is_valid():
        with form.collecting_errors():
            code = form.validated[devices.CODE_FIELD]
            devices.use_code(step.user, code)
            mark_passed(request, step.user)
            if not devices.is_from_app(code):
                messages.warning(
                    request,
                    f"That recovery code is used up. You have "
                    f"{devices.recovery_codes_left(step.user)} left. Under Your account, you can "
                    "make new ones or move to a new phone.",
                )
            return HttpResponseRedirect(destination)
    context = {"form": form, "step": step, "heading": "Enter your code", "button": "Sign in"}
    return render(request, "accounts/two_step/code.html", context)


@never_cache
@sensitive_post_parameters()
def set_up(request: HttpRequest) -> HttpResponse:
    step = owed_step(request)
    if not request.user.is_authenticated and not (step and step.route == SET_UP):
        return redirect_to_login(_destination(request, SET_UP))
    user = step.user if step else signed_in_user(request)
    is_moving = devices.is_on(user)
    if is_moving and "next" in request.GET:  # it was set up in another tab, or the page reloaded
        return HttpResponseRedirect(_destination(request, "account"))
    key = request.session.setdefault(_NEW_KEY, default_key())
    authenticator = TOTPDevice(user=user, name="Authenticator app", key=key)
    form = bound(NewPhoneForm if is_moving else CodeForm, request)
    form.fields[devices.CODE_FIELD].widget.attrs["inputmode"] = "numeric"
    if form.is_valid():
        with form.collecting_errors():
            if is_moving:
                require_password(request, form.validated["password"])
            codes = devices.turn_on(authenticator, form.validated[devices.CODE_FIELD])
            del request.session[_NEW_KEY]
            mark_passed(request, user)
            messages.success(request, "Two-step sign-in is on.")
            return _show_codes(request, codes)
    context = {
        "form": form,
        "step": step,
        "is_moving": is_moving,
        "heading": "Move to a new phone" if is_moving else "Set up two-step sign-in",
        "button": "Use the new phone" if is_moving else "Turn it on",
        "cancel_url": None if step else reverse("account"),
        "qr_code": segno.make(authenticator.config_url, error="m").svg_data_uri(
            light="#fff", omitsize=True
        ),
        "key": " ".join(wrap(b32encode(authenticator.bin_key).decode(), 4)),
    }
    return render(request, "accounts/two_step/set_up.html", context)


@login_required
@never_cache
@sensitive_post_parameters()
def new_recovery_codes(request: HttpRequest) -> HttpResponse:
    user, form = signed_in_user(request), bound(PasswordForm, request)
    if not devices.is_on(user):
        return redirect("account")
    if form.is_valid():
        with form.collecting_errors():
            require_password(request, form.validated["password"])
            return _show_codes(request, devices.new_recovery_codes(user))
    context = {
        "form": form,
        "heading": "Make new recovery codes",
        "lead": "The codes that you have now will stop working.",
        "button": "Make new codes",
        "cancel_url": reverse("account"),
    }
    return render(request, "form_page.html", context)


@login_required
@sensitive_post_parameters()
def turn_off(request: HttpRequest) -> HttpResponse:
    user, form = signed_in_user(request), bound(PasswordForm, request)
    if not devices.is_on(user):
        return redirect("account")
    devices.refuse_if_required(user)
    if form.is_valid():
        with form.collecting_errors():
            require_password(request, form.validated["password"])
            devices.turn_off(user)
            del request.session[DEVICE_ID_SESSION_KEY]
            messages.success(request, "Two-step sign-in is off.")
            return redirect("account")
    context = {
        "form": form,
        "heading": "Turn off two-step sign-in",
        "lead": "You will then sign in with only your password.",
        "button": "Turn it off",
        "cancel_url": reverse("account"),
    }
    return render(request, "form_page.html", context)


@role_required(Role.ADMIN)
def reset_page(request: HttpRequest, user_id: int) -> HttpResponse:
    person = get_object_or_404(User, pk=user_id)
    if request.method == "POST":
        devices.reset(person, signed_in_user(request))
        messages.success(request, f"{person}'s two-step sign-in is reset.")
        return redirect("people")
    context = {
        "heading": f"Reset two-step sign-in for {person}",
        "lead": "Their app and recovery codes will stop working, and their password alone will "
        "let them sign in and set it up again. First make sure that the request really came "
        "from them, for example by calling a number that you already have.",
        "button": "Reset it",
        "cancel_url": reverse("people"),
    }
    return render(request, "form_page.html", context)


class ResetView(APIView):
    permission_classes = [role_permission(Role.ADMIN)]

    @extend_schema(request=serializers.ResetSerializer, responses={204: None})
    def post(self, request: Request) -> Response:
        """Reset two-step sign-in for someone who lost their phone and their recovery codes."""
        devices.reset(serializers.ResetSerializer().person(request.data), signed_in_user(request))
        return Response(status=status.HTTP_204_NO_CONTENT)


def _show_codes(request: HttpRequest, codes: list[str]) -> HttpResponse:
    context = {
        "codes": [" ".join(wrap(code, 4)) for code in codes],
        "destination": _destination(request, "account"),
    }
    return render(request, "accounts/two_step/recovery_codes.html", context)
