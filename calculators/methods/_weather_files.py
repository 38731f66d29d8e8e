"""Reading EnergyPlus (EPW) and NREL (TMY3) weather files, even after a spreadsheet saved them."""

import csv
import math
import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from datetime import date, timedelta
from itertools import groupby, islice
from typing import IO, NamedTuple

import numpy as np

from sunpermit.errors import InputError
from sunpermit.tables.encoding import read_text
from sunpermit.wording import quoted

HOURS = 8760
_LONGEST_FILLED_GAP_H = 3
_MOST_FILLED_HOURS = 88  # 1% of the year
_NEW_YEAR = date(2001, 1, 1)  # of a year with no leap day
_NOT_WEATHER = "This is not an EPW or TMY3 weather file."
_ARCHIVES_AND_DOCUMENTS = (
    b"PK\x03\x04",
    b"\x1f\x8b",
    b"%PDF",
    b"\xd0\xcf",
    b"\x89PNG",
    b"\xff\xd8",
)
_TMY3_CLOCK = re.compile(r"(?<![:\d])(\d\d?):00(?::00)?\s*([AP]M)?$", re.IGNORECASE)


class _Row(NamedTuple):
    line: int
    cells: list[str]

    def text(self, column: int) -> str:
        return self.cells[column].strip() if column < len(self.cells) else ""

    def refusal(self, cause: str) -> InputError:
        return InputError(f"Line {self.line:,} of the weather file: {cause}")

    def number(
        self, column: int, name: str, low: float = -math.inf, high: float = math.inf
    ) -> float:
        text = self.text(column)
        try:
            number = float(text.replace(",", "."))
        except ValueError:
            number = math.nan
        if not math.isfinite(number):
            fault = f"{quoted(text)} is not a number" if text else "is missing"
            raise self.refusal(f"the {name} {fault}.")
        if not low <= number <= high:
            raise self.refusal(f"the {name} {quoted(text)} is not between {low:g} and {high:,g}.")
        return number


class _Quantity(NamedTuple):
    name: str
    low: float
    high: float
    epw_column: int
    epw_missing: float
    tmy3_heading: str


_QUANTITIES = (
    _Quantity("air temperature (°C)", -70, 60, 6, 99.9, "Dry-bulb (C)"),
    _Quantity("direct normal sun (W/m²)", 0, 1500, 14, 9999, "DNI (W/m^2)"),
    _Quantity("diffuse sun (W/m²)", 0, 1500, 15, 9999, "DHI (W/m^2)"),
)
_TMY3_MISSING = -9900


@dataclass(frozen=True)
class Site:
    name: str
    latitude_deg: float
    longitude_deg: float
    utc_offset_h: float

    @property
    def position(self) -> str:
        side = "W" if self.longitude_deg < 0 else "E"
        return f"{self.latitude_deg:.2f}° N, {abs(self.longitude_deg):.2f}° {side}"

    @property
    def is_near_florida(self) -> bool:
        return 24 <= self.latitude_deg <= 31.5 and -88.5 <= self.longitude_deg <= -79.5


@dataclass(frozen=True, eq=False)
class Year:
    format: str
    site: Site
    air_c: np.ndarray
    dni_w_m2: np.ndarray
    dhi_w_m2: np.ndarray
    warnings: tuple[str, ...]


@dataclass(frozen=True)
class _Layout:
    format: str
    site: Site
    stamp: Callable[[_Row], tuple[int, int, int]]
    """Gives a row's month, its day, and the hour at which it ends, from 1 to 24."""
    columns: list[int]
    missing_codes: list[float]


