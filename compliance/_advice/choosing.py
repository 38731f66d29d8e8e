"""Which listings fit a home, found with as few simulated years as will settle it."""

import bisect
from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from calculators.methods._hourly import Heater, Simulator
from calculators.methods.alternates import worst_case
from compliance._advice.equivalent import equivalent_heater
from compliance.rules._racks import Plane
from directory.models import ListingVersion
from directory.ratings._heaters import heater_of
from directory.ratings.designs import inputs_of
from sunpermit.errors import InputError

# The range that FSEC-GP-10-83 sizes for.
MINIMUM_PERCENT, AMPLE_PERCENT = 65, 75
MOST_SHOWN, _MOST_NEAREST = 5, 3


class Saving(NamedTuple):
    kwh: float
    percent: int
    """The share of the backup's electricity that is saved. It is rounded before it is judged."""


@dataclass(eq=False)
class Candidate:
    version: ListingVersion
    fef_region: str

    @property
    def fef(self) -> float:
        return float(getattr(self.version, f"fef_{self.fef_region}"))

    @property
    def purchase(self) -> tuple[float, float, float, str]:
        """The directory has no prices, so size stands for cost. A higher FEF breaks a tie."""
        version = self.version
        return version.gross_area_ft2, version.tank_gal, -self.fef, version.fsec_number

    @cached_property
    def tested(self) -> Heater | None:
        return heater_of(self.version.design) if self.version.design else None

    @cached_property
    def _pump_kwh(self) -> float:
        if not (self.tested and self.version.design):
            return 0.0
        return worst_case(inputs_of(self.version.design)).system.ancillary_kwh

    def saving(self, simulator: Simulator, plane: Plane) -> Saving:
        """The savings after the pump's and the control's electricity, which the FEF also counts."""
        heater = self.tested or equivalent_heater(self.fef, self.fef_region, self.version.tank_gal)
        year = simulator.simulate(heater, *plane)
        kwh = year.saved_kwh - self._pump_kwh
        return Saving(kwh, round(100 * kwh / year.no_solar_kwh))


class Chooser:
    def __init__(self, simulator: Simulator, plane: Plane, minimum_tank_gal: float) -> None:
        self._simulator, self._plane, self.minimum_tank_gal = simulator, plane, minimum_tank_gal
        self._savings: dict[Candidate, Saving | None] = {}

    def saving(self, candidate: Candidate) -> Saving | None:
        """A candidate's savings, or None if its tank is too small to simulate."""
        if candidate not in self._savings:
            try:
                self._savings[candidate] = candidate.saving(self._simulator, self._plane)
            except InputError:
                self._savings[candidate] = None
        return self._savings[candidate]

    def has_tank(self, candidate: Candidate) -> bool:
        """A separate backup heater is sized on its own, so only a single tank can be too small."""
        if candidate.version.tank_gal >= self.minimum_tank_gal:
            return True
        return candidate.tested is not None and candidate.tested.layout != "one_tank"

    def fitting(
        self, candidates: Sequence[Candidate], report_progress: Callable[[float], None]
    ) -> list[Candidate]:
        """The smallest systems that fit, in order of size."""
        families = _families(candidates)
        minimum_fef: dict[float, float] = {}
        found: list[Candidate] = []
        for index, each in enumerate(sorted(candidates, key=lambda each: each.purchase)):
            report_progress(index / len(candidates))
            if not self.has_tank(each):
                continue
            if not each.version.design_id:
                tank_gal = each.version.tank_gal
                if tank_gal not in minimum_fef:
                    minimum_fef[tank_gal] = self._minimum_fef(families[tank_gal])
                if each.fef < minimum_fef[tank_gal]:
                    continue
            if self._supplies_enough(each):
                found.append(each)
            if len(found) == MOST_SHOWN:
                break
        return found

    def nearest(self, candidates: Sequence[Candidate]) -> list[Candidate]:
        """If none fits: the systems that supply the most, then those with the largest tank."""
        strongest = [
            each for own in _families(candidates).values() for each in own[-_MOST_NEAREST:]
        ]
        tested = [each for each in candidates if each.version.design_id]

        def distance(each: Candidate) -> tuple[object, ...]:
            shortfall = max(0, MINIMUM_PERCENT - self._percent(each))
            return shortfall, not self.has_tank(each), -each.version.tank_gal, each.purchase

        return sorted(filter(self.saving, strongest + tested), key=distance)[:_MOST_NEAREST]

    def _percent(self, candidate: Candidate) -> int:
        saving = self.saving(candidate)
        return saving.percent if saving else 0

    def _supplies_enough(self, candidate: Candidate) -> bool:
        return self._percent(candidate) >= MINIMUM_PERCENT

    def _minimum_fef(self, family: Sequence[Candidate]) -> float:
        first = bisect.bisect_left(family, True, key=self._supplies_enough)
        return family[first].fef if first < len(family) else float("inf")


def _families(candidates: Sequence[Candidate]) -> dict[float, list[Candidate]]:
    """The listings with no components, by tank. Within one, a higher FEF never supplies less."""
    families = defaultdict(list)
    for each in sorted(candidates, key=lambda each: each.fef):
        if not each.version.design_id:
            families[each.version.tank_gal].append(each)
    return families
