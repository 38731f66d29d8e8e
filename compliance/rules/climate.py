"""Which of a listing's two energy factors a county or a climate zone takes."""

from dataclasses import dataclass

from compliance.rules.edition import FEF_REGIONS, REGIONS, Edition
from sunpermit.counties import County
from sunpermit.errors import InputError
from sunpermit.wording import series

LATER_FORMS = (
    "Today's forms use zones 1A and 2A, where 1 is the far south; in this edition, "
    "zone 1 is in the north."
)


@dataclass(frozen=True, slots=True)
class Climate:
    region: str
    fef_region: str
    warning: str | None = None


def locate(county: County | None, zone: int | None, edition: Edition) -> Climate:
    if zone is None:
        return _from_county(county, edition)
    region = edition.region_by_zone.get(zone)
    if region is None:
        raise InputError(f"There is no climate zone {zone}. {_zones_text(edition)}", "zone")
    fef_region = edition.fef_by_region[region]
    may_be_copied = zone in edition.zones_reused_by_later_forms
    if county and not county.needs_zone:
        if edition.fef_by_region[county.region] != fef_region:
            raise InputError(
                f"Zone {zone} is in {region.title()} Florida, but {county} County is in "
                f"{county.region.title()} Florida. {LATER_FORMS + ' ' if may_be_copied else ''}"
                f"Leave the zone blank, or give {series(edition.zones_in(county.region), 'or')}.",
                "zone",
            )
        return Climate(region, fef_region)
    warning = (
        f"Zone {zone} uses the {FEF_REGIONS[fef_region]} energy factor. {LATER_FORMS} "
        "Make sure that the number was not copied from such a form."
    )
    return Climate(region, fef_region, warning if may_be_copied else None)


def _from_county(county: County | None, edition: Edition) -> Climate:
    if county is None:
        raise InputError("Give the county, such as Orange, or the climate zone.", "county")
    if county.needs_zone:
        raise InputError(
            f"{county} County lies on the line between North and Central Florida, so its climate "
            f"zone is needed. {_zones_text(edition, ('north', 'central'))} The building department "
            "can tell you which.",
            "zone",
        )
    return Climate(county.region, edition.fef_by_region[county.region])


def _zones_text(edition: Edition, regions: tuple[str, ...] = REGIONS) -> str:
    parts = (f"{series(edition.zones_in(region), 'or')} for {region.title()}" for region in regions)
    return f"Give {'; '.join(parts)}."
