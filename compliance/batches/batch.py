"""Checking every row of a file. A bad row is reported and does not stop the rest."""

from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from typing import IO, Any

from compliance.batches._permits import permits_of
from compliance.batches.columns import _APPLICATION_COLUMNS, COLUMNS
from compliance.checks import flat
from compliance.checks.checker import Checker, validate
from compliance.checks.serializers import project_of
from compliance.rules._verdicts import verdict_of
from compliance.rules.document import Document
from sunpermit.api.errors import REFUSALS, refusal_by_path
from sunpermit.errors import InputError
from sunpermit.tables._readings import ColumnsError
from sunpermit.tables.documents import is_json, read_json_rows
from sunpermit.tables.reading import Record, Table, read_table

_NOT_CHECKED = {column.name for column in _APPLICATION_COLUMNS}
_POINTS = set(flat.EPI_FIELDS) - {"bedrooms", "tank_ratio"}


@dataclass(slots=True)
class RowOutcome:
    row: int
    permit_number: str
    result: Document | None = None
    project: dict[str, str] = field(default_factory=dict)
    errors: dict[str, list[str]] = field(default_factory=dict)
    given: dict[str, Any] = field(default_factory=dict)
    """The row as the API takes it."""
    sheet: str = ""
    """Named only where the rows come from several sheets."""

    @property
    def status(self) -> str:
        return str(self.result["credit"]) if self.result else "error"

    @property
    def _kind(self) -> str:
        """Like `status`, but it tells a credit that is not claimed from one that fails."""
        return verdict_of(self.result).kind if self.result else "error"

    def as_document(self) -> Document:
        permit = {"permit_number": self.permit_number} if self.permit_number else {}
        sheet = {"sheet": self.sheet} if self.sheet else {}
        return {"row": self.row, **sheet, **permit, **(self.result or {"errors": self.errors})}


class Batch:
    """A file's rows. Outcomes are made one at a time, so memory does not grow with them."""

    def __init__(self, file: IO[bytes], chosen: Mapping[str, str] | None = None) -> None:
        table = _read_json_rows(file) if is_json(file) else _read_permits(file, chosen)
        self._records = table.records
        self.readings = table.readings
        self.notes = table.notes
        self.tally: Counter[str] = Counter()
        self.notices: dict[str, None] = {}

    def __len__(self) -> int:
        return len(self._records)

    def __iter__(self) -> Iterator[RowOutcome]:
        checker = Checker()
        for record in self._records:
            outcome = self._check(record, checker)
            self.tally[outcome._kind] += 1
            if outcome.result:
                self.notices |= dict.fromkeys(outcome.result["notices"])
            yield outcome

    def _check(self, record: Record, checker: Checker) -> RowOutcome:
        values: dict[str, Any] = record.values
        outcome = RowOutcome(record.row, str(values.get("permit_number") or ""), sheet=record.sheet)
        is_nested = "arrays" in values or "epi" in values
        given = outcome.given = values if is_nested else flat.nested(_without_lone_bedrooms(values))
        try:
            validated = validate({name: given[name] for name in given if name not in _NOT_CHECKED})
            if not record.errors:
                outcome.result, outcome.project = checker.check(validated), project_of(validated)
        except REFUSALS as error:
            for path, messages in refusal_by_path(error).items():
                outcome.errors[flat.flat_name(path)] = messages
        outcome.errors |= record.errors
        if outcome.result and record.doubts:
            for key in ("notices", "doubts"):
                outcome.result[key] = [*record.doubts, *outcome.result[key]]
        return outcome


def _without_lone_bedrooms(row: dict[str, Any]) -> dict[str, Any]:
    """A permit log lists the bedrooms of many a home that has no points."""
    if "bedrooms" not in row or row.keys() & _POINTS:
        return row
    return {name: value for name, value in row.items() if name != "bedrooms"}


def _read_permits(file: IO[bytes], chosen: Mapping[str, str] | None) -> Table:
    table = read_table(file, COLUMNS, chosen=chosen)
    if not table.headings.keys() & {"county", "zone"}:
        raise ColumnsError(
            "The header has no column for county or zone. Add one of them.", table.readings
        )
    return replace(table, records=permits_of(table.records))


def _read_json_rows(file: IO[bytes]) -> Table:
    items = read_json_rows(file)
    if not items:
        raise InputError("The file's list is empty.")
    not_an_object = {"row": ['Give an object, such as {"system": "S8010", …}.']}
    records = [
        Record(row, item) if isinstance(item, dict) else Record(row, {}, not_an_object)
        for row, item in enumerate(items, start=1)
    ]
    return Table(records, headings={}, notes=[])
