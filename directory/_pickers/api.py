from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from directory._pickers.search import find_companies
from directory.listings.api import DirectoryView
from directory.models import Company
from sunpermit.api.fields import QuerySerializer, TextField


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
