"""Integrating samples to hours, and hours to days and months."""

from dataclasses import dataclass
from datetime import datetime, tzinfo

import numpy as np

_NEIGHBOURS = np.array([*range(-8, 0), *range(1, 9)])
# Just under two, so that even one missed sample is a gap.
_GAP_RATIO = 1.9
_LONGEST_HOLD_S = 3600


@dataclass(frozen=True, slots=True)
class Periods:
    labels: list[str]
    first_hours: np.ndarray
    length_s: np.ndarray

    def sum(self, hourly: np.ndarray) -> np.ndarray:
        return np.asarray(np.add.reduceat(hourly, self.first_hours))


class Timeline:
    """A reading holds until the next, but never across a gap."""

    def __init__(self, utc_s: np.ndarray, zone: tzinfo, longest_interval_s: float | None) -> None:
        self.utc_s = utc_s
        self.held_s, self.is_before_gap = _holds(np.diff(utc_s), longest_interval_s)
        self.start = datetime.fromtimestamp(utc_s[0], zone)
        self.end = datetime.fromtimestamp(utc_s[-1] + self.held_s[-1], zone)
        # Whole local months, so that a period's coverage is of all of it.
        first = self.start.replace(day=1, hour=0, minute=0, second=0, microsecond=0).timestamp()
        edges_s = np.arange(first, self.end.timestamp() + 33 * 86_400, 3600)
        moments = [datetime.fromtimestamp(edge_s, zone) for edge_s in edges_s]
        last_month = datetime.fromtimestamp(self.end.timestamp() - 1e-3, zone).isoformat()[:7]
        labels = [
            text
            for text in (m.isoformat(" ", "minutes") for m in moments)
            if text[:7] <= last_month
        ]
        self.edges_s = edges_s[: len(labels) + 1]
        self.hours, self.days, self.months = (_periods(labels, width) for width in (22, 10, 7))
        self.whole = Periods(
            ["Whole log"], np.zeros(1, int), np.array([self.end.timestamp() - utc_s[0]])
        )
        self._sample_at_edge = np.clip(np.searchsorted(utc_s, self.edges_s, "right") - 1, 0, None)
        into_s = self.edges_s - utc_s[self._sample_at_edge]
        self._into_sample_s = np.clip(into_s, 0, self.held_s[self._sample_at_edge])

    def integrate(self, rate: np.ndarray) -> np.ndarray:
        """Each hour's sum of rate × seconds. A sample that spans two hours is shared."""
        totals = np.concatenate([[0], np.cumsum(rate * self.held_s)])
        at = self._sample_at_edge
        return np.asarray(np.diff(totals[at] + rate[at] * self._into_sample_s))

    def is_in_log(self, periods: Periods) -> np.ndarray:
        starts_s = self.edges_s[periods.first_hours]
        return np.asarray(
            (starts_s < self.end.timestamp()) & (starts_s + periods.length_s > self.utc_s[0])
        )


def _periods(hour_labels: list[str], width: int) -> Periods:
    keys = [label[:width] for label in hour_labels]
    firsts = [i for i, key in enumerate(keys) if i == 0 or key != keys[i - 1]]
    return Periods(
        [keys[i] for i in firsts], np.array(firsts), np.diff([*firsts, len(keys)]) * 3600.0
    )


def _holds(intervals_s: np.ndarray, longest_s: float | None) -> tuple[np.ndarray, np.ndarray]:
    """An interval is a gap when it is about twice as long as three in four of its neighbours."""
    limit_s = longest_s or _LONGEST_HOLD_S
    odd = np.flatnonzero(intervals_s > min(limit_s, _GAP_RATIO * intervals_s.min()))
    held_s, is_gap = intervals_s.copy(), np.zeros(len(intervals_s), bool)
    for some in np.array_split(odd, len(odd) // 100_000 + 1):
        around = np.sort(
            intervals_s[(some[:, np.newaxis] + _NEIGHBOURS) % len(intervals_s)], axis=1
        )
        is_gap[some] = intervals_s[some] > limit_s
        if longest_s is None:
            is_gap[some] |= intervals_s[some] > _GAP_RATIO * around[:, -4]
        usual_s = np.minimum(around[:, len(_NEIGHBOURS) // 2], limit_s)
        held_s[some] = np.where(is_gap[some], usual_s, intervals_s[some])
    return np.append(held_s, held_s[-1]), np.append(is_gap, True)
