"""Long columns of text as arrays of numbers, quickly."""

import math
from collections.abc import Sequence
from contextlib import suppress

import numpy as np
import orjson

from sunpermit.errors import InputError
from sunpermit.quantities.numbers import (
    THOUSANDS_OR_DECIMALS,
    clean_text,
    decimal_mark_of,
    parse_number,
)

_ON = ("on", "true", "yes", "running", "run", "active", "ein", "an", "ja", "wahr", "aktiv")
_OFF = ("off", "false", "no", "stopped", "stop", "idle", "inactive", "not running")
_OFF_IN_GERMAN = ("aus", "nein", "falsch", "inaktiv")
_MISSING = ("", "-", "--", "---", "nan", "na", "n/a", "#n/a", "null", "none")
_WORDS = (
    dict.fromkeys(_ON, 1.0)
    | dict.fromkeys((*_OFF, *_OFF_IN_GERMAN), 0.0)
    | dict.fromkeys((*_MISSING, "unavailable", "unknown"), math.nan)
)
_CELLS_SAMPLED = 500


class NumberColumns:
    """Reads one file's columns, a chunk of rows at a time. A missing value is NaN."""

    def __init__(self, delimiter: str | None) -> None:
        self._delimiter = delimiter
        self._mark: str | None = None
        self.unreadable, self.first_unreadable = 0, ""

    def parse(self, columns: Sequence[Sequence[str]]) -> list[np.ndarray]:
        if self._mark is None:
            cells = (cell.strip() for column in columns for cell in column[:_CELLS_SAMPLED])
            self._mark = next(filter(None, map(decimal_mark_of, cells)), None)
        with np.errstate(over="ignore"):  # too large a number is out of any sensor's range
            return [self._column(column).astype(np.float32) for column in columns]

    def _column(self, cells: Sequence[str]) -> np.ndarray:
        plain = cells
        if self._mark == ",":
            # A point then groups thousands, so make it invalid to force the slower, careful path.
            plain = "\0".join(cells).replace(".", "?").replace(",", ".").split("\0")
        with suppress(ValueError, TypeError):
            # A column of plain numbers is JSON, which is read three times as fast as by float().
            numbers = np.array(orjson.loads(f"[{','.join(plain)}]"), dtype=float)
            if numbers.shape == (len(cells),):
                return numbers
        with suppress(ValueError):
            if len(plain) == len(cells):
                return np.fromiter(map(float, plain), float, len(cells))
        known = {cell: self._cell(cell) for cell in dict.fromkeys(cells)}
        unreadable = [cell for cell in cells if known[cell] is None]
        self.unreadable += len(unreadable)
        self.first_unreadable = self.first_unreadable or "".join(unreadable[:1])
        return np.array([known[cell] for cell in cells], dtype=float)

    def _cell(self, cell: str) -> float | None:
        try:
            text = clean_text(cell)
            if THOUSANDS_OR_DECIMALS.fullmatch(text):
                mark = self._mark or (
                    "," if self._delimiter in (";", "\t") and "," in text else "."
                )
                return float(
                    text.replace(",", ".")
                    if mark in text
                    else text.replace(",", "").replace(".", "")
                )
            return _WORDS[text.lower()] if text.lower() in _WORDS else parse_number(text)
        except InputError:
            return None
