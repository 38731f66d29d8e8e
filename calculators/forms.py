from typing import Any

from calculators.presentation import unit_in
from calculators.registry import Calculator
from sunpermit.api.fields import NumberField
from sunpermit.errors import InputError
from sunpermit.pages.forms import SerializerForm
from sunpermit.quantities.numbers import split_number
from sunpermit.quantities.units import convert


class UnitsForm(SerializerForm):
    """Labels its fields in US or SI units, and reads a bare number in the unit of its label."""

    def __init__(self, *args: Any, units: str, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.converted: dict[str, str] = {}
        self.unrounded: dict[str, Any] = {}
        for name, field in self.serializer_fields().items():
            if isinstance(field, NumberField) and unit_in(units, field.unit) != field.unit:
                self._show_in(name, field, unit_in(units, field.unit))

    def _show_in(self, name: str, field: NumberField, unit: str) -> None:
        self.converted[name] = unit
        self.fields[name].label = f"{field.label} ({unit})"
        field.range_unit = unit
        value = self.get_initial_for_field(self.fields[name], name)
        if value not in (None, ""):
            self.unrounded[name] = value
            self.initial[name] = (
                f"{float(f'{convert(field.parse(value), field.unit, unit):.5g}'):.15g}"
            )

    def typed_values(self) -> dict[str, Any]:
        values = super().typed_values()
        for name in values.keys() & self.converted.keys():
            if values[name] == self.initial.get(name):  # untouched, so its rounding must not count
                values[name] = self.unrounded[name]
                continue
            try:
                number, unit = split_number(values[name])
            except InputError:
                continue
            if number and not unit:
                values[name] = f"{number} {self.converted[name]}"
        return values


class CalculatorForm(UnitsForm):
    def __init__(self, *args: Any, calculator: Calculator, **kwargs: Any) -> None:
        self.calculator = calculator
        super().__init__(*args, **kwargs)

    def make_serializer(self, context: dict[str, Any]) -> Any:
        return self.calculator.serializer_class()

    def validate(self, values: dict[str, Any]) -> Any:
        # Running it takes milliseconds, and puts a method's own refusals beside their fields.
        self.calculator.run(super().validate(values))
        return values

    def groups(self) -> list[dict[str, Any]]:
        groups = []
        for title, names in self.calculator.groups.items():
            fields = [self[name] for name in names.split()]
            is_folded = not self.calculator.example.keys() & set(names.split())
            in_use = any(f.errors or (f.value() and f.field.initial is None) for f in fields)
            groups.append({"title": title, "fields": fields, "is_folded": is_folded and not in_use})
        return groups
