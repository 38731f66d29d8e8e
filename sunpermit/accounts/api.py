from django.shortcuts import get_object_or_404
from drf_spectacular.utils import extend_schema, inline_serializer
from rest_framework import serializers, status
from rest_framework.generics import ListAPIView
from rest_framework.permissions import AllowAny
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from sunpermit.accounts import _addresses, _company, membership
from sunpermit.accounts._passwords import require_password
from sunpermit.accounts.access import role_permission, signed_in_user
from sunpermit.accounts.models import Department, Role
from sunpermit.accounts.serializers import (
    AccountSerializer,
    DepartmentSerializer,
    InvitationSerializer,
    RegistrationSerializer,
    _CompanyDetailsSerializer,
    _CompanySerializer,
    _EmailChangeSerializer,
    department_of,
)
from sunpermit.accounts.tokens import new_token, tokens_of
from sunpermit.jobs.limits import COSTLY, charge_anonymous_work

NEW_TOKEN = {201: inline_serializer("NewToken", {"token": serializers.CharField()})}


class TokenSerializer(serializers.Serializer):
    key = serializers.CharField(source="token_key", help_text="The token's first characters.")
    created = serializers.DateTimeField()


class RegistrationView(APIView):
    permission_classes = [AllowAny]

    @extend_schema(request=RegistrationSerializer, responses=NEW_TOKEN)
    def post(self, request: Request) -> Response:
        """Register a builder and their company."""
        validated = RegistrationSerializer().run_validation(request.data)
        charge_anonymous_work(request, COSTLY)
        user = membership.register_builder(**validated)
        return Response({"token": new_token(user)}, status.HTTP_201_CREATED)


class MeView(APIView):
    @extend_schema(responses=AccountSerializer)
    def get(self, request: Request) -> Response:
        """The account that the token belongs to."""
        return Response(AccountSerializer(signed_in_user(request)).data)


class _EmailView(APIView):
    @extend_schema(request=_EmailChangeSerializer, responses={202: AccountSerializer})
    def post(self, request: Request) -> Response:
        """Ask to change your email address. It changes when the link sent there is opened."""
        validated = _EmailChangeSerializer().run_validation(request.data)
        user = signed_in_user(request)
        require_password(request._request, validated["password"])
        _addresses.ask_to_change(user, validated["email"])
        return Response(AccountSerializer(user).data, status.HTTP_202_ACCEPTED)

    @extend_schema(responses={204: None})
    def delete(self, request: Request) -> Response:
        """Cancel a change of address whose link has not been opened."""
        _addresses.cancel_change(signed_in_user(request))
        return Response(status=status.HTTP_204_NO_CONTENT)


class _ConfirmationView(APIView):
    @extend_schema(request=None, responses={202: AccountSerializer})
    def post(self, request: Request) -> Response:
        """Send another link with which to confirm your email address."""
        user = signed_in_user(request)
        _addresses.ask_to_confirm(user)
        return Response(AccountSerializer(user).data, status.HTTP_202_ACCEPTED)


class _CompanyView(APIView):
    permission_classes = [role_permission(Role.BUILDER)]

    @extend_schema(responses=_CompanySerializer)
    def get(self, request: Request) -> Response:
        """Your company."""
        return Response(_CompanySerializer(_company.company_of(signed_in_user(request))).data)

    @extend_schema(request=_CompanyDetailsSerializer, responses=_CompanySerializer)
    def patch(self, request: Request) -> Response:
        """Change its license or phone. A field left out stays, and a blank one is cleared."""
        validated = _CompanyDetailsSerializer().run_validation(request.data)
        given = {name: validated[name] for name in request.data}
        _company.update_details(_company.company_of(signed_in_user(request)), given)
        return self.get(request)


class TokensView(APIView):
    @extend_schema(responses=TokenSerializer(many=True))
    def get(self, request: Request) -> Response:
        """Your tokens."""
        return Response(TokenSerializer(tokens_of(signed_in_user(request)), many=True).data)

    @extend_schema(request=None, responses=NEW_TOKEN)
    def post(self, request: Request) -> Response:
        """Make a token. It is shown only this once."""
        return Response({"token": new_token(signed_in_user(request))}, status.HTTP_201_CREATED)


class TokenView(APIView):
    @extend_schema(responses={204: None})
    def delete(self, request: Request, key: str) -> Response:
        """Revoke one of your tokens."""
        get_object_or_404(tokens_of(signed_in_user(request)), token_key=key).delete()
        return Response(status=status.HTTP_204_NO_CONTENT)


class InvitationsView(APIView):
    permission_classes = [role_permission(Role.BUILDER, Role.ADMIN)]

    @extend_schema(
        request=InvitationSerializer,
        responses={201: inline_serializer("InvitationLink", {"link": serializers.CharField()})},
    )
    def post(self, request: Request) -> Response:
        """A builder invites a colleague. An administrator appoints officials and staff."""
        validated = InvitationSerializer().run_validation(request.data)
        user = signed_in_user(request)
        department = department_of(validated) if user.role == Role.ADMIN else None
        link = membership.invite(user, validated["email"], validated["role"], department)
        return Response({"link": link}, status.HTTP_201_CREATED)


class DepartmentsView(ListAPIView):
    """The building departments that have officials here."""

    permission_classes = [AllowAny]
    serializer_class = DepartmentSerializer
    queryset = Department.objects.staffed().filter(is_demo=False)
