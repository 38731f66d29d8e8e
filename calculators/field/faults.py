"""Faults that a log reveals. The thresholds are this project's own; the report gives none."""

from collections.abc import Callable
from datetime import datetime
from typing import NamedTuple

import numpy as np

from calculators.field._sky import Sky
from calculators.field.rates import NotAvailableError, Rates
from calculators.field.sensors import SENSORS, TEMPERATURES
from sunpermit.wording import counted

_BRIGHT_W_M2, _DAYLIGHT_W_M2 = 600, 50
_WARM_PLATE_K, _READY_PLATE_K = 10, 15
_FROST_C, _FULL_TANK_C = 4, 60
_GAINING_W_M2, _COOLED_K, _SWAPPED_SHARE = 400, 0.5, 0.8
_TRICKLE_M3_S_M2 = 2e-7  # for a meter that shows only its noise in the whole log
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
        "pump_rests_in_sun": ("Pump is off in the sun", _pump_rests_in_sun),
        "stuck_sensor": ("Stuck sensor", _stuck_sensors),
        "clock": ("Sunshine at night", _sunshine_at_night),
        "swapped_sensors": ("Inlet and outlet swapped", _swapped_sensors),
        "pump_without_flow": ("Pump runs with no flow", _pump_without_flow),
    }
    findings = []
    for fault, (title, check) in checks.items():
        try:
            message = check(rates)
            findings.append(
                Finding(
                    fault,
                    title,
                    "found" if message else "clear",
                    message or "No sign of it was found.",
                )
            )
        except NotAvailableError as error:
            findings.append(Finding(fault, title, "not_checked", str(error)))
    return findings


def _told(rates: Rates, is_faulty: np.ndarray, least_minutes: float, advice: str) -> str:
    """Say how often it happened, counting only the days on which it lasted long enough."""
    daily_s = rates.timeline.days.sum(rates.timeline.integrate(is_faulty))
    return _told_by_day(rates, daily_s, least_minutes, advice)


def _told_by_day(rates: Rates, daily_s: np.ndarray, least_minutes: float, advice: str) -> str:
    days = rates.timeline.days
    bad = np.flatnonzero(daily_s >= 60 * least_minutes)
    if not len(bad):
        return ""
    return (
        f"This happened for {daily_s[bad].sum() / 3600:,.1f} h on {counted(len(bad), 'day')}, "
        f"first on {days.labels[bad[0]]}. {advice}"
    )


def _reverse_flow(rates: Rates) -> str:
    readings, signs = rates.log.readings, []
    is_idle_night = rates.is_sky(Sky.DEEP_NIGHT) & (rates.pump_on == 0)
    if "collector_flow" in readings:
        signs.append(np.abs(readings["collector_flow"]) > rates.least_flow_m3_s)
    if "collector_plate" in readings and "ambient" in readings:
        # A plate cools within an hour of dusk, unless the tank is feeding it.
        is_warm = readings["collector_plate"] > readings["ambient"] + _WARM_PLATE_K
        signs.append(is_warm & rates.is_sky(Sky.BEFORE_NOON))
    if not signs:
        raise NotAvailableError("a sensor for collector flow, or for the plate and the outdoor air")
    advice = "The loop moves or stays warm with the pump off. Inspect the check valve."
    return _told(rates, is_idle_night & np.any(signs, axis=0), 60, advice)


def _pump_in_dark(rates: Rates) -> str:
    is_faulty = (rates.pump_on == 1) & rates.is_sky(Sky.DARK)
    if "ambient" in rates.log.readings:  # circulating to prevent freezing is not a fault
        is_faulty &= ~(rates.sensor("ambient") < _FROST_C)
    advice = "Unless it is set to cool the tank or prevent frost, check the control."
    return _told(rates, is_faulty, 30, advice)


def _pump_rests_in_sun(rates: Rates) -> str:
    readings, signs = rates.log.readings, [rates.pump_on == 0, rates.is_sky(Sky.SUN_UP)]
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
        start, hours = _longest_unchanged(rates.sensor(name), timeline.held_s)
        if hours >= _STUCK_H[name]:
            since = datetime.fromtimestamp(timeline.utc_s[start], rates.site.time_zone)
            label = SENSORS[name].label
            messages.append(
                f"{label} did not change for {hours:,.0f} h from {since:%Y-%m-%d %H:%M}."
            )
    return " ".join(
        [*messages, "Those readings were used, so the figures that depend on them may be wrong."]
        if messages
        else []
    )


def _longest_unchanged(readings: np.ndarray, held_s: np.ndarray) -> tuple[int, float]:
    """The first sample of the longest run of equal readings, and the run's length in hours."""
    repeats = readings[1:] == readings[:-1]
    # Each pair of edges is a run's first sample and its last.
    edges = np.flatnonzero(np.diff(repeats, prepend=False, append=False))
    if not len(edges):
        return 0, 0.0
    seconds = np.add.reduceat(held_s, edges)[::2] + held_s[edges[1::2]]
    return int(edges[2 * seconds.argmax()]), float(seconds.max()) / 3600


def _sunshine_at_night(rates: Rates) -> str:
    is_faulty = (rates.irradiance_w_m2 > _DAYLIGHT_W_M2) & rates.is_sky(Sky.DARK)
    advice = "Check the logger's time zone, and the site's longitude (west is negative)."
    return _told(rates, is_faulty, 20, advice)


def _swapped_sensors(rates: Rates) -> str:
    """Judged day by day, since the probes may be swapped partway through a log."""
    inlet_c, outlet_c, pump_on = rates.all_of("collector_inlet", "collector_outlet", "pump_on")
    readings, timeline = rates.log.readings, rates.timeline
    should_gain = (pump_on == 1) & ~np.isnan(inlet_c) & ~np.isnan(outlet_c)
    if "irradiance" in readings:
        should_gain &= readings["irradiance"] > _GAINING_W_M2
    else:
        should_gain &= rates.is_sky(Sky.MIDDAY)
    if "collector_flow" in readings:
        should_gain &= readings["collector_flow"] > rates.least_flow_m3_s
    is_cooled = should_gain & (outlet_c < inlet_c - _COOLED_K)
    cooled_s, running_s = (
        timeline.days.sum(timeline.integrate(each)) for each in (is_cooled, should_gain)
    )
    advice = (
        "The outlet reads cooler than the inlet while the pump runs by day. The two sensors, or "
        "their columns, may be swapped, which turns the collected energy negative."
    )
    return _told_by_day(rates, cooled_s * (cooled_s > _SWAPPED_SHARE * running_s), 60, advice)


def _pump_without_flow(rates: Rates) -> str:
    readings = rates.log.readings
    if not readings.keys() & {"pump", "pump_power"}:
        raise NotAvailableError("a sensor for the pump's state or power, and one for its flow")
    is_faulty = rates.pump_on == 1
    # A flow that never leaves zero is dropped on reading, and only its note remains.
    if not any(note.startswith("Collector flow reads zero") for note in rates.log.notes):
        least_m3_s = max(rates.least_flow_m3_s, _TRICKLE_M3_S_M2 * rates.site.area_m2)
        is_faulty &= np.abs(rates.sensor("collector_flow")) <= least_m3_s
    # A loop takes a moment to fill at each start, and those moments must not add up.
    is_faulty[1:] &= is_faulty[:-1].copy()
    advice = (
        "The pump was on with no flow. Look for an air lock, a closed valve, a seized pump or a "
        "failed flow meter."
    )
    return _told(rates, is_faulty, 60, advice)
