"""Serializer fields that read values as people type them.

Pages, the API, spreadsheets and commands all validate through these.
"""

import difflib
import unicodedata
from collections.abc import Mapping
from datetime import date
from functools import lru_cache
from typing import Any

from django.core.exceptions import ValidationError as DjangoValidationError
from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers
from rest_framework.exceptions import ValidationError
from rest_framework.fields import SkipField, get_error_detail

from sunpermit._fonts import require_printable
from sunpermit.api.errors import NON_FIELD, as_validation_error
from sunpermit.counties import County, all_counties, find_county
from sunpermit.errors import InputError
from sunpermit.quantities._usual import Usual
from sunpermit.quantities._written import plainly
from sunpermit.quantities.angles import Tilt, parse_azimuth, parse_tilt
from sunpermit.quantities.dates import parse_date
from sunpermit.quantities.numbers import parse_number, show_number, split_number
from sunpermit.quantities.units import convert, find_unit, parse_quantity
from sunpermit.tables.headers import heading_key
from sunpermit.wording import quoted, series

NUMBER_OR_TEXT = {"oneOf": [{"type": "number"}, {"type": "string"}]}
REQUIRED = "This is needed."
_PLAIN_TYPES = (str, int, float)


class InputSerializer(serializers.Serializer):
    """Treats a blank value as absent, and refuses a misspelled field instead of ignoring it.

    `validate` may raise InputError.
    """

    default_error_messages = {
        "invalid": "Give an object with named fields.",
        "null": "Give an object with named fields.",
    }

    def run_validation(self, data: Any = serializers.empty) -> Any:
        try:
            return super().run_validation(data)
        except InputError as error:
            raise as_validation_error(error) from None

    def run_validators(self, value: Any) -> None:
        if self.validators:  # DRF walks every field first, even with none to run
            super().run_validators(value)

    def to_internal_value(self, data: Any) -> Any:
        if not isinstance(data, Mapping):
            return super().to_internal_value(data)
        errors: dict[str, Any] = {}
        for name in data.keys() - self.fields.fields.keys():
            near = difflib.get_close_matches(name, self.fields, n=1)
            hint = f" Did you mean {near[0]}?" if near else ""
            key = name if name.isprintable() else NON_FIELD
            errors[key] = [f"{quoted(name)} is not a known field.{hint}"]
        given = {name: value for name, value in data.items() if not _is_blank(value)}
        validated = {}
        # DRF's own loop raises and catches for each absent field, which slows every check.
        for name, field in self.fields.fields.items():
            if field.read_only or (name not in given and _may_be_left_out(field)):
                continue
            try:
                validated[name] = self._validate_field(name, field.get_value(given))
            except ValidationError as error:
                errors[name] = _shaped_like(given.get(name), error.detail)
            except DjangoValidationError as error:
                errors[name] = get_error_detail(error)
            except SkipField:
                pass
        if errors:
            raise ValidationError(errors)
        return validated

    def _validate_field(self, name: str, given: Any) -> Any:
        value = self.fields.fields[name].run_validation(given)
        further = getattr(self, f"validate_{name}", None)
        return further(value) if further else value


class QuerySerializer(InputSerializer):
    """The parameters of a list. Paging and any unknown parameters are ignored."""

    @classmethod
    def read(cls, parameters: Mapping[str, Any]) -> dict[str, Any]:
        serializer = cls()
        known = {name: parameters[name] for name in serializer.fields.keys() & parameters.keys()}
        return dict(serializer.run_validation(known))


def _may_be_left_out(field: serializers.Field) -> bool:
    """A field with `judges_absence` is needed only sometimes, and decides that for itself."""
    is_optional = not field.required and field.default is serializers.empty
    return is_optional and not getattr(field, "judges_absence", False)


def _shaped_like(value: object, detail: Any) -> Any:
    """DRF keys a list's errors by index. Give them as a list, as the input was."""
    if isinstance(value, list) and isinstance(detail, dict) and NON_FIELD not in detail:
        return [detail.get(index, {}) for index in range(len(value))]
    return detail[NON_FIELD] if isinstance(detail, dict) and [*detail] == [NON_FIELD] else detail


