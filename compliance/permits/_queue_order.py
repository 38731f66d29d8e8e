"""The orders in which permits are listed, and a permit's place in one."""

from django.db.models import F, Q, QuerySet
from rest_framework.fields import CharField, Field

from compliance.models import Submission
from sunpermit.api._moments import MomentField as MomentField
from sunpermit.api.fields import DateField

_TEXT = CharField(allow_blank=True, trim_whitespace=False)
# The columns that a list sorts by, each with the field that reads its value from an address.
COLUMNS: dict[str, Field] = {
    "due_date": DateField(),
    "submitted_at": MomentField(),
    "changed_at": MomentField(),
    "inspection_requested_for": DateField(),
    "permit_number": _TEXT,
    "address": _TEXT,
    "status": _TEXT,
}


def in_order(submissions: QuerySet[Submission], ordering: str) -> QuerySet[Submission]:
    """Permits without a date come last in both directions. The id settles ties."""
    column = ordering.removeprefix("-")
    nulls_last = _may_be_null(column) or None
    if ordering.startswith("-"):
        return submissions.order_by(F(column).desc(nulls_last=nulls_last), "-id")
    return submissions.order_by(F(column).asc(nulls_last=nulls_last), "id")


def place_of(submission: Submission, ordering: str) -> str:
    """The value by which the permit sorts now, as text."""
    value = getattr(submission, ordering.removeprefix("-"))
    return value.isoformat() if hasattr(value, "isoformat") else value or ""


def after(ordering: str, place: str, submission_id: int) -> Q:
    """What follows a permit that stood at `place`. Raises ValidationError if that is no place."""
    column, beyond = ordering.removeprefix("-"), "lt" if ordering.startswith("-") else "gt"
    later_id, undated = Q(**{f"id__{beyond}": submission_id}), Q(**{f"{column}__isnull": True})
    if _may_be_null(column) and not place:
        return undated & later_id
    value = COLUMNS[column].run_validation(place)
    later = Q(**{f"{column}__{beyond}": value}) | Q(**{column: value}) & later_id
    return later | undated if _may_be_null(column) else later


def _may_be_null(column: str) -> bool:
    return Submission._meta.get_field(column).null
