from argparse import ArgumentParser
from pathlib import Path

from django.core.management import CommandError

from directory.imports.outcome import ImportOutcome
from sunpermit import commands
from sunpermit.links import absolute_url
from sunpermit.wording import counted


class ImportCommand(commands._TableCommand):
    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("file", type=Path)
        parser.add_argument("--dry-run", action="store_true", help="only show what would change")
        self._add_column_option(parser)

    def report(self, outcome: ImportOutcome, dry_run: bool) -> None:
        self._tell_readings(outcome.readings)
        for remark in (*outcome.notes, *outcome.error_lines()):
            self.tell(commands.printable(remark))
        if outcome.errors:
            raise CommandError(f"{counted(len(outcome.errors), 'bad row')}. Nothing was imported.")
        for row, kind, name, remarks in outcome.lines:
            if kind != "unchanged":
                self.stdout.write(commands.printable(f"{row:>5}  {kind:<9}{name}"))
                for remark in remarks:
                    self.stdout.write(commands.wrapped(remark, indent=16))
        summary = ", ".join(f"{count:,} {kind}" for kind, count in outcome.tally.items())
        self.stdout.write(f"{summary}.{' Dry run: nothing was saved.' if dry_run else ''}")
        if reach := outcome.reach:
            self.stdout.write(
                f"Permits touched: {reach['open']:,} open and {reach['approved']:,} approved."
            )
        if outcome.proposal:
            self.stdout.write(
                "Nothing is saved yet, because imports need a second look. A member of staff can "
                f"confirm this one at {absolute_url('proposal', outcome.proposal.pk)}"
            )
