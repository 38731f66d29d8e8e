"""Finding a log's header, at the top of a file or in the middle of one."""

import itertools
import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from string import ascii_uppercase

from calculators.field import clock
from calculators.field._headings import LogHeader as LogHeader
from calculators.field._headings import any_unit, is_figure, is_time_heading
from calculators.field._long_form import as_wide, find_long_form, first_of_each
from calculators.field._proposal import propose as propose
from sunpermit.errors import InputError
from sunpermit.tables.sheets import Row, Sheet
from sunpermit.wording import quoted

_SEARCH_ROWS = 5000
_SURE_RUN_ROWS = 200
"""This many dated rows in a row are taken as readings, whatever is above them."""
_EXAMPLE_ROWS = 40
_HEADER_LINES = 6
_ANNOTATIONS = ("#group", "#datatype", "#default", "TOA5")
"""How InfluxDB's and Campbell's lines about the file begin."""
_DAMAGED_TIME = re.compile(r"\d{3}|\d[:/.]\d")

_Lines = Sequence[list[str]]


def find_header(
    sheets: Sequence[Sheet], full_scan: bool = False
) -> tuple[Sheet, LogHeader, Iterator[Row]]:
    """The first sheet with timestamps, its header, and its rows of data.

    Where rows hold one sensor each, `full_scan` uses them up to find an example of every sensor.
    """
    example = ""
    for sheet in sheets:
        top, start = _search(sheet.rows)
        if start is None:
            example = example or _unreadable_time([cells for _, cells in top])
            continue
        top += itertools.islice(sheet.rows, _EXAMPLE_ROWS)
        header, start = _header_over([cells for _, cells in top], start)
        rows = itertools.chain(top[start:], sheet.rows)
        if full_scan and header.long_form:
            firsts = first_of_each(header.long_form, (cells for _, cells in rows))
            header = replace(header, first_rows=firsts)
        return sheet, header, rows
    if example:
        raise InputError(
            f"Times such as {quoted(example)} cannot be read. "
            "Export them with the date, like 2026-06-30 14:05:00.",
            "log.time",
        )
    raise InputError("No log was found. It needs a header, and under it rows with a date and time.")


def changed_header(cells: list[str], current: LogHeader) -> LogHeader | None:
    """The header in force after a row that has no readable time. None if the row is damaged."""
    texts = _tidy(cells)
    filled = list(filter(None, texts))
    if not filled or texts[0] in _ANNOTATIONS:
        return current
    if sum(map(is_figure, filled)) * 2 >= len(filled) or _time_positions(texts):
        return None
    is_time_named = any(is_time_heading(text) and _is_known(text, current) for text in filled)
    known = sum(text in current.names for text in filled)
    if len(texts) > 1 and (is_time_named or known * 2 > len(filled)):
        return _following(current, texts)
    if any(map(any_unit, filled)) and len(texts) == len(current.names) and not current.long_form:
        return replace(current, second_lines=texts)
    if not texts[0] and not any(map(is_figure, filled)):
        return replace(current, next_devices=texts)
    return None


def columns_of(header: LogHeader) -> list[tuple[str, str]]:
    """Each name that a site file may give as a column, with its first value."""
    columns = [(name, _first_value(header, at)) for at, name in enumerate(header.names)]
    if header.long_form:
        wide = as_wide(header)
        columns = [column for column in columns if _is_clock_column(*column)]
        columns += [(name, _first_value(wide, at)) for at, name in enumerate(wide.names)]
    return [(name, value[:20]) for name, value in columns if name]


def _is_known(name: str, header: LogHeader) -> bool:
    try:
        return header.position(name) is not None
    except InputError:  # more than one column has the name
        return True


def _is_clock_column(name: str, value: str) -> bool:
    return is_time_heading(name) and (clock.is_timestamp(value) or clock.is_time_of_day(value))


def _first_value(header: LogHeader, position: int) -> str:
    return next(filter(None, header.examples(position)), "")


def _search(rows: Iterator[Row]) -> tuple[list[Row], int | None]:
    """The rows that were looked at, and which of them is the first with a reading's time."""
    top: list[Row] = []
    dated: list[tuple[int, tuple[int, int]]] = []
    run = 0
    for index, row in enumerate(itertools.islice(rows, _SEARCH_ROWS)):
        top.append(row)
        times = _time_positions(row[1])
        run = run + 1 if times else 0
        if not times:
            continue
        if 0 < run <= _HEADER_LINES and any(
            _heads_time(cells, times) for _, cells in top[-_HEADER_LINES - 1 : -run]
        ):
            return top, index
        dated.append((index, (times[0], len(row[1]))))
        if run == _SURE_RUN_ROWS:
            break
    # A preamble may hold dates too, but not in rows shaped like those that come last.
    shapes = [shape for _, shape in dated[-_EXAMPLE_ROWS:]]
    usual = max(reversed(shapes), key=shapes.count, default=None)
    alike = [index for index, shape in dated if shape == usual and shape[1] > 1]
    is_log = len(alike) > 2 or any(all(map(is_figure, top[i][1][:2])) for i in alike)
    return top, alike[0] if is_log else None


def _time_positions(cells: Sequence[str]) -> list[int]:
    return [at for at, cell in enumerate(cells) if len(cell) > 4 and clock.is_timestamp(cell)]


