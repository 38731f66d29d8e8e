"""A text file or workbook as a stream of rows of text, before any column has a meaning."""

import csv
import io
import itertools
import re
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from typing import IO

from sunpermit.errors import InputError
from sunpermit.tables._damaged_text import records
from sunpermit.tables._limits import MEGABYTE as MEGABYTE
from sunpermit.tables._limits import Limits as Limits
from sunpermit.tables._limits import too_many
from sunpermit.tables._workbooks import grid_rows, is_workbook, open_grids
from sunpermit.tables.encoding import open_text

_DELIMITERS = "\t;,|"
_SAMPLE_LINES = 60
_SAMPLE_LINE_LENGTH = 20_000
_LONGEST_PREAMBLE_LINES = 5000
_TIMED_LINES = 20
_TIME = re.compile(r"\d:\d\d|\d{8}T\d{4}|^[12]\d{9}")
_MARKUP = re.compile(
    r"\s*(<(\?xml|!doctype|html|head|meta|style|body|div|table)\b|mime-version:)", re.I
)

Row = tuple[int, list[str]]
"""A row's number, as a spreadsheet shows it, and its cells."""


DEFAULT_LIMITS = Limits()


@dataclass(frozen=True, slots=True)
class Sheet:
    name: str
    delimiter: str | None
    """None for a sheet of a workbook."""
    rows: Iterator[Row]
    """The rows that are not blank. Cells of a text file are as written, spaces included."""
    hidden_rows: set[int] = field(default_factory=set)
    """The numbers, as in `rows`, of hidden rows. They are still yielded, and known by then."""
    hidden_columns: set[int] = field(default_factory=set)
    """Positions in a row, from 0. Complete once the rows are consumed."""
    is_hidden: bool = False


@contextmanager
def open_sheets(
    file: IO[bytes],
    limits: Limits = DEFAULT_LIMITS,
    with_hidden: bool = False,
    as_shown: bool = True,
) -> Iterator[list[Sheet]]:
    """Open a text file as one sheet, or an XLSX, ODS or XLS workbook as its visible sheets.

    The content decides which it is, not the file's name. Raises InputError, also while reading.
    Without `as_shown`, numbers are bare whatever their format, and merges are not filled.
    """
    check_size(file, limits)
    if is_workbook(file):
        with open_grids(file, limits, with_hidden, as_shown) as grids:
            yield [
                Sheet(
                    grid.name,
                    None,
                    _within(limits, grid_rows(grid, grids, limits, as_shown)),
                    grid.hidden_rows,
                    grid.hidden_columns,
                    grid.is_hidden,
                )
                for grid in grids
            ]
    else:
        _check_lines(file, limits)
        with open_text(file, limits.allows_damage) as text:
            yield [_text_sheet(text, limits)]


def check_size(file: IO[bytes], limits: Limits = DEFAULT_LIMITS) -> None:
    """Refuse an empty or oversized file, and rewind it."""
    size_bytes = file.seek(0, io.SEEK_END)
    file.seek(0)
    if not size_bytes:
        raise InputError("The file is empty.")
    if size_bytes > limits.file_bytes:
        raise InputError(
            f"The file is larger than the limit of {limits.file_bytes // MEGABYTE:,} MB. "
            "Split it into smaller files."
        )


def count_lines(file: IO[bytes]) -> int:
    """About how many rows a text file has, without reading them. 0 for a workbook."""
    if is_workbook(file):
        return 0
    file.seek(0)
    return sum(chunk.count(b"\n") for chunk in iter(lambda: file.read(MEGABYTE), b""))


def _check_lines(file: IO[bytes], limits: Limits) -> None:
    """Refuse too long a line, or too many rows, before any work is spent on them."""
    is_quick_to_count = file.seek(0, io.SEEK_END) <= DEFAULT_LIMITS.file_bytes
    file.seek(0)
    lines = 0
    while chunk := file.read(MEGABYTE):
        if len(chunk) == MEGABYTE and b"\n" not in chunk and b"\r" not in chunk:
            raise InputError(
                "A row is longer than the limit of 1 MB. Remove the columns that are not needed."
            )
        if is_quick_to_count:
            lines += chunk.count(b"\n") or chunk.count(b"\r")
    if lines > limits.rows:  # some may be blank, or be within a cell
        with open_text(file, limits.allows_damage) as text:
            for _ in _text_sheet(text, limits).rows:
                pass


