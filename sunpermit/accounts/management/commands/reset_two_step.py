from argparse import ArgumentParser
from typing import Any

from sunpermit import commands
from sunpermit.accounts._two_step import devices
from sunpermit.accounts._two_step.serializers import ResetSerializer


class Command(commands.Command):
    help = "Reset two-step sign-in for someone who lost their phone and their recovery codes."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("account", help="the person's email address or user name")

    def handle(self, *args: Any, account: str, **options: Any) -> None:
        person = ResetSerializer().person({"account": account})
        devices.reset(person)
        self.stdout.write(
            f"Two-step sign-in is reset. {person} can sign in with their password "
            "and set it up again."
        )
