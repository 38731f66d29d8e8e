"""An hourly year that keeps a station's monthly means. docs/weather.md cites each method.

Hourly arrays have a row for each day and a column for each hour.
"""

import random
from statistics import NormalDist

import numpy as np

from calculators.methods.irradiation import (
    SOLAR_CONSTANT_KW_M2,
    _hour_angles_rad,
    _usual_day_shape,
    cos_incidence,
    declination_rad,
)
from calculators.methods.weather import DAYS_IN_MONTH, Climate

# One seed for all stations, so that two places differ by their climates and not by luck.
_SEED = 0
_DAY_TO_DAY_CORRELATION = 0.29  # Graham, Hollands and Unny
_DARKEST_DAY = 0.05
_CLEAREST_HOUR = 0.88
_DAYS = np.arange(1, 366)[:, np.newaxis]
_MONTH_OF_DAY = np.repeat(np.arange(12), DAYS_IN_MONTH)


def generate_year(
    climate: Climate, utc_offset_h: float
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """The air in °C, and the direct normal and diffuse horizontal sun in W/m², for 8,760 hours."""
    hour_angle = _hour_angles_rad(climate.longitude_deg, utc_offset_h)
    declination = declination_rad(_DAYS)
    cos_zenith = np.maximum(cos_incidence(climate.latitude_deg, declination, hour_angle, 0, 0), 0)
    sunset = np.arccos(-np.tan(np.radians(climate.latitude_deg)) * np.tan(declination))
    normal_w_m2 = 1000 * SOLAR_CONSTANT_KW_M2 * (1 + 0.033 * np.cos(2 * np.pi * _DAYS / 365))
    above_air_w_m2 = normal_w_m2 * cos_zenith

    month_wh_m2 = 1000 * np.array(climate.ghi_kwh_m2_day) * DAYS_IN_MONTH
    monthly = month_wh_m2 / _month_totals(above_air_w_m2)
    noise = _normal_noise(365, 25)
    daily = _daily_clearness(monthly, noise[:, 0])[:, np.newaxis]

    def scaled_to_the_day(clearness: np.ndarray) -> np.ndarray:
        mean = np.average(clearness, axis=1, weights=above_air_w_m2, keepdims=True)
        return np.asarray(clearness * daily / mean)

    usual = scaled_to_the_day(_usual_day_shape(hour_angle, sunset))
    clouded = usual + _passing_clouds(daily, cos_zenith, noise[:, 1:])
    hourly = np.minimum(scaled_to_the_day(np.clip(clouded, 0.01, _CLEAREST_HOUR)), _CLEAREST_HOUR)
    hourly *= (month_wh_m2 / _month_totals(hourly * above_air_w_m2))[_MONTH_OF_DAY, np.newaxis]

    diffuse_share = diffuse_fraction(hourly)
    dni_w_m2 = np.where(cos_zenith > 0, (1 - diffuse_share) * hourly * normal_w_m2, 0)
    dhi_w_m2 = diffuse_share * hourly * above_air_w_m2
    air_c = _air_c(np.array(climate.air_c), monthly, hour_angle)
    return air_c.ravel(), dni_w_m2.ravel(), dhi_w_m2.ravel()


def diffuse_fraction(clearness: np.ndarray) -> np.ndarray:
    """Erbs, Klein and Duffie's diffuse share of an hour's sun on the horizontal."""
    k = clearness
    between = 0.9511 - 0.1604 * k + 4.388 * k**2 - 16.638 * k**3 + 12.336 * k**4
    return np.select([k <= 0.22, k <= 0.8], [1 - 0.09 * k, between], 0.165)


def _month_totals(hourly: np.ndarray) -> np.ndarray:
    return np.bincount(_MONTH_OF_DAY, weights=hourly.sum(axis=1))


def _normal_noise(rows: int, columns: int) -> np.ndarray:
    """Python promises the same `random()` sequence in every version. NumPy's Generator does not."""
    uniform, normal = random.Random(_SEED).random, NormalDist().inv_cdf
    return np.array([[normal(uniform()) for _ in range(columns)] for _ in range(rows)])


def _persistent(noise: np.ndarray, correlation: float | np.ndarray) -> np.ndarray:
    """A first-order autoregressive series along the first axis, with the noise's variance."""
    series = noise.copy()
    for step in range(1, len(series)):
        series[step] = correlation * series[step - 1] + np.sqrt(1 - correlation**2) * noise[step]
    return series


def _daily_clearness(monthly: np.ndarray, noise: np.ndarray) -> np.ndarray:
    """Each month gets its whole distribution of days, in an order where dull days tend to run."""
    brightness = _persistent(noise, _DAY_TO_DAY_CORRELATION)
    daily = np.empty(365)
    for month, mean in enumerate(monthly):
        days = np.flatnonzero(month == _MONTH_OF_DAY)
        daily[days[np.argsort(brightness[days])]] = _bendt_days(mean, len(days))
    return daily


def _bendt_days(mean: float, days: int) -> np.ndarray:
    """Evenly spaced quantiles of Bendt's distribution of daily clearness, darkest first."""
    clearest = 0.6313 + 0.267 * mean - 11.9 * (mean - 0.75) ** 8  # Hollands and Huget
    span = clearest - _DARKEST_DAY
    shares = (np.arange(days) + 0.5) / days
    # The density goes as exp(γk). The mean rises with γ, so bisection finds it.
    low, high = -50.0, 100.0
    for _ in range(40):
        gamma = (low + high) / 2
        quantiles = _DARKEST_DAY + np.log1p(shares * np.expm1(gamma * span)) / gamma
        low, high = (gamma, high) if quantiles.mean() < mean else (low, gamma)
    return np.asarray(quantiles)


def _passing_clouds(daily: np.ndarray, cos_zenith: np.ndarray, noise: np.ndarray) -> np.ndarray:
    """Aguiar and Collares-Pereira's departures of each hour's clearness from the usual."""
    overhead = 0.14 * np.exp(-20 * (daily - 0.35) ** 2)
    spread = overhead * np.exp((3 * (daily - 0.45) ** 2 + 16 * daily**5) * (1 - cos_zenith))
    correlation = 0.38 + 0.06 * np.cos(7.4 * daily[:, 0] - 2.5)
    return np.asarray(spread * _persistent(noise.T, correlation).T)


def _air_c(monthly_c: np.ndarray, clearness: np.ndarray, hour_angle_rad: np.ndarray) -> np.ndarray:
    """Erbs, Klein and Beckman's mean day for each month, timed by the sun."""
    since_1_am = hour_angle_rad + np.radians(165)
    harmonics = ((0.4632, 3.805), (0.0984, 0.360), (0.0168, 0.822), (0.0138, 3.513))
    cycle = sum(
        size * np.cos(order * since_1_am - phase)
        for order, (size, phase) in enumerate(harmonics, start=1)
    )
    swing_k = 25.8 * clearness - 5.21
    by_day = (_MONTH_OF_DAY, np.newaxis)
    return np.asarray(monthly_c[by_day] + swing_k[by_day] * cycle)