def _within(limits: Limits, rows: Iterator[Row]) -> Iterator[Row]:
    most_rows, most_columns = limits.rows, limits.columns
    for count, row in enumerate(rows):
        if count > most_rows:  # the header is not counted
            raise too_many(most_rows, "rows")
        if len(row[1]) > most_columns:
            raise too_many(most_columns, "columns")
        yield row


def _text_sheet(text: IO[str], limits: Limits) -> Sheet:
    sample = list(itertools.islice(text, _SAMPLE_LINES))
    if _MARKUP.match("".join(line[:100] for line in sample)):
        raise InputError(
            "This file is a web page or XML, whatever its name says. "
            "Open it in Excel or LibreOffice, and save it as XLSX or CSV."
        )
    if sample and (declared := re.fullmatch(f'"?sep=([{_DELIMITERS}])"?\n?', sample[0])):
        delimiter, sample = declared[1], sample[1:]
    else:
        starts = [line[:_SAMPLE_LINE_LENGTH] for line in sample]
        if limits.allows_damage:
            starts = [line.replace('"', "") if line.count('"') % 2 else line for line in starts]
        delimiter = max(_DELIMITERS, key=lambda candidate: _delimiter_score(starts, candidate))
        is_mostly_timed = sum(bool(_TIME.search(line)) for line in starts) * 2 > len(starts)
        if not (is_mostly_timed and _delimiter_score(starts, delimiter)):
            delimiter = _delimiter_of_log(sample, text) or delimiter
    split = _damaged_rows if limits.allows_damage else _text_rows
    rows = split(itertools.chain(sample, text), delimiter)
    return Sheet("", delimiter, _within(limits, rows))


def _delimiter_of_log(sample: list[str], text: IO[str]) -> str | None:
    """The delimiter that evenly splits a log's timed rows, after a preamble or with no header.

    The lines that are read to reach those rows are added to `sample`.
    """
    timed: list[str] = []
    for index in range(_LONGEST_PREAMBLE_LINES):
        if index == len(sample):
            sample.extend(itertools.islice(text, 1))
        if index == len(sample) or len(timed) == _TIMED_LINES:
            break
        if line := sample[index][:_SAMPLE_LINE_LENGTH].strip("\r\n"):
            timed = [*timed, line] if _TIME.search(line) else []
    for delimiter in "\t;|,":  # a comma may be a decimal mark
        with suppress(csv.Error):
            widths = [len(row) for row in csv.reader(timed, delimiter=delimiter)]
            usual = max(widths, key=widths.count, default=0)
            if usual > 1 and widths.count(usual) > max(2, 0.8 * len(widths)):
                return delimiter
    return None


def _delimiter_score(lines: list[str], delimiter: str) -> int:
    """The true delimiter splits most lines, and splits the header into many words.

    Counting words keeps decimal commas from passing for delimiters, as they do in csv.Sniffer.
    """
    try:
        rows = [row for row in csv.reader(lines, delimiter=delimiter) if len(row) > 1]
    except csv.Error:
        return 0
    words = (sum(any(map(str.isalpha, cell)) for cell in row) for row in rows)
    return len(rows) * max(words, default=0)


def _damaged_rows(lines: Iterator[str], delimiter: str) -> Iterator[Row]:
    rows = enumerate(itertools.chain.from_iterable(records(lines, delimiter)), start=1)
    return (row for row in rows if any(map(str.strip, row[1])))


def _text_rows(lines: Iterator[str], delimiter: str) -> Iterator[Row]:
    reader = csv.reader(lines, delimiter=delimiter, skipinitialspace=True, strict=True)
    number = 0
    try:
        for number, cells in enumerate(reader, start=1):
            if "".join(cells).strip():
                yield number, cells
    except csv.Error:
        raise InputError(
            f'Row {number + 1} has a quotation mark (") that is not closed where its cell ends, '
            "or a very long cell. Remove the mark, or save the file as XLSX."
        ) from None
