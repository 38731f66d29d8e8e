"""Finding the tables of a sheet: each header, the rows under it, and the lines that are neither."""

import itertools
import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field

from openpyxl.utils import get_column_letter

from sunpermit.errors import InputError
from sunpermit.quantities.numbers import parse_number
from sunpermit.tables._cells import Continued
from sunpermit.tables._conventions import understand
from sunpermit.tables._readings import IGNORE, unit_choices
from sunpermit.tables._wording import words_of
from sunpermit.tables.headers import Column, Header, HeaderMatcher, Heading
from sunpermit.tables.sheets import Row, Sheet
from sunpermit.wording import quoted, series

_HEADER_SEARCH_ROWS = 30
_DIGIT = re.compile(r"\d")
_TOTAL = re.compile(
    r"((grand|sub|county|page)[ -]?)?(totals?|sums?|averages?|avg|mean|count)"
    r"(\W*|\W+(\d|for |of |area).*|\W+(permits|systems|collectors|rows)(\W*|\W+(\d|in |for ).*))"
    r"|\d+ (permits|systems|rows).*",
    re.IGNORECASE,
)
_NOTE = re.compile(
    r"[*†].*|(notes?|n\.?b|sources?|legend|prepared|printed|generated|exported|updated|signed"
    r"|checked|end of|page \d)\b.*|.*:( .*)?|(\S+ ){2,}\S+[.!]|(\S+ ){5,}\S+",
    re.IGNORECASE,
)


@dataclass(slots=True)
class Section:
    sheet: Sheet
    header: Header
    rows: list[Row] = field(default_factory=list)
    above: list[Row] = field(default_factory=list)
    """Titles, and anything else above the header."""
    footers: list[Row] = field(default_factory=list)
    """Totals and notes."""


class SectionFinder:
    def __init__(self, columns: Sequence[Column], chosen: Mapping[str, str]) -> None:
        self._matcher = HeaderMatcher(columns)
        self._required = {column.name for column in columns if column.required}
        tidy = {" ".join(text.split()): choice for text, choice in chosen.items()}
        self.chosen = {text: _choice(text, choice, columns) for text, choice in tidy.items()}

    def is_usable(self, header: Header) -> bool:
        return bool(header.headings) and self._required <= header.names

    def sections(self, sheet: Sheet, rows: list[Row]) -> Iterator[Section]:
        """A header further down, as where two files were joined, starts another section."""
        header, start, end = self._find_header(rows[:_HEADER_SEARCH_ROWS])
        above = rows[:start]
        while True:
            if end < len(rows) and _is_units_row(header, rows[end][1]):
                header, end = self._matcher._with_remarks(header, rows[end][1]), end + 1
            section = Section(sheet, self._matcher._corrected(header, self.chosen), above=above)
            following = self._next_header(section.header, rows, end)
            section.rows = rows[end : following[0] if following else None]
            _set_footers_aside(section)
            yield section
            if not following:
                return
            at, found = following
            # A header that is repeated on each printed page keeps its groups and its units.
            is_repeat = all(text in header.texts.get(i, "") for i, text in found.texts.items())
            header, end, above = header if is_repeat else found, at + 1, []

    def name_unheaded_columns(self, section: Section) -> list[int]:
        """Call each column that has values but no heading by its letter, and give the positions."""
        header, rows = section.header, [cells for _, cells in section.rows]
        # In a text file, a cell beyond the header is a fault of its row.
        width = header.width if section.sheet.delimiter else max(map(len, rows), default=0)
        positions = [
            at
            for at in range(width)
            if at not in header.texts
            and any(cell(row, at) and not isinstance(row[at], Continued) for row in rows)
        ]
        header.texts |= {at: f"Column {get_column_letter(at + 1)}" for at in positions}
        section.header = self._matcher._corrected(header, self.chosen)
        return positions

    def _find_header(self, top: list[Row]) -> tuple[Header, int, int]:
        """The row or pair of rows that names the most columns, with its start and end."""
        candidates = [(self._matcher.match(row[1]), at, at + 1) for at, row in enumerate(top)]
        best = max(candidates, key=lambda each: self._score(each[0]), default=(Header(), 0, 0))
        for at, ((_, upper), (_, lower)) in enumerate(itertools.pairwise(top)):
            if at + 1 != best[1] and any(cell.strip()[:1].isdigit() for cell in lower):
                continue
            is_title = bool(upper[0].strip()) and len(texts_of(upper)) == 1
            pair = self._matcher.match([] if is_title and at + 1 == best[1] else upper, lower)
            gain = self._score(pair) - self._score(best[0])
            if gain > 0 or (at + 1 == best[1] and _changes_meanings(best[0], pair)):
                best = pair, at, at + 2
        if not best[0].headings and top:  # the widest row, so that the user can name its columns
            best = max(candidates, key=lambda each: len(set(each[0].texts.values())))
        return best

    def _score(self, header: Header) -> int:
        named = {self.chosen[text] for text in header.texts.values() if text in self.chosen}
        return len(header.names | {heading.column.name for heading in named if heading})

    def _next_header(
        self, header: Header, rows: list[Row], start: int
    ) -> tuple[int, Header] | None:
        if not self.is_usable(header):
            return None
        first = min(header.headings)
        positions = [at for at, each in header.headings.items() if each.column.required] or [first]
        for at in range(start, len(rows)):
            cells = rows[at][1]
            if sum(not _DIGIT.search(cell(cells, i)) for i in positions) * 2 <= len(positions):
                continue
            if cell(cells, 0) == "[0]":  # SAM's libraries list their variable names this way
                continue
            found = self._matcher.match(cells)
            if len(found.names) * 2 > len(header.names) and len(found.names) > 1:
                return at, found
            if found.texts == header.texts:
                return at, found
        return None


