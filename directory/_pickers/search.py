"""What each picker offers. Words match in any order, and in any part of a name."""

from collections import Counter
from typing import TypeVar

from django.db.models import Case, QuerySet, When
from django.db.models.functions import Lower
from django.utils import timezone

from directory._companies.likeness import telling_words
from directory.components.changes import find_components
from directory.models import Company, Component, Listing, ListingVersion
from directory.models._companies import company_key
from directory.numbers import LONGEST_NUMBER, normalise_number
from sunpermit.pages._pickers import Matches, Option
from sunpermit.quantities.numbers import show_number
from sunpermit.wording import counted

_Named = TypeVar("_Named", Company, Component)

KINDS = ("system", "company", *Component.Kind.values)
_MOST_OPTIONS = 12
_LONGEST_TEXT = 150
_TELLING_FIGURES = {
    "collector_area_ft2": "{} ft²",
    "tank_gal": "{} gal",
    "pump_w": "{} W",
    "frta": "FRτα {}",
    "certificate": "certificate {}",
}
_POWER = {"ac": "AC", "pv": "its own PV panel", "none": "PV, or no power"}


def find_matches(kind: str, typed: str) -> Matches:
    text = "".join(filter(str.isprintable, " ".join(typed.split())))[:_LONGEST_TEXT]
    if kind == "system":
        options, is_exact = _systems(text)
    elif kind == "company":
        options, is_exact = _companies(text)
    else:
        options, is_exact = _components(kind, text)
    return Matches(options[:_MOST_OPTIONS], len(options) > _MOST_OPTIONS, is_exact)


def find_companies(search: str) -> QuerySet[Company]:
    found = Company.objects.order_by(Lower("name"))
    for word in telling_words(search):
        found = found.filter(name__icontains=word)
    return found


def _systems(text: str) -> tuple[list[Option], bool]:
    versions = ListingVersion.objects.options(text)[: _MOST_OPTIONS + 1]
    number = normalise_number(text[: 2 * LONGEST_NUMBER])
    options = [Option(each.fsec_number, _system_detail(each)) for each in versions]
    return options, Listing.objects.filter(fsec_number=number).exists()


def _system_detail(version: ListingVersion) -> str:
    sizes = f"{show_number(version.gross_area_ft2)} ft², {show_number(version.tank_gal)} gal"
    detail = ", ".join(
        filter(None, [version.model, str(version.company), version.collector, sizes])
    )
    return f"{detail} ({version.mark})" if version.mark else detail


def _companies(text: str) -> tuple[list[Option], bool]:
    companies = _exact_first(find_companies(text), text)
    today = ListingVersion.objects.as_of(timezone.localdate())
    counts = Counter(today.filter(company__in=companies).values_list("company", flat=True))
    options = [Option(each.name, counted(counts[each.pk], "listing")) for each in companies]
    return options, any(company_key(each.name) == company_key(text) for each in companies)


def _components(kind: str, text: str) -> tuple[list[Option], bool]:
    components = _exact_first(find_components(kind, text), text)
    options = [Option(each.name, _component_detail(each)) for each in components]
    return options, any(each.name.lower() == text.lower() for each in components)


def _component_detail(component: Component) -> str:
    figures = component.figures
    details = [
        wording.format(value if isinstance(value, str) else show_number(value))
        for name, wording in _TELLING_FIGURES.items()
        if (value := figures.get(name))
    ]
    return ", ".join(filter(None, [*details, _POWER.get(figures.get("power"))]))


def _exact_first(found: QuerySet[_Named], text: str) -> list[_Named]:
    """A whole name is offered even when many longer ones contain it."""
    is_other = Case(When(name__iexact=text, then=0), default=1)
    return list(found.order_by(is_other, Lower("name"))[: _MOST_OPTIONS + 1])
