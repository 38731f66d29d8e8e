"""Florida's 67 counties, found by name as people write it."""

import csv
import difflib
import re
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from sunpermit.errors import InputError
from sunpermit.quantities.numbers import clean_text
from sunpermit.wording import quoted, series

_DATA = Path(__file__).parent / "data" / "counties.csv"
_FORMER_NAMES = {"dade": "miamidade"}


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
    near = [counties[match].name for match in difflib.get_close_matches(key, counties, 2, 0.75)]
    hint = f"Did you mean {series(near, 'or')}?" if near else "Give a county such as Orange."
    raise InputError(f"{quoted(value)} is not a Florida county. {hint}")


@cache
def _counties_by_key() -> dict[str, County]:
    return {
        key: county for county in all_counties() for key in (_name_key(county.name), county.fips)
    }


def _name_key(name: str) -> str:
    words = re.findall(r"\w+", name.casefold())
    filler = {"county", "co", "of", "fl", "florida"}
    return "".join("st" if word == "saint" else word for word in words if word not in filler)
