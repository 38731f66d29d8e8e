"""Everything that is wrong in an edition file, since a mistake in one would change verdicts."""

import sys
from contextlib import suppress
from datetime import date
from typing import Any, NamedTuple

from compliance.rules._rule import Requirements, Rule, Table
from compliance.rules._rulebook import RULES
from compliance.rules.edition import REGIONS
from sunpermit.wording import series

_EFFECTS = ("required", "advisory")
_TYPE_NAMES = {
    str: "text in quotation marks",
    bool: "true or false",
    int: "a whole number",
    float: "a number",
    date: "a date without quotation marks, such as 2030-01-01",
}


class _TableShape(NamedTuple):
    keys: Table
    optional_keys: Table
    requirements: Requirements


def faults_in(document: Table) -> list[str]:
    zones = _TableShape(
        {name: [int] for name in (*REGIONS, "reused_by_later_forms")},
        {},
        {"zones must put each zone in one region, and one or more in each": _zones_are_shared_out},
    )
    heading = {"id": str, "title": str, "effective_from": date, "notices": [str], "zones": zones}
    shape = _TableShape(
        heading | {rule.name: _shape_of(rule) for rule in RULES if rule.is_in_every_edition},
        {rule.name: _shape_of(rule) for rule in RULES if not rule.is_in_every_edition},
        {},
    )
    faults: list[str] = []
    _sound_part(document, shape, "", faults)
    return list(dict.fromkeys(faults))


def _shape_of(rule: Rule) -> _TableShape:
    effects = series((f'"{effect}"' for effect in _EFFECTS), "or")
    return _TableShape(
        {"citation": str, **rule.keys},
        {"effect": str, **rule.optional_keys},
        {
            f"{rule.name}.effect takes {effects}": lambda table: table["effect"] in _EFFECTS,
            **rule.requirements,
        },
    )


def _zones_are_shared_out(zones: Table) -> bool:
    numbers = [zone for region in REGIONS for zone in zones[region]]
    return all(zones[region] for region in REGIONS) and len(set(numbers)) == len(numbers)


def _sound_part(value: Any, shape: Any, key: str, faults: list[str]) -> Any:
    """Note each fault, and give what is left of the value without them, or None."""
    if isinstance(shape, dict):
        shape = _TableShape(shape, {}, {})
    if isinstance(shape, _TableShape):
        if isinstance(value, dict):
            return _sound_table(value, shape, f"{key}." if key else "", faults)
        faults.append(f"{key} must be a table.")
    elif isinstance(shape, list):
        if isinstance(value, list):
            items = [_sound_part(item, shape[0], key, faults) for item in value]
            return None if None in items else items
        faults.append(f"{key} must be a list.")
    elif _is_number(value) if shape is float else type(value) is shape:
        return value
    else:
        faults.append(f"{key} must be {_TYPE_NAMES[shape]}.")
    return None


def _sound_table(table: Table, shape: _TableShape, prefix: str, faults: list[str]) -> Table:
    known = {**shape.keys, **shape.optional_keys}
    if missing := sorted(shape.keys.keys() - table.keys()):
        faults.append(f"Missing: {series(prefix + name for name in missing)}.")
    if unknown := sorted(table.keys() - known.keys()):
        faults.append(f"Unknown: {series(prefix + name for name in unknown)}.")
    parts = {
        name: _sound_part(table[name], inner, prefix + name, faults)
        for name, inner in known.items()
        if name in table
    }
    sound = {name: part for name, part in parts.items() if part is not None}
    for requirement, holds in shape.requirements.items():
        with suppress(KeyError):  # the key is optional, or its fault has been named
            if not holds(sound):
                faults.append(f"{requirement}.")
    return sound


def _is_number(value: Any) -> bool:
    return type(value) in (int, float) and abs(value) <= sys.float_info.max  # TOML has nan and inf
