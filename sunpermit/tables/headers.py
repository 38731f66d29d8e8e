"""Recognizing a table's columns under the names that people give them.

A heading is understood whole or not at all: each of its words must be accounted for.
"""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Literal

from sunpermit.errors import InputError
from sunpermit.tables._conventions import understand
from sunpermit.tables._wording import Wording, name_key, shows, without_number, words_of
from sunpermit.wording import quoted

_LONGEST_HEADING = 120
_LONGEST_NAME_WORDS = 6
_REMARK_START = re.compile(r"[(\[{,;:]| [-–—] | (?=(?:in|from|per|as|at|by) )", re.IGNORECASE)


@dataclass(frozen=True, slots=True)
class Column:
    name: str
    aliases: tuple[str, ...] = ()
    kind: Literal["text", "number", "date"] = "text"
    unit: str = ""
    """The unit of a bare number, unless the heading names another: "Area (m2)"."""
    required: bool = False
    wording: Wording = field(default_factory=Wording)


@dataclass(frozen=True, slots=True)
class Heading:
    column: Column
    text: str
    unit: str = ""
    """What the heading says its values are in, where that is not the column's own unit."""
    unclear: str = ""
    """A remark that is not understood. The column's values cannot be used until it is."""
    is_loose: bool = False
    """A heading with the column's own name or an alias takes priority over this one."""


@dataclass(slots=True)
class Header:
    headings: dict[int, Heading] = field(default_factory=dict)
    """By position in the row."""
    unknown: list[str] = field(default_factory=list)
    width: int = 0
    texts: dict[int, str] = field(default_factory=dict)
    """Every heading, understood or not, by position."""
    rivals: dict[int, Heading] = field(default_factory=dict)
    """Headings that were not used because a plainer one has the same meaning."""

    @property
    def names(self) -> set[str]:
        return {heading.column.name for heading in self.headings.values()}

    def refuse_repeats(self) -> None:
        seen: dict[str, Heading] = {}
        for heading in self.headings.values():
            if first := seen.get(heading.column.name):
                raise InputError(
                    f"The columns {quoted(first.text)} and {quoted(heading.text)} both mean "
                    f"{heading.column.name}. Remove or rename one of them."
                )
            seen[heading.column.name] = heading


