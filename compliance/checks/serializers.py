"""A check's input. The page takes its labels and help from here too."""

import re
from collections.abc import Mapping
from decimal import Decimal
from typing import Any

from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers

from compliance.rules.climate import LATER_FORMS
from directory.numbers import _NumberOrNameField
from sunpermit.api.fields import (
    NUMBER_OR_TEXT,
    AzimuthField,
    ChoiceField,
    CountyField,
    DateField,
    InputSerializer,
    NumberField,
    ParsedField,
    TextField,
    TiltField,
)
from sunpermit.errors import InputError
from sunpermit.quantities._usual import HOME_COLLECTOR_FT2, HOME_TANK_GAL, Usual
from sunpermit.quantities.angles import Direction, parse_direction
from sunpermit.quantities.numbers import clean_text, exact
from sunpermit.wording import quoted

MOST_ARRAYS = 6
_MOST_OTHER_HEATERS = 3
_RATIO_TOLERANCE = Decimal("0.01")
_MINIMUM_POINTS_PER_BEDROOM = 10
BEARINGS = {"true": "True (from the plan)", "magnetic": "Magnetic (from a compass)"}


@extend_schema_field(NUMBER_OR_TEXT)
class ZoneField(ParsedField):
    def parse(self, value: str | float) -> int:
        text = re.sub(r"^(climate )?zone ?", "", clean_text(value).lower())
        if number := re.fullmatch(r"([0-9]{1,2})([.,]0+)?", text):
            return int(number[1])
        if re.fullmatch(r"\d ?-?[a-c]", text):
            raise InputError(
                f"{quoted(value)} is a zone from a current form. {LATER_FORMS} "
                "Give the county, and leave the zone blank."
            )
        raise InputError(f"{quoted(value)} is not a climate zone. Give its number, such as 5.")


class BearingField(ChoiceField):
    def __init__(self, **kwargs: Any) -> None:
        super().__init__(BEARINGS, label="Measured as", **kwargs)


class PointsField(NumberField):
    def parse(self, value: str | float) -> float:
        # Points have no thousandths, so 2.564 is more likely 2,564 written the European way.
        if isinstance(value, str) and re.fullmatch(r"[1-9]\d{0,2}\.\d{3}", value.strip()):
            raise InputError(
                f"{quoted(value)} can be read two ways. If the point groups thousands, "
                f"write {value.strip().replace('.', '')}."
            )
        return super().parse(value)


class _HotWaterMultiplierField(PointsField):
    def parse(self, value: str | float) -> float:
        points = super().parse(value)
        if points < _MINIMUM_POINTS_PER_BEDROOM:
            raise InputError(
                f"{quoted(value)} looks like a credit multiplier or an energy factor. Give the "
                "form's hot water points per bedroom, such as 2564."
            )
        return points


class _RackAngleField(NumberField):
    example = "20"

    def parse(self, value: str | float) -> float:
        return super().parse(re.sub(r" ?(°|deg\.?|degrees?)$", "", clean_text(value).lower()))


@extend_schema_field(NUMBER_OR_TEXT)
class _DirectionField(ParsedField):
    example = AzimuthField.example

    def parse(self, value: str | float) -> Direction:
        return parse_direction(value)


class _RackSerializer(InputSerializer):
    kind = ChoiceField(
        {
            "raised": "Raised: steeper than the roof",
            "reverse": "Reverse: against the roof's slope",
            "side": "Side: tipped sideways, toward south",
        },
        label="Rack",
    )
    angle = _RackAngleField(
        above=0,
        most=180,
        label="Rack angle",
        help_text="Degrees between the roof and the collector",
    )


class ArraySerializer(InputSerializer):
    tilt = TiltField(help_text="Roof pitch or degrees: 5:12 or 22.6")
    azimuth = _DirectionField(
        label="Direction", help_text="SSE, S30E, or degrees with south as 180"
    )
    bearing = BearingField(default="true")
    rack = _RackSerializer(
        required=False, help_text="With a rack, the tilt and the azimuth describe the roof."
    )

    def to_internal_value(self, data: Any) -> Any:
        """A mark on the azimuth, as in 170°M, replaces the default bearing but not a given one."""
        array = super().to_internal_value(data)
        array["azimuth"], mark = array["azimuth"]
        if mark and mark != array["bearing"] and str(data.get("bearing") or "").strip():
            message = (
                f"{quoted(data['azimuth'])} is marked as {mark}, but the bearing is given as "
                f"{array['bearing']}. Correct one of them."
            )
            raise serializers.ValidationError({"azimuth": [message]})
        array["bearing"] = mark or array["bearing"]
        return array


def arrays_field(array: ArraySerializer) -> serializers.ListSerializer:
    return serializers.ListSerializer[Any](
        child=array,
        allow_empty=False,
        max_length=MOST_ARRAYS,
        error_messages={
            **dict.fromkeys(
                ("required", "empty", "not_a_list"),
                "Give a list of one or more arrays, each with a tilt and an azimuth.",
            ),
            "max_length": "The maximum is {max_length} arrays.",
        },
    )


_USUAL_MULTIPLIER = Usual(600, 6000, "It should be the form's points for one bedroom.")


