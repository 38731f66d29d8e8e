"""The grid that every workbook reader returns, and how its merged cells are filled."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from sunpermit.tables._cells import Continued, Unreadable


class Merge(NamedTuple):
    """Rows count from 1 and columns from 0. Both ends are included."""

    top: int
    left: int
    bottom: int
    right: int


@dataclass(slots=True)
class Grid:
    name: str
    is_hidden: bool = False
    rows: Iterator[tuple[int, list[str]]] = field(default_factory=lambda: iter(()))
    """The rows that are not blank."""
    row_count: int = 0
    """Known before the rows are read. Counting may stop once it is over the limit."""
    merges: list[Merge] = field(default_factory=list)
    hidden_rows: set[int] = field(default_factory=set)
    hidden_columns: set[int] = field(default_factory=set)


def merged_rows(grid: Grid) -> Iterator[tuple[int, list[str]]]:
    """Give each covered cell its merge's value. A row with nothing of its own is left out."""
    waiting = sorted(grid.merges, reverse=True)
    active: list[tuple[Merge, str]] = []
    for number, cells in grid.rows:
        active = [each for each in active if each[0].bottom >= number]
        while waiting and waiting[-1].top <= number:
            merge = waiting.pop()
            if merge.bottom >= number:
                active.append((merge, _covering(merge, number, cells)))
        for merge, value in active:
            start = merge.left + (merge.top == number)
            end = merge.right + 1 if value else min(merge.right + 1, len(cells))
            cells += [""] * (end - len(cells))
            cells[start:end] = [value] * (end - start)
        if any(cell.strip() and not isinstance(cell, Continued) for cell in cells):
            yield number, cells


def _covering(merge: Merge, number: int, cells: list[str]) -> str:
    value = cells[merge.left] if merge.top == number and merge.left < len(cells) else ""
    if isinstance(value, Unreadable):
        return value
    return Continued(value, merge.top, merge.left) if value.strip() else ""
