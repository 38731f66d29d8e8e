"""Recognising a table's columns under the names that people give them."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Literal

from sunpermit.errors import InputError
from sunpermit.quantities.units import find_unit
from sunpermit.wording import quoted

_LONGEST_HEADING = 120
_BRACKETED = re.compile(r"(.+?) ?[(\[](.*)[)\]]")
_DECORATION = re.compile(r"\((optional|required)\)|[*:]")


@dataclass(frozen=True, slots=True)
class Column:
    name: str
    aliases: tuple[str, ...] = ()
    kind: Literal["text", "number", "date"] = "text"
    unit: str = ""
    """The unit of a bare number, unless the heading names another: "Area (m2)"."""
    required: bool = False


@dataclass(frozen=True, slots=True)
class Heading:
    column: Column
    text: str
    unit: str = ""
    """What the heading says its numbers are in, where that is not the column's own unit."""


@dataclass(slots=True)
class Header:
    headings: dict[int, Heading] = field(default_factory=dict)
    """By position in the row."""
    unknown: list[str] = field(default_factory=list)
    width: int = 0

    @property
    def names(self) -> set[str]:
        return {heading.column.name for heading in self.headings.values()}

    def refuse_repeats(self) -> None:
        seen: dict[str, Heading] = {}
        for heading in self.headings.values():
            if (first := seen.setdefault(heading.column.name, heading)) is not heading:
                raise InputError(
                    f"The columns {quoted(first.text)} and {quoted(heading.text)} both mean "
                    f"{heading.column.name}. Remove or rename one of them."
                )


class HeaderMatcher:
    def __init__(self, columns: Sequence[Column]) -> None:
        self._columns = {
            heading_key(name): column
            for column in columns
            for name in (column.name, *column.aliases)
        }

    def match(self, cells: Sequence[str], cells_below: Sequence[str] = ()) -> Header:
        """Read a row as a header. A cell below that names a column wins over the one above it."""
        header = Header()
        for position in range(max(len(cells), len(cells_below))):
            upper, lower = (
                " ".join(row[position].split()) if position < len(row) else ""
                for row in (cells, cells_below)
            )
            if not upper and not lower:
                continue
            header.width = position + 1
            both = f"{upper} {lower}".strip()
            if heading := self._recognise(both) or self._recognise(lower) or self._recognise(upper):
                header.headings[position] = heading
            else:
                header.unknown.append(both)
        return header

    def _recognise(self, text: str) -> Heading | None:
        if not text or len(text) > _LONGEST_HEADING:
            return None
        plain = _DECORATION.sub("", text.casefold()).strip()
        if column := self._columns.get(heading_key(plain)):
            return Heading(column, text)
        if bracketed := _BRACKETED.fullmatch(plain):
            name, remark = bracketed.groups()
            if column := self._columns.get(heading_key(name)):
                return _with_remark(column, text, remark)
        name, _, last_word = re.sub("[_,]", " ", plain).rpartition(" ")
        column = self._columns.get(heading_key(name))
        if column and column.unit and find_unit(last_word, like=column.unit):
            return _with_remark(column, text, last_word)
        return None


def heading_key(text: str) -> str:
    """A heading without its case, spacing and punctuation."""
    return re.sub(r"[\W_]", "", text.casefold().replace("²", "2").replace("#", "no"))


def _with_remark(column: Column, text: str, remark: str) -> Heading:
    if not column.unit:
        return Heading(column, text, remark)
    # An unknown unit is kept too, so that its cells are refused and not read in the wrong one.
    is_own_unit = find_unit(remark, like=column.unit) == column.unit
    return Heading(column, text, "" if is_own_unit else remark)
