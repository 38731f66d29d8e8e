"""Small pieces of English that messages are built from."""

import re
from collections.abc import Iterable

_LONGEST_QUOTE = 40
_UNSTORABLE = re.compile("[\0\ud800-\udfff]")


def quoted(value: object) -> str:
    """Repeat what a user typed, shortened so that it cannot crowd out the message."""
    text = "".join(letter if letter.isprintable() else " " for letter in str(value).strip())
    if len(text) > _LONGEST_QUOTE:
        text = text[: _LONGEST_QUOTE - 1] + "…"
    return f"“{text}”"


def series(items: Iterable[object], conjunction: str = "and") -> str:
    """Join items as a sentence does: "a, b and c"."""
    words = [str(item) for item in items]
    if len(words) < 2:
        return "".join(words)
    return f"{', '.join(words[:-1])} {conjunction} {words[-1]}"


def counted(count: int, noun: str, plural: str = "") -> str:
    """Give "1 row" or "1,200 rows"."""
    return f"{count:,} {noun if count == 1 else plural or noun + 's'}"


def is_storable(text: str) -> bool:
    """PostgreSQL takes no NUL, and no database takes half of a surrogate pair."""
    return not _UNSTORABLE.search(text)
