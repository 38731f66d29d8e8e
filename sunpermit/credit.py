"""The code's credit as the directory and the calculators see it.

They may not import `compliance`, which holds the editions, so a setting names the provider.
"""

from dataclasses import dataclass

from django.conf import settings
from django.utils.module_loading import import_string


@dataclass(frozen=True, slots=True)
class CreditTerms:
    edition: str
    tilt_min_deg: float
    tilt_max_deg: float
    max_from_south_deg: float
    bands: tuple[tuple[float, float], ...]
    """(FEF from, multiplier), ascending."""

    def multiplier(self, fef: float) -> float | None:
        """The credit multiplier that an energy factor earns, or None below the first band."""
        return next((earned for start, earned in reversed(self.bands) if fef >= start), None)


def credit_terms() -> CreditTerms:
    """The terms of the edition in force today."""
    terms: CreditTerms = import_string(settings.CREDIT_TERMS)()
    return terms
