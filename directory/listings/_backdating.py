"""Giving a listing's present figures an earlier date."""

from typing import Any

from django.utils import timezone

from directory.listings._contents import CONTENT_LABELS
from directory.models import Listing, ListingVersion, Status

FIGURES = tuple(name for name in CONTENT_LABELS if name != "status")
_SOURCE = ("fef_source", "design_id", "rating_id", "origin")


def first_and_present(listing: Listing) -> tuple[ListingVersion, ListingVersion]:
    first = listing.versions.earliest("effective_date", "id")
    return first, listing.versions.as_of(timezone.localdate()).first() or first


def backdated(listing: Listing, entry: dict[str, Any]) -> dict[str, Any]:
    """The entry, with today's figures wherever it gives none."""
    first, present = first_and_present(listing)
    values = {name: getattr(present, name) for name in FIGURES} | {"company": present.company.name}
    if all(entry.get(name, value) == value for name, value in values.items()):
        values |= {name: getattr(present, name) for name in _SOURCE}
    if present.status == Status.APPROVED:
        values["status"] = Status.APPROVED
    elif entry.get("effective_date", timezone.localdate()) < first.effective_date:
        values["status"] = first.status
    return values | entry
