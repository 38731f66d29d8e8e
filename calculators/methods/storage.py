"""A tank and its heater, after Marigo, "Sizing of domestic hot water production systems"."""

from collections.abc import Mapping
from typing import Any

from calculators.methods.components import equivalent_litres
from calculators.methods.worksheet import Worksheet
from sunpermit.errors import InputError

WATER_WH_KG_K = 1.163
FIXTURE_USE_C = 40
FIXTURES = {  # liters for each use, and the number of uses in the peak
    "bathtubs": (100, 1),
    "showers": (60, 1),
    "bathroom_sinks": (10, 4),
    "bidets": (8, 2),
    "kitchen_sinks": (15, 1),
}
_SMALLEST_HOME_M2, _PREHEAT_H = 50, 2

Given = Mapping[str, Any]


def size_store(given: Given) -> Worksheet:
    """Solve the balances of the preheat and the supply period for the volume and power."""
    cold_c, delivery_c, maximum_c = given["cold_water_c"], given["delivery_c"], given["maximum_c"]
    if delivery_c <= cold_c:
        raise InputError(
            "The hot water at the tap must be warmer than the cold water.", "delivery_c"
        )
    if maximum_c < delivery_c:
        raise InputError("The tank must get at least as hot as the water at the tap.", "maximum_c")
    sheet = Worksheet(section="The peak")
    draw_l = _peak_draw(sheet, given)
    supply_h, preheat_h = _times(sheet, given)
    drawn_wh = draw_l * WATER_WH_KG_K * (delivery_c - cold_c)
    working = f"{draw_l:,.1f} kg × 1.163 Wh/(kg·K) × {delivery_c - cold_c:.4g} K"
    sheet.step("drawn_kwh", "Heat drawn", drawn_wh / 1000, "kWh", working)

    sheet.section = "Losses"
    preheat_loss_w, supply_loss_w = (
        sheet.step(
            f"{period}_loss_w",
            f"Loss during the {period}",
            given["tank_ua_w_k"] * (mean_c - given["room_c"]),
            "W",
            f"UA × (the tank's average of {mean_c:.4g} °C − the room)",
            1,
        )
        for period, mean_c in (
            ("preheat", (cold_c + maximum_c) / 2),
            ("supply", (maximum_c + delivery_c) / 2),
        )
    )

    sheet.section = "The tank"
    # Both pairs of balances reduce to this, with a mixed store ending at the delivery temperature.
    end_c = _end_temperature(sheet, given)
    usable_k = (maximum_c - cold_c) * supply_h / preheat_h + maximum_c - end_c
    volume_l = (drawn_wh + (supply_loss_w - preheat_loss_w) * supply_h) / (WATER_WH_KG_K * usable_k)
    power_w = volume_l * WATER_WH_KG_K * (maximum_c - cold_c) / preheat_h + preheat_loss_w
    if power_w <= 0:
        raise InputError("A room this warm would heat the tank by itself.", "room_c")
    working = f"(heat drawn + added loss in the supply) ÷ (1.163 Wh/(kg·K) × {usable_k:.4g} K)"
    sheet.step("volume_l", "Volume", volume_l, "L", working, 1)
    working = f"Heating it by {maximum_c - cold_c:.4g} K in {preheat_h:g} h, plus the loss"
    sheet.step("power_w", "Heater power", power_w, "W", working, 0)
    return sheet


def _peak_draw(sheet: Worksheet, given: Given) -> float:
    fixtures = [given[n] * litres * uses for n, (litres, uses) in FIXTURES.items() if given.get(n)]
    if "peak_draw_l" in given:
        if fixtures:
            raise InputError("Give the peak draw or the fixtures, not both.", "peak_draw_l")
        return float(
            sheet.step("peak_draw_l", "Peak draw", given["peak_draw_l"], "L", "As given", 1)
        )
    if fixtures:
        litres, working = sum(fixtures), f"{' + '.join(map(str, fixtures))} L"
    elif "floor_area_m2" in given:
        litres, working = (
            2.4 * given["floor_area_m2"] + 118,
            f"2.4 × {given['floor_area_m2']:.4g} m² + 118 L",
        )
    else:
        raise InputError("Give the peak draw, the fixtures, or the floor area.", "peak_draw_l")
    draw_l = equivalent_litres(litres, FIXTURE_USE_C, given["delivery_c"], given["cold_water_c"])
    return sheet.step("peak_draw_l", "Peak draw", draw_l, "L", f"{working} at 40 °C", 1)


def _times(sheet: Worksheet, given: Given) -> tuple[float, float]:
    by_area: dict[str, float] = {}
    if area_m2 := given.get("floor_area_m2"):
        by_area = {
            "supply_h": 1 if area_m2 <= 90 else 1.5 if area_m2 <= 120 else 2,
            "preheat_h": _PREHEAT_H,
        }
        if area_m2 < _SMALLEST_HOME_M2:
            sheet.warnings.append(
                "The rules for floor area begin at 50 m² (538 ft²), so they were extended to "
                "this smaller home."
            )
    hours = []
    for name, label in (("supply_h", "Supply time"), ("preheat_h", "Preheat time")):
        if name not in given and not by_area:
            raise InputError(
                "Give this time, or give the floor area so that it can be estimated.", name
            )
        working = "As given" if name in given else "By floor area"
        hours.append(sheet.step(name, label, given.get(name) or by_area[name], "h", working))
    return hours[0], hours[1]


def _end_temperature(sheet: Worksheet, given: Given) -> float:
    end_c = float(given.get("minimum_c", given["delivery_c"]))
    if given["kind"] == "mixed":
        if end_c != given["delivery_c"]:
            sheet.warnings.append(
                "A mixed tank cools only to the temperature at the tap, so the minimum that you "
                "gave was not used."
            )
        return float(given["delivery_c"])
    if not given["cold_water_c"] < end_c <= given["maximum_c"]:
        raise InputError(
            "This must be between the cold water's temperature and the tank's maximum.", "minimum_c"
        )
    if end_c < given["delivery_c"]:
        sheet.warnings.append(
            "The tank's minimum temperature is colder than the water that it must deliver."
        )
    return end_c