class HeaderMatcher:
    def __init__(self, columns: Sequence[Column]) -> None:
        self._columns = {
            heading_key(name): column
            for column in columns
            for name in (column.name, *column.aliases)
        }
        self._by_words: defaultdict[str, list[tuple[Column, list[str]]]] = defaultdict(list)
        for column in columns:
            for entry in (column.name, *column.aliases, *column.wording.names):
                name, _, implied = entry.partition("(")
                self._by_words[name_key(words_of(name))].append((column, words_of(implied)))
        self._known: dict[str, Heading | None] = {}

    def match(self, cells: Sequence[str], cells_below: Sequence[str] = ()) -> Header:
        """Read a row, or two rows together, as a header."""
        return self._header(self._named(cells, cells_below), {})

    def _named(
        self, cells: Sequence[str], cells_below: Sequence[str]
    ) -> dict[int, tuple[str, Heading | None]]:
        named, group = {}, ""
        for position in range(max(len(cells), len(cells_below))):
            upper, lower = (
                " ".join(row[position].split()) if position < len(row) else ""
                for row in (cells, cells_below)
            )
            group = upper or group
            # A text file has a group's heading, such as "Array 2", over its first column only.
            if lower and not upper and (within := self._recognize(f"{group} {lower}".strip())):
                upper = group if within.column.wording.number and not within.unclear else ""
            if upper or lower:
                heading = self._stacked(upper, lower)
                named[position] = (heading.text if heading else f"{upper} {lower}".strip(), heading)
        return named

    def _stacked(self, upper: str, lower: str) -> Heading | None:
        if not upper or not lower or upper == lower:
            return self._recognize(upper or lower)
        both, alone = self._recognize(f"{upper} {lower}"), self._recognize(lower)
        if both and not (both.unclear and alone):
            return both
        if alone:
            return None if shows(alone.column.wording.signs.unless, upper) else alone
        return self._recognize(f"{upper} ({lower})")

    def _header(
        self, named: Mapping[int, tuple[str, Heading | None]], chosen: Mapping[str, Heading | None]
    ) -> Header:
        """`chosen` has the user's own reading of some headings, by their text."""
        header = Header(width=max(named, default=-1) + 1)
        found = {at: chosen.get(text, heading) for at, (text, heading) in named.items()}
        ranks = defaultdict(list)
        for each in filter(None, found.values()):
            ranks[each.column.name].append(_rank(each))
        for position, heading in found.items():
            header.texts[position] = named[position][0]
            if heading and _rank(heading) == min(ranks[heading.column.name]):
                header.headings[position] = heading
                continue
            header.unknown.append(header.texts[position])
            if heading:
                header.rivals[position] = heading
        return header

    def _recognize(self, text: str) -> Heading | None:
        if text not in self._known:
            self._known[text] = self._read(text) if len(text) <= _LONGEST_HEADING else None
        return self._known[text]

    def _read(self, text: str) -> Heading | None:
        if not re.search("[%°º]", text) and (column := self._columns.get(heading_key(text))):
            return Heading(column, text)
        name = _REMARK_START.split(text)[0]
        remark = text[len(name) :].strip(" ()[]{},;:-–—")
        plain = self._columns.get(heading_key(name))
        if plain and (unit := understand(plain, words_of(remark) + _signs_in(name))) is not None:
            return Heading(plain, text, "" if unit == plain.unit else unit)
        for column, unit in self._meanings(words_of(text)):
            return Heading(column, text, "" if unit == column.unit else unit, is_loose=True)
        named = plain or next((each for each, _ in self._meanings(words_of(name))), None)
        if not named or not remark or shows(named.wording.signs.unless, remark):
            return None
        return Heading(named, text, unclear="" if named.wording.is_label else remark, is_loose=True)

    def _meanings(self, all_words: list[str]) -> Iterator[tuple[Column, str]]:
        """Each column, with its unit, that accounts for every word. Longer names come first."""
        for number, words in ((0, all_words), without_number(all_words)):
            for length in range(min(len(words), _LONGEST_NAME_WORDS), 0, -1):
                for start in range(len(words) - length + 1):
                    name, others = words[start : start + length], words[start + length :]
                    for column, implied in self._by_words.get(name_key(name), ()):
                        if column.wording.number in ((number,) if number else (0, 1)):
                            unit = understand(column, words[:start] + others + implied)
                            if unit is not None:
                                yield column, unit

    def _with_remarks(self, header: Header, cells: Sequence[str]) -> Header:
        """The header with a row of units under it."""
        named: dict[int, tuple[str, Heading | None]] = {}
        for position, text in header.texts.items():
            heading = header.headings.get(position) or header.rivals.get(position)
            remark = cells[position].strip(" ()[]-–") if position < len(cells) else ""
            if remark and (not heading or heading.column.kind != "text"):
                whole = f"{text} ({remark})"
                unread = heading and replace(heading, text=whole, unclear=remark)
                text, heading = whole, self._recognize(whole) or unread
            named[position] = (text, heading)
        return self._header(named, {})

    def _corrected(self, header: Header, chosen: Mapping[str, Heading | None]) -> Header:
        found = header.headings | header.rivals
        return self._header({at: (t, found.get(at)) for at, t in header.texts.items()}, chosen)


def heading_key(text: str) -> str:
    """A heading without its case, spacing and punctuation."""
    return re.sub(r"[\W_]", "", text.casefold().replace("²", "2").replace("#", "no"))


def _signs_in(name: str) -> list[str]:
    """The words for the signs that `heading_key` drops, but that have a meaning."""
    return words_of(" ".join(re.findall("[%°º]", name)))


def _rank(heading: Heading) -> tuple[bool, bool]:
    return bool(heading.unclear), heading.is_loose
