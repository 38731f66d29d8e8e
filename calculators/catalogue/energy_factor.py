from typing import Any

from rest_framework import serializers

from calculators.catalogue import fields
from calculators.methods._hourly_rating import add_hourly_result
from calculators.methods.alternates import KINDS, RATE_AS, worst_case
from calculators.methods.energy_factor import rate_systems
from calculators.methods.rating_sheet import rating_sheet
from calculators.methods.worksheet import Worksheet
from calculators.registry import Calculator
from sunpermit import providers
from sunpermit.api.fields import ChoiceField, NumberField
from sunpermit.errors import InputError

_PUMPED = ("direct", "indirect")


class EnergyFactorSerializer(fields.CollectorTestSerializer, fields.UnitTestSerializer):
    kind = ChoiceField(KINDS, label="Kind of system")
    rate_as = ChoiceField(
        RATE_AS, required=False, label="How to rate a thermosiphon with both tests"
    )
    collector_area_ft2 = fields.area_field("Total gross area")
    tank_gal = fields.tank_field(
        "Tank",
        required=False,
        help_text="For integral storage, give the unit's volume if you know it.",
    )
    tank_ua_w_k = fields.loss_field("Tank's heat loss, UA", required=False)
    auxiliary_tank_ua_w_k = fields.loss_field(
        "Backup tank's heat loss", required=False, help_text="Give this only for a two-tank system."
    )
    pump_w = NumberField(
        unit="W",
        most=2000,
        usual=fields.PUMP_W,
        required=False,
        label="AC pump",
        help_text="Enter 0 for a solar-powered (PV) pump.",
    )
    ac_control = serializers.BooleanField(default=False, label="The control runs on AC power")


def run(given: dict[str, Any]) -> Worksheet:
    case = worst_case(_design(given))
    case.choices.clear()  # there are no alternates here
    (rating,), terms = rate_systems([case.system]), providers.credit_terms()
    sheet = rating_sheet(case, rating, terms)
    if given["kind"] == "ics" and "tank_gal" in given:
        add_hourly_result(sheet, case, rating, terms)
    elif given["kind"] == "ics":
        sheet.notes.append("To see an hourly simulation too, enter the unit's volume as its tank.")
    return sheet


def _design(given: dict[str, Any]) -> dict[str, Any]:
    """One system, as a design with one alternate in each role."""

    def one(name: str, **changes: Any) -> list[dict[str, Any]]:
        return [{"tank_gal": 1, **given, "name": name, "count": 1, **changes}]

    kind = given["kind"]
    design = {"kind": kind, "rate_as": given.get("rate_as")}
    design["controls"] = one("The control", power="ac" if given["ac_control"] else "none")
    if kind in _PUMPED:
        fields.require(given, "pump_w")
        design["pumps"] = one("The pump", power="ac")
    elif given.get("pump_w"):
        raise InputError("This kind of system has no AC pump.", "pump_w")
    has_unit_test = kind not in _PUMPED and (kind != "thermosiphon" or "qnet_btu_day" in given)
    if has_unit_test:
        fields.require(given, *fields.TEST_DAY, "loss_w_k")
        design["units"] = one("The unit")
    if not has_unit_test or (kind == "thermosiphon" and "frta" in given):
        fields.require(given, "frta", "frul_w_m2k", "tank_gal", "tank_ua_w_k")
        design |= {"collectors": one("The collector"), "tanks": one("The tank")}
        if "auxiliary_tank_ua_w_k" in given:
            design["auxiliary_tanks"] = one(
                "The backup", tank_ua_w_k=given["auxiliary_tank_ua_w_k"]
            )
    return design


CALCULATOR = Calculator(
    name="energy-factor",
    title="Florida Energy Factor",
    when="Estimate the Florida Energy Factor (FEF) of a system that is not listed yet. This is "
    "for manufacturers.",
    source="Solar Water Heating Performance: Use of Energy Factors (FSEC-RR-30-93)",
    serializer_class=EnergyFactorSerializer,
    run=run,
    headline=("fef_north", "multiplier_north", "fef_central_south", "multiplier_central_south"),
    groups={
        "The system": "kind pump_w ac_control",
        "The collector": "collector_area_ft2 frta frul_w_m2k",
        "The tank": "tank_gal tank_ua_w_k",
        "More about the collector": "b0 collector_type",
        "A separate backup tank": "auxiliary_tank_ua_w_k",
        "A test of the whole unit": " ".join([*fields.TEST_DAY, "loss_w_k", "rate_as"]),
    },
    example={
        **{"kind": "direct", "collector_area_ft2": 40, "frta": 0.72, "frul_w_m2k": 4.5},
        **{"tank_gal": 80, "tank_ua_w_k": 2.1, "pump_w": 35, "ac_control": True},
    },
)
