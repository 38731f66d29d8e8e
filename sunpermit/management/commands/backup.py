import sys
from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from sunpermit import commands
from sunpermit.errors import InputError
from sunpermit.operations.backups import _write_archive, write_backup
from sunpermit.operations.database import _has_tables


class Command(commands.Command):
    help = "Write the database, reports, uploads and added editions to one ZIP file."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("file", type=Path, help="the file to write, or - for standard output")

    def handle(self, *args: Any, file: Path, **options: Any) -> None:
        is_piped = str(file) == "-"
        if not is_piped and file.exists() and not _has_tables():
            raise InputError(
                f"The database is empty, so {file} was kept as it is. "
                "Check SUNPERMIT_HOME and DATABASE_URL."
            )
        for name in _write_to_standard_output() if is_piped else write_backup(file):
            self.tell(f"The upload {name} is missing from storage, and so from the backup.")
        if not _has_tables():
            self.tell("The database is empty. Check SUNPERMIT_HOME and DATABASE_URL.")
        if is_piped:
            self.tell("Wrote the backup. It holds private records, so keep it safe.")
        else:
            self.stdout.write(f"Wrote {file}. It holds private records, so keep it safe.")


def _write_to_standard_output() -> list[str]:
    if sys.stdout.isatty():
        raise InputError(
            "A backup cannot be shown on a terminal. Add `> sunpermit.zip`, and give Docker -T."
        )
    try:
        with open(sys.stdout.fileno(), "wb", closefd=False) as output:
            return _write_archive(output)
    except OSError as error:
        raise InputError(f"The backup is incomplete, so do not keep it ({error}).") from None
