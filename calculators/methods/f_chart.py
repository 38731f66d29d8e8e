"""The f-Chart correlation for water heating (Klein, Beckman and Duffie, 1976).

Every figure may be an array, so one call covers many systems, orientations and months.
"""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from calculators.methods.weather import DAYS_IN_MONTH
from sunpermit.quantities.units import (
    KELVIN_PER_FAHRENHEIT,
    LITRES_PER_GALLON,
    M2_PER_FT2,
    WH_PER_BTU,
    convert,
)

Figure = float | np.ndarray

WATER_BTU_GAL_F = 8.34
WATER_KWH_L_K = WATER_BTU_GAL_F * WH_PER_BTU / 1000 / LITRES_PER_GALLON / KELVIN_PER_FAHRENHEIT
TANK_ROOM_C = convert(75.0, "°F", "°C")
HIGHEST_FRUL_W_M2K = 10
LEAST_STORAGE_GAL_FT2 = 0.925

_LEAST_STORAGE_L_M2 = LEAST_STORAGE_GAL_FT2 * LITRES_PER_GALLON / M2_PER_FT2
_STANDARD_STORAGE_L_M2, _MOST_STORAGE_L_M2 = 75, 300
_FLOW_W_M2K = 53.7 / 3600 * 4186  # 53.7 kg/(h m²) of water
# Past this the polynomial turns upward, and would reward a worse collector.
_HIGHEST_X, _HIGHEST_Y = 18, 3

LIMITS = {
    "storage_raised": "The storage was raised to f-Chart's minimum of 0.925 gal/ft² of collector.",
    "x_held": (
        "Extrapolated: the loss ratio X is above f-Chart's maximum of 18 in some months, so 18 "
        "was used."
    ),
    "y_high": "Extrapolated: the gain ratio Y is above f-Chart's maximum of 3 in some months.",
    "storage_high": (
        "Extrapolated: the storage is above f-Chart's maximum of 300 L/m² (7.4 gal/ft²)."
    ),
}
CAUTIOUS = (
    "f-Chart is conservative in Florida. An hourly model such as NREL's SAM usually gives a "
    "solar fraction that is several points higher."
)


@dataclass(frozen=True, slots=True)
class Load:
    litres_per_day: Figure
    cold_c: Figure
    hot_c: Figure

    @property
    def draw_kwh_day(self) -> Figure:
        return WATER_KWH_L_K * self.litres_per_day * (self.hot_c - self.cold_c)

    def tank_loss_kwh_day(self, ua_w_k: Figure) -> Figure:
        return ua_w_k * np.maximum(0, self.hot_c - TANK_ROOM_C) * 24 / 1000


@dataclass(frozen=True, slots=True)
class System:
    area_m2: Figure
    frta: Figure
    frul_w_m2k: Figure
    b0: Figure
    storage_l: Figure
    auxiliary_ua_w_k: Figure = 0.0
    exchanger_effectiveness: Figure = 1.0
    """1 for a direct system."""


@dataclass(frozen=True, slots=True)
class Months:
    demand_kwh: np.ndarray
    """The draw and the auxiliary tank's loss."""
    solar_kwh: np.ndarray
    limits: dict[str, np.ndarray]
    """Where each of LIMITS applies."""

    @property
    def auxiliary_kwh(self) -> np.ndarray:
        return np.asarray(self.demand_kwh - self.solar_kwh)

    @property
    def solar_fraction(self) -> np.ndarray:
        """The solar fraction of the whole year."""
        return np.asarray(self.solar_kwh.sum(axis=-1) / self.demand_kwh.sum(axis=-1))

    def limits_met(self, index: int | tuple[()] = ()) -> list[str]:
        return [LIMITS[name] for name, applies in self.limits.items() if applies[index].any()]


def f_chart(
    system: System,
    load: Load,
    weighted_kwh_m2_day: np.ndarray,
    air_c: ArrayLike,
    days: ArrayLike = DAYS_IN_MONTH,
) -> Months:
    """`weighted_kwh_m2_day` is the irradiation on the collector, after its incidence modifier."""
    demand_kwh_day = load.draw_kwh_day + load.tank_loss_kwh_day(system.auxiliary_ua_w_k)
    exchanger_loss = system.frul_w_m2k / _FLOW_W_M2K * (1 / system.exchanger_effectiveness - 1)
    area_per_demand = system.area_m2 / (1 + exchanger_loss) / demand_kwh_day
    storage_l_m2 = system.storage_l / system.area_m2
    storage_factor = (
        np.maximum(storage_l_m2, _LEAST_STORAGE_L_M2) / _STANDARD_STORAGE_L_M2
    ) ** -0.25

    reference_k = 11.6 + 1.18 * load.hot_c + 3.86 * load.cold_c - 2.32 * np.asarray(air_c)
    unheld_x = area_per_demand * system.frul_w_m2k * storage_factor * 24 / 1000 * reference_k
    x = np.clip(unheld_x, 0, _HIGHEST_X)
    y = area_per_demand * system.frta * weighted_kwh_m2_day
    fraction = np.clip(y * (1.029 + y * (0.0215 * y - 0.245)) + x * (0.0018 * x - 0.065), 0, 1)

    demand_kwh = np.broadcast_to(demand_kwh_day * np.asarray(days), fraction.shape)
    limits = {
        "storage_raised": storage_l_m2 < _LEAST_STORAGE_L_M2,
        "x_held": unheld_x > _HIGHEST_X,
        "y_high": y > _HIGHEST_Y,
        "storage_high": storage_l_m2 > _MOST_STORAGE_L_M2,
    }
    shaped = {name: np.broadcast_to(applies, fraction.shape) for name, applies in limits.items()}
    return Months(demand_kwh, fraction * demand_kwh, shaped)
