"""Lists of submissions: an official's queue, and a builder's own permits."""

from collections.abc import Iterator
from datetime import timedelta
from typing import Any

from django.db.models import Q, QuerySet
from django.shortcuts import get_object_or_404
from django.utils import timezone

from compliance.models import Submission
from sunpermit.accounts.models import Visitor
from sunpermit.api.fields import (
    ChoiceField,
    NumberField,
    OrderingField,
    QuerySerializer,
    TextField,
)
from sunpermit.tables.writing import Cell

_ORDERINGS = {name: name for name in ("submitted_at", "permit_number", "address", "status")}
_MOST_SEARCH_WORDS = 8
_FEW_MATCHES = 500
EXPORT_HEADER = (
    *("id", "permit_number", "address", "company", "system", "status", "revision", "credit"),
    *("epi_complies", "submitted", "age_days", "inspection"),
)


class QueueSerializer(QuerySerializer):
    search = TextField(max_length=100, required=False, label="Permit, address or builder")
    status = ChoiceField([("any", "Any"), *Submission.Status.choices], default="any")
    credit = ChoiceField(
        {"any": "Any", "granted": "Credit granted", "denied": "Credit denied"},
        default="any",
        label="Automatic verdict",
    )
    inspection = ChoiceField(
        {"any": "Any", "due": "Not yet inspected", "pass": "Passed", "fail": "Failed"},
        default="any",
    )
    min_age_days = NumberField(most=36_500, whole=True, required=False, label="Least age in days")
    ordering = OrderingField(_ORDERINGS, default="-submitted_at")


def find_submission(user: Visitor, submission_id: int) -> Submission:
    """A stranger gets 404, as if it did not exist."""
    return get_object_or_404(Submission.objects.visible_to(user), pk=submission_id)


def find_submissions(user: Visitor, query: dict[str, Any]) -> QuerySet[Submission]:
    chosen = {name: query[name] for name in ("status", "credit") if query[name] != "any"}
    found: QuerySet[Submission] = Submission.objects.visible_to(user).filter(**chosen)
    if (inspection := query["inspection"]) != "any":
        found = found.filter(
            status=Submission.Status.APPROVED, inspection="" if inspection == "due" else inspection
        )
    if days := query.get("min_age_days"):
        midnight = timezone.localtime().replace(hour=0, minute=0, second=0, microsecond=0)
        found = found.filter(submitted_at__lt=midnight - timedelta(days=days - 1))
    if search := query.get("search"):
        found = _matching(found, search)
    order = query["ordering"]
    # Joined, the names would be looked up for every row before the page is cut.
    return found.order_by(order, "-id" if order.startswith("-") else "id").prefetch_related(
        "company", "department"
    )


def _matching(submissions: QuerySet[Submission], search: str) -> QuerySet[Submission]:
    # Numbers come first, as they rule out most rows.
    words = sorted(search.casefold().split()[:_MOST_SEARCH_WORDS], key=str.isalpha)
    matching = submissions.filter(*(Q(search_text__contains=word) for word in words))
    # Finding a few matches reads every row, which the count and the page would each do again.
    ids = list(matching.values_list("id", flat=True)[:_FEW_MATCHES])
    return Submission.objects.filter(id__in=ids) if len(ids) < _FEW_MATCHES else matching


def export_rows(submissions: QuerySet[Submission]) -> Iterator[list[Cell]]:
    for each in submissions.iterator(chunk_size=2000):
        yield [
            *(each.pk, each.permit_number, each.address, each.company.name, each.system),
            *(each.status, each.revision_number, each.credit),
            {True: "yes", False: "no", None: None}[each.epi_complies],
            *(timezone.localdate(each.submitted_at), each.age_days, each.inspection),
        ]
