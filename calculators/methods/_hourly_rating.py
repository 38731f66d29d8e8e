"""The FEF that the hourly simulation would give an ICS. It is information, and never the rating."""

import itertools
from functools import cache

import numpy as np

from calculators.methods._hourly import Heater, Load, Simulator
from calculators.methods._hourly_weather import generated_weather
from calculators.methods._rated_heater import integral_heater
from calculators.methods.alternates import WorstCase
from calculators.methods.energy_factor import (
    CITIES_OF,
    FROM_SOUTH_DEG,
    LOAD,
    LOAD_KWH,
    TILTS_DEG,
    Rating,
    RegionalFactor,
    _factors,
)
from calculators.methods.rating_sheet import _REGION_NAMES
from calculators.methods.weather import rating_cities
from calculators.methods.worksheet import Column, Worksheet
from sunpermit.credit import CreditTerms
from sunpermit.quantities.angles import SOUTH_DEG

_COLUMNS = (
    *(Column("Region"), Column("Band")),
    *(Column("Estimated FEF", "", 1), Column("Its multiplier", "", 2)),
    *(Column("Hourly FEF", "", 1), Column("Its multiplier", "", 2)),
)
_METHOD = (
    "The hourly FEF is for information only, and is never published. It repeats the 36 runs "
    "with the rating's load, backup tank and orientations, in simulated years generated from "
    "the rating's monthly weather. It counts the unit's volume and cloudy spells. To be "
    "conservative, it leaves out sun that strikes more than 60° from straight on."
)


def add_hourly_result(
    sheet: Worksheet, case: WorstCase, rating: Rating, terms: CreditTerms
) -> None:
    """Add the hourly FEF to the rating of an ICS whose volume is known."""
    factors = _hourly_factors(integral_heater(case), case.system.ancillary_kwh)
    sheet.section = "The hourly simulation, for information"
    sheet.step("hourly_storage_gal", "Water in the unit", case.tank_gal, "gal", decimals=1)
    rows, changes = [], []
    for region, name in _REGION_NAMES.items():
        runs, estimate = factors[CITIES_OF[region]], rating.regions[region].fef
        fef = RegionalFactor(float(runs.mean()), float(runs.min())).fef
        working = f"From a mean of {runs.mean():.3f} and a minimum of {runs.min():.3f}"
        sheet.step(f"hourly_fef_{region}", f"{name} FEF, hourly", fef, "", working, 1)
        before, after = terms.multiplier(estimate), terms.multiplier(fef)
        sheet.values[f"hourly_multiplier_{region}"] = after
        rows.append([name, "Same" if before == after else "Changes", estimate, before, fef, after])
        if before != after:
            changes.append(
                f"In {name} Florida, the hourly simulation would change the band: its FEF of "
                f"{fef:.1f} earns {_earned(after)}, where the estimate of {estimate:.1f} earns "
                f"{_earned(before)}. The rating stays as estimated."
            )
    sheet.values["hourly_changes_band"] = bool(changes)
    sheet.table("The estimate beside the hourly simulation", _COLUMNS, rows)
    sheet.tables.insert(0, sheet.tables.pop())  # ahead of the 36 factors
    sheet.warnings += changes
    sheet.notes.append(_METHOD)


def _earned(multiplier: float | None) -> str:
    return "no credit" if multiplier is None else f"a multiplier of {multiplier:.2f}"


def _hourly_factors(heater: Heater, ancillary_kwh: float) -> np.ndarray:
    """The energy factors by city, tilt and angle from south."""
    runs = itertools.product(_simulators(), TILTS_DEG, FROM_SOUTH_DEG)
    fractions = [
        city.simulate(heater, tilt, SOUTH_DEG + angle).solar_fraction for city, tilt, angle in runs
    ]
    no_solar_kwh = LOAD_KWH + float(LOAD.tank_loss_kwh_day(heater.auxiliary_ua_w_k)) * 365
    used_kwh = (1 - np.array(fractions)) * no_solar_kwh + ancillary_kwh
    return _factors(used_kwh).reshape(-1, len(TILTS_DEG), len(FROM_SOUTH_DEG))


@cache
def _simulators() -> tuple[Simulator, ...]:
    load = Load(float(LOAD.litres_per_day), hot_c=float(LOAD.hot_c), cold_c=float(LOAD.cold_c))
    return tuple(Simulator(generated_weather(city), load) for city in rating_cities().values())
