from drf_spectacular.utils import extend_schema_serializer
from rest_framework import serializers

from sunpermit.accounts import serializers as accounts
from sunpermit.accounts._two_step import devices
from sunpermit.accounts.models import User
from sunpermit.api.fields import REQUIRED, InputSerializer, TextField
from sunpermit.errors import InputError
from sunpermit.wording import quoted


class CodeSerializer(InputSerializer):
    one_time_password = TextField(
        max_length=40,
        label="Code",
        style={"autocomplete": "one-time-code", "autocapitalize": "none", "spellcheck": "false"},
    )

    def validate_one_time_password(self, typed: str) -> str:
        return "".join(filter(str.isalnum, typed)).lower()


class PasswordSerializer(InputSerializer):
    password = serializers.CharField(
        trim_whitespace=False,
        label="Your password",
        error_messages={"required": REQUIRED},
        style={"input_type": "password"},
    )


class NewPhoneSerializer(CodeSerializer, PasswordSerializer):
    pass


@extend_schema_serializer(component_name="TwoStepReset")
class ResetSerializer(InputSerializer):
    account = TextField(max_length=150, help_text="The person's email address or user name.")

    def person(self, data: object) -> User:
        name = self.run_validation(data)["account"]
        if user := User.objects.known_as(name).first():
            return user
        raise InputError(f"No account has the name or email address {quoted(name)}.", "account")


class AccountSerializer(accounts.AccountSerializer):
    two_step = serializers.SerializerMethodField()

    class Meta(accounts.AccountSerializer.Meta):
        fields = (*accounts.AccountSerializer.Meta.fields, "two_step")  # type: ignore[assignment]

    def get_two_step(self, user: User) -> bool:
        """Whether two-step sign-in is on."""
        return devices.is_on(user)
