"""Reading a table whose columns are known, as records keyed by column name."""

import itertools
import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cache
from typing import IO

from sunpermit.errors import InputError
from sunpermit.quantities._written import plainly
from sunpermit.quantities.dates import depends_on_order, is_day_first
from sunpermit.quantities.numbers import THOUSANDS_OR_DECIMALS, decimal_mark_of, split_number
from sunpermit.quantities.units import find_unit
from sunpermit.tables import _passed_over
from sunpermit.tables._cells import Continued, Unreadable
from sunpermit.tables._conventions import converter
from sunpermit.tables._limits import too_many
from sunpermit.tables._readings import ColumnReading, ColumnsError, unit_choices
from sunpermit.tables._sections import Section, SectionFinder, cell
from sunpermit.tables.headers import Column, Header, Heading
from sunpermit.tables.sheets import DEFAULT_LIMITS, Limits, Row, Sheet, open_sheets
from sunpermit.tables.writing import unguard_formula
from sunpermit.wording import quoted, series

WHOLE_ROW = "row"
"""The key in `Record.errors` for a fault that belongs to no one column."""
_POINTED_DATE = re.compile(r"\d\d?\.(0?[1-9]|1[0-2])\.")


@dataclass(slots=True)
class Record:
    row: int
    values: dict[str, str]
    """The cells that are not blank."""
    errors: dict[str, list[str]] = field(default_factory=dict)
    sheet: str = ""
    """Named only where the rows come from several sheets."""
    doubts: list[str] = field(default_factory=list)
    merged: tuple[str, ...] = ()
    """The columns whose cell is merged with the one above it."""
    headings: Mapping[str, Heading] = field(default_factory=dict)
    """The headings above this row, by column name."""

    @property
    def place(self) -> str:
        return f"row {self.row}" + (f" of the sheet {quoted(self.sheet)}" if self.sheet else "")


@dataclass(frozen=True, slots=True)
class Table:
    records: list[Record]
    headings: dict[str, Heading]
    """The columns that the file has, by name, in the file's order."""
    notes: list[str]
    """What was skipped, for the user to confirm."""
    readings: list[ColumnReading] = field(default_factory=list)


def read_table(
    file: IO[bytes],
    columns: Sequence[Column],
    limits: Limits = DEFAULT_LIMITS,
    *,
    chosen: Mapping[str, str] | None = None,
) -> Table:
    """Find the header on each sheet of a file and read the rows under it.

    `chosen` maps a heading's text to "name", "name (unit or convention)" or "ignore".
    A fault of the whole file raises InputError. A fault of one row is left on its record.
    """
    finder = SectionFinder(columns, chosen or {})
    visible, hidden = _load(file, limits)
    found = [section for sheet, rows in visible for section in finder.sections(sheet, rows)]
    unheaded = [finder.name_unheaded_columns(section) for section in found]
    _refuse_stray_choices(finder, found)
    usable = [section for section in found if finder.is_usable(section.header)]
    if not usable:
        closest = max(found, key=lambda each: len(each.header.names))
        raise ColumnsError(_missing_columns(columns, closest.header), _readings(closest, {}))
    names_sheet = len({section.sheet.name for section in usable if section.rows}) > 1
    table = Table([], {}, [])
    for section, positions in zip(found, unheaded, strict=True):
        if section.rows and finder.is_usable(section.header):
            suspects = list(_passed_over.suspects(section, columns, positions, finder.chosen))
            _add_section(table, section, suspects, columns, names_sheet)
        elif section.rows or not finder.is_usable(section.header):
            table.notes.append(_unread(section, columns, usable))
    if not table.records:
        raise InputError("The file has a header but no rows under it.")
    table.notes.extend(f"The sheet {quoted(name)} is hidden, and was not read." for name in hidden)
    table.notes[:] = dict.fromkeys(table.notes)
    _settle_numbers(table.records, table.headings, usable[0].sheet.delimiter)
    _obey_headings(table.records)
    _settle_dates(table.records, table.headings)
    return table


def _load(file: IO[bytes], limits: Limits) -> tuple[list[tuple[Sheet, list[Row]]], list[str]]:
    """The visible sheets with their rows, and the names of the hidden ones that hold any."""
    visible, hidden, count = [], [], 0
    with open_sheets(file, limits, with_hidden=True) as sheets:
        if all(sheet.is_hidden for sheet in sheets):
            raise InputError("The workbook has no visible sheet.")
        for sheet in sheets:
            if sheet.is_hidden:
                hidden += [sheet.name] if next(sheet.rows, None) else []
            elif rows := list(itertools.islice(sheet.rows, limits.rows - count + 2)):
                visible.append((sheet, rows))
                count += len(rows) - 1  # the header is not counted
            if count > limits.rows:
                raise too_many(limits.rows, "rows")
    return visible or [(sheets[0], [])], hidden


