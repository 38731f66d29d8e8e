from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.core.management import CommandError

from directory.listings.spreadsheets import import_listings
from sunpermit import commands
from sunpermit.quantities.dates import parse_date
from sunpermit.wording import counted


class Command(commands.Command):
    help = "Add and update listings from a CSV or XLSX file. One bad row stops them all."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("file", type=Path)
        parser.add_argument("--dry-run", action="store_true", help="only show what would change")
        parser.add_argument("--date", help="the effective date of rows without one (today)")

    def handle(
        self, *args: Any, file: Path, dry_run: bool, date: str | None, **options: Any
    ) -> None:
        default_date = parse_date(date) if date else None
        with commands.open_input(file) as opened:
            outcome = import_listings(opened, file.name, dry_run=dry_run, default_date=default_date)
        for note in outcome.notes:
            self.tell(note)
        if outcome.errors:
            self.tell_row_errors(outcome.errors)
            raise CommandError(f"{counted(len(outcome.errors), 'bad row')}. Nothing was imported.")
        for change in outcome.changes.values():
            if change.kind != "unchanged":
                details = " ".join(["; ".join(change.differences), *change.cautions]).strip()
                self.stdout.write(
                    commands.printable(f"{change.kind:<8}{change.version}  {details}")
                )
        summary = ", ".join(f"{count:,} {kind}" for kind, count in outcome.tally.items())
        self.stdout.write(f"{summary}.{' Dry run: nothing was saved.' if dry_run else ''}")
