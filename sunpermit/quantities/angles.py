"""Tilt and direction as builders write them.

Tilt is degrees from horizontal. Azimuth is degrees clockwise from north, so south is 180.
"""

import math
import re
from dataclasses import dataclass
from fractions import Fraction
from typing import NamedTuple

from sunpermit.errors import InputError
from sunpermit.quantities._written import Reading, disagreement, plainly, rounding_of, said_twice
from sunpermit.quantities.numbers import parse_number, show_number, split_number
from sunpermit.wording import quoted

SOUTH_DEG = 180.0
PITCH_RUN = 12

COMPASS_POINTS = (
    *("N", "NNE", "NE", "ENE", "E", "ESE", "SE", "SSE"),
    *("S", "SSW", "SW", "WSW", "W", "WNW", "NW", "NNW"),
)
_POINT_STEP_DEG = 360 / len(COMPASS_POINTS)
_CARDINALS = {"N": "north", "E": "east", "S": "south", "W": "west"}

_DEGREES = r"(?:°|deg\.?|degrees?)"
_RISE = r"(?P<rise>\d+(?:[.,]\d+)?)(?:[ -](?P<part>[1-7]/[248]))?"
_PITCH = re.compile(
    rf'{_RISE}"? ?(?::|/|-|in|on|over|to) ?(?P<run>\d+)"?(?: (?:roof )?(?:pitch|slope))?'
)
# A spreadsheet stores 5:12 as a time of day, sometimes on day zero, and saves it that way.
_TIME_OF_DAY = re.compile(
    r"(?:(?:1899-12-3[01]|1900-01-00)[ t])?(?P<hour>\d{1,2}):12(?::00)?(?: ?(?P<half>[ap])m)?"
)
_DATE = re.compile(
    r"\d+[/.-]\d+[/.-]\d+.*|.*(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec).*|[34]\d{4}"
)
_ANGLE = rf"(?P<angle>\d+(?:[.,]\d+)?) ?{_DEGREES}?"
_QUADRANT = re.compile(rf"(?P<base>[ns]) ?{_ANGLE} ?(?P<toward>[ew])")
_OFFSET = re.compile(rf"{_ANGLE} ?(?P<toward>[nsew]) (?:of|from) (?:due )?(?P<base>[nsew])")
_PERCENT = re.compile(r"(?:%|percent|pct)(?: (?:slope|grade))?")
_MARK = r"(?:(?P<magnetic>m|mag\.?|magnetic|compass)|t|true)"
_MARK_AFTER = re.compile(rf"(?P<rest>.*?(?:[\d°ew]|[^,](?=[ ,(]))),? ?\(?{_MARK}\)?")
_MARK_BEFORE = re.compile(rf"{_MARK}:? (?P<rest>.+)")

_TILT_EXAMPLE = "Give degrees, such as 22.6, or a roof pitch, such as 5:12."
_AZIMUTH_EXAMPLE = "Give degrees clockwise from north (south is 180), a point such as SSE, or S30E."


@dataclass(frozen=True, slots=True)
class Tilt:
    """A tilt, with how it was written so that a finding can answer in the same terms."""

    degrees: float
    pitch_rise: float | None = None
    is_bare_number: bool = False

    @classmethod
    def from_pitch(cls, rise: float) -> "Tilt":
        return cls(math.degrees(math.atan2(rise, PITCH_RUN)), pitch_rise=rise)

    @property
    def may_be_a_pitch(self) -> bool:
        """True for a bare "5", which is read as degrees but may have meant 5:12."""
        return self.is_bare_number and 0 < self.degrees <= PITCH_RUN

    def __str__(self) -> str:
        """Text that `parse_tilt` reads back as this tilt."""
        if self.pitch_rise is not None:
            return f"{self.pitch_rise:.15g}:{PITCH_RUN}"
        return repr(self.degrees).removesuffix(".0") + ("" if self.is_bare_number else "°")


def parse_tilt(value: object) -> Tilt:
    """Read 22.6, "22.6°", "5:12", "5/12", "5 in 12", "42%" or "5:12 (22.6°)"."""
    text = plainly(value).lower()
    halves = [] if _PITCH.fullmatch(text) else [plainly(half) for half in said_twice(text)]
    if not halves:
        return _one_tilt(text, value)
    tilts = [_one_tilt(half, value) for half in halves]
    first, second = map(_tilt_reading, halves, tilts)
    if not first.agrees_with(second):
        raise disagreement(value)
    return tilts[0] if first.rounding <= second.rounding else tilts[1]


def _tilt_reading(text: str, tilt: Tilt) -> Reading:
    if tilt.pitch_rise is not None:
        return Reading(tilt.degrees, 0)
    if _PERCENT.search(text):
        return Reading(tilt.degrees, _slope_deg(rounding_of(text)))
    return Reading(tilt.degrees, rounding_of(text))


def _slope_deg(percent: float) -> float:
    return math.degrees(math.atan2(percent, 100))


