"""Reporting what was skipped, and flagging the rows whose result it could have changed."""

import re
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass

from sunpermit.tables._readings import unit_choices
from sunpermit.tables._sections import Section, cell, texts_of
from sunpermit.tables._wording import shows
from sunpermit.tables.headers import Column, Heading
from sunpermit.tables.sheets import Row
from sunpermit.wording import quoted, series

NO_VALUE = {"-", "–", "—", "n/a", "na", "none", "null"}
_MOST_NAMED = 10


@dataclass(frozen=True, slots=True)
class Suspect:
    """A skipped column, and what makes one of its cells worth a warning."""

    position: int
    doubt: str
    always: bool
    if_blank: tuple[str, ...]
    in_text: re.Pattern[str] | None

    def affects(self, cells: Sequence[str], given: Collection[str]) -> bool:
        text = cell(cells, self.position)
        if not text or text.casefold() in NO_VALUE:
            return False
        if self.always or any(name not in given for name in self.if_blank):
            return True
        return bool(self.in_text and self.in_text.search(text))


def suspects(
    section: Section, columns: Sequence[Column], unheaded: Collection[int], chosen: Collection[str]
) -> Iterator[Suspect]:
    header = section.header
    for position, text in header.texts.items():
        if position in header.headings or text in chosen:
            continue
        open_to = [each for each in columns if not shows(each.wording.signs.unless, text)]
        rival = header.rivals.get(position)
        always = (
            any(shows(each.wording.signs.always, text) for each in open_to)
            or bool(rival and not rival.column.wording.is_label)
            or (position in unheaded and position > 0)  # the first may number the rows
        )
        if_blank = tuple(c.name for c in open_to if shows(c.wording.signs.if_blank, text))
        doubt = (
            f"The column {quoted(text)} was not used, but it looks as if it could change the "
            "result. Say what it is, or that it can be ignored, and run the file again."
        )
        yield Suspect(position, doubt, always, if_blank, _in_text(open_to))


def doubts_from_notes(section: Section, columns: Sequence[Column]) -> Iterator[str]:
    """A title or a footnote may state a convention for every row: "All bearings are magnetic"."""
    pattern = _in_text(columns)
    among_rows = [row for row in section.rows if len(row[1]) - row[1].count("") == 1]
    for number, cells in (section.above + section.footers + among_rows)[:_MOST_NAMED]:
        if pattern and pattern.search(text := " ".join(texts_of(cells))):
            yield (
                f"The note in row {number}, {quoted(text)}, was not applied, but it looks as if it "
                "could change the result. Put what it says in a heading or in the cells."
            )


def doubt_about_compass(heading: Heading) -> str:
    """Over "SE", a heading's "compass" may mean only that directions are given by name."""
    if heading.unit != "magnetic" or shows("magnetic", heading.text):
        return ""
    return (
        f"The directions under {quoted(heading.text)} were taken as compass readings, and "
        "corrected to true north. If they come from the plans, say that the column is true."
    )


def question_about(heading: Heading) -> str:
    units = series(map(quoted, unit_choices(heading.column)), "or")
    return (
        f"The heading {quoted(heading.text)} says {quoted(heading.unclear)}, which is not "
        f"understood. Say whether the column is {heading.column.name}"
        f"{f' ({units})' if units else ''} or can be ignored, or change its heading."
    )


def notes_on(section: Section, names_sheet: bool) -> Iterator[str]:
    sheet, header = section.sheet, section.header
    where = f" of the sheet {quoted(sheet.name)}" if names_sheet else ""
    if header.unknown:
        yield f"These columns{where} were not used: {series(map(quoted, header.unknown))}."
    if section.footers:
        yield f"These rows{where} were skipped as totals or notes: {_named(section.footers)}."
    if lost := [row for row in section.above if len(texts_of(row[1])) * 2 > len(header.texts) > 3]:
        yield f"These rows{where} are above the header and were not read: {_named(lost)}."
    if hidden := [str(number) for number, _ in section.rows if number in sheet.hidden_rows]:
        yield f"These rows{where} are hidden, and were read like the others: {_some(hidden)}."
    if hidden := [
        quoted(h.text) for at, h in header.headings.items() if at in sheet.hidden_columns
    ]:
        yield f"These columns{where} are hidden, and were read like the others: {_some(hidden)}."
    for heading in header.headings.values():
        if heading.unit.endswith("from south"):
            yield f"In {quoted(heading.text)}, a positive angle was read as west of south."


def _in_text(columns: Sequence[Column]) -> re.Pattern[str] | None:
    patterns = dict.fromkeys(filter(None, (each.wording.signs.in_text for each in columns)))
    return re.compile("|".join(patterns), re.IGNORECASE) if patterns else None


def _named(rows: list[Row]) -> str:
    return _some([f"{number} ({quoted(' '.join(texts_of(cells)))})" for number, cells in rows])


def _some(items: list[str]) -> str:
    more = [f"{len(items) - _MOST_NAMED:,} more"] if len(items) > _MOST_NAMED else []
    return series(items[:_MOST_NAMED] + more)
