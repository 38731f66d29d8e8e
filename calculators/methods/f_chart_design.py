"""f-Chart as a design tool: one system in one place, with its savings and its alternatives."""

from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import ArrayLike

from calculators.methods import irradiation
from calculators.methods.energy_factor import PUMP_HOURS
from calculators.methods.f_chart import CAUTIOUS, Load, Months, System, f_chart
from calculators.methods.weather import MONTHS, Climate
from calculators.methods.worksheet import FRACTION, Column, Worksheet
from sunpermit.credit import CreditTerms
from sunpermit.errors import InputError
from sunpermit.pages.charts import Chart, Series
from sunpermit.quantities.angles import SOUTH_DEG
from sunpermit.quantities.units import convert
from sunpermit.wording import series

_AREA_RANGE_M2 = (0.01, 1000.0)
_HALVINGS = 40


@dataclass(frozen=True, slots=True)
class Design:
    climate: Climate
    tilt_deg: float
    azimuth_deg: float
    system: System
    load: Load

    def months(
        self, tilt_deg: ArrayLike | None = None, azimuth_deg: ArrayLike | None = None
    ) -> Months:
        plane = self.plane(tilt_deg, azimuth_deg)
        return f_chart(
            self.system, self.load, plane.weighted_kwh_m2(self.system.b0), self.climate.air_c
        )

    def plane(
        self, tilt_deg: ArrayLike | None = None, azimuth_deg: ArrayLike | None = None
    ) -> irradiation.PlaneIrradiation:
        return irradiation.on_plane(
            self.climate.latitude_deg,
            self.climate.ghi_kwh_m2_day,
            self.tilt_deg if tilt_deg is None else tilt_deg,
            self.azimuth_deg if azimuth_deg is None else azimuth_deg,
        )

    def with_area(self, area_m2: float) -> "Design":
        """The storage grows with the area."""
        storage_l = self.system.storage_l * area_m2 / self.system.area_m2
        return replace(self, system=replace(self.system, area_m2=area_m2, storage_l=storage_l))


@dataclass(frozen=True, slots=True)
class Backup:
    fuel: str = "electric"
    gas_efficiency: float = 0.75
    pump_w: float = 0.0
    electricity_usd_kwh: float | None = None
    gas_usd_therm: float | None = None


def area_for(design: Design, solar_fraction: float) -> float | None:
    """The area in m² that reaches a yearly solar fraction, or None if none does."""
    weighted = design.plane().weighted_kwh_m2(design.system.b0)

    def reaches(area_m2: float) -> bool:
        months = f_chart(
            design.with_area(area_m2).system, design.load, weighted, design.climate.air_c
        )
        return bool(months.solar_fraction >= solar_fraction - 1e-12)

    low, high = _AREA_RANGE_M2
    if not reaches(high):
        return None
    for _ in range(_HALVINGS):
        middle = (low * high) ** 0.5
        low, high = (low, middle) if reaches(middle) else (middle, high)
    return high


def design_sheet(
    design: Design,
    backup: Backup,
    target_solar_fraction: float,
    terms: CreditTerms,
    inlet_basis: str,
) -> Worksheet:
    sheet = Worksheet(warnings=_weather_warnings(design.climate), notes=[CAUTIOUS])
    if design.load.hot_c <= design.load.cold_c:
        raise InputError("The hot water must be warmer than the cold water.", "hot_water_f")
    months = design.months()
    sheet.warnings += months.limits_met()
    sheet.warnings += terms.mounting_warnings(design.tilt_deg, design.azimuth_deg)
    _write_year(sheet, design, months, inlet_basis)
    _write_savings(sheet, float(months.solar_kwh.sum()), backup)
    _write_target(sheet, design, target_solar_fraction)
    _write_months(sheet, design, months)
    sheet.values["map"] = _orientation_map(design, terms)
    return sheet


def _weather_warnings(climate: Climate) -> list[str]:
    clearness = irradiation.clearness(climate.latitude_deg, climate.ghi_kwh_m2_day)
    if too_bright := [month for month, k in zip(MONTHS, clearness, strict=True) if k >= 1]:
        raise InputError(
            f"{series(too_bright)} would have more sun than there is above the atmosphere. Give "
            "kWh/m² a day on a horizontal surface, starting with January.",
            "ghi_kwh_m2_day",
        )
    low, high = irradiation.CLEARNESS_RANGE
    unusual = [month for month, k in zip(MONTHS, clearness, strict=True) if not low <= k <= high]
    warning = f"Extrapolated: the sky's clearness in {series(unusual)} is outside {low} to {high}."
    return [warning] if unusual else []


def _write_year(sheet: Worksheet, design: Design, months: Months, inlet_basis: str) -> None:
    sheet.section = "The year"
    sheet.step("weather", "Weather", design.climate.name)
    cold_f = convert(float(design.load.cold_c), "°C", "°F")
    sheet.step("cold_water_f", "Cold water at the inlet", round(cold_f, 9), "°F", inlet_basis, 1)
    draw_kwh = float(design.load.draw_kwh_day) * 365
    sheet.step(
        "load_kwh", "Heat in the water drawn", draw_kwh, "kWh", "8.34 Btu/(gal·°F) × use × rise", 0
    )
    loss_kwh = float(design.load.tank_loss_kwh_day(design.system.auxiliary_ua_w_k)) * 365
    sheet.step("tank_loss_kwh", "Backup tank's loss", loss_kwh, "kWh", "UA × (hot − 75 °F)", 0)
    sheet.step("total_load_kwh", "Total load", draw_kwh + loss_kwh, "kWh", "Water plus loss", 0)
    sheet.step("solar_kwh", "Solar energy", float(months.solar_kwh.sum()), "kWh", "By f-Chart", 0)
    sheet.step(
        "auxiliary_kwh",
        "Auxiliary energy",
        float(months.auxiliary_kwh.sum()),
        "kWh",
        "Total load − solar energy",
        0,
    )
    fraction = float(months.solar_fraction)
    sheet.step("solar_fraction", "Solar fraction", fraction, FRACTION, "Solar ÷ total load", 1)


