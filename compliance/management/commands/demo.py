import secrets
from typing import Any

from django.db import transaction

from compliance.permits import demonstration
from directory.demonstration import add_systems
from sunpermit import commands
from sunpermit.accounts.models import Department, Role, User


class Command(commands.Command):
    help = "Add demonstration accounts, permits and systems. A rerun sets a new password."

    @transaction.atomic
    def handle(self, *args: Any, **options: Any) -> None:
        if not Department.objects.filter(is_demo=True).exists():
            accounts = demonstration.add_accounts()
            demonstration.add_permits(accounts[Role.BUILDER], accounts[Role.OFFICIAL])
            add_systems(accounts[Role.STAFF])
        password = secrets.token_urlsafe(12)
        self.stdout.write("Demonstration accounts:")
        for user in User.objects.filter(username__in=demonstration.USERNAMES.values()):
            user.set_password(password)
            user.save()
            self.stdout.write(f"  {user.username}")
        self.stdout.write(f"Their password: {password}")
