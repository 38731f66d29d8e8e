import json
from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from calculators.catalogue import CALCULATORS
from calculators.presentation import UNIT_SYSTEMS, worksheet_pdf
from sunpermit import commands
from sunpermit.tables.documents import read_json


class Command(commands.Command):
    help = "Run a calculator on a JSON file of inputs, and print its result as JSON."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("method", choices=list(CALCULATORS))
        parser.add_argument("file", type=Path)
        parser.add_argument("--pdf", type=Path, help="also write the worksheet here")
        parser.add_argument("--units", choices=list(UNIT_SYSTEMS), default="us", help="for the PDF")

    def handle(self, *args: Any, method: str, file: Path, pdf: Path | None, **options: Any) -> None:
        with commands.open_input(file) as opened:
            document = CALCULATORS[method].calculate(read_json(opened))
        if pdf:
            pdf.write_bytes(worksheet_pdf(document, options["units"]))
        self.stdout.write(json.dumps(document, indent=2, allow_nan=False))
