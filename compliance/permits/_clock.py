"""The dates by which a department, or a builder, should act. docs/deadlines.md has our readings."""

from dataclasses import dataclass
from datetime import date

from compliance.models import ClosedDay, ShorterPeriod
from compliance.rules._deadlines import latest_schedule, schedule_on
from sunpermit.accounts.models import Department


@dataclass(frozen=True)
class AnswerPeriod:
    business_days: int
    ends_on: date
    citation: str


class Clock:
    """The law's periods with one department's settings, which are read once."""

    def __init__(self, department: Department) -> None:
        shorter = ShorterPeriod.objects.filter(department=department)
        self.shorter = dict(shorter.values_list("name", "business_days"))
        closed = ClosedDay.objects.filter(department=department)
        self.closed = set(closed.values_list("date", flat=True))

    def business_days(self, period: str, on: date) -> int:
        by_law = schedule_on(on).department_periods[period].business_days
        return min(by_law, self.shorter.get(period, by_law))

    def last_day(self, period: str, started_on: date) -> date:
        days = self.business_days(period, started_on)
        return schedule_on(started_on).after(started_on, days, self.closed)

    def due_date(self, review_class: str, started_on: date, answers_return: bool) -> date:
        return self.last_day("revision" if answers_return else review_class, started_on)

    def answer_period(self, returned_on: date) -> AnswerPeriod:
        """The builder's time to answer a return, which no department can shorten."""
        schedule = schedule_on(returned_on)
        days = schedule.answer.business_days
        ends_on = schedule.after(returned_on, days, self.closed)
        return AnswerPeriod(days, ends_on, schedule.answer.citation)


def due_date(
    department: Department, review_class: str, started_on: date, answers_return: bool
) -> date:
    """The last day for a decision."""
    return Clock(department).due_date(review_class, started_on, answers_return)


def completeness_date(department: Department, received_on: date) -> date:
    """The last day for saying that an application is incomplete."""
    return Clock(department).last_day("completeness", received_on)


def answer_period(department: Department, returned_on: date) -> AnswerPeriod:
    return Clock(department).answer_period(returned_on)


def review_class_labels() -> dict[str, str]:
    return {name: period.label for name, period in latest_schedule().review_classes.items()}


def guide_note() -> str:
    return latest_schedule().guide_note
