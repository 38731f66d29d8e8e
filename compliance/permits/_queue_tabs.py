"""The lists that officials and builders work through. They follow from the table of transitions."""

from datetime import date, datetime, timedelta
from typing import NamedTuple

from django.db.models import Q
from django.utils import timezone

from compliance.models import Submission
from compliance.permits._workflow import OPEN, Status, Step, statuses_allowing
from compliance.rules._deadlines import schedule_on

OFFICIALS_VIEWS = (
    *("to_review", "late", "changed", "inspection_requests", "to_inspect", "failed_inspection"),
    *("ready_to_close", "idle", "all"),
)
BUILDERS_VIEWS = ("with_builder", "to_build", "with_department", "changed", "all")
_RECENT_DAYS = 7


class Tab(NamedTuple):
    label: str
    condition: Q
    ordering: str
    """The page's order until a column heading sets another."""
    when_empty: str


def tabs() -> dict[str, Tab]:
    """Today's tabs, by the values of the parameter `view`."""
    to_review, to_inspect = ready_for(Step.APPROVE), ready_for(Step.INSPECT)
    is_requested = Q(inspection_requested_for__isnull=False)
    return {
        "with_builder": Tab(
            "Waiting for you",
            Q(status__in=(Status.DRAFT, Status.RETURNED))
            | to_inspect & Q(inspection="fail") & ~is_requested,
            "submitted_at",
            "You have no draft, returned permit or failed inspection.",
        ),
        "to_build": Tab(
            "Ready to build",
            to_inspect & Q(inspection="") & ~is_requested,
            "submitted_at",
            "No approved permit is waiting for you to request its inspection.",
        ),
        "with_department": Tab(
            "With the department",
            to_review | to_inspect & (is_requested | Q(inspection="pass")),
            "due_date",
            "No permit is waiting for a building department.",
        ),
        "to_review": Tab("To review", to_review, "due_date", "Nothing is waiting for review."),
        "late": Tab(
            "Late",
            to_review & before("due_date", timezone.localdate()),
            "due_date",
            "No permit is past its due date.",
        ),
        "changed": Tab(
            "Recently changed",
            Q(changed_at__gte=days_ago(_RECENT_DAYS)),
            "-changed_at",
            f"No permit has changed in the last {_RECENT_DAYS} days.",
        ),
        "inspection_requests": Tab(
            "Inspection requests",
            to_inspect & is_requested,
            "inspection_requested_for",
            "No builder is waiting for an inspection.",
        ),
        "to_inspect": Tab(
            "To inspect",
            to_inspect & Q(inspection=""),
            "submitted_at",
            "No approved permit needs its first inspection.",
        ),
        "failed_inspection": Tab(
            "Failed inspection",
            to_inspect & Q(inspection="fail"),
            "submitted_at",
            "No open permit failed its last inspection.",
        ),
        "ready_to_close": Tab(
            "Ready to close",
            ready_for(Step.CLOSE) & Q(inspection="pass"),
            "submitted_at",
            "No permit is waiting to be made final.",
        ),
        "idle": Tab(
            "Idle",
            Q(status__in=OPEN, active_at__lt=_idle_before()),
            "submitted_at",
            f"No open permit has been idle for {_idle_days()} days.",
        ),
        "all": Tab("All", Q(), "due_date", "There are no permits here yet."),
    }


def ready_for(step: Step) -> Q:
    return Q(status__in=statuses_allowing(step))


def before(column: str, limit: date) -> Q:
    """Given as a range, SQLite would sort every match instead of following the order's index."""
    return Q(**{f"{column}__isnull": False}) & ~Q(**{f"{column}__gte": limit})


def is_idle(submission: Submission) -> bool:
    return submission.status in OPEN and submission.active_at < _idle_before()


def days_ago(days: int) -> datetime:
    """Whatever happened before this moment is at least so many calendar days old."""
    midnight = timezone.localtime().replace(hour=0, minute=0, second=0, microsecond=0)
    return midnight - timedelta(days=days - 1)


def _idle_days() -> int:
    return schedule_on(timezone.localdate()).idle_days


def _idle_before() -> datetime:
    return days_ago(_idle_days())
