"""What a version with an earlier date means for the versions that follow it."""

import itertools
from collections.abc import Sequence
from datetime import date

from django.utils import timezone

from directory.listings._contents import NEEDS_A_REASON, carried_over, changed_fields
from directory.models import ListingVersion, Status


def with_status_of(
    draft: ListingVersion, before: ListingVersion, history: Sequence[ListingVersion]
) -> list[ListingVersion]:
    """Later versions, restated so that a mere change of figures cannot undo a revocation."""
    if draft.status == before.status or draft.status not in NEEDS_A_REASON:
        return []
    later = _later(draft, history)
    return [
        ListingVersion(
            listing=draft.listing,
            effective_date=each.effective_date,
            **(carried_over(each) | {"status": draft.status, "reason": draft.reason}),
        )
        for each in itertools.takewhile(lambda e: e.status == before.status, later)
    ]


def over_its_application(
    draft: ListingVersion, history: Sequence[ListingVersion]
) -> list[ListingVersion]:
    """A backdated approval, restated so that the application that led to it cannot undo it."""
    later = _later(draft, history)
    applied = list(itertools.takewhile(lambda each: each.status == Status.APPLIED, later))
    outcome = next((each.status for each in later[len(applied) :]), None)
    if not draft.status == outcome == Status.APPROVED:
        return []
    values = carried_over(draft) | {"listing": draft.listing, "reason": draft.reason}
    return [ListingVersion(effective_date=each.effective_date, **values) for each in applied]


def replaced_on(draft: ListingVersion, history: Sequence[ListingVersion]) -> date | None:
    """The first later day on which the listing says something else."""
    others = (each for each in _later(draft, history) if changed_fields(draft, each))
    return next((each.effective_date for each in others), None)


def backdated_by(draft: ListingVersion, history: Sequence[ListingVersion]) -> ListingVersion | None:
    today = timezone.localdate()
    present = next((each for each in reversed(history) if each.effective_date <= today), None)
    if not present or draft.effective_date >= present.effective_date:
        return None
    if draft.status in NEEDS_A_REASON or changed_fields(present, draft) - {"status"}:
        return None
    begins_earlier = draft.effective_date < history[0].effective_date
    has_ended = present.status in (Status.WITHDRAWN, Status.REVOKED)
    return present if draft.status == present.status or (begins_earlier and has_ended) else None


def _later(draft: ListingVersion, history: Sequence[ListingVersion]) -> list[ListingVersion]:
    """The version that holds on each later date."""
    by_day = {e.effective_date: e for e in history if e.effective_date > draft.effective_date}
    return list(by_day.values())
