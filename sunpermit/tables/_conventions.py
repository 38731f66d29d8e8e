"""Reading the unit or convention in a heading, and converting the values under it."""

import re
from collections.abc import Callable, Collection
from datetime import date
from functools import partial
from typing import TYPE_CHECKING

from sunpermit.errors import InputError
from sunpermit.quantities._written import in_unit
from sunpermit.quantities.numbers import clean_text, parse_number
from sunpermit.quantities.units import find_unit
from sunpermit.wording import quoted

if TYPE_CHECKING:
    from sunpermit.tables.headers import Column

_HARMLESS = re.compile(
    r"\b(optional|required|if (any|known|applicable|present|used)|(leave )?blank if (none|unknown)"
    r"|(as )?(from|per|on|see) (the )?(site |roof )?(plans?|drawings?|forms?|labels?|specs?"
    r"|spec sheet|cert|listing|directory|survey|builder|nameplate)"
    r"|as (built|designed|installed|shown|listed)|installed|proposed|planned|actual|measured"
    r"|none|unitless|dimensionless"
    r"|approx|approximate|rounded|value|units?|format|in|of|the|and|as|is|for)\b"
)
_NORTH, _SOUTH, _EAST, _WEST = "(north|n)", "(south|s)", "(east|e)", "(west|w)"
_FROM = "(from|off|relative to) (due )?"


def _at(point: str, degrees: str) -> str:
    equals = "( degrees)? (=|is|as) (due )?"
    return f"{point}{equals}{degrees}|{degrees}{equals}{point}"


# For each measure: the question, its answer, and the words that give it. The first match wins.
_PHRASES: dict[str, tuple[tuple[str, str, str], ...]] = {
    "tilt": (
        ("unit", "rise in 12", r"((rise|inches|in|x|n|no) )*((in|per|over|to|on) )?12( inches)?"),
        ("unit", "rise in 12", r"(rise |inches |in )+(per )?(foot|ft)( of run)?|twelfths|12 ?ths"),
        ("unit", "rise over run", "rise (over |to )?run|ratio"),
        ("unit", "percent", "percent( grade)?"),
        ("unit", "degrees", "degrees"),
        ("", "", "(from|above|to) (the )?(horizontal|level|flat)|0 (to )?90"),
    ),
    "azimuth": (
        ("north", "true", "(not|non) (magnetic|compass)|corrected for declination"),
        ("north", "magnetic", "not true|(uncorrected|not corrected)( for declination)?"),
        ("north", "magnetic", "((from|by|with) )?(magnetic )?compass(?! points?)( reading)?"),
        ("north", "magnetic", "magnetic|(?<=degrees )m"),
        ("north", "true", "true|geographic|(?<=degrees )t"),
        ("turn", "west positive", f"{_WEST}( is| =)? positive|{_EAST}( is| =)? negative"),
        ("turn", "east positive", f"{_EAST}( is| =)? positive|{_WEST}( is| =)? negative"),
        ("turn", "west positive", f"positive( is| =| to)? {_WEST}|(?<!counter )clockwise|cw"),
        ("turn", "east positive", f"positive( is| =| to)? {_EAST}"),
        ("turn", "west positive", f"{_at(_WEST, '90')}|{_at(_EAST, 'minus 90')}"),
        ("origin", "from south", f"{_FROM}{_SOUTH}|{_at(_SOUTH, '(0|zero)')}"),
        ("origin", "from north", f"{_at(_NORTH, '(0|zero)')}|{_at(_SOUTH, '180')}"),
        ("origin", "from north", f"{_at(_EAST, '90')}|{_at(_WEST, '270')}|({_FROM})?north"),
        ("origin", "from north", f"{_FROM}n"),
        ("", "", "degrees|0 (to )?360|(compass|cardinal) points?|cardinal"),
    ),
    "bearing": (
        ("yes", "yes if magnetic", "yes if magnetic"),
        ("yes", "yes if true", "yes if true"),
        ("", "", "true (or )?magnetic|magnetic (or )?true|t (or )?m|y (or )?n|yes (or )?no"),
    ),
    "date": (
        ("order", "day first", "dd? mm? (yy|yyyy|y)|dmy|day first|day month year|uk"),
        ("order", "month first", "mm? dd? (yy|yyyy|y)|mdy|month first|month day year|us"),
        ("", "", "yyyy ?mm ?dd|iso( 8601)?|dd? mmm+ (yy|yyyy)"),
    ),
    "share": (("unit", "percent", "percent"), ("unit", "fraction", "fraction|0 (to )?1")),
}
CHOICES = {
    "tilt": ("degrees", "rise in 12", "percent"),
    "azimuth": (
        *("from north", "true", "magnetic"),
        *("from south, west positive", "from south, east positive"),
    ),
    "bearing": ("true or magnetic", "yes if magnetic", "yes if true"),
    "date": ("month first", "day first"),
    "share": ("fraction", "percent"),
}
_BARE = re.compile(r"[+-]?(\d+([.,]\d+)?|[.,]\d+)")
_RISE = re.compile(r'([\d.,]+(?:[ -][1-7]/[248])?) ?(?:"|in\.?|inches)?')
_TURN = re.compile(r"([+-]?[\d.,]+) ?(?:°|deg\.?|degrees?)? ?(\(?(?:[mt]|mag\w*\.?|true)\)?)?")
_YEAR_LAST = re.compile(r"(\d{1,2})([/. -])(\d{1,2})\2(\d{4}|\d{2})\b.*")
_YES, _NO = {"yes", "y", "x", "1", "✓", "✔"}, {"no", "n", "0", "false"}


