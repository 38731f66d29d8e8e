"""How much a department received, how quickly it decided, and what it most often sent back."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass
from datetime import date, datetime, time
from statistics import median
from typing import NamedTuple

from django.db.models.functions import Coalesce
from django.utils import timezone

from compliance.models import Decision, Revision
from sunpermit.accounts.models import Department

MONTHS = 12
_CORRECTIONS_SHOWN = 5


class Wait(NamedTuple):
    """The time that one decision took."""

    received_on: date
    due_date: date
    decided_on: date


@dataclass(frozen=True)
class Period:
    first_day: date
    received: int
    waits: list[Wait]

    @property
    def median_days(self) -> float | None:
        days = [(each.decided_on - each.received_on).days for each in self.waits]
        return median(days) if days else None

    @property
    def on_time(self) -> int:
        return sum(each.decided_on <= each.due_date for each in self.waits)

    @property
    def percent_on_time(self) -> int | None:
        """Rounded down, so that only a perfect record shows 100."""
        return 100 * self.on_time // len(self.waits) if self.waits else None


@dataclass(frozen=True)
class Figures:
    total: Period
    months: list[Period]
    untimed: int
    """The number of decisions that an earlier release stored without their dates."""
    corrections: list[tuple[str, int]]


def figures_of(department: Department, today: date) -> Figures:
    """For this month and the eleven before it. A decision that was taken back is left out."""
    this_month = 12 * today.year + today.month - 1
    first_days = [
        date(month // 12, month % 12 + 1, 1)
        for month in range(this_month - MONTHS + 1, this_month + 1)
    ]
    since = datetime.combine(first_days[0], time(), timezone.get_current_timezone())
    received = Counter(_month_of(each) for each in _arrivals(department, since))
    decisions = Decision.objects.filter(
        department=department, reopening=None, created_at__gte=since
    )
    dates = list(decisions.values_list("received_on", "due_date", "created_at"))
    waits = [Wait(start, due, timezone.localdate(at)) for start, due, at in dates if start and due]
    months = [
        Period(day, received[day], [w for w in waits if w.decided_on.replace(day=1) == day])
        for day in first_days
    ]
    refusals = decisions.exclude(action=Decision.Action.APPROVE).order_by("id")
    return Figures(
        total=Period(first_days[0], received.total(), waits),
        months=months,
        untimed=len(dates) - len(waits),
        corrections=_most_common(refusals.values_list("corrections", flat=True)),
    )


def _arrivals(department: Department, since: datetime) -> Iterable[datetime]:
    """When each permit first arrived. One that was transferred counts where it is now."""
    first_revisions = Revision.objects.filter(submission__department=department, number=1)
    arrivals = first_revisions.annotate(arrived_at=Coalesce("received_at", "created_at"))
    return arrivals.filter(arrived_at__gte=since).values_list("arrived_at", flat=True)


def _month_of(moment: datetime) -> date:
    return timezone.localdate(moment).replace(day=1)


def _most_common(notices: Iterable[list[dict[str, str]]]) -> list[tuple[str, int]]:
    """A feature counts once on a notice, in any capitals, and keeps its first spelling."""
    spellings: dict[str, str] = {}
    counts: Counter[str] = Counter()
    for corrections in notices:
        features = (each["feature"] for each in corrections)
        counts.update({spellings.setdefault(each.casefold(), each) for each in features})
    return sorted(counts.items(), key=lambda pair: (-pair[1], pair[0]))[:_CORRECTIONS_SHOWN]
