"""Reading a logger's text file so that one damaged line does not spoil the others."""

import csv
import itertools
import re
from collections.abc import Iterator

_BATCH_LINES = 500
_LINES_IN_A_CELL = 40
_TIME = re.compile(r"\d:\d\d|\d{8}")


def records(lines: Iterator[str], delimiter: str) -> Iterator[list[list[str]]]:
    """Batches of rows. A line that cannot be split is a row of one cell."""
    while batch := list(itertools.islice(lines, _BATCH_LINES)):
        rows = _parsed(batch, delimiter)
        yield rows if len(rows) == len(batch) else list(_line_by_line(batch, delimiter))


def _parsed(lines: list[str], delimiter: str) -> list[list[str]]:
    try:
        return list(csv.reader(lines, delimiter=delimiter, skipinitialspace=True, strict=True))
    except csv.Error:
        return []


def _line_by_line(lines: list[str], delimiter: str) -> Iterator[list[str]]:
    """A quoted cell may run over several lines, but never into a line that has its own time."""
    start = 0
    while start < len(lines):
        end = start + 1
        while not (rows := _parsed(lines[start:end], delimiter)):
            if end >= min(len(lines), start + _LINES_IN_A_CELL) or _TIME.search(lines[end]):
                rows, end = [[lines[start].strip()]], start + 1
                break
            end += 1
        yield rows[0]
        start = end
