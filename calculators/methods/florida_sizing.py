"""Simplified Sizing Procedure for Solar Domestic Hot Water Systems (FSEC-GP-10-83), in US units."""

import bisect
import math

from calculators.methods.f_chart import WATER_BTU_GAL_F
from calculators.methods.worksheet import FRACTION, Worksheet
from sunpermit.errors import InputError
from sunpermit.quantities.angles import degrees_west_of_south
from sunpermit.quantities.numbers import show_number
from sunpermit.wording import counted

HOT_WATER_F = 122
COLD_WATER_F = {"north": 68, "central": 72, "south": 76}
SYSTEM_FACTORS = {"direct": 1.20, "indirect": 1.30, "srcc": 1.00}
TILT_FROM_DEG = (0, 3, 7, 12, 16, 20, 25, 30, 37, 43)
TILT_FACTORS = {
    "north": (1.25, 1.15, 1.09, 1.05, 1.02, 1.00, 1.00, 1.01, 1.04, 1.08),
    "central": (1.22, 1.14, 1.08, 1.04, 1.01, 1.00, 1.00, 1.01, 1.05, 1.10),
    "south": (1.19, 1.12, 1.06, 1.03, 1.01, 1.00, 1.00, 1.02, 1.06, 1.12),
}
_STEEPEST_DEG = 50
_TANK_BY_USE_GAL = {20: 20, 30: 30, 40: 40, 55: 52, 85: 80, 100: 100, 110: 120}
_DESIGN_FRACTION, _LEAST_FRACTION, _MOST_FRACTION = 0.70, 0.65, 0.75


def size_system(
    *,
    region: str,
    system_type: str,
    tilt_deg: float,
    azimuth_deg: float,
    collector_rating_btu_day: float,
    collector_area_ft2: float,
    people: int | None = None,
    bedrooms: int | None = None,
    gallons_per_day: float | None = None,
    tank_r_value: float | None = None,
    separate_backup_tank: bool = True,
) -> Worksheet:
    """The seven steps, and what to install. The rating and the area are one collector's."""
    sheet = Worksheet(section="1. Hot water use and tank")
    gallons = _daily_use(sheet, people, bedrooms, gallons_per_day)
    sheet.step("tank_gal", "Minimum tank", least_tank_gal(gallons), "gal", "Table 1", 0)

    sheet.section = "2. Cold water"
    cold_f = sheet.step(
        "cold_water_f", "Cold water", COLD_WATER_F[region], "°F", f"{region.title()} Florida", 1
    )

    sheet.section = "3. Energy needed"
    standby = _standby(sheet, tank_r_value, system_type == "srcc" and not separate_backup_tank)
    need = WATER_BTU_GAL_F * gallons * (HOT_WATER_F - cold_f) * standby
    working = f"8.34 × {gallons:g} gal × (122 − {cold_f}) °F × {standby:.4g}"
    sheet.step("need_btu_day", "Energy needed", need, "Btu/day", working, 0)

    sheet.section = "4. Penalty"
    factors = (
        sheet.step("system_factor", "System factor", SYSTEM_FACTORS[system_type], "", "Table 3"),
        sheet.step("tilt_factor", "Tilt factor", tilt_factor(region, tilt_deg), "", "Table 4"),
        sheet.step(
            "orientation_factor",
            "Orientation factor",
            orientation_factor(azimuth_deg),
            "",
            "Table 5",
        ),
    )
    working = " × ".join(f"{factor:.2f}" for factor in factors)
    penalty = sheet.step("penalty", "Penalty", math.prod(factors), "", working, 3)

    sheet.section = "5. Rating required"
    required = need * _DESIGN_FRACTION * penalty
    working = f"{need:,.0f} Btu/day × 0.70 × {penalty:.4g}"
    sheet.step("required_rating_btu_day", "Rating required", required, "Btu/day", working, 0)

    sheet.section = "6. Collectors needed"
    working = f"{required:,.0f} ÷ {collector_rating_btu_day:,.0f} Btu/day"
    number = sheet.step(
        "number", "Before rounding", required / collector_rating_btu_day, "", working
    )
    rounded = _round_count(sheet, number, collector_area_ft2)
    _recommend(sheet, rounded, number, collector_rating_btu_day, collector_area_ft2)
    return sheet


def least_tank_gal(gallons_per_day: float) -> float:
    tabled = (tank for use, tank in _TANK_BY_USE_GAL.items() if gallons_per_day <= use)
    return next(tabled, max(*_TANK_BY_USE_GAL.values(), math.ceil(gallons_per_day)))


def tilt_factor(region: str, tilt_deg: float) -> float:
    if tilt_deg > _STEEPEST_DEG:
        raise InputError(f"The procedure covers tilts from 0° to {_STEEPEST_DEG}°.", "tilt")
    return TILT_FACTORS[region][bisect.bisect_right(TILT_FROM_DEG, tilt_deg) - 1]


