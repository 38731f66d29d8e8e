from collections.abc import Mapping
from contextlib import suppress
from typing import Any, ClassVar, cast

from django import forms
from rest_framework import serializers

from directory._evidence.forms import WithEvidence
from directory.models import Component, Design, Part
from directory.ratings.serializers import (
    COMPONENT_KINDS,
    MOST_ALTERNATES,
    ApplicationSerializer,
    ComponentField,
    DesignSerializer,
    PublicationSerializer,
)
from sunpermit.errors import InputError
from sunpermit.pages._pickers import BoundPicker, PickerField
from sunpermit.pages.forms import SerializerForm
from sunpermit.wording import quoted

_SPARE_ROWS = 3


class DesignForm(SerializerForm):
    """Each role's alternates are rows named like `pumps_0` and `pumps_0_count`."""

    serializer_class: ClassVar[type[DesignSerializer]] = DesignSerializer

    def __init__(self, *args: Any, design: Design | None = None, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        parts = list(design.parts.select_related("component")) if design else []
        if design:
            self.initial.update(kind=design.kind, rate_as=design.rate_as)
        self._chosen: dict[str, Component] = {}
        self.rows: dict[str, list[str]] = {}
        for role, label in Part.Role.choices:
            used = [part for part in parts if part.role == role]
            row_count = min(MOST_ALTERNATES, len(used) + _SPARE_ROWS)
            self.rows[role] = [f"{role}_{index}" for index in range(row_count)]
            for index, name in enumerate(self.rows[role]):
                self.fields[name] = PickerField(
                    COMPONENT_KINDS[role],
                    label=f"{label}, alternate {index + 1}" if index else label,
                    required=False,
                )
                self.fields[f"{name}_count"] = forms.CharField(
                    label="How many", required=False, initial=1
                )
            for name, part in zip(self.rows[role], used, strict=False):
                self.initial.update({name: part.component.name, f"{name}_count": part.count})

    def serializer_fields(self) -> Mapping[str, serializers.Field]:
        return {n: f for n, f in super().serializer_fields().items() if n not in COMPONENT_KINDS}

    def validate(self, values: dict[str, Any]) -> Any:
        data = {name: values[name] for name in self.serializer_fields() if name in values}
        for role, names in self.rows.items():
            for name in filter(values.__contains__, names):
                self._choose(name, COMPONENT_KINDS[role], values[name])
            data[role] = [
                {"component": self._chosen[name].pk, "count": values.get(f"{name}_count")}
                for name in self._filled(role)
            ]
        return super().validate(data)

    def _choose(self, name: str, kind: str, typed: str) -> None:
        """In a picker, "40" is part of a name. Only a program's post can use it as an id."""
        picker = cast(BoundPicker, self[name])
        if picker.is_from_picker:
            found = Component.objects.filter(
                kind=kind, name__iexact=" ".join(typed.split())
            ).first()
        else:
            found = None
            with suppress(InputError):
                found = ComponentField(kind).parse(typed)
        if found:
            self._chosen[name] = found
            self.data = self.data.copy()  # type: ignore[attr-defined]
            self.data[name] = found.name
        elif picker.near:
            first, *others = picker.near.options
            step = "Choose a match" if others else f"If you mean {quoted(first.value)}, choose it"
            self.add_error(
                name,
                f"{quoted(typed)} is only part of a name. {step} below, and send the form again.",
            )
        else:
            self.add_error(
                name,
                f"No {Component.Kind(kind).label.lower()} matches {quoted(typed)}. "
                "Check the spelling, or add it under Components first.",
            )

    def _filled(self, role: str) -> list[str]:
        return [name for name in self.rows[role] if name in self._chosen]

    def page_name(self, path: str) -> str:
        match path.split("."):
            case [role, index, field] if role in self.rows:
                return self._filled(role)[int(index)] + ("_count" if field == "count" else "")
            case [role] if role in self.rows:
                return self.rows[role][0]
        return path

    def roles(self) -> list[dict[str, Any]]:
        return [
            {
                "name": role,
                "label": Part.Role(role).label,
                "is_rare": role == Part.Role.AUXILIARY_TANKS,
                "is_in_use": any(self[name].value() or self[name].errors for name in names),
                "rows": [(self[name], self[f"{name}_count"]) for name in names],
                "has_alternates": any(self[name].value() for name in names[1:]),
            }
            for role, names in self.rows.items()
        ]


class ApplicationForm(DesignForm, WithEvidence):
    serializer_class = ApplicationSerializer


class PublicationForm(SerializerForm):
    serializer_class = PublicationSerializer

    def __init__(
        self, *args: Any, has_estimate: bool, may_keep: bool = False, **kwargs: Any
    ) -> None:
        super().__init__(*args, **kwargs)
        if not has_estimate:
            del self.fields["acknowledge_estimate"]
        if not may_keep:
            del self.fields["keep_factors"]
