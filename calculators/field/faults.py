"""Faults that a log reveals. The thresholds are this project's own; the report gives none."""

from collections.abc import Callable
from datetime import datetime
from typing import NamedTuple

import numpy as np

from calculators.field.rates import NotAvailableError, Rates
from calculators.field.sensors import SENSORS, TEMPERATURES
from sunpermit.wording import counted

_DARK, _DEEP_NIGHT = np.sin(np.radians([-5, -18]))
_BRIGHT_W_M2, _DAYLIGHT_W_M2 = 600, 50
_WARM_PLATE_K, _READY_PLATE_K = 10, 15
_FROST_C, _FULL_TANK_C = 4, 60
_STUCK_H = dict.fromkeys(TEMPERATURES, 24) | {"irradiance": 24, "cold_water": 7 * 24}


class Finding(NamedTuple):
    fault: str
    title: str
    outcome: str
    """found, clear or not_checked."""
    message: str


def find_faults(rates: Rates) -> list[Finding]:
    checks: dict[str, tuple[str, Callable[[Rates], str]]] = {
        "reverse_flow": ("Reverse flow at night", _reverse_flow),
        "pump_in_dark": ("Pump runs in the dark", _pump_in_dark),
        "pump_rests_in_sun": ("Pump rests in the sun", _pump_rests_in_sun),
        "stuck_sensor": ("Stuck sensor", _stuck_sensors),
        "clock": ("Sunshine at night", _sunshine_at_night),
    }
    findings = []
    for fault, (title, check) in checks.items():
        try:
            message = check(rates)
            findings.append(
                Finding(fault, title, "found" if message else "clear", message or "Not seen.")
            )
        except NotAvailableError as error:
            findings.append(Finding(fault, title, "not_checked", str(error)))
    return findings


def _told(rates: Rates, is_faulty: np.ndarray, least_minutes: float, advice: str) -> str:
    """Say how often it happened, counting only days on which it lasted."""
    days = rates.timeline.days
    daily_s = days.sum(rates.timeline.integrate(is_faulty))
    bad = np.flatnonzero(daily_s >= 60 * least_minutes)
    if not len(bad):
        return ""
    return (
        f"For {daily_s[bad].sum() / 3600:,.1f} h on {counted(len(bad), 'day')}, "
        f"first on {days.labels[bad[0]]}. {advice}"
    )


def _reverse_flow(rates: Rates) -> str:
    readings, signs = rates.log.readings, []
    is_idle_night = (rates.sun.cos_zenith < _DEEP_NIGHT) & (rates.pump_on == 0)
    if "collector_flow" in readings:
        signs.append(np.abs(readings["collector_flow"]) > rates.least_flow_m3_s)
    if "collector_plate" in readings and "ambient" in readings:
        # A plate cools within an hour of dusk, unless the tank is feeding it.
        is_warm = readings["collector_plate"] > readings["ambient"] + _WARM_PLATE_K
        signs.append(is_warm & (rates.sun.hours_from_noon < 0))
    if not signs:
        raise NotAvailableError("a sensor for collector flow, or for the plate and the outdoor air")
    advice = "The loop moves or stays warm with the pump off. Inspect the check valve."
    return _told(rates, is_idle_night & np.any(signs, axis=0), 60, advice)


def _pump_in_dark(rates: Rates) -> str:
    is_faulty = (rates.pump_on == 1) & (rates.sun.cos_zenith < _DARK)
    if "ambient" in rates.log.readings:  # circulating against frost is no fault
        is_faulty &= ~(rates.sensor("ambient") < _FROST_C)
    advice = "Unless it is set to cool the tank or prevent frost, check the control."
    return _told(rates, is_faulty, 30, advice)


def _pump_rests_in_sun(rates: Rates) -> str:
    readings, signs = rates.log.readings, [rates.pump_on == 0, rates.sun.cos_zenith > 0]
    if "irradiance" in readings:
        signs.append(readings["irradiance"] > _BRIGHT_W_M2)
    if "collector_plate" in readings and "tank_bottom" in readings:
        signs.append(readings["collector_plate"] > readings["tank_bottom"] + _READY_PLATE_K)
    elif "irradiance" not in readings:
        raise NotAvailableError("a sensor for the sun, or for the plate and the tank's bottom")
    if "tank_bottom" in readings:
        signs.append(readings["tank_bottom"] < _FULL_TANK_C)
    advice = (
        "Unless the tank had reached its high limit, check the pump, its power and the control."
    )
    return _told(rates, np.all(signs, axis=0), 60, advice)


def _stuck_sensors(rates: Rates) -> str:
    timeline, messages = rates.timeline, []
    watched = [name for name in _STUCK_H if name in rates.log.readings]
    if not watched or timeline.held_s.sum() < 3600 * min(_STUCK_H.values()):
        raise NotAvailableError("a day of temperatures or sunshine")
    for name in watched:
        starts = np.flatnonzero(np.diff(rates.sensor(name), prepend=np.nan) != 0)
        hours = np.add.reduceat(timeline.held_s, starts) / 3600
        if hours.max() >= _STUCK_H[name]:
            since = datetime.fromtimestamp(
                timeline.utc_s[starts[hours.argmax()]], rates.site.time_zone
            )
            label = SENSORS[name].label
            messages.append(
                f"{label} did not change for {hours.max():,.0f} h from {since:%Y-%m-%d %H:%M}."
            )
    return " ".join(
        [*messages, "Those readings were used, so doubt what rests on them."] if messages else []
    )


def _sunshine_at_night(rates: Rates) -> str:
    is_faulty = (rates.irradiance_w_m2 > _DAYLIGHT_W_M2) & (rates.sun.cos_zenith < _DARK)
    advice = "Check the logger's time zone, and the site's longitude (west is negative)."
    return _told(rates, is_faulty, 20, advice)
