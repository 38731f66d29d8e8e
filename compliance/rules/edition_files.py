"""Reading edition files strictly, since a slip in one would change verdicts."""

import itertools
from collections.abc import Iterable
from datetime import date
from pathlib import Path
from typing import Any

from compliance.rules.edition import FEF_REGIONS, REGIONS, Band, Edition
from sunpermit.errors import InputError
from sunpermit.tables.documents import read_toml
from sunpermit.wording import series

SHIPPED_EDITIONS_DIR = Path(__file__).parent.parent / "editions"

# The shape of a file. A list holds the shape of each of its items.
_SHAPE: dict[str, Any] = {
    "id": str,
    "title": str,
    "effective_from": date,
    "notices": [str],
    "zones": {name: [int] for name in (*REGIONS, "reused_by_later_forms")},
    "listed": {"citation": str},
    "energy_factor": {
        "citation": str,
        "fef_by_region": dict.fromkeys(REGIONS, str),
        "no_credit_multiplier": float,
        "bands": [{"fef_from": float, "multiplier": float}],
    },
    "tilt": {"citation": str, "min_deg": float, "max_deg": float},
    "azimuth": {"citation": str, "max_from_south_deg": float},
    "collector_area": {"citation": str},
    "tank": {"citation": str},
    "epi": {"citation": str, "limit": float},
}
_TYPE_NAMES = {
    str: "text in quotation marks",
    int: "a whole number",
    float: "a number",
    date: "a date without quotation marks, such as 2030-01-01",
}


class EditionError(Exception):
    """A fault in an edition file, which is for the operator to mend."""


def load_editions(paths: Iterable[Path]) -> tuple[Edition, ...]:
    loaded = [(path, load_edition(path)) for path in paths]
    for (first_path, first), (second_path, second) in itertools.combinations(loaded, 2):
        if first.id == second.id or first.effective_from == second.effective_from:
            raise EditionError(
                f"{first_path.name} and {second_path.name} have the same id or effective_from."
            )
    return tuple(edition for _, edition in loaded)


def load_edition(path: Path) -> Edition:
    try:
        with path.open("rb") as file:
            document = read_toml(file)
        _check_shape(document, _SHAPE, "")
        edition = _edition(document)
        _check_sense(edition, document["zones"])
    except (InputError, OSError) as error:
        raise EditionError(f"{path.name}: {error}") from None
    return edition


def _check_shape(value: Any, shape: Any, key: str) -> None:
    if isinstance(shape, dict):
        if not isinstance(value, dict):
            raise InputError(f"{key} must be a table.")
        prefix = f"{key}." if key else ""
        if missing := sorted(shape.keys() - value.keys()):
            raise InputError(f"Missing: {series(prefix + name for name in missing)}.")
        if unknown := sorted(value.keys() - shape.keys()):
            raise InputError(f"Not known: {series(prefix + name for name in unknown)}.")
        for name, inner in shape.items():
            _check_shape(value[name], inner, prefix + name)
    elif isinstance(shape, list):
        if not isinstance(value, list):
            raise InputError(f"{key} must be a list.")
        for item in value:
            _check_shape(item, shape[0], key)
    elif type(value) not in ((int, float) if shape is float else (shape,)):
        raise InputError(f"{key} must be {_TYPE_NAMES[shape]}.")


def _edition(document: dict[str, Any]) -> Edition:
    zones, factors = document["zones"], document["energy_factor"]
    return Edition(
        id=document["id"],
        title=document["title"],
        effective_from=document["effective_from"],
        notices=tuple(document["notices"]),
        region_by_zone={zone: region for region in REGIONS for zone in zones[region]},
        zones_reused_by_later_forms=frozenset(zones["reused_by_later_forms"]),
        fef_by_region=factors["fef_by_region"],
        bands=tuple(Band(float(b["fef_from"]), float(b["multiplier"])) for b in factors["bands"]),
        no_credit_multiplier=float(factors["no_credit_multiplier"]),
        tilt_min_deg=float(document["tilt"]["min_deg"]),
        tilt_max_deg=float(document["tilt"]["max_deg"]),
        max_from_south_deg=float(document["azimuth"]["max_from_south_deg"]),
        epi_limit=float(document["epi"]["limit"]),
        citations={
            rule: table["citation"]
            for rule, table in document.items()
            if isinstance(table, dict) and "citation" in table
        },
    )


def _check_sense(edition: Edition, zones: dict[str, list[int]]) -> None:
    steps = itertools.pairwise((Band(0, edition.no_credit_multiplier), *edition.bands))
    conditions = {
        "energy_factor.bands must rise in fef_from and fall in multiplier": bool(edition.bands)
        and all(a.fef_from < b.fef_from and a.multiplier > b.multiplier >= 0 for a, b in steps),
        f"energy_factor.fef_by_region takes {series(FEF_REGIONS, 'or')}": (
            set(edition.fef_by_region.values()) <= FEF_REGIONS.keys()
        ),
        "zones must put each zone in one region, and one or more in each": (
            all(zones[region] for region in REGIONS)
            and len(edition.region_by_zone) == sum(len(zones[region]) for region in REGIONS)
        ),
        "tilt needs 0 ≤ min_deg < max_deg ≤ 90": (
            0 <= edition.tilt_min_deg < edition.tilt_max_deg <= 90
        ),
        "azimuth.max_from_south_deg must lie between 0 and 180": (
            0 < edition.max_from_south_deg < 180
        ),
        "epi.limit must lie between 0 and 1000": 0 < edition.epi_limit < 1000,
    }
    for requirement, holds in conditions.items():
        if not holds:
            raise InputError(f"{requirement}.")
