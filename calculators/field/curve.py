"""The collector's efficiency curve, from steady samples."""

from dataclasses import dataclass

import numpy as np

from calculators.field._sky import Sky
from calculators.field.rates import NotAvailableError, Rates
from calculators.field.sensors import TEMPERATURES
from sunpermit.quantities.units import convert

_STEADY_WINDOW_S, _LOOKS_BACK = 640, 11
_STEADY_SHARE = 0.05
_LEAST_SAMPLES = 20


@dataclass(frozen=True, slots=True)
class Fit:
    frta: float
    frul_w_m2k: float
    frul_error_w_m2k: float
    """The slope's standard error, as if the samples were independent."""
    operating_points: np.ndarray
    """(inlet − ambient) ÷ irradiance, in m²·K/W."""
    efficiencies: np.ndarray


def operating_points(rates: Rates) -> np.ndarray:
    """For each sample with the pump on and the sun out; NaN for the rest."""
    sun, pump_on, inlet_c, air_c = rates.all_of(
        "irradiance", "pump_on", "collector_inlet", "ambient"
    )
    return np.asarray((inlet_c - air_c) / np.where((pump_on == 1) & (sun > 0), sun, np.nan))


def fit_curve(rates: Rates) -> Fit:
    """Fit a line through the steady samples. Raises NotAvailableError."""
    collected_w, sun, _ = rates.all_of("collected_w", "irradiance", "ambient")
    points = operating_points(rates)
    is_candidate = rates.is_sky(Sky.FACING_COLLECTOR) & (collected_w > 0)
    steady = _steady(rates, np.flatnonzero(is_candidate & ~np.isnan(points)))
    incident_w = sun[steady] * rates.site.area_m2
    x, y = points[steady].astype(float), (collected_w[steady] / incident_w).astype(float)
    if len(steady) < _LEAST_SAMPLES or np.ptp(x) < 1e-4:
        raise NotAvailableError(
            f"at least {_LEAST_SAMPLES} steady samples over a range of temperatures, with the sun "
            f"within 30° of the collector's normal (the log has {len(steady)})"
        )
    (slope, intercept), covariance = np.polyfit(x, y, 1, cov=True)
    return Fit(float(intercept), float(-slope), float(covariance[0, 0] ** 0.5), x, y)


def _steady(rates: Rates, samples: np.ndarray) -> np.ndarray:
    """The samples before which nothing moved by over 5% in two of the report's 320 s intervals."""
    timeline = rates.timeline
    loop = (
        ("collector_flow", "collector_outlet") if rates.has_loop_sensors else ("collector_power",)
    )
    watched = ("irradiance", "collector_inlet", "ambient", *loop)
    for back_s in np.linspace(_STEADY_WINDOW_S, 0, _LOOKS_BACK, endpoint=False):
        then_s = timeline.utc_s[samples] - back_s
        earlier = np.searchsorted(timeline.utc_s, then_s, "right") - 1
        is_steady = (earlier >= 0) & (then_s < timeline.utc_s[earlier] + timeline.held_s[earlier])
        for name in watched:
            then, now = rates.sensor(name)[earlier], rates.sensor(name)[samples]
            if name in TEMPERATURES:  # a share depends on the scale, and the report's is °F
                then, now = convert(then, "°C", "°F"), convert(now, "°C", "°F")
            is_steady &= np.abs(then - now) <= _STEADY_SHARE * np.abs(now)
        samples = samples[is_steady]
    return samples
