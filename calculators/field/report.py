"""An evaluation written out as a seasonal report."""

from collections.abc import Iterator
from datetime import date
from typing import Any

from calculators.field.charts import add_charts
from calculators.field.curve import Fit
from calculators.field.evaluation import Evaluation, Row
from calculators.field.factors import Factor, measure
from calculators.methods.energy_factor import LOAD
from calculators.methods.f_chart import CAUTIOUS
from calculators.methods.worksheet import FRACTION, Column, Worksheet
from sunpermit.quantities.dates import show_date
from sunpermit.quantities.units import convert

PERIODS = ("hours", "days", "months")
_SOURCE = "NASA's Solar Energy System Performance Evaluation: Seasonal Report for Semco Loxahatchee"
_HEADLINE = ("collected_kwh", "solar_fraction", "net_savings_kwh", "energy_factor", "listed_fef")
_MONTHLY_TABLES = {
    "The collector": (
        "incident_kwh",
        "operational_kwh",
        "collected_kwh",
        "array_efficiency",
        "operational_efficiency",
    ),
    "Storage and load": (
        "to_storage_kwh",
        "stored_change_kwh",
        "storage_efficiency",
        "load_kwh",
        "hot_water_gal",
    ),
    "The system": (
        "auxiliary_kwh",
        "net_savings_kwh",
        "solar_fraction",
        "expected_solar_fraction",
        "energy_factor",
    ),
    "Prediction": (
        "predicted_fit_kwh",
        "fit_error",
        "predicted_laboratory_kwh",
        "laboratory_error",
    ),
    "Temperatures and the pump": ("ambient_f", "collector_plate_f", "storage_f", "pump_hours"),
}
_DECIMALS = {"": 2, "kWh/m²": 2, "gal": 0}
_LOAD_TOLERANCE, _FULL_COVERAGE, _NEARLY_A_YEAR_DAYS = 0.25, 0.995, 330


def report_document(evaluation: Evaluation) -> dict[str, Any]:
    site, timeline = evaluation.rates.site, evaluation.timeline
    sheet = Worksheet(notes=list(evaluation.rates.log.notes))
    if site.is_simulated:
        sheet.warnings.append("Simulated data. This log was made by a model, not measured.")
    _write_log(sheet, evaluation)
    _write_factors(sheet, evaluation)
    _write_heat_meter(sheet, evaluation)
    _write_fit(sheet, evaluation)
    _write_listing(sheet, evaluation)
    _write_months(sheet, evaluation)
    add_charts(sheet, evaluation)
    last = timeline.days.labels[int(timeline.is_in_log(timeline.days).nonzero()[0][-1])]
    return sheet.as_document() | {
        "method": "field-performance",
        "title": f"Seasonal report: {site.name}",
        "subtitle": f"{show_date(timeline.start)} to {show_date(date.fromisoformat(last))}.",
        "source": _SOURCE,
        "headline": [*_HEADLINE, "pump_hours", "coverage"],
        "findings": [finding._asdict() for finding in evaluation.findings],
        "not_available": {name: str(error) for name, error in evaluation.unavailable.items()},
        "months": _records(evaluation, "months"),
    }


def period_table(evaluation: Evaluation, period: str) -> tuple[list[str], Iterator[Row]]:
    """Every factor by hour, day or month. A cell is empty where it is not available."""
    names = list(evaluation.headings)
    return ["period", "coverage", *names], evaluation.table(
        getattr(evaluation.timeline, period), names
    )


def _records(evaluation: Evaluation, period: str) -> list[dict[str, Any]]:
    header, rows = period_table(evaluation, period)
    return [dict(zip(header, row, strict=True)) for row in rows]


def _write_log(sheet: Worksheet, evaluation: Evaluation) -> None:
    timeline, site = evaluation.timeline, evaluation.rates.site
    sheet.section = "The site and its log"
    place = f"{site.latitude_deg:g}°, {site.longitude_deg:g}°"
    working = f"Tilt {site.tilt_deg:.4g}°, azimuth {site.azimuth_deg:.4g}°, at {place}"
    sheet.step("area_m2", "Gross collector area", site.area_m2, "m²", working)
    sheet.step(
        "samples", "Samples", len(timeline.utc_s), "", f"Days and months are in {site.time_zone}", 0
    )
    gaps = sheet.step(
        "gaps", "Gaps", int(timeline.is_before_gap[:-1].sum()), "", "Gaps are never filled in", 0
    )
    coverage = round(float(evaluation.coverage(timeline.whole)[0]), 6)
    sheet.step(
        "coverage", "Coverage", coverage, FRACTION, "Time with a reading from every sensor", 1
    )
    if coverage < _FULL_COVERAGE or gaps:
        sheet.warnings.append(
            f"The log has gaps or missing readings, and covers {coverage:.1%} of its time. "
            "Totals count only what was measured."
        )


