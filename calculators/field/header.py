"""Finding a log's header, and proposing what its columns are."""

import itertools
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from calculators.field import clock
from calculators.field.sensors import SENSORS, Sensor
from sunpermit.errors import InputError
from sunpermit.tables.headers import heading_key
from sunpermit.tables.sheets import Row, Sheet
from sunpermit.wording import quoted

_SEARCH_ROWS = 40
_BRACKETS = re.compile(r"\s*[(\[]([^()\[\]]*)[)\]]")
# Tried in this order, each on the columns that are left. Many controllers are German, and number
# their sensors collector, tank bottom, tank top.
_CLUES = {
    "irradiance": r"\b(gti|poa|plane|tilted|sun|i001)\b|[ri]radia|insolat|pyrano|\bradia",
    "auxiliary_power": r"\b(aux\w*|backup|element|heater|ep300)\b",
    "pump_power": r"\bpump\b.*\b(k?w|watts?|power)\b|\bep100\b",
    "pump": r"\bpump|\brelay\b|drehzahl",
    "draw_flow": r"\b(draw\w*|w301)\b|\b(dhw|hot|load|tap)\b.*\b(flow|gpm)\b",
    "collector_flow": r"flow|\b(vf|gpm|lpm|w100)\b|durchfluss",
    "cold_water": r"\b(cold|mains|supply|t300)\b",
    "hot_water": r"\b(hot|deliver\w*|dhw|t301)\b",
    "ambient": r"\b(amb\w*|outdoor|outside|air|t001)\b|aussen",
    "tank_top": r"\b(top|upper|t201)\b|sensor 3\b",
    "tank_bottom": r"\b(bottom|bot|lower|t202)\b|sensor 2\b",
    "tank_middle": r"\b(mid\w*|tank|stor\w+|t203)\b",
    "collector_inlet": r"\b(in|inlet|tin|t100)\b",
    "collector_outlet": r"\b(out|outlet|tout|t101)\b",
    "collector_plate": r"\b(plate|absorber|collector|t102)\b|sensor 1\b",
}


@dataclass(frozen=True, slots=True)
class LogHeader:
    names: list[str]
    second_lines: list[str]
    """What the header's later lines say under each name. Often its unit."""
    first_rows: list[list[str]]

    def position(self, column: str) -> int | None:
        """Where a column is. Its name may be given with or without the unit in brackets."""
        for spell in (str.strip, heading_key, lambda name: heading_key(_BRACKETS.sub("", name))):
            found = [i for i, name in enumerate(self.names) if spell(name) == spell(column) != ""]
            if len(found) > 1:
                raise InputError(f"More than one column is called {quoted(column)}. Rename them.")
            if found:
                return found[0]
        return None

    def unit(self, position: int, sensor: Sensor) -> str | None:
        """The unit that the header states, if it is one of this sensor's."""
        name = self.names[position]
        words = re.split(r"[_\s]+", name)
        endings = (" ".join(words[-count:]) for count in (3, 2, 1) if len(words) > count)
        spellings = (*_BRACKETS.findall(name), self.second_lines[position], *endings)
        return next(filter(None, map(sensor.find_unit, spellings)), None)

    def examples(self, position: int) -> list[str]:
        return [row[position].strip() for row in self.first_rows if position < len(row)]


def find_header(sheets: Sequence[Sheet]) -> tuple[Sheet, LogHeader, Iterator[Row]]:
    """The first sheet with timestamps, its header, and its rows of data."""
    for sheet in sheets:
        top = list(itertools.islice(sheet.rows, _SEARCH_ROWS))
        lines = [cells for _, cells in top]
        start = next((i for i, cells in enumerate(lines) if _is_data(cells)), 0)
        if start:
            return (
                sheet,
                _header(lines[:start], lines[start:]),
                itertools.chain(top[start:], sheet.rows),
            )
    raise InputError("No log was found. It needs a header, and under it rows with a date and time.")


def propose(header: LogHeader) -> dict[str, Any]:
    """A guess at the layout, for the user to confirm."""
    log: dict[str, str] = {}
    first = [next(iter(header.examples(i)), "") for i in range(len(header.names))]
    stamped = [i for i, text in enumerate(first) if clock.is_timestamp(text)]
    clocks = [i for i, text in enumerate(first) if clock.is_time_of_day(text)]
    if stamped:
        has_clock = any(":" in text for text in header.examples(stamped[0]))
        log["time"] = header.names[stamped[0]]
        if clocks and not has_clock:
            log = {"date": log["time"], "time": header.names[clocks[0]]}
        # The first rows cannot show the order of the dates: 01/01 starts many logs.
        log["time_zone"] = "UTC" if re.search("utc|gmt", log["time"], re.IGNORECASE) else ""
    free = [i for i, name in enumerate(header.names) if name and i not in (*stamped[:1], *clocks)]
    sensors = {}
    for name, clue in _CLUES.items():
        if matches := [
            i for i in free if re.search(clue, _words(header, i)) and _fits(header, i, name)
        ]:
            free.remove(matches[0])
            unit = header.unit(matches[0], SENSORS[name]) or _unit_by_size(header, matches[0], name)
            sensors[name] = {"column": header.names[matches[0]], "unit": unit}
    return {"log": log, "sensors": sensors}


def _is_data(cells: list[str]) -> bool:
    """A title may hold a date too, but not a date and readings with no words."""
    filled = [cell.strip() for cell in cells if cell.strip()]
    figures = sum(bool(re.match(r"'?[-+−]?[.,]?\d", cell)) for cell in filled)
    return figures > max(1, len(filled) / 2) and any(map(clock.is_timestamp, filled))


def _header(above: list[list[str]], rows: list[list[str]]) -> LogHeader:
    def filled(cells: list[str]) -> int:
        return sum(bool(cell.strip()) for cell in cells)

    # The names are on the first full line, unless that is a logger's line about itself.
    at = max(
        range(len(above)),
        key=lambda i: (min(filled(above[i]), len(rows[0])), _is_wordy(above[i]), -i),
    )
    names = [" ".join(cell.split()) for cell in above[at]]
    below = above[at + 1] if at + 1 < len(above) else []
    second = [" ".join(cell.split()) for cell in (*below, *[""] * len(names))][: len(names)]
    apart = [
        f"{n} {s}".strip() if names.count(n) > 1 else n for n, s in zip(names, second, strict=True)
    ]
    return LogHeader(apart, second, rows)


def _is_wordy(cells: list[str]) -> bool:
    return not any(cell.strip().isdigit() for cell in cells)


def _words(header: LogHeader, position: int) -> str:
    text = re.sub(
        r"(?<=[a-z])(?=[A-Z])", " ", f"{header.names[position]} {header.second_lines[position]}"
    )
    return " ".join(re.findall(r"[^\W_]+", text.lower()))


def _fits(header: LogHeader, position: int, sensor_name: str) -> bool:
    """Not if the header gives a unit of something else, as in "Heater (°F)"."""
    sensor = SENSORS[sensor_name]
    is_other = any(header.unit(position, other) for other in SENSORS.values())
    return bool(header.unit(position, sensor)) or not is_other


def _unit_by_size(header: LogHeader, position: int, sensor_name: str) -> str:
    """Only kelvin can be told from the numbers alone."""
    is_temperature = SENSORS[sensor_name].units == ("°C",)
    is_kelvin = all(re.match(r"(2[5-9]|3\d)\d\b", text) for text in header.examples(position))
    return "K" if is_temperature and is_kelvin else ""
