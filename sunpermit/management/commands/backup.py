from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from sunpermit import commands
from sunpermit.operations.backups import write_backup


class Command(commands.Command):
    help = "Write the database, reports, uploads and added editions to one ZIP file."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("file", type=Path)

    def handle(self, *args: Any, file: Path, **options: Any) -> None:
        for name in write_backup(file):
            self.tell(f"The upload {name} is missing from storage, and so from the backup.")
        self.stdout.write(f"Wrote {file}. It holds private records, so keep it safe.")
