"""Identifying a workbook's format, and enforcing the size limits."""

import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from typing import IO
from xml.parsers.expat import ExpatError

from sunpermit.errors import InputError
from sunpermit.tables._grid import Grid, merged_rows
from sunpermit.tables._limits import MEGABYTE, Limits, too_many
from sunpermit.tables._ods import read_ods
from sunpermit.tables._xls import read_xls
from sunpermit.tables._xlsx import read_xlsx

_ZIP_SIGNATURE = b"PK\x03\x04"
_XLS_SIGNATURE = b"\xd0\xcf\x11\xe0"
_NOT_READ = {
    "xl/workbook.bin": "an Excel binary workbook (.xlsb)",
    "Index/Document.iwa": "an Apple Numbers or Pages document",
    "Index.zip": "an Apple Numbers or Pages document",
    "word/document.xml": "a Word document",
}
_DAMAGED = (
    *(zipfile.BadZipFile, zlib.error, ExpatError, EOFError, OSError),
    *(LookupError, ValueError, TypeError, OverflowError, RuntimeError),
)
_GLANCE_ROWS = 1_000
_BYTES_PER_CELL = 10


def is_workbook(file: IO[bytes]) -> bool:
    file.seek(0)
    return file.read(4) in (_ZIP_SIGNATURE, _XLS_SIGNATURE)


@contextmanager
def open_grids(
    file: IO[bytes], limits: Limits, with_hidden: bool, as_shown: bool
) -> Iterator[list[Grid]]:
    file.seek(0)
    if file.read(4) == _XLS_SIGNATURE:
        file.seek(0)
        with _refusing_damage():
            grids = read_xls(file.read(), limits, with_hidden, as_shown)
        yield grids
        return
    with _refusing_damage():
        archive = zipfile.ZipFile(file)
    with archive:
        _check_archive(archive, limits)
        read = read_ods if "mimetype" in archive.namelist() else read_xlsx
        with _refusing_damage():
            grids = read(archive, limits, with_hidden, as_shown)
        yield grids


def grid_rows(
    grid: Grid, grids: list[Grid], limits: Limits, as_shown: bool
) -> Iterator[tuple[int, list[str]]]:
    """The top of a sheet can be read even in an overfull workbook, to see what the sheet holds."""
    in_view = (each for each in grids if each is grid or not each.is_hidden)
    is_overfull = sum(max(each.row_count - 1, 0) for each in in_view) > limits.rows
    # A merge, or one value far to the right, makes thousands of cells from a few bytes.
    most_cells, cell_count = limits.unpacked_bytes // _BYTES_PER_CELL, 0
    with _refusing_damage():
        for count, row in enumerate(merged_rows(grid) if grid.merges and as_shown else grid.rows):
            if is_overfull and count > _GLANCE_ROWS:
                raise too_many(limits.rows, "rows")
            cell_count += len(row[1])
            if cell_count > most_cells:
                raise too_many(most_cells, "cells")
            yield row


def _check_archive(archive: zipfile.ZipFile, limits: Limits) -> None:
    if sum(member.file_size for member in archive.infolist()) > limits.unpacked_bytes:
        raise InputError(
            f"The workbook unpacks to more than the limit of "
            f"{limits.unpacked_bytes // MEGABYTE:,} MB. Save the sheet you need as CSV."
        )
    for name in archive.namelist():
        if name in _NOT_READ:
            raise InputError(f"This file is {_NOT_READ[name]}. Save the table as CSV or XLSX.")


@contextmanager
def _refusing_damage() -> Iterator[None]:
    try:
        yield
    except InputError:
        raise
    except _DAMAGED:
        raise InputError(
            "The file is damaged or is not an Excel workbook. Save it again as XLSX or CSV."
        ) from None
