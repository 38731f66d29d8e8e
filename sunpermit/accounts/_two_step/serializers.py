from drf_spectacular.utils import extend_schema_serializer

from sunpermit.accounts.models import User
from sunpermit.accounts.serializers import _current_password
from sunpermit.api.fields import InputSerializer, TextField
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
    password = _current_password()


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
