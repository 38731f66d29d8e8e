from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.generics import GenericAPIView
from rest_framework.permissions import AllowAny
from rest_framework.request import Request
from rest_framework.response import Response

from directory._public import recent
from directory._public.sheet import request_sheet
from directory.listings.serializers import VersionSerializer
from sunpermit.jobs.api import ACCEPTED_JOB, accepted


class PublicChangeSerializer(serializers.Serializer):
    version = VersionSerializer()
    is_new = serializers.BooleanField(help_text="Whether it is the system's first approval.")
    differences = serializers.ListField(child=serializers.CharField())
    timing = serializers.CharField()


class CorrectedCompanySerializer(serializers.Serializer):
    old_name = serializers.CharField()
    new_name = serializers.CharField()


class DirectoryEventSerializer(serializers.Serializer):
    id = serializers.IntegerField(allow_null=True, help_text="Null for a corrected spelling.")
    recorded_at = serializers.DateTimeField()
    count = serializers.IntegerField(help_text="How many versions were saved together.")
    no_longer_approved = serializers.IntegerField()
    changes = PublicChangeSerializer(many=True, help_text="The first five, revocations first.")
    corrected_companies = CorrectedCompanySerializer(many=True)


class _PublicView(GenericAPIView):
    permission_classes = [AllowAny]


class SheetView(_PublicView):
    @extend_schema(request=None, responses=ACCEPTED_JOB)
    def post(self, request: Request, number: str) -> Response:
        """Print the listing's one-page sheet. The job's result has its `pdf_url`."""
        return accepted(request_sheet(request, number))


class RecentChangesView(_PublicView):
    serializer_class = DirectoryEventSerializer

    @extend_schema(
        operation_id="recent_changes_list", responses=DirectoryEventSerializer(many=True)
    )
    def get(self, request: Request) -> Response:
        """What changed in the directory, the latest first. An import is one event."""
        events = recent.events_at(self.paginate_queryset(recent.event_times()) or ())
        return self.get_paginated_response(self.get_serializer(events, many=True).data)


class EventView(_PublicView):
    serializer_class = PublicChangeSerializer

    @extend_schema(
        operation_id="recent_changes_of_event", responses=PublicChangeSerializer(many=True)
    )
    def get(self, request: Request, id: int) -> Response:
        """Every change of one event."""
        changes = recent.described(self.paginate_queryset(recent.versions_of_event(id)) or ())
        return self.get_paginated_response(self.get_serializer(changes, many=True).data)
