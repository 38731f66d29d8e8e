"""Log files as one series of samples in time order."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import IO

import numpy as np

from calculators.field import clock
from calculators.field._damage import Damage, damage_notes
from calculators.field._gaps import Holds
from calculators.field._log_file import FileReader
from calculators.field._merging import Times, merged, sensor_tracks
from calculators.field._stretches import LONGEST_S
from calculators.field._stretches import LONGEST_YEARS as LONGEST_YEARS
from calculators.field.sensors import SENSORS
from calculators.field.site import Layout, Site
from sunpermit.errors import InputError
from sunpermit.tables.sheets import MEGABYTE, Limits, check_size, count_lines, open_sheets
from sunpermit.wording import quoted, series

LIMITS = Limits(
    file_bytes=1000 * MEGABYTE, unpacked_bytes=1000 * MEGABYTE, rows=6_000_000, allows_damage=True
)
"""The limits on all of one evaluation's files together."""
_MOST_TIME_NOTES = 3
_HEADER_BYTES, _HEADER_LINES = 65_536, 8
_DATA_OR_BINARY = re.compile(rb"\d:\d\d|\d{8}|^\W?\d|[\x01-\x08]|%PDF", re.MULTILINE)

LogFile = tuple[str, IO[bytes]]


@dataclass
class Log:
    utc_s: np.ndarray
    readings: dict[str, np.ndarray]
    """By sensor, in its own unit, with NaN where it said nothing. A silent sensor is left out."""
    notes: list[str] = field(default_factory=list)
    holds: Holds | None = None
    """How long each sample lasts. The times alone cannot tell, once loggers are merged."""


def read_log(
    files: Sequence[LogFile], site: Site, layout: Layout, on_progress: Callable[[float], None]
) -> Log:
    filled = files_with_rows(files)
    stamps = clock.Stamps(site.time_zone)
    readers = _read_files(filled, layout, stamps, on_progress)
    midnights_s = stamps.midnights_s(layout.date_order)
    times = {s: s.take_utc_s(midnights_s, layout) for each in readers for s in each.stretches}
    for reader in readers:
        reader.damage.refuse_if_great(is_only_file=len(readers) == 1)
    _check_columns(readers, layout)
    _check_span(times)
    empty_names = [each[0] for each in files if each not in filled]
    notes = damage_notes([reader.damage for reader in readers], empty_names)
    notes += [note for reader in readers for note in reader.notes][:_MOST_TIME_NOTES]
    utc_s, readings, holds = merged(sensor_tracks(times, site, layout, notes))
    in_order = {name: readings.get(name, np.full(1, np.nan)) for name in layout.channels}
    log = Log(utc_s, in_order, notes, holds)
    _drop_silent_sensors(log)
    return log


def files_with_rows(files: Sequence[LogFile]) -> Sequence[LogFile]:
    """The files that are not empty. If all are empty, all are returned, to be refused when read."""
    return [each for each in files if not _is_empty(each[1])] or files


def _is_empty(file: IO[bytes]) -> bool:
    """Nothing, or a header alone, as a logger leaves on a day without readings."""
    file.seek(0)
    start = file.read(_HEADER_BYTES)
    text = start.replace(b"\0", b"").strip()
    is_short = len(start) < _HEADER_BYTES and len(text.splitlines()) <= _HEADER_LINES
    return is_short and not _DATA_OR_BINARY.search(text)


def _read_files(
    files: Sequence[LogFile],
    layout: Layout,
    stamps: clock.Stamps,
    on_progress: Callable[[float], None],
) -> list[FileReader]:
    lines, rows_read = _count_rows(files) or LIMITS.rows, 0

    def on_rows(count: int) -> None:
        nonlocal rows_read
        rows_read += count
        on_progress(min(1, rows_read / lines))

    readers = [FileReader(Damage(name), layout, stamps, len(files) > 1) for name, _ in files]
    for reader, (name, file) in zip(readers, files, strict=True):
        try:
            with open_sheets(file, LIMITS, as_shown=False) as sheets:
                reader.read(sheets, on_rows)
        except InputError as error:
            raise InputError(f"{name}: {error}", error.field) from None
    return readers


def _count_rows(files: Sequence[LogFile]) -> int:
    """Counting lines is far quicker than reading them, so a refusal comes at once."""
    total = 0
    for name, file in files:
        try:
            check_size(file, LIMITS)
        except InputError as error:
            raise InputError(f"{name}: {error}") from None
        total += count_lines(file)
    if total > LIMITS.rows:
        raise InputError(
            f"The log has {total:,} rows, and the limit is {LIMITS.rows:,}. Evaluate a shorter "
            "period, or export the log with longer intervals."
        )
    return total


def _check_columns(readers: Sequence[FileReader], layout: Layout) -> None:
    found = {name for reader in readers for each in reader.stretches for name in each.units}
    for sensor, channel in layout.channels.items():
        if sensor not in found:
            names = list(dict.fromkeys(name for reader in readers for name in reader.names))
            raise InputError(
                f"No file has the column {quoted(channel.column)}. The columns are "
                f"{series(map(quoted, names[:30]))}.",
                f"sensors.{sensor}.column",
            )


def _check_span(times: Times) -> None:
    used = [utc_s for stretch, utc_s in times.items() if stretch.units]
    first_s = min((np.fmin.reduce(each, initial=np.inf) for each in used), default=0)
    last_s = max((np.fmax.reduce(each, initial=-np.inf) for each in used), default=0)
    if first_s >= last_s:
        raise InputError("The log needs at least two rows with different times.")
    if last_s - first_s > LONGEST_S:
        first, last = (np.datetime64(int(each), "s") for each in (first_s, last_s))
        raise InputError(
            f"The log runs from {first} to {last}, more than the limit of {LONGEST_YEARS} "
            "years. If the logger's clock was once reset, take those rows out."
        )


def _drop_silent_sensors(log: Log) -> None:
    pump_ran = any(
        (log.readings.get(name, np.zeros(1)) > 0).any() for name in ("pump", "pump_power")
    )
    for name, readings in list(log.readings.items()):
        if np.isnan(readings).all():
            log.notes.append(
                f"{SENSORS[name].label} has no usable reading. Check its column and unit."
            )
        elif name == "collector_flow" and pump_ran and not np.nan_to_num(readings).any():
            log.notes.append(
                "Collector flow reads zero even while the pump runs, so it counts as absent."
            )
        elif name == "collector_power" and pump_ran and not np.nan_to_num(readings).any():
            log.notes.append(
                "The heat meter records no heat even while the pump runs, so it counts as absent."
            )
        else:
            continue
        del log.readings[name]