def orientation_factor(azimuth_deg: float) -> float:
    """The nearest of the table's five points. A tie goes to the larger factor."""
    from_south_deg = abs(degrees_west_of_south(azimuth_deg))
    if from_south_deg > 112.5:
        raise InputError(
            "The procedure covers directions from east through south to west, 67.5° to 292.5°.",
            "azimuth",
        )
    return (1.00, 1.15, 1.40)[bisect.bisect_right((22.5, 67.5), from_south_deg)]


def _daily_use(
    sheet: Worksheet, people: int | None, bedrooms: int | None, given: float | None
) -> float:
    uses: dict[str, float] = {}
    if people:
        uses[counted(people, "person", "people")] = min(20 * people, 10 + 15 * people)
    if bedrooms:
        uses[counted(bedrooms, "bedroom")] = 10 + 20 * bedrooms
    if bool(uses) == bool(given):
        raise InputError(
            "Give the number of people or bedrooms, or else the daily use, but not both.", "people"
        )
    household = max(uses, key=uses.__getitem__, default="")
    working = (
        f"Table 1, for {household}{', the larger demand' * (len(uses) > 1)}" if uses else "As given"
    )
    return sheet.step(
        "gallons_per_day", "Hot water use", given or uses[household], "gal/day", working, 1
    )


def _standby(sheet: Worksheet, r_value: float | None, is_in_rating: bool) -> float:
    if is_in_rating:
        return sheet.step("standby", "Standby loss factor", 1.0, "", "The SRCC rating includes it")
    if r_value is None:
        raise InputError("Give the R-value of the tank's insulation, such as 16.", "tank_r_value")
    per_r = (1.20 - 1.12) / (16 - 9)
    factor = 1.20 + per_r * max(0, 8 - r_value) - per_r * min(max(0, r_value - 9), 16 - 9)
    if not 8 <= r_value <= 17:
        treatment = (
            "The table was extrapolated" if r_value < 8 else "The table's last factor was used"
        )
        sheet.warnings.append(f"Table 2 covers R-8 to R-17. {treatment} for R-{r_value:g}.")
    return sheet.step("standby", "Standby loss factor", factor, "", f"Table 2, at R-{r_value:g}", 3)


def _round_count(sheet: Worksheet, number: float, area_ft2: float) -> int:
    sheet.section = "7. The rounded count, and whether it is enough"
    count = max(1, math.floor(number + 0.5))
    working = "The nearest whole number, and at least one"
    sheet.step("collectors", "Rounded count", count, "", working, 0)
    working = f"{count} × {show_number(area_ft2)} ft²"
    sheet.step("total_area_ft2", "Area of that count", count * area_ft2, "ft²", working, 1)
    fraction = _fraction_step(
        sheet, "solar_fraction", "Solar fraction of that count", count, number
    )
    sheet.values["undersized"] = fraction < _LEAST_FRACTION
    return count


def _recommend(
    sheet: Worksheet, rounded: int, number: float, rating_btu_day: float, area_ft2: float
) -> None:
    """Below a solar fraction of 0.65 the procedure adds a collector, which always reaches 0.70."""
    sheet.section = "What to install"
    count, working = rounded, "The rounded count reaches the 65% minimum"
    if sheet.values["undersized"]:
        count, working = rounded + 1, "One more than the rounded count, which is below 65%"
        _explain_shortfall(sheet, rounded, number, rating_btu_day)
    sheet.step("recommended_collectors", "Collectors to install", count, "", working, 0)
    working = f"{count} × {show_number(area_ft2)} ft²"
    sheet.step("recommended_area_ft2", "Total area", count * area_ft2, "ft²", working, 1)
    fraction = _fraction_step(sheet, "recommended_solar_fraction", "Solar fraction", count, number)
    if fraction > _MOST_FRACTION:
        sheet.warnings.append(
            f"With {counted(count, 'collector')}, the solar fraction is beyond the procedure's "
            "range of 65% to 75%, so it is overstated. Expect a smaller share of the hot water."
        )


def _fraction_step(sheet: Worksheet, name: str, label: str, count: int, number: float) -> float:
    fraction = _DESIGN_FRACTION * count / number
    working = f"0.70 × {count} ÷ {number:.3f}{', shown as 100% at most' * (fraction > 1)}"
    return sheet.step(name, label, min(1.0, fraction), FRACTION, working, 1)


def _explain_shortfall(
    sheet: Worksheet, rounded: int, number: float, rating_btu_day: float
) -> None:
    fraction, too_few = sheet.values["solar_fraction"], counted(rounded, "collector")
    percent = round(100 * fraction, 1)
    points = round(100 * _LEAST_FRACTION - percent, 1)
    gap = f"{points:.1f} points" if points else "less than 0.1 point"
    sheet.warnings.append(
        f"Install {rounded + 1} collectors. The need of {number:.2f} rounds down to {too_few}, "
        f"which would be undersized: it would supply {percent:.1f}% of the hot water, {gap} "
        "short of the procedure's 65% minimum. The tank's size depends on hot water use, so it "
        "stays the same."
    )
    enough_btu_day = math.ceil(rating_btu_day * _LEAST_FRACTION / fraction)
    sheet.notes.append(
        f"The count is for this model of collector. It would take a model rated at least "
        f"{enough_btu_day:,} Btu/day to reach 65% with {too_few}."
    )
