"""What a method returns: its steps in order, with the tables, charts and remarks beside them."""

from collections.abc import Sequence
from dataclasses import asdict, dataclass, field
from typing import Any, NamedTuple, TypeVar

Value = TypeVar("Value", bound=float | str | None)

FRACTION = "fraction"
"""The unit of a share from 0 to 1, which is shown as a percentage."""


class Column(NamedTuple):
    label: str
    unit: str = ""
    decimals: int = 0


@dataclass
class Worksheet:
    values: dict[str, Any] = field(default_factory=dict)
    """Each step's value by its name, and whatever else a program may want."""
    steps: list[dict[str, Any]] = field(default_factory=list)
    tables: list[dict[str, Any]] = field(default_factory=list)
    charts: list[dict[str, Any]] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    section: str = ""
    """The heading that the next steps go under."""

    def step(
        self,
        name: str,
        label: str,
        value: Value,
        unit: str = "",
        working: str = "",
        decimals: int = 2,
    ) -> Value:
        """Record a step, and hand its value on to the next."""
        self.values[name] = value
        self.steps.append(
            {
                "section": self.section,
                "name": name,
                "label": label,
                "value": value,
                "unit": unit,
                "decimals": decimals,
                "working": working,
            }
        )
        return value

    def table(
        self,
        title: str,
        columns: Sequence[Column],
        rows: Sequence[Sequence[Any]],
        is_detail: bool = False,
    ) -> None:
        """The first cell of a row is its heading. A detail table repeats a chart's figures."""
        headings = [column._asdict() for column in columns]
        self.tables.append(
            {
                "title": title,
                "columns": headings,
                "rows": list(map(list, rows)),
                "is_detail": is_detail,
            }
        )

    def chart(self, chart: Any) -> None:
        self.charts.append(asdict(chart))

    def as_document(self) -> dict[str, Any]:
        parts = ("warnings", "notes", "steps", "tables", "charts")
        return self.values | {name: getattr(self, name) for name in parts}
