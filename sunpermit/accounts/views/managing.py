"""One's own account, a builder's colleagues, and the administrator's list of people."""

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.db.models import Exists, OuterRef, Q, QuerySet
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST
from django_otp.plugins.otp_totp.models import TOTPDevice

from sunpermit.accounts import membership
from sunpermit.accounts._addresses import pending_address
from sunpermit.accounts._two_step import devices
from sunpermit.accounts.access import role_required, signed_in_user
from sunpermit.accounts.models import Invitation, Role, User
from sunpermit.accounts.serializers import (
    AppointmentSerializer,
    ColleagueSerializer,
    department_of,
)
from sunpermit.accounts.tokens import new_token, tokens_of
from sunpermit.mail import _is_set_up
from sunpermit.pages._held import returned_form
from sunpermit.pages.forms import SerializerForm, bound
from sunpermit.pages.responses import page_of, query_text


class ColleagueForm(SerializerForm):
    serializer_class = ColleagueSerializer


class AppointmentForm(SerializerForm):
    serializer_class = AppointmentSerializer


@login_required
@never_cache
def account_page(request: HttpRequest) -> HttpResponse:
    user = signed_in_user(request)
    token = new_token(user) if request.method == "POST" else None
    context = {
        "new_token": token,
        "tokens": tokens_of(user),
        "new_email": pending_address(user),
        "has_two_step": devices.is_on(user),
        "needs_two_step": devices.is_required(user),
        "recovery_codes_left": devices.recovery_codes_left(user),
    }
    return render(request, "accounts/account.html", context)


@login_required
@require_POST
def revoke_token(request: HttpRequest, key: str) -> HttpResponse:
    get_object_or_404(tokens_of(signed_in_user(request)), token_key=key).delete()
    messages.success(request, "The token is revoked.")
    return redirect("account")


@role_required(Role.BUILDER)
def colleagues_page(request: HttpRequest) -> HttpResponse:
    user, form = signed_in_user(request), bound(ColleagueForm, request)
    if form.is_valid():
        _announce(request, membership.invite(user, form.validated["email"], Role.BUILDER))
        return redirect("colleagues")
    context = {
        "form": form,
        "members": User.objects.filter(company=user.company).order_by("name", "username"),
        "removable": membership.removable_colleagues(user),
        "invitations": _invitations_of(user),
    }
    return render(request, "accounts/colleagues.html", context)


@role_required(Role.BUILDER)
@require_POST
def remove_colleague(request: HttpRequest, user_id: int) -> HttpResponse:
    removable = membership.removable_colleagues(signed_in_user(request))
    colleague = get_object_or_404(removable, pk=user_id)
    membership.remove_from_company(colleague)
    messages.success(request, f"{colleague} no longer sees your company's permits.")
    return redirect("colleagues")


@role_required(Role.ADMIN)
def people_page(request: HttpRequest) -> HttpResponse:
    user, form = signed_in_user(request), bound(AppointmentForm, request)
    if form.is_valid():
        email, role = form.validated["email"], form.validated["role"]
        _announce(request, membership.invite(user, email, role, department_of(form.validated)))
        return redirect("people")
    search = query_text(request, "search")
    people = User.objects.select_related("company", "department").filter(
        Q(name__icontains=search) | Q(username__icontains=search) | Q(email__icontains=search)
    )
    people = people.annotate(has_two_step=Exists(TOTPDevice.objects.filter(user=OuterRef("pk"))))
    context = {
        "form": form,
        "search": search,
        "is_appointing": form.is_bound or "appoint" in request.GET or returned_form(request),
        "page": page_of(request, people.order_by("-role", "name", "username")),
        "invitations": _invitations_of(user),
    }
    return render(request, "accounts/people.html", context)


@role_required(Role.ADMIN)
@require_POST
def open_or_close_account(request: HttpRequest, user_id: int) -> HttpResponse:
    person = get_object_or_404(User.objects.exclude(pk=signed_in_user(request).pk), pk=user_id)
    membership.set_active(person, "open" in request.POST)
    messages.success(request, f"{person}'s account is {'open' if person.is_active else 'closed'}.")
    return redirect("people")


@role_required(Role.BUILDER, Role.ADMIN)
@require_POST
def cancel_invitation(request: HttpRequest, invitation_id: int) -> HttpResponse:
    user = signed_in_user(request)
    get_object_or_404(_invitations_of(user), pk=invitation_id).delete()
    messages.success(request, "The invitation is canceled.")
    return redirect("colleagues" if user.company else "people")


def _invitations_of(user: User) -> QuerySet[Invitation]:
    return membership.open_invitations().filter(company=user.company, invited_by__isnull=False)


def _announce(request: HttpRequest, link: str) -> None:
    if _is_set_up():
        messages.success(request, f"The invitation is on its way. Its link is {link}")
    else:
        messages.info(request, f"This site sends no email, so give them this link yourself: {link}")
