"""What builders and officials send."""

from typing import Any

from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers

from compliance.checks.serializers import (
    ArraySerializer,
    BearingField,
    ReportRequestSerializer,
    arrays_field,
)
from compliance.models import Decision
from directory.numbers import FsecNumberField
from sunpermit.api.fields import (
    NUMBER_OR_TEXT,
    ChoiceField,
    InputSerializer,
    NumberField,
    ParsedField,
    TextField,
)
from sunpermit.quantities.numbers import clean_text

LONGEST_COMMENT = 1000


def _comment_field(label: str, **kwargs: Any) -> TextField:
    return TextField(max_length=LONGEST_COMMENT, multiline=True, default="", label=label, **kwargs)


def _revision_field(**kwargs: Any) -> NumberField:
    return NumberField(most=1_000_000, whole=True, example="1", **kwargs)


@extend_schema_field(NUMBER_OR_TEXT)
class DepartmentField(ParsedField):
    def parse(self, value: str | float) -> str:
        return clean_text(value)


class SubmissionSerializer(ReportRequestSerializer):
    permit_number = TextField(max_length=40, help_text="Or the application's number.")
    address = TextField(
        max_length=160,
        label="Site address",
        help_text="For a new build, the lot and parcel number is enough.",
    )
    department = DepartmentField(
        required=False,
        label="Building department",
        help_text="The county's, unless a city has its own.",
    )
    comment = _comment_field("Note to the reviewer (optional)")
    revision = _revision_field(
        required=False, help_text="The revision that this replaces. 409 if it is not the latest."
    )


class DecisionSerializer(InputSerializer):
    revision = _revision_field()
    action = ChoiceField(Decision.Action.choices)
    comment = _comment_field(
        "Comment to the builder",
        help_text="Needed to return, to reject, or to approve against a failed finding.",
    )


class MeasuredArraySerializer(ArraySerializer):
    bearing = BearingField(default="magnetic")


class InspectionSerializer(InputSerializer):
    revision = _revision_field(required=False)
    system = FsecNumberField(label="System number on the label")
    arrays = arrays_field(MeasuredArraySerializer())
    collector_area_ft2 = NumberField(
        unit="ft²", above=0, most=10_000, required=False, label="Gross collector area"
    )
    tank_gal = NumberField(unit="gal", above=0, most=10_000, required=False, label="Tank size")
    comment = _comment_field("Notes (optional)")


class WithdrawalSerializer(InputSerializer):
    comment = _comment_field("Reason (optional)")


class UploadSerializer(serializers.Serializer):
    file = serializers.FileField()


class SizingRequestSerializer(InputSerializer):
    job_id = serializers.UUIDField(help_text="The calculation's job.")
