from django.shortcuts import get_object_or_404
from drf_spectacular.utils import extend_schema
from rest_framework import status
from rest_framework.request import Request
from rest_framework.response import Response

from directory._proposals.api import PROPOSED
from directory.listings.api import DirectoryView, _answer, _take_dry_run
from directory.listings.search import find_listing
from directory.listings.serializers import ChangeSerializer
from directory.models import RatingRun
from directory.ratings import designs, jobs, serializers
from directory.ratings.publishing import publish
from sunpermit.accounts.access import signed_in_user
from sunpermit.api.errors import ConflictError
from sunpermit.api.schema import CONFLICT
from sunpermit.jobs.api import ACCEPTED_JOB, accepted
from sunpermit.jobs.intake import submit_job

_DESIGN = serializers.DesignRecordSerializer


class ApplicationsView(DirectoryView):
    @extend_schema(request=serializers.ApplicationSerializer, responses={201: _DESIGN})
    def post(self, request: Request) -> Response:
        """Enter an application: a new system with its components."""
        given = serializers.ApplicationSerializer().run_validation(request.data)
        design = designs.apply_for_listing(given, signed_in_user(request))
        return Response(_DESIGN(design).data, status.HTTP_201_CREATED)


class DesignsView(DirectoryView):
    @extend_schema(request=serializers.DesignSerializer, responses={201: _DESIGN})
    def post(self, request: Request, number: str) -> Response:
        """Propose other components. The listing changes when their rating is published."""
        listing = find_listing(number)
        given = serializers.DesignSerializer().run_validation(request.data)
        design = designs.propose_design(listing, given, signed_in_user(request))
        return Response(_DESIGN(design).data, status.HTTP_201_CREATED)


class SystemRatingsView(DirectoryView):
    serializer_class = serializers.RatingSerializer

    @extend_schema(responses=serializers.RatingSerializer(many=True))
    def get(self, request: Request, number: str) -> Response:
        """A system's published ratings. Staff see the unpublished ones too."""
        runs = RatingRun.objects.visible_to(request.user).filter(
            design__listing=find_listing(number)
        )
        return self.paged(runs.select_related("design__listing").order_by("-id"))

    @extend_schema(request=None, responses=ACCEPTED_JOB | CONFLICT)
    def post(self, request: Request, number: str) -> Response:
        """Rate the system's latest components. The job's result has the `rating`'s id."""
        design = find_listing(number).designs.latest_of_each().first()
        if design is None:
            raise ConflictError("This system has no components to rate.")
        return accepted(submit_job(request, jobs.rate_design, {"design_id": design.pk}))


class RatingsView(DirectoryView):
    @extend_schema(request=None, responses=ACCEPTED_JOB)
    def post(self, request: Request) -> Response:
        """Rate the whole directory. The job's result tells what publishing would change."""
        return accepted(submit_job(request, jobs.rate_directory, {}))


class RatingView(DirectoryView):
    serializer_class = serializers.RatingSerializer

    def get(self, request: Request, id: int) -> Response:
        """A rating, with its inputs and all 36 factors."""
        run = get_object_or_404(RatingRun.objects.visible_to(request.user), pk=id)
        return Response(serializers.RatingSerializer(run, context={"request": request}).data)


class PublicationView(DirectoryView):
    @extend_schema(
        request=serializers._PublicationRequestSerializer,
        responses={200: ChangeSerializer, **PROPOSED, **CONFLICT},
    )
    def post(self, request: Request, id: int) -> Response:
        """Publish a rating as the listing's next version."""
        run = get_object_or_404(RatingRun, pk=id)
        given = serializers._PublicationRequestSerializer().run_validation(request.data)
        dry_run = _take_dry_run(request, given)
        (change,) = publish([run], given, signed_in_user(request), dry_run=dry_run)
        return _answer(change)
