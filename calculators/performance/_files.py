"""The files of a log, with each ZIP replaced by the files in it."""

import errno
import lzma
import shutil
import tempfile
import zipfile
import zlib
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, nullcontext
from functools import partial
from pathlib import Path, PurePosixPath
from typing import IO

from django.conf import settings

from calculators.field.reading import LIMITS, LogFile
from sunpermit._uploads import stretch_of
from sunpermit.errors import InputError
from sunpermit.tables.sheets import MEGABYTE

MOST_FILES = 5_000  # twelve years of daily files are 4,383
LIMITS_IN_WORDS = (
    f"The maximum is {settings.DATA_UPLOAD_MAX_NUMBER_FILES:,} files at once, or {MOST_FILES:,} "
    f"in a ZIP. Together they may hold {LIMITS.rows:,} rows and "
    f"{LIMITS.unpacked_bytes // MEGABYTE:,} MB, unzipped."
)
# Workbooks and other documents are ZIPs too. The table reader reads them, or says what they are.
_DOCUMENT_PARTS = {"[Content_Types].xml", "mimetype", "Index/Document.iwa", "Index.zip"}
_CLUTTER = {"__macosx", "thumbs.db", "desktop.ini", "icon\r", "system volume information"}
_DAMAGED = (zipfile.BadZipFile, zlib.error, lzma.LZMAError, EOFError, ValueError)
_LONGEST_NAME = 255


@contextmanager
def open_logs(paths: Iterable[tuple[str, Path]]) -> Iterator[list[LogFile]]:
    """Takes each file's name and path. A ZIP's members are unpacked into one temporary file."""
    files: list[LogFile] = []
    with tempfile.TemporaryFile() as unpacked:
        for name, path in paths:
            try:
                with path.open("rb") as file:
                    members = _unpack(file, unpacked, MOST_FILES - len(files))
            except InputError as error:
                raise InputError(f"{name}: {error}") from None
            whole = stretch_of(partial(_open, path), 0, path.stat().st_size)
            files += members or [(name, whole)]
            if len(files) > MOST_FILES:
                raise _too_many()
        yield files


def _open(path: Path) -> IO[bytes]:
    return path.open("rb", buffering=0)


def _unpack(file: IO[bytes], unpacked: IO[bytes], most_files: int) -> list[LogFile]:
    """The logs in a ZIP, or an empty list if the file is not a ZIP of logs."""
    if file.read(4) not in (b"PK\x03\x04", b"PK\x05\x06"):
        return []
    try:
        with zipfile.ZipFile(file) as archive:
            if _DOCUMENT_PARTS.intersection(archive.namelist()):
                return []
            members = sorted(filter(_is_wanted, archive.infolist()), key=lambda m: m.filename)
            _check(members, most_files, LIMITS.unpacked_bytes - unpacked.tell())
            return [_copy(archive, member, unpacked) for member in members]
    except InputError:
        raise
    except NotImplementedError:
        raise InputError(
            "The ZIP is compressed in a way that cannot be read. Make it again with Deflate."
        ) from None
    except (*_DAMAGED, OSError) as error:
        if getattr(error, "errno", None) == errno.ENOSPC:  # a full disk is not the file's fault
            raise
        raise InputError("The ZIP or workbook is damaged or incomplete. Make it again.") from None


def _is_wanted(member: zipfile.ZipInfo) -> bool:
    parts = PurePosixPath(member.filename.replace("\\", "/").lower()).parts
    is_clutter = any(p in _CLUTTER or (p != ".." and p.startswith((".", "~$"))) for p in parts)
    return member.file_size > 0 and not is_clutter  # a folder has no size


def _check(members: list[zipfile.ZipInfo], most_files: int, most_bytes: int) -> None:
    """`zipfile` never gives more of a member than its stated size."""
    if not members:
        raise InputError("The ZIP holds no log files.")
    if len(members) > most_files:
        raise _too_many()
    if sum(member.file_size for member in members) > most_bytes:
        raise InputError(
            f"The files unpack to more than the limit of {LIMITS.unpacked_bytes // MEGABYTE:,} MB. "
            "Evaluate a shorter period."
        )
    if any(member.flag_bits & 1 for member in members):
        raise InputError("The ZIP is protected by a password. Make it again without one.")
    if inner := next((m for m in members if m.filename.lower().endswith(".zip")), None):
        raise InputError(f"It holds another ZIP, {_name(inner)}. Upload that one by itself.")


def _copy(archive: zipfile.ZipFile, member: zipfile.ZipInfo, unpacked: IO[bytes]) -> LogFile:
    start = unpacked.tell()
    with archive.open(member) as content:
        shutil.copyfileobj(content, unpacked)
    return _name(member), stretch_of(lambda: nullcontext(unpacked), start, unpacked.tell() - start)


def _name(member: zipfile.ZipInfo) -> str:
    return "".join(filter(str.isprintable, member.filename))[-_LONGEST_NAME:]


def _too_many() -> InputError:
    return InputError(
        f"The log has more than the limit of {MOST_FILES:,} files. Evaluate a shorter period."
    )
