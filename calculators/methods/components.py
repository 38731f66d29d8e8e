"""A system's parts, after Ayadi, "The dimensioning of systems for domestic water heating"."""

import bisect
import math
from collections.abc import Mapping

from calculators.methods.worksheet import FRACTION, Worksheet
from sunpermit.errors import InputError

WATER_WH_KG_K = 1.16
PERSON_USE_C = 45
# Liters, their temperature in °C, and the days that a count covers. Uses for which the source
# gives no temperature are taken at 45 °C, like its figures for a person.
USES = {
    "hand_washes_per_day": (3, 40, 1),
    "showers_per_day": (35, 40, 1),
    "baths_per_day": (120, 40, 1),
    "hair_washes_per_day": (9, 45, 1),
    "dishwasher_loads_per_week": (20, 50, 7),
    "laundry_loads_per_week": (30, 50, 7),
}
CLEANING_AND_COOKING_L = 3 + 2
# m² for each person, at the yearly irradiation in kWh/m² that the rule was made for.
_RULES_OF_THUMB = {
    "temperate_flat_plate": ("Temperate rule, flat plate", 1.0, 1.5, 1000),
    "temperate_tube": ("Temperate rule, evacuated tube", 0.7, 1.0, 1000),
    "tropical_flat_plate": ("Tropical rule, flat plate", 0.35, 0.6, 2000),
}
_PIPE_LENGTHS_M = (10, 20, 30, 40, 50)
_PIPES_BY_AREA_M2 = {
    5: "15/I 15/I 15/I 15/I 15/I",
    12: "18/I 18/I 18/I 18/I 18/I",
    16: "18/I 22/I 22/I 22/I 22/I",
    20: "22/I 22/I 22/I 22/I 22/I",
    25: "22/I 22/II 22/II 22/II 22/III",
    30: "22/II 22/II 22/III 22/III 22/III",
}
_PUMP_WATTS = {"I": "30 to 60 W", "II": "45 to 90 W", "III": "45 to 90 W"}
_VESSEL_HEIGHTS_M = (2.5, 5, 7.5, 10, 12.5, 15)
_VESSELS_BY_VOLUME_L_AND_AREA_M2 = {
    (18, 5.0): (12, 12, 12, 12, 18, 18),
    (20, 7.5): (12, 12, 12, 18, 25, 35),
    (23, 10.0): (12, 12, 18, 25, 35, 35),
    (24, 12.5): (12, 18, 25, 35, 35, 35),
    (25, 15.0): (18, 25, 35, 35, 35, 50),
    (29, 17.5): (25, 35, 35, 35, 50, 50),
    (35, 20.0): (25, 35, 35, 50, 50, 50),
    (37, 25.0): (35, 35, 50, 50, 50, 80),
    (40, 30.0): (35, 50, 50, 50, 80, 80),
}

Given = Mapping[str, float]


def size_components(given: Given) -> Worksheet:
    """Each part is worked out when the figures that it needs are given."""
    sheet = Worksheet()
    area_m2 = _absorber(sheet, given, _hot_water(sheet, given))
    _store_and_exchanger(sheet, area_m2)
    _circuit(sheet, given, area_m2)
    _losses(sheet, given)
    _metered(sheet, given, area_m2)
    return sheet


def equivalent_litres(litres: float, from_c: float, to_c: float, cold_c: float) -> float:
    """The volume at another temperature that holds the same heat."""
    return litres * (from_c - cold_c) / (to_c - cold_c)


def pipe_and_pump(area_m2: float, length_m: float) -> tuple[int, str] | None:
    """The pipe's diameter in mm and the pump's class, from the next larger row and column."""
    row = next((row for most, row in _PIPES_BY_AREA_M2.items() if area_m2 <= most), None)
    if row is None or length_m > _PIPE_LENGTHS_M[-1]:
        return None
    diameter_mm, pump = row.split()[bisect.bisect_left(_PIPE_LENGTHS_M, length_m)].split("/")
    return int(diameter_mm), pump


def expansion_vessel_l(area_m2: float, height_m: float, system_volume_l: float = 0) -> int | None:
    for (most_l, most_m2), sizes in _VESSELS_BY_VOLUME_L_AND_AREA_M2.items():
        if system_volume_l <= most_l and area_m2 <= most_m2 and height_m <= _VESSEL_HEIGHTS_M[-1]:
            return sizes[bisect.bisect_left(_VESSEL_HEIGHTS_M, height_m)]
    return None