def _is_blank(value: object) -> bool:
    return value is None or (isinstance(value, str) and not value.strip())


def _printable(field: serializers.Field, text: str) -> str:
    """Any text may end up in a PDF, except a search."""
    try:
        require_printable(text)
    except InputError as error:
        if not isinstance(field.root, QuerySerializer):
            raise ValidationError(str(error)) from None
    return text


class ParsedField(serializers.Field):
    """A field whose `parse` turns typed text or a number into a value, or raises InputError."""

    example = ""

    def __init__(self, *, example: str = "", **kwargs: Any) -> None:
        super().__init__(**kwargs)
        self.example, self.read = example or self.example, self.parse
        hint = f" For example: {self.example}." if self.example else ""
        self.error_messages = {**self.error_messages, "required": REQUIRED + hint}

    def parse(self, value: str | float) -> Any:
        raise NotImplementedError

    def run_validation(self, data: Any = serializers.empty) -> Any:
        if type(data) in _PLAIN_TYPES and not self.validators:  # nothing else in DRF applies
            return self.to_internal_value(data)
        return super().run_validation(data)

    def to_internal_value(self, data: Any) -> Any:
        if isinstance(data, bool) or not isinstance(data, _PLAIN_TYPES):
            raise ValidationError("Give one number or piece of text.")
        try:
            value = self.read(data)
        except InputError as error:
            raise ValidationError(str(error)) from None
        return _printable(self, value) if isinstance(value, str) else value

    def to_representation(self, value: Any) -> Any:
        return value


def remember_values(field: serializers.Field) -> None:
    """Parse each spelling once, in a long-lived serializer whose fields look nothing up."""
    if isinstance(field, ParsedField):
        field.read = lru_cache(maxsize=16_384, typed=True)(field.parse)
    elif isinstance(field, serializers.ListSerializer) and field.child:
        remember_values(field.child)
    elif isinstance(field, serializers.Serializer):
        for each in field.fields.values():
            remember_values(each)


@extend_schema_field(NUMBER_OR_TEXT)
class NumberField(ParsedField):
    """A number within a range. With a `unit`, a value typed in another unit is converted.

    A number outside `usual` is accepted and questioned. `no_usual` says why there is no such range.
    """

    range_unit = ""
    """The unit in which a refusal states the range, where a page labels the field in another."""

    def __init__(
        self,
        *,
        unit: str = "",
        above: float | None = None,
        least: float = 0,
        most: float,
        whole: bool = False,
        usual: Usual | tuple[float, float] | None = None,
        no_usual: str = "",
        **kwargs: Any,
    ) -> None:
        super().__init__(**kwargs)
        self.unit, self.above, self.least, self.most, self.whole = unit, above, least, most, whole
        self.usual = Usual(*usual) if isinstance(usual, tuple) else usual
        self.no_usual = no_usual

    @property
    def shown_unit(self) -> str:
        return self.unit

    def parse(self, value: str | float) -> float:
        if self.unit:
            number = parse_quantity(value, self.unit)
        else:
            number = parse_number(plainly(value, has_fractions=True))
        is_high_enough = number >= self.least if self.above is None else number > self.above
        if not is_high_enough or number > self.most:
            refusal = f"{quoted(value)} is out of range. Give {self._range()}."
            raise InputError(f"{refusal} {self._likely_slip(number, value)}".strip())
        if self.whole and not number.is_integer():
            raise InputError(f"{quoted(value)} is not a whole number. Give {self._range()}.")
        return int(number) if self.whole else number

    def question(self, usual: Usual, number: float, typed: object) -> str:
        return usual.question(str(self.label), number, self.unit, self._unit_of(typed))

    def _likely_slip(self, number: float, typed: object) -> str:
        if not self.usual:
            return ""
        unit = self._unit_of(typed)
        as_typed = convert(number, self.unit, unit) if unit else number
        return self.usual.other_unit(as_typed, self.unit, unit) or self.usual.slip

    def _unit_of(self, typed: object) -> str:
        return self.unit and (find_unit(split_number(typed)[1], like=self.unit) or self.unit)

    def _range(self) -> str:
        unit = self.range_unit or self.unit
        ends = (self.least if self.above is None else self.above, self.most)
        low, high = (show_number(convert(e, self.unit, unit) if unit else e, 3) for e in ends)
        if self.above is None:
            return f"a number from {low} to {high} {unit}".strip()
        return f"a number above {low}, up to {high} {unit}".strip()


