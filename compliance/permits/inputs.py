"""What builders and officials send."""

from collections.abc import Mapping
from typing import Any

from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers

from compliance.checks.serializers import (
    ArraySerializer,
    BearingField,
    ReportRequestSerializer,
    arrays_field,
)
from compliance.models import Decision, Inspection, Submission
from compliance.permits import _fields
from compliance.permits._fields import comment_field, permit_number_field, revision_field
from directory.numbers import FsecNumberField
from sunpermit._attachments import UploadSerializer as UploadSerializer
from sunpermit.api.fields import (
    NUMBER_OR_TEXT,
    ChoiceField,
    InputSerializer,
    NumberField,
    ParsedField,
    TextField,
)
from sunpermit.quantities.numbers import clean_text

LONGEST_COMMENT = _fields.LONGEST_COMMENT


@extend_schema_field(NUMBER_OR_TEXT)
class DepartmentField(ParsedField):
    def parse(self, value: str | float) -> str:
        return clean_text(value)


class SubmissionSerializer(ReportRequestSerializer):
    permit_number = permit_number_field(
        help_text="Leave it blank if you have none yet. The department will give it one."
    )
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
    review_class = _fields.ReviewClassField()
    comment = comment_field("Note to the reviewer (optional)")
    revision = revision_field(
        required=False, help_text="The revision that this replaces. 409 if it is not the latest."
    )


class DecisionSerializer(InputSerializer):
    revision = revision_field()
    action = ChoiceField(Decision.Action.choices)
    comment = comment_field(
        "Comment to the builder",
        help_text="Needed for an override, and for a return or a rejection with no corrections.",
    )
    corrections = _fields.corrections_field()
    conditions = _fields.ConditionsField(
        max_length=2 * LONGEST_COMMENT,
        multiline=True,
        required=False,
        label="Conditions of the approval",
        help_text="They are printed on the report and shown to the inspector.",
    )
    permit_number = permit_number_field(help_text="It is printed on what you issue now.")
    failures_seen = serializers.ListField(
        child=TextField(max_length=80),
        required=False,
        max_length=50,
        help_text="The titles of the failures that you saw. 409 if the check now has another.",
    )


class MeasuredArraySerializer(ArraySerializer):
    bearing = BearingField(default="magnetic")
    rack = None  # type: ignore[assignment]  # an inspector measures the collector itself


class _LabelField(FsecNumberField):
    """Needed unless the context's `submission` is one that an engineer certifies."""

    judges_absence = True

    def validate_empty_values(self, data: Any) -> tuple[bool, Any]:
        submission: Submission | None = self.context.get("submission")
        if data is serializers.empty and not (submission and submission.verdict == "engineer"):
            self.fail("required")
        return super().validate_empty_values(data)


class InspectionSerializer(InputSerializer):
    revision = revision_field(required=False)
    system = _LabelField(
        required=False,
        label="System number on the label",
        help_text="Needed unless an engineer certifies the system.",
        style={"picker": "system"},
    )
    arrays = arrays_field(MeasuredArraySerializer())
    collector_area_ft2 = NumberField(
        unit="ft²", above=0, most=10_000, required=False, label="Gross collector area"
    )
    tank_gal = NumberField(unit="gal", above=0, most=10_000, required=False, label="Tank size")
    checklist = _fields.ChecklistField(required=False, max_length=100)
    outcome = ChoiceField(
        Inspection.Outcome.choices, required=False, help_text="The computed one, if left out."
    )
    final = serializers.BooleanField(
        default=False, label="If it passes, close the permit and issue its certificate"
    )
    comment = comment_field(
        "Notes", help_text="Needed to fail it, or to pass it against a computed failure."
    )

    def run_validation(self, data: Any = serializers.empty) -> Any:
        """A visit that fails, as when nobody is home, needs no measurements."""
        if isinstance(data, Mapping) and data.get("outcome") == "fail" and not _has_measured(data):
            visit = _FailedVisitSerializer(context=self.context)
            return visit.run_validation({n: data[n] for n in data if n not in ("system", "arrays")})
        return super().run_validation(data)


class _FailedVisitSerializer(InspectionSerializer):
    system = arrays = None  # type: ignore[assignment]
    run_validation = InputSerializer.run_validation


def _has_measured(data: Mapping[str, Any]) -> bool:
    arrays = data.get("arrays") or []
    is_blank = isinstance(arrays, list) and all(
        isinstance(each, Mapping) and each.keys() <= {"bearing"} for each in arrays
    )
    return not is_blank or any(data.get(n) for n in ("system", "collector_area_ft2", "tank_gal"))


class WithdrawalSerializer(InputSerializer):
    comment = comment_field("Reason (optional)")


class SizingRequestSerializer(InputSerializer):
    job_id = serializers.UUIDField(help_text="The calculation's job.")
