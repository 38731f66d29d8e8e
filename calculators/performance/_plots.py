"""One day of each sensor, read as the evaluation will read it, so that a wrong column shows."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from datetime import date, datetime, time, timedelta, tzinfo
from functools import cached_property
from typing import Any

import numpy as np

from calculators.field.reading import Log, LogFile, read_log
from calculators.field.sensors import SENSORS
from calculators.field.site import SECONDS_PER_DAY
from calculators.performance.serializers import read_site
from sunpermit.api.errors import REFUSALS, refusal_by_path
from sunpermit.pages.charts import Chart, Point, Series
from sunpermit.quantities.numbers import show_number
from sunpermit.quantities.units import convert
from sunpermit.wording import quoted

# The plots come before the site is described, and use nothing of it but its clock.
_ANY_SITE = {
    "name": "Any",
    "county": "Orange",
    "tilt": 30,
    "azimuth": 180,
    "collector_area_ft2": 40,
}
_SIGNS_OF_SUN = (
    *("irradiance", "collector_power", "collector_plate", "collector_outlet"),
    *("pump", "pump_power", "collector_flow"),
)
_STEP_S, _LONGEST_JOINED_S = 300, 3900
_SHOWN_IN = {"us": {"°C": "°F", "m³/s": "gal/min"}, "si": {"m³/s": "L/min"}}


def sample_day(
    files: Sequence[LogFile], said: Mapping[str, Any], on_progress: Callable[[float], None]
) -> dict[str, Any]:
    """`said` has a site's `time_zone`, `log` and `sensors`. A refused sensor is skipped."""
    sensors = dict(said["sensors"])
    problems: list[str] = []
    while sensors:
        try:
            site, layout = read_site({**_ANY_SITE, **said, "sensors": sensors})
            log = read_log(files, site, layout, on_progress)
        except REFUSALS as error:
            path, messages = next(iter(refusal_by_path(error).items()))
            name = path.removeprefix("sensors.").partition(".")[0]
            if sensors.pop(name, None) is None:
                return {"problems": [*problems, *messages]}
            problems.append(f"{SENSORS[name].label}: {messages[0]}")
        else:
            day = _best_day(log, site.time_zone)
            points = dict(_points(log, day, site.time_zone))
            plots = [
                {"sensor": name, "column": sensors[name]["column"], "points": points.get(name, [])}
                for name in SENSORS
                if name in sensors
            ]
            return {"day": day.isoformat(), "plots": plots, "problems": problems}
    return {"problems": problems}


def _best_day(log: Log, zone: tzinfo) -> date:
    """The sunniest of the days on which the sensors cover the most hours."""
    offset = datetime.fromtimestamp(log.utc_s[0], zone).utcoffset() or timedelta()
    first_day, into_day_s = divmod(log.utc_s[0] + offset.total_seconds(), SECONDS_PER_DAY)
    hours = ((log.utc_s - log.utc_s[0] + into_day_s) // 3600).astype(np.int32)
    day_count = int(hours[-1]) // 24 + 1

    def by_hour(name: str, is_summed: bool = False) -> np.ndarray:
        is_read = ~np.isnan(log.readings[name])
        weights = log.readings[name][is_read] if is_summed else None
        return np.bincount(hours[is_read], weights, 24 * day_count).reshape(-1, 24)

    covered = sum(((by_hour(name) > 0).sum(axis=1) for name in log.readings), np.zeros(day_count))
    sun = covered
    if sign := next((name for name in _SIGNS_OF_SUN if name in log.readings), None):
        sun = (by_hour(sign, is_summed=True) / np.maximum(by_hour(sign), 1)).sum(axis=1)
    best = np.where(covered >= 0.9 * covered.max(), sun, -np.inf).argmax()
    return date(1970, 1, 1) + timedelta(int(first_day + best))


def _points(log: Log, day: date, zone: tzinfo) -> Iterator[tuple[str, list[Point]]]:
    """Each sensor's five-minute means by the hour of the clock, with None in a gap."""
    midnights_s = [datetime.combine(day + timedelta(n), time(), zone).timestamp() for n in (0, 1)]
    of_day = slice(*np.searchsorted(log.utc_s, midnights_s))
    for name, readings in log.readings.items():
        is_read = ~np.isnan(readings[of_day])
        starts_s, step = np.unique(
            log.utc_s[of_day][is_read] // _STEP_S * _STEP_S, return_inverse=True
        )
        means = np.bincount(step, readings[of_day][is_read]) / np.bincount(step)
        is_after_gap = np.diff(starts_s, prepend=starts_s[:1]) > _LONGEST_JOINED_S
        points: list[Point] = []
        for start_s, mean, is_broken in zip(starts_s, means, is_after_gap, strict=True):
            clock = datetime.fromtimestamp(start_s, zone)
            hour = round(clock.hour + clock.minute / 60, 3)
            if is_broken:
                points.append((hour, None))
            points.append((hour, float(f"{mean:.5g}")))
        yield name, points


class _DayChart(Chart):
    """Narrow enough for a phone. It has one line, so it needs no legend."""

    width, left, right, top, bottom, centre = 300, 52, 288, 26, 146, 170

    @property
    def height(self) -> float:
        return self.bottom + 42

    @cached_property
    def _x_scale(self) -> list[float]:
        return [0, 6, 12, 18, 24]


def day_charts(sample: Mapping[str, Any], units: str) -> Iterator[Chart]:
    for plot in sample.get("plots", ()):
        sensor = SENSORS[plot["sensor"]]
        own = next(iter(sensor.units), "")
        unit = _SHOWN_IN[units].get(own, own)
        points = [
            (hour, convert(value, own, unit) if own and value is not None else value)
            for hour, value in plot["points"]
        ]
        description = f"{quoted(plot['column'])} has no usable reading on this day."
        if values := [value for _, value in points if value is not None]:
            low, high = (show_number(extreme(values), 1) for extreme in (min, max))
            description = f"{quoted(plot['column'])}, from {low} to {f'{high} {unit}'.strip()}."
        line = Series("", "line", points)
        yield _DayChart(
            sensor.label, description, "Hour of the day", unit, [line], y_from_zero=own != "°C"
        )