def _heads_time(cells: list[str], times: list[int]) -> bool:
    is_over = any(at < len(cells) and is_time_heading(cells[at]) for at in times)
    return is_over and len(cells) > 1 and cells[0] not in _ANNOTATIONS


def _unreadable_time(lines: _Lines) -> str:
    """What stands where the time should be, if the lines look like a log at all."""
    for above, cells in reversed(list(itertools.pairwise(lines))):
        for name, cell in zip(above, cells, strict=False):
            if len(above) > 1 and is_time_heading(name) and re.search(r"\d", cell):
                return cell.strip()
    last = lines[-1] if len(lines) > 1 else []
    return last[0].strip() if any(map(is_figure, last[1:])) and re.search(r"\d", last[0]) else ""


def _header_over(lines: _Lines, start: int) -> tuple[LogHeader, int]:
    """The header of the rows from `start`, and the first row under it, which may be damaged."""
    rows, times = list(lines[start : start + _EXAMPLE_ROWS]), _time_positions(lines[start])
    width = len(rows[0])

    def rank(at: int) -> tuple[bool, int, bool, int]:
        """Prefer a full line that names the time column, and the upper of two such lines."""
        filled = [cell.strip() for cell in lines[at] if cell.strip()]
        is_near = start - at <= _HEADER_LINES
        is_titled = is_near and _heads_time(lines[at], times) and len(filled) * 2 > width
        is_wordy = not any(map(str.isdigit, filled))
        return is_titled, min(len(filled), width), is_wordy, start - at if is_near else at - start

    candidates = [
        at
        for at in range(max(0, start - _EXAMPLE_ROWS), start)
        if lines[at][0] not in _ANNOTATIONS
        and (len(lines[at]) >= max(2, width - 1) or _heads_time(lines[at], times))
        and not (is_figure(lines[at][0]) and all(map(is_figure, filter(None, lines[at]))))
    ]
    if not candidates:
        return _named([""] * width, [], [], rows, times[0]), start
    at = max(candidates, key=rank)
    names = _tidy(lines[at])
    time_cells = {i: "".join(lines[i][times[0] : times[0] + 1]) for i in range(at + 1, start)}
    start = next((i for i, cell in time_cells.items() if _DAMAGED_TIME.search(cell)), start)
    below = _tidy(lines[at + 1]) if at + 1 < start else []
    devices = _tidy(lines[at - 1]) if at and lines[at - 1][0] not in _ANNOTATIONS else []
    if _lacks_first_heading(names, rows, times):
        names, below = ["", *names], ["", *below]
    if below and _heads_time(below, times) and not _heads_time(names, times):
        devices, names, below = names, below, []
    return _named(names, below, devices, rows, times[0]), start


def _lacks_first_heading(names: list[str], rows: _Lines, times: list[int]) -> bool:
    """R and some loggers leave out the time's heading, and its delimiter with it."""
    is_short = all(len(row) == len(names) + 1 and row[-1].strip() for row in rows[:5])
    return is_short and times[0] == 0 and bool(names[0]) and not any(map(is_time_heading, names))


def _following(current: LogHeader, names: list[str]) -> LogHeader:
    """A header in mid-file. A column that it keeps also keeps the unit that stood under it."""
    units = dict(zip(current.names, current.second_lines, strict=True))
    below = [units.get(name, "") for name in names]
    time_at = None if any(map(is_time_heading, names)) else 0
    header = _named(names, below, current.next_devices, [], time_at)
    is_repeat = len(names) == len(current.names) and all(
        name in (known, *current.aliases.get(at, ())) or (not name and at in current.aliases)
        for at, (name, known) in enumerate(zip(names, current.names, strict=True))
    )
    if is_repeat and (not current.next_devices or header.names == current.names):
        return replace(current, next_devices=()) if current.next_devices else current
    return header if current.long_form else replace(header, long_form=None)


def _named(
    written: list[str], below: list[str], devices: Sequence[str], rows: _Lines, time_at: int | None
) -> LogHeader:
    """Give every column a name of its own, as far as the lines around the names allow."""
    second = [*below, *[""] * len(written)][: len(written)]
    names, aliases, device = [], dict[int, tuple[str, ...]](), ""
    is_headless = not any(written)
    for at, name in enumerate(written):
        device = "".join(devices[at : at + 1]) or device
        in_full = f"{device}: {name}" if device else name
        if not name and (is_headless or at == time_at):
            number, letter = str(at + 1), _letter(at)
            aliases[at] = (number, letter, f"Column {number}", f"Column {letter}")
            is_time = at == time_at and "time" not in map(str.lower, written)
            name = "Time" if is_time else f"Column {number}"
        elif name and written.count(name) > 1:
            aliases[at] = (name, in_full, f"{name} {second[at]}".strip())
            has_devices = sum(map(bool, devices)) > 1
            name = in_full if has_devices else aliases[at][2]
        elif name and device:
            aliases[at] = (in_full,)
        names.append(name)
    return LogHeader(names, second, list(rows), find_long_form(names, rows), aliases)


def _letter(position: int) -> str:
    """A column's name in a spreadsheet."""
    before, last = divmod(position, len(ascii_uppercase))
    return (_letter(before - 1) if before else "") + ascii_uppercase[last]


def _tidy(cells: Sequence[str]) -> list[str]:
    return [" ".join(cell.split()) for cell in cells]
