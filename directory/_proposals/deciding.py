"""Confirming, declining and withdrawing a proposal."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from datetime import date
from typing import Any

from django.db import transaction
from django.utils import timezone
from rest_framework.exceptions import PermissionDenied

from directory._proposals.proposing import standing_of
from directory._wording import first_few
from directory.components.spreadsheets import _save_collectors
from directory.listings._reach import reach_of
from directory.listings.changes import Amendment
from directory.models import DirectoryStamp, RatingRun
from directory.models._proposals import Proposal
from directory.ratings.publishing import _require_current
from sunpermit.accounts.models import User
from sunpermit.api.errors import ConflictError
from sunpermit.errors import InputError
from sunpermit.links import absolute_url
from sunpermit.mail import send_later

_MOST_NAMED = 5


@dataclass(frozen=True)
class Outlook:
    reach: dict[str, Any] | None
    obstacle: str | None = None
    """Why it can no longer be confirmed."""


def outlook_of(proposal: Proposal) -> Outlook:
    """Permits come and go while a proposal waits, so its reach is counted again."""
    if not proposal.is_waiting:
        return Outlook(proposal.reach)
    try:
        amendment = _weigh_again(proposal)
    except ConflictError as conflict:
        return Outlook(proposal.reach, str(conflict.detail))
    return Outlook(reach_of(amendment._changes) if amendment else None)


def confirm(proposal: Proposal, user: User, comment: str = "") -> None:
    _require_second_person(proposal, user)
    with _ending(proposal, Proposal.Status.CONFIRMED, user, comment):
        if amendment := _weigh_again(proposal):
            proposal.reach = reach_of(amendment._changes)
            amendment._record(proposal.proposed_by, proposal.file_name, proposal)
        else:
            _save_collectors(proposal.entries, proposal.proposed_by, proposal.file_name, user)


def decline(proposal: Proposal, user: User, comment: str = "") -> None:
    _require_second_person(proposal, user)
    with _ending(proposal, Proposal.Status.DECLINED, user, comment):
        if not comment:
            raise InputError("Say why you decline it.", "comment")


def withdraw(proposal: Proposal, user: User, comment: str = "") -> None:
    if proposal.proposed_by != user:
        raise PermissionDenied("Only its author can withdraw a proposal. You can decline it.")
    with _ending(proposal, Proposal.Status.WITHDRAWN, user, comment):
        pass


STEPS = {"confirm": confirm, "decline": decline, "withdraw": withdraw}


def _require_second_person(proposal: Proposal, user: User) -> None:
    if proposal.proposed_by == user:
        raise PermissionDenied("You proposed this, so another member of staff must decide on it.")


@contextmanager
def _ending(proposal: Proposal, status: str, user: User, comment: str) -> Iterator[None]:
    """Under the directory's lock, so that of two people who decide at once, only one does."""
    with transaction.atomic():
        DirectoryStamp.lock()
        proposal.refresh_from_db(fields=["status", "decided_by"])
        if not proposal.is_waiting:
            raise ConflictError(f"{proposal.decided_by} has already {proposal.status} this.")
        yield
        proposal.status, proposal.comment = status, comment
        proposal.decided_by, proposal.decided_at = user, timezone.now()
        proposal.save(update_fields=["status", "comment", "decided_by", "decided_at", "reach"])
        if (author := proposal.proposed_by) and author != user and author.is_active:
            is_saved = status == Proposal.Status.CONFIRMED
            context = {
                "proposal": proposal,
                "outcome": "it is saved" if is_saved else "nothing has changed",
                "link": absolute_url("proposal", proposal.pk),
            }
            send_later([author.email], "emails/proposal_decided.txt", context)


def _weigh_again(proposal: Proposal) -> Amendment | None:
    """The listings' changes, ready to record. Raises ConflictError if they are out of date."""
    standing = standing_of(proposal.table, proposal.basis.keys())
    if changed := sorted(name for name in standing if standing[name] != proposal.basis[name]):
        raise ConflictError(
            f"{first_few(changed, _MOST_NAMED)} changed after this was proposed, so it cannot be "
            "confirmed. If it is still wanted, propose it again."
        )
    if proposal.table == Proposal.Table.COLLECTORS:
        return None
    ratings = [entry["from_rating"] for entry in proposal.entries if "from_rating" in entry]
    for run in RatingRun.objects.filter(pk__in=ratings).defer("worksheet"):
        _require_current(run)
    amendment = Amendment(list(proposal.basis))
    try:
        for entry in sorted(map(_dated, proposal.entries), key=lambda each: each["effective_date"]):
            amendment.add(entry)
    except InputError as error:
        raise ConflictError(f"This can no longer be confirmed. {error}") from None
    return amendment


def _dated(entry: dict[str, Any]) -> dict[str, Any]:
    """An entry without a date takes effect today, so that waiting never backdates it."""
    given = entry.get("effective_date")
    return entry | {"effective_date": date.fromisoformat(given) if given else timezone.localdate()}
