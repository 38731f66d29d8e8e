"""Writing tables in which users' text can never run as a formula."""

import codecs
import csv
import io
import itertools
import re
from collections import deque
from collections.abc import Iterable, Sequence
from datetime import date
from decimal import Decimal
from typing import IO, Any, Protocol

import openpyxl
from openpyxl.cell import WriteOnlyCell
from openpyxl.cell.cell import ILLEGAL_CHARACTERS_RE
from openpyxl.styles import Font
from openpyxl.utils import get_column_letter

Cell = str | int | float | Decimal | date | None
Rows = Iterable[Sequence[Cell]]

CONTENT_TYPES = {
    "csv": "text/csv; charset=utf-8",
    "xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
}

# Text that already starts with apostrophes gets one more, so that reading it back is exact.
_FORMULA = re.compile(r"'*\s*[=+\-@]|'*[\t\r]")
_COLUMN_WIDTH = 16


class Writable(Protocol):
    def write(self, text: str, /) -> object: ...


def guard_formula(text: str) -> str:
    return f"'{text}" if _FORMULA.match(text) else text


def unguard_formula(text: str) -> str:
    return text[1:] if text.startswith("'") and _FORMULA.match(text, 1) else text


def write_csv(file: Writable, header: Sequence[str], rows: Rows) -> None:
    csv.writer(file).writerows(map(_guarded, itertools.chain([header], rows)))


def table_bytes(file_format: str, header: Sequence[str], rows: Rows, title: str) -> bytes:
    """A whole "csv" or "xlsx" file."""
    return tables_bytes([file_format], header, rows, title)[file_format]


def tables_bytes(
    file_formats: Sequence[str], header: Sequence[str], rows: Rows, title: str
) -> dict[str, bytes]:
    """The same table in several formats, from one pass over its rows."""
    files = {file_format: io.BytesIO() for file_format in file_formats}
    if "csv" in files:
        rows = _copying_to_csv(files["csv"], header, rows)
    if "xlsx" in files:
        _write_xlsx(files["xlsx"], header, rows, title)
    else:
        deque(rows, maxlen=0)
    return {file_format: file.getvalue() for file_format, file in files.items()}


def _guarded(row: Sequence[Cell]) -> list[Cell]:
    return [guard_formula(cell) if isinstance(cell, str) else cell for cell in row]


def _copying_to_csv(file: IO[bytes], header: Sequence[str], rows: Rows) -> Rows:
    # Without the byte-order mark, Excel shows ° as Â°.
    writer = csv.writer(codecs.getwriter("utf-8-sig")(file))
    writer.writerow(_guarded(header))
    for row in rows:
        writer.writerow(_guarded(row))
        yield row


def _write_xlsx(file: IO[bytes], header: Sequence[str], rows: Rows, title: str) -> None:
    workbook = openpyxl.Workbook(write_only=True)
    sheet = workbook.create_sheet(title)
    sheet.freeze_panes = "A2"
    headings = [_text_cell(sheet, heading) for heading in header]
    for number, cell in enumerate(headings, start=1):
        cell.font = Font(bold=True)
        width = max(_COLUMN_WIDTH, len(cell.value) + 2)
        sheet.column_dimensions[get_column_letter(number)].width = width
    sheet.append(headings)
    for row in rows:
        sheet.append([_text_cell(sheet, cell) if isinstance(cell, str) else cell for cell in row])
    workbook.save(file)


def _text_cell(sheet: Any, text: str) -> Any:
    cell = WriteOnlyCell(sheet, ILLEGAL_CHARACTERS_RE.sub(" ", text))
    cell.data_type = "s"  # openpyxl takes a leading "=" for a formula
    return cell
