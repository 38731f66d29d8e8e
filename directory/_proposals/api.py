from typing import Any

from django.shortcuts import get_object_or_404
from django.urls import reverse
from drf_spectacular.utils import OpenApiResponse, extend_schema
from rest_framework import status
from rest_framework.request import Request
from rest_framework.response import Response

from directory._api_views import StaffView
from directory._proposals import serializers
from directory._proposals.deciding import STEPS
from directory.models._proposals import Proposal
from sunpermit.accounts.access import signed_in_user
from sunpermit.api.schema import CONFLICT

PROPOSED: dict[int, Any] = {
    202: OpenApiResponse(serializers.ProposalSerializer, "It waits for a second member of staff.")
}
"""The `responses` of a route that may answer with `proposed`."""


def proposed(proposal: Proposal) -> Response:
    return Response(
        serializers.ProposalSerializer(proposal).data,
        status.HTTP_202_ACCEPTED,
        headers={"Location": reverse("api:proposal", args=[proposal.pk])},
    )


class ProposalsView(StaffView):
    serializer_class = serializers.BriefProposalSerializer

    @extend_schema(
        operation_id="proposals_list",
        parameters=[serializers.ProposalQuerySerializer],
        responses=serializers.BriefProposalSerializer(many=True),
    )
    def get(self, request: Request) -> Response:
        """Changes that wait for a second look, or have had one. The latest is first."""
        query = serializers.ProposalQuerySerializer.read(request.query_params)
        return self.paged(Proposal.objects.in_brief().filter(**query).order_by("-id"))


class ProposalView(StaffView):
    serializer_class = serializers.ProposalSerializer

    def get(self, request: Request, id: int) -> Response:
        """What a proposal would change, and how many permits that touches."""
        return Response(serializers.ProposalSerializer(get_object_or_404(Proposal, pk=id)).data)


class ProposalStepView(StaffView):
    @extend_schema(
        request=serializers.ProposalCommentSerializer,
        responses={200: serializers.ProposalSerializer, **CONFLICT},
    )
    def post(self, request: Request, id: int, step: str) -> Response:
        """Another member of staff confirms or declines a proposal. Its author may withdraw it."""
        proposal = get_object_or_404(Proposal, pk=id)
        given = serializers.ProposalCommentSerializer().run_validation(request.data)
        STEPS[step](proposal, signed_in_user(request), given["comment"])
        return Response(serializers.ProposalSerializer(proposal).data)
