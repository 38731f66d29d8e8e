"""Signing in, and choosing a password."""

from typing import Any

from django import forms
from django.contrib.auth import forms as auth_forms
from django.contrib.auth import views as auth_views
from django.contrib.messages.views import SuccessMessageMixin
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse_lazy
from django_otp import DEVICE_ID_SESSION_KEY

from sunpermit.accounts._addresses import cancel_change
from sunpermit.accounts._passwords import require_password
from sunpermit.accounts._two_step.middleware import lead_in, owed_step
from sunpermit.accounts.membership import password_link
from sunpermit.accounts.models import Role, User
from sunpermit.accounts.serializers import _PASSWORD_HELP
from sunpermit.accounts.tokens import tokens_of
from sunpermit.errors import InputError
from sunpermit.jobs.limits import COSTLY, charge_anonymous_work
from sunpermit.mail import _announce_link, send_later
from sunpermit.pages._held import SESSION_KEY
from sunpermit.pages._interruptions import LANDING_KEY
from sunpermit.pages.forms import bound, typed_data

_START_ROUTES = {
    Role.BUILDER: "permits",
    Role.OFFICIAL: "permits",
    Role.STAFF: "staff",
    Role.ADMIN: "jobs",
}


def start(request: HttpRequest) -> HttpResponse:
    """Each role's first page."""
    if step := owed_step(request):
        return step.redirect(request.path)
    user = request.user
    return redirect(_START_ROUTES[Role(user.role)] if isinstance(user, User) else "check")


class SignInForm(auth_forms.AuthenticationForm):
    username = auth_forms.UsernameField(
        label="Email address or user name", widget=forms.TextInput({"autocomplete": "username"})
    )
    error_messages = dict.fromkeys(
        ("invalid_login", "inactive"), "That name and password do not match an open account."
    )


class SignInView(auth_views.LoginView):
    form_class = SignInForm
    template_name = "accounts/sign_in.html"
    extra_context = {"heading": "Sign in", "button": "Sign in"}

    def get(self, request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponse:
        if step := owed_step(request):
            return step.redirect(self.get_success_url())
        return super().get(request, *args, **kwargs)

    def get_initial(self) -> dict[str, Any]:
        return {"username": typed_data(self.request).get("username")}

    def form_valid(self, form: Any) -> HttpResponse:
        session = self.request.session
        held = session.get(SESSION_KEY, [])
        session.pop(DEVICE_ID_SESSION_KEY, None)  # each sign-in takes its own code
        response = super().form_valid(form)  # this empties the session of another account
        session.update({SESSION_KEY: held, LANDING_KEY: response["Location"]})
        return lead_in(form.get_user(), response["Location"])


class ForgottenPasswordForm(forms.Form):
    email = forms.EmailField(label="Email address")


def forgotten_password(request: HttpRequest) -> HttpResponse:
    form = bound(ForgottenPasswordForm, request)
    if form.is_valid():
        charge_anonymous_work(request, COSTLY)
        for user in User.objects.filter(email__iexact=form.cleaned_data["email"], is_active=True):
            send_later([user.email], "emails/password.txt", {"link": password_link(user)})
        _announce_link(request, "If that address has an account, a link is on its way to it.")
        return redirect("sign-in")
    context = {"form": form, "heading": "Reset your password", "button": "Send me a link"}
    return render(request, "form_page.html", context)


class _ChoosePasswordForm(auth_forms.SetPasswordForm):
    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.fields["new_password1"].help_text = _PASSWORD_HELP
        self.fields["new_password2"].help_text = "Type the same password again."


class ChoosePasswordView(SuccessMessageMixin, auth_views.PasswordResetConfirmView):
    form_class = _ChoosePasswordForm
    template_name = "accounts/choose_password.html"
    success_url = reverse_lazy("sign-in")
    success_message = "Your password is set. Sign in with it."
    extra_context = {"heading": "Choose a password", "button": "Set the password"}

    def form_valid(self, form: Any) -> HttpResponse:
        if form.user.has_usable_password():  # whoever knew the old one may have made tokens
            tokens_of(form.user).delete()
        cancel_change(form.user)
        return super().form_valid(form)


class _ChangePasswordForm(_ChoosePasswordForm, auth_forms.PasswordChangeForm):
    def __init__(self, request: HttpRequest, **kwargs: Any) -> None:
        super().__init__(**kwargs)
        self.request = request

    def clean_old_password(self) -> str:
        password: str = self.cleaned_data["old_password"]
        try:
            require_password(self.request, password)
        except InputError as error:
            raise forms.ValidationError(str(error)) from None
        return password


class ChangePasswordView(SuccessMessageMixin, auth_views.PasswordChangeView):
    form_class = _ChangePasswordForm
    template_name = "form_page.html"
    success_url = reverse_lazy("account")
    success_message = "Your password is changed."
    extra_context = {
        "heading": "Change your password",
        "button": "Change the password",
        "cancel_url": success_url,
    }

    def get_form_kwargs(self) -> dict[str, Any]:
        return super().get_form_kwargs() | {"request": self.request}

    def form_valid(self, form: Any) -> HttpResponse:
        cancel_change(form.user)
        return super().form_valid(form)
