"""Lists of submissions: an official's queue, and a builder's own permits."""

from collections.abc import Iterator
from typing import Any

from django.db.models import Q, QuerySet
from django.shortcuts import get_object_or_404
from django.utils import timezone

from compliance.checks.sources import current_directory
from compliance.models import Submission
from compliance.permits._cautions import cautions
from compliance.permits._queue_order import COLUMNS, MomentField, in_order
from compliance.permits._queue_tabs import before, days_ago, is_idle, ready_for, tabs
from compliance.permits._workflow import Step
from compliance.rules._verdicts import TITLES
from sunpermit.accounts.models import Visitor
from sunpermit.api.fields import (
    ChoiceField,
    NumberField,
    OrderingField,
    QuerySerializer,
    TextField,
)
from sunpermit.tables.writing import Cell

# Programs read the export, so it keeps the words that it was released with.
_EXPORTED_VERDICTS = TITLES | {"granted": "Credit granted", "denied": "Credit denied"}
_MOST_SEARCH_WORDS = 8
_FEW_MATCHES = 500
_YES_OR_NO = {True: "yes", False: "no", None: None}
EXPORT_HEADER = (
    *("id", "permit_number", "address", "company", "system", "status", "revision", "credit"),
    *("epi_complies", "submitted", "age_days", "inspection"),
    *("reference", "review_class", "due_date", "late", "idle", "inspection_requested_for"),
    *("warnings", "cautions", "verdict"),
)


class QueueSerializer(QuerySerializer):
    search = TextField(max_length=100, required=False, label="Permit, address or builder")
    view = ChoiceField(
        {name: tab.label for name, tab in tabs().items()},
        default="all",
        help_text="One of the tabs on an official's or a builder's list.",
    )
    status = ChoiceField([("any", "Any"), *Submission.Status.choices], default="any")
    credit = ChoiceField(
        {"any": "Any", **{kind: TITLES[kind] for kind in ("granted", "denied")}},
        default="any",
        help_text="Here an unclaimed credit counts as denied. The verdict tells them apart.",
    )
    verdict = ChoiceField({"any": "Any", **TITLES}, default="any", label="Automatic check")
    inspection = ChoiceField(
        {"any": "Any", "due": "Not yet inspected", "pass": "Passed", "fail": "Failed"},
        default="any",
    )
    min_age_days = NumberField(
        most=36_500, whole=True, required=False, label="Waiting at least (days)"
    )
    changed_since = MomentField(required=False, help_text="A date, or 2026-12-01T14:30.")
    ordering = OrderingField({name: name for name in COLUMNS}, default="-submitted_at")


def find_submission(user: Visitor, submission_id: int) -> Submission:
    """A stranger gets 404, as if it did not exist."""
    return get_object_or_404(Submission.objects.visible_to(user), pk=submission_id)


def find_submissions(user: Visitor, query: dict[str, Any]) -> QuerySet[Submission]:
    names = ("status", "credit", "verdict")
    chosen = {name: query[name] for name in names if query.get(name, "any") != "any"}
    tab = tabs()[query.get("view", "all")]
    found: QuerySet[Submission] = Submission.objects.visible_to(user)
    found = found.filter(tab.condition, _inspected(query["inspection"]), **chosen)
    if days := query.get("min_age_days"):
        found = found.filter(before("submitted_at", days_ago(days)))
    if moment := query.get("changed_since"):
        found = found.filter(changed_at__gte=moment)
    found = _by_id_if_few(found.filter(*_matching(query.get("search", ""))))
    # Joined, the names would be looked up for every row before the page is cut.
    return in_order(found, query["ordering"]).prefetch_related("company", "department")


def _inspected(outcome: str) -> Q:
    if outcome == "any":
        return Q()
    if outcome == "pass":
        closable_or_closed = ready_for(Step.CLOSE) | Q(status=Submission.Status.FINAL)
        return closable_or_closed & Q(inspection=outcome)
    return ready_for(Step.INSPECT) & Q(inspection="" if outcome == "due" else outcome)


def _matching(search: str) -> list[Q]:
    # Numbers come first, as they rule out most rows.
    words = sorted(search.casefold().split()[:_MOST_SEARCH_WORDS], key=str.isalpha)
    return [Q(search_text__contains=word) for word in words]


def _by_id_if_few(found: QuerySet[Submission]) -> QuerySet[Submission]:
    """Finding a few matches may read every row, which the count and the page would do again."""
    ids = list(found.values_list("id", flat=True)[:_FEW_MATCHES])
    return Submission.objects.filter(id__in=ids) if len(ids) < _FEW_MATCHES else found


def export_rows(submissions: QuerySet[Submission]) -> Iterator[list[Cell]]:
    directory = current_directory()
    for each in submissions.iterator(chunk_size=2000):
        yield [
            *(each.pk, each.permit_number, each.address, each.company.name, each.system),
            *(each.status, each.revision_number, each.credit),
            _YES_OR_NO[each.epi_complies],
            *(timezone.localdate(each.submitted_at), each.age_days, each.inspection),
            *(each.reference, each.review_class, each.due_date),
            *(_YES_OR_NO[each.is_late], _YES_OR_NO[is_idle(each)], each.inspection_requested_for),
            *("; ".join(each.warnings), " ".join(cautions(each, directory))),
            _EXPORTED_VERDICTS.get(each.verdict),
        ]
