"""The lines and files that could not be used, and what the report says of them."""

import itertools
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field

from sunpermit.errors import InputError
from sunpermit.wording import counted, quoted, series

MOST_DAMAGED_SHARE = 0.1
# A short file among others, such as a day cut off by a power failure, may lose this many anyway.
_FEW_ROWS = 3
_LISTED = 5
_ROWS_IN_A_HABIT = 5


@dataclass
class Damage:
    """What could not be used in one file."""

    file_name: str
    rows: int = 0
    misshapen: list[int] = field(default_factory=list)
    untimed: list[int] = field(default_factory=list)
    time_example: str = ""
    unreadable_cells: int = 0
    cell_example: str = ""

    @property
    def lost(self) -> list[int]:
        return sorted(self.misshapen + self.untimed)

    def refuse_if_great(self, is_only_file: bool) -> None:
        lost = len(self.lost)
        if lost <= max(MOST_DAMAGED_SHARE * self.rows, 0 if is_only_file else _FEW_ROWS):
            return
        start = (
            f"{self.file_name}: {lost:,} of its {counted(self.rows, 'row')} cannot be used, and "
            f"the limit is {MOST_DAMAGED_SHARE:.0%}."
        )
        if len(self.misshapen) > len(self.untimed):
            raise InputError(
                f"{start} Row {self.misshapen[0]} is the first with more or fewer cells than the "
                "header, so its values may have shifted. Repair the file, or leave it out."
            )
        example = f", such as {quoted(self.time_example)}" if self.time_example else ""
        raise InputError(
            f"{start} They have no readable date and time{example}. The first is row "
            f"{self.untimed[0]}. Check the time column and the order of the dates.",
            "log.time",
        )


def misshapen_rows(rows: Sequence[list[str]], names: Sequence[str]) -> set[int]:
    """The rows with too many cells or too few. Some loggers always omit blanks at a row's end."""
    widths = list(map(len, rows))
    if widths.count(len(names)) == len(rows):
        return set()
    named = max((at + 1 for at, name in enumerate(names) if name), default=0)
    usual = Counter(widths).most_common(1)[0][0] if len(rows) > 2 else named
    found = {at for at, cells in enumerate(rows) if "".join(cells[len(names) :]).strip()}
    for width, group in itertools.groupby(range(len(rows)), widths.__getitem__):
        if width < named and width != usual and len(run := list(group)) < _ROWS_IN_A_HABIT:
            found.update(run)
    return found


def damage_notes(files: Sequence[Damage], empty_names: Sequence[str]) -> list[str]:
    notes = []
    if empty_names:
        count = counted(len(empty_names), "file")
        notes.append(f"{count} held no readings: {_some(empty_names, 'more')}.")
    if damaged := [each for each in files if each.lost]:
        places = [
            f"{each.file_name} (row{'s' * (len(each.lost) > 1)} {_some(each.lost, 'more')})"
            for each in damaged
        ]
        count = counted(sum(len(each.lost) for each in damaged), "damaged row")
        notes.append(
            "A row with too many cells, too few, or no readable date and time cannot be used. "
            f"The evaluation left out {count}, in {_some(places, 'more of the files')}."
        )
    if worded := [each for each in files if each.unreadable_cells]:
        count = counted(sum(each.unreadable_cells for each in worded), "cell")
        notes.append(
            f"{_some([each.file_name for each in worded], 'more of the files')}: {count} held no "
            f"number and counted as missing, such as {quoted(worded[0].cell_example)}."
        )
    return notes


def _some(items: Sequence[object], more: str) -> str:
    rest = [f"{len(items) - _LISTED:,} {more}"] if len(items) > _LISTED else []
    return series([*map(str, items[:_LISTED]), *rest])
