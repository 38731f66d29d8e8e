from django.shortcuts import get_object_or_404
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from directory._api_views import StaffView
from directory._companies.spelling import SpellingSerializer, correct_spelling
from directory._pickers.search import find_companies
from directory.listings.api import DirectoryView
from directory.models import Company
from sunpermit.accounts.access import signed_in_user
from sunpermit.api.fields import QuerySerializer, TextField


class SpellingCorrectionSerializer(serializers.Serializer):
    old_name = serializers.CharField()
    new_name = serializers.CharField()
    recorded_at = serializers.DateTimeField()
    recorded_by = serializers.CharField()


class ListedCompanySerializer(serializers.Serializer):
    id = serializers.IntegerField()
    name = serializers.CharField()
    corrections = SpellingCorrectionSerializer(many=True)


class CompanyQuerySerializer(QuerySerializer):
    search = TextField(max_length=120, default="", help_text="Words of the name, in any order.")


class CompanyNameSerializer(serializers.ModelSerializer):
    class Meta:
        model = Company
        fields = read_only_fields = ("id", "name")


class CompaniesView(DirectoryView):
    serializer_class = CompanyNameSerializer

    @extend_schema(
        operation_id="companies_list",
        parameters=[CompanyQuerySerializer],
        responses=CompanyNameSerializer(many=True),
    )
    def get(self, request: Request) -> Response:
        """The companies whose systems are in the directory, by name."""
        query = CompanyQuerySerializer.read(request.query_params)
        return self.paged(find_companies(query["search"]))


class CompanyView(StaffView):
    serializer_class = ListedCompanySerializer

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