def _refuse_stray_choices(finder: SectionFinder, sections: list[Section]) -> None:
    texts = dict.fromkeys(text for each in sections for text in each.header.texts.values())
    if stray := [text for text in finder.chosen if text not in texts]:
        raise InputError(
            f"The file has no column headed {series(map(quoted, stray), 'or')}. "
            f"Its headings are {series(map(quoted, texts))}."
        )


def _missing_columns(columns: Sequence[Column], header: Header) -> str:
    missing = [each.name for each in columns if each.required and each.name not in header.names]
    if not header.headings:
        return (
            f"No header row was found. Put a row above the data that names the columns, "
            f"such as {series(missing or [columns[0].name])}."
        )
    unknown = f" Not recognized: {series(map(quoted, header.unknown))}." if header.unknown else ""
    return f"The header has no column for {series(missing)}.{unknown}"


def _unread(section: Section, columns: Sequence[Column], usable: list[Section]) -> str:
    what = f"The sheet {quoted(section.sheet.name)} was not read."
    if any(each.sheet is section.sheet for each in usable):
        where = f" of the sheet {quoted(section.sheet.name)}" if section.sheet.name else ""
        start = f" from row {section.rows[0][0]}" if section.rows else ""
        what = f"A further table{start}{where} was not read."
    return f"{what} {_missing_columns(columns, section.header)}"


def _add_section(
    table: Table,
    section: Section,
    suspects: list[_passed_over.Suspect],
    columns: Sequence[Column],
    names_sheet: bool,
) -> None:
    try:
        section.header.refuse_repeats()
    except InputError as error:
        raise ColumnsError(str(error), _readings(section, {})) from None
    headings = {heading.column.name: heading for heading in section.header.headings.values()}
    shared = list(_passed_over.doubts_from_notes(section, columns))
    questions = {}
    for number, cells in section.rows:
        record = Record(number, {}, doubts=shared.copy(), headings=headings)
        record.sheet = section.sheet.name if names_sheet else ""
        _fill(record, cells, section)
        for suspect in suspects:
            if suspect.affects(cells, record.values):
                record.doubts.append(suspect.doubt)
                questions[suspect.position] = suspect.doubt
        table.records.append(record)
    table.headings.update(headings | table.headings)
    table.notes.extend(_passed_over.notes_on(section, names_sheet))
    listed = {(each.heading, each.name): at for at, each in enumerate(table.readings)}
    for reading in _readings(section, questions):
        if (at := listed.get((reading.heading, reading.name))) is None:
            table.readings.append(reading)
        elif reading.question:
            table.readings[at] = reading


def _readings(section: Section, questions: Mapping[int, str]) -> list[ColumnReading]:
    readings = []
    for position, text in sorted(section.header.texts.items()):
        first = next(filter(None, (cell(cells, position) for _, cells in section.rows)), "")
        if not (heading := section.header.headings.get(position)):
            readings.append(ColumnReading(text, None, "", first, questions.get(position, "")))
        elif heading.unclear:
            question = _passed_over.question_about(heading)
            readings.append(ColumnReading(text, heading.column.name, "", first, question))
        else:
            unit = heading.unit or next(iter(unit_choices(heading.column)), "")
            if heading.column.unit:
                unit = find_unit(unit, like=heading.column.unit) or unit
            readings.append(ColumnReading(text, heading.column.name, unit, first))
    return readings


def _fill(record: Record, cells: list[str], section: Section) -> None:
    is_text_file = section.sheet.delimiter is not None
    for position, heading in section.header.headings.items():
        raw, column = cells[position] if position < len(cells) else "", heading.column
        if isinstance(raw, Unreadable):
            record.errors[column.name] = [raw.problem]
        elif isinstance(raw, Continued):
            if raw.first_column != position:
                source = section.header.headings.get(raw.first_column)
                if raw.strip() and source and "text" not in (source.column.kind, column.kind):
                    record.errors[column.name] = [
                        f"This cell is merged with the one under {quoted(source.text)}. "
                        "Give each column its own value."
                    ]
                continue
            record.merged += (column.name,)
        text = raw.strip()
        if text and (column.kind == "text" or text.casefold() not in _passed_over.NO_VALUE):
            record.values[column.name] = unguard_formula(text) if is_text_file else text
    if is_text_file and "".join(cells[section.header.width :]).strip():
        record.errors[WHOLE_ROW] = [
            "This row has more cells than the header, so its values may have shifted. "
            'Put quotation marks around a value that contains a separator, such as "30,000".'
        ]


