"""The words that headings are made of, and the words that each column accepts."""

import re
import unicodedata
from dataclasses import dataclass
from typing import Literal

_SIGNS = str.maketrans(
    {"#": " no ", "%": " percent ", "°": " degrees ", "º": " degrees ", "&": " and "}
    | {"=": " = ", "+": " positive ", "−": "-"}
)
_JOINTS = re.compile(
    r"(?<=[a-z]{3})(?=[A-Z]|deg\b)|(?<=[A-Za-z]{3})(?<!sqft)(?=\d)|(?<=\b[Aa][Zz])(?=\d)"
)
_SYNONYMS = {
    **dict.fromkeys(("number", "num", "nbr", "nr"), "no"),
    **dict.fromkeys(("certificate", "certification"), "cert"),
    **dict.fromkeys(("deg", "degs", "degree"), "degrees"),
    **dict.fromkeys(("pct", "percentage"), "percent"),
    **{"mag": "magnetic", "pts": "points", "app": "application", "vol": "volume"},
    **{"collectors": "collector", "panels": "panel", "dir": "direction", "coll": "collector"},
}
_FILLERS = {"of", "the", "and"}
_ORDINALS = (
    *("1st first primary main", "2nd second secondary", "3rd third"),
    *("4th fourth", "5th fifth", "6th sixth"),
)
_NUMERALS = ("1 one a i", "2 two b ii", "3 three c iii", "4 four d iv", "5 five e v", "6 six f vi")
_NUMBERS = {
    word: number
    for number, spellings in enumerate(zip(_ORDINALS, _NUMERALS, strict=True), start=1)
    for word in " ".join(spellings).split()
} | {"e": 0}  # alone, it is as likely to mean east


@dataclass(frozen=True, slots=True)
class Signs:
    """Patterns that suggest a skipped column may really be this one."""

    always: str = ""
    """In a heading's words."""
    if_blank: str = ""
    """Matched against a heading, when a row has no value for this column."""
    unless: str = ""
    """Matched against a heading. A match means that it is about something else."""
    in_text: str = ""
    """Matched against a cell, or a note above or under the table."""


@dataclass(frozen=True, slots=True)
class Wording:
    """A heading is one of a column's names, with any qualifiers, a number and a remark."""

    names: tuple[str, ...] = ()
    """Everyday names, in any word order. One may imply a convention: "rise (rise in 12)"."""
    qualifiers: str = ""
    """Words that may appear beside a name without changing its meaning."""
    measure: Literal["", "tilt", "azimuth", "bearing", "share"] = ""
    """Which conventions a remark may state."""
    number: int = 0
    """Which of several like columns this is, counted from 1."""
    is_label: bool = False
    """The column does not affect the result, so any remark is harmless."""
    signs: Signs = Signs()


LABEL = Wording(is_label=True)


def words_of(text: str) -> list[str]:
    spaced = _JOINTS.sub(" ", unicodedata.normalize("NFKC", text.translate(_SIGNS)))
    signed = re.sub(r"(?<=[= ])-(?=\d)", " minus ", spaced.casefold())
    return [_SYNONYMS.get(word, word) for word in re.findall(r"[^\W_]+|=", signed)]


def name_key(words: list[str]) -> str:
    """The same for "Date of Application" as for "application date"."""
    return " ".join(sorted(word for word in words if word not in _FILLERS))


def without_number(words: list[str]) -> tuple[int, list[str]]:
    """Take the 2 out of "2nd array pitch", "array B pitch" or "pitch #2". 0 if there is none."""
    for at, word in enumerate(words):
        before, after = words[:at], words[at + 1 :]
        is_in_a_ratio = "12" in after[:2] or "=" in (*before[-1:], *after[:1])
        number = 5 if word == "e" and before[-1:] == ["array"] else _NUMBERS.get(word)
        if number and not is_in_a_ratio:
            return number, (before[:-1] if before[-1:] == ["no"] else before) + after
    return 0, words


def shows(pattern: str, heading: str) -> bool:
    """Whether a heading has one of the whole words or phrases of a pattern."""
    return bool(pattern and re.search(rf"\b({pattern})\b", " ".join(words_of(heading))))
