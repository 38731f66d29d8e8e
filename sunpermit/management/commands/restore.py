from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from sunpermit import commands
from sunpermit.operations.backups import restore_backup


class Command(commands.Command):
    help = "Restore a backup into a new installation, on SQLite or PostgreSQL."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("file", type=Path)

    def handle(self, *args: Any, file: Path, **options: Any) -> None:
        with commands.open_input(file) as opened:
            restore_backup(opened)
        self.stdout.write(f"Restored {file}. Confirm it with `sunpermit verify_reports`.")
