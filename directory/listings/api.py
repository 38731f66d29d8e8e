from typing import Any

from django.http import Http404
from django.utils import timezone
from drf_spectacular.utils import extend_schema
from rest_framework import status
from rest_framework.permissions import SAFE_METHODS, AllowAny
from rest_framework.request import Request
from rest_framework.response import Response

from directory._api_views import PagedView
from directory._proposals.api import PROPOSED, proposed
from directory.listings._backdating import backdated
from directory.listings.changes import Change, amend
from directory.listings.search import (
    DateQuerySerializer,
    SearchSerializer,
    find_listing,
    find_versions,
)
from directory.listings.serializers import (
    ChangeSerializer,
    VersionSerializer,
    _ChangeRequestSerializer,
    _EntryRequestSerializer,
)
from sunpermit.accounts.access import role_permission, signed_in_user
from sunpermit.accounts.models import Role
from sunpermit.errors import InputError


class DirectoryView(PagedView):
    """Anyone reads; staff write."""

    serializer_class: Any = VersionSerializer

    def get_permissions(self) -> list[Any]:
        return [
            AllowAny() if self.request.method in SAFE_METHODS else role_permission(Role.STAFF)()
        ]


def _take_dry_run(request: Request, given: dict[str, Any]) -> bool:
    """Refuse `dry_run` in the address. Ignoring it would save what was meant as a trial."""
    if "dry_run" in request.query_params:
        raise InputError("Give this in the request's body, not in its address.", "dry_run")
    return bool(given.pop("dry_run", False))


def _refuse_blank_time(request: Request) -> None:
    """Ignoring it would give only approved listings, so a poll would miss every revocation."""
    if any(not each.strip() for each in request.query_params.getlist("changed_since")):
        raise InputError(
            "This is blank. Give the time at which your last poll began, such as "
            "2026-12-01T14:30:00Z. For every listing, leave this out and give status=any.",
            "changed_since",
        )


def _answer(change: Change, status_code: int = status.HTTP_200_OK) -> Response:
    if change.proposal:
        return proposed(change.proposal)
    return Response(ChangeSerializer.of(change), status_code)


class SystemsView(DirectoryView):
    @extend_schema(
        operation_id="systems_list",
        parameters=[SearchSerializer],
        responses=VersionSerializer(many=True),
    )
    def get(self, request: Request) -> Response:
        """Search the directory as it stands today, or as it stood on a date."""
        _refuse_blank_time(request)
        return self.paged(find_versions(SearchSerializer.read(request.query_params)))

    @extend_schema(
        request=_EntryRequestSerializer,
        responses={200: ChangeSerializer, 201: ChangeSerializer, **PROPOSED},
    )
    def post(self, request: Request) -> Response:
        """Add a system. It is approved unless another `status` is given."""
        entry = _EntryRequestSerializer().run_validation(request.data)
        dry_run = _take_dry_run(request, entry)
        change = amend(entry, signed_in_user(request), must_be_new=True, dry_run=dry_run)
        return _answer(change, status.HTTP_200_OK if dry_run else status.HTTP_201_CREATED)


class SystemView(DirectoryView):
    @extend_schema(parameters=[DateQuerySerializer])
    def get(self, request: Request, number: str) -> Response:
        """The version in force today, or on a date."""
        day = DateQuerySerializer.read(request.query_params).get("on") or timezone.localdate()
        version = find_listing(number).versions.as_of(day).first()
        if version is None:
            raise Http404("The system was not yet listed on that date.")
        return Response(VersionSerializer(version).data)

    @extend_schema(request=_ChangeRequestSerializer, responses={200: ChangeSerializer, **PROPOSED})
    def patch(self, request: Request, number: str) -> Response:
        """Make a new dated version. What is left out stays as it is, and nothing is deleted."""
        listing = find_listing(number)
        entry = _ChangeRequestSerializer(partial=True).run_validation(request.data)
        dry_run = _take_dry_run(request, entry)
        if entry.setdefault("fsec_number", listing.fsec_number) != listing.fsec_number:
            raise InputError("A system's number cannot change. Add a new system.", "fsec_number")
        if entry.pop("backdate", False):
            entry = backdated(listing, entry)
        return _answer(amend(entry, signed_in_user(request), dry_run=dry_run))


class VersionsView(DirectoryView):
    @extend_schema(responses=VersionSerializer(many=True))
    def get(self, request: Request, number: str) -> Response:
        """Every version of a listing, the latest first."""
        versions = find_listing(number).versions.with_names()
        return self.paged(versions.order_by("-effective_date", "-id"))
