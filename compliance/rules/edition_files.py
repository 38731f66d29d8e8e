"""Reading edition files strictly, since a mistake in one would change verdicts."""

import itertools
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from compliance.rules._edition_faults import faults_in
from compliance.rules._rulebook import RULES
from compliance.rules.edition import REGIONS, Band, Edition
from sunpermit.errors import InputError
from sunpermit.tables.documents import read_toml

SHIPPED_EDITIONS_DIR = Path(__file__).parent.parent / "editions"


class EditionError(Exception):
    """A fault in an edition file, which is for the operator to fix."""


def load_editions(paths: Iterable[Path]) -> tuple[Edition, ...]:
    loaded = [(path, load_edition(path)) for path in paths]
    for (first_path, first), (second_path, second) in itertools.combinations(loaded, 2):
        if first.id == second.id or first.effective_from == second.effective_from:
            raise EditionError(
                f"{first_path.name} and {second_path.name} have the same id or effective_from."
            )
    return tuple(edition for _, edition in loaded)


def load_edition(path: Path) -> Edition:
    document, faults = _examine(path)
    if faults:
        raise EditionError(f"{path.name}: {' '.join(faults)}")
    return _edition(document)


def _examine(path: Path) -> tuple[dict[str, Any], list[str]]:
    """As much of a file as can be read, and all of its faults."""
    try:
        with path.open("rb") as file:
            document = read_toml(file)
    except InputError as error:
        return {}, [str(error)]
    except OSError as error:
        return {}, [f"The file cannot be read: {error.strerror}."]
    return document, faults_in(document)


def _edition(document: dict[str, Any]) -> Edition:
    zones, factors = document["zones"], document["energy_factor"]
    tables = {rule.name: document[rule.name] for rule in RULES if rule.name in document}
    bands = factors.get("bands", [])
    return Edition(
        id=document["id"],
        title=document["title"],
        effective_from=document["effective_from"],
        notices=tuple(document["notices"]),
        region_by_zone={zone: region for region in REGIONS for zone in zones[region]},
        zones_reused_by_later_forms=frozenset(zones["reused_by_later_forms"]),
        fef_by_region=factors["fef_by_region"],
        bands=tuple(Band(float(b["fef_from"]), float(b["multiplier"])) for b in bands),
        no_credit_multiplier=float(factors.get("no_credit_multiplier", 1)),
        tilt_min_deg=float(document["tilt"]["min_deg"]),
        tilt_max_deg=float(document["tilt"]["max_deg"]),
        max_from_south_deg=float(document["azimuth"]["max_from_south_deg"]),
        epi_limit=float(document["epi"]["limit"]),
        citations={name: table["citation"] for name, table in tables.items()},
        advisory=frozenset(name for name in tables if tables[name].get("effect") == "advisory"),
        tables=tables,
    )
