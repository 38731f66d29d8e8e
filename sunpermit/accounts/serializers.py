from typing import Any

from django.contrib.auth import password_validation
from django.core.exceptions import ValidationError as DjangoValidationError
from drf_spectacular.utils import extend_schema_serializer
from rest_framework import serializers

from sunpermit.accounts._addresses import pending_address
from sunpermit.accounts._two_step import devices
from sunpermit.accounts.models import BuilderCompany, Department, Role, User
from sunpermit.api.fields import REQUIRED, ChoiceField, CountyField, InputSerializer, TextField
from sunpermit.errors import InputError

_PASSWORD_HELP = "Use at least 10 characters."


class EmailField(serializers.EmailField):
    default_error_messages = {
        "required": REQUIRED,
        "invalid": "Give an email address, such as name@example.com.",
    }

    def __init__(self, **kwargs: Any) -> None:
        super().__init__(max_length=150, label="Email address", **kwargs)


def _current_password() -> serializers.CharField:
    return serializers.CharField(
        trim_whitespace=False,
        label="Your password",
        error_messages={"required": REQUIRED},
        style={"input_type": "password"},
    )


class NewAccountSerializer(InputSerializer):
    name = TextField(max_length=120, label="Your name", style={"autocomplete": "name"})
    email = EmailField(style={"autocomplete": "email", "inputmode": "email"})
    password = serializers.CharField(
        max_length=200,
        trim_whitespace=False,
        help_text=_PASSWORD_HELP,
        error_messages={"required": REQUIRED},
        style={"input_type": "password"},
    )

    def validate(self, attrs: dict[str, Any]) -> dict[str, Any]:
        try:
            password_validation.validate_password(attrs["password"], User(email=attrs["email"]))
        except DjangoValidationError as error:
            raise serializers.ValidationError({"password": error.messages}) from None
        return attrs


@extend_schema_serializer(component_name="CompanyDetails")
class _CompanyDetailsSerializer(InputSerializer):
    # Licenses are issued by the state and by counties, in many forms, so none is refused.
    license = TextField(
        max_length=40,
        default="",
        label="Contractor's license",
        help_text="Optional. The official who reviews your permits sees it.",
    )
    phone = TextField(
        max_length=40,
        default="",
        label="Company phone",
        help_text="Optional. The building department can call this number about a permit.",
        style={"autocomplete": "tel", "inputmode": "tel"},
    )


@extend_schema_serializer(component_name="Company")
class _CompanySerializer(serializers.ModelSerializer):
    class Meta:
        model = BuilderCompany
        fields = read_only_fields = ("name", "license", "phone")


class RegistrationSerializer(NewAccountSerializer):
    company = TextField(
        max_length=120,
        help_text="If your company already uses Sunpermit, ask a colleague to invite you instead.",
        style={"autocomplete": "organization"},
    )

    def get_fields(self) -> dict[str, serializers.Field]:
        return super().get_fields() | _CompanyDetailsSerializer().get_fields()


@extend_schema_serializer(component_name="EmailChange")
class _EmailChangeSerializer(InputSerializer):
    email = EmailField()
    password = _current_password()


class ColleagueSerializer(InputSerializer):
    email = EmailField()


class InvitationSerializer(ColleagueSerializer):
    role = ChoiceField(Role.choices, default=Role.BUILDER.value)
    county = CountyField(required=False, help_text="Only an official needs a county.")
    city = TextField(
        max_length=80,
        required=False,
        help_text="Leave it blank unless the official works for a city's own department.",
    )

    def validate(self, attrs: dict[str, Any]) -> dict[str, Any]:
        if attrs["role"] == Role.OFFICIAL and "county" not in attrs:
            raise InputError("An official needs the county of their department.", "county")
        if attrs["role"] != Role.OFFICIAL and attrs.keys() & {"county", "city"}:
            raise InputError("Only an official has a county or a city.", "county")
        return attrs


class AppointmentSerializer(InvitationSerializer):
    role = ChoiceField([each for each in Role.choices if each[0] != Role.BUILDER])


def department_of(validated: dict[str, Any]) -> Department | None:
    if "county" not in validated:
        return None
    return Department.objects.named(validated["county"].name, validated.get("city", ""))


class DepartmentSerializer(serializers.ModelSerializer):
    name = serializers.CharField(source="__str__")

    class Meta:
        model = Department
        fields = read_only_fields = ("id", "name", "county", "city")


class AccountSerializer(serializers.ModelSerializer):
    email = serializers.CharField(allow_blank=True)
    pending_email = serializers.SerializerMethodField()
    company = serializers.CharField(allow_null=True)
    company_license = serializers.CharField(source="company.license", allow_null=True)
    company_phone = serializers.CharField(source="company.phone", allow_null=True)
    department = DepartmentSerializer(allow_null=True)
    two_step = serializers.SerializerMethodField()

    class Meta:
        model = User
        fields = read_only_fields = (
            "username",
            "name",
            "email",
            "email_confirmed",
            "pending_email",
            "role",
            "company",
            "company_license",
            "company_phone",
            "department",
            "two_step",
        )

    def get_pending_email(self, user: User) -> str | None:
        """A new address whose link has not been opened yet."""
        return pending_address(user)

    def get_two_step(self, user: User) -> bool:
        """Whether two-step sign-in is on."""
        return devices.is_on(user)
