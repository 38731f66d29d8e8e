"""From a table's rows to its permits, where one permit may take a row for each array."""

from collections import defaultdict

from compliance.checks import flat
from compliance.checks.serializers import MOST_ARRAYS
from sunpermit.tables._wording import shows
from sunpermit.tables.reading import WHOLE_ROW, Record
from sunpermit.wording import quoted, series

_IDENTIFIERS = ("permit_number", "address", "project")
_ARRAYS = [
    {field: flat.array_name(field, index) for field in (*flat.ARRAY_FIELDS, "rack", "rack_angle")}
    for index in range(MOST_ARRAYS)
]
_ARRAY_NAMES = {name for names in _ARRAYS for name in names.values()}
_MAXIMUM_NAMED = 5


def permits_of(records: list[Record]) -> list[Record]:
    permits: list[Record] = []
    headings, norths = None, dict[str, str]()
    for record in records:
        if record.headings is not headings:
            headings, norths = record.headings, _stated_norths(record)
        _settle_bearings(record, norths)
        if racked := [names for names in _ARRAYS if names["rack_angle"] in record.values]:
            record.doubts += _doubts_about_racks(record, racked)
        if permits and record.merged and _continues(record):
            _join(permits[-1], record)
            continue
        if permits and record.values and record.values.keys() <= _ARRAY_NAMES:
            permits[-1].doubts.append(
                f"The angles in {record.place} belong to no permit. If they are another array of "
                "this one, move them to this row, under tilt_2 and azimuth_2."
            )
        permits.append(record)
    _point_out_repeats(permits)
    return permits


def _stated_norths(record: Record) -> dict[str, str]:
    """What each azimuth's heading says of north, by the name of that azimuth."""
    return {
        name: heading.unit
        for name, heading in record.headings.items()
        if heading.column.wording.measure == "azimuth" and heading.unit
    }


def _settle_bearings(record: Record, norths: dict[str, str]) -> None:
    for azimuth, convention in norths.items():
        if azimuth not in record.values:
            continue
        name, stated = azimuth.replace("azimuth", "bearing"), convention.partition(",")[0]
        heading = quoted(record.headings[azimuth].text)
        if stated in ("true", "magnetic"):
            given = record.values.setdefault(name, stated)
            if given[0].casefold() != stated[0]:
                record.doubts.append(
                    f"The heading {heading} says {stated}, but this row says {quoted(given)}. "
                    "The row was followed."
                )
        north = record.values.get(name) or record.values.get("bearing", "")
        # Only the correction for declination makes east and west of south differ.
        if convention.endswith("from south") and "m" in (north + record.values[azimuth]).lower():
            record.doubts.append(
                f"The heading {heading} does not say which way is positive. West was assumed, "
                "which matters for a magnetic bearing."
            )


def _doubts_about_racks(record: Record, racked: list[dict[str, str]]) -> list[str]:
    """Angles that are already the collector's own would have their rack added twice."""
    headings = (record.headings.get(names[n]) for names in racked for n in ("tilt", "azimuth"))
    return [
        f"This row has a rack, so {quoted(heading.text)} was read as the roof's and not the "
        "collector's. If it is the collector's own, leave the rack out."
        for heading in headings
        if heading and shows("collector|panel", heading.text)
    ]


def _continues(record: Record) -> bool:
    """Whether the cell that identifies this row's permit is merged with the row above."""
    if identifier := next((name for name in _IDENTIFIERS if name in record.values), None):
        return identifier in record.merged
    merged = set(record.merged)
    shares_a_system = bool(merged & {"system", "engineer_name"})
    return shares_a_system and record.values.keys() - _ARRAY_NAMES <= merged


def _join(permit: Record, record: Record) -> None:
    own = {name: text for name, text in record.values.items() if name not in record.merged}
    for names in _ARRAYS:
        if not own.keys() & {names["tilt"], names["azimuth"], names["rack"], names["rack_angle"]}:
            continue
        free = (n for n in _ARRAYS if not permit.values.keys() & {n["tilt"], n["azimuth"]})
        if not (target := next(free, None)):
            permit.errors[WHOLE_ROW] = [f"The merged rows have more than {MOST_ARRAYS} arrays."]
            break
        permit.values |= {
            target[f]: record.values[n] for f, n in names.items() if n in record.values
        }
    for name in sorted(own.keys() - _ARRAY_NAMES):
        # Two areas may be those of the arrays, or the total said twice.
        is_second_area = name == "collector_area_ft2" and name in permit.values
        if permit.values.setdefault(name, own[name]) != own[name] or is_second_area:
            permit.errors[name] = [
                f"This permit is merged with {record.place}, which has a value of its own here. "
                "Give one value for the whole permit."
            ]
    for name, messages in record.errors.items():
        permit.errors.setdefault(name, [f"In {record.place}: {text}" for text in messages])
    permit.doubts += [doubt for doubt in record.doubts if doubt not in permit.doubts]
    if own and "permit_number" not in record.merged:
        permit.doubts.append(
            f"This row is merged with {record.place}, so they were checked as one permit. "
            "If they are two, give each its own permit number."
        )


def _point_out_repeats(permits: list[Record]) -> None:
    by_number = defaultdict(list)
    for permit in permits:
        if any(map(str.isdigit, number := permit.values.get("permit_number", ""))):
            # Each department has its own series of numbers.
            place = (permit.values.get(name, "").casefold() for name in ("county", "department"))
            by_number[number.casefold(), *place].append(permit)
    for twins in (each for each in by_number.values() if len(each) > 1):
        places = [each.place for each in twins[:_MAXIMUM_NAMED]]
        places += [f"{len(twins) - _MAXIMUM_NAMED:,} more"] if len(twins) > _MAXIMUM_NAMED else []
        doubt = (
            f"The permit number {quoted(twins[0].values['permit_number'])} is in {series(places)}, "
            "and each was checked alone. If they are arrays of one system, put them in one row."
        )
        for permit in twins:
            permit.doubts.append(doubt)
