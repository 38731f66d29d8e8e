"""A household's hot water, and the cold water from the mains that replaces it."""

from dataclasses import dataclass

import numpy as np

from calculators.methods.weather import DAYS_IN_MONTH
from sunpermit.errors import InputError
from sunpermit.quantities.units import convert

DAY_OF_EACH_HOUR = np.repeat(np.arange(1, 366), 24)
DRAW_SHARES = (
    np.array([1, 1, 1, 1, 1, 2, 6, 8, 7, 6, 5, 4, 4, 4, 3, 3, 4, 6, 7, 7, 7, 6, 4, 2]) / 100
)
"""Each hour's share of a day's draw, starting at midnight."""

_HOURS_IN_MONTH = 24 * DAYS_IN_MONTH
_FIRST_HOURS = np.cumsum(_HOURS_IN_MONTH) - _HOURS_IN_MONTH


@dataclass(frozen=True)
class Load:
    litres_per_day: float
    hot_c: float
    cold_c: float | None = None
    """A constant inlet. With none, the mains follow the seasons."""

    def draws_kg(self) -> np.ndarray:
        """The water drawn at the tap in each hour of the year."""
        return np.tile(self.litres_per_day * DRAW_SHARES, 365)

    def inlet_c(self, air_c: np.ndarray) -> np.ndarray:
        """The cold water's temperature in each hour of the year."""
        inlet_c = mains_c(air_c) if self.cold_c is None else np.full(len(air_c), float(self.cold_c))
        if inlet_c.max() >= self.hot_c:
            raise InputError(
                "The hot water must be warmer than the cold water, which reaches "
                f"{convert(float(inlet_c.max()), '°C', '°F'):.0f} °F.",
                "hot_water_f",
            )
        return inlet_c


def by_month(hourly: np.ndarray) -> np.ndarray:
    return np.add.reduceat(hourly, _FIRST_HOURS)


def mains_c(air_c: np.ndarray) -> np.ndarray:
    """Burch and Christensen's mains temperature (2007), which they fitted in °F and degrees."""
    air_f = 1.8 * air_c + 32
    mean_f, range_f = air_f.mean(), np.ptp(by_month(air_f) / _HOURS_IN_MONTH)
    ratio, lag_days = 0.4 + 0.01 * (mean_f - 44), 79 - mean_f
    season = np.sin(np.radians(0.986 * (DAY_OF_EACH_HOUR - 15 - lag_days) - 90))
    return (mean_f + 6 + ratio * range_f / 2 * season - 32) / 1.8