def measure_of(column: "Column") -> str:
    return "date" if column.kind == "date" else column.wording.measure


def understand(column: "Column", words: list[str]) -> str | None:
    """The unit or convention that the words state: "" for none, None unless all are understood."""
    if words[-1:] == ["in"]:  # with nothing after it, it means inches
        words = [*words[:-1], "inches"]
    remark, said = " ".join(words), dict[str, str]()
    for matter, answer, phrase in _PHRASES.get(measure_of(column), ()):
        remark, found = re.subn(rf"\b({phrase})\b", "", remark)
        remark = " ".join(remark.split())
        if found and said.setdefault(matter, answer) != answer:
            return None
    qualifiers = column.wording.qualifiers.split()
    left = " ".join(word for word in _HARMLESS.sub("", remark).split() if word not in qualifiers)
    if left:
        symbol = find_unit(left, like=column.unit) if column.unit else None
        return symbol if symbol in (None, column.unit) else left
    if said.get("origin") != "from south" and said.pop("turn", "") == "east positive":
        return None
    return ", ".join(filter(None, (said[matter] for matter in sorted(said))))


def converter(column: "Column", unit: str, texts: Collection[str]) -> Callable[[str], str] | None:
    """A function that rewrites `texts` to make sense with no heading. It may raise InputError."""
    match measure_of(column), unit:
        case "tilt", "degrees":
            return lambda text: f"{text}°" if _BARE.fullmatch(text) else text
        case "tilt", "percent":
            return _percent_slope
        case "tilt", "rise in 12":
            return _pitch
        case "tilt", "rise over run":
            return _ratio
        case "azimuth", _ if "from south" in unit:
            return partial(_from_north, west_sign=-1 if "east positive" in unit else 1)
        case "bearing", "yes if magnetic" | "yes if true":
            # Beside the word "magnetic", "true" is a kind of north and not a yes.
            names_north = any(text.casefold().startswith("m") for text in texts)
            yes = _YES if names_north else _YES | {"true"}
            return partial(_bearing, yes=yes, asks_magnetic=unit == "yes if magnetic")
        case "date", "day first":
            return _day_first
        case "date", "month first":
            return lambda text: text.replace(".", "/", 2) if _YEAR_LAST.fullmatch(text) else text
        case "share", "percent":
            return lambda text: f"{parse_number(text.removesuffix('%')) / 100:.12g}"
    return partial(in_unit, unit=unit) if unit and column.unit else None


def _percent_slope(text: str) -> str:
    if not _BARE.fullmatch(text):
        return text
    if 0 < (number := parse_number(text)) <= 1:
        raise InputError(
            f"{quoted(text)} could be {number:g}% or {number * 100:g}%. Write it with its % sign."
        )
    return f"{text}%"


def _pitch(text: str) -> str:
    rise = _RISE.fullmatch(clean_text(text))
    return f"{rise[1]} in 12" if rise else text


def _ratio(text: str) -> str:
    if _BARE.fullmatch(text):
        raise InputError(f"{quoted(text)} has no run. Write the full pitch, such as 5 in 12.")
    return text


def _from_north(text: str, west_sign: int) -> str:
    turn = _TURN.fullmatch(clean_text(text).lower())
    if not turn:
        return text  # SSE and S30E say where they count from
    if abs(degrees := parse_number(turn[1])) > 360:
        raise InputError(f"{quoted(text)} is more than a full turn from south.")
    return f"{(180 + west_sign * degrees) % 360:.12g}" + (f"° {turn[2]}" if turn[2] else "")


def _bearing(text: str, yes: set[str], asks_magnetic: bool) -> str:
    answer = text.casefold()
    if answer not in yes | _NO:
        return text
    return "magnetic" if (answer in yes) == asks_magnetic else "true"


def _day_first(text: str) -> str:
    if not (parts := _YEAR_LAST.fullmatch(clean_text(text))):
        return text
    day, month, year = (int(parts[group]) for group in (1, 3, 4))
    if year < 100:
        year += 2000 if year < 69 else 1900  # as strptime reads the other dates
    try:
        return date(year, month, day).isoformat()
    except ValueError:
        raise InputError(
            f"{quoted(text)} is not a date with the day first, as its heading says it is."
        ) from None
