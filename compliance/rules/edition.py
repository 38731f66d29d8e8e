"""An edition of the energy code: every legal number that the rules use."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date
from typing import Any

from sunpermit.credit import CreditTerms
from sunpermit.errors import InputError
from sunpermit.quantities.dates import show_date

REGIONS = ("north", "central", "south")
FEF_REGIONS = {"north": "North", "central_south": "Central/South"}


@dataclass(frozen=True, slots=True)
class Band:
    """Runs from `fef_from` up to the start of the next band."""

    fef_from: float
    multiplier: float


@dataclass(frozen=True, slots=True, eq=False)
class Edition:
    id: str
    title: str
    effective_from: date
    notices: tuple[str, ...]
    region_by_zone: Mapping[int, str]
    zones_reused_by_later_forms: frozenset[int]
    fef_by_region: Mapping[str, str]
    bands: tuple[Band, ...]
    """Empty where the FEF itself goes into the state's software. No multiplier then applies."""
    no_credit_multiplier: float
    tilt_min_deg: float
    tilt_max_deg: float
    max_from_south_deg: float
    epi_limit: float
    citations: Mapping[str, str]
    advisory: frozenset[str] = frozenset()
    """The rules whose miss is only a warning."""
    tables: Mapping[str, Mapping[str, Any]] = field(default_factory=dict)
    """Each rule's table, as the file gives it."""
    _terms: CreditTerms = field(init=False, repr=False)

    def __post_init__(self) -> None:
        terms = CreditTerms(
            edition=self.id,
            tilt_min_deg=self.tilt_min_deg,
            tilt_max_deg=self.tilt_max_deg,
            max_from_south_deg=self.max_from_south_deg,
            bands=tuple((band.fef_from, band.multiplier) for band in self.bands),
            advisory=self.advisory,
        )
        object.__setattr__(self, "_terms", terms)  # the class is frozen

    def band_for(self, fef: float) -> Band | None:
        place = self._terms._band_place(fef)
        return None if place is None else self.bands[place]

    def zones_in(self, *regions: str) -> list[int]:
        return [zone for zone, region in self.region_by_zone.items() if region in regions]


def edition_on(editions: Sequence[Edition], day: date) -> Edition:
    """The latest edition in force on a day."""
    in_force = [edition for edition in editions if edition.effective_from <= day]
    if not in_force:
        first = min(edition.effective_from for edition in editions)
        raise InputError(
            f"No edition of the code is on file for {show_date(day)}. "
            f"The earliest took effect on {show_date(first)}.",
            "application_date",
        )
    return max(in_force, key=lambda edition: edition.effective_from)
