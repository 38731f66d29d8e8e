"""Turning meter readings into rates. The thresholds are this project's own."""

import numpy as np

from calculators.field._gaps import Holds
from calculators.field.sensors import SENSORS
from sunpermit.wording import counted, series

_MOMENT_S, _MOMENT_SAMPLES = 900, 2
_WILD_RISES = 100
_JUDGED_READINGS = 100_000
_LONGEST_TICK_S = 3600
_LONGER_THAN_A_MORNING_S = 12 * 3600
# These run for hours on end, whereas a draw or an element really does come in bursts.
_STEADY = ("collector_flow", "collector_power", "pump_power", "irradiance")
_REGISTERS = np.sort(
    [10.0**digits for digits in range(2, 13)]
    + [2.0**bits / 10**decimals for bits in (15, 16, 24, 31, 32) for decimals in range(4)]
)


def behaves_as_total(utc_s: np.ndarray, values: np.ndarray, is_marker: np.ndarray) -> bool:
    """A rate comes down about as much as it goes up. A total comes down only to start again."""
    is_known = ~(is_marker | np.isnan(values))
    known = values if is_known.all() else values[is_known]
    if len(known) < 6 or utc_s[-1] - utc_s[0] < _LONGER_THAN_A_MORNING_S:
        return False
    if np.count_nonzero(known > 0) < len(known) / 2:
        return False
    steps = np.diff(known)
    is_restart = (steps < 0) & (known[1:] < known[:-1] / 10)
    is_rise = (steps > 0) & (known[:-1] > 0)
    dipped = -steps.sum(where=(steps < 0) & ~is_restart, dtype=float)
    # Standby power is a trickle, but a total stays up after its use has stopped.
    stays_up = np.count_nonzero(known > known.mean(dtype=float) / 2) > len(known) / 3
    return bool(
        stays_up
        and is_rise.sum() >= max(5, 2 * is_restart.sum())
        and dipped < steps.sum(where=is_rise, dtype=float) / 5
    )


def behaves_as_amounts(values: np.ndarray, is_marker: np.ndarray) -> bool:
    """Amounts per interval keep coming down, or return to zero and then to where they were."""
    known = _kept(values, ~(is_marker | np.isnan(values)))[:_JUDGED_READINGS]
    if len(known) < 12:
        return False
    was, now = known[:-1], known[1:]
    partial_falls = np.count_nonzero((now < 0.97 * was) & (now > was / 5))
    if partial_falls >= max(5, np.count_nonzero(now > was) / 3):
        return True
    never_adds_up = not ((now > was) & (was > 0)).any()
    return bool(
        never_adds_up
        and known.any()
        and np.count_nonzero(known == 0) > len(known) / 4
        and np.count_nonzero((was == 0) & (now > 0)) > 1
    )


def without_real_readings(totals: np.ndarray, is_marker: np.ndarray) -> np.ndarray:
    """A total may count its way up to 9999, which is then a real reading and not a marker."""
    first, after = runs(is_marker)
    before = totals[np.where(first > 0, first - 1, after).clip(max=len(totals) - 1)]
    is_real = np.abs(totals[first] - before) < totals[first] / 20
    return is_marker & ~_within(first[is_real], after[is_real], len(totals))


def rates_of_total(
    name: str,
    utc_s: np.ndarray,
    totals: np.ndarray,
    is_marker: np.ndarray,
    holds: Holds,
    unit: str,
    notes: list[str],
) -> np.ndarray:
    """The rise per second from each reading to the next."""
    label, rates = SENSORS[name].label, np.full(len(utc_s), np.nan, np.float32)
    is_good = ~(is_marker | np.isnan(totals))
    if np.count_nonzero(is_good) < 2:
        return rates
    large = _large_rise(_kept(totals, is_good))
    is_false = _false_readings(_kept(utc_s, is_good), _kept(totals, is_good), large)
    is_good[is_good.copy()] = ~is_false
    rises, events = _rises(_kept(totals, is_good), large)
    events["false reading"] = int(is_false.sum())
    good_s = _kept(utc_s, is_good)
    if name in _STEADY:
        _spread_coarse_steps(good_s, rises)
    per_s = np.zeros(len(good_s), np.float32)  # nothing is counted after the last reading
    np.divide(rises, np.diff(good_s), out=per_s[:-1], casting="same_kind")
    rates[is_good] = per_s

    first, after = runs(~is_good)
    is_inside = (first > 0) & (after < len(rates))
    first, after = first[is_inside], after[is_inside]
    across_s = utc_s[after] - utc_s[first - 1]
    is_brief = (after - first <= _MOMENT_SAMPLES) | (across_s <= _MOMENT_S)
    risen = rates[first - 1] * across_s
    is_brief |= (across_s <= _LONGEST_TICK_S) & (risen <= 1.01 * large)
    unplaced = np.nansum(risen[~is_brief])
    rates[first[~is_brief] - 1] = np.nan
    bridged = _within(first[is_brief], after[is_brief], len(rates))
    rates[bridged] = np.repeat(rates[first - 1][is_brief], (after - first)[is_brief])

    # The meter kept counting across a gap. A small rise is kept, and a large one is left out.
    gaps = np.flatnonzero(holds.is_before_gap[:-1])
    across_s = utc_s[gaps + 1] - utc_s[gaps]
    risen = rates[gaps] * across_s
    is_brief = (across_s <= _MOMENT_S) | (risen <= 1.01 * large)
    unplaced += np.nansum(risen[~is_brief])
    rates[gaps] = np.where(is_brief, risen / holds.held_s[gaps], np.nan)

    seen = [counted(count, event) for event, count in events.items() if count]
    notes.append(
        f"{label} was read as a running total in {unit}"
        + (f", allowing for {series(seen)}." if seen else ".")
    )
    if unplaced > 0:
        notes.append(
            f"{label} rose by {unplaced:,.4g} {unit} across stretches with no reading. "
            "The log does not say when, so those stretches are left out."
        )
    return rates


