"""The one mechanism behind every calculator's page, API route, command and PDF."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

from calculators._uploads import UploadField, files_in, with_file_names
from calculators.methods.worksheet import Worksheet
from sunpermit.api._doubts import doubts_about
from sunpermit.api.fields import InputSerializer, NumberField
from sunpermit.quantities.angles import direction_in_words

Document = dict[str, Any]


@dataclass(frozen=True)
class Calculator:
    name: str
    title: str
    when: str
    """One line on when to use it."""
    source: str
    serializer_class: type[InputSerializer]
    run: Callable[[dict[str, Any]], Worksheet]
    headline: tuple[str, ...]
    """The steps to show first."""
    groups: Mapping[str, str]
    """The form's headings with their fields' names. A group that the example skips is folded."""
    example: Mapping[str, Any]
    check: Callable[[dict[str, Any]], None] | None = None
    """Raises what `run` would, for a method that is too heavy to try outside a worker."""

    def _try(self, validated: dict[str, Any]) -> None:
        """Raise the method's own refusals, in the few milliseconds that a request can spare."""
        (self.check or self.run)(validated)

    @property
    def _upload_names(self) -> list[str]:
        fields = self.serializer_class._declared_fields
        return [name for name, field in fields.items() if isinstance(field, UploadField)]

    def calculate(self, data: Any) -> Document:
        """Validate and calculate. Raises ValidationError or InputError."""
        serializer = self.serializer_class()
        validated = serializer.run_validation(data)
        uploaded = files_in(data)
        data = with_file_names(data)
        inputs = [
            _echo(serializer.fields[name], data[name] if name in uploaded else value)
            for name, value in validated.items()
        ]
        doubts = doubts_about(serializer, validated, data)
        sheet = self.run(validated)
        sheet.warnings[:0] = doubts.values()
        return self.document(sheet) | {"input": data, "inputs": inputs}

    def document(self, sheet: Worksheet) -> Document:
        about = {"method": self.name, "title": self.title, "source": self.source}
        return about | sheet.as_document() | {"headline": list(self.headline)}


def _echo(field: Any, value: Any) -> Document:
    """An input as it was read, for the worksheet."""
    unit = ""
    if isinstance(field, NumberField):
        unit = field.shown_unit
    elif isinstance(field, UploadField):
        value = str(value)
    elif isinstance(value, bool):
        value = "Yes" if value else "No"
    elif field.field_name == "azimuth":
        value = f"{value:g}° ({direction_in_words(value)})"
    elif isinstance(value, tuple):
        value = ", ".join(f"{each:.4g}" for each in value) + f" {field.each.unit}"
    else:
        shown = field.to_representation(value)
        value = str(getattr(field, "choices", {}).get(shown, shown))
    return {"label": str(field.label), "value": value, "unit": unit, "decimals": 4}
