"""Making accounts, and moving people into and out of companies and departments."""

import secrets
from datetime import timedelta
from typing import Any

from django.contrib.auth.tokens import default_token_generator
from django.db import IntegrityError, transaction
from django.db.models import QuerySet
from django.utils import timezone
from django.utils.http import urlsafe_base64_encode

from sunpermit.accounts._addresses import _hash, ask_to_confirm
from sunpermit.accounts.models import BuilderCompany, Department, Invitation, Role, User
from sunpermit.errors import InputError
from sunpermit.links import absolute_url
from sunpermit.mail import send_later

INVITATION_LIFETIME = timedelta(days=7)
_TAKEN = "An account with this {} already exists. Sign in to it, or reset its password."


def create_account(username: str, role: str, password: str | None = None, **details: Any) -> User:
    """A builder's `company` may be a name, which makes a new company. Raises InputError."""
    email = details.get("email", "")
    if email and User.objects.known_as(email).exists():
        raise InputError(_TAKEN.format("email address"), "email")
    if User.objects.known_as(username).exists():
        raise InputError(_TAKEN.format("name"))
    try:
        with transaction.atomic():
            if isinstance(details.get("company"), str):
                details["company"] = BuilderCompany.objects.create(name=details["company"])
            return User.objects.create_user(username, password=password, role=role, **details)
    except IntegrityError:  # the same form, sent twice at once
        raise InputError(_TAKEN.format("name or email address")) from None


@transaction.atomic
def register_builder(
    name: str, email: str, company: str, password: str, license: str = "", phone: str = ""
) -> User:
    employer = BuilderCompany.objects.create(name=company, license=license, phone=phone)
    user = create_account(email, Role.BUILDER, password, name=name, email=email, company=employer)
    ask_to_confirm(user)
    return user


def password_link(user: User) -> str:
    """A link, good once, with which the user chooses a password."""
    user_id = urlsafe_base64_encode(str(user.pk).encode())
    return absolute_url("choose-password", user_id, default_token_generator.make_token(user))


def invite(inviter: User, email: str, role: str, department: Department | None = None) -> str:
    """Send an invitation and give its link."""
    if (inviter.role == Role.BUILDER) != (role == Role.BUILDER):
        raise InputError(
            "A builder can invite only colleagues, and an administrator cannot invite builders.",
            "role",
        )
    invitation = Invitation(
        email=email, role=role, company=inviter.company, department=department, invited_by=inviter
    )
    link = _issue(invitation)
    send_later([email], "emails/invitation.txt", {"invitation": invitation, "link": link})
    return link


def first_administrator_link() -> str | None:
    """A new link that makes its user the administrator, or None if there already is one."""
    Invitation.objects.filter(invited_by=None, accepted_by=None).delete()
    if User.objects.filter(role=Role.ADMIN, is_active=True).exists():
        return None
    return _issue(Invitation(role=Role.ADMIN))


def open_invitations() -> QuerySet[Invitation]:
    recent = Invitation.objects.filter(created_at__gt=timezone.now() - INVITATION_LIFETIME)
    return recent.filter(accepted_by=None).select_related("company", "department")


def find_invitation(token: str) -> Invitation | None:
    return open_invitations().filter(token_hash=_hash(token)).first()


@transaction.atomic
def accept_as_new_user(invitation: Invitation, name: str, email: str, password: str) -> User:
    employer = {"company": invitation.company, "department": invitation.department}
    user = create_account(email, invitation.role, password, name=name, email=email, **employer)
    _use_up(invitation, user)
    ask_to_confirm(user)  # the inviter has seen the invitation's link too, so it proves nothing
    return user


@transaction.atomic
def accept_as(user: User, invitation: Invitation) -> None:
    """Move an account to the invitation's role and employer."""
    if invitation.role == Role.BUILDER and user.role != Role.BUILDER:
        raise InputError("Only a builder's account can join a company.")
    _use_up(invitation, user)
    user.role, user.company = invitation.role, invitation.company
    user.department = invitation.department
    user.save()


def removable_colleagues(user: User) -> QuerySet[User]:
    """Those who joined by invitation, so that nobody can shut out a company's founder."""
    invited = Invitation.objects.filter(company=user.company).values("accepted_by")
    return User.objects.filter(role=Role.BUILDER, company=user.company, pk__in=invited).exclude(
        pk=user.pk
    )


@transaction.atomic
def remove_from_company(colleague: User) -> None:
    _cancel_invitations_from(colleague)
    colleague.company = BuilderCompany.objects.create(name=str(colleague)[:120])
    colleague.save()


@transaction.atomic
def set_active(user: User, is_active: bool) -> None:
    """A closed account cannot sign in or use its tokens. What it did stays on record."""
    _cancel_invitations_from(user)
    user.is_active = is_active
    user.save()


def _cancel_invitations_from(user: User) -> None:
    Invitation.objects.filter(invited_by=user, accepted_by=None).delete()


def _issue(invitation: Invitation) -> str:
    token = secrets.token_urlsafe(24)
    invitation.token_hash = _hash(token)
    invitation.save()
    return absolute_url("invitation", token)


def _use_up(invitation: Invitation, user: User) -> None:
    if not Invitation.objects.filter(pk=invitation.pk, accepted_by=None).update(accepted_by=user):
        raise InputError("This invitation has been used or canceled.")
