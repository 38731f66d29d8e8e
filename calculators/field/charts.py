"""The seasonal report's charts, each with its figures in a table."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from calculators.field.curve import Fit, operating_points
from calculators.field.evaluation import Evaluation
from calculators.field.rates import NotAvailableError
from calculators.methods.worksheet import FRACTION, Column, Worksheet
from sunpermit.pages.charts import Chart, Series
from sunpermit.quantities.units import convert

_POINT_UNIT = "°F·h·ft²/Btu"
_PER_M2K_W = convert(1.0, "Btu/h·ft²·°F", "W/m²·K")
_MOST_POINTS = 600
_ENERGIES = ("incident_kwh", "collected_kwh", "auxiliary_kwh", "load_kwh")
_TEMPERATURES = (
    "collector_plate_f",
    "collector_outlet_f",
    "tank_top_f",
    "tank_bottom_f",
    "ambient_f",
)


def add_charts(sheet: Worksheet, evaluation: Evaluation) -> None:
    _typical_day(sheet, evaluation)
    _monthly_energy(sheet, evaluation)
    if isinstance(evaluation.fit, Fit):
        _efficiency_curve(sheet, evaluation.fit, evaluation.rates.site.laboratory_curve)
    try:
        _histogram(sheet, operating_points(evaluation.rates))
    except NotAvailableError:
        return


def _present(evaluation: Evaluation, names: Sequence[str]) -> list[str]:
    return [name for name in names if evaluation.total(name) is not None]


def _typical_day(sheet: Worksheet, evaluation: Evaluation) -> None:
    """Chart the day with the median sun, among the days with the fewest missing readings."""
    days, hours = evaluation.timeline.days, evaluation.timeline.hours
    coverage = evaluation.coverage(days)
    sun = evaluation.values("incident_kwh", days)
    whole = sorted(
        np.flatnonzero(coverage >= 0.98 * coverage.max()).tolist(), key=lambda i: sun[i] or 0
    )
    day = days.labels[whole[len(whole) // 2]]
    of_day = [i for i, label in enumerate(hours.labels) if label.startswith(day)]
    clock = [hours.labels[i][11:16] for i in of_day]
    shown = {"kWh": _present(evaluation, _ENERGIES), "°F": _present(evaluation, _TEMPERATURES)}
    for (unit, names), subject in zip(shown.items(), ("energy", "temperatures"), strict=True):
        if not names or not coverage.max():
            continue
        labels = [evaluation.headings[name].label.removesuffix(", mean") for name in names]
        columns = [
            np.array(evaluation.values(name, hours), object)[of_day].tolist() for name in names
        ]
        lines = [
            Series(label, "line", list(enumerate(column)))
            for label, column in zip(labels, columns, strict=True)
        ]
        title = f"A typical day's {subject}"
        sheet.chart(
            Chart(title, f"{day}, hour by hour.", "Hour", unit, lines, clock, unit == "kWh")
        )
        headings = [
            Column("Hour"),
            *(Column(label, unit, 2 if unit == "kWh" else 0) for label in labels),
        ]
        sheet.table(
            f"{title}, {day}", headings, list(zip(clock, *columns, strict=True)), is_detail=True
        )


def _monthly_energy(sheet: Worksheet, evaluation: Evaluation) -> None:
    months = evaluation.timeline.months
    kinds: dict[str, Any] = {"collected_kwh": "bars", "auxiliary_kwh": "bars", "load_kwh": "points"}
    series = [
        Series(
            evaluation.headings[name].label,
            kinds[name],
            list(enumerate(evaluation.values(name, months))),
        )
        for name in _present(evaluation, list(kinds))
    ]
    if series:
        description = "Only the time that was measured is counted, so check each month's coverage."
        sheet.chart(Chart("Energy by month", description, "", "kWh", series, months.labels))


def _efficiency_curve(sheet: Worksheet, fit: Fit, laboratory: tuple[float, float] | None) -> None:
    every = len(fit.efficiencies) // _MOST_POINTS + 1
    points = np.column_stack([fit.operating_points * _PER_M2K_W, 100 * fit.efficiencies])[::every]
    curves = {"Fitted": (fit.frta, fit.frul_w_m2k)} | (
        {"Laboratory": laboratory} if laboratory else {}
    )
    along = np.linspace(min(0, fit.operating_points.min()), fit.operating_points.max(), 5).tolist()
    series = [Series("Steady samples", "points", points.round(3).tolist())]
    series += [
        Series(label, "line", [(x * _PER_M2K_W, 100 * (frta - frul * x)) for x in along])
        for label, (frta, frul) in curves.items()
    ]
    x_label = f"Operating point, (inlet − air) ÷ sun, in {_POINT_UNIT}"
    description = "Efficiency falls as the collector runs hotter than the air."
    sheet.chart(Chart("The efficiency curve", description, x_label, "Efficiency, %", series))
    rows = [
        [f"{x * _PER_M2K_W:.2f}", *(frta - frul * x for frta, frul in curves.values())]
        for x in along
    ]
    columns = [
        Column("Operating point", _POINT_UNIT),
        *(Column(label, FRACTION, 1) for label in curves),
    ]
    sheet.table("The efficiency curves", columns, rows, is_detail=True)


def _histogram(sheet: Worksheet, points: np.ndarray) -> None:
    """Uses the NASA report's bins, which are 0.01 wide from 0 to 1, in US units."""
    points = points[~np.isnan(points)] * _PER_M2K_W
    counts, edges = np.histogram(points, np.linspace(0, 1, 101))
    if not counts.any():
        return
    shares = counts / len(points)
    sheet.values["histogram"] = {"from": edges[:-1].round(2).tolist(), "samples": counts.tolist()}
    bars = Series(
        "Samples with the pump on",
        "bars",
        np.column_stack([edges[:-1] + 0.005, 100 * shares]).tolist(),
    )
    description = f"{1 - shares.sum():.0%} of the samples lie outside 0 to 1."
    sheet.chart(
        Chart(
            "Operating points",
            description,
            f"Operating point, in {_POINT_UNIT}",
            "% of samples",
            [bars],
        )
    )
    tenths = shares.reshape(10, 10).sum(axis=1).tolist()
    rows = [[f"{i / 10:.1f} to {(i + 1) / 10:.1f}", share] for i, share in enumerate(tenths)]
    columns = [Column("Operating point", _POINT_UNIT), Column("Share of samples", FRACTION, 1)]
    sheet.table("Operating points", columns, rows, is_detail=True)
