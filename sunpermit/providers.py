"""What an app needs from one that it may not import. A setting names each provider."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, Protocol

from django.conf import settings
from django.utils.module_loading import import_string

from sunpermit.credit import CreditTerms

if TYPE_CHECKING:
    from sunpermit.pages._pickers import Matches


@dataclass(frozen=True, slots=True)
class KnownCollector:
    name: str
    test: dict[str, Any]
    """Under the calculators' field names."""


class DirectoryProvider(Protocol):
    def collector_names(self) -> list[str]: ...

    def find_collector(self, name: str) -> KnownCollector:
        """Raises InputError."""

    def find_system(self, number: str) -> dict[str, Any]:
        """A listing as it stands today. Raises InputError."""

    def systems_with(self, area_ft2: float, tank_gal: float, region: str) -> list[dict[str, Any]]:
        """Approved systems with at least this area and tank, the smallest first."""

    def _matches(self, kind: str, typed: str) -> "Matches":
        """What a picker offers for the text typed so far."""


def credit_terms() -> CreditTerms:
    """The terms of the edition in force today."""
    terms: CreditTerms = import_string(settings.CREDIT_TERMS)()
    return terms


def directory() -> DirectoryProvider:
    provider: DirectoryProvider = import_string(settings.DIRECTORY_PROVIDER)()
    return provider


def _touched_permits(changes: Sequence[Any]) -> list[dict[str, Any]] | None:
    """Each department's counts of the permits that these changes to the directory touch."""
    counts: list[dict[str, Any]] | None = import_string(settings.TOUCHED_PERMITS)(changes)
    return counts
