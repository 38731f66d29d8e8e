"""Writing tables in which users' text can never run as a formula."""

import csv
import io
import re
from collections.abc import Iterable, Sequence
from datetime import date
from decimal import Decimal
from typing import IO, Any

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


def guard_formula(text: str) -> str:
    return f"'{text}" if _FORMULA.match(text) else text


def unguard_formula(text: str) -> str:
    return text[1:] if text.startswith("'") and _FORMULA.match(text, 1) else text


def write_csv(file: IO[str], header: Sequence[str], rows: Rows) -> None:
    writer = csv.writer(file)
    writer.writerow(map(guard_formula, header))
    writer.writerows(
        [guard_formula(cell) if isinstance(cell, str) else cell for cell in row] for row in rows
    )


def table_bytes(file_format: str, header: Sequence[str], rows: Rows, title: str = "Sheet") -> bytes:
    """A whole "csv" or "xlsx" file."""
    file = io.BytesIO()
    if file_format == "xlsx":
        _write_xlsx(file, header, rows, title)
        return file.getvalue()
    # Without the byte-order mark, Excel shows ° as Â°.
    with io.TextIOWrapper(file, encoding="utf-8-sig", newline="") as text:
        write_csv(text, header, rows)
        text.flush()
        return file.getvalue()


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
