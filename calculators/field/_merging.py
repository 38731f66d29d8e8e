"""Each sensor's own series in time, and all of them brought onto one timeline."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

import numpy as np

from calculators.field._gaps import LONGEST_HOLD_S, Holds, find_holds
from calculators.field._sensor_series import Series, prepared
from calculators.field._stretches import Stretch
from calculators.field.sensors import SENSORS
from calculators.field.site import Layout, Site
from sunpermit.wording import counted

_PUMP_SIGNS = ("pump", "pump_power", "collector_flow")
_BLANKS_IN_A_HABIT = 8

Times = dict[Stretch, np.ndarray]


@dataclass
class Track:
    """Sensors that share one array of times, in order and without repeats."""

    utc_s: np.ndarray
    readings: dict[str, np.ndarray]
    units: dict[str, str]
    is_long_form: bool
    holds: Holds = field(init=False)


def sensor_tracks(times: Times, site: Site, layout: Layout, notes: list[str]) -> list[Track]:
    """Empties `times` and its stretches. Readings come out in their sensors' own units."""
    tracks = [part for whole in _gathered(times, notes) for part in _by_pace(whole, layout, notes)]
    times.clear()
    for track in tracks:
        pump = next((track.readings[name] for name in _PUMP_SIGNS if name in track.readings), None)
        is_resting = None if pump is None else pump == 0
        track.holds = find_holds(track.utc_s, layout.longest_interval_s, is_resting)
    _hold_until_changed([each for each in tracks if each.is_long_form], layout, notes)
    for track in tracks:
        for name, unit in track.units.items():
            raw = Series(track.utc_s, track.readings[name])
            ready = prepared(
                name, raw, unit, layout.channels[name], site, layout, notes, track.holds
            )
            track.readings[name] = ready.values.astype(np.float32, copy=False)
    return tracks


def merged(tracks: Sequence[Track]) -> tuple[np.ndarray, dict[str, np.ndarray], Holds]:
    """A sample starts wherever any reading starts or ends, so every integral is kept exactly."""
    if len(tracks) == 1:
        return tracks[0].utc_s, tracks[0].readings, tracks[0].holds
    ends_s = [_ends_s(track) for track in tracks]
    breaks_s = [end_s[t.holds.is_before_gap] for t, end_s in zip(tracks, ends_s, strict=True)]
    edges_s = np.unique(np.concatenate([*(track.utc_s for track in tracks), *breaks_s]))
    is_covered = np.zeros(len(edges_s), bool)
    readings: dict[str, np.ndarray] = {}
    for track, end_s in zip(tracks, ends_s, strict=True):
        at = np.searchsorted(track.utc_s, edges_s, "right") - 1
        is_held = (at >= 0) & (edges_s < end_s[at])
        is_covered |= is_held
        while track.readings:
            name, own = track.readings.popitem()
            values = np.where(is_held, own[at], np.float32(np.nan))
            earlier = readings.get(name, values)
            readings[name] = np.where(np.isnan(earlier), values, earlier)
    kept = np.flatnonzero(is_covered)
    for name in readings:
        readings[name] = readings[name][kept]
    return edges_s[kept], readings, Holds(np.diff(edges_s)[kept], ~is_covered[kept + 1])


def _ends_s(track: Track) -> np.ndarray:
    held_s, is_before_gap = track.holds
    return np.where(is_before_gap, track.utc_s + held_s, np.roll(track.utc_s, -1))


def _gathered(times: Times, notes: list[str]) -> Iterator[Track]:
    """A track for each set of sensors that are found in the same stretches."""
    homes: dict[tuple[str, str], list[Stretch]] = {}
    for stretch in times:
        for sensor_and_unit in stretch.units.items():
            homes.setdefault(sensor_and_unit, []).append(stretch)
    sharing: dict[tuple[Stretch, ...], dict[str, str]] = {}
    for (sensor, unit), home in homes.items():
        sharing.setdefault(tuple(home), {})[sensor] = unit
    repeats = conflicts = 0
    seen: set[Stretch] = set()
    for stretches, units in sorted(sharing.items(), key=lambda each: -len(each[0])):
        track = Track(
            _joined([times[each] for each in stretches]),
            {name: _joined([each.readings[name].take() for each in stretches]) for name in units},
            units,
            all(each.is_long_form for each in stretches),
        )
        its_repeats, its_conflicts = _put_in_order(track)
        if seen.isdisjoint(stretches):
            repeats, conflicts = repeats + its_repeats, conflicts + its_conflicts
        seen.update(stretches)
        if len(track.utc_s):
            yield track
    if repeats:
        notes.append(
            f"{counted(repeats, 'row')} repeated an earlier time. Each time was counted once."
        )
    if conflicts:
        notes.append(
            f"At {counted(conflicts, 'time')} the repeated rows disagree, so the first reading "
            "was used."
        )


