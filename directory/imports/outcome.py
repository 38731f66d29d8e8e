import re
from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from rest_framework.serializers import Serializer

from directory.models._proposals import Proposal
from sunpermit.api.errors import REFUSALS, error_lines, refusal_by_path
from sunpermit.api.fields import REQUIRED
from sunpermit.quantities.units import find_unit
from sunpermit.tables._readings import ColumnReading
from sunpermit.tables.headers import Heading
from sunpermit.tables.reading import Record
from sunpermit.wording import quoted

_EXAMPLE = re.compile(r" (For example:|Write it like) \d.*")


class _SheetRow(NamedTuple):
    sheet: str
    row: int

    def __str__(self) -> str:
        return f"{self.row} of the sheet {quoted(self.sheet)}"


_Place = int | _SheetRow
"""A row's number, with its sheet where there are several. It reads well after the word "Row"."""


def _place_of(record: Record) -> _Place:
    return _SheetRow(record.sheet, record.row) if record.sheet else record.row


def _as_headed(
    errors: Mapping[str, list[str]], headings: Mapping[str, Heading]
) -> dict[str, list[str]]:
    """A row's errors in the file's own headings and units. A field's example may be in another."""
    headed = {}
    for name, messages in errors.items():
        heading = headings.get(name)
        headed[heading.text if heading else name] = [_in_unit_of(heading, m) for m in messages]
    return headed


def _in_unit_of(heading: Heading | None, message: str) -> str:
    if not heading or not (usual := heading.column.unit):
        return message
    unit = find_unit(heading.unit or usual, like=usual) or heading.unit
    cause, examples = _EXAMPLE.subn("", message)
    return f"{cause} Give it in {unit}." if examples or cause == REQUIRED else message


class Line(NamedTuple):
    row: int
    kind: str
    """new, changed, unchanged or left out."""
    name: str
    remarks: list[str]


@dataclass
class ImportOutcome:
    """What a file does, or would do. With any error, nothing is saved."""

    lines: list[Line] = field(default_factory=list)
    errors: dict[_Place, dict[str, list[str]]] = field(default_factory=dict)
    notes: list[str] = field(default_factory=list)
    readings: list[ColumnReading] = field(default_factory=list)
    _doubts: dict[_Place, list[str]] = field(default_factory=dict, repr=False)
    reach: dict[str, Any] | None = None
    proposal: Proposal | None = None
    """Set if nothing was saved, because it waits for a second look."""
    _headings: dict[_Place, Mapping[str, Heading]] = field(default_factory=dict, repr=False)
    """The headings above each row, by the name that its errors use."""

    @property
    def tally(self) -> dict[str, int]:
        return {"new": 0, "changed": 0, "unchanged": 0} | Counter(line.kind for line in self.lines)

    def error_lines(self) -> list[str]:
        return [
            f"Row {row}, {line}"
            for row in sorted(self.errors)
            for line in error_lines(_as_headed(self.errors[row], self._headings.get(row, {})))
        ]

    def validate(
        self, records: Iterable[Record], serializer: Serializer
    ) -> dict[_Place, dict[str, Any]]:
        """The good rows' values, by row. The bad rows go into `errors`."""
        entries = {}
        for record in records:
            self._headings[_place_of(record)] = record.headings
            errors: dict[str, list[str]] = {}
            try:
                entry = serializer.run_validation(record.values)
            except REFUSALS as error:
                errors = refusal_by_path(error)
            if errors or record.errors:
                self.errors[_place_of(record)] = errors | record.errors
            else:
                entries[_place_of(record)] = entry
                self._doubts[_place_of(record)] = record.doubts
                self.notes += [doubt for doubt in record.doubts if doubt not in self.notes]
        return entries

    def _add_line(self, place: _Place, kind: str, name: str, remarks: list[str]) -> None:
        sheet, row = place if isinstance(place, _SheetRow) else ("", place)
        where = [f"On the sheet {quoted(sheet)}."] if sheet else []
        self.lines.append(Line(row, kind, name, [*where, *remarks, *self._doubts[place]]))