@extend_schema_field(NUMBER_OR_TEXT)
class TiltField(ParsedField):
    example = "5:12 or 22.6"

    def parse(self, value: str | float) -> Tilt:
        return parse_tilt(value)

    def to_representation(self, value: Tilt) -> str:
        return str(value)


@extend_schema_field(NUMBER_OR_TEXT)
class AzimuthField(ParsedField):
    example = "SSE or 157.5"

    def parse(self, value: str | float) -> float:
        return parse_azimuth(value)


@extend_schema_field({"type": "string", "format": "date"})
class DateField(ParsedField):
    example = "2026-12-01"

    def parse(self, value: str | float) -> date:
        return parse_date(value)

    def to_representation(self, value: date) -> str:
        return value.isoformat()


@extend_schema_field({"type": "string", "example": "Orange"})
class CountyField(ParsedField):
    example = "Orange"

    @property
    def choices(self) -> dict[str, str]:
        return {county.name: county.name for county in all_counties()}

    def parse(self, value: str | float) -> County:
        return find_county(value)

    def to_representation(self, value: County | str) -> str:
        return str(value)


class ChoiceField(serializers.ChoiceField):
    """Takes a choice's value or its label, in any case and spacing."""

    def __init__(self, choices: Any, **kwargs: Any) -> None:
        pairs = list(choices.items()) if isinstance(choices, Mapping) else choices
        super().__init__(pairs, **kwargs)
        self.error_messages = {**self.error_messages, "required": f"{REQUIRED} {self._hint()}"}
        self._by_key = {heading_key(str(label)): value for value, label in self.choices.items()}
        self._by_key |= {heading_key(str(value)): value for value in self.choices}

    def to_internal_value(self, data: Any) -> Any:
        if isinstance(data, str) and data in self.choices:
            return data
        key = heading_key(str(data)) if isinstance(data, str | int) else None
        if key not in self._by_key:
            raise ValidationError(f"{quoted(data)} is not one of the choices. {self._hint()}")
        return self._by_key[key]

    def _hint(self) -> str:
        values = list(self.choices)
        return (
            f"Give {series(values, 'or')}." if len(values) <= 12 else f"For example: {values[0]}."
        )


class OrderingField(serializers.ChoiceField):
    """A column to sort by, with a leading minus for descending order."""

    def __init__(self, columns: Mapping[str, str], **kwargs: Any) -> None:
        super().__init__([sign + name for name in columns for sign in ("", "-")], **kwargs)

    @staticmethod
    def expression(ordering: str, columns: Mapping[str, str]) -> str:
        return ("-" if ordering.startswith("-") else "") + columns[ordering.removeprefix("-")]


class TextField(serializers.CharField):
    """Free text. Unless it is `multiline`, line breaks and runs of spaces become one space."""

    default_error_messages = {
        "required": REQUIRED,
        "invalid": "Give text.",
        "max_length": "Shorten this to {max_length} characters or fewer.",
    }

    def __init__(self, *, max_length: int, multiline: bool = False, **kwargs: Any) -> None:
        super().__init__(max_length=max_length, **kwargs)
        self.multiline = multiline

    def to_internal_value(self, data: Any) -> str:
        text = unicodedata.normalize("NFC", super().to_internal_value(data))
        lines = text.splitlines() if self.multiline else [text]
        # Control characters have no place in a page, a PDF or a workbook.
        lines = ["".join(filter(str.isprintable, " ".join(line.split()))) for line in lines]
        return _printable(self, "\n".join(lines))
