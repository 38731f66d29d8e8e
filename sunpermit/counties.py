"""Florida's 67 counties, found by name as people write it."""

import csv
import re
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from rapidfuzz.distance import OSA

from sunpermit.errors import InputError
from sunpermit.quantities.numbers import clean_text
from sunpermit.wording import quoted, series

_DATA = Path(__file__).parent / "data" / "counties.csv"
_FORMER_NAMES = {"dade": "miamidade"}
_LETTERS_FOR_A_START = 5
_LETTERS_FOR_TWO_SLIPS = 8
# Postal places that look like a misspelling of a county that they are not in.
_PLACES_LIKE_COUNTIES = {"branford", "day", "golf", "hillsborobch", "jay", "ptwashington"}


@dataclass(frozen=True, slots=True)
class County:
    name: str
    fips: str
    region: str
    """north, central or south."""
    needs_zone: bool
    """The county lies on the North/Central line, so its name does not settle the region."""
    current_zone: str
    """1A or 2A, as today's energy forms number the zones."""
    latitude_deg: float
    longitude_deg: float

    def __str__(self) -> str:
        return self.name


@cache
def all_counties() -> tuple[County, ...]:
    with _DATA.open(encoding="utf-8", newline="") as file:
        return tuple(
            County(
                name=row["county"],
                fips=row["fips"],
                region=row["region"],
                needs_zone=row["needs_zone"] == "yes",
                current_zone=row["current_zone"],
                latitude_deg=float(row["latitude"]),
                longitude_deg=float(row["longitude"]),
            )
            for row in csv.DictReader(file)
        )


def find_county(value: object) -> County:
    """Read "Orange", "COUNTY OF SAINT LUCIE", "Dade" or a FIPS code."""
    counties = _counties_by_key()
    key = _name_key(clean_text(value))
    if county := counties.get(_FORMER_NAMES.get(key, key)):
        return county
    near = [county.name for county in all_counties() if _is_typo(key, _name_key(county.name))]
    hint = (
        f"Did you mean {series(near, 'or')}?"
        if near and key not in _PLACES_LIKE_COUNTIES
        else "If it is a city or town, give the county that it is in."
    )
    raise InputError(f"{quoted(value)} is not a Florida county. {hint}")


def _is_typo(typed: str, name: str) -> bool:
    """A letter or two wrong, or the end left off. Orange Park is not a typo for Orange."""
    slips = 2 if min(len(typed), len(name)) >= _LETTERS_FOR_TWO_SLIPS else 1
    is_cut_short = len(typed) >= _LETTERS_FOR_A_START and name.startswith(typed)
    return is_cut_short or OSA.distance(typed, name) <= slips


@cache
def _counties_by_key() -> dict[str, County]:
    return {
        key: county for county in all_counties() for key in (_name_key(county.name), county.fips)
    }


def _name_key(name: str) -> str:
    words = re.findall(r"\w+", name.casefold())
    filler = {"county", "co", "of", "fl", "florida"}
    return "".join("st" if word == "saint" else word for word in words if word not in filler)
