"""What a version of a listing says: its fields, their labels, and which of them differ."""

from typing import Any

from directory.models import ListingVersion, Status
from sunpermit.quantities.numbers import show_number

FACTORS = ("fef_north", "fef_central_south")
CONTENT_LABELS = {
    "status": "Status",
    "company": "Company",
    "model": "Model",
    "collector": "Collector",
    "gross_area_ft2": "Gross area",
    "tank_gal": "Tank",
    "fef_north": "North FEF",
    "fef_central_south": "Central/South FEF",
}
_UNITS = {"gross_area_ft2": "ft²", "tank_gal": "gal"}
COMPARED = CONTENT_LABELS | {
    "fef_source": "Source of the factors",
    "design_id": "Set of components",
}
_CARRIED_OVER = (*COMPARED, "rating_id", "origin")
NEEDS_A_REASON = (Status.DENIED, Status.WITHDRAWN, Status.REVOKED)


def changed_fields(before: ListingVersion | None, after: ListingVersion) -> set[str]:
    return {n for n in COMPARED if not before or getattr(before, n) != getattr(after, n)}


def shown(version: ListingVersion, name: str) -> str:
    value = getattr(version, name)
    if value in (None, ""):
        return "none"
    return f"{show_number(value, 4)} {_UNITS[name]}" if name in _UNITS else str(value)


def carried_over(version: ListingVersion) -> dict[str, Any]:
    return {name: getattr(version, name) for name in _CARRIED_OVER}
