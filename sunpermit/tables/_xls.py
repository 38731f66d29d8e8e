"""An Excel 97–2003 workbook."""

import io
from collections.abc import Iterator
from typing import Any

import xlrd

from sunpermit.errors import InputError
from sunpermit.tables._cells import Unreadable
from sunpermit.tables._formats import Show, formatter, plain
from sunpermit.tables._grid import Grid, Merge
from sunpermit.tables._limits import Limits, too_many

LOCKED = "The workbook is protected by a password. Save a copy without the password."
_ENCRYPTED_XLSX = "EncryptedPackage".encode("utf-16-le")
# xlwt cannot calculate, and saves an empty text as the result of each formula.
_SIGNED_BY_XLWT = b"\x5c\x00\x70\x00None "


def read_xls(content: bytes, limits: Limits, with_hidden: bool, as_shown: bool) -> list[Grid]:
    try:
        return _grids(content, limits, with_hidden, as_shown)
    except InputError:
        raise
    except Exception as error:  # xlrd raises all kinds of errors for a damaged file
        if "encrypted" in str(error) or _ENCRYPTED_XLSX in content:
            raise InputError(LOCKED) from None
        raise ValueError("xlrd cannot read the file.") from error


def _grids(content: bytes, limits: Limits, with_hidden: bool, as_shown: bool) -> list[Grid]:
    book = xlrd.open_workbook(
        file_contents=content,
        formatting_info=True,
        on_demand=True,
        ragged_rows=True,
        logfile=io.StringIO(),
    )
    codes = {key: each.format_str or "" for key, each in book.format_map.items()}
    formats = {
        index: formatter(codes.get(style.format_key, ""), bool(book.datemode), as_shown)
        for index, style in enumerate(book.xf_list)
    }
    is_uncalculated = _SIGNED_BY_XLWT in content[:1024]
    grids: list[Grid] = []
    for sheet in map(book.sheet_by_index, range(book.nsheets)):
        if sheet.visibility and not with_hidden:
            continue
        grid = Grid(sheet.name, bool(sheet.visibility), _rows(sheet, formats, is_uncalculated))
        grid.row_count = sum(
            any(value != "" for value in sheet.row_values(row)) for row in range(sheet.nrows)
        )
        grid.merges = [
            Merge(top + 1, left, bottom, min(right, limits.columns) - 1)
            for top, bottom, left, right in sheet.merged_cells
        ]
        grid.hidden_rows = {row + 1 for row, each in sheet.rowinfo_map.items() if each.hidden}
        grid.hidden_columns = {at for at, each in sheet.colinfo_map.items() if each.hidden}
        grids.append(grid)
        if sum(each.row_count - 1 for each in grids) > limits.rows:
            raise too_many(limits.rows, "rows")
    return grids


def _rows(
    sheet: Any, formats: dict[int, Show], is_uncalculated: bool
) -> Iterator[tuple[int, list[str]]]:
    for row in range(sheet.nrows):
        cells = [_text(cell, formats, is_uncalculated) for cell in sheet.row(row)]
        if any(map(str.strip, cells)):
            yield row + 1, cells


def _text(cell: Any, formats: dict[int, Show], is_uncalculated: bool) -> str:
    match cell.ctype:
        case xlrd.XL_CELL_NUMBER | xlrd.XL_CELL_DATE:
            return formats.get(cell.xf_index, plain)(cell.value)
        case xlrd.XL_CELL_BOOLEAN:
            return str(bool(cell.value))
        case xlrd.XL_CELL_ERROR:
            return Unreadable.error(xlrd.error_text_from_code.get(cell.value, ""))
        case xlrd.XL_CELL_TEXT if is_uncalculated and not cell.value:
            return Unreadable.unsaved_formula()
    return str(cell.value)
