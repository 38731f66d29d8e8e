from dataclasses import replace
from typing import Any

from rest_framework import serializers

from calculators.catalogue import fields
from calculators.methods import collector_tests, f_chart
from calculators.methods.alternates import EXCHANGER_EFFECTIVENESS
from calculators.methods.f_chart_design import Design
from calculators.methods.florida_sizing import HOT_WATER_F, size_system
from calculators.methods.weather import county_climate, rating_cities
from calculators.methods.worksheet import FRACTION, Worksheet
from calculators.registry import Calculator
from sunpermit import providers
from sunpermit.api.fields import ChoiceField, CountyField, NumberField
from sunpermit.errors import InputError
from sunpermit.quantities._usual import Usual
from sunpermit.quantities.units import convert
from sunpermit.wording import counted

_CLEAR_DAY_BTU_FT2 = 2000
_PASSED_ON = (
    *("people", "bedrooms", "gallons_per_day", "region", "system_type", "tank_r_value"),
    *("separate_backup_tank", "collector_rating_btu_day", "collector_area_ft2"),
)


class FloridaSizingSerializer(fields.CollectorTestSerializer):
    people = fields.count_field("People", 50, 1, usual=(1, 12))
    bedrooms = fields.count_field("Bedrooms", 50, 1, usual=(1, 12))
    gallons_per_day = NumberField(
        unit="gal/day",
        least=1,
        most=2000,
        usual=fields.DAILY_USE_GAL,
        required=False,
        label="Daily use, instead of people or bedrooms",
    )
    county = CountyField(required=False)
    region = ChoiceField(
        {"north": "North", "central": "Central", "south": "South"},
        required=False,
        help_text="This is needed only in Levy and Marion Counties, or if you give no county.",
    )
    system_type = ChoiceField(
        {"direct": "Direct", "indirect": "Indirect, with an exchanger", "srcc": "SRCC-rated system"}
    )
    tank_r_value = NumberField(
        least=1,
        most=60,
        usual=Usual(5, 40, "If it is a metric R-value, multiply it by 5.68."),
        required=False,
        label="Tank's R-value",
        help_text="Two inches of foam is R-16.",
    )
    separate_backup_tank = serializers.BooleanField(
        default=True, label="An SRCC-rated system feeds a separate backup tank"
    )
    tilt = fields._tilt_field()
    azimuth = fields._direction_field()
    collector = fields.CollectorField()
    collector_rating_btu_day = fields.rating_field()
    collector_area_ft2 = fields.area_field("Gross area of one collector", required=False)

    def validate(self, attrs: dict[str, Any]) -> dict[str, Any]:
        attrs = fields.with_picked_collector(attrs)
        _require_own_rating(attrs)
        if attrs.keys() & {"frta", "frul_w_m2k"}:
            fields.require(attrs, "frta", "frul_w_m2k")
        else:
            del attrs["b0"], attrs["collector_type"]
        if attrs["system_type"] != "srcc":
            del attrs["separate_backup_tank"]
        return attrs | {"region": _region(attrs)}


def _require_own_rating(attrs: dict[str, Any]) -> None:
    name = "collector_rating_btu_day"
    if "collector" in attrs and name not in attrs:
        raise InputError(
            "The directory has no rating for this collector. Type its own rating here.", name
        )
    fields.require(attrs, name, "collector_area_ft2")
    if attrs[name] > _CLEAR_DAY_BTU_FT2 * attrs["collector_area_ft2"]:
        raise InputError(
            f"This is more than a clear day's sun on {attrs['collector_area_ft2']:.0f} ft². "
            "Give the rating of this one collector.",
            name,
        )


def _region(attrs: dict[str, Any]) -> str:
    county, region = attrs.get("county"), attrs.get("region")
    if county is None and region is None:
        raise InputError("Give the county or the region.", "county")
    if county and county.needs_zone:
        if region not in ("north", "central"):
            raise InputError(
                f"{county} County lies on the line between two regions. Choose North or Central.",
                "region",
            )
    elif county and region not in (None, county.region):
        raise InputError(f"{county} County is in {county.region.title()} Florida.", "region")
    return str(region or attrs["county"].region)


