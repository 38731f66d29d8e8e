"""Turning a user's file into text, whatever program saved it."""

import codecs
import io
import re
from collections.abc import Iterator
from contextlib import contextmanager
from typing import IO

from sunpermit.errors import InputError

_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_NOT_TEXT = {
    b"%PDF": "a PDF",
    b"\xd0\xcf\x11\xe0": "an Excel or Word file",
    b"\x89PNG": "a picture",
    b"\xff\xd8\xff": "a picture",
    b"\x1f\x8b": "a compressed archive",
}
_CHUNK_BYTES = 1 << 20
_SAMPLE_BYTES = 1 << 16
_CONTROL = re.compile(rb"[\x00-\x08\x0e-\x1f]")
# Windows-1252 decodes nearly anything, so these signs of another encoding are looked for first.
_NOT_WESTERN = re.compile(
    rb"[\xc2\xc3][\x80-\xbf] | \xe2\x80[\x80-\xbf]"  # UTF-8's accents and punctuation
    rb"| (\x83[\x40-\x96]){2}"  # Shift JIS's katakana
    rb"| ([\xa1-\xff])(?!\2)[\xa1-\xff]{3}",  # a word in another script
    re.VERBOSE,
)
_UNREADABLE = "The file's text is damaged or in an unknown encoding{}. Save it again as UTF-8."


@contextmanager
def open_text(file: IO[bytes], with_damage: bool = False) -> Iterator[IO[str]]:
    """Decode UTF-8, UTF-16 or Windows-1252 as it is read, and leave `file` open.

    `with_damage` turns a bad byte into a replacement character, and does not refuse the file.
    """
    encoding = _detect_encoding(file, with_damage)
    file.seek(0)
    errors = "replace" if with_damage else "strict"
    text = io.TextIOWrapper(file, encoding=encoding, errors=errors, newline=None)
    try:
        yield text
    except UnicodeError:
        raise InputError(_UNREADABLE.format("")) from None
    finally:
        if not file.closed:
            text.detach()


def read_text(file: IO[bytes]) -> str:
    with open_text(file) as text:
        return text.read()


def _detect_encoding(file: IO[bytes], with_damage: bool) -> str:
    file.seek(0)
    start = file.read(4096)
    for mark, encoding in _BYTE_ORDER_MARKS:
        if start.startswith(mark):
            return encoding
    for signature, description in _NOT_TEXT.items():
        if start.startswith(signature):
            raise InputError(f"This file is {description}. Save the table as CSV or XLSX.")
    # UTF-16 without a mark: Latin text has a zero in every other byte.
    for offset, encoding in ((1, "utf-16-le"), (0, "utf-16-be")):
        if start[offset::2].count(0) - start[1 - offset :: 2].count(0) > len(start) * 0.4:
            return encoding
    if with_damage and (by_lines := _encoding_of_sound_lines(file)):
        return by_lines
    return _encoding_of_whole(file, start)


def _encoding_of_whole(file: IO[bytes], start: bytes) -> str:
    if b"\0" in start:
        raise InputError("This file is not a table. Save the table as CSV or XLSX.")
    if _is_utf8(file):
        return "utf-8"
    file.seek(0)
    start = file.read(_CHUNK_BYTES)
    if sign := _NOT_WESTERN.search(start):
        line = len(start[: sign.end()].splitlines())
        raise InputError(_UNREADABLE.format(f", first seen on line {line}"))
    return "cp1252"


def _encoding_of_sound_lines(file: IO[bytes]) -> str | None:
    """The first line with an accent or a degree sign decides. None if it is not Western text."""
    file.seek(0)
    lines = file.read(_SAMPLE_BYTES).splitlines()
    sound = [line for line in lines if not _CONTROL.search(line)]
    if len(sound) <= len(lines) / 2:
        return None
    telling = next((line for line in sound if not line.isascii()), b"")
    if _is_utf8(io.BytesIO(telling)):
        return "utf-8"
    return None if telling is sound[0] and _NOT_WESTERN.search(telling) else "cp1252"


def _is_utf8(file: IO[bytes]) -> bool:
    file.seek(0)
    decoder = codecs.getincrementaldecoder("utf-8")()
    try:
        while chunk := file.read(_CHUNK_BYTES):
            decoder.decode(chunk)
        decoder.decode(b"", final=True)
    except UnicodeDecodeError:
        return False
    return True