def _kept(values: np.ndarray, is_kept: np.ndarray) -> np.ndarray:
    return values if is_kept.all() else values[is_kept]


def runs(is_so: np.ndarray) -> np.ndarray:
    """The index at which each run of True starts, and the index just after its end."""
    return np.flatnonzero(np.diff(is_so, prepend=False, append=False)).reshape(-1, 2).T


def _within(first: np.ndarray, after: np.ndarray, length: int) -> np.ndarray:
    edges = np.zeros(length + 1, np.int8)
    edges[first] += 1
    edges[after] -= 1
    return np.cumsum(edges[:-1], dtype=np.int8) > 0


def _large_rise(totals: np.ndarray) -> float:
    """How far this meter rises in a busy interval. Odd readings are judged against this."""
    steps = np.diff(totals)
    is_rise = steps > 0
    is_ordinary = is_rise & (totals[:-1] != 0)
    if is_ordinary.any():
        return float(np.percentile(steps[is_ordinary], 90, method="lower"))
    return 0.0


def _false_readings(utc_s: np.ndarray, totals: np.ndarray, large: float) -> np.ndarray:
    """Zeros and wild readings, after which the total goes on from where it was."""
    first, after = runs(totals == 0)
    has_next = after < len(totals)
    first, after = first[has_next], after[has_next]
    was, now = np.where(first > 0, totals[first - 1], 0), totals[after]
    is_moment = utc_s[after] - utc_s[first] <= _MOMENT_S
    is_dropout = (first > 0) & (now >= 0.99 * was) & (is_moment | (was > 5 * large))
    is_dropout |= (first == 0) & (now > _WILD_RISES * large) & (large > 0)
    is_false = _within(first[is_dropout], after[is_dropout], len(totals))
    leaps = np.flatnonzero(np.abs(np.diff(totals)) > 5 * large) + 1
    for width in range(1, _MOMENT_SAMPLES + 1):
        first = leaps[leaps + width < len(totals)]
        last = first + width - 1
        was, now = totals[first - 1], totals[last + 1]
        above = np.minimum(totals[first], totals[last]) - now
        below = was - np.maximum(totals[first], totals[last])
        is_wild = (was > 0) & (now >= was) & (np.maximum(above, below) > 5 * large + (now - was))
        is_false[first[is_wild]] = is_false[last[is_wild]] = True
    return is_false


def _rises(totals: np.ndarray, large: float) -> tuple[np.ndarray, dict[str, int]]:
    """What was used in each interval, and a count of what had to be allowed for."""
    rises = np.diff(totals).astype(float, copy=False)
    falls = np.flatnonzero(rises < 0)
    was, now = totals[falls], totals[falls + 1]
    is_dip = (now >= was / 2) & (was - now <= max(2 * large, 1))
    falls, was, now = falls[~is_dip], was[~is_dip], now[~is_dip]
    register = _REGISTERS.take(np.searchsorted(_REGISTERS, was, "right"), mode="clip")
    is_rollover = (register > was) & (register - was <= np.minimum(5 * large, register / 10))
    is_rollover &= now < was / 2
    if is_rollover.sum() < len(falls) / 2:  # a daily total that happened to end near 100
        is_rollover[:] = False
    # A new meter may start anywhere, and then that interval's use is unknown.
    is_restart = ~is_rollover & (now < was / 2) & (now <= 10 * large)
    rises[falls] = np.where(is_rollover, register - was + now, np.where(is_restart, now, 0))
    jumps = np.flatnonzero(rises > (10 * _WILD_RISES * large or np.inf))
    unknown = np.concatenate([falls[~is_rollover & ~is_restart], jumps])
    rises[unknown] = 0
    if is_dip.any():  # only what passes the highest reading so far is new
        highest = np.cumsum(rises, out=rises)
        np.maximum.accumulate(highest.clip(0, None, out=highest), out=highest)
        highest[1:] -= highest[:-1]
    rises[unknown] = np.nan
    return rises, {
        "restart": int(is_restart.sum()),
        "rollover": int(is_rollover.sum()),
        "small dip": int(is_dip.sum()),
        "unexplained jump": len(unknown),
    }


def _spread_coarse_steps(utc_s: np.ndarray, rises: np.ndarray) -> None:
    """Where a meter ticks only now and then, share each tick over the time since the last."""
    ticks = np.flatnonzero(rises != 0)
    apart = np.diff(ticks)
    if np.count_nonzero(apart > 1) < len(apart) / 5:
        return
    took_s = np.diff(utc_s[ticks + 1])
    is_shared = (apart > 1) & (took_s <= _LONGEST_TICK_S) & ~np.isnan(rises[ticks[1:]])
    first, after = ticks[:-1][is_shared] + 1, ticks[1:][is_shared] + 1
    per_s = np.repeat(rises[after - 1] / took_s[is_shared], after - first)
    at = np.flatnonzero(_within(first, after, len(rises)))
    rises[at] = per_s * (utc_s[at + 1] - utc_s[at])
