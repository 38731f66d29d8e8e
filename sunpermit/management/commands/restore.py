import shutil
import sys
import tempfile
from argparse import ArgumentParser
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import IO, Any

from django.conf import settings

from sunpermit import commands
from sunpermit.errors import InputError
from sunpermit.operations.backups import restore_backup


class Command(commands.Command):
    help = "Restore a backup into a new installation, on SQLite or PostgreSQL."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("file", type=Path, help="the backup, or - for standard input")

    def handle(self, *args: Any, file: Path, **options: Any) -> None:
        is_piped = str(file) == "-"
        with _standard_input() if is_piped else commands.open_input(file) as opened:
            restore_backup(opened)
        name = "the backup" if is_piped else file
        self.stdout.write(f"Restored {name}. Confirm it with `sunpermit verify_reports`.")


@contextmanager
def _standard_input() -> Iterator[IO[bytes]]:
    """A copy, since a ZIP file is read from its end. It is in the home, as /tmp may be small."""
    if sys.stdin.isatty():
        raise InputError("No backup was given. Add `< sunpermit.zip`, and give Docker -T.")
    with tempfile.TemporaryFile(dir=settings.HOME) as copy:
        try:
            shutil.copyfileobj(sys.stdin.buffer, copy)
        except OSError as error:
            raise InputError(f"Cannot copy the backup into {settings.HOME} ({error}).") from None
        yield copy
