"""The XML inside a workbook, read as a stream so that no file can fill the memory."""

import re
from collections.abc import Iterator
from typing import NoReturn
from xml.parsers import expat
from zipfile import ZipFile

Attributes = dict[str, str]
LONGEST_TEXT = 131_072  # as for a cell of a CSV file

_CHUNK_BYTES = 1 << 16
_LONGEST_TAG_BYTES = 1 << 20
_DEEPEST = 10_000


class Handler:
    """Subclasses point `text` at a list while they want the characters that go by."""

    namespace_separator: str | None = None
    text: list[str] | None = None

    def start(self, tag: str, attributes: Attributes) -> None:
        raise NotImplementedError

    def end(self, tag: str) -> None:
        pass

    def characters(self, data: str) -> None:
        if self.text is not None:
            self.text.append(data)

    def steps(self, archive: ZipFile, path: str) -> Iterator[None]:
        """Parse a part, pausing after each chunk. Raises ValueError for an XML bomb."""
        parser = expat.ParserCreate(namespace_separator=self.namespace_separator)
        parser.buffer_text = True
        parser.StartDoctypeDeclHandler = _refuse  # entities can be declared nowhere else
        parser.StartElementHandler, parser.EndElementHandler = self.start, self.end
        parser.CharacterDataHandler = self.characters
        read_bytes = depth = 0
        with archive.open(path) as part:
            while chunk := part.read(_CHUNK_BYTES):
                parser.Parse(chunk)
                read_bytes += len(chunk)
                depth += chunk.count(b"<") - 2 * chunk.count(b"</") - chunk.count(b"/>")
                if (
                    b"\0" in chunk  # UTF-16, which `pieces` could not search
                    or depth > _DEEPEST
                    or read_bytes - parser.CurrentByteIndex > _LONGEST_TAG_BYTES
                    or sum(map(len, self.text or ())) > LONGEST_TEXT
                ):
                    _refuse()
                yield
        parser.Parse(b"", True)
        yield

    def read(self, archive: ZipFile, path: str) -> None:
        for _ in self.steps(archive, path):
            pass


def pieces(archive: ZipFile, path: str, row_end: bytes) -> Iterator[bytes]:
    """Raw bytes, cut between rows or tags. Searching them is much faster than parsing."""
    rest = b""
    with archive.open(path) as part:
        while chunk := part.read(16 * _CHUNK_BYTES):
            chunk = rest + chunk
            cut = chunk.rfind(row_end) + len(row_end) if row_end in chunk else chunk.rfind(b"<")
            cut = cut if cut > 0 else len(chunk)
            yield chunk[:cut]
            rest = chunk[cut:]
    yield rest


def count_rows(piece: bytes, row_end: bytes, value: re.Pattern[bytes]) -> int:
    """The rows that end in this piece and hold a value."""
    return sum(map(bool, map(value.search, piece.split(row_end)[:-1])))


def _refuse(*_: object) -> NoReturn:
    raise ValueError("No spreadsheet writes such XML.")
