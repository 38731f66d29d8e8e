import re
from functools import cache
from typing import Any

from drf_spectacular.utils import extend_schema_field, extend_schema_serializer
from rest_framework import serializers

from calculators.methods.alternates import KINDS, RATE_AS
from directory.listings.serializers import _dry_run_field
from directory.models import Component, Design, Part, RatingRun
from directory.numbers import FsecNumberField
from directory.ratings._staff_view import worksheet_for
from sunpermit.api.fields import (
    NUMBER_OR_TEXT,
    ChoiceField,
    DateField,
    InputSerializer,
    NumberField,
    ParsedField,
    TextField,
)
from sunpermit.errors import InputError
from sunpermit.quantities.numbers import clean_text
from sunpermit.wording import quoted

MOST_ALTERNATES = 12
COMPONENT_KINDS = {
    role: role.removeprefix("auxiliary_").removesuffix("s") for role in Part.Role.values
}


@extend_schema_field(NUMBER_OR_TEXT)
class ComponentField(ParsedField):
    """A component's id or its name."""

    def __init__(self, kind: str) -> None:
        super().__init__()
        self.kind = kind

    def parse(self, value: str | float) -> Component:
        text = clean_text(value)
        components = Component.objects.filter(kind=self.kind)
        by_id = re.fullmatch("[1-9][0-9]{0,8}", text) and components.filter(pk=text).first()
        if found := by_id or components.filter(name__iexact=text).first():
            return found
        raise InputError(f"{quoted(value)} is not a {self.kind} in the directory.")


@cache
def _alternate_class(kind: str) -> type[InputSerializer]:
    members = {
        "component": ComponentField(kind),
        "count": NumberField(least=1, most=50, whole=True, default=1),
    }
    return type(f"{kind.title()}AlternateSerializer", (InputSerializer,), members)


def _alternates(kind: str) -> serializers.ListSerializer:
    alternate = _alternate_class(kind)()
    return serializers.ListSerializer(child=alternate, required=False, max_length=MOST_ALTERNATES)


class DesignSerializer(InputSerializer):
    kind = ChoiceField(KINDS, label="Kind of system")
    rate_as = ChoiceField(
        RATE_AS,
        required=False,
        label="How to rate a thermosiphon that has both tests",
        help_text="Use the same test for all of a company's systems.",
    )
    collectors = _alternates("collector")
    tanks = _alternates("tank")
    auxiliary_tanks = _alternates("tank")
    pumps = _alternates("pump")
    controls = _alternates("control")
    units = _alternates("unit")


class ApplicationSerializer(DesignSerializer):
    fsec_number = FsecNumberField(label="FSEC number")
    company = TextField(max_length=120, style={"picker": "company"})
    model = TextField(max_length=120, label="System model")
    effective_date = DateField(
        required=False, label="Date applied", help_text="Today, if left blank."
    )


class PublicationSerializer(InputSerializer):
    effective_date = DateField(required=False, help_text="Today, if left blank.")
    reason = TextField(
        max_length=500, default="", help_text="Optional. Shown in the public history."
    )
    keep_factors = serializers.BooleanField(
        default=False, label="Publish only the components, and keep the listed factors"
    )
    acknowledge_estimate = serializers.BooleanField(
        default=False,
        label="I understand that an integral storage rating is an estimate, and may be too high",
    )


@extend_schema_serializer(component_name="Publication")
class _PublicationRequestSerializer(PublicationSerializer):
    dry_run = _dry_run_field()


class PartSerializer(serializers.ModelSerializer):
    name = serializers.CharField(source="component.name")

    class Meta:
        model = Part
        fields = read_only_fields = ("role", "component", "name", "count")


class DesignRecordSerializer(serializers.ModelSerializer):
    parts = PartSerializer(many=True)

    class Meta:
        model = Design
        fields = ("id", "kind", "rate_as", "parts", "created_at")


class RatingSerializer(serializers.ModelSerializer):
    fsec_number = serializers.CharField(source="design.listing.fsec_number")

    class Meta:
        model = RatingRun
        fields: Any = (
            *("id", "fsec_number", "fef_north", "fef_central_south", "is_estimate"),
            *("method_version", "created_at", "inputs", "worksheet"),
        )

    def to_representation(self, instance: RatingRun) -> dict[str, Any]:
        user = getattr(self.context.get("request"), "user", None)
        return super().to_representation(instance) | {"worksheet": worksheet_for(instance, user)}
