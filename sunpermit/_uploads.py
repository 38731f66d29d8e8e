"""Many files at once, without a file descriptor for each: a process often has only 1,024."""

import io
import tempfile
from collections.abc import Callable
from contextlib import AbstractContextManager, nullcontext
from typing import IO, Any

from django.core.files.uploadedfile import UploadedFile
from django.core.files.uploadhandler import FileUploadHandler, StopFutureHandlers

Opener = Callable[[], AbstractContextManager[IO[bytes]]]

_MOST_KEPT_APART = 30


def stretch_of(opener: Opener, start: int, size_bytes: int) -> IO[bytes]:
    """A slice of a larger file, which is opened only for each read."""
    return io.BufferedReader(_Stretch(opener, start, size_bytes))


class _Stretch(io.RawIOBase):
    def __init__(self, opener: Opener, start: int, size_bytes: int) -> None:
        self._opener, self._start, self._size_bytes, self._at = opener, start, size_bytes, 0

    def readable(self) -> bool:
        return True

    def seekable(self) -> bool:
        return True

    def seek(self, offset: int, whence: int = io.SEEK_SET) -> int:
        self._at = max(0, offset + (0, self._at, self._size_bytes)[whence])
        return self._at

    def readinto(self, buffer: Any) -> int:
        with self._opener() as whole:
            whole.seek(self._start + self._at)
            content = whole.read(max(0, min(len(buffer), self._size_bytes - self._at)))
        buffer[: len(content)] = content
        self._at += len(content)
        return len(content)


class SharedFileHandler(FileUploadHandler):
    """After a request's first few files, writes the rest end to end in one temporary file."""

    _count = 0
    _shared: IO[bytes] | None = None

    def new_file(self, *args: Any, **kwargs: Any) -> None:
        super().new_file(*args, **kwargs)
        self._count += 1
        if self._count > _MOST_KEPT_APART:
            self._shared = self._shared or tempfile.TemporaryFile()  # noqa: SIM115
            raise StopFutureHandlers

    def receive_data_chunk(self, raw_data: bytes, start: int) -> bytes | None:
        if self._shared is None:
            return raw_data
        self._shared.write(raw_data)
        return None

    def file_complete(self, file_size: int) -> UploadedFile | None:
        if (shared := self._shared) is None:
            return None
        part = stretch_of(lambda: nullcontext(shared), shared.tell() - file_size, file_size)
        upload = _SharingUpload(part, self.file_name, self.content_type, file_size, self.charset)
        upload.shared = shared
        return upload


class _SharingUpload(UploadedFile):
    shared: IO[bytes]

    def close(self) -> None:
        """Django closes a request's files together, when it has answered."""
        self.shared.close()
