"""The directory as the rules see it: every dated version of every listing, held in memory."""

import bisect
import itertools
from collections.abc import Iterable
from dataclasses import dataclass
from datetime import date
from functools import cached_property, lru_cache

from rapidfuzz import fuzz, process

from compliance.rules._names import listing_keys, name_key, typed_keys
from compliance.rules.edition import FEF_REGIONS

_SIMILAR_ENOUGH = 55
_MAXIMUM_SUGGESTIONS = 3
_SHORTEST_PART_OF_A_NAME = 3


@dataclass(frozen=True, slots=True)
class Listing:
    """One version of a listing. It holds from its date until the next version's."""

    version_id: int
    fsec_number: str
    effective_date: date
    status: str
    company: str
    model: str
    collector: str
    gross_area_ft2: float
    tank_gal: float
    fef_north: float | None
    fef_central_south: float | None
    origin: str
    """entered, sample or demo."""

    @property
    def is_approved(self) -> bool:
        return self.status == "approved"

    def fef(self, fef_region: str) -> float:
        fef = self.fef_north if fef_region == "north" else self.fef_central_south
        if fef is None:
            raise ValueError(f"{self.fsec_number} has no energy factor until it is approved")
        return fef


class Directory:
    def __init__(self, listings: Iterable[Listing]) -> None:
        self._history: dict[str, list[Listing]] = {}
        for listing in sorted(listings, key=lambda each: (each.effective_date, each.version_id)):
            self._history.setdefault(listing.fsec_number, []).append(listing)
        self._numbers = sorted(self._history)
        self._approved = [v for history in self._history.values() for v in history if v.is_approved]
        self.is_sample = all(listing.origin != "entered" for listing in self._approved)
        # A spreadsheet tends to repeat its mistakes, and each search reads every number.
        self._similar_numbers = lru_cache(maxsize=1024)(self._find_similar_numbers)

    def history(self, fsec_number: str) -> list[Listing]:
        return self._history.get(fsec_number, [])

    def on(self, fsec_number: str, day: date) -> Listing | None:
        """The version in force on a day, whatever its status."""
        for version in reversed(self.history(fsec_number)):
            if version.effective_date <= day:
                return version
        return None

    def nearest(self, typed: str, day: date) -> list[Listing]:
        """Approved listings whose name holds what was typed, or whose number is most like it."""
        versions = (self.on(number, day) for number in self._similar_numbers(typed))
        return [each for each in versions if each and each.is_approved][:_MAXIMUM_SUGGESTIONS]

    def reaching(self, fef: float, fef_region: str, day: date, most: int = 5) -> list[Listing]:
        """Approved listings with at least this energy factor, the lowest first."""
        ranked = self._by_fef[fef_region]
        start = bisect.bisect_left(ranked, fef, key=lambda each: each.fef(fef_region))
        enough = (ranked[at] for at in range(start, len(ranked)))  # a slice would copy thousands
        current = (each for each in enough if self.on(each.fsec_number, day) is each)
        return list(itertools.islice(current, most))

    @cached_property
    def _by_fef(self) -> dict[str, list[Listing]]:
        return {
            region: sorted(self._approved, key=lambda each: (each.fef(region), each.fsec_number))
            for region in FEF_REGIONS
        }

    def _named(self, typed: str, day: date) -> list[Listing]:
        """The systems with this whole name, whatever their status, each as it stood on the day.

        Earlier names and later listings count only if no system had the name on that day.
        """
        versions = next(filter(None, map(self._by_name.get, typed_keys(typed))), [])
        if in_force := [each for each in versions if self.on(each.fsec_number, day) is each]:
            return in_force
        numbers = dict.fromkeys(each.fsec_number for each in versions)
        return [self.on(number, day) or self._history[number][0] for number in numbers]

    @cached_property
    def _by_name(self) -> dict[str, list[Listing]]:
        index: dict[str, list[Listing]] = {}
        for number in self._numbers:
            for each in self._history[number]:
                for key in listing_keys(number, each.company, each.model, each.collector):
                    index.setdefault(key, []).append(each)
        return index

    @cached_property
    def _full_names(self) -> list[tuple[str, str]]:
        return sorted((e.fsec_number, name_key(f"{e.company} {e.model}")) for e in self._approved)

    def _find_similar_numbers(self, typed: str) -> list[str]:
        matches = process.extract(
            typed, self._numbers, scorer=fuzz.ratio, score_cutoff=_SIMILAR_ENOUGH, limit=12
        )
        numbers = [number for number, _, _ in matches]
        if len(part := name_key(typed)) >= _SHORTEST_PART_OF_A_NAME and not part.isdigit():
            named = (number for number, name in self._full_names if part in name)
            numbers[:0] = itertools.islice(named, 12)
        return list(dict.fromkeys(numbers))