def run(given: dict[str, Any]) -> Worksheet:
    tilt, azimuth_deg = given["tilt"], given["azimuth"]
    passed_on = {name: given[name] for name in _PASSED_ON if name in given}
    sheet = size_system(tilt_deg=tilt.degrees, azimuth_deg=azimuth_deg, **passed_on)
    sheet.warnings += providers.credit_terms().mounting_warnings(tilt.degrees, azimuth_deg)
    sheet.warnings += fields.pitch_question(tilt)
    if "collector" in given and "collector_rating_btu_day" not in given["collector"].test:
        sheet.warnings.append(
            "The directory has no rating for this collector, so the form's "
            f"{given['collector_rating_btu_day']:,.0f} Btu/day was used. Make sure that it is "
            "this collector's own."
        )
    if "frta" in given:
        _add_f_chart(sheet, given)
    values = sheet.values
    values["systems"] = providers.directory().systems_with(
        values["recommended_area_ft2"], values["tank_gal"], given["region"]
    )
    county = given.get("county")
    values["check"] = {
        "county": county.name if county else "",
        "tilt": str(tilt),
        "azimuth": azimuth_deg,
    }
    return sheet


def _add_f_chart(sheet: Worksheet, given: dict[str, Any]) -> None:
    values, county = sheet.values, given.get("county")
    climate = county_climate(county) if county else rating_cities()[given["region"]]
    load = f_chart.Load(
        convert(values["gallons_per_day"], "gal", "L"),
        convert(values["cold_water_f"], "°F", "°C"),
        convert(float(HOT_WATER_F), "°F", "°C"),
    )
    standby_kwh_day = (values["standby"] - 1) * load.draw_kwh_day
    system = f_chart.System(
        convert(values["total_area_ft2"], "ft²", "m²"),
        *collector_tests.coefficients(given),
        storage_l=convert(values["tank_gal"], "gal", "L") * 2 / 3,
        auxiliary_ua_w_k=standby_kwh_day / load.tank_loss_kwh_day(1.0),
        exchanger_effectiveness=EXCHANGER_EFFECTIVENESS
        if given["system_type"] == "indirect"
        else 1,
    )
    tilt_deg, azimuth_deg = given["tilt"].degrees, given["azimuth"]
    recommended = replace(system, area_m2=convert(values["recommended_area_ft2"], "ft²", "m²"))
    rounded, months = (
        Design(climate, tilt_deg, azimuth_deg, each, load).months()
        for each in (system, recommended)
    )
    sheet.section = "For comparison"
    values["f_chart_solar_fraction"] = float(rounded.solar_fraction)
    working = (
        f"{counted(values['recommended_collectors'], 'collector')} with the same load, in one "
        f"tank. Weather: {climate.name}"
    )
    fraction = float(months.solar_fraction)
    sheet.step("recommended_f_chart_solar_fraction", "By f-Chart", fraction, FRACTION, working, 1)
    sheet.warnings += collector_tests.doubts(given)
    sheet.notes += [f_chart.CAUTIOUS, *months.limits_met()]


CALCULATOR = Calculator(
    name="florida-sizing",
    title="Florida sizing worksheet",
    when="Find how many collectors, and what size of tank, a Florida home needs.",
    source="Simplified Sizing Procedure for Solar Domestic Hot Water Systems (FSEC-GP-10-83)",
    serializer_class=FloridaSizingSerializer,
    run=run,
    headline=(
        "recommended_collectors",
        "recommended_area_ft2",
        "tank_gal",
        "recommended_solar_fraction",
        "recommended_f_chart_solar_fraction",
    ),
    groups={
        "The home": "people county tilt azimuth",
        "The system": "system_type tank_r_value",
        "The collector": "collector collector_rating_btu_day collector_area_ft2",
        "Size by bedrooms or daily use": "bedrooms gallons_per_day",
        "Region, for Levy and Marion Counties": "region",
        "SRCC-rated systems": "separate_backup_tank",
        "Compare with f-Chart": "frta frul_w_m2k b0 collector_type",
    },
    example={
        **{
            "people": 4,
            "county": "Orange",
            "tilt": "5:12",
            "azimuth": "S",
            "system_type": "direct",
        },
        **{"tank_r_value": 16, "collector_rating_btu_day": 28000, "collector_area_ft2": 32},
    },
)
