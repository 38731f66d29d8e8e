"""A worksheet's document, made ready for a page or a PDF in US or SI units."""

import itertools
from collections.abc import Mapping
from typing import Any
from urllib.parse import urlencode

from calculators.methods.worksheet import FRACTION
from calculators.registry import Document
from sunpermit.pages.charts import Chart, Series
from sunpermit.pdf import render_pdf
from sunpermit.quantities.angles import COMPASS_POINTS
from sunpermit.quantities.numbers import show_number
from sunpermit.quantities.units import convert

UNIT_SYSTEMS = {"us": "US units", "si": "SI units"}
# Watts and kilowatt-hours are on nameplates and bills in both.
_US_BY_SI = {
    **{"m": "ft", "mm": "in", "m²": "ft²", "L": "gal", "L/day": "gal/day", "kWh/day": "Btu/day"},
    **{"°C": "°F", "Δ°C": "Δ°F", "W/K": "Btu/h·°F", "W/m²·K": "Btu/h·ft²·°F"},
    **{"W/m·K": "Btu/h·ft·°F", "W/m": "Btu/h·ft"},
}
_COUNTERPARTS = {"us": _US_BY_SI, "si": {us: si for si, us in _US_BY_SI.items()}}
_SHADES = 5


def unit_system(parameters: Mapping[str, Any]) -> str:
    return "si" if parameters.get("units") == "si" else "us"


def other_system(system: str) -> str:
    return "si" if system == "us" else "us"


def unit_in(system: str, unit: str) -> str:
    return _COUNTERPARTS[system].get(unit, unit)


def figure(value: Any, unit: str, decimals: int, system: str) -> str:
    """A value without its unit, converted for the unit system."""
    if value is None or isinstance(value, str):
        return value or "–"
    if unit == FRACTION:
        return f"{show_number(100 * value, decimals)}%"
    if (shown_unit := unit_in(system, unit)) != unit:
        value = convert(value, unit, shown_unit)
        # The decimals were chosen for the other unit. Keep about three significant figures.
        return show_number(value, sum(abs(value) < size for size in (1, 10, 1000)))
    return (
        show_number(value, decimals)
        if decimals > 3
        else f"{round(value, decimals) + 0:,.{decimals}f}"
    )


def quantity(step: Mapping[str, Any], system: str) -> str:
    text, unit = figure(step["value"], step["unit"], step["decimals"], system), step["unit"]
    if step["value"] is None or unit == FRACTION:
        return text
    if unit == "$":
        return f"-${text[1:]}" if text.startswith("-") else f"${text}"
    return f"{text} {unit_in(system, unit)}".strip()


def headline(document: Document, system: str = "us") -> list[tuple[str, str]]:
    steps = {step["name"]: step for step in document["steps"] if step["value"] is not None}
    return [
        (steps[n]["label"], quantity(steps[n], system)) for n in document["headline"] if n in steps
    ]


def present(document: Document, system: str) -> dict[str, Any]:
    """The context for `worksheets/page.html` and `worksheets/pdf.html`."""
    sections = itertools.groupby(document["steps"], key=lambda step: step["section"])
    return {
        "document": document,
        "units": system,
        "headline": headline(document, system),
        "inputs": [(each["label"], quantity(each, system)) for each in document.get("inputs", ())],
        "steps_heading": "Totals for the whole log" if "findings" in document else "Step by step",
        "sections": [
            (title, [_present_step(step, system) for step in steps]) for title, steps in sections
        ],
        "tables": [present_table(table, system) for table in document["tables"]],
        "charts": [present_chart(chart) for chart in document["charts"]],
        "faults": [each for each in document.get("findings", ()) if each["outcome"] == "found"],
        "unchecked": [e for e in document.get("findings", ()) if e["outcome"] == "not_checked"],
        "map": _present_map(document["map"]) if "map" in document else None,
        "systems": _present_systems(document, system),
    }