def read_year(file: IO[bytes]) -> Year:
    rows = _rows(file)
    layout = _read_header(rows)
    hours, has_leap_day = _in_order(rows, layout)
    series = np.array(
        [
            [_reading(row, quantity, column, missing) for row in hours]
            for quantity, column, missing in zip(
                _QUANTITIES, layout.columns, layout.missing_codes, strict=True
            )
        ]
    )
    filled = int(np.isnan(series).any(axis=0).sum())
    air_c, dni, dhi = (_gaps_filled(*each, hours) for each in zip(series, _QUANTITIES, strict=True))
    if not dhi.any():
        raise InputError("The weather file has no diffuse sun in any hour, so it is incomplete.")
    warnings = []
    if not layout.site.is_near_florida:
        warnings.append(
            f"The weather file is for {layout.site.name}, which is not in Florida. "
            "The simulation does not allow for freezing or snow."
        )
    if has_leap_day:
        warnings.append("February 29 was left out of the weather file, to make a year of 365 days.")
    if filled:
        warnings.append(
            f"The weather file lacks a value in {filled} of its hours. "
            "Each was filled in from the hours on either side."
        )
    return Year(layout.format, layout.site, air_c, dni, dhi, tuple(warnings))


def _rows(file: IO[bytes]) -> Iterator[_Row]:
    file.seek(0)
    if file.read(4).startswith(_ARCHIVES_AND_DOCUMENTS):
        raise InputError(
            f"{_NOT_WEATHER} If it is a ZIP archive, give the .epw file inside it. "
            "If it is a workbook, save it as CSV."
        )
    lines = read_text(file).split("\n")
    first = next((line for line in lines if line.strip()), "")
    delimiter = max(";\t,", key=first.count)
    for number, line in enumerate(lines, start=1):
        try:  # line by line, so that a stray quote in a comment cannot swallow the year
            cells = next(csv.reader([line], delimiter=delimiter), [])
        except csv.Error:
            raise _Row(number, []).refusal("this is not a row of weather.") from None
        if any(map(str.strip, cells)):
            yield _Row(number, cells)


def _read_header(rows: Iterator[_Row]) -> _Layout:
    first, second = next(rows, None), next(rows, None)
    if first and first.text(0).upper() == "LOCATION":
        return _epw_layout(first, rows)
    if first and second and second.text(0).lower().startswith("date"):
        return _tmy3_layout(first, second)
    raise InputError(
        f"{_NOT_WEATHER} An EPW file starts with LOCATION, "
        "and a TMY3 file has Date (MM/DD/YYYY) at the start of line 2."
    )


def _epw_layout(location: _Row, rows: Iterator[_Row]) -> _Layout:
    periods = next((row for row in islice(rows, 20) if row.text(0).upper() == "DATA PERIODS"), None)
    if not periods:
        raise InputError("The weather file lacks DATA PERIODS, which is line 8 of an EPW file.")
    if (per_hour := periods.number(2, "number of rows an hour")) != 1:
        raise periods.refusal(
            f"it has {per_hour:g} rows an hour. Give a file with one row an hour."
        )

    def stamp(row: _Row) -> tuple[int, int, int]:
        return int(row.number(1, "month")), int(row.number(2, "day")), int(row.number(3, "hour"))

    site = _site(location, latitude=6, longitude=7, zone=8)
    columns = [each.epw_column for each in _QUANTITIES]
    return _Layout("EPW", site, stamp, columns, [each.epw_missing for each in _QUANTITIES])


def _tmy3_layout(station: _Row, headings: _Row) -> _Layout:
    found = [cell.strip().lower() for cell in headings.cells]
    for quantity in _QUANTITIES:
        if quantity.tmy3_heading.lower() not in found:
            raise headings.refusal(f"a TMY3 file needs the column {quantity.tmy3_heading}.")
    columns = [found.index(each.tmy3_heading.lower()) for each in _QUANTITIES]
    site = _site(station, latitude=4, longitude=5, zone=3)
    return _Layout("TMY3", site, _tmy3_stamp, columns, [_TMY3_MISSING] * len(columns))


