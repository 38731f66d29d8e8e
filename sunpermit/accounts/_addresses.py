"""Confirming an account's email address, and changing it. Both end with an emailed link."""

import hashlib
import secrets
from datetime import timedelta

from django.db import IntegrityError, transaction
from django.db.models import F, QuerySet
from django.utils import timezone
from rest_framework.exceptions import Throttled

from sunpermit.accounts.models import EmailLink, User
from sunpermit.api.errors import ConflictError
from sunpermit.errors import InputError
from sunpermit.links import absolute_url
from sunpermit.mail import send_later

_LINK_LIFETIME = timedelta(days=7)
_MAX_LINKS_PER_HOUR = 5
_TAKEN = "Another account has this email address."


def ask_to_confirm(user: User) -> None:
    """Email a link to the account's own address. Earlier links still work."""
    if not user.email:
        raise ConflictError("Your account has no email address. Add one first.")
    if user.email_confirmed:
        raise ConflictError("Your email address is already confirmed.")
    with transaction.atomic():
        _send_link(user, user.email, "emails/confirm_address.txt")
        User.objects.filter(pk=user.pk, email_confirmed=None).update(email_confirmed=False)
    user.email_confirmed = False


@transaction.atomic
def ask_to_change(user: User, email: str) -> None:
    """The caller has checked the password. Only the latest request can take effect."""
    user = _locked(user.pk)
    if email == user.email:
        raise InputError("This is already your email address.", "email")
    if _is_taken(email, user):
        raise InputError(_TAKEN, "email")
    cancel_change(user)
    _send_link(user, email, "emails/new_address.txt")
    context = {"email": email, "link": absolute_url("forgotten-password")}
    send_later([user.email], "emails/address_change_asked.txt", context)


def pending_address(user: User) -> str | None:
    return _changes(user).values_list("email", flat=True).first()


def cancel_change(user: User) -> None:
    _changes(user).update(is_open=False)


@transaction.atomic
def open_link(token: str) -> User | None:
    """Give the link's user, or None if it no longer works. Raises ConflictError."""
    link = EmailLink.objects.filter(token_hash=_hash(token), user__is_active=True).first()
    if link is None:
        return None
    user = _locked(link.user_id)
    if user.email_confirmed and user.email == link.email:
        return user  # a mail scanner may have opened it first
    if not _open_links(user).filter(pk=link.pk).exists():
        return None
    if user.email != link.email:
        _move(user, link.email)
    User.objects.filter(pk=user.pk).update(email_confirmed=True)
    return user


def _move(user: User, email: str) -> None:
    old_email = user.email
    if _is_taken(email, user):
        raise ConflictError(f"{_TAKEN} Your address has not changed.")
    if user.username.casefold() == old_email.casefold():
        user.username = email  # or the old address would still sign in, and stay taken
    user.email = email
    try:
        user.save(update_fields=["username", "email"])
    except IntegrityError:  # two accounts opened their links at once
        raise ConflictError(f"{_TAKEN} Your address has not changed.") from None
    _open_links(user).update(is_open=False)
    send_later([old_email], "emails/address_changed.txt", {"email": email})


def _send_link(user: User, email: str, template_name: str) -> None:
    hour = timedelta(hours=1)
    recent = EmailLink.objects.filter(user=user, created_at__gt=timezone.now() - hour)
    if recent.count() >= _MAX_LINKS_PER_HOUR:
        raise Throttled(
            detail="Several links were sent in the last hour. "
            "Look in your spam folder, or try again in an hour."
        )
    token = secrets.token_urlsafe(24)
    EmailLink.objects.create(user=user, email=email, token_hash=_hash(token))
    send_later([email], template_name, {"link": absolute_url("confirm-email", token)})


def _locked(user_id: int) -> User:
    """The lock is taken by an update, so that it works on SQLite too."""
    User.objects.filter(pk=user_id).update(email=F("email"))
    return User.objects.get(pk=user_id)


def _is_taken(email: str, user: User) -> bool:
    return User.objects.known_as(email).exclude(pk=user.pk).exists()


def _open_links(user: User) -> QuerySet[EmailLink]:
    oldest = timezone.now() - _LINK_LIFETIME
    return EmailLink.objects.filter(user=user, is_open=True, created_at__gt=oldest)


def _changes(user: User) -> QuerySet[EmailLink]:
    return _open_links(user).exclude(email=user.email)


def _hash(token: str) -> str:
    return hashlib.sha256(token.encode()).hexdigest()
