"""Tilt and direction as builders write them.

Tilt is degrees from horizontal. Azimuth is degrees clockwise from north, so south is 180.
"""

import math
import re
from dataclasses import dataclass
from fractions import Fraction

from sunpermit.errors import InputError
from sunpermit.quantities.numbers import clean_text, parse_number, show_number, split_number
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
# A spreadsheet stores 5:12 as a time of day, at most on a day zero, and writes it back so.
_TIME_OF_DAY = re.compile(
    r"(?:(?:1899-12-3[01]|1900-01-00)[ t])?(?P<hour>\d{1,2}):12(?::00)?(?: ?(?P<half>[ap])m)?"
)
_DATE = re.compile(
    r"\d+[/.-]\d+[/.-]\d+.*|.*(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec).*|[34]\d{4}"
)
_ANGLE = rf"(?P<angle>\d+(?:[.,]\d+)?) ?{_DEGREES}?"
_QUADRANT = re.compile(rf"(?P<base>[ns]) ?{_ANGLE} ?(?P<toward>[ew])")
_OFFSET = re.compile(rf"{_ANGLE} ?(?P<toward>[nsew]) (?:of|from) (?:due )?(?P<base>[nsew])")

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
    """Read 22.6, "22.6°", "5:12", "5/12" or "5 in 12"."""
    text = clean_text(value).lower()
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
    if not number_text or not re.fullmatch(f"{_DEGREES}?", unit):
        raise InputError(f"{quoted(value)} is not a tilt. {_TILT_EXAMPLE}")
    degrees = parse_number(number_text)
    if not 0 <= degrees <= 90:
        raise InputError(f"A tilt lies between 0° (flat) and 90° (upright). {_TILT_EXAMPLE}")
    return Tilt(degrees, is_bare_number=not unit)


def parse_azimuth(value: object) -> float:
    """Read 157.5, "SSE", "south-southeast", "S30E" or "30° east of south" as 0 ≤ degrees < 360."""
    text = clean_text(value).lower()
    for letter, word in _CARDINALS.items():
        text = text.replace(word, letter.lower())
    point = re.sub(r"^due|facing$|[ .-]", "", text).upper()
    if point in COMPASS_POINTS:
        return _point_azimuth_deg(point)
    if turn := _QUADRANT.fullmatch(text) or _OFFSET.fullmatch(text):
        base_deg, angle_deg = _point_azimuth_deg(turn["base"]), parse_number(turn["angle"])
        quarter_turn_deg = (_point_azimuth_deg(turn["toward"]) - base_deg) % 360
        if quarter_turn_deg not in (90, 270) or angle_deg > 90:
            raise InputError(f"{quoted(value)} is not a direction. {_AZIMUTH_EXAMPLE}")
        return round(base_deg + (angle_deg if quarter_turn_deg == 90 else -angle_deg), 12) % 360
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
        raise InputError(f"A direction lies between 0° and 360°. {_AZIMUTH_EXAMPLE}")
    return degrees % 360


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
