"""The Florida Energy Factor (FEF): the 36 runs of FSEC-RR-30-93, section 2."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, fields
from decimal import ROUND_HALF_UP, Decimal
from functools import cache
from typing import Any

import numpy as np

from calculators.methods import integral_storage
from calculators.methods.f_chart import Load, Months, System, f_chart
from calculators.methods.irradiation import PlaneIrradiation, on_plane
from calculators.methods.weather import rating_cities
from sunpermit.quantities.angles import SOUTH_DEG
from sunpermit.quantities.units import convert

METHOD_VERSION = "1"
"""Stored with each rating. Raise it with any change that can move a factor."""

TILTS_DEG = (15, 30, 40)
FROM_SOUTH_DEG = (0, 15, 30, 45)
LOAD = Load(convert(64.3, "gal", "L"), convert(72.0, "°F", "°C"), convert(122.0, "°F", "°C"))
LOAD_KWH = float(LOAD.draw_kwh_day) * 365
PUMP_HOURS, CONTROL_HOURS, CONTROL_W = 2000, 8760, 5
ALLOWANCE = 1.1
HIGHEST_FEF = 40.0
CITIES_OF = {"north": slice(0, 1), "central_south": slice(1, 3)}

# A run that needs no electricity has no finite factor. This cap is too high to move any FEF.
_HIGHEST_RUN = 999.0
_SYSTEMS_AT_ONCE = 32  # keeps the working arrays in the processor's cache


@dataclass(frozen=True, slots=True)
class RatedSystem:
    heater: System | integral_storage.Unit
    ancillary_kwh: float = 0.0


@dataclass(frozen=True, slots=True)
class RegionalFactor:
    mean: float
    least: float

    @property
    def unrounded(self) -> float:
        return min(self.mean, ALLOWANCE * self.least)

    @property
    def fef(self) -> float:
        tenths = Decimal(f"{self.unrounded:.9f}").quantize(Decimal("0.1"), ROUND_HALF_UP)
        return min(float(tenths), HIGHEST_FEF)

    @property
    def bound(self) -> str:
        """What set the FEF: "mean", "least" (the minimum run) or "ceiling"."""
        if self.unrounded > HIGHEST_FEF:
            return "ceiling"
        return "mean" if self.mean <= ALLOWANCE * self.least else "least"


@dataclass(frozen=True, slots=True)
class Rating:
    factors: np.ndarray
    """By city, tilt and angle from south."""
    solar_fractions: np.ndarray
    regions: dict[str, RegionalFactor]
    limits_met: list[str]

    @property
    def reference_solar_fraction(self) -> float:
        """At Orlando, 30°, due south, where alternates are compared."""
        return float(self.solar_fractions[1, TILTS_DEG.index(30), 0])


def ancillary_kwh(ac_pump_w: float, has_ac_control: bool) -> float:
    return (PUMP_HOURS * ac_pump_w + CONTROL_HOURS * CONTROL_W * has_ac_control) / 1000


def rate_systems(systems: Sequence[RatedSystem]) -> list[Rating]:
    ratings: dict[int, Rating] = {}
    for kind in (System, integral_storage.Unit):
        indexes = [i for i, system in enumerate(systems) if isinstance(system.heater, kind)]
        for start in range(0, len(indexes), _SYSTEMS_AT_ONCE):
            chunk = indexes[start : start + _SYSTEMS_AT_ONCE]
            ratings.update(zip(chunk, _rate_alike([systems[i] for i in chunk]), strict=True))
    return [ratings[index] for index in range(len(systems))]


def _rate_alike(systems: Sequence[RatedSystem]) -> Iterator[Rating]:
    months = _run(_stacked([system.heater for system in systems]))
    ancillary = np.reshape([system.ancillary_kwh for system in systems], (-1, 1, 1, 1))
    used_kwh = months.auxiliary_kwh.sum(axis=-1) + ancillary
    factors = _factors(used_kwh)
    solar_fractions = months.solar_fraction
    summaries = {
        region: (factors[:, cities].mean(axis=(1, 2, 3)), factors[:, cities].min(axis=(1, 2, 3)))
        for region, cities in CITIES_OF.items()
    }
    for i in range(len(systems)):
        regions = {
            region: RegionalFactor(float(means[i]), float(leasts[i]))
            for region, (means, leasts) in summaries.items()
        }
        yield Rating(factors[i], solar_fractions[i], regions, months.limits_met(i))


def _factors(used_kwh: np.ndarray) -> np.ndarray:
    return np.asarray(LOAD_KWH / np.maximum(used_kwh, LOAD_KWH / _HIGHEST_RUN))


def _stacked(heaters: Sequence[Any]) -> Any:
    """One heater whose figures are arrays, with the systems on a new first axis."""
    names = [field.name for field in fields(heaters[0])]
    figures = np.array(
        [[getattr(heater, name) for heater in heaters] for name in names], dtype=float
    )
    return type(heaters[0])(*figures.reshape(len(names), -1, 1, 1, 1, 1))


def _run(heater: System | integral_storage.Unit) -> Months:
    plane, air_c = _weather()
    if isinstance(heater, System):
        return f_chart(heater, LOAD, plane.weighted_kwh_m2(heater.b0), air_c)
    return integral_storage.monthly_balance(heater, LOAD, plane.total_kwh_m2, air_c)


@cache
def _weather() -> tuple[PlaneIrradiation, np.ndarray]:
    """By city, tilt, angle from south and month. East mirrors west, so only west is run."""
    cities = rating_cities().values()
    plane = on_plane(
        np.reshape([city.latitude_deg for city in cities], (-1, 1, 1, 1)),
        np.reshape([city.ghi_kwh_m2_day for city in cities], (-1, 1, 1, 12)),
        np.reshape(TILTS_DEG, (-1, 1, 1)),
        SOUTH_DEG + np.reshape(FROM_SOUTH_DEG, (-1, 1)),
    )
    return plane, np.reshape([city.air_c for city in cities], (-1, 1, 1, 12))
