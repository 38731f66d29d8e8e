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


class SpellingCorrectionSerializer(serializers.Serializer):
    old_name = serializers.CharField()
    new_name = serializers.CharField()
    recorded_at = serializers.DateTimeField()
    recorded_by = serializers.CharField()


class ListedCompanySerializer(serializers.Serializer):
    id = serializers.IntegerField()
    name = serializers.CharField()
    corrections = SpellingCorrectionSerializer(many=True)


class CompanyView(GenericAPIView):
    permission_classes = [role_permission(Role.STAFF)]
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
