"""Integral collector storage (ICS), as the monthly balance of one mixed tank.

FSEC-RR-30-93 used the correlation of Zollner, Klein and Beckman (1985), which was not available.
This balance has no volume term and ignores cloudy spells, so it may overrate.
"""

import statistics
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from calculators.methods.f_chart import WATER_KWH_L_K, Figure, Load, Months
from calculators.methods.weather import DAYS_IN_MONTH
from sunpermit.errors import InputError

AUXILIARY_UA_W_K = 0.4
ESTIMATE = (
    "This is an estimate that may overrate the system. The paper's correlation for integral "
    "collector storage was not available, and the balance used in its place ignores volume and "
    "cloudy spells."
)
_KWH_DAY_PER_W = 24 / 1000


@dataclass(frozen=True, slots=True)
class TestDay:
    qnet_kwh: float
    """The heat that the unit delivered."""
    irradiation_kwh_m2: float
    draw_l: float
    cold_c: float
    air_c: float


@dataclass(frozen=True, slots=True)
class Unit:
    absorbing_area_m2: Figure
    """Aτα."""
    loss_w_k: Figure


def unit_from_test(test: TestDay, loss_w_k: float, gross_area_m2: float) -> Unit:
    """Solve the balance of the test day for Aτα."""
    tank_c = test.cold_c + test.qnet_kwh / (WATER_KWH_L_K * test.draw_l)
    absorbed_kwh = test.qnet_kwh + loss_w_k * _KWH_DAY_PER_W * (tank_c - test.air_c)
    share = absorbed_kwh / (test.irradiation_kwh_m2 * gross_area_m2)
    if not 0 < share <= 1:
        raise InputError(
            f"By these figures the unit absorbed {share:.0%} of the sun that fell on it. "
            "Check QNET, the heat loss and the test day, and their units.",
            "qnet_btu_day",
        )
    return Unit(share * gross_area_m2, loss_w_k)


def delivered_c(
    unit: Unit, irradiation_kwh_m2_day: Figure, draw_l_day: Figure, cold_c: Figure, air_c: ArrayLike
) -> np.ndarray:
    draw_kwh_k, loss_kwh_k = WATER_KWH_L_K * draw_l_day, unit.loss_w_k * _KWH_DAY_PER_W
    absorbed_kwh = unit.absorbing_area_m2 * irradiation_kwh_m2_day
    gains_kwh = absorbed_kwh + draw_kwh_k * cold_c + loss_kwh_k * np.asarray(air_c)
    return np.asarray(gains_kwh / (draw_kwh_k + loss_kwh_k))


def monthly_balance(
    unit: Unit, load: Load, irradiation_kwh_m2_day: np.ndarray, air_c: ArrayLike
) -> Months:
    """The irradiation carries no incidence modifier. The backup tank's loss is all auxiliary."""
    tank_c = delivered_c(unit, irradiation_kwh_m2_day, load.litres_per_day, load.cold_c, air_c)
    fraction = np.clip((tank_c - load.cold_c) / (load.hot_c - load.cold_c), 0, 1)
    demand_kwh = (load.draw_kwh_day + load.tank_loss_kwh_day(AUXILIARY_UA_W_K)) * DAYS_IN_MONTH
    solar_kwh = fraction * load.draw_kwh_day * DAYS_IN_MONTH
    return Months(np.broadcast_to(demand_kwh, solar_kwh.shape), solar_kwh, {})


def loss_by_regression(area_m2: float, tested: Sequence[tuple[float, float]]) -> float:
    """A thermosiphon's loss in W/K, from a line through the tested ones' (gross area, loss)."""
    if len({area for area, _ in tested}) < 2:
        raise InputError(
            "The heat loss of a thermosiphon with only an outdoor test comes from the tested ones. "
            "Enter at least two of different areas first."
        )
    slope, intercept = statistics.linear_regression(*zip(*tested, strict=True))
    loss_w_k = float(slope * area_m2 + intercept)
    if loss_w_k <= 0:
        raise InputError("The tested thermosiphons give no positive heat loss at this gross area.")
    return loss_w_k
