"""What changed in the directory, without who changed it. One save, however large, is one event."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from datetime import date, datetime
from typing import Any

from django.db.models import Exists, OuterRef, Q, QuerySet
from django.shortcuts import get_object_or_404
from django.utils import timezone

from directory.listings._statuses import is_reinstated
from directory.listings.changes import describe_differences
from directory.models import ListingVersion, Status
from directory.models._companies import CompanyCorrection
from directory.models.listings import VersionQuerySet
from sunpermit.quantities.dates import show_date

_NAMED = 5


@dataclass
class PublicChange:
    version: ListingVersion
    is_new: bool
    """Whether this is the system's first approval."""
    is_reinstated: bool
    differences: list[str]
    timing: str


@dataclass
class Event:
    recorded_at: datetime
    id: int | None = None
    """That of one of its versions. A corrected spelling has none."""
    count: int = 0
    no_longer_approved: int = 0
    changes: list[PublicChange] = field(default_factory=list)
    """The first few."""
    corrected_companies: list[CompanyCorrection] = field(default_factory=list)


def event_times() -> QuerySet[Any, datetime]:
    """The latest first. Give a page of them to `events_at`."""
    saved = _listed().values_list("recorded_at", flat=True)
    corrected = _corrections().order_by().values_list("recorded_at", flat=True)
    return saved.union(corrected).order_by("-recorded_at")


def events_at(times: Iterable[datetime]) -> list[Event]:
    events = {time: Event(time) for time in times}
    named: list[int] = []
    saved = _in_order(_listed().filter(recorded_at__in=events))
    for id, time, status in saved.values_list("id", "recorded_at", "status"):
        event = events[time]
        event.id = event.id or id
        event.count += 1
        event.no_longer_approved += status != Status.APPROVED
        if event.count <= _NAMED:
            named.append(id)
    for change in described(list(_in_order(ListingVersion.objects.filter(pk__in=named)))):
        events[change.version.recorded_at].changes.append(change)
    for correction in _corrections().filter(recorded_at__in=events):
        events[correction.recorded_at].corrected_companies.append(correction)
    return list(events.values())


def versions_of_event(id: int) -> VersionQuerySet:
    return _in_order(_listed().filter(recorded_at=get_object_or_404(_listed(), pk=id).recorded_at))


def described(versions: Sequence[ListingVersion]) -> list[PublicChange]:
    histories = defaultdict(list)
    related = ListingVersion.objects.filter(listing__in=[each.listing_id for each in versions])
    for version in related.with_names().order_by("effective_date", "id"):
        histories[version.listing_id].append(version)
    return [_change(version, histories[version.listing_id]) for version in versions]


def _listed() -> VersionQuerySet:
    """As in the directory's own list, an application does not appear until it is approved."""
    approvals = ListingVersion.objects.filter(
        listing=OuterRef("listing"), id__lte=OuterRef("id"), status=Status.APPROVED
    )
    return ListingVersion.objects.filter(Q(status=Status.APPROVED) | Exists(approvals))


def _corrections() -> QuerySet[CompanyCorrection]:
    return CompanyCorrection.objects.filter(Exists(_listed().filter(company=OuterRef("company"))))


def _in_order(versions: VersionQuerySet) -> VersionQuerySet:
    """Revocations and withdrawals come first, so that an import cannot bury one."""
    ranked = versions.with_names().alias(is_approved=Q(status=Status.APPROVED))
    return ranked.order_by("is_approved", "listing__fsec_number", "effective_date", "id")


def _change(version: ListingVersion, history: list[ListingVersion]) -> PublicChange:
    place = history.index(version)
    known = [each for each in history if each.pk < version.pk]
    before = next((each for each in reversed(history[:place]) if each in known), None)
    is_new = all(each.status != Status.APPROVED for each in known)
    differences = describe_differences(before, version) if before and not is_new else []
    until = history[place + 1].effective_date if version != history[-1] else None
    is_back = before is not None and is_reinstated(before.status, version.status)
    return PublicChange(version, is_new, is_back, differences, _timing(version, until))


def _timing(version: ListingVersion, until: date | None) -> str:
    day, shown = version.effective_date, show_date(version.effective_date)
    if until == day:
        return f"This change does not apply. A newer one, also effective {shown}, replaced it."
    if day > timezone.localdate():
        start = f"Not yet in effect. It takes effect on {shown}."
    elif day < timezone.localdate(version.recorded_at):
        start = f"Backdated: it applies from {shown}."
    else:
        start = f"It took effect on {shown}."
    return f"{start} The next version applies from {show_date(until)}." if until else start