def _one_tilt(text: str, value: object) -> Tilt:
    if text == "flat":
        return Tilt(0.0)
    if clock := _TIME_OF_DAY.fullmatch(text):
        hour = int(clock["hour"])
        if clock["half"]:
            hour = hour % 12 + (12 if clock["half"] == "p" else 0)
        return Tilt.from_pitch(hour)
    if pitch := _PITCH.fullmatch(text):
        if int(pitch["run"]) != PITCH_RUN:
            raise InputError(f"{quoted(value)} is not a rise in 12. {_TILT_EXAMPLE}")
        return Tilt.from_pitch(parse_number(pitch["rise"]) + float(Fraction(pitch["part"] or 0)))
    if _DATE.fullmatch(text):
        raise InputError(
            f"{quoted(value)} is a date. Spreadsheets turn a pitch such as 5/12 into one: "
            "type it as 5 in 12."
        )
    number_text, unit = split_number(text)
    if not number_text or not (re.fullmatch(f"{_DEGREES}?", unit) or _PERCENT.fullmatch(unit)):
        raise InputError(f"{quoted(value)} is not a tilt. {_TILT_EXAMPLE}")
    number = parse_number(number_text)
    degrees = _slope_deg(number) if _PERCENT.fullmatch(unit) else number
    if not 0 <= degrees <= 90:
        raise InputError(f"A tilt must be between 0° (flat) and 90° (upright). {_TILT_EXAMPLE}")
    return Tilt(degrees, is_bare_number=not unit)


class Direction(NamedTuple):
    azimuth_deg: float
    bearing: str | None
    """Either "true" or "magnetic", if the value was marked so."""


def parse_azimuth(value: object) -> float:
    """Read 157.5, "SSE", "south-southeast", "S30E" or "30° east of south" as 0 ≤ degrees < 360."""
    direction = parse_direction(value)
    if direction.bearing == "magnetic":
        raise InputError(
            f"{quoted(value)} is a compass reading. Give the true direction, as the site plan "
            "shows it."
        )
    return direction.azimuth_deg


def parse_direction(value: object) -> Direction:
    """Read an azimuth that may carry its bearing, as "170°M" does, or be said twice."""
    text, bearing = _without_mark(plainly(value).lower())
    halves = [_without_mark(plainly(half)) for half in said_twice(text) or [text]]
    bearings = {bearing, *(mark for _, mark in halves)} - {None}
    if len(bearings) > 1:
        raise InputError(f"{quoted(value)} is marked both true and magnetic. Keep one.")
    readings = [_one_azimuth(half, value) for half, _ in halves]
    finest, *others = sorted(readings, key=lambda reading: reading.rounding)
    for other in others:
        turn_deg = (other.value - finest.value + 180) % 360 - 180
        if not finest.agrees_with(other._replace(value=finest.value + turn_deg)):
            raise disagreement(value)
    return Direction(finest.value, bearings.pop() if bearings else None)


def _without_mark(text: str) -> tuple[str, str | None]:
    match = _MARK_AFTER.fullmatch(text) or _MARK_BEFORE.fullmatch(text)
    if not match or match["rest"].count("(") != match["rest"].count(")"):
        return text, None
    return match["rest"], "magnetic" if match["magnetic"] else "true"


def _one_azimuth(text: str, value: object) -> Reading:
    for letter, word in _CARDINALS.items():
        text = text.replace(word, letter.lower())
    point = re.sub(r"^due|facing$|[ .-]", "", text).upper()
    if point in COMPASS_POINTS:
        return Reading(_point_azimuth_deg(point), _POINT_STEP_DEG / 2)
    if turn := _QUADRANT.fullmatch(text) or _OFFSET.fullmatch(text):
        base_deg, angle_deg = _point_azimuth_deg(turn["base"]), parse_number(turn["angle"])
        quarter_turn_deg = (_point_azimuth_deg(turn["toward"]) - base_deg) % 360
        if quarter_turn_deg not in (90, 270) or angle_deg > 90:
            raise InputError(f"{quoted(value)} is not a direction. {_AZIMUTH_EXAMPLE}")
        turned_deg = base_deg + (angle_deg if quarter_turn_deg == 90 else -angle_deg)
        return Reading(round(turned_deg, 12) % 360, rounding_of(text))
    number_text, unit = split_number(text)
    if not number_text or not re.fullmatch(f"{_DEGREES}?", unit):
        raise InputError(f"{quoted(value)} is not a direction. {_AZIMUTH_EXAMPLE}")
    degrees = parse_number(number_text)
    if degrees < 0:
        raise InputError(
            f"{quoted(value)} can be read two ways, as some programs count from south and others "
            f"from north. {_AZIMUTH_EXAMPLE}"
        )
    if degrees > 360:
        raise InputError(f"A direction must be between 0° and 360°. {_AZIMUTH_EXAMPLE}")
    return Reading(degrees % 360, rounding_of(text))


def _point_azimuth_deg(point: str) -> float:
    return COMPASS_POINTS.index(point.upper()) * _POINT_STEP_DEG


def degrees_west_of_south(azimuth_deg: float) -> float:
    """Signed distance from south: east is negative."""
    return round(azimuth_deg - SOUTH_DEG, 12)


def compass_name(azimuth_deg: float) -> str:
    """The nearest of the 16 points, spelled out: "south-southeast"."""
    point = COMPASS_POINTS[round(azimuth_deg / _POINT_STEP_DEG) % len(COMPASS_POINTS)]
    words = [_CARDINALS[letter] for letter in point]
    return f"{words[0]}-{words[1]}{words[2]}" if len(words) == 3 else "".join(words)


def direction_in_words(azimuth_deg: float, decimals: int = 1) -> str:
    """Give "due south" or "south-southeast, 22.5° east of south"."""
    west_deg = round(degrees_west_of_south(azimuth_deg), decimals)
    if west_deg % 90 == 0:
        return f"due {compass_name(azimuth_deg)}"
    offset = (
        f"{show_number(abs(west_deg), decimals)}° {'west' if west_deg > 0 else 'east'} of south"
    )
    name = compass_name(azimuth_deg)
    return offset if name == "south" else f"{name}, {offset}"