def _write_savings(sheet: Worksheet, solar_kwh: float, backup: Backup) -> None:
    sheet.section = "Savings in a year"
    is_gas = backup.fuel == "gas"
    working = f"Solar energy ÷ {backup.gas_efficiency:.0%} efficiency" if is_gas else "Solar energy"
    fuel_kwh = solar_kwh / backup.gas_efficiency if is_gas else solar_kwh
    sheet.step(
        "fuel_saved_kwh",
        f"{'Gas' if is_gas else 'Electricity'} not bought",
        fuel_kwh,
        "kWh",
        working,
        0,
    )
    pump_kwh = backup.pump_w * PUMP_HOURS / 1000
    sheet.step("pump_kwh", "Pump's electricity", pump_kwh, "kWh", "2,000 h × its watts", 0)
    sheet.step(
        "saved_kwh",
        "Energy saved",
        fuel_kwh - pump_kwh,
        "kWh",
        "After subtracting the pump's electricity",
        0,
    )
    fuel_usd_kwh = backup.electricity_usd_kwh
    if is_gas:
        sheet.step(
            "saved_therms", "Gas not bought", convert(fuel_kwh, "kWh", "therm"), "therm", decimals=0
        )
        per_therm = backup.gas_usd_therm
        fuel_usd_kwh = None if per_therm is None else per_therm * convert(1.0, "kWh", "therm")
    if fuel_usd_kwh is None or (pump_kwh and backup.electricity_usd_kwh is None):
        missing = "gas" if is_gas and fuel_usd_kwh is None else "electricity"
        sheet.step("saved_usd", "Money saved", None, "$", f"Needs the price of {missing}")
        return
    saved_usd = fuel_kwh * fuel_usd_kwh - pump_kwh * (backup.electricity_usd_kwh or 0)
    sheet.step("saved_usd", "Money saved", saved_usd, "$", "At the prices given", 0)


def _write_target(sheet: Worksheet, design: Design, target: float) -> None:
    sheet.section = f"To reach a solar fraction of {100 * target:g}%"
    area_m2 = area_for(design, target)
    if area_m2 is None:
        sheet.step(
            "area_needed_ft2",
            "Area needed for the target",
            None,
            "ft²",
            "No collector area reaches the target",
        )
        return
    sized = design.with_area(area_m2)
    sheet.step(
        "area_needed_ft2",
        "Area needed for the target",
        convert(area_m2, "m²", "ft²"),
        "ft²",
        decimals=1,
    )
    storage_gal = convert(float(sized.system.storage_l), "L", "gal")
    sheet.step(
        "storage_needed_gal", "Storage needed", storage_gal, "gal", "In proportion to the area", 0
    )
    new_limits = [each for each in sized.months().limits_met() if each not in sheet.warnings]
    sheet.warnings += [f"At the area needed: {limit}" for limit in new_limits]
    if target == 1:
        sheet.warnings.append(
            "A target of 1 is 100%. f-Chart works with monthly means, so a system that reaches "
            "it will still need its backup in cloudy spells, and will overheat in summer."
        )


def _write_months(sheet: Worksheet, design: Design, months: Months) -> None:
    solar, auxiliary = months.solar_kwh.tolist(), months.auxiliary_kwh.tolist()
    fractions = (months.solar_kwh / months.demand_kwh).tolist()
    sun = design.plane().total_kwh_m2.tolist()
    sheet.values["monthly"] = {
        "solar_kwh": solar,
        "auxiliary_kwh": auxiliary,
        "solar_fraction": fractions,
    }
    columns = [
        *(Column("Month"), Column("Daily sun on the collector", "kWh/m²", 2), Column("Air", "°C")),
        *(Column("Solar", "kWh"), Column("Auxiliary", "kWh"), Column("Solar fraction", FRACTION)),
    ]
    rows = zip(MONTHS, sun, design.climate.air_c, solar, auxiliary, fractions, strict=True)
    sheet.table("Month by month", columns, list(rows))
    bars = [
        Series(name, "bars", list(enumerate(energies)))
        for name, energies in (("Solar", solar), ("Auxiliary", auxiliary))
    ]
    description = "The sun's and the backup's shares of each month's load."
    sheet.chart(Chart("Solar and auxiliary energy", description, "", "kWh", bars, MONTHS))


def _orientation_map(design: Design, terms: CreditTerms) -> dict[str, object]:
    tilts = sorted({0, 10, 20, 25, 30, 35, 50, 60, terms.tilt_min_deg, terms.tilt_max_deg})
    window = terms.max_from_south_deg
    turns = sorted({0, 15, -15, 30, -30, 60, -60, 90, -90, window, -window})
    equator_deg = SOUTH_DEG if design.climate.latitude_deg >= 0 else 0
    azimuths = [(equator_deg + turn) % 360 for turn in turns]
    months = design.months(np.reshape(tilts, (-1, 1, 1)), np.reshape(azimuths, (-1, 1)))
    return {
        "tilts_deg": tilts,
        "azimuths_deg": azimuths,
        "solar_fractions": months.solar_fraction.tolist(),
        "tilt_earns_credit": [terms.tilt_earns_credit(tilt) for tilt in tilts],
        "azimuth_earns_credit": [terms.azimuth_earns_credit(azimuth) for azimuth in azimuths],
    }
