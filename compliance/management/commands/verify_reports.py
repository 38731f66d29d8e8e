import hashlib
from typing import Any

from django.core.management import CommandError

from compliance.models import Report
from sunpermit import commands
from sunpermit.wording import counted


class Command(commands.Command):
    help = "Check every stored report against its hash. Exits with 1 if any differs."

    def handle(self, *args: Any, **options: Any) -> None:
        reports = Report.objects.values_list("code", "pdf", "sha256")
        total, damaged = reports.count(), 0
        for code, pdf, sha256 in self.with_progress(reports.iterator(100), total):
            if hashlib.sha256(pdf).hexdigest() != sha256:
                damaged += 1
                self.stdout.write(f"{code} does not match its hash.")
        if damaged:
            raise CommandError(f"{damaged:,} of {counted(total, 'report')} failed. Use a backup.")
        self.stdout.write(f"{counted(total, 'report')} verified.")
