"""The collector's efficiency curve, from steady samples."""

from dataclasses import dataclass

import numpy as np

from calculators.field.rates import NotAvailableError, Rates
from sunpermit.quantities.units import convert

_COS_STEADY_ANGLE = np.cos(np.radians(30))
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
        "irradiance_w_m2", "pump_on", "collector_inlet", "ambient"
    )
    return np.asarray((inlet_c - air_c) / np.where((pump_on == 1) & (sun > 0), sun, np.nan))


def fit_curve(rates: Rates) -> Fit:
    """Raises NotAvailableError."""
    collected_w, incident_w, _ = rates.all_of("collected_w", "incident_w", "ambient")
    points = operating_points(rates)
    is_candidate = (rates.sun.cos_incidence >= _COS_STEADY_ANGLE) & (collected_w > 0)
    steady = _steady(rates, np.flatnonzero(is_candidate & ~np.isnan(points)))
    x, y = points[steady].astype(float), (collected_w[steady] / incident_w[steady]).astype(float)
    if len(steady) < _LEAST_SAMPLES or np.ptp(x) < 1e-4:
        raise NotAvailableError(
            f"at least {_LEAST_SAMPLES} steady samples over a range of temperatures, with the sun "
            f"within 30° of the collector's normal (the log has {len(steady)})"
        )
    (slope, intercept), covariance = np.polyfit(x, y, 1, cov=True)
    return Fit(float(intercept), float(-slope), float(covariance[0, 0] ** 0.5), x, y)


def _steady(rates: Rates, samples: np.ndarray) -> np.ndarray:
    """Those at which nothing has moved by more than 5% in two of the report's 320 s intervals."""
    timeline = rates.timeline
    # A share of a temperature depends on its scale. The report's is Fahrenheit.
    temperatures = rates.sensors("collector_inlet", "collector_outlet", "ambient")
    watched = [
        *rates.sensors("irradiance", "collector_flow"),
        *(convert(t, "°C", "°F") for t in temperatures),
    ]
    for back_s in np.linspace(_STEADY_WINDOW_S, 0, _LOOKS_BACK, endpoint=False):
        then_s = timeline.utc_s[samples] - back_s
        earlier = np.searchsorted(timeline.utc_s, then_s, "right") - 1
        is_steady = (earlier >= 0) & (then_s < timeline.utc_s[earlier] + timeline.held_s[earlier])
        for readings in watched:
            now = readings[samples]
            is_steady &= np.abs(readings[earlier] - now) <= _STEADY_SHARE * np.abs(now)
        samples = samples[is_steady]
    return samples
