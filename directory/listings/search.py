"""Searching the directory, with the same parameters on the page and in the API."""

from datetime import datetime, timedelta
from typing import Any

from django.db import transaction
from django.db.models import Q
from django.shortcuts import get_object_or_404
from django.utils import timezone

from directory.models import DirectoryStamp, Listing, ListingVersion, Status
from directory.models._companies import CompanyCorrection
from directory.models.listings import VersionQuerySet
from directory.numbers import LONGEST_NUMBER, normalise_number
from sunpermit.api._moments import MomentField
from sunpermit.api.fields import (
    ChoiceField,
    DateField,
    NumberField,
    OrderingField,
    QuerySerializer,
    TextField,
)

_ORDERINGS = {
    "fsec_number": "listing__fsec_number",
    "company": "company__name",
    **{name: name for name in ("model", "gross_area_ft2", "tank_gal", "effective_date")},
    **{name: name for name in ("fef_north", "fef_central_south")},
}
_LOOKUPS = {
    "company": "company__name__icontains",
    "min_fef_north": "fef_north__gte",
    "min_fef_central_south": "fef_central_south__gte",
    "min_area_ft2": "gross_area_ft2__gte",
    "min_tank_gal": "tank_gal__gte",
}


class DateQuerySerializer(QuerySerializer):
    on = DateField(required=False, label="As it stood on", help_text="Today, if left blank.")


class SearchSerializer(DateQuerySerializer):
    search = TextField(max_length=100, required=False, label="Number, company or model")
    company = TextField(max_length=120, required=False, style={"picker": "company"})
    min_fef_north = NumberField(most=100, required=False, label="Minimum North FEF")
    min_fef_central_south = NumberField(most=100, required=False, label="Minimum Central/South FEF")
    min_area_ft2 = NumberField(unit="ft²", most=10_000, required=False, label="Minimum area")
    min_tank_gal = NumberField(unit="gal", most=10_000, required=False, label="Minimum tank size")
    changed_since = MomentField(required=False, help_text="A date, or 2026-12-01T14:30.")
    status = ChoiceField(
        [*Status.choices, ("any", "Any")],
        required=False,
        help_text="Blank means approved, or any status if you fill in “Changed since.”",
    )
    ordering = OrderingField(_ORDERINGS, default="fsec_number")

    def validate(self, attrs: dict[str, Any]) -> dict[str, Any]:
        return {"status": "any" if "changed_since" in attrs else Status.APPROVED.value} | attrs


def find_versions(query: dict) -> VersionQuerySet:
    versions = ListingVersion.objects.as_of(query.get("on") or timezone.localdate())
    if query["status"] != "any":
        versions = versions.filter(status=query["status"])
    if "changed_since" in query:
        _wait_for_writers()
        versions = versions.filter(_changed_since(query["changed_since"]))
    bounds = {lookup: query[name] for name, lookup in _LOOKUPS.items() if name in query}
    order = OrderingField.expression(query["ordering"], _ORDERINGS)
    return (
        versions.search(query.get("search", ""))
        .filter(**bounds)
        .order_by(order, "listing__fsec_number")
    )


def _changed_since(moment: datetime) -> Q:
    """Recorded since then, come into force since then, or given another company name."""
    recorded = ListingVersion.objects.filter(recorded_at__gte=moment)
    corrected = CompanyCorrection.objects.filter(recorded_at__gte=moment)
    last_day_begun = timezone.localdate(moment - timedelta.resolution)
    return (
        Q(listing__in=recorded.values("listing"))
        | Q(effective_date__gt=last_day_begun)
        | Q(company__in=corrected.values("company"))
    )


def _wait_for_writers() -> None:
    """A change that is being saved is already dated, so the next poll would miss it."""
    with transaction.atomic():
        DirectoryStamp.lock()


def find_listing(number: str) -> Listing:
    return get_object_or_404(Listing, fsec_number=normalise_number(number[: 2 * LONGEST_NUMBER]))
