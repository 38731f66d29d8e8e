from collections.abc import Mapping
from typing import Any, ClassVar

from django import forms
from rest_framework import serializers

from directory.models import Component, Design, Part
from directory.ratings.serializers import (
    COMPONENT_KINDS,
    MOST_ALTERNATES,
    ApplicationSerializer,
    DesignSerializer,
    PublicationSerializer,
)
from sunpermit.pages.forms import SerializerForm

_SPARE_ROWS = 3


class DesignForm(SerializerForm):
    """Each role's alternates are rows named like `pumps_0` and `pumps_0_count`."""

    serializer_class: ClassVar[type[DesignSerializer]] = DesignSerializer

    def __init__(self, *args: Any, design: Design | None = None, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        parts = list(design.parts.all()) if design else []
        if design:
            self.initial.update(kind=design.kind, rate_as=design.rate_as)
        components = list(Component.objects.values_list("kind", "pk", "name"))
        self.rows: dict[str, list[str]] = {}
        for role, label in Part.Role.choices:
            choices = [(pk, name) for kind, pk, name in components if kind == COMPONENT_KINDS[role]]
            used = [part for part in parts if part.role == role]
            row_count = min(MOST_ALTERNATES, len(used) + _SPARE_ROWS)
            self.rows[role] = [f"{role}_{index}" for index in range(row_count)]
            for index, name in enumerate(self.rows[role]):
                self.fields[name] = forms.CharField(
                    label=f"{label}, alternate {index + 1}" if index else label,
                    required=False,
                    widget=forms.Select(choices=[("", "None"), *choices]),
                )
                self.fields[f"{name}_count"] = forms.CharField(
                    label="How many", required=False, initial=1
                )
            for name, part in zip(self.rows[role], used, strict=False):
                self.initial.update({name: part.component_id, f"{name}_count": part.count})

    def serializer_fields(self) -> Mapping[str, serializers.Field]:
        return {n: f for n, f in super().serializer_fields().items() if n not in COMPONENT_KINDS}

    def validate(self, values: dict[str, Any]) -> Any:
        data = {name: values[name] for name in self.serializer_fields() if name in values}
        for role in self.rows:
            data[role] = [
                {"component": values[name], "count": values.get(f"{name}_count")}
                for name in self._filled(role)
            ]
        return super().validate(data)

    def _filled(self, role: str) -> list[str]:
        return [name for name in self.rows[role] if self[name].value()]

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
                "rows": [(self[name], self[f"{name}_count"]) for name in names],
                "has_alternates": any(name != names[0] for name in self._filled(role)),
            }
            for role, names in self.rows.items()
        ]


class ApplicationForm(DesignForm):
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
