"""How long each reading holds, and where a logger missed a reading."""

from typing import NamedTuple

import numpy as np

LONGEST_HOLD_S = 3600
_NEIGHBORS = np.array([*range(-8, 0), *range(1, 9)])
# Just under two, so that even one missed sample is a gap.
_GAP_RATIO = 1.9
_SAME_PACE, _INTERVALS_IN_A_PACE = 0.1, 6


class Holds(NamedTuple):
    held_s: np.ndarray
    is_before_gap: np.ndarray


def find_holds(
    utc_s: np.ndarray, longest_s: float | None, is_resting: np.ndarray | None = None
) -> Holds:
    """An interval is a gap when it is about twice as long as three in four of its neighbors.

    `is_resting` marks the samples with the pump off, when many loggers slow down.
    """
    intervals_s, limit_s = np.diff(utc_s), longest_s or LONGEST_HOLD_S
    if not len(intervals_s):
        return Holds(np.ones(1), np.ones(1, bool))
    odd = np.flatnonzero(intervals_s > min(limit_s, _GAP_RATIO * intervals_s.min()))
    held_s, is_gap = np.append(intervals_s, 0), np.zeros(len(utc_s), bool)
    for some in np.array_split(odd, len(odd) // 100_000 + 1):
        around = np.sort(intervals_s[(some[:, np.newaxis] + _NEIGHBORS) % len(intervals_s)], axis=1)
        is_gap[some] = intervals_s[some] > limit_s
        if longest_s is None:
            is_gap[some] |= intervals_s[some] > _GAP_RATIO * around[:, -4]
        usual_s = np.minimum(around[:, len(_NEIGHBORS) // 2], limit_s)
        held_s[some] = np.where(is_gap[some], usual_s, intervals_s[some])
    doubted = odd[is_gap[odd] & (intervals_s[odd] <= limit_s)]
    if len(doubted):
        slow = doubted[_is_slower_pace(intervals_s, doubted, is_resting)]
        held_s[slow], is_gap[slow] = intervals_s[slow], False
    del intervals_s
    held_s[-1], is_gap[-1] = held_s[-2], True
    compact_s = held_s.astype(np.float32)  # half the memory, and exact for whole seconds
    return Holds(compact_s if np.array_equal(compact_s, held_s) else held_s, is_gap)


def _is_slower_pace(
    intervals_s: np.ndarray, doubted: np.ndarray, is_resting: np.ndarray | None
) -> np.ndarray:
    """Whether these long intervals are at a pace that the logger keeps elsewhere."""
    long_s = intervals_s[doubted]
    is_like_next = np.abs(np.diff(intervals_s)) <= _SAME_PACE * intervals_s[1:]
    starts = np.flatnonzero(np.append(True, ~is_like_next))
    run_lengths = np.diff(starts, append=len(intervals_s))
    paces_s = np.sort(intervals_s[starts[run_lengths >= _INTERVALS_IN_A_PACE]])
    above, below = (np.searchsorted(paces_s, long_s * (1 + s * _SAME_PACE)) for s in (1, -1))
    is_repeated = run_lengths[np.searchsorted(starts, doubted, "right") - 1] > 1
    is_slow = (above > below) & is_repeated
    if is_resting is not None and is_resting[:-1].sum() >= _INTERVALS_IN_A_PACE:
        resting_pace_s = np.median(intervals_s[is_resting[:-1]])
        is_slow |= is_resting[doubted] & (long_s <= (1 + _SAME_PACE) * resting_pace_s)
    return np.asarray(is_slow)
