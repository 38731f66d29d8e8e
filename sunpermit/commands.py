"""What the management commands share."""

import textwrap
from argparse import ArgumentParser
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import IO, Any, TypeVar

from django.core.management import BaseCommand, CommandError
from rest_framework.exceptions import APIException
from rich.console import Console
from rich.progress import Progress

from sunpermit.api.errors import error_lines
from sunpermit.errors import InputError
from sunpermit.tables._readings import ColumnReading, ColumnsError
from sunpermit.wording import quoted

Item = TypeVar("Item")

_LONGEST_VALUE = 24
_HOW_TO_CORRECT = 'To correct a column, add --column "Heading=name" or --column "Heading=ignore".'


class Command(BaseCommand):
    """A command that answers bad input with its cause and exit status 1, never a traceback."""

    requires_system_checks = []  # they import every page; `serve` runs them
    # Django's own options still work, but would bury the command's in --help.
    suppressed_base_arguments = {
        *("--force-color", "--no-color", "--pythonpath", "--settings"),
        *("--traceback", "--verbosity", "--version"),
    }

    def execute(self, *args: Any, **options: Any) -> Any:
        try:
            return super().execute(*args, **options)
        except InputError as error:
            raise CommandError(f"{error.field}: {error}" if error.field else error) from None
        except APIException as error:
            raise CommandError("\n".join(error_lines(error.detail))) from None
        except OSError as error:
            if error.filename is None:
                raise
            raise CommandError(f"Cannot use {error.filename}: {error.strerror}.") from None

    def tell(self, message: str) -> None:
        """Write a remark to standard error, keeping standard output for results."""
        self.stderr.write(message, style_func=str)

    def with_progress(self, items: Iterable[Item], total: int) -> Iterable[Item]:
        """Show a bar while results go to a file. On a terminal, the results show the progress."""
        if self.stdout.isatty() or not self.stderr.isatty():
            return items
        return _tracked(items, total)


class _TableCommand(Command):
    """A command that reads a table, and says how it read each column."""

    def _add_column_option(self, parser: ArgumentParser) -> None:
        parser.add_argument(
            "--column",
            action="append",
            metavar="HEADING=NAME",
            help='say what a column means: "Slope=tilt", "Size=tank_gal (L)" or "Notes=ignore"',
        )

    def _chosen(self, options: dict[str, Any]) -> dict[str, str]:
        chosen = {}
        for text in options.get("column") or ():
            heading, _, name = map(str.strip, text.rpartition("="))
            if not (heading and name):
                raise InputError(f'Write --column as "Heading=name", not as {quoted(text)}.')
            chosen[heading] = name
        return chosen

    @contextmanager
    def _open_table(self, path: Path) -> Iterator[IO[bytes]]:
        with open_input(path) as file:
            try:
                yield file
            except ColumnsError as error:
                self._tell_readings(error.readings, is_refused=True)
                raise

    def _tell_readings(self, readings: Sequence[ColumnReading], is_refused: bool = False) -> None:
        if not readings:
            return
        lines = [["Heading", "First value", "Meaning", "Unit"]] + [
            [
                printable(each.heading),
                printable(each.first_value)[:_LONGEST_VALUE],
                each.name or "not used",
                printable(each.unit or ""),
            ]
            for each in readings
        ]
        widths = [max(map(len, cells)) for cells in zip(*lines, strict=True)]
        questions = ["", *(each.question for each in readings)]
        for line, question in zip(lines, questions, strict=True):
            self.tell("  ".join(map(str.ljust, line, widths)).rstrip())
            if question:
                self.tell(wrapped(f"? {question}", indent=2))
        if is_refused or any(questions):
            self.tell(_HOW_TO_CORRECT)


def _tracked(items: Iterable[Item], total: int) -> Iterator[Item]:
    with Progress(console=Console(stderr=True), transient=True, redirect_stdout=False) as progress:
        yield from progress.track(items, total)


def printable(value: object) -> str:
    """Text from a user's file, without the control codes that a terminal would obey."""
    return "".join(letter if letter.isprintable() else " " for letter in str(value))


def wrapped(text: object, indent: int = 0) -> str:
    margin = " " * indent
    return textwrap.fill(
        printable(text),
        width=100,
        initial_indent=margin,
        subsequent_indent=margin,
        break_long_words=False,
        break_on_hyphens=False,
    )


def open_seekable(path: Path) -> IO[bytes]:
    file = path.open("rb")
    if not file.seekable():
        file.close()
        raise InputError(f"{path} is a pipe. Save the data to a file first.")
    return file


@contextmanager
def open_input(path: Path) -> Iterator[IO[bytes]]:
    """Open a user's file, and put its name on any fault found in it."""
    with open_seekable(path) as file:
        try:
            yield file
        except InputError as error:
            raise InputError(f"{path.name}: {error}", error.field) from None
