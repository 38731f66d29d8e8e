"""The pages on which people keep their own details up to date."""

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.views.decorators.cache import never_cache
from django.views.decorators.debug import sensitive_post_parameters
from django.views.decorators.http import require_GET, require_POST

from sunpermit.accounts import _addresses, _company
from sunpermit.accounts._passwords import require_password
from sunpermit.accounts.access import role_required, signed_in_user
from sunpermit.accounts.models import Role
from sunpermit.accounts.serializers import _CompanyDetailsSerializer, _EmailChangeSerializer
from sunpermit.mail import _announce_link
from sunpermit.pages.forms import SerializerForm, bound


class CompanyForm(SerializerForm):
    serializer_class = _CompanyDetailsSerializer


@role_required(Role.BUILDER)
def company_page(request: HttpRequest) -> HttpResponse:
    company = _company.company_of(signed_in_user(request))
    form = bound(CompanyForm, request, initial={"license": company.license, "phone": company.phone})
    if form.is_valid():
        _company.update_details(company, form.validated)
        messages.success(request, "The company's details are saved.")
        return redirect("account")
    context = {
        "form": form,
        "heading": f"License and phone of {company}",
        "button": "Save",
        "cancel_url": reverse("account"),
    }
    return render(request, "form_page.html", context)


class EmailChangeForm(SerializerForm):
    serializer_class = _EmailChangeSerializer


@login_required
@sensitive_post_parameters("password")
def change_email(request: HttpRequest) -> HttpResponse:
    form = bound(EmailChangeForm, request)
    form.fields["email"].label = "New email address"
    form.fields["password"].widget.attrs["autocomplete"] = "current-password"
    if form.is_valid():
        with form.collecting_errors():
            email = form.validated["email"]
            require_password(request, form.validated["password"])
            _addresses.ask_to_change(signed_in_user(request), email)
            _announce_link(request, f"A link is on its way to {email}.")
            return redirect("account")
    context = {
        "form": form,
        "heading": "Change your email address",
        "lead": "We send a link to the new address. Nothing changes until you open it.",
        "button": "Send the link",
        "cancel_url": reverse("account"),
    }
    return render(request, "form_page.html", context)


@login_required
@require_POST
def cancel_email_change(request: HttpRequest) -> HttpResponse:
    _addresses.cancel_change(signed_in_user(request))
    messages.success(request, "The link to the new address no longer works.")
    return redirect("account")


@login_required
@require_POST
def send_confirmation(request: HttpRequest) -> HttpResponse:
    user = signed_in_user(request)
    _addresses.ask_to_confirm(user)
    _announce_link(request, f"A link is on its way to {user.email}.")
    return redirect("account")


@require_GET
@never_cache
def confirm_email(request: HttpRequest, token: str) -> HttpResponse:
    """It needs no sign-in, since mail is often read on another device, and it gives none."""
    if not (user := _addresses.open_link(token)):
        return render(request, "accounts/stale_link.html", status=410)
    messages.success(request, f"The email address {user.email} is confirmed.")
    return redirect("start")
