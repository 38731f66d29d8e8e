"""Daily hot water and its energy by UNI/TS 11300-2, as Marigo gives its Tables 30 and 31."""

from typing import NamedTuple

from calculators.methods.worksheet import Worksheet
from sunpermit.errors import InputError
from sunpermit.quantities.numbers import show_number

WATER_WH_KG_K = 1.162


class Use(NamedTuple):
    label: str
    litres_per_day: float
    per: str


USES = {
    "bed_and_breakfast": Use("Residence or bed and breakfast", 40, "bed"),
    "hotel_1_to_3_star": Use("Hotel, 1 to 3 stars", 60, "bed"),
    "hotel_4_to_5_star": Use("Hotel, 4 or 5 stars", 80, "bed"),
    "hospital": Use("Hospital", 80, "bed"),
    "day_hospital": Use("Day hospital", 15, "bed"),
    "sports_hall": Use("Sports hall", 50, "shower"),
    "school": Use("School", 0.2, "child"),
    "kindergarten": Use("Kindergarten", 8, "child"),
    "office": Use("Office", 0.2, "m²"),
}
# Up to this floor area in m², the daily use is these liters per m² plus these liters.
_HOMES = ((35, 0, 50), (50, 2.667, -43.33), (200, 1.067, 36.67), (float("inf"), 0, 250))


def estimate_demand(
    *,
    use: str,
    delivery_c: float,
    cold_water_c: float,
    days: int = 365,
    floor_area_m2: float | None = None,
    units: float | None = None,
) -> Worksheet:
    """A home or an office goes by its floor area; the other uses by their `units`."""
    if delivery_c <= cold_water_c:
        raise InputError(
            "The hot water at the tap must be warmer than the cold water.", "delivery_c"
        )
    sheet = Worksheet(section="Demand")
    sheet.notes.append("This Italian standard estimates energy. Do not use it to size a tank.")
    if use == "residential":
        if floor_area_m2 is None:
            raise InputError("Give the floor area, which sets a home's demand.", "floor_area_m2")
        per_m2, more = next((a, b) for most, a, b in _HOMES if floor_area_m2 <= most)
        litres = per_m2 * floor_area_m2 + more
        sign = "+" if more > 0 else "−"
        working = (
            f"Table 30: {per_m2:g} × {show_number(floor_area_m2, 1)} m² {sign} {abs(more):g} L"
        )
        unused = "number of units" if units else None
    else:
        _, each_l, per = USES[use]
        by_area = per == "m²" and floor_area_m2 is not None
        count = floor_area_m2 if by_area else units
        if count is None:
            name = "floor_area_m2" if per == "m²" else "units"
            raise InputError(
                f"For this type of building, the use is counted for each {per}. Enter how many "
                "there are.",
                name,
            )
        litres, working = (
            each_l * count,
            f"Table 31: {each_l:g} L for each {per} × {show_number(count, 1)}",
        )
        unused = (
            ("number of units" if by_area else "floor area") if units and floor_area_m2 else None
        )
    if unused:
        sheet.notes.append(f"The {unused} is not used for this type of building.")
    sheet.step("litres_per_day", "Daily use", litres, "L/day", working, 1)
    rise_k = delivery_c - cold_water_c
    working = f"{show_number(litres, 1)} kg × 1.162 Wh/(kg·K) × {rise_k:.4g} K × {days} days"
    sheet.step(
        "energy_kwh", "Energy", litres * WATER_WH_KG_K * rise_k * days / 1000, "kWh", working, 0
    )
    return sheet
