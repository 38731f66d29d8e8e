"""A simulated year as a worksheet."""

import numpy as np

from calculators.methods._hourly.heater import Heater
from calculators.methods._hourly.load import Load
from calculators.methods._hourly.year import Year
from calculators.methods._hourly_weather import HourlyWeather
from calculators.methods.weather import MONTHS
from calculators.methods.worksheet import FRACTION, Column, Worksheet
from sunpermit.pages.charts import Chart, Series

# Each week's month, and the day of the year on which it begins.
_WEEKS = {"A winter week": ("January", 15), "A summer week": ("July", 196)}
_FIRST_DATE = 15
_MONTHLY = {
    "incident_kwh_m2": Column("Sun on the collector", "kWh/m²"),
    "load_kwh": Column("Load", "kWh"),
    "no_solar_kwh": Column("Electricity with no solar", "kWh"),
    "auxiliary_kwh": Column("Electricity with solar", "kWh"),
}


def year_sheet(heater: Heater, weather: HourlyWeather, load: Load, year: Year) -> Worksheet:
    sheet = Worksheet(warnings=[*weather.warnings, *_cautions(heater, year)])
    sheet.notes += [
        weather.description,
        "This is a simulation for design. It does not set a system's FEF or its credit.",
    ]
    sheet.values["weather_is_generated"] = weather.is_generated
    _conditions(sheet, weather, load, year)
    _savings(sheet, year)
    _balance(sheet, heater, year)
    _months(sheet, year)
    for title, (month, first_day) in _WEEKS.items():
        _week(sheet, heater, load, year, title, month, first_day)
    return sheet


def _cautions(heater: Heater, year: Year) -> list[str]:
    store = "unit" if heater.layout == "ics" else "solar tank"
    found = {
        "The solar part loses more heat than it gains, so this heater uses more electricity "
        "than it would with no solar.": year.solar_fraction < 0,
        f"The water in the {store} passes 212 °F. Boiling and relief valves are not simulated, "
        "so the saving may be overstated.": year.hours.top_c.max() > 100,
        f"The water in the {store} falls below 32 °F. Freezing is not simulated, and could "
        "damage it.": year.hours.bottom_c.min() < 0,
    }
    return [caution for caution, applies in found.items() if applies]


def _conditions(sheet: Worksheet, weather: HourlyWeather, load: Load, year: Year) -> None:
    sheet.section = "Weather and load"
    kind = "Generated year" if weather.is_generated else "Weather file"
    sheet.step("weather", "Weather", kind, working=weather.name)
    sun = "Beam + sky + ground, before the incidence modifier"
    sheet.step("incident_kwh_m2", "Sun on the collector", year.incident_kwh_m2, "kWh/m²", sun, 0)
    basis = "Follows the seasons, from the air temperature" if load.cold_c is None else "As given"
    sheet.step("mains_c", "Average cold water", float(year.hours.mains_c.mean()), "°C", basis, 1)
    heat = "The heat in the water drawn, with no tank loss"
    sheet.step("load_kwh", "Hot water load", year.load_kwh, "kWh", heat, 0)


def _savings(sheet: Worksheet, year: Year) -> None:
    sheet.section = "The year's electricity"
    alone, auxiliary, saved = year.no_solar_kwh, year.auxiliary_kwh, year.saved_kwh
    for name, label, kwh, working in (
        ("no_solar_kwh", "Electricity with no solar", alone, "The same heater and hot water use"),
        (
            "auxiliary_kwh",
            "Electricity with solar",
            auxiliary,
            "The heating element only, not counting any pump",
        ),
        ("saved_kwh", "Saved each year", saved, f"{alone:,.0f} − {auxiliary:,.0f}"),
    ):
        sheet.step(name, label, kwh, "kWh", working, 0)
    working = f"1 − {auxiliary:,.0f} ÷ {alone:,.0f}"
    sheet.step("solar_fraction", "Solar fraction", year.solar_fraction, FRACTION, working, 0)


def _balance(sheet: Worksheet, heater: Heater, year: Year) -> None:
    sheet.section = "Where the heat goes"
    source = "Absorbed by the unit" if heater.layout == "ics" else "Brought in by the pump"
    for name, label, kwh, working in (
        ("collected_kwh", "Solar heat collected", year.collected_kwh, source),
        ("lost_kwh", "Heat lost from storage", year.lost_kwh, "Solar and backup together"),
        (
            "stored_kwh",
            "Heat left in storage",
            year.stored_kwh,
            "Compared with the start of the year",
        ),
    ):
        sheet.step(name, label, kwh, "kWh", working, 0)


def _months(sheet: Worksheet, year: Year) -> None:
    monthly = {name: year.monthly(name).tolist() for name in _MONTHLY}
    monthly["solar_fraction"] = year.monthly_solar_fraction.tolist()
    sheet.values["monthly"] = monthly
    rows = [*zip(MONTHS, *monthly.values(), strict=True)]
    rows.append(("Year", *(getattr(year, name) for name in monthly)))
    columns = [Column("Month"), *_MONTHLY.values(), Column("Solar fraction", FRACTION)]
    sheet.table("Month by month", columns, rows)
    saved_kwh = year.monthly("no_solar_kwh") - year.monthly("auxiliary_kwh")
    bars = [
        Series("Saved by the sun", "bars", list(enumerate(saved_kwh.tolist()))),
        Series("Still bought", "bars", list(enumerate(monthly["auxiliary_kwh"]))),
    ]
    description = "Together, the two parts are what the heater would use with no solar."
    sheet.chart(Chart("Electricity by month", description, "", "kWh", bars, MONTHS))


def _week(
    sheet: Worksheet, heater: Heater, load: Load, year: Year, title: str, month: str, first_day: int
) -> None:
    week = slice(24 * (first_day - 1), 24 * (first_day + 6))
    hours, dates = year.hours, range(_FIRST_DATE, _FIRST_DATE + 7)
    # A day's name stands at its noon, and each temperature is at its hour's end.
    days = ((np.arange(7 * 24) + 1) / 24 - 0.5).round(3).tolist()
    lines_c = {"Water in the unit": hours.top_c[week]}
    if heater.layout != "ics":
        lines_c = {"Top of the tank": hours.top_c[week], "Bottom": hours.bottom_c[week]}
    lines_c["Hot water setting"] = np.full(len(days), load.hot_c)
    lines = [
        Series(label, "line", list(zip(days, (1.8 * line_c + 32).round(1).tolist(), strict=True)))
        for label, line_c in lines_c.items()
    ]
    span = f"{month} {dates[0]} to {dates[-1]}"
    description = (
        f"The solar storage from {span}, hour by hour. "
        f"The element used {hours.auxiliary_kwh[week].sum():,.1f} kWh."
    )
    names = [f"{month[:3]} {date}" for date in dates]
    sheet.chart(Chart(title, description, "", "°F", lines, names, y_from_zero=False))

    def by_day(hourly: np.ndarray) -> np.ndarray:
        return hourly[week].reshape(7, 24)

    daily = {
        Column("Sun on the collector", "kWh/m²", 1): by_day(hours.incident_kwh_m2).sum(axis=1),
        Column("Warmest water", "°C"): by_day(hours.top_c).max(axis=1),
        Column("Coolest water", "°C"): by_day(hours.bottom_c).min(axis=1),
        Column("Electricity", "kWh", 1): by_day(hours.auxiliary_kwh).sum(axis=1),
    }
    rows = list(zip(names, *(figures.tolist() for figures in daily.values()), strict=True))
    sheet.table(f"{title}, {span}", [Column("Day"), *daily], rows, is_detail=True)