def _obey_headings(records: list[Record]) -> None:
    """Rewrite each value to include the unit or convention that its heading gives."""
    for _, group in itertools.groupby(records, key=lambda record: id(record.headings)):
        section = list(group)
        for name, heading in section[0].headings.items():
            if heading.unit or heading.unclear:
                _obey(heading, [record for record in section if name in record.values])


def _obey(heading: Heading, records: list[Record]) -> None:
    name = heading.column.name
    if doubt := _passed_over.doubt_about_compass(heading):
        for record in records:
            record.doubts += [] if any(map(str.isdigit, record.values[name])) else [doubt]
    if heading.unclear:
        question = _passed_over.question_about(heading)
        for record in records:
            record.errors[name] = [question]
    elif convert := converter(heading.column, heading.unit, {r.values[name] for r in records}):
        for record in records:
            try:
                record.values[name] = convert(plainly(record.values[name]))
            except InputError as error:
                record.errors.setdefault(name, [str(error)])


def _settle_numbers(
    records: list[Record], headings: dict[str, Heading], delimiter: str | None
) -> None:
    """Decide what 2,564 means from the file's other numbers."""
    marks: set[str | None] = set()
    doubtful = []
    for record, heading, number_text, unit in _numbers(records, headings):
        if THOUSANDS_OR_DECIMALS.fullmatch(number_text):
            doubtful.append((record, heading.column.name, number_text, unit))
        else:
            marks.add(decimal_mark_of(number_text))
    marks.discard(None)
    # A semicolon file comes from a country of decimal commas, unless its numbers show otherwise.
    if delimiter is None or marks == {"."} or (not marks and delimiter != ";"):
        return
    for record, name, number_text, unit in doubtful:
        if marks == {","}:
            number = number_text.replace(".", "").replace(",", ".")
            record.values[name] = f"{float(number):.15g} {unit}".strip()
        else:
            thousands = re.sub("[.,]", "", number_text)
            record.errors[name] = [
                f"{quoted(number_text)} could be {thousands} or a number with decimals, and the "
                f"file does not show which. Write it without a separator, such as {thousands}."
            ]


def _numbers(
    records: list[Record], headings: dict[str, Heading]
) -> Iterator[tuple[Record, Heading, str, str]]:
    split = cache(split_number)  # a column repeats its values
    for name, heading in headings.items():
        if heading.column.kind != "number":
            continue
        for record in records:
            text = record.values.get(name, "")
            if "," in text or "." in text:
                with suppress(InputError):  # the field's own validation names the fault
                    number_text, unit = split(text)
                    if number_text:
                        yield record, heading, number_text, unit


def _settle_dates(records: list[Record], headings: dict[str, Heading]) -> None:
    """One day-first date casts doubt on every date that could be read either way."""
    names = [name for name, heading in headings.items() if heading.column.kind == "date"]
    texts = dict.fromkeys(
        record.values.get(name, "")
        for name in names
        for record in records
        if name not in record.errors
    )
    day_first = next(filter(is_day_first, texts), None)
    if not (example := day_first or next(filter(_is_unclear_with_points, texts), None)):
        return
    is_refused = depends_on_order if day_first else _is_unclear_with_points
    for record, name in itertools.product(records, names):
        if name not in record.errors and is_refused(record.values.get(name, "")):
            record.errors[name] = [_day_first_refusal(example, record.headings[name])]


def _is_unclear_with_points(text: str) -> bool:
    """Where dates are written like 3.11.2026, the day usually comes first."""
    return bool(_POINTED_DATE.match(text)) and depends_on_order(text)


def _day_first_refusal(example: str, heading: Heading) -> str:
    cause = f"This file seems to have dates with the day first, such as {quoted(example)}."
    rewrite = "the dates with the year first, such as 2026-12-01."
    if heading.unit:
        return f"{cause} This heading says {heading.unit}. Correct it, or write {rewrite}"
    return f"{cause} If so, add (dd/mm/yyyy) to this column's heading. Otherwise, write {rewrite}"
