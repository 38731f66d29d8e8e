from pathlib import Path
from typing import Any

from directory.components.spreadsheets import import_collectors
from directory.imports.command import ImportCommand
from sunpermit.commands import open_input


class Command(ImportCommand):
    help = "Add and update collectors from a CSV or XLSX file. Implausible rows are left out."

    def handle(self, *args: Any, file: Path, dry_run: bool, **options: Any) -> None:
        with open_input(file) as opened:
            self.report(import_collectors(opened, file.name, dry_run=dry_run), dry_run)