class _OtherHeaterSerializer(InputSerializer):
    hot_water_multiplier = _HotWaterMultiplierField(
        above=0,
        most=1_000_000,
        usual=_USUAL_MULTIPLIER,
        example="2564",
        label="Its hot water multiplier",
        help_text="Points per bedroom for that heater, electric or gas, from the form. The solar "
        "system's own backup is not another heater.",
    )
    tank_ratio = NumberField(
        above=0, most=1, usual=(0.01, 1), example="0.5", label="Its tank ratio"
    )


class EpiPointsSerializer(InputSerializer):
    base_points = PointsField(
        least=1,
        most=10_000_000,
        usual=(3000, 500_000),
        example="30000",
        help_text="The form's total for the base home.",
    )
    cooling_heating_points = PointsField(
        most=10_000_000,
        usual=(1000, 500_000),
        example="24000",
        label="Cooling and heating points",
        help_text="As built, without any water heater that you give below.",
    )
    bedrooms = NumberField(least=1, most=50, usual=(1, 12), whole=True, example="3")
    hot_water_multiplier = _HotWaterMultiplierField(
        above=0,
        most=1_000_000,
        usual=_USUAL_MULTIPLIER,
        example="2564",
        help_text="Points per bedroom for the backup heater, from the form. For a gas backup, use "
        "the form's figure for that gas heater. Do not use a later "
        "form's multiplier for a solar system with its own tank, since that figure already "
        "includes the saving.",
    )
    tank_ratio = NumberField(
        above=0,
        most=1,
        usual=(0.1, 1),
        default=1.0,
        help_text="This heater's share of the home's tank volume. It is 1 if the solar system "
        "serves all the hot water, whether its backup is electric or gas.",
    )
    other_heaters = serializers.ListSerializer[Any](
        child=_OtherHeaterSerializer(),
        required=False,
        max_length=_MOST_OTHER_HEATERS,
        help_text="Heaters that the solar system does not serve. They earn no credit.",
        error_messages={
            "not_a_list": "Give a list of heaters, each with its multiplier and its tank ratio.",
            "max_length": "The maximum is {max_length} other heaters.",
        },
    )

    def validate(self, attrs: dict[str, Any]) -> dict[str, Any]:
        if others := attrs.get("other_heaters"):
            total = sum((exact(each["tank_ratio"]) for each in (attrs, *others)), Decimal())
            if abs(total - 1) > _RATIO_TOLERANCE:
                message = (
                    f"The tank ratios add up to {total:.6g}. Together the heaters hold all of the "
                    "home's hot water, so their ratios must add up to 1."
                )
                raise serializers.ValidationError({"tank_ratio": [message]})
        return attrs


class _EngineerSerializer(InputSerializer):
    name = TextField(max_length=120, label="Engineer's name")
    license = TextField(max_length=40, label="Engineer's license")


class _SystemField(_NumberOrNameField):
    """Needed unless an engineer certifies the system."""

    judges_absence = True

    def get_value(self, dictionary: Any) -> Any:
        value = super().get_value(dictionary)
        is_certified = isinstance(dictionary, Mapping) and "engineer" in dictionary
        return None if value is serializers.empty and is_certified else value

    def validate_empty_values(self, data: Any) -> tuple[bool, Any]:
        if data is serializers.empty:
            self.fail("required")
        return (True, "") if data is None else (False, data)


class CheckSerializer(InputSerializer):
    system = _SystemField(
        required=False,
        label="Approved system",
        help_text="Type its FSEC number, company or model.",
        style={"picker": "system"},
    )
    county = CountyField(required=False)
    zone = ZoneField(
        required=False,
        label="Climate zone",
        help_text="Only for Levy or Marion County, or if you give no county. Do not use 1A or 2A.",
    )
    application_date = DateField(
        required=False, label="Permit application date", help_text="Today, if left blank."
    )
    arrays = arrays_field(ArraySerializer())
    collector_area_ft2 = NumberField(
        unit="ft²",
        above=0,
        most=10_000,
        usual=HOME_COLLECTOR_FT2,
        required=False,
        label="Gross collector area",
    )
    tank_gal = NumberField(
        unit="gal", above=0, most=10_000, usual=HOME_TANK_GAL, required=False, label="Tank size"
    )
    epi = EpiPointsSerializer(required=False)
    engineer = _EngineerSerializer(
        required=False, help_text="In place of `system`, for one that an engineer certifies."
    )
    claims_credit = serializers.BooleanField(
        required=False,
        label="Claim the energy code credit",
        help_text="True if left out, and false with an engineer.",
        error_messages={"invalid": "Give yes or no."},
    )

    def validate(self, attrs: dict[str, Any]) -> dict[str, Any]:
        if "engineer" in attrs and attrs["system"]:
            raise InputError(
                "Give an approved system or an engineer who certifies one, and not both.", "system"
            )
        if "engineer" in attrs and attrs.get("claims_credit"):
            raise InputError(
                "A system that an engineer certifies has no Florida Energy Factor, so it cannot "
                "claim the credit.",
                "claims_credit",
            )
        return attrs


class ReportRequestSerializer(CheckSerializer):
    permit_number = TextField(max_length=40, required=False)
    project = TextField(max_length=100, required=False, label="Project name")
    address = TextField(max_length=160, required=False, label="Site address")
    preparer = TextField(max_length=100, required=False, label="Prepared by")


PROJECT_FIELDS = ("permit_number", "project", "address", "preparer")


def project_of(validated: dict[str, Any]) -> dict[str, str]:
    return {name: validated.get(name, "") for name in PROJECT_FIELDS}
