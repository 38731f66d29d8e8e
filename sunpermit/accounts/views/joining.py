"""Registering, and accepting an invitation."""

from django.contrib import messages
from django.contrib.auth import login
from django.contrib.auth.views import redirect_to_login
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.debug import sensitive_post_parameters

from sunpermit.accounts import membership
from sunpermit.accounts._two_step.middleware import lead_in
from sunpermit.accounts.access import _destination
from sunpermit.accounts.models import Invitation, User
from sunpermit.accounts.serializers import NewAccountSerializer, RegistrationSerializer
from sunpermit.jobs.limits import COSTLY, charge_anonymous_work
from sunpermit.pages.forms import SerializerForm, bound


class RegistrationForm(SerializerForm):
    serializer_class = RegistrationSerializer


class NewAccountForm(SerializerForm):
    serializer_class = NewAccountSerializer


@sensitive_post_parameters("password")
def register(request: HttpRequest) -> HttpResponse:
    form = bound(RegistrationForm, request)
    if form.is_valid():
        charge_anonymous_work(request, COSTLY)
        with form.collecting_errors():
            return _welcome(request, membership.register_builder(**form.validated))
    context = {
        "form": form,
        "heading": "Register as a builder",
        "lead": "Building officials and FSEC staff are appointed by the administrator instead.",
        "button": "Register",
    }
    return render(request, "form_page.html", context)


@sensitive_post_parameters("password")
def invitation_page(request: HttpRequest, token: str) -> HttpResponse:
    invitation = membership.find_invitation(token)
    if invitation is None:
        reasons = [
            "This link has been used, canceled or replaced, or it is over a week old.",
            "If you have already joined, sign in. Otherwise, ask for a new invitation.",
        ]
        return render(request, "refused.html", {"reasons": reasons}, status=404)
    if invitation.email and (user := User.objects.known_as(invitation.email).first()):
        return _for_existing_account(request, invitation, user)
    form = bound(NewAccountForm, request, initial={"email": invitation.email})
    form.fields["email"].disabled = bool(invitation.email)
    if form.is_valid():
        with form.collecting_errors():
            return _welcome(request, membership.accept_as_new_user(invitation, **form.validated))
    context = {"form": form, "heading": f"Join as {invitation}", "button": "Create my account"}
    return render(request, "form_page.html", context)


def _for_existing_account(request: HttpRequest, invitation: Invitation, user: User) -> HttpResponse:
    # The inviter has seen the link too, so it must never open an account that exists.
    if request.user != user:
        messages.info(request, f"Sign in as {invitation.email} to accept the invitation.")
        return redirect_to_login(request.path)
    if request.method == "POST":
        membership.accept_as(user, invitation)
        return redirect("start")
    context = {
        "heading": f"Join as {invitation}",
        "lead": "This replaces your current role, so you will no longer see its permits.",
        "button": "Accept the invitation",
    }
    return render(request, "form_page.html", context)


def _welcome(request: HttpRequest, user: User) -> HttpResponse:
    login(request, user, "django.contrib.auth.backends.ModelBackend")
    return lead_in(user, _destination(request, "start"))
