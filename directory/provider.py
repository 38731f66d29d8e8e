"""What the directory supplies to the calculators, which may not import it."""

from typing import Any

from calculators.catalogue.fields import COLLECTOR_FIGURES
from directory._pickers.search import find_matches
from directory.models import Component, ListingVersion
from directory.numbers import normalise_number
from sunpermit.errors import InputError
from sunpermit.pages._pickers import Matches
from sunpermit.providers import KnownCollector, credit_terms
from sunpermit.wording import quoted

_MOST_SYSTEMS = 12


class Provider:
    def _matches(self, kind: str, typed: str) -> Matches:
        return find_matches(kind, typed)

    def collector_names(self) -> list[str]:
        return list(Component.objects.filter(kind="collector").values_list("name", flat=True))

    def find_collector(self, name: str) -> KnownCollector:
        found = Component.objects.filter(kind="collector", name__iexact=name).first()
        if found is None:
            raise InputError(f"{quoted(name)} is not a collector in the directory.")
        return KnownCollector(
            found.name, {n: v for n, v in found.figures.items() if n in COLLECTOR_FIGURES}
        )

    def find_system(self, number: str) -> dict[str, Any]:
        approved = ListingVersion.objects.approved_today()
        version = approved.filter(listing__fsec_number=normalise_number(number)).first()
        if version is None:
            raise InputError(f"{quoted(number)} is not an approved system in this directory.")
        return _described(version)

    def systems_with(self, area_ft2: float, tank_gal: float, region: str) -> list[dict[str, Any]]:
        enough = ListingVersion.objects.approved_today().filter(
            gross_area_ft2__gte=round(area_ft2, 6), tank_gal__gte=tank_gal
        )
        terms, factor = credit_terms(), "fef_north" if region == "north" else "fef_central_south"
        smallest = map(
            _described, enough.order_by("gross_area_ft2", "tank_gal", "id")[:_MOST_SYSTEMS]
        )
        return [
            each | {"fef": each[factor], "multiplier": terms.multiplier(each[factor])}
            for each in smallest
        ]


def _described(version: ListingVersion) -> dict[str, Any]:
    names = ("fsec_number", "model", "mark", "gross_area_ft2", "tank_gal")
    return {name: getattr(version, name) for name in (*names, "fef_north", "fef_central_south")}
