"""Applications, and changes to a system's components."""

from collections.abc import Iterable
from typing import Any

from django.db import transaction
from django.utils import timezone

from calculators.methods.alternates import WorstCase, label, worst_case
from directory.listings.changes import amend
from directory.models import (
    Component,
    Design,
    DirectoryStamp,
    Listing,
    ListingVersion,
    Part,
    Status,
)
from sunpermit.accounts.models import User
from sunpermit.errors import InputError

Inputs = dict[str, Any]
_IDENTITY = ("fsec_number", "company", "model", "effective_date", "origin")


def inputs_of(design: Design) -> Inputs:
    """A design with its components' present figures, as the rating takes it."""
    return _inputs(design.kind, design.rate_as, design.parts.all())


def listed_figures(inputs: Inputs, case: WorstCase) -> dict[str, Any]:
    """What the directory prints for a design."""
    names = " or ".join(map(label, inputs.get("collectors") or inputs["units"]))
    return {
        "collector": names[:200],
        "gross_area_ft2": case.least_area_ft2,
        "tank_gal": case.tank_gal,
    }


def check_design(given: dict[str, Any]) -> dict[str, Any]:
    """Refuse a design that cannot be rated, and otherwise give its listed figures."""
    inputs = _inputs(given["kind"], given.get("rate_as", ""), _parts(given))
    return listed_figures(inputs, worst_case(inputs))


@transaction.atomic
def apply_for_listing(given: dict[str, Any], user: User) -> Design:
    entry = {name: given[name] for name in _IDENTITY if name in given}
    entry |= check_design(given) | {"status": Status.APPLIED}
    return propose_design(amend(entry, user, must_be_new=True).version.listing, given, user)


@transaction.atomic
def propose_design(listing: Listing, given: dict[str, Any], user: User) -> Design:
    """The listing does not change until a rating of this design is published."""
    DirectoryStamp.lock()
    check_design(given)
    rate_as = given.get("rate_as", "") if given.get("collectors") and given.get("units") else ""
    if rate_as:
        _keep_to_one_way(listing, rate_as)
    design = Design.objects.create(
        listing=listing, kind=given["kind"], rate_as=rate_as, created_by=user
    )
    Part.objects.bulk_create(_parts(given, design=design))
    return design


def _parts(given: dict[str, Any], **links: Design) -> list[Part]:
    return [
        Part(role=role, **each, **links)
        for role in Part.Role.values
        for each in given.get(role, ())
    ]


def _inputs(kind: str, rate_as: str, parts: Iterable[Part]) -> Inputs:
    inputs: Inputs = {"kind": kind, "rate_as": rate_as}
    for part in parts:
        alternate = {"name": part.component.name, "count": part.count, **part.component.figures}
        inputs.setdefault(part.role, []).append(alternate)
    if any("loss_w_k" not in unit for unit in inputs.get("units", ())):
        units = (each.figures for each in Component.objects.filter(kind="unit").order_by("id"))
        inputs["tested_thermosiphons"] = [
            [unit["collector_area_ft2"], unit["loss_w_k"]]
            for unit in units
            if unit["unit_type"] == "thermosiphon" and "loss_w_k" in unit
        ]
    return inputs


def _keep_to_one_way(listing: Listing, rate_as: str) -> None:
    company = listing.versions.latest("effective_date", "id").company
    siblings = ListingVersion.objects.as_of(timezone.localdate()).filter(
        company=company, status__in=[Status.APPLIED, Status.APPROVED]
    )
    designs = Design.objects.latest_of_each().filter(listing__in=siblings.values("listing"))
    if other := designs.exclude(listing=listing).exclude(rate_as__in=["", rate_as]).first():
        raise InputError(
            f"{other.listing}, also from {company}, is rated by its {other.rate_as} test. "
            "Use the same test for all of a company's systems.",
            "rate_as",
        )
