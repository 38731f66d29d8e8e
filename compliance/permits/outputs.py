"""What the API answers."""

from typing import Any

from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers

from compliance.checks.results import CheckResultSerializer
from compliance.models import (
    Attachment,
    Decision,
    Event,
    Inspection,
    Report,
    Revision,
    Sizing,
    Submission,
)
from compliance.permits.comparison import changes_in
from sunpermit.accounts.serializers import DepartmentSerializer


@extend_schema_field(CheckResultSerializer)
class ResultField(serializers.JSONField):
    """A stored result, exactly as it was made."""


class DifferenceSerializer(serializers.Serializer):
    item = serializers.CharField()
    before = serializers.CharField()
    after = serializers.CharField()


class ReportLinksSerializer(serializers.Serializer):
    code = serializers.CharField()
    pdf_url = serializers.CharField()
    verify_url = serializers.CharField()
    sha256 = serializers.CharField()


class SignedSerializer(serializers.ModelSerializer):
    created_by = serializers.CharField()


def _report_of(revision: Revision | None) -> Any:
    report = revision and Report.objects.defer("pdf").filter(revision=revision).first()
    return ReportLinksSerializer(report).data if report else None


class DecisionRecordSerializer(SignedSerializer):
    revision = serializers.IntegerField(source="revision.number")
    report = serializers.SerializerMethodField(help_text="Null until its job is done.")

    class Meta:
        model = Decision
        fields = (
            *("revision", "action", "comment", "is_override", "job_id", "report"),
            *("created_by", "created_at"),
        )

    @extend_schema_field(ReportLinksSerializer(allow_null=True))
    def get_report(self, decision: Decision) -> Any:
        return _report_of(decision.revision)


class RevisionRecordSerializer(SignedSerializer):
    revision = serializers.IntegerField(source="number")
    result = ResultField()
    changes = serializers.SerializerMethodField()

    class Meta:
        model = Revision
        fields = ("revision", "project", "result", "changes", "comment", "created_by", "created_at")

    @extend_schema_field(DifferenceSerializer(many=True))
    def get_changes(self, revision: Revision) -> Any:
        return changes_in(revision)


class InspectionRecordSerializer(SignedSerializer):
    revision = serializers.IntegerField(source="revision.number")
    result = ResultField()
    differences = DifferenceSerializer(many=True)

    class Meta:
        model = Inspection
        fields = (
            *("id", "revision", "outcome", "summary", "differences", "result", "comment"),
            *("created_by", "created_at"),
        )


class EventSerializer(SignedSerializer):
    class Meta:
        model = Event
        fields = ("action", "text", "comment", "created_by", "created_at")


class AttachmentSerializer(serializers.ModelSerializer):
    url = serializers.CharField(source="get_absolute_url")

    class Meta:
        model = Attachment
        fields = read_only_fields = ("id", "name", "size_bytes", "sha256", "url", "created_at")


class SizingSerializer(serializers.ModelSerializer):
    class Meta:
        model = Sizing
        fields = ("id", "job_id", "worksheet", "created_at")


class SubmissionSummarySerializer(serializers.ModelSerializer):
    revision = serializers.IntegerField(source="revision_number")
    company = serializers.CharField()
    department = DepartmentSerializer(allow_null=True)
    age_days = serializers.IntegerField()

    class Meta:
        model = Submission
        fields: tuple[str, ...] = (
            *("id", "status", "revision", "permit_number", "address", "company", "department"),
            *("system", "credit", "epi_complies", "inspection", "submitted_at", "age_days"),
        )


class SubmissionRecordSerializer(SubmissionSummarySerializer):
    result = serializers.SerializerMethodField()
    report = serializers.SerializerMethodField(help_text="The latest revision's official report.")
    attachments = AttachmentSerializer(many=True)
    timeline = EventSerializer(many=True, source="events")

    class Meta(SubmissionSummarySerializer.Meta):
        fields = (
            *SubmissionSummarySerializer.Meta.fields,
            *("draft", "result", "report", "attachments", "timeline"),
        )

    @extend_schema_field(CheckResultSerializer(allow_null=True))
    def get_result(self, submission: Submission) -> Any:
        revision = submission.latest_revision()
        return revision.result if revision else None

    @extend_schema_field(ReportLinksSerializer(allow_null=True))
    def get_report(self, submission: Submission) -> Any:
        return _report_of(submission.latest_revision())
