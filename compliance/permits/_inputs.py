"""What officials and builders send for the steps around the check."""

from datetime import date
from typing import Any

from django.utils import timezone
from rest_framework import serializers

from compliance.models import Submission
from compliance.permits._fields import (
    ReviewClassField,
    comment_field,
    corrections_field,
    permit_number_field,
    revision_field,
)
from compliance.permits.inputs import DepartmentField, SubmissionSerializer
from sunpermit.api.fields import ChoiceField, DateField, InputSerializer, NumberField, TextField
from sunpermit.quantities.dates import show_date

MOST_APPROVALS = 100


class PaperRevisionSerializer(SubmissionSerializer):
    received_date = DateField(
        required=False, label="Date received", help_text="Today, if left blank."
    )

    def validate_received_date(self, day: date) -> date:
        if day > timezone.localdate():
            raise serializers.ValidationError(f"{show_date(day)} is in the future.")
        return day


class PaperApplicationSerializer(PaperRevisionSerializer):
    company = TextField(max_length=120, label="Applicant's company")
    license = TextField(max_length=40, required=False, label="Contractor's license (optional)")
    phone = TextField(max_length=40, required=False, label="Phone (optional)")


class AmendmentSerializer(InputSerializer):
    permit_number = permit_number_field()
    review_class = ReviewClassField()


class TransferSerializer(InputSerializer):
    department = DepartmentField(label="Send it to", help_text="Another department in the county.")
    comment = comment_field("Reason (optional)")


class ReopeningSerializer(InputSerializer):
    comment = comment_field("Reason", required=True, help_text="The builder is told this.")
    corrections = corrections_field()
    status = ChoiceField(
        Submission.Status.choices,
        required=False,
        help_text="The status that you saw. 409 if the permit has moved on.",
    )


class InspectionRequestSerializer(InputSerializer):
    date = DateField(label="Day for the inspection")
    comment = comment_field(
        "Note to the inspector (optional)", help_text="For example, a gate code or whom to call."
    )

    def validate_date(self, day: Any) -> Any:
        if day < timezone.localdate():
            raise serializers.ValidationError(f"{show_date(day)} has passed. Give today or later.")
        return day


class ClosingSerializer(InputSerializer):
    comment = comment_field(
        "Note", help_text="Needed only if the listing has changed since the inspection."
    )


class TickedPermitSerializer(InputSerializer):
    id = NumberField(least=1, most=2**53, whole=True)
    revision = revision_field()


class ApprovalsSerializer(InputSerializer):
    permits = serializers.ListSerializer[Any](
        child=TickedPermitSerializer(),
        allow_empty=False,
        max_length=MOST_APPROVALS,
        error_messages={
            **dict.fromkeys(("required", "empty", "not_a_list"), "Choose the permits to approve."),
            "max_length": "Approve at most {max_length} permits at once.",
        },
    )
