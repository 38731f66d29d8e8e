"""The periods and holidays in `law/deadlines.toml`, and counting business days by them."""

import calendar
import tomllib
from collections.abc import Container, Mapping
from dataclasses import dataclass
from datetime import date, timedelta
from functools import cache
from pathlib import Path
from typing import Any

_FILE = Path(__file__).parent.parent / "law" / "deadlines.toml"
_WEEKDAYS = ("Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday")


@dataclass(frozen=True)
class Period:
    label: str
    business_days: int
    citation: str


@dataclass(frozen=True)
class HolidayRule:
    """A day of the month, or the nth such weekday in it. An `nth` of -1 is the last."""

    name: str
    month: int
    day: int | None = None
    weekday: str = ""
    nth: int = 1
    days_after: int = 0

    def date_in(self, year: int) -> date:
        day = self.day or self._nth_weekday(year)
        return date(year, self.month, day) + timedelta(days=self.days_after)

    def _nth_weekday(self, year: int) -> int:
        month = calendar.Calendar().itermonthdays2(year, self.month)
        days = [day for day, weekday in month if day and _WEEKDAYS[weekday] == self.weekday]
        return days[self.nth - 1 if self.nth > 0 else self.nth]


@dataclass(frozen=True, eq=False)
class Schedule:
    applies_from: date
    guide_note: str
    idle_days: int
    review_classes: Mapping[str, Period]
    revision: Period
    completeness: Period
    answer: Period
    holiday_rules: tuple[HolidayRule, ...]
    holiday_citation: str
    moved_by_days: Mapping[str, int]

    @property
    def department_periods(self) -> dict[str, Period]:
        """The periods that bind a department, and which it may therefore shorten."""
        return {**self.review_classes, "revision": self.revision, "completeness": self.completeness}

    def after(self, start: date, business_days: int, closed: Container[date] = ()) -> date:
        """The last day of a period whose first day is the first business day after `start`."""
        day = start
        while business_days:
            day += timedelta(days=1)
            if not (is_weekend(day) or day in holidays(self, day.year) or day in closed):
                business_days -= 1
        return day


def is_weekend(day: date) -> bool:
    return day.weekday() >= calendar.SATURDAY


@cache
def holidays(schedule: Schedule, year: int) -> Mapping[date, str]:
    """The days of a year on which holidays are observed, with their names."""
    kept = {}
    # New Year's Day on a Saturday is observed in the year before.
    for rule_year in (year, year + 1):
        for rule in schedule.holiday_rules:
            day = rule.date_in(rule_year)
            day += timedelta(days=schedule.moved_by_days.get(_WEEKDAYS[day.weekday()], 0))
            if day.year == year:
                kept[day] = rule.name
    return kept


def schedule_on(day: date) -> Schedule:
    oldest, *later = _schedules()
    return next((each for each in reversed(later) if each.applies_from <= day), oldest)


def latest_schedule() -> Schedule:
    return _schedules()[-1]


@cache
def _schedules() -> list[Schedule]:
    tables = tomllib.loads(_FILE.read_text(encoding="utf-8"))["schedules"]
    return sorted(map(_schedule, tables), key=lambda each: each.applies_from)


def _schedule(table: dict[str, Any]) -> Schedule:
    return Schedule(
        applies_from=table["applies_from"],
        guide_note=table["guide_note"],
        idle_days=table["idle_days"],
        review_classes={name: Period(**each) for name, each in table["review_classes"].items()},
        revision=Period(**table["revision"]),
        completeness=Period(**table["completeness"]),
        answer=Period(**table["answer"]),
        holiday_rules=tuple(HolidayRule(**rule) for rule in table["holidays"]["rules"]),
        holiday_citation=table["holidays"]["citation"],
        moved_by_days=table["holidays"]["moved_by_days"],
    )
