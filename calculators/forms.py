import math
from collections.abc import Mapping
from contextlib import suppress
from typing import Any

from django import forms
from django.core.files import File
from django.forms.utils import ErrorDict

from calculators._uploads import shown_name
from calculators.presentation import other_system, unit_in
from calculators.registry import Calculator
from sunpermit.api.fields import NumberField
from sunpermit.errors import InputError
from sunpermit.pages.forms import SerializerForm, _needs_attention
from sunpermit.quantities._written import in_unit
from sunpermit.quantities.numbers import parse_number
from sunpermit.quantities.units import convert


def _rounded(amount: float) -> str:
    return f"{float(f'{amount:.5g}'):.15g}"


class UnitsForm(SerializerForm):
    """Labels its fields in US or SI units, and reads a bare number in the unit of its label."""

    def __init__(self, *args: Any, units: str, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.converted: dict[str, str] = {}
        self.unrounded: dict[str, Any] = {}
        for name, field in self.serializer_fields().items():
            if isinstance(field, NumberField) and unit_in(units, field.unit) != field.unit:
                self._show_in(name, field, unit_in(units, field.unit))
        self.is_switching = "switch_units" in self.data
        if self.is_switching:
            self._convert_typed(other_system(units), units)

    def full_clean(self) -> None:
        """A form posted only to switch its units is shown again without being validated."""
        if self.is_switching:
            self._errors = ErrorDict()
        else:
            super().full_clean()

    def is_valid(self) -> bool:
        return not self.is_switching and super().is_valid()

    def _convert_typed(self, from_units: str, to_units: str) -> None:
        self.data = data = {name: self.data[name] for name in self.data}
        for name, field in self.serializer_fields().items():
            if not isinstance(field, NumberField):
                continue
            source, target = unit_in(from_units, field.unit), unit_in(to_units, field.unit)
            with suppress(InputError):  # blank, mistyped, or with its own unit: it stays as typed
                if source != target:
                    amount = convert(parse_number(data.get(name, "")), source, target)
                    data[name] = self._as_first_shown(name, amount) or _rounded(amount)

    def _as_first_shown(self, name: str, amount: float) -> str | None:
        """Switching units and back must not change a figure that the user left alone."""
        shown = self.get_initial_for_field(self.fields[name], name)
        with suppress(InputError):
            if math.isclose(parse_number(shown), amount, rel_tol=1e-4):
                return str(shown)
        return None

    def _show_in(self, name: str, field: NumberField, unit: str) -> None:
        self.converted[name] = unit
        self.fields[name].label = f"{field.label} ({unit})"
        field.range_unit = unit

        def shown(amount: Any) -> str:
            return _rounded(convert(field.parse(amount), field.unit, unit))

        value = self.get_initial_for_field(self.fields[name], name)
        if value not in (None, ""):
            self.unrounded[name], self.initial[name] = value, shown(value)
        if (default := self.fields[name].initial) is not None:
            self.fields[name].initial = shown(default)  # a fold compares the value with this

    def typed_values(self) -> dict[str, Any]:
        values = super().typed_values()
        for name in values.keys() & self.converted.keys():
            if values[name] == self.initial.get(name):  # untouched, so its rounding must not count
                values[name] = self.unrounded[name]
            else:
                values[name] = in_unit(values[name], self.converted[name])
        return values


class CalculatorForm(UnitsForm):
    """A browser forgets its file whenever the form is shown again.

    So each file in use gets a checked box, which the user must clear to go on without the file.
    """

    def __init__(
        self,
        *args: Any,
        calculator: Calculator,
        earlier_files: Mapping[str, File] | None = None,
        **kwargs: Any,
    ) -> None:
        self.calculator, self.earlier_files = calculator, earlier_files or {}
        super().__init__(*args, **kwargs)
        self.boxes: dict[str, forms.BoundField] = {}
        for name in calculator._upload_names:
            self._add_upload(name)

    def _add_upload(self, name: str) -> None:
        plain = self.fields[name]
        self.fields[name] = forms.FileField(
            label=plain.label, help_text=plain.help_text, required=False, allow_empty_file=True
        )
        self.initial.pop(name, None)
        if chosen := self._chosen_name(name):
            help_text = "Your browser does not keep a file, so choose it again."
            self._add_box(name, f"{name}_chosen", chosen, help_text)
            self.data = {key: self.data[key] for key in self.data} | {f"{name}_chosen": chosen}
        elif name in self.earlier_files:
            help_text = "It is kept from your last calculation, unless you choose another file."
            self._add_box(name, f"{name}_kept", shown_name(self.earlier_files[name]), help_text)

    def _chosen_name(self, name: str) -> str:
        """The file that came with this post, or with an earlier one that started no job."""
        upload = self.files.get(name)
        return shown_name(upload) if upload else str(self.data.get(f"{name}_chosen", ""))

    def _add_box(self, name: str, box_name: str, file_name: str, help_text: str) -> None:
        self.fields[box_name] = forms.BooleanField(
            label=f"Use {file_name}",
            help_text=help_text,
            required=False,
            initial=True,
            widget=forms.CheckboxInput({"value": file_name}),
        )
        self.declared_names.add(box_name)
        self.boxes[name] = self[box_name]

    def typed_values(self) -> dict[str, Any]:
        values = super().typed_values()
        for name in self.calculator._upload_names:
            if name in self.files:
                continue
            if chosen := self._chosen_name(name):
                raise InputError(
                    f"Choose {chosen} again, or clear its box to continue without it.", name
                )
            if self.cleaned_data.get(f"{name}_kept"):
                values[name] = self.earlier_files[name]
            elif self.data.get(name):
                values[name] = self.data[name]  # text in place of a file, which the field refuses
        return values

    def make_serializer(self, context: dict[str, Any]) -> Any:
        return self.calculator.serializer_class()

    def validate(self, values: dict[str, Any]) -> Any:
        example = self.calculator.example
        for name in getattr(self.serializer, "fields_lacked", lambda values: ())(values):
            # Drop the example's figure if the kind of system that was chosen has no such part.
            if name in example and str(values.get(name)) == str(example[name]):
                del values[name]
        # This puts a method's own refusals beside their fields.
        self.calculator._try(super().validate(values))
        return values

    def groups(self) -> list[dict[str, Any]]:
        """The form's sections. One that the example leaves blank is folded until it is used."""
        groups = []
        for title, names in self.calculator.groups.items():
            fields = [self[name] for name in names.split()]
            boxes = [self.boxes[name] for name in names.split() if name in self.boxes]
            is_optional = not self.calculator.example.keys() & set(names.split())
            is_used = bool(boxes) or any(map(_needs_attention, fields))
            groups.append(
                {
                    "title": title,
                    "fields": fields + boxes,
                    "is_optional": is_optional,
                    "is_folded": is_optional and not is_used,
                }
            )
        return groups
