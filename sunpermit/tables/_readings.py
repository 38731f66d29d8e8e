"""How each column of a file was read, for the user to see and correct."""

from collections.abc import Sequence
from dataclasses import dataclass

from sunpermit.errors import InputError
from sunpermit.quantities.units import units_like
from sunpermit.tables._conventions import CHOICES, measure_of
from sunpermit.tables.headers import Column

IGNORE = "ignore"
"""What the user chooses for a column that should be skipped."""


@dataclass(frozen=True, slots=True)
class ColumnReading:
    heading: str
    name: str | None
    """None for a column that is skipped."""
    unit: str = ""
    """The unit or convention of a bare value."""
    first_value: str = ""
    question: str = ""


class ColumnsError(InputError):
    """The header cannot be used until the user says what some of its columns are."""

    def __init__(self, message: str, readings: Sequence[ColumnReading] = ()) -> None:
        super().__init__(message)
        self.readings = list(readings)


def unit_choices(column: Column) -> list[str]:
    """What may follow the column's name in parentheses. The first is the default."""
    if column.unit:
        return list(dict.fromkeys([column.unit, *units_like(column.unit)]))
    return list(CHOICES.get(measure_of(column), ()))