def _present_systems(document: Document, system: str) -> dict[str, Any]:
    def size(value: float, unit: str) -> str:
        return show_number(value, 2) if system == "us" else figure(value, unit, 2, system)

    return {
        "area_unit": unit_in(system, "ft²"),
        "tank_unit": unit_in(system, "gal"),
        "rows": [
            {
                **row,
                "area": size(row["gross_area_ft2"], "ft²"),
                "tank": size(row["tank_gal"], "gal"),
                "check_query": urlencode(
                    {"system": row["fsec_number"], **document.get("check", {})}
                ),
            }
            for row in document.get("systems", ())
        ],
    }


def _present_step(step: dict[str, Any], system: str) -> dict[str, Any]:
    """The arithmetic is in the method's own units, so its result is added in those units too."""
    shown, working = quantity(step, system), step["working"]
    if unit_in(system, step["unit"]) != step["unit"] and set(working) & set("×÷+"):
        working = f"{working} = {quantity(step, other_system(system))}"
    return step | {"shown": shown, "working": working}


def worksheet_pdf(document: Document, system: str) -> bytes:
    return render_pdf("worksheets/pdf.html", present(document, system))


def present_chart(chart: Mapping[str, Any]) -> Chart:
    return Chart(**{**chart, "series": [Series(**each) for each in chart["series"]]})


def present_table(table: Mapping[str, Any], system: str) -> dict[str, Any]:
    columns = table["columns"]
    is_text = [any(isinstance(row[i], str) for row in table["rows"]) for i in range(len(columns))]
    units = ["" if c["unit"] == FRACTION else unit_in(system, c["unit"]) for c in columns]
    return {
        "title": table["title"],
        "is_detail": table["is_detail"],
        "headings": [
            (f"{column['label']} ({unit})" if unit else column["label"], text)
            for column, unit, text in zip(columns, units, is_text, strict=True)
        ],
        "rows": [
            [
                (_cell(value, column, system), text)
                for value, column, text in zip(row, columns, is_text, strict=True)
            ]
            for row in table["rows"]
        ],
    }


def _cell(value: Any, column: Mapping[str, Any], system: str) -> str:
    """A column keeps one number of decimals, so that its figures line up."""
    unit = column["unit"]
    if isinstance(value, int | float) and (shown_unit := unit_in(system, unit)) != unit:
        value, unit = convert(value, unit, shown_unit), ""
    return figure(value, unit, column["decimals"], system)


def _present_map(grid: Mapping[str, Any]) -> dict[str, Any]:
    fractions = grid["solar_fractions"]
    least, most = min(map(min, fractions)), max(map(max, fractions))
    rows_in, columns_in = ([False, *grid[f"{n}_earns_credit"], False] for n in ("tilt", "azimuth"))

    def cell(row: int, column: int, fraction: float) -> dict[str, Any]:
        is_inside = rows_in[row] and columns_in[column]
        beside = {"top": rows_in[row - 1], "bottom": rows_in[row + 1]}
        beside |= {"left": columns_in[column - 1], "right": columns_in[column + 1]}
        edges = [f"edge-{side}" for side, inside in beside.items() if is_inside and not inside]
        shade = min(_SHADES - 1, int(_SHADES * (fraction - least) / (most - least or 1)))
        return {
            "percent": round(100 * fraction),
            "classes": " ".join([f"shade-{shade}", *edges]),
            "is_inside": is_inside,
        }

    points = {index * 45: name for index, name in enumerate(COMPASS_POINTS[::2])}
    return {
        "azimuths": [(azimuth, points.get(azimuth, "")) for azimuth in grid["azimuths_deg"]],
        "rows": [
            (tilt, [cell(row, column, each) for column, each in enumerate(by_azimuth, start=1)])
            for row, (tilt, by_azimuth) in enumerate(
                zip(grid["tilts_deg"], fractions, strict=True), start=1
            )
        ],
    }
