"""Rows under one header, gathered as arrays of numbers."""

from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np
from numpy.typing import DTypeLike

from calculators.field import clock
from calculators.field._damage import MOST_DAMAGED_SHARE, Damage
from calculators.field.site import SECONDS_PER_DAY, Layout

LONGEST_YEARS = 12
"""The maximum length of a log."""
LONGEST_S = LONGEST_YEARS * 366 * SECONDS_PER_DAY
_TIMES_SAMPLED = 1000


def _drop_strays(times_s: np.ndarray) -> None:
    """Drop a few rows dated decades from the rest, as after a typo or a clock's reset."""
    sample = times_s[:: max(1, len(times_s) // _TIMES_SAMPLED)]
    if np.isnan(sample).all() or np.fmax.reduce(times_s) - np.fmin.reduce(times_s) <= LONGEST_S:
        return
    middle_s = np.nanmedian(sample)
    is_stray = (times_s < middle_s - LONGEST_S) | (times_s > middle_s + LONGEST_S)
    if is_stray.mean() <= MOST_DAMAGED_SHARE:
        times_s[is_stray] = np.nan


class Column:
    """An array that grows in place, so that a long log is never held twice."""

    def __init__(self, dtype: DTypeLike = np.float32) -> None:
        self._dtype, self._bytes = np.dtype(dtype), bytearray()

    def extend(self, values: np.ndarray) -> None:
        if values.dtype.itemsize > self._dtype.itemsize:
            self._bytes, self._dtype = bytearray(self.take().astype(values.dtype)), values.dtype
        self._bytes += values.astype(self._dtype, copy=False).tobytes()

    def take(self) -> np.ndarray:
        values, self._bytes = np.frombuffer(self._bytes, self._dtype), bytearray()
        return values


@dataclass(eq=False)
class Stretch:
    """Some sensors that share their rows. Readings are as written, and in the order written."""

    damage: Damage
    units: dict[str, str]
    offset_s: float | None
    """The offset from UTC, if the time column's heading states it."""
    is_long_form: bool = False
    readings: dict[str, Column] = field(init=False)

    def __post_init__(self) -> None:
        self.readings = {sensor: Column() for sensor in self.units}
        self._numbers, self._days = Column(np.int32), Column(np.int32)
        self._seconds, self._offsets_s = Column(np.float64), Column()

    def extend(
        self, numbers: np.ndarray, stamps: np.ndarray, readings: Sequence[np.ndarray]
    ) -> None:
        self._numbers.extend(numbers.astype(np.int32))
        self._days.extend(stamps[:, 0].astype(np.int32))
        self._seconds.extend(stamps[:, 1])
        self._offsets_s.extend(stamps[:, 2].astype(np.float32))
        for column, values in zip(self.readings.values(), readings, strict=True):
            column.extend(values)

    def take_utc_s(self, midnights_s: np.ndarray, layout: Layout) -> np.ndarray:
        """NaN where a date does not exist with its day and month in the log's order."""
        times_s, offsets_s = self._seconds.take(), self._offsets_s.take()
        times_s += midnights_s[self._days.take()]
        _drop_strays(times_s)
        is_unreadable = np.isnan(times_s)
        self.damage.untimed += self._numbers.take()[is_unreadable].tolist()
        is_local = np.isnan(offsets_s) & ~is_unreadable
        if self.offset_s is None and is_local.any():
            times_s[is_local] = clock.to_utc_s(times_s[is_local], layout.clock_zone)
        offsets_s[is_local] = self.offset_s or 0
        times_s -= offsets_s
        return times_s
