"""What a log's headings say: names, units, the clock's offset, and the shape of the rows."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from calculators.field import clock
from calculators.field.sensors import Sensor
from sunpermit.errors import InputError
from sunpermit.quantities.units import find_unit
from sunpermit.tables.headers import heading_key
from sunpermit.wording import quoted

_BRACKETS = re.compile(r"\s*[(\[]([^()\[\]]*)[)\]]")
_TIME_HEADING = re.compile(
    r"(?<!run)(?<!run )time|(?<![a-z])date|datum|zeit|stamp|fecha|hora|heure|epoch|unix"
    r"|last.?(changed|updated)|created|\b(utc|gmt|ts|when|day)\b",
    re.IGNORECASE,
)
_MEASURES = ("°C", "W", "kWh", "L", "L/h", "kg/s", "W/m²", "kWh/m²")
_LONGEST_UNIT = 30


@dataclass(frozen=True, slots=True)
class LongForm:
    """The positions in a row that holds one reading of one sensor."""

    names: tuple[int, ...]
    value: int
    unit: int | None = None


@dataclass(frozen=True, slots=True)
class LogHeader:
    names: list[str]
    second_lines: list[str]
    """What the header's later lines say under each name. Often its unit."""
    first_rows: list[list[str]]
    long_form: LongForm | None = None
    aliases: dict[int, tuple[str, ...]] = field(default_factory=dict)
    """Other names for a column: its device and name together, or its number and letter."""
    next_devices: Sequence[str] = ()
    """A line of devices that was met in mid-file, and belongs to the header that follows it."""

    def position(self, column: str) -> int | None:
        """Where a column is. Its name may be given with or without its unit."""
        names = list(enumerate(self.names))
        aliases = [(at, alias) for at, each in self.aliases.items() for alias in each]
        key = heading_key(column)
        # A remark that is not a unit, such as a serial number, has to match if it is given.
        bare = _BRACKETS.sub(lambda remark: "" if any_unit(remark[1]) else remark[0], column)
        for spell, wanted in (
            (str.strip, column.strip()),
            (heading_key, key),
            (_without_brackets, heading_key(bare)),
            (_without_unit, key),
            (heading_key, _without_brackets(column)),
            (_without_offset, _without_offset(column)),
        ):
            for known in (names, aliases):
                found = sorted({at for at, name in known if spell(name) == wanted != ""})
                if len(found) > 1:
                    raise self._repeated(column, found)
                if found:
                    return found[0]
        return None

    def _repeated(self, column: str, positions: list[int]) -> InputError:
        first, second = (self.names[at] for at in positions[:2])
        advice = "Rename them." if first == second else f"Name one in full, as {quoted(first)}."
        return InputError(f"More than one column is called {quoted(column)}. {advice}")

    def unit(self, position: int, sensor: Sensor) -> str | None:
        """The unit that the header states, if it is one of this sensor's."""
        words = re.split(r"[_\s]+", self.names[position])
        endings = [" ".join(words[-count:]) for count in (3, 2, 1) if len(words) > count]
        spellings = (*self._remarks(position), *(e for e in endings if len(e) <= _LONGEST_UNIT))
        return next(filter(None, map(sensor.find_unit, spellings)), None)

    def foreign_unit(self, position: int, sensor: Sensor) -> str | None:
        """The unit that the header states, if this sensor cannot be read in it."""
        if not sensor.units or self.unit(position, sensor):
            return None
        return next(filter(None, map(any_unit, self._remarks(position))), None)

    def _remarks(self, position: int) -> Iterator[str]:
        name = self.names[position]
        after_commas = _BRACKETS.sub("", name).split(",")[1:]
        for remark in (*_BRACKETS.findall(name), *after_commas, self.second_lines[position]):
            if len(remark) <= _LONGEST_UNIT:
                yield remark

    def offset_s(self, position: int) -> float | None:
        """How far ahead of UTC a time column's heading says that its clock is."""
        return clock.stated_offset_s(f"{self.names[position]} {self.second_lines[position]}")

    def examples(self, position: int) -> list[str]:
        return [row[position].strip() for row in self.first_rows if position < len(row)]


def any_unit(spelling: str) -> str | None:
    """The unit with this spelling, if it is a unit of anything that a log measures."""
    if len(spelling) > _LONGEST_UNIT:
        return None
    if spelling.strip().lower() in ("%", "bar", "psi"):
        return spelling.strip()
    return next(filter(None, (find_unit(spelling, like) for like in _MEASURES)), None)


def is_time_heading(text: str) -> bool:
    return bool(_TIME_HEADING.search(text))


def is_figure(cell: str) -> bool:
    return bool(re.match(r"\s*'?[-+−]?[.,]?\d", cell))


def _without_brackets(name: str) -> str:
    return heading_key(_BRACKETS.sub("", name))


def _without_offset(name: str) -> str:
    """A logger's winter and summer exports head the same column with different offsets."""
    return heading_key(clock.without_offset(name)) if is_time_heading(name) else ""


def _without_unit(name: str) -> str:
    return heading_key(_BRACKETS.sub("", name).partition(",")[0])