def _hot_water(sheet: Worksheet, given: Given) -> float:
    sheet.section = "Hot water"
    hot_c, cold_c, other_c = given["hot_water_c"], given["cold_water_c"], given["equivalent_c"]
    for name in ("hot_water_c", "equivalent_c"):
        if given[name] <= cold_c:
            raise InputError("This must be warmer than the cold water.", name)
    litres, working = _daily_litres(given)
    sheet.step("litres_per_day", "Daily use", litres, "L/day", working, 0)
    working = (
        f"At {other_c:.4g} °C: × ({hot_c:.4g} − {cold_c:.4g}) ÷ ({other_c:.4g} − {cold_c:.4g})"
    )
    equivalent = equivalent_litres(litres, hot_c, other_c, cold_c)
    sheet.step(
        "equivalent_litres_per_day",
        "Equivalent use at the second temperature",
        equivalent,
        "L/day",
        working,
        0,
    )
    heat_kwh = litres * WATER_WH_KG_K * (hot_c - cold_c) / 1000
    working = f"{litres:.0f} kg × 1.16 Wh/(kg·K) × {hot_c - cold_c:.4g} K"
    return sheet.step("heat_kwh_day", "Heat needed", heat_kwh, "kWh/day", working)


def _daily_litres(given: Given) -> tuple[float, str]:
    persons = given.get("persons", 0)
    uses = [(given[n] * litres / days, c) for n, (litres, c, days) in USES.items() if n in given]
    if "litres_per_day" in given:
        if uses or "litres_per_person" in given:
            raise InputError(
                "Give the total daily use or the separate uses, not both.", "litres_per_day"
            )
        return given["litres_per_day"], "As given"
    is_itemised = any(name.endswith("per_day") for name in given.keys() & USES.keys())
    if is_itemised and "litres_per_person" in given:
        raise InputError(
            "Give the use per person or the separate uses, not both.", "litres_per_person"
        )
    if not persons or not (is_itemised or "litres_per_person" in given):
        name = "litres_per_person" if persons else "persons"
        raise InputError(
            "Give the number of people and the use per person, or else the total daily use.", name
        )
    uses.append((persons * given.get("litres_per_person", CLEANING_AND_COOKING_L), PERSON_USE_C))
    hot_c, cold_c = given["hot_water_c"], given["cold_water_c"]
    parts = [equivalent_litres(litres, use_c, hot_c, cold_c) for litres, use_c in reversed(uses)]
    return sum(parts), f"{' + '.join(f'{part:.1f}' for part in parts)} L at {hot_c:.4g} °C"


def _absorber(sheet: Worksheet, given: Given, heat_kwh_day: float) -> float:
    sheet.section = "Collector"
    sun, fraction = given["irradiation_kwh_m2_year"], given["solar_fraction"]
    efficiency = given["system_efficiency"]
    area_m2 = 365 * heat_kwh_day * fraction / (sun * efficiency)
    working = f"365 × {heat_kwh_day:.2f} kWh × {fraction:g} ÷ ({sun:,.0f} kWh/m² × {efficiency:g})"
    sheet.step("absorber_area_m2", "Absorber area", area_m2, "m²", working, 1)
    if fraction > 0.8:
        sheet.warnings.append(
            f"A solar fraction of {fraction:.0%} is beyond the method's range of 60% to 80%. "
            "Efficiency falls as the fraction rises, so this area will not reach it."
        )
    if efficiency > 0.6:
        sheet.warnings.append(f"An efficiency of {efficiency:.0%} is far above the usual 35%.")
    for name, (label, least, most, made_for) in (
        _RULES_OF_THUMB.items() if "persons" in given else ()
    ):
        scale = given["persons"] * made_for / sun
        working = (
            f"{least:g} to {most:g} m² a person at {made_for:,} kWh/m², scaled to this site's sun"
        )
        sheet.step(f"{name}_min_m2", f"{label}: minimum", least * scale, "m²", working, 1)
        sheet.step(f"{name}_max_m2", f"{label}: maximum", most * scale, "m²", decimals=1)
    return area_m2


def _store_and_exchanger(sheet: Worksheet, area_m2: float) -> None:
    sheet.section, litres = "Tank and heat exchanger", sheet.values["litres_per_day"]
    sheet.step("store_min_l", "Minimum tank", litres, "L", "One day's use", 0)
    sheet.step("store_max_l", "Maximum tank", 2 * litres, "L", "Two days' use", 0)
    for tube, share in (("finned", 0.35), ("plain", 0.20)):
        label, working = f"Exchanger area with {tube} tube", f"{share:.2f} × the collector area"
        sheet.step(f"{tube}_exchanger_m2", label, share * area_m2, "m²", working)


