from django.shortcuts import get_object_or_404
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.generics import GenericAPIView
from rest_framework.request import Request
from rest_framework.response import Response

from directory._companies.spelling import SpellingSerializer, correct_spelling
from directory.models import Company
from sunpermit.accounts.access import role_permission, signed_in_user
from sunpermit.accounts.models import Role
from sunpermit.api.fields import QuerySerializer, TextField


class CompanyQuerySerializer(QuerySerializer):
    search = TextField(max_length=120, default="", help_text="A part of the name.")


class SpellingCorrectionSerializer(serializers.Serializer):
    old_name = serializers.CharField()
    new_name = serializers.CharField()
    recorded_at = serializers.DateTimeField()
    recorded_by = serializers.CharField()


class ListedCompanySerializer(serializers.Serializer):
    id = serializers.IntegerField()
    name = serializers.CharField()
    corrections = SpellingCorrectionSerializer(many=True)


class _StaffView(GenericAPIView):
    permission_classes = [role_permission(Role.STAFF)]
    serializer_class = ListedCompanySerializer


class CompaniesView(_StaffView):
    @extend_schema(
        operation_id="companies_list",
        parameters=[CompanyQuerySerializer],
        responses=ListedCompanySerializer(many=True),
    )
    def get(self, request: Request) -> Response:
        """The directory's companies, each with the corrections to its name."""
        search = CompanyQuerySerializer.read(request.query_params)["search"]
        companies = Company.objects.filter(name__icontains=search).order_by("name")
        page = self.paginate_queryset(companies.prefetch_related("corrections__recorded_by"))
        return self.get_paginated_response(self.get_serializer(page, many=True).data)


class CompanyView(_StaffView):
    def get(self, request: Request, id: int) -> Response:
        """A company, with the corrections to its name, the latest first."""
        return Response(self.get_serializer(get_object_or_404(Company, pk=id)).data)

    @extend_schema(request=SpellingSerializer)
    def patch(self, request: Request, id: int) -> Response:
        """Correct the spelling on all of its listings. Issued reports stay as they are."""
        company = get_object_or_404(Company, pk=id)
        name = SpellingSerializer().run_validation(request.data)["name"]
        correct_spelling(company, name, signed_in_user(request))
        return Response(self.get_serializer(company).data)
