"""After a change to the directory: mark the permits that it touches, and email their people."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from datetime import date
from functools import cache, partial
from typing import Any, NamedTuple

from django.db import transaction
from django.utils import timezone

from compliance.checks.sources import current_directory
from compliance.models import Submission
from compliance.permits._cautions import listing_cautions
from compliance.permits._touched import LIVE, Span, spans_by_system, touched
from directory.listings.changes import Change
from sunpermit.accounts.models import User
from sunpermit.jobs.intake import enqueue
from sunpermit.jobs.kinds import Queue, job_kind
from sunpermit.jobs.models import Job
from sunpermit.links import absolute_url
from sunpermit.mail import send_later

_MOST_LISTED = 50
_ROWS_A_WRITE = 900


class _Touched(NamedTuple):
    pk: int
    status: str
    department: int
    company: int
    cautions: list[str]


def queue_news(changes: Sequence[Change], **kwargs: Any) -> None:
    """One job for all that was saved together, so that an import makes one email a person."""
    spans = spans_by_system(changes)
    if any(permits.exists() for permits in touched(spans)):
        enqueue(listing_news, {"spans": spans})


@job_kind("listing_news", "Notice of a changed listing", Queue.LONG)
def listing_news(job: Job) -> dict[str, Any]:
    if not job.input:
        return {}
    read = date.fromisoformat
    spans = {
        system: [Span(read(start), read(end), only) for start, end, only in stored]
        for system, stored in job.input["spans"].items()
    }
    permits = sorted(_cautioned(spans), key=lambda each: (LIVE.index(each.status), -each.pk))
    for first in range(0, len(permits), _ROWS_A_WRITE):
        ids = [each.pk for each in permits[first : first + _ROWS_A_WRITE]]
        Submission.objects.filter(pk__in=ids).update(changed_at=timezone.now())
    emails = [*_emails(permits, "department"), *_emails(permits, "company")]
    with transaction.atomic():
        if job.update_if_claimed(input={}):  # so that a repeat finds nothing to send
            for addresses, context in emails:
                send_later(addresses, "emails/listing_changed.txt", context)
    return {}


def _cautioned(spans: Mapping[str, Sequence[Span]]) -> Iterator[_Touched]:
    """A permit that was checked again while the job waited may have nothing left to be told."""
    cautions_of = cache(partial(listing_cautions, directory=current_directory()))
    for permits in touched(spans):
        for pk, status, department, company, *check in permits.values_list(
            *("pk", "status", "department", "company"),
            *("system", "application_date", "listing_version_id"),
        ):
            if cautions := cautions_of(*check):
                yield _Touched(pk, status, department, company, cautions)


def _emails(permits: Sequence[_Touched], party: str) -> Iterator[tuple[list[str], dict[str, Any]]]:
    """For each department, or each company: its people's addresses, and its own permits."""
    owned = defaultdict(list)
    for each in permits:
        owned[getattr(each, party)].append(each)
    addresses = defaultdict(list)
    for employer, address in User.objects.filter(is_active=True).values_list(party, "email"):
        addresses[employer].append(address)
    for employer in owned.keys() & addresses.keys():
        yield addresses[employer], _context(owned[employer])


def _context(permits: Sequence[_Touched]) -> dict[str, Any]:
    listed = permits[:_MOST_LISTED]
    rows = Submission.objects.select_related("company").in_bulk([each.pk for each in listed])
    by_caution = defaultdict(list)
    for each in listed:
        by_caution[" ".join(each.cautions)].append((rows[each.pk], absolute_url("permit", each.pk)))
    return {
        "count": len(permits),
        "unlisted": len(permits) - len(listed),
        "by_caution": list(by_caution.items()),
        "is_demo": all(each.company.is_demo for each in rows.values()),
        "link": f"{absolute_url('permits')}?view=all&changed_since={timezone.localdate()}",
    }
