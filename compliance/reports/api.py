import uuid

from django.http import FileResponse
from django.shortcuts import get_object_or_404
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.permissions import AllowAny
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from compliance.checks.api import EXAMPLE
from compliance.checks.checker import Checker, validate
from compliance.checks.serializers import ReportRequestSerializer, project_of
from compliance.models import Inspection, Report, Submission
from compliance.reports.codes import normalise_code
from compliance.reports.issuing import request_self_check
from compliance.reports.standing import STANDINGS, public_record
from compliance.rules._verdicts import VERDICTS
from sunpermit.jobs.api import ACCEPTED_JOB, accepted
from sunpermit.jobs.idempotency import idempotent
from sunpermit.pages.responses import download
from sunpermit.pdf import PDF_CONTENT_TYPE


class VerificationSerializer(serializers.Serializer):
    code = serializers.CharField()
    standing = serializers.ChoiceField(list(STANDINGS))
    explanation = serializers.CharField()
    kind = serializers.ChoiceField(["self-check", "official", "correction-notice", "certificate"])
    department = serializers.CharField(allow_null=True, help_text="The one that issued it.")
    is_override = serializers.BooleanField()
    has_conditions = serializers.BooleanField()
    permit_status = serializers.ChoiceField(Submission.Status.choices, allow_null=True)
    inspection = serializers.ChoiceField(
        Inspection.Outcome.choices, allow_null=True, help_text="The permit's latest inspection."
    )
    issued_at = serializers.DateTimeField()
    sha256 = serializers.CharField()
    signed_by = serializers.CharField(allow_null=True, help_text="Null if the PDF is not signed.")
    software_version = serializers.CharField()
    edition = serializers.CharField()
    system = serializers.CharField(allow_null=True, help_text="Null if an engineer certifies it.")
    county = serializers.CharField(allow_null=True)
    credit = serializers.ChoiceField(["granted", "denied"])
    verdict = serializers.CharField(help_text=f"One of {', '.join(VERDICTS)}.")
    multiplier = serializers.FloatField(allow_null=True)
    carry_over = serializers.CharField(allow_null=True, help_text="Set with no multiplier.")
    epi = serializers.DictField(allow_null=True)
    notices = serializers.ListField(child=serializers.CharField())


class ReportsView(APIView):
    permission_classes = [AllowAny]

    @extend_schema(request=ReportRequestSerializer, responses=ACCEPTED_JOB, examples=[EXAMPLE])
    @idempotent
    def post(self, request: Request) -> Response:
        """Issue a self-check report. The job's result has `code`, `pdf_url` and `verify_url`."""
        validated = validate(request.data)
        result = Checker().check(validated)
        return accepted(request_self_check(request, result, project_of(validated)))


class ReportPdfView(APIView):
    permission_classes = [AllowAny]

    @extend_schema(responses={(200, PDF_CONTENT_TYPE): OpenApiTypes.BINARY})
    def get(self, request: Request, id: uuid.UUID) -> FileResponse:
        """The report exactly as it was issued."""
        report = get_object_or_404(Report.objects.visible_to(request.user), pk=id)
        return download(bytes(report.pdf), report.file_name)


class VerifyView(APIView):
    permission_classes = [AllowAny]

    @extend_schema(responses=VerificationSerializer)
    def get(self, request: Request, code: str) -> Response:
        """A report's standing, and the SHA-256 hash of its PDF."""
        report = get_object_or_404(Report.objects.defer("pdf"), code=normalise_code(code))
        return Response(VerificationSerializer(public_record(report)).data)
