from typing import Any

from django.core.management.commands import sendtestemail

from sunpermit import commands
from sunpermit.errors import InputError
from sunpermit.mail import _is_set_up


class Command(commands.Command, sendtestemail.Command):
    help = "Send an email right away to each address given, to test EMAIL_URL."

    def handle(self, *args: Any, **options: Any) -> None:
        try:
            sendtestemail.Command.handle(self, *args, **options)
        except OSError as error:  # which includes every SMTP error
            raise InputError(
                f"The mail server did not take the email ({error}). "
                "Check EMAIL_URL and SUNPERMIT_FROM_EMAIL."
            ) from None
        if _is_set_up():
            self.tell("The mail server took the email. Check that it arrives.")
        else:
            self.tell("EMAIL_URL is not set, so the email was only printed here.")
