"""A rating written out: the case that was rated, all 36 factors, and what set each FEF."""

from calculators.methods import energy_factor
from calculators.methods.alternates import WorstCase
from calculators.methods.energy_factor import CITIES_OF, FROM_SOUTH_DEG, TILTS_DEG, Rating
from calculators.methods.f_chart import CAUTIOUS, System
from calculators.methods.weather import rating_cities
from calculators.methods.worksheet import Column, Worksheet
from sunpermit.credit import CreditTerms
from sunpermit.pages.charts import Chart, Series

_REGION_NAMES = {"north": "North", "central_south": "Central/South"}
_BOUNDS = {
    "mean": "Set by the mean, because it is no more than 1.1 × the minimum",
    "least": "Set by 1.1 × the minimum, because that is below the mean",
    "ceiling": "Limited to 40, the maximum in FSEC's paper",
}
_PROPOSAL = (
    "The weather in FSEC's paper was not available, so typical years from nearby stations stand "
    "in for it. A computed FEF is a proposal, and never replaces a published one by itself."
)


def rating_sheet(case: WorstCase, rating: Rating, terms: CreditTerms) -> Worksheet:
    sheet = Worksheet(warnings=[*case.warnings, *rating.limits_met], notes=[*case.notes, _PROPOSAL])
    sheet.values |= {
        "is_estimate": case.is_estimate,
        "method_version": energy_factor.METHOD_VERSION,
        "factors": rating.factors.tolist(),
    }
    _write_case(sheet, case)
    for region, name in _REGION_NAMES.items():
        factor, runs = rating.regions[region], rating.factors[CITIES_OF[region]].size
        sheet.section, sheet.values[f"bound_{region}"] = f"{name} Florida", factor.bound
        sheet.step(f"mean_{region}", "Mean factor", factor.mean, "", f"Of {runs} runs", 3)
        sheet.step(f"least_{region}", "Minimum factor", factor.least, decimals=3)
        sheet.step(
            f"unrounded_{region}", "Before rounding", factor.unrounded, "", _BOUNDS[factor.bound], 3
        )
        sheet.step(
            f"fef_{region}", f"{name} FEF", factor.fef, "", "Rounded half up to one decimal", 1
        )
        earned = terms.multiplier(factor.fef)
        working = f"Edition {terms.edition}" if earned else "Too low to earn a credit"
        if not terms.bands:
            working = f"Edition {terms.edition} has no multipliers, and uses the FEF itself"
        sheet.step(f"multiplier_{region}", f"{name} multiplier", earned, "", working)
    _write_runs(sheet, rating)
    if case.choices:
        columns = [Column("Role"), Column("Rated with"), Column("Why")]
        sheet.table("The worst alternates", columns, case.choices)
    return sheet


def _write_case(sheet: Worksheet, case: WorstCase) -> None:
    heater = case.system.heater
    sheet.section = "The case that is rated"
    sheet.step(
        "load_kwh", "Yearly load", energy_factor.LOAD_KWH, "kWh", "64.3 gal/day, 72 to 122 °F", 0
    )
    if isinstance(heater, System):
        sheet.notes.append(CAUTIOUS)
        sheet.step("area_m2", "Collector area", float(heater.area_m2), "m²")
        sheet.step("frta", "FRτα", float(heater.frta), decimals=3)
        sheet.step("frul_w_m2k", "FRUL", float(heater.frul_w_m2k), "W/m²·K", decimals=3)
        sheet.step("b0", "b₀", float(heater.b0), decimals=3)
        sheet.step("storage_l", "Solar storage", float(heater.storage_l), "L", decimals=1)
        sheet.step("auxiliary_ua_w_k", "Auxiliary heat loss", float(heater.auxiliary_ua_w_k), "W/K")
        if (effectiveness := float(heater.exchanger_effectiveness)) < 1:
            sheet.step("exchanger_effectiveness", "Exchanger effectiveness", effectiveness)
    else:
        working = "From the balance of its test day"
        sheet.step("absorbing_area_m2", "Aτα", float(heater.absorbing_area_m2), "m²", working)
        sheet.step("loss_w_k", "Heat loss", float(heater.loss_w_k), "W/K")
    working = "2,000 h × an AC pump's watts, plus 8,760 h × 5 W with an AC control"
    sheet.step("ancillary_kwh", "Pump and control", case.system.ancillary_kwh, "kWh", working, 1)


def _write_runs(sheet: Worksheet, rating: Rating) -> None:
    cities = [city.name for city in rating_cities().values()]
    sheet.table(
        "The 36 energy factors, by angle from south",
        [Column("City and tilt"), *(Column(f"{angle}°", "", 2) for angle in FROM_SOUTH_DEG)],
        [
            [f"{city}, {tilt}°", *by_angle]
            for city, by_tilt in zip(cities, rating.factors.tolist(), strict=True)
            for tilt, by_angle in zip(TILTS_DEG, by_tilt, strict=True)
        ],
    )
    series = [Series("Within 10% of the mean", "band", [(0, 90), (0, 110)])]
    for region, span in CITIES_OF.items():
        for city, factors in zip(cities[span], rating.factors[span], strict=True):
            shares = (100 * factors / rating.regions[region].mean).ravel().tolist()
            nudge = (len(series) - 2) * 0.18  # keeps the cities' points apart
            series.append(Series(city, "points", [(x + nudge, y) for x, y in enumerate(shares)]))
    sheet.chart(
        Chart(
            "The 36 runs against the ±10% band",
            "Each factor is shown as a share of its region's mean.",
            "Tilt / angle from south, in degrees",
            "% of the regional mean",
            series,
            [f"{tilt}/{angle}" for tilt in TILTS_DEG for angle in FROM_SOUTH_DEG],
            y_from_zero=False,
        )
    )
