"""A heater to simulate for a listing that has no component tests.

It is a plain one-tank system with the listed tank, and just enough collector for the prescribed
rating to give the listed FEF. It has no pump, as the FEF already counts the real one.
"""

from functools import lru_cache

import numpy as np

from calculators.methods._hourly import Heater
from calculators.methods.energy_factor import RatedSystem, rate_systems
from calculators.methods.f_chart import System
from sunpermit.quantities.units import convert

# Assumptions: a glazed flat plate, and a tank whose loss follows its surface.
_FRTA, _FRUL_W_M2K, _B0 = 0.70, 5.0, 0.1
_UA_OF_80_GAL_W_K = 2.1
_AREAS_M2 = np.geomspace(0.1, 30, 48)


def equivalent_heater(fef: float, fef_region: str, tank_gal: float) -> Heater:
    # The backup's energy, 1/FEF, is nearly linear in the area where the FEF itself is not.
    area_m2 = np.interp(-1 / fef, -1 / _factors(tank_gal)[fef_region], _AREAS_M2)
    return Heater(
        layout="one_tank",
        area_m2=float(area_m2),
        frta=_FRTA,
        frul_w_m2k=_FRUL_W_M2K,
        b0=_B0,
        storage_l=convert(tank_gal, "gal", "L"),
        tank_ua_w_k=_tank_ua_w_k(tank_gal),
    )


def _tank_ua_w_k(tank_gal: float) -> float:
    return float(_UA_OF_80_GAL_W_K * (tank_gal / 80) ** (2 / 3))


@lru_cache(maxsize=512)
def _factors(tank_gal: float) -> dict[str, np.ndarray]:
    """The FEF at each area. The rating counts two-thirds of one tank, and a third of its loss."""
    storage_l, ua_w_k = convert(tank_gal, "gal", "L") * 2 / 3, _tank_ua_w_k(tank_gal) / 3
    heaters = (System(area, _FRTA, _FRUL_W_M2K, _B0, storage_l, ua_w_k) for area in _AREAS_M2)
    ratings = rate_systems([RatedSystem(heater) for heater in heaters])
    return {
        region: np.array([rating.regions[region].unrounded for rating in ratings])
        for region in ratings[0].regions
    }
