"""Readings that leap away for one or two samples. The thresholds are this project's own."""

from collections.abc import Iterator

import numpy as np

from calculators.field._meters import runs
from calculators.field.sensors import SENSORS, TEMPERATURES
from sunpermit.wording import counted

_POWER_ON_C = 85
_SMALL_LEAP_K, _SURE_LEAP_K = 3, 15
# Up, then down. A draw or a pump's start really does move a pipe's temperature at once.
_LEAPS_K = {
    "ambient": (10, 10),
    "collector_inlet": (30, 25),
    "collector_outlet": (40, 25),
    "collector_plate": (40, 40),
    "cold_water": (25, 30),
    "hot_water": (60, 35),
}
_TANK_LEAPS_K = (15, 20)
_BRIEF_S = 1800
_LOOP_RATES, _RATE_LEAP = ("collector_flow", "collector_power", "pump_power"), 5


def drop_spikes(name: str, utc_s: np.ndarray, values: np.ndarray, notes: list[str]) -> None:
    """Set a sensor's spikes to NaN, in place."""
    label = SENSORS[name].label
    if name in TEMPERATURES:
        if count := _drop(values, _power_on_readings(values)):
            notes.append(
                f"{label} had {counted(count, 'reading')} of exactly 85 °C (185 °F) that counted "
                "as missing. A digital probe gives that at power-on, so check its wiring."
            )
        spikes = _temperature_spikes(utc_s, values, *_LEAPS_K.get(name, _TANK_LEAPS_K))
    elif name in _LOOP_RATES:
        spikes = _rate_spikes(values)
    else:
        return
    if count := _drop(values, spikes):
        notes.append(
            f"{label} had {counted(count, 'reading')} that counted as missing because of a "
            "spike. A spike is a jump that lasts only one or two samples."
        )


def _drop(values: np.ndarray, found: Iterator[np.ndarray]) -> int:
    """Blank the spikes and count them. `found` indexes only the readings that are not NaN."""
    spikes = np.unique(np.concatenate([np.zeros(0, int), *found]))
    if len(spikes):
        values[np.flatnonzero(~np.isnan(values))[spikes]] = np.nan
    return len(spikes)


def _known(values: np.ndarray) -> np.ndarray:
    is_unknown = np.isnan(values)
    return values[~is_unknown] if is_unknown.any() else values


def _power_on_readings(values: np.ndarray) -> Iterator[np.ndarray]:
    known = _known(values)
    is_85 = np.abs(known - _POWER_ON_C) < 0.005
    first, after = runs(is_85)
    if len(known) < 5:
        return
    # At either end of the log, the one neighbor stands for both.
    left = np.where(first > 0, first - 1, after).clip(max=len(known) - 1)
    right = np.where(after < len(known), after, left)
    rise_k, fall_k = _POWER_ON_C - known[left], _POWER_ON_C - known[right]
    leap_k = np.minimum(np.abs(rise_k), np.abs(fall_k))
    pace_k = np.maximum(
        np.abs(known[left] - known.take(left + np.sign(left - first), mode="clip")),
        np.abs(known[right] - known.take(right + np.sign(right - first), mode="clip")),
    )
    is_spike = (after - first <= 2) & (rise_k * fall_k > 0)
    is_spike &= leap_k > np.clip(3 * pace_k, _SMALL_LEAP_K, _SURE_LEAP_K)
    yield first[is_spike]
    yield after[is_spike] - 1


def _temperature_spikes(
    utc_s: np.ndarray, values: np.ndarray, up_k: float, down_k: float
) -> Iterator[np.ndarray]:
    known = _known(values)
    leaps = np.flatnonzero(np.abs(np.diff(known)) > min(up_k, down_k, _SURE_LEAP_K)) + 1
    if not len(leaps):
        return
    known_s = utc_s if known is values else utc_s[~np.isnan(values)]
    found = np.zeros(0, int)
    for width in (1, 2):
        first = leaps[leaps + width < len(known)]
        last = first + width - 1
        before, after = known[first - 1], known[last + 1]
        above_k = np.minimum(known[first], known[last]) - np.maximum(before, after)
        below_k = np.minimum(before, after) - np.maximum(known[first], known[last])
        # More can really happen between samples that are far apart.
        slack = np.where(known_s[last + 1] - known_s[first - 1] > _BRIEF_S * width, 2, 1)
        is_zero = (known[first] == 0) & (known[last] == 0)  # what a failed read often gives
        is_spike = (above_k > up_k * slack) | (below_k > down_k * slack)
        is_spike |= is_zero & (below_k > _SURE_LEAP_K)
        is_spike &= np.abs(after - before) < np.maximum(above_k, below_k) / 4
        found = np.concatenate([found, first[is_spike], last[is_spike]])
    # A good reading between two spikes looks like one too, but it is closer to the local median.
    usual = np.median(known.take(found[:, np.newaxis] + np.arange(-5, 6), mode="clip"), axis=1)
    yield found[np.abs(known[found] - usual) > _SMALL_LEAP_K]


def _rate_spikes(values: np.ndarray) -> Iterator[np.ndarray]:
    """Far above anything that the loop ever keeps up for three samples."""
    known = _known(values)
    sustained = np.minimum(np.minimum(known[:-2], known[1:-1]), known[2:]).max(initial=0)
    high = np.flatnonzero(known > _RATE_LEAP * sustained)
    # If many readings are that high, they are real short runs, and `sustained` is the idle level.
    if len(high) < 0.1 * np.count_nonzero(known > sustained / 2) and sustained > 0:
        yield high