def cell(cells: Sequence[str], position: int) -> str:
    return cells[position].strip() if position < len(cells) else ""


def texts_of(cells: Sequence[str]) -> list[str]:
    """What a row shows: a merged cell counts once."""
    shown = (
        text
        for before, text in itertools.pairwise(["", *cells])
        if not (isinstance(text, Continued) and text == before)
    )
    return [" ".join(text.split()) for text in shown if text.strip()]


def _choice(text: str, choice: str, columns: Sequence[Column]) -> Heading | None:
    name, _, remark = (part.strip(" )") for part in choice.partition("("))
    if name.casefold() == IGNORE:
        return None
    column = next((each for each in columns if each.name == name.casefold()), None)
    if not column:
        names = series([*(each.name for each in columns), IGNORE], "or")
        raise InputError(f"{quoted(name)} is not the name of a column. Choose {names}.")
    unit = understand(column, words_of(remark))
    if unit is None:
        units = series(map(quoted, unit_choices(column)), "or")
        advice = f"Choose {units}." if units else "Give the name alone."
        raise InputError(f"{quoted(remark)} is not a unit of {column.name}. {advice}")
    return Heading(column, text, "" if unit == column.unit else unit)


def _changes_meanings(alone: Header, pair: Header) -> bool:
    """Whether the row over a header holds groups that matter, such as "Magnetic" or "Driveway"."""
    before, after = (
        {at: (each.column.name, each.unit) for at, each in header.headings.items()}
        for header in (alone, pair)
    )
    return before != after and len(pair.headings) * 2 > len(alone.headings)


def _is_units_row(header: Header, cells: Sequence[str]) -> bool:
    if cell(cells, 0).casefold() in ("unit", "units"):
        return True
    given = [
        (heading.column, text)
        for position, heading in header.headings.items()
        if (text := cell(cells, position)) and text != heading.text
    ]
    unclear = [
        (column, text)
        for column, text in given
        if understand(column, words_of(text)) is None and text[0] not in "(["
    ]
    is_data = any(column.kind == "text" or _DIGIT.match(text) for column, text in unclear)
    return not is_data and any(column.kind != "text" for column, _ in given)


def _set_footers_aside(section: Section) -> None:
    rows: list[Row] = []
    for row in section.rows:
        (section.footers if _is_total(section.header, row[1]) else rows).append(row)
    while rows and (_is_note(rows[-1][1]) or _is_bare_sum(section.header, rows)):
        section.footers.append(rows.pop())
    section.rows = rows
    section.footers.sort()


def _is_total(header: Header, cells: Sequence[str]) -> bool:
    label = next(filter(None, map(str.strip, cells)), "")
    return bool(_TOTAL.fullmatch(label)) and not _names_anything(header, cells, label)


def _is_note(cells: Sequence[str]) -> bool:
    texts = texts_of(cells)
    if not texts or len(texts) > 2:
        return False
    is_banner = len(texts) == 1 and any(isinstance(each, Continued) for each in cells)
    is_labeled = len(texts) == 1 or texts[0].endswith(":") or len(texts[0].split()) <= 2
    return is_banner or (is_labeled and bool(_NOTE.fullmatch(texts[0])))


def _names_anything(header: Header, cells: Sequence[str], label: str) -> bool:
    """Whether a row has text, besides its label, in a column that says what the row is about."""
    return any(
        heading.column.kind == "text" and text != label and any(map(str.isalpha, text))
        for position, heading in header.headings.items()
        if (text := cell(cells, position)) and not heading.column.wording.is_label
    )


def _is_bare_sum(header: Header, rows: list[Row]) -> bool:
    """A last row with no label, each of whose numbers is the sum of its column."""
    filled = [(at, text) for at, text in enumerate(rows[-1][1]) if text.strip()]
    if len(rows) < 3 or not filled or cell(rows[-1][1], min(header.headings, default=0)):
        return False
    with suppress(InputError):
        return all(
            abs(parse_number(text) - sum(parse_number(cell(r, at) or 0) for _, r in rows[:-1])) < 1
            for at, text in filled
        )
    return False