def _joined(pieces: list[np.ndarray]) -> np.ndarray:
    return pieces[0] if len(pieces) == 1 else np.concatenate(pieces)


def _put_in_order(track: Track) -> tuple[int, int]:
    """At each time, a sensor keeps its first reading. Counts the repeats and the conflicts."""
    if (track.utc_s[1:] > track.utc_s[:-1]).all() and not np.isnan(track.utc_s[:1]).any():
        return 0, 0
    order = np.argsort(track.utc_s, kind="stable")[: np.count_nonzero(~np.isnan(track.utc_s))]
    utc_s = track.utc_s[order]
    is_first = np.diff(utc_s, prepend=-np.inf) > 0
    repeats = np.flatnonzero(~is_first)
    owners = repeats - np.arange(1, len(repeats) + 1)
    is_conflict = np.zeros(len(order) - len(repeats), bool)
    for name, readings in track.readings.items():
        kept, later = readings[order[is_first]], readings[order[repeats]]
        fills = np.flatnonzero(np.isnan(kept[owners]) & ~np.isnan(later))
        blanks, firsts = np.unique(owners[fills], return_index=True)
        kept[blanks] = later[fills[firsts]]
        is_conflict[owners[(kept[owners] != later) & ~np.isnan(later)]] = True
        track.readings[name] = kept
    track.utc_s = utc_s[is_first]
    return len(repeats), int(is_conflict.sum())


def _by_pace(track: Track, layout: Layout, notes: list[str]) -> Iterator[Track]:
    """A table joined from several loggers has blanks at which no reading was due."""
    for name in [] if track.is_long_form else list(track.readings):
        is_read = ~np.isnan(track.readings[name])
        blanks = np.count_nonzero(is_read[:-1] & ~is_read[1:])
        count = np.count_nonzero(is_read)
        # Nearly every reading stands alone among blanks, as where only changes are written.
        is_sparse = 1 < count < len(is_read) / 4 and blanks > count / 2
        if blanks < _BLANKS_IN_A_HABIT and not is_sparse:
            continue
        utc_s = track.utc_s[is_read]
        is_steady = blanks >= _BLANKS_IN_A_HABIT and (
            find_holds(utc_s, None).is_before_gap.sum() < blanks / 4
        )
        if is_steady or (is_sparse and layout.longest_interval_s):
            readings = track.readings.pop(name)[is_read]
            yield Track(utc_s, {name: readings}, {name: track.units.pop(name)}, False)
        elif is_sparse:
            notes.append(
                f"{SENSORS[name].label} is blank in most rows. If it is written only on a change, "
                "give the longest interval (log.longest_interval_min), so that its readings hold."
            )
    if track.readings:
        yield track


def _hold_until_changed(tracks: Sequence[Track], layout: Layout, notes: list[str]) -> None:
    """Where rows hold one sensor each and only its changes, silence means no change."""
    if not tracks or not (layout.longest_interval_s or _writes_on_change(tracks)):
        return
    logger_s = np.unique(np.concatenate([track.utc_s for track in tracks]))
    limit_s = layout.longest_interval_s or LONGEST_HOLD_S
    held_s, is_before_gap = find_holds(logger_s, limit_s)
    stops_s = (logger_s + held_s)[is_before_gap]
    for track in tracks:
        until_stop_s = stops_s[np.searchsorted(stops_s, track.utc_s, "right")] - track.utc_s
        if not layout.longest_interval_s:
            intervals_s = np.diff(track.utc_s, append=np.inf)
            track.holds = Holds(np.minimum(intervals_s, until_stop_s), intervals_s > until_stop_s)
        elif stops_s[-1] - track.utc_s[-1] <= limit_s:
            track.holds.held_s[-1] = until_stop_s[-1]
    if not layout.longest_interval_s:
        notes.append(
            "The logger writes only on a change, so each reading was kept until the next one, "
            "unless every sensor was silent for over an hour. Give the longest interval to set "
            "your own limit."
        )


def _writes_on_change(tracks: Sequence[Track]) -> bool:
    """Hardly any reading repeats the last, and some sensors are far quieter than others."""
    readings = [values for track in tracks for values in track.readings.values()]
    lengths = list(map(len, readings))
    repeats = sum(np.count_nonzero(values[1:] == values[:-1]) for values in readings)
    return bool(repeats <= 0.01 * sum(lengths) and min(lengths) < 0.75 * max(lengths))
