from collections.abc import Mapping, Sequence
from contextlib import suppress
from typing import Any

from django import forms
from django.forms import BoundField
from rest_framework import serializers

from compliance.checks import flat
from compliance.checks._finding import Choice, SeveralSystemsError
from compliance.checks.checker import Checker
from compliance.checks.serializers import (
    _MOST_OTHER_HEATERS,
    MOST_ARRAYS,
    PROJECT_FIELDS,
    ReportRequestSerializer,
)
from compliance.rules.document import Document
from sunpermit.errors import InputError
from sunpermit.pages.forms import SerializerForm
from sunpermit.quantities.angles import parse_direction
from sunpermit.quantities.numbers import exact


def _field_at(serializer: Any, path: tuple[str | int, ...]) -> serializers.Field | None:
    for step in path:
        serializer = serializer.child if isinstance(step, int) else serializer.fields.get(step)
        if serializer is None:
            break
    field: serializers.Field | None = serializer
    return field


class ArraysForm(SerializerForm):
    """A form for a serializer with `arrays`, and perhaps `epi`, under flat names."""

    least_arrays = 1

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        for index in range(MOST_ARRAYS):
            if rack := self.fields.get(flat.array_name("rack", index)):
                rack.widget.choices[0] = ("", "None: flush with the roof")

    def serializer_fields(self) -> Mapping[str, serializers.Field]:
        fields = super().serializer_fields()
        plain = {name: fields[name] for name in fields.keys() - {"arrays", "epi", "engineer"}}
        inner = {name: _field_at(self.serializer, path) for name, path in flat._PATHS.items()}
        return {n: plain[n] for n in fields if n in plain} | {n: f for n, f in inner.items() if f}

    def validate(self, values: dict[str, Any]) -> Any:
        return super().validate(self._nested(values))

    def _nested(self, values: Mapping[str, Any]) -> dict[str, Any]:
        data = flat.nested(values)
        for array in data["arrays"]:
            # The list always sends a bearing. Left as it was, it must not contradict "170°M".
            if array.get("bearing") == self.fields["bearing"].initial:
                with suppress(InputError):
                    mark = parse_direction(array.get("azimuth", "")).bearing
                    array["bearing"] = mark or array["bearing"]
        return data

    def page_name(self, path: str) -> str:
        return flat.flat_name(path)

    def arrays(self) -> list[dict[str, Any]]:
        """Each array's fields, and whether it or a later one is in use."""
        groups = [
            {
                name: self[flat.array_name(name, index)]
                for name in (*flat.ARRAY_FIELDS, "rack", "rack_angle")
                if name in self.fields
            }
            for index in range(MOST_ARRAYS)
        ]
        in_use = [any(each[name].value() for name in each if name != "bearing") for each in groups]
        return [
            {
                "fields": [group[name] for name in flat.ARRAY_FIELDS],
                "rack": group.get("rack"),
                "rack_angle": group.get("rack_angle"),
                "has_rack": any(
                    field.value() or field.errors for name, field in group.items() if "rack" in name
                ),
                "is_open": index < self.least_arrays or any(in_use[index:]),
            }
            for index, group in enumerate(groups)
        ]

    def has_any(self, *names: str) -> bool:
        return any(self[name].value() or self[name].errors for name in names)

    def has_sizes(self) -> bool:
        return self.has_any("collector_area_ft2", "tank_gal")


class CheckForm(ArraysForm):
    serializer_class = ReportRequestSerializer
    result: Document | None = None
    system_choices: Sequence[Choice] = ()

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        # Not a checkbox, since a link or an older form that leaves this out claims the credit.
        self.fields["claims_credit"] = forms.CharField(
            label="Energy code credit",
            help_text="A permit on an existing house usually claims none.",
            required=False,
            widget=forms.Select(choices=[("", "Claim it"), ("no", "Do not claim it")]),
        )
        ratio = self.fields["other_tank_ratio"]
        ratio.help_text = "If this is the only other heater, leave it blank to use the remainder."

    def _nested(self, values: Mapping[str, Any]) -> dict[str, Any]:
        data = super()._nested(values)
        heaters = data.get("epi", {}).get("other_heaters", ())
        if len(heaters) == 1 and "tank_ratio" not in heaters[0]:
            own = self.serializer_fields()["tank_ratio"]
            with suppress(serializers.ValidationError):  # the ratio's own error is shown later
                if rest := 1 - exact(own.run_validation(values.get("tank_ratio", 1))):
                    heaters[0]["tank_ratio"] = float(rest)
        return data

    def validate(self, values: dict[str, Any]) -> Any:
        validated = super().validate(values)
        points = validated.get("epi", {})
        if points.get("tank_ratio", 1) < 1 and not points.get("other_heaters"):
            raise InputError(
                "A tank ratio under 1 means that the home has another water heater. Give its "
                "multiplier here, and leave its points out of cooling and heating.",
                "other_hot_water_multiplier",
            )
        try:
            self.result = Checker().check(validated)
        except SeveralSystemsError as several:
            self.system_choices = several.choices
            raise
        return validated

    def _is_saving(self) -> bool:
        return self.data.get("action") == "report"

    def has_epi(self) -> bool:
        points = (name for name, path in flat._PATHS.items() if path[0] == "epi")
        return self.has_any(*(name for name in points if name != "tank_ratio"))

    def other_heaters(self) -> list[dict[str, Any]]:
        """Each one's fields, and whether it or a later one is in use."""
        names = [
            [
                flat.array_name(f"other_{name}", index)
                for name in ("hot_water_multiplier", "tank_ratio")
            ]
            for index in range(_MOST_OTHER_HEATERS)
        ]
        in_use = [self.has_any(*each) for each in names]
        return [
            {"fields": [self[name] for name in each], "is_open": any(in_use[index:])}
            for index, each in enumerate(names)
        ]

    def has_engineer_or_no_credit(self) -> bool:
        return self.has_any("engineer_name", "engineer_license", "claims_credit")

    def has_zone_or_date(self) -> bool:
        return self.has_any("zone", "application_date")

    def has_project(self) -> bool:
        return self.has_any(*PROJECT_FIELDS)

    def checked_fields(self) -> list[BoundField]:
        """The fields that bear on the verdict, whose errors a live update replaces."""
        return [field for field in self if field.name not in PROJECT_FIELDS]
