"""A guess at what a log's columns are."""

import re
from typing import Any

from calculators.field import clock
from calculators.field._headings import LogHeader, is_figure, is_time_heading
from calculators.field._long_form import as_wide
from calculators.field.sensors import SENSORS

# Tried in this order, each on the columns that are left. Many controllers are German, and number
# their sensors collector, tank bottom, tank top.
_CLUES = {
    "irradiance": r"\b(gti|poa|plane|tilted|sun|i001|slr)\b|[ri]radia|insolat|pyrano|\bradia"
    r"|strahlung",
    "auxiliary_power": r"\b(aux\w*|backup|element|heater|ep300)\b|heizstab|nachheiz",
    "pump_power": r"\bpumpe?\b.*\b(k?wh?|watts?|power|energy|leistung)\b|\bep100\b",
    "collector_power": r"\b(solar|field|collector|loop|thermal)\b.*\b(power|energy|heat)\b"
    r"|\b(heat|yield|wmz|qsol)\b|ertrag|w(ä|ae)rme|solarleistung",
    "pump": r"pump|\brela(y|is)\b|drehzahl|\br ?1\b",
    "draw_flow": r"\b(draw\w*|w301)\b|\b(dhw|hot|load|tap)\b.*\b(flow|gpm)\b|water meter|zapf",
    "collector_flow": r"flow|\b(vf|gpm|lpm|w100)\b|durchfluss|volumenstrom",
    "cold_water": r"\b(cold|mains|t300)\b|kaltwasser",
    "hot_water": r"\b(hot|deliver\w*|dhw|t301)\b|warmwasser",
    "ambient": r"\b(amb\w*|tamb|outdoor|outside|air|shade|t001)\b|au(ss|ß)en",
    "tank_top": r"\b(top|upper|oben|t201)\b|sensor 3\b",
    "tank_bottom": r"\b(bottom|bot|lower|unten|t202)\b|sensor 2\b",
    "tank_middle": r"\b(mid\w*|tank|stor\w+|t203)\b|speicher",
    "collector_inlet": r"\b(in|inlet|tin|return|t100)\b|r(ü|ue)cklauf",
    "collector_outlet": r"\b(out|outlet|tout|t101)\b|vorlauf",
    "collector_plate": r"\b(plate|absorber|collector|t102)\b|kollektor|sensor 1\b",
}
# Weaker clues, for the sensors and columns that are still left.
_LAST_CLUES = {
    "irradiance": r"(?<!ghi )(?<!dni )\bk?w m[2²]",
    "auxiliary_power": r"^power\b",
    "draw_flow": r"^meter\b",
    "cold_water": r"\bsupply\b",
    "tank_top": r"\b[ts] ?3\b",
    "tank_bottom": r"\b[ts] ?2\b",
    "collector_plate": r"\b[ts] ?1\b",
}
# Counters and a logger's diagnostics, whose names can look like those of sensors.
_NOT_READINGS = re.compile(
    r"betriebs|operating|run ?time|\b(hours|seconds|batt\w*|ptemp|rh|humidity|pressure|std)\b"
)
_OF_THE_EXPORT = ("_start", "_stop")
"""InfluxDB's columns for the period that was asked for."""


def propose(header: LogHeader) -> dict[str, Any]:
    """A guess at the layout, for the user to confirm."""
    log = _time_columns(header)
    wide = as_wide(header)
    free = {
        at: _words(wide, at)
        for at, name in enumerate(wide.names)
        if name and name not in log.values() and not _NOT_READINGS.search(_words(wide, at))
    }
    clues = [*_CLUES.items(), *_loop_clues(free), *_LAST_CLUES.items()]
    sensors: dict[str, dict[str, str]] = {}
    for name, clue in clues:
        matches = [at for at in free if re.search(clue, free[at]) and _fits(wide, at, name)]
        if matches and name not in sensors:
            at = min(matches, key=lambda each: _is_unplugged(wide, each))
            del free[at]
            unit = wide.unit(at, SENSORS[name]) or _unit_by_size(wide, at, name)
            sensors[name] = {"column": wide.names[at], "unit": unit}
    return {"log": log, "sensors": sensors}


def _time_columns(header: LogHeader) -> dict[str, str]:
    names = header.names
    examples = {at: header.examples(at) for at, name in enumerate(names) if name}
    stamped = [
        at
        for at, texts in examples.items()
        if any(map(clock.is_timestamp, texts[:3])) and names[at] not in _OF_THE_EXPORT
    ]
    if not stamped:
        return {}
    # A meter's total can look like a spreadsheet's date, so the heading decides.
    at = min(stamped, key=lambda each: not is_time_heading(names[each]))
    log = {"time": names[at]}
    clocks = [each for each, texts in examples.items() if any(map(clock.is_time_of_day, texts[:1]))]
    if clocks and all(map(clock.is_date, examples[at][:3])):
        log = {"date": names[at], "time": names[at := clocks[0]]}
    # The first rows cannot show the order of the dates: 01/01 starts many logs.
    return log | {"time_zone": _zone_name(header.offset_s(at))}


def _zone_name(offset_s: float | None) -> str:
    if not offset_s:
        return "" if offset_s is None else "UTC"
    hours, minutes = divmod(round(abs(offset_s) / 60), 60)
    return f"UTC{'-' if offset_s < 0 else '+'}{hours}" + (f":{minutes:02}" if minutes else "")


def _loop_clues(words: dict[int, str]) -> list[tuple[str, str]]:
    """Beside a return, the supply is the loop's hot pipe and not the cold water."""
    has_return = any(re.search(r"\breturn\b", each) for each in words.values())
    return [("collector_outlet", r"\b(supply|flow)\b")] if has_return else []


def _words(header: LogHeader, position: int) -> str:
    name = re.sub(r"^(binary_)?sensor\.", "", header.names[position])
    text = f"{name} {header.second_lines[position]}"
    text = re.sub(r"(?<=[a-z]{2})(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z]{2})", " ", text)
    return " ".join(re.findall(r"[^\W_]+", text.lower()))


def _fits(header: LogHeader, position: int, sensor_name: str) -> bool:
    """Not if the header speaks of something else, as in "Heater (°F)" or "Pump temperature"."""
    sensor = SENSORS[sensor_name]
    if header.unit(position, sensor):
        return True
    if any(header.unit(position, other) for other in SENSORS.values()):
        return False
    if re.search(r"\btemp", _words(header, position)) and sensor.units != ("°C",):
        return False
    values = [text.lower() for text in header.examples(position)]
    is_switch = bool(values) and all(text in ("on", "off") for text in values)
    return not (header.foreign_unit(position, sensor) or (is_switch and sensor.units))


def _is_unplugged(header: LogHeader, position: int) -> bool:
    """Controllers log every input that they have, with a marker where nothing is connected."""
    values = header.examples(position)
    return all(re.match(r"-?(888[.,]8|88[.,]8|999)", text) or not text for text in values)


def _unit_by_size(header: LogHeader, position: int, sensor_name: str) -> str:
    """Only kelvin can be told from the numbers alone."""
    values = list(filter(is_figure, header.examples(position)))
    is_kelvin = bool(values) and all(re.match(r"(2[5-9]|3\d)\d\b", text) for text in values)
    return "K" if SENSORS[sensor_name].units == ("°C",) and is_kelvin else ""
