"""The credit's bands and mounting limits. The rules, directory and calculators all ask here."""

from dataclasses import dataclass

from sunpermit.quantities.angles import degrees_west_of_south


@dataclass(frozen=True, slots=True)
class CreditTerms:
    edition: str
    tilt_min_deg: float
    tilt_max_deg: float
    max_from_south_deg: float
    bands: tuple[tuple[float, float], ...]
    """(FEF from, multiplier), ascending. Empty under an edition that has no multipliers."""
    advisory: frozenset[str] = frozenset()
    """The rules whose miss does not deny the credit."""

    def multiplier(self, fef: float) -> float | None:
        """The credit multiplier that an energy factor earns, or None outside every band."""
        place = self._band_place(fef)
        return None if place is None else self.bands[place][1]

    def _band_place(self, fef: float) -> int | None:
        """A band includes its start, and runs up to the start of the next."""
        reached = sum(fef >= start for start, _ in self.bands)
        return reached - 1 if reached else None

    def allows_tilt(self, tilt_deg: float) -> bool:
        return self.tilt_min_deg <= tilt_deg <= self.tilt_max_deg

    def allows_azimuth(self, azimuth_deg: float) -> bool:
        return abs(degrees_west_of_south(azimuth_deg)) <= self.max_from_south_deg

    def tilt_earns_credit(self, tilt_deg: float) -> bool:
        return "tilt" in self.advisory or self.allows_tilt(tilt_deg)

    def azimuth_earns_credit(self, azimuth_deg: float) -> bool:
        return "azimuth" in self.advisory or self.allows_azimuth(azimuth_deg)

    def mounting_warnings(self, tilt_deg: float, azimuth_deg: float) -> list[str]:
        needs = {}
        if not self.allows_tilt(tilt_deg):
            needs["tilt"] = f"a tilt of {self.tilt_min_deg:g}° to {self.tilt_max_deg:g}°"
        if not self.allows_azimuth(azimuth_deg):
            needs["azimuth"] = f"a direction within {self.max_from_south_deg:g}° of south"
        return [
            f"The energy code advises {need}, though its credit does not depend on that."
            if rule in self.advisory
            else f"This would lose the energy code credit, which needs {need}."
            for rule, need in needs.items()
        ]
