"""Inputs that several calculators, and the directory's components, have in common."""

import re
from typing import Any

from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers

from calculators.methods.weather import MONTHS, stations
from calculators.methods.worksheet import FRACTION
from sunpermit import providers
from sunpermit.api.fields import (
    REQUIRED,
    AzimuthField,
    ChoiceField,
    InputSerializer,
    NumberField,
    ParsedField,
    TiltField,
)
from sunpermit.errors import InputError
from sunpermit.quantities._usual import HOME_COLLECTOR_FT2, HOME_TANK_GAL, Usual
from sunpermit.quantities._written import plainly
from sunpermit.quantities.angles import Tilt
from sunpermit.quantities.numbers import clean_text, parse_number
from sunpermit.wording import quoted


class FractionField(NumberField):
    """A share, typed as 0.65, 65 or 65%. A bare 1 means 100%."""

    example = "65%"
    shown_unit = FRACTION

    def __init__(self, *, least: float = 0.01, **kwargs: Any) -> None:
        super().__init__(least=least, most=1, **kwargs)

    def parse(self, value: str | float) -> float:
        text = plainly(value, has_fractions=True)
        number = parse_number(text.removesuffix("%"))
        if 1 < number < 5 and not text.endswith("%"):
            raise InputError(f"{quoted(value)} can be read two ways. Write it like 0.65 or 65%.")
        share = number / 100 if number > 1 or text.endswith("%") else number
        if not self.least <= share <= 1:
            raise InputError(f"{quoted(value)} is out of range. Give {self.least:.0%} to 100%.")
        return share

    def question(self, usual: Usual, number: float, typed: object) -> str:
        return (
            f"{self.label}: {number:.0%} is unusual. The usual range is {usual.low:.0%} to "
            f"{usual.high:.0%}. Check the figure."
        )


class PriceField(NumberField):
    def parse(self, value: str | float) -> float:
        return super().parse(clean_text(value).removeprefix("$"))


@extend_schema_field({"type": "array", "items": {"type": "number"}, "minItems": 12, "maxItems": 12})
class MonthlyField(serializers.Field):
    """Twelve numbers from January, as a list or as text."""

    def __init__(self, each: NumberField, **kwargs: Any) -> None:
        super().__init__(required=False, **kwargs)
        self.each = each

    def to_internal_value(self, data: Any) -> tuple[float, ...]:
        if isinstance(data, str):
            spaced = re.split(r",?\s+|\s*;\s*", data.strip(" ,;\n"))
            data = spaced if len(spaced) > 1 else data.split(",")
        if not isinstance(data, list) or len(data) != len(MONTHS):
            raise serializers.ValidationError("Give twelve numbers, from January to December.")
        return tuple(self.each.to_internal_value(each) for each in data)


@extend_schema_field({"type": "string"})
class CollectorField(ParsedField):
    def __init__(self) -> None:
        super().__init__(
            required=False,
            label="Collector from the directory",
            help_text="Type part of its name. Its figures replace those typed here.",
            style={"picker": "collector"},
        )

    @property
    def choices(self) -> dict[str, str]:
        return {"": "None: use the figures below"} | {
            n: n for n in providers.directory().collector_names()
        }

    def parse(self, value: str | float) -> providers.KnownCollector:
        return providers.directory().find_collector(" ".join(str(value).replace("\0", "").split()))

    def to_representation(self, value: providers.KnownCollector) -> str:
        return value.name


COLD_WATER_C = (4, 32)
DELIVERED_WATER_C = (35, 70)
DAILY_USE_GAL = (10, 180)
PUMP_W = (0, 400)
HOME_AREA_M2 = (25, 550)
_TEST_IS_DOUBTED = "A collector's test figures are checked together, in methods.collector_tests."


def area_field(label: str, **kwargs: Any) -> NumberField:
    kwargs.setdefault("usual", HOME_COLLECTOR_FT2)
    return NumberField(unit="ft²", least=1, most=10_000, label=label, example="32", **kwargs)


def tank_field(label: str, **kwargs: Any) -> NumberField:
    kwargs.setdefault("usual", HOME_TANK_GAL)
    return NumberField(unit="gal", least=1, most=10_000, label=label, example="80", **kwargs)


def loss_field(label: str, **kwargs: Any) -> NumberField:
    kwargs.setdefault("usual", (0, 10))
    return NumberField(unit="W/K", most=100, label=label, example="2.1 W/K", **kwargs)


def celsius_field(label: str, least: float, most: float, **kwargs: Any) -> NumberField:
    return NumberField(unit="°C", least=least, most=most, label=label, **kwargs)


def fahrenheit_field(label: str, least: float, most: float, **kwargs: Any) -> NumberField:
    return NumberField(unit="°F", least=least, most=most, label=label, **kwargs)


