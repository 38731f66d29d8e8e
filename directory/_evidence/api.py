from typing import Any

from django.db.models import Prefetch
from django.http import FileResponse
from django.shortcuts import get_object_or_404
from drf_spectacular.utils import extend_schema
from rest_framework import serializers, status
from rest_framework.parsers import MultiPartParser
from rest_framework.request import Request
from rest_framework.response import Response

from directory._api_views import StaffView
from directory._evidence import files
from directory.listings.search import DateQuerySerializer, find_listing
from directory.models import Component, Evidence, EvidenceLink
from directory.models._evidence import EvidenceQuerySet
from sunpermit._attachments import UploadSerializer
from sunpermit.accounts.access import signed_in_user
from sunpermit.api.schema import CONFLICT, FILE


class SupportedVersionSerializer(serializers.Serializer):
    fsec_number = serializers.CharField(source="version.fsec_number")
    effective_date = serializers.DateField(source="version.effective_date")
    status = serializers.CharField(source="version.status")
    recorded_at = serializers.DateTimeField(source="version.recorded_at")


class EvidenceSerializer(serializers.ModelSerializer):
    url = serializers.CharField(source="get_absolute_url")
    created_by = serializers.CharField()
    is_on_record = serializers.BooleanField(help_text="If so, it cannot be removed.")
    versions = SupportedVersionSerializer(
        many=True, source="links", help_text="The versions that rest on it."
    )

    class Meta:
        model = Evidence
        fields = read_only_fields = (
            *("id", "name", "size_bytes", "sha256", "url", "component", "is_on_record"),
            *("versions", "created_by", "created_at"),
        )


class _EvidenceView(StaffView):
    """Unlike the rest of the directory, evidence is not for the public to read."""

    serializer_class = EvidenceSerializer
    parser_classes = [MultiPartParser]

    def listed(self, evidence: EvidenceQuerySet, **link_conditions: Any) -> Response:
        links = EvidenceLink.objects.filter(**link_conditions).select_related("version__listing")
        return self.paged(evidence.with_standing().prefetch_related(Prefetch("links", links)))

    def attached(self, holder: files.Holder) -> Response:
        file = UploadSerializer().run_validation(self.request.data)["file"]
        evidence = files.attach(holder, file, signed_in_user(self.request))
        shown = EvidenceSerializer(Evidence.objects.with_standing().get(pk=evidence.pk))
        return Response(shown.data, status.HTTP_201_CREATED)


class ComponentEvidenceView(_EvidenceView):
    @extend_schema(responses=EvidenceSerializer(many=True))
    def get(self, request: Request, id: int) -> Response:
        """A component's evidence."""
        return self.listed(Evidence.objects.filter(component=get_object_or_404(Component, pk=id)))

    @extend_schema(request=UploadSerializer, responses={201: EvidenceSerializer})
    def post(self, request: Request, id: int) -> Response:
        """Attach a test report, a manual or a diagram to a component."""
        return self.attached(get_object_or_404(Component, pk=id))


class SystemEvidenceView(_EvidenceView):
    @extend_schema(parameters=[DateQuerySerializer], responses=EvidenceSerializer(many=True))
    def get(self, request: Request, number: str) -> Response:
        """All of a system's evidence, or only that of the version in force on a date."""
        listing = find_listing(number)
        evidence = Evidence.objects.of_listing(listing)
        if day := DateQuerySerializer.read(request.query_params).get("on"):
            evidence = evidence.filter(links__version__in=listing.versions.as_of(day))
        return self.listed(evidence, version__listing=listing)

    @extend_schema(request=UploadSerializer, responses={201: EvidenceSerializer})
    def post(self, request: Request, number: str) -> Response:
        """Attach a file to an application or a listing, to support its next version."""
        return self.attached(find_listing(number))


class EvidenceView(_EvidenceView):
    @extend_schema(responses=FILE)
    def get(self, request: Request, id: int) -> FileResponse:
        """Download a file of evidence."""
        return get_object_or_404(Evidence, pk=id).download()

    @extend_schema(responses={204: None, **CONFLICT})
    def delete(self, request: Request, id: int) -> Response:
        """Remove a file that nothing rests on yet."""
        files.remove(get_object_or_404(Evidence, pk=id))
        return Response(status=status.HTTP_204_NO_CONTENT)
