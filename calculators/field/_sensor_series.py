"""One sensor's readings, made ready to be brought together with the others'."""

from collections import Counter
from typing import NamedTuple

import numpy as np

from calculators.field import _meters, _spikes
from calculators.field._gaps import Holds, find_holds
from calculators.field.sensors import MARKERS, SENSORS
from calculators.field.site import WATER_KG_M3, Channel, Layout, Site
from sunpermit.errors import InputError
from sunpermit.wording import counted, quoted


class Series(NamedTuple):
    """One sensor's readings in time order, with no time repeated."""

    utc_s: np.ndarray
    values: np.ndarray


def prepared(
    name: str,
    raw: Series,
    unit: str,
    channel: Channel,
    site: Site,
    layout: Layout,
    notes: list[str],
    holds: Holds | None = None,
) -> Series:
    """Float32 values in the sensor's own unit, each holding until the next, and NaN if unknown.

    Where `Sensor.is_amount(unit)`, give float64: float32 loses a large total's last digits.
    """
    sensor = SENSORS[name]
    is_marker = np.isin(raw.values, np.array([*MARKERS, *layout.markers], raw.values.dtype))
    if sensor.is_amount(unit):
        holds = holds or find_holds(raw.utc_s, layout.longest_interval_s)
        values = _metered(name, raw, is_marker, unit, channel, holds, notes)
        return Series(raw.utc_s, values)
    if sensor.is_rate and not layout.trust_rates and _meters.behaves_as_total(*raw, is_marker):
        raise InputError(
            f"{quoted(channel.column)} is given in {unit}, but it only rises or restarts, as a "
            "meter's running total does. If it is one, give the unit that the meter counts in, "
            f"such as {'gal' if name.endswith('flow') else 'kWh'}. If it really is a rate, say "
            "so under “Dates, times and missing readings”, or set log.trust_rates in the site "
            "file.",
            f"sensors.{name}.unit",
        )
    density_kg_m3 = site.density_kg_m3 if name == "collector_flow" else WATER_KG_M3
    values = sensor.converted(raw.values, unit, density_kg_m3).astype(np.float32)
    is_absent = is_marker | (values < sensor.least) | (values > sensor.most)
    _note_absent(name, raw.values[is_absent], notes)
    values[is_absent] = np.nan
    _spikes.drop_spikes(name, raw.utc_s, values, notes)
    return Series(raw.utc_s, values)


def _metered(
    name: str,
    raw: Series,
    is_marker: np.ndarray,
    unit: str,
    channel: Channel,
    holds: Holds,
    notes: list[str],
) -> np.ndarray:
    is_total = not channel.is_per_interval
    if is_total:
        is_marker = _meters.without_real_readings(raw.values, is_marker)
        if _meters.behaves_as_amounts(raw.values, is_marker):
            raise InputError(
                f"{quoted(channel.column)} is given in {unit}, which means a running total, but it "
                "does not add up as one does. If each row holds its own interval's amount, give "
                f"the unit as “{unit} per interval”.",
                f"sensors.{name}.unit",
            )
    _note_absent(name, raw.values[is_marker], notes)
    if is_total:
        per_s = _meters.rates_of_total(name, *raw, is_marker, holds, unit, notes)
    else:
        per_s = (raw.values / holds.held_s).astype(np.float32)
        per_s[is_marker] = np.nan
    per_s *= SENSORS[name].rate_of_one_per_second(unit)
    return per_s


def _note_absent(name: str, readings: np.ndarray, notes: list[str]) -> None:
    if len(readings):
        common = Counter(readings[:1000].tolist()).most_common(1)[0][0]
        notes.append(
            f"{SENSORS[name].label} had {counted(len(readings), 'reading')} that counted as "
            f"missing, such as {common:g}. Such a value is out of range, or is a logger's marker "
            "for “no reading”."
        )
