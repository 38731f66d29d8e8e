from argparse import ArgumentParser
from typing import Any

from django.db import transaction

from sunpermit import commands
from sunpermit.accounts._addresses import ask_to_confirm
from sunpermit.accounts.membership import create_account, password_link
from sunpermit.accounts.models import BuilderCompany, Role
from sunpermit.accounts.serializers import EmailField, InvitationSerializer, department_of
from sunpermit.accounts.tokens import new_token
from sunpermit.api.fields import TextField
from sunpermit.errors import InputError
from sunpermit.wording import quoted


class NewUserSerializer(InvitationSerializer):
    name = TextField(max_length=120)
    email = EmailField(required=False)
    company = TextField(max_length=120, required=False)


class Command(commands.Command):
    help = "Make an account, and print a link with which its owner chooses a password."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("name", help="the name to sign in with")
        parser.add_argument(
            "--role", required=True, choices=Role.values, help="the kind of account"
        )
        parser.add_argument("--email", help="the address for notices and password resets")
        parser.add_argument("--company", help="a builder's company, which is added if it is new")
        parser.add_argument("--county", help="the county of an official's department")
        parser.add_argument("--city", help="the city, if the department is not the county's own")
        parser.add_argument("--token", action="store_true", help="also print an API token")

    @transaction.atomic
    def handle(self, *args: Any, token: bool, **options: Any) -> None:
        serializer = NewUserSerializer()
        given = serializer.run_validation(
            {n: options[n] for n in options.keys() & serializer.fields.keys()}
        )
        user = create_account(
            given["name"],
            given["role"],
            email=given.get("email", ""),
            company=_company(given),
            department=department_of(given),
        )
        if user.email:
            ask_to_confirm(user)
        employer = user.company or user.department
        self.stdout.write(f"Added {user}: {user.get_role_display()}, {employer or 'statewide'}.")
        self.stdout.write(f"To choose a password, open {password_link(user)}")
        if token:
            self.stdout.write(new_token(user))


def _company(given: dict[str, Any]) -> BuilderCompany | str | None:
    if given["role"] != Role.BUILDER:
        if "company" in given:
            raise InputError("Only a builder has a company.", "company")
        return None
    if "company" not in given:
        return str(given["name"])
    named = list(BuilderCompany.objects.filter(name__iexact=given["company"], is_paper=False))
    if len(named) > 1:
        raise InputError(
            f"Several companies are called {quoted(given['company'])}. "
            "Ask a member of the right one to send an invitation.",
            "company",
        )
    return named[0] if named else str(given["company"])
