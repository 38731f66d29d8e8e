"""Solar systems beside other water heaters, on the rating's own load."""

from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_safe

from calculators.methods.energy_factor import LOAD_KWH
from directory.models import ListingVersion
from directory.numbers import FsecNumberField
from sunpermit.api.fields import ChoiceField, NumberField, QuerySerializer
from sunpermit.errors import InputError
from sunpermit.pages.charts import Chart, Series
from sunpermit.pages.forms import SerializerForm
from sunpermit.providers import credit_terms

_REGIONS = {"central_south": "Central/South", "north": "North"}
_SYSTEM_FIELDS = ("system", "system_2", "system_3")
# FSEC-RR-30-93, section 2: electric and gas heaters are always below 1, and heat pumps generally 2.
_OTHER_HEATERS = {
    "heat_pump": ("Heat pump", 2.0, "about "),
    "electric": ("Electric", 1.0, "below "),
    "gas": ("Gas", 1.0, "below "),
}


class ComparisonSerializer(QuerySerializer):
    system = FsecNumberField(required=False, label="System", style={"picker": "system"})
    system_2 = FsecNumberField(required=False, label="Second system", style={"picker": "system"})
    system_3 = FsecNumberField(required=False, label="Third system", style={"picker": "system"})
    region = ChoiceField(_REGIONS, default="central_south")
    heat_pump = NumberField(least=1, most=6, required=False, label="A heat pump's energy factor")
    electric = NumberField(
        least=0.5, most=1, required=False, label="An electric heater's energy factor"
    )
    gas = NumberField(least=0.3, most=1, required=False, label="A gas heater's energy factor")

    def validate(self, attrs: dict[str, Any]) -> dict[str, Any]:
        approved, versions = ListingVersion.objects.approved_today(), []
        for name in filter(attrs.__contains__, _SYSTEM_FIELDS):
            if not (version := approved.filter(listing__fsec_number=attrs[name]).first()):
                raise InputError(
                    f"{attrs[name]} is not an approved system in this directory.", name
                )
            versions.append(version)
        return attrs | {"versions": versions}


class ComparisonForm(SerializerForm):
    serializer_class = ComparisonSerializer


@require_safe
def comparison_page(request: HttpRequest) -> HttpResponse:
    form = ComparisonForm(request.GET)
    context: dict[str, Any] = {"form": form}
    if form.is_valid():
        heaters = _heaters(form.validated)
        bars = Series("Energy factor", "bars", list(enumerate(each["factor"] for each in heaters)))
        names = [each["name"] for each in heaters]
        chart = Chart(
            "Energy factors", "Higher is better.", "", "Heat ÷ energy bought", [bars], names
        )
        context |= {"heaters": heaters, "chart": chart, "load_kwh": LOAD_KWH}
        context["region"] = _REGIONS[form.validated["region"]]
    return render(request, "directory/comparison.html", context)


def _heaters(given: dict[str, Any]) -> list[dict[str, Any]]:
    terms, heaters = credit_terms(), []
    for version in given["versions"]:
        fef = getattr(version, f"fef_{given['region']}")
        solar = {"version": version, "multiplier": terms.multiplier(fef)}
        heaters.append({"name": version.fsec_number, "factor": fef, **solar})
    for field, (name, typical, hedge) in _OTHER_HEATERS.items():
        heaters.append(
            {
                "name": name,
                "factor": given.get(field, typical),
                "hedge": "" if field in given else hedge,
            }
        )
    return [
        each | {"kwh": LOAD_KWH / each["factor"] if each["factor"] else None} for each in heaters
    ]
