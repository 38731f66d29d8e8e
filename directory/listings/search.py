"""Searching the directory, with the same parameters on the page and in the API."""

from django.shortcuts import get_object_or_404
from django.utils import timezone

from directory.models import Listing, ListingVersion, Status
from directory.models.listings import VersionQuerySet
from directory.numbers import LONGEST_NUMBER, normalise_number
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
    company = TextField(max_length=120, required=False)
    min_fef_north = NumberField(most=100, required=False, label="Least North FEF")
    min_fef_central_south = NumberField(most=100, required=False, label="Least Central/South FEF")
    min_area_ft2 = NumberField(unit="ft²", most=10_000, required=False, label="Least area")
    min_tank_gal = NumberField(unit="gal", most=10_000, required=False, label="Least tank")
    status = ChoiceField([*Status.choices, ("any", "Any")], default=Status.APPROVED.value)
    ordering = OrderingField(_ORDERINGS, default="fsec_number")


def find_versions(query: dict) -> VersionQuerySet:
    versions = ListingVersion.objects.as_of(query.get("on") or timezone.localdate())
    if query["status"] != "any":
        versions = versions.filter(status=query["status"])
    bounds = {lookup: query[name] for name, lookup in _LOOKUPS.items() if name in query}
    order = OrderingField.expression(query["ordering"], _ORDERINGS)
    return (
        versions.search(query.get("search", ""))
        .filter(**bounds)
        .order_by(order, "listing__fsec_number")
    )


def find_listing(number: str) -> Listing:
    return get_object_or_404(Listing, fsec_number=normalise_number(number[: 2 * LONGEST_NUMBER]))
