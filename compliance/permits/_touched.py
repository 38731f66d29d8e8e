"""Which permits a change to the directory touches. The count and the emails both ask here."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from datetime import date
from functools import reduce
from operator import or_
from typing import Any, NamedTuple

from django.db.models import Count, Q, QuerySet
from django.utils import timezone

from compliance.checks.sources import read_editions
from compliance.models import Submission
from compliance.permits._workflow import OPEN, Status
from compliance.rules.edition import Edition
from compliance.rules.edition_files import EditionError
from compliance.rules.listings import Listing
from directory.listings._statuses import is_reinstated
from directory.listings.changes import FACTORS, Change
from directory.models import ListingVersion
from sunpermit.accounts.models import Department

LIVE = (*OPEN, Status.FINAL)
_SYSTEMS_A_QUERY = 900
_FEW_SYSTEMS = 20
"""With more, it is quicker to find out first which of them any permit names."""


class Span(NamedTuple):
    """The permits applied for from `start` until the day before `end`."""

    start: date
    end: date
    only_if_listed: bool
    """Whether it leaves out the permits whose check found no approved listing."""


def alters_credit(before: Listing | ListingVersion, after: Listing | ListingVersion) -> bool:
    """Whether an approved listing ends, or moves to another band."""
    if before.status != "approved":
        return False
    if after.status != "approved":
        return True
    pairs = [(getattr(before, name), getattr(after, name)) for name in FACTORS]
    moves = [(old, new) for old, new in pairs if old != new]
    if not moves:
        return False
    try:
        editions = _editions_from(min(after.effective_date, timezone.localdate()))
    except EditionError:
        return True  # the bands are unknown, and a needless warning is the lesser harm
    return any(
        not edition.bands or edition.band_for(old) != edition.band_for(new)
        for edition in editions
        for old, new in moves
    )


def spans_by_system(changes: Iterable[Change]) -> dict[str, list[Span]]:
    found = defaultdict(list)
    for change in changes:
        for span in _spans(change):
            found[change.version.fsec_number].append(span)
    return {system: _joined(spans) for system, spans in found.items()}


def touched(spans: Mapping[str, Sequence[Span]]) -> Iterator[QuerySet[Submission]]:
    """The permits, in parts that do not overlap. Systems with the same spans share a query."""
    in_use = Submission.objects.values_list("system", flat=True).distinct()
    alike = defaultdict(list)
    for system in spans if len(spans) < _FEW_SYSTEMS else spans.keys() & in_use:
        alike[tuple(spans[system])].append(system)
    for shared, systems in alike.items():
        within = Submission.objects.filter(reduce(or_, map(_within, shared)), status__in=LIVE)
        for first in range(0, len(systems), _SYSTEMS_A_QUERY):
            yield within.filter(system__in=systems[first : first + _SYSTEMS_A_QUERY])


def count_by_department(changes: Sequence[Change]) -> list[dict[str, Any]] | None:
    if not (spans := spans_by_system(changes)):
        return None
    counts: dict[int, Counter[str]] = defaultdict(Counter)
    for permits in touched(spans):
        groups = permits.values_list("status", "department").annotate(count=Count("*"))
        for status, department, count in groups:
            is_approved = status in (Status.APPROVED, Status.FINAL)
            counts[department]["approved" if is_approved else "open"] += count
    return [
        {"department": str(each), **{name: counts[each.pk][name] for name in ("open", "approved")}}
        for each in Department.objects.filter(pk__in=counts)
    ]


def _spans(change: Change) -> Iterator[Span]:
    before, after, today = change.before, change.version, timezone.localdate()
    day, end = after.effective_date, change.until or date.max
    if not any(each and each.status == "approved" for each in (before, after)):
        return
    is_grave = before is not None and alters_credit(before, after)
    if before and is_reinstated(before.status, after.status) and day <= today < end:
        # Those who were told of its end are told that it stands again.
        yield Span(date.min, before.effective_date, only_if_listed=True)
        yield Span(day, end, only_if_listed=False)
    elif is_grave or day < today:
        yield Span(day, end, only_if_listed=after.status != "approved")
    if before and is_grave and end > today:
        # Earlier permits keep their verdict, but their system no longer stands as it was checked.
        yield Span(before.effective_date, day, only_if_listed=False)
        yield Span(date.min, before.effective_date, only_if_listed=True)


def _joined(spans: list[Span]) -> list[Span]:
    """Spans that meet become one, so that a long history makes a short query."""
    joined: list[Span] = []
    for span in sorted(spans, key=lambda each: (each.only_if_listed, each.start)):
        last = joined[-1] if joined else None
        if last and last.only_if_listed == span.only_if_listed and span.start <= last.end:
            joined[-1] = last._replace(end=max(last.end, span.end))
        else:
            joined.append(span)
    return joined


def _within(span: Span) -> Q:
    dates = Q(application_date__gte=span.start, application_date__lt=span.end)
    return dates & Q(listing_version_id__isnull=False) if span.only_if_listed else dates


def _editions_from(day: date) -> list[Edition]:
    editions = read_editions()
    first = max((e.effective_from for e in editions if e.effective_from <= day), default=day)
    return [each for each in editions if each.effective_from >= first]
