from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from directory.listings.search import SearchSerializer, find_versions
from directory.listings.spreadsheets import HEADER, export_rows
from sunpermit import commands
from sunpermit.errors import InputError
from sunpermit.tables.writing import CONTENT_TYPES, table_bytes
from sunpermit.wording import counted


class Command(commands.Command):
    help = "Write every listing to a .csv or .xlsx file that import_listings reads."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("file", type=Path)
        parser.add_argument("--on", help="the directory as it stood on this date (today)")

    def handle(self, *args: Any, file: Path, on: str | None, **options: Any) -> None:
        file_format = file.suffix.lower().removeprefix(".")
        if file_format not in CONTENT_TYPES:
            raise InputError("End the file's name with .csv or .xlsx.")
        versions = find_versions(SearchSerializer.read({"on": on, "status": "any"}))
        file.write_bytes(table_bytes(file_format, HEADER, export_rows(versions), "Directory"))
        self.tell(f"Wrote {counted(len(versions), 'listing')} to {file}.")