def count_field(label: str, most: int = 100, least: int = 0, **kwargs: Any) -> NumberField:
    return NumberField(least=least, most=most, whole=True, required=False, label=label, **kwargs)


def rating_field() -> NumberField:
    return NumberField(
        unit="Btu/day",
        least=1000,
        most=1_000_000,
        usual=Usual(
            6000, 100_000, "If it is a rating per square foot, multiply it by the collector's area."
        ),
        required=False,
        label="Rating of one collector",
        help_text="Use its intermediate-temperature rating, or SRCC's QNET.",
    )


def _tilt_field() -> TiltField:
    return TiltField(help_text="A pitch such as 5:12, or degrees.")


def _direction_field() -> AzimuthField:
    return AzimuthField(label="Direction", help_text="Such as SSE, or degrees with south as 180.")


def _station_field() -> ChoiceField:
    by_name = sorted(((number, s.name) for number, s in stations().items()), key=lambda s: s[1])
    return ChoiceField(by_name, required=False, label="Weather station, instead of a county")


def _collectors_field() -> NumberField:
    return NumberField(
        least=1, most=100, usual=(1, 12), whole=True, default=1, label="Number of collectors"
    )


def _exchanger_field() -> NumberField:
    return FractionField(
        least=0.1, usual=(0.25, 1), required=False, help_text="Leave it blank for a direct system."
    )


def _daily_use_field() -> NumberField:
    return NumberField(
        unit="gal/day", least=1, most=10_000, usual=DAILY_USE_GAL, label="Daily use", example="64"
    )


def _hot_water_field() -> NumberField:
    return fahrenheit_field("Hot water", 90, 180, usual=(100, 160), default=122.0)


def _cold_water_field(if_blank: str) -> NumberField:
    return fahrenheit_field(
        "Cold water", 33, 100, usual=(39, 90), required=False, help_text=if_blank
    )


def require(values: dict[str, Any], *names: str) -> None:
    """Refuse the input if any of these fields is missing. They are needed only in some cases."""
    if missing := [name for name in names if name not in values]:
        raise serializers.ValidationError({name: [REQUIRED] for name in missing})


def pitch_question(tilt: Tilt) -> list[str]:
    rise = f"{tilt.degrees:g}"
    return [
        f"The tilt was read as {rise}°. If you meant a pitch, enter {rise}:12."
    ] * tilt.may_be_a_pitch


def with_picked_collector(values: dict[str, Any]) -> dict[str, Any]:
    return values | values["collector"].test if "collector" in values else values


class CollectorTestSerializer(InputSerializer):
    frta = FractionField(
        least=0.05,
        usual=(0.2, 1),
        required=False,
        label="Intercept, FRτα",
        help_text="Based on the gross area.",
    )
    frul_w_m2k = NumberField(
        unit="W/m²·K",
        least=-50,
        most=50,
        no_usual=_TEST_IS_DOUBTED,
        required=False,
        label="Slope, FRUL",
    )
    b0 = NumberField(
        least=-5, most=5, no_usual=_TEST_IS_DOUBTED, default=0.1, label="Incidence coefficient, b₀"
    )
    collector_type = ChoiceField(
        {"flat_plate": "Glazed flat plate", "tubular": "Tubular"}, default="flat_plate"
    )


class UnitTestSerializer(InputSerializer):
    """A whole unit's test: integral collector storage, a thermosiphon or a self-pumped system."""

    qnet_btu_day = NumberField(
        unit="Btu/day",
        least=100,
        most=1_000_000,
        usual=Usual(6000, 80_000, "If it is per square foot, multiply it by the unit's area."),
        required=False,
        label="Net energy delivered, QNET",
    )
    loss_w_k = loss_field("The unit's heat loss", usual=(1, 40), required=False)
    test_irradiation_kwh_m2 = NumberField(
        unit="kWh/m²",
        least=1,
        most=12,
        usual=(3, 8),
        required=False,
        label="Test day's sun on the unit",
    )
    test_draw_gal = tank_field("Hot water drawn on the test day", usual=(30, 140), required=False)
    test_cold_water_f = fahrenheit_field(
        "Test day's cold water", 33, 110, usual=(45, 90), required=False
    )
    test_air_f = fahrenheit_field(
        "Test day's air temperature", 33, 120, usual=(45, 100), required=False
    )


TEST_DAY = (
    "qnet_btu_day",
    "test_irradiation_kwh_m2",
    "test_draw_gal",
    "test_cold_water_f",
    "test_air_f",
)
COLLECTOR_FIGURES = (
    *CollectorTestSerializer().fields,
    "collector_area_ft2",
    "collector_rating_btu_day",
)
