"""Which letters this machine can print. PDF/A forbids the box that is drawn for any other."""

import re
import subprocess
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from functools import cache

from sunpermit.errors import InputError
from sunpermit.wording import quoted, series

_LAST_OF_LATIN_1 = "ÿ"
_ALWAYS_BOXES = {0x2028, 0xFFF9, 0xFFFA, 0xFFFB}  # Pango will not draw these from any font
_MAX_NAMED = 5
_tolerated: ContextVar[str] = ContextVar("tolerated", default="")


def require_printable(text: str) -> None:
    """Refuse newly entered text that a PDF could not show."""
    if text.isascii() or max(text) <= _LAST_OF_LATIN_1:
        return
    if letters := {each for each in missing_letters(text) if each not in _tolerated.get()}:
        # Letters that join are named together, since one of them alone may mean nothing.
        runs = list(dict.fromkeys(re.findall(f"[{re.escape(''.join(letters))}]+", text)))
        named = [
            f"“{run}” (U+{ord(run):04X})" if len(run) == 1 else quoted(run)
            for run in runs[:_MAX_NAMED]
        ]
        if len(runs) > _MAX_NAMED:
            named.append(f"{len(runs) - _MAX_NAMED} more")
        raise InputError(
            f"Reports here cannot print {series(named)}. Leave it out, write it with other "
            "letters, or ask the administrator to add a font."
        )


@contextmanager
def tolerating(stored: object) -> Iterator[None]:
    """While a stored record is read again, the letters that it already holds are not refused."""
    token = _tolerated.set(repr(stored))
    try:
        yield
    finally:
        _tolerated.reset(token)


def missing_letters(text: str) -> list[str]:
    """Each letter that no font has, once, in the order of the text."""
    known = _code_points()
    return [letter for letter in dict.fromkeys(text) if ord(letter) not in known]


def stand_in() -> str:
    """What is printed in place of a missing letter."""
    return "?" if missing_letters("\N{REPLACEMENT CHARACTER}") else "\N{REPLACEMENT CHARACTER}"


@cache
def _code_points() -> frozenset[int]:
    """Asks Fontconfig, which also chooses the font for each letter of a PDF."""
    command = ["fc-list", "--format=%{charset} ", ":outline=true"]
    listing = subprocess.run(command, capture_output=True, text=True, check=True).stdout
    known = set(b"\t\n\r")
    for span in set(listing.split()):
        first, _, last = span.partition("-")
        known.update(range(int(first, 16), int(last or first, 16) + 1))
    return frozenset(known - _ALWAYS_BOXES)