def _write_factors(sheet: Worksheet, evaluation: Evaluation) -> None:
    for name, heading in evaluation.headings.items():
        sheet.section, total = heading.section, evaluation.total(name)
        if name in evaluation.unavailable:
            working = f"Not available. {evaluation.unavailable[name]}"
        elif total is None:
            working = (
                "Not available. The log is shorter than a day, or this ratio would divide by zero."
            )
        else:
            coverage = evaluation.measured[name].coverage(evaluation.timeline.whole)[0]
            working = f"Over {coverage:.1%} of the time" if coverage < _FULL_COVERAGE else ""
        sheet.step(
            name, heading.label, total, heading.unit, working, _DECIMALS.get(heading.unit, 1)
        )
    if missing := evaluation.unavailable.get("collected_kwh"):
        sheet.warnings.append(
            f"This log gives no collected energy, savings or solar fraction. {missing}"
        )
    elif (evaluation.total("operational_efficiency") or 0) > 0.9:
        sheet.warnings.append(
            "No collector is this efficient. Check the collector area and the flow's unit."
        )
    if evaluation.total("expected_solar_fraction") is not None:
        sheet.notes.append(CAUTIOUS)


def _write_heat_meter(sheet: Worksheet, evaluation: Evaluation) -> None:
    rates = evaluation.rates
    if "collector_power" not in rates.log.readings:
        return
    if not rates.has_loop_sensors:
        sheet.notes.append("The collected energy comes from the heat meter.")
        return
    meter = measure(Factor("", "", "", "kWh", lambda r: r.sensor("collector_power")), rates)
    sheet.notes.append(
        "The collected energy comes from the flow and the loop's temperatures. The heat meter "
        f"was not used for it, and gives {meter.over(rates.timeline.whole)[0]:,.1f} kWh."
    )


def _write_fit(sheet: Worksheet, evaluation: Evaluation) -> None:
    sheet.section, fit = "The efficiency curve", evaluation.fit
    if isinstance(fit, Fit):
        sheet.step("steady_samples", "Steady samples", len(fit.efficiencies), decimals=0)
        sheet.step("frta", "Fitted FRτα", fit.frta, decimals=3)
        working = f"Standard error {abs(fit.frul_error_w_m2k / (fit.frul_w_m2k or 1)):.0%}"
        sheet.step("frul_w_m2k", "Fitted FRUL", fit.frul_w_m2k, "W/m²·K", working)
        if fit.frul_w_m2k < 5 * fit.frul_error_w_m2k or not 0 < fit.frta < 1:
            sheet.warnings.append(
                "The fitted curve is unreliable: its samples are too alike, or too scattered."
            )
    else:
        sheet.step("frta", "Fitted curve", None, "", f"Not available. {fit}")
    if laboratory := evaluation.rates.site.laboratory_curve:
        sheet.step("laboratory_frta", "Laboratory FRτα", laboratory[0], decimals=3)
        sheet.step("laboratory_frul_w_m2k", "Laboratory FRUL", laboratory[1], "W/m²·K")


def _write_listing(sheet: Worksheet, evaluation: Evaluation) -> None:
    sheet.section = "Compared with the rating"
    if listing := evaluation.rates.site.listing:
        working = ", ".join(
            filter(None, (listing["fsec_number"], listing["region"], listing["mark"]))
        )
        sheet.step(
            "listed_fef",
            f"Listed FEF{f' ({mark})' if (mark := listing['mark']) else ''}",
            listing["fef"],
            "",
            working,
            1,
        )
    if evaluation.total("energy_factor") is None:
        return
    days = evaluation.measured["hot_water_gal"].known_s.sum() / 86_400
    daily_gal, rated_gal = (
        (evaluation.total("hot_water_gal") or 0) / days,
        convert(float(LOAD.litres_per_day), "L", "gal"),
    )
    sheet.step(
        "gallons_per_day",
        "Daily use",
        float(daily_gal),
        "gal/day",
        "The rating assumes 64.3 gal/day",
        1,
    )
    if abs(daily_gal / rated_gal - 1) > _LOAD_TOLERANCE:
        sheet.warnings.append(
            f"The use of {daily_gal:.0f} gal/day is far from the 64.3 gal/day that the rating "
            "assumes, so the measured energy factor cannot fairly be compared with an FEF."
        )
    if days < _NEARLY_A_YEAR_DAYS:
        sheet.warnings.append(
            f"The measured energy factor is for only {days:.0f} days, while a Florida Energy "
            "Factor (FEF) is for a whole year."
        )


def _write_months(sheet: Worksheet, evaluation: Evaluation) -> None:
    for title, wanted in _MONTHLY_TABLES.items():
        if names := [name for name in wanted if name in evaluation.measured]:
            headings = (evaluation.headings[name] for name in names)
            columns = [
                Column(each.label, each.unit, _DECIMALS.get(each.unit, 1)) for each in headings
            ]
            rows = list(evaluation.table(evaluation.timeline.months, names))
            sheet.table(
                f"{title}, by month",
                [Column("Month"), Column("Coverage", FRACTION), *columns],
                rows,
            )