def _circuit(sheet: Worksheet, given: Given, area_m2: float) -> None:
    sheet.section = "Pipe, pump and expansion tank"
    if "pipe_length_m" in given:
        if found := pipe_and_pump(area_m2, given["pipe_length_m"]):
            sheet.step(
                "pipe_mm",
                "Pipe's outside diameter",
                found[0],
                "mm",
                f"{found[0]} mm, from the method's table",
                0,
            )
            sheet.step("pump_class", "Pump class", found[1], "", _PUMP_WATTS[found[1]])
        else:
            sheet.warnings.append("The pipe table ends at 30 m² (323 ft²) and 50 m (164 ft).")
    if "system_volume_l" in given and "system_height_m" not in given:
        raise InputError(
            "Give the height too, so that the expansion tank can be sized.", "system_height_m"
        )
    if "system_height_m" in given:
        volume_l = given.get("system_volume_l", 0)
        if vessel_l := expansion_vessel_l(area_m2, given["system_height_m"], volume_l):
            sheet.step(
                "expansion_vessel_l", "Expansion tank", vessel_l, "L", "From the method's table", 1
            )
        else:
            sheet.warnings.append(
                "The expansion tank table ends at 30 m² (323 ft²), 15 m (49 ft) of height and "
                "40 L (10.6 gal) of fluid."
            )


def _losses(sheet: Worksheet, given: Given) -> None:
    sheet.section = "Heat losses"
    if "insulation_diameter_mm" in given:
        if "pipe_length_m" not in given:
            raise InputError(
                "Give the length too, so that the pipe's heat loss can be found.", "pipe_length_m"
            )
        pipe_mm = given.get("pipe_diameter_mm") or sheet.values.get("pipe_mm")
        if not pipe_mm:
            raise InputError(
                "This system is beyond the pipe table, so give the pipe's diameter.",
                "pipe_diameter_mm",
            )
        outer_mm, rise_k = given["insulation_diameter_mm"], given["pipe_above_air_k"]
        if outer_mm < pipe_mm + 2:
            raise InputError(
                f"This must be wider than the pipe, {pipe_mm:.4g} mm ({pipe_mm / 25.4:.2f} in).",
                "insulation_diameter_mm",
            )
        conductivity = given["insulation_w_mk"]
        loss_w_m = 2 * math.pi * conductivity * rise_k / math.log(outer_mm / pipe_mm)
        working = (
            f"2π × {conductivity:.3g} W/(m·K) × {rise_k:.4g} K ÷ ln({outer_mm:.4g} ÷ {pipe_mm:.4g})"
        )
        sheet.step("pipe_loss_w_m", "Pipe's loss by length", loss_w_m, "W/m", working)
        length_m, hours = given["pipe_length_m"], given["operating_hours"]
        working = f"× {length_m:.4g} m × {hours:,.0f} h"
        sheet.step(
            "pipe_loss_kwh",
            "Pipe's yearly loss",
            loss_w_m * length_m * hours / 1000,
            "kWh",
            working,
            1,
        )
    if "store_ua_w_k" in given:
        ua_w_k, rise_k = given["store_ua_w_k"], given["store_above_room_k"]
        loss_w = sheet.step(
            "store_loss_w",
            "Tank's loss",
            ua_w_k * rise_k,
            "W",
            f"{ua_w_k:.3g} W/K × {rise_k:.4g} K",
            0,
        )
        sheet.step("store_loss_kwh", "Tank's yearly loss", loss_w * 8.76, "kWh", "× 8,760 h", 0)


def _metered(sheet: Worksheet, given: Given, sized_area_m2: float) -> None:
    sheet.section = "From a year's metered heat"
    if "metered_solar_kwh" not in given:
        if given.keys() & {"metered_auxiliary_kwh", "installed_area_m2"}:
            raise InputError("Give the metered solar heat too.", "metered_solar_kwh")
        return
    solar_kwh, area_m2 = given["metered_solar_kwh"], given.get("installed_area_m2", sized_area_m2)
    efficiency = solar_kwh / (given["irradiation_kwh_m2_year"] * area_m2)
    if efficiency > 1:
        raise InputError("That is more heat than falls on the absorber.", "metered_solar_kwh")
    working = f"Solar heat ÷ the sun on {area_m2:.3g} m²"
    sheet.step("metered_efficiency", "System efficiency", efficiency, FRACTION, working, 0)
    if "metered_auxiliary_kwh" in given:
        fraction = solar_kwh / (solar_kwh + given["metered_auxiliary_kwh"])
        sheet.step(
            "metered_solar_fraction",
            "Solar fraction",
            fraction,
            FRACTION,
            "Solar ÷ (solar + auxiliary)",
            0,
        )