def _tmy3_stamp(row: _Row) -> tuple[int, int, int]:
    """A spreadsheet may write 01/31/1988 as 1988-01-31, and 24:00 as 0:00 or 12:00:00 AM."""
    day = re.match(r"(?:\d{4}-)?(\d\d?)[/-](\d\d?)\b", row.text(0))
    clock = _TMY3_CLOCK.search(row.text(1))
    if not day or not clock:
        written = quoted(f"{row.text(0)} {row.text(1)}".strip())
        raise row.refusal(f"{written} is not a date and a whole hour, such as 01/31/1988 13:00.")
    hour = int(clock[1])
    if clock[2]:
        hour = hour % 12 + (12 if clock[2].upper() == "PM" else 0)
    return int(day[1]), int(day[2]), hour or 24


def _site(row: _Row, *, latitude: int, longitude: int, zone: int) -> Site:
    name = ", ".join(part for part in (row.text(1), row.text(2)) if part.strip("-"))
    site = Site(
        name="".join(filter(str.isprintable, name))[:80] or "an unnamed site",
        latitude_deg=row.number(latitude, "latitude", -90, 90),
        longitude_deg=row.number(longitude, "longitude", -180, 180),
        utc_offset_h=row.number(zone, "time zone", -12, 14),
    )
    if site.latitude_deg < 0:
        raise row.refusal(
            f"{site.name} is south of the equator. The simulation's cold water follows northern "
            "seasons, so give a file for a site in or near Florida."
        )
    clock_ahead_h = (site.utc_offset_h - site.longitude_deg / 15 + 12) % 24 - 12
    if abs(clock_ahead_h) > 3:
        raise row.refusal(
            f"the time zone {site.utc_offset_h:g} does not go with the longitude "
            f"{site.longitude_deg:g}. In Florida both are negative, such as -5 and -81."
        )
    return site


def _in_order(rows: Iterator[_Row], layout: _Layout) -> tuple[list[_Row], bool]:
    """The year's rows, each checked against the calendar, and whether a leap day was left out."""
    hours: list[_Row] = []
    has_leap_day = False
    for row in rows:
        month, day, hour = layout.stamp(row)
        if (month, day) == (2, 29):
            has_leap_day = True
            continue
        if len(hours) == HOURS:
            raise row.refusal("the rows go on past December 31. Give one year.")
        due, due_hour = _NEW_YEAR + timedelta(days=len(hours) // 24), len(hours) % 24 + 1
        if (month, day, hour) != (due.month, due.day, due_hour):
            raise row.refusal(
                f"hour {due_hour} of {due.month}/{due.day} should come next, but this is hour "
                f"{hour} of {month}/{day}. Give one row for each hour of the year, in order."
            )
        hours.append(row)
    if not hours:
        raise InputError("The weather file has its heading, but no hours.")
    if len(hours) < HOURS:
        raise hours[-1].refusal(f"it ends after {len(hours):,} hours, and a year has {HOURS:,}.")
    return hours, has_leap_day


def _reading(row: _Row, quantity: _Quantity, column: int, missing_code: float) -> float:
    """NaN where the file says that it has no value."""
    if not row.text(column) or row.number(column, quantity.name) == missing_code:
        return math.nan
    return row.number(column, quantity.name, quantity.low, quantity.high)


def _gaps_filled(values: np.ndarray, quantity: _Quantity, hours: list[_Row]) -> np.ndarray:
    is_missing = np.isnan(values)
    missing = np.flatnonzero(is_missing)
    for _, run in groupby(enumerate(missing), key=lambda pair: pair[1] - pair[0]):
        gap = [hour for _, hour in run]
        if len(gap) > _LONGEST_FILLED_GAP_H:
            raise hours[gap[0]].refusal(
                f"the {quantity.name} is missing for {len(gap):,} hours from here. "
                f"Only gaps of up to {_LONGEST_FILLED_GAP_H} hours can be filled in."
            )
    if len(missing) > _MOST_FILLED_HOURS:
        raise hours[missing[0]].refusal(
            f"the {quantity.name} is missing here, and in {len(missing):,} hours in all. "
            f"No more than {_MOST_FILLED_HOURS} can be filled in."
        )
    return np.asarray(np.interp(np.arange(HOURS), np.flatnonzero(~is_missing), values[~is_missing]))
