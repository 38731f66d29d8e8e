"""Logs whose rows hold one sensor each, as Home Assistant and InfluxDB export them."""

from collections.abc import Iterable, Sequence

from calculators.field._headings import LogHeader, LongForm, any_unit, is_figure, is_time_heading
from sunpermit.tables.headers import heading_key

_VALUES = ("value", "state", "reading", "val", "wert", "messwert")
_UNITS = ("unit", "units", "unitofmeasurement", "uom", "einheit")
_SURE_NAMES = ("entityid", "statisticid", "field")
_NAMES = (
    *("measurement", "device", "location", "sensor", "sensorid", "sensorname", "name", "channel"),
    *("kanal", "tag", "topic", "point", "item", "metric", "variable", "parameter", "entity"),
    *_SURE_NAMES,
)
_BOOKKEEPING = ("", "id", "no", "table", "quality", "status", "flag")
_MOST_SENSORS = 2000


def find_long_form(names: Sequence[str], rows: Sequence[Sequence[str]]) -> LongForm | None:
    keys = [heading_key(name) for name in names]
    value = next((keys.index(key) for key in _VALUES if key in keys), None)
    naming = tuple(keys.index(key) for key in _NAMES if key in keys)
    if value is None or not naming:
        return None
    # A wide log may have a "Name" and a "State" too, but it has readings beside them.
    has_other_readings = any(
        is_figure(cell)
        for row in rows[:5]
        for key, name, cell in zip(keys, names, row, strict=False)
        if key not in (*_VALUES, *_NAMES, *_UNITS, *_BOOKKEEPING) and not is_time_heading(name)
    )
    if has_other_readings and not any(key in keys for key in _SURE_NAMES):
        return None
    return LongForm(naming, value, next((keys.index(key) for key in _UNITS if key in keys), None))


def first_of_each(form: LongForm, rows: Iterable[list[str]]) -> list[list[str]]:
    """Each sensor's first row with a number, or its first row if it has none."""
    firsts: dict[tuple[str, ...], list[str]] = {}
    last = max(*form.names, form.value)
    for row in rows:
        if len(row) <= last:
            continue
        key = tuple(row[at].strip() for at in form.names)
        if (known := firsts.get(key)) is None:
            if any(key) and len(firsts) < _MOST_SENSORS:
                firsts[key] = row
        elif not is_figure(known[form.value]) and is_figure(row[form.value]):
            firsts[key] = row
    return list(firsts.values())


def as_wide(header: LogHeader) -> LogHeader:
    """Turn a one-sensor-per-row header into one with a column and a first value for each sensor."""
    if not (form := header.long_form):
        return header
    rows = [
        row
        for row in first_of_each(form, header.first_rows)
        if row[form.value].strip() != header.names[form.value]
        and not row[0].startswith("#")  # InfluxDB repeats its annotations for each table
    ]
    keys = [[row[at].strip() for at in form.names] for row in rows]
    names = [" ".join(filter(None, key)) for key in keys]
    # If one cell is enough to tell the sensors apart, use it as the name.
    for part in zip(*keys, strict=True):
        if len(set(part)) == len(keys) and all(part) and "value" not in part:
            names = list(part)
    # Home Assistant names an InfluxDB measurement after its unit.
    units = [
        "".join(row[form.unit : form.unit + 1]).strip()
        if form.unit is not None
        else next(filter(any_unit, key), "")
        for row, key in zip(rows, keys, strict=True)
    ]
    return LogHeader(names, units, [[row[form.value] for row in rows]])
