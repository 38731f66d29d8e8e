from collections.abc import Mapping, Sequence
from typing import Any

from django import forms
from django.conf import settings
from rest_framework import serializers

from calculators.field.reading import LIMITS
from calculators.field.sensors import SENSORS
from calculators.forms import UnitsForm
from calculators.performance._columns import MEANINGS, proposed_readings
from calculators.performance._files import LIMITS_IN_WORDS
from calculators.performance.serializers import SiteSerializer, read_site
from sunpermit.errors import InputError
from sunpermit.pages._columns import ColumnTable
from sunpermit.pages.forms import MultipleFileField
from sunpermit.tables._readings import IGNORE
from sunpermit.tables.sheets import MEGABYTE
from sunpermit.wording import quoted

_LIMIT = f"{LIMITS.file_bytes // MEGABYTE:,} MB"


def check_total_size(files: Sequence[Any]) -> None:
    if sum(file.size for file in files) > LIMITS.file_bytes:
        raise InputError(f"The files are larger than the limit of {_LIMIT} together.", "files")


class UploadForm(forms.Form):
    logs = MultipleFileField(
        label="Log files",
        help_text=f"CSV, XLSX, XLS or ODS files from one site, or a ZIP of them. {LIMITS_IN_WORDS}",
        error_messages={"required": "Choose a file."},
    )

    def clean_logs(self) -> Any:
        try:
            check_total_size(self.cleaned_data["logs"])
        except InputError as error:
            raise forms.ValidationError(str(error)) from None
        return self.cleaned_data["logs"]


class SiteForm(UnitsForm):
    """Nested fields have their path as their name: `log-time`, `sensors-ambient-unit`."""

    serializer_class = SiteSerializer

    def __init__(
        self, *args: Any, columns: Sequence[Sequence[str]], initial: Any, **kwargs: Any
    ) -> None:
        super().__init__(*args, initial=_flattened(initial), **kwargs)
        self.columns = ColumnTable(self, proposed_readings(columns, initial), MEANINGS)
        self.fields["log-markers"].initial = None
        self.is_plotting = "plot" in self.data
        self._folded = {
            "Latitude and longitude, instead of a county": ["latitude_deg", "longitude_deg"],
            "Compare with the rating or a laboratory test": ["system", "frta", "frul_w_m2k", "b0"],
            "More about the system": [
                *("tank_ua_w_k", "pump_w", "pump_on_flow_gpm", "exchanger_effectiveness"),
                *("fluid_density_kg_m3", "fluid_specific_heat_j_kg_k", "simulated"),
            ],
            "Dates, times and missing readings": [field.name for field in self.log_fields()],
        }

    def get_context(self) -> dict[str, Any]:
        """The columns have their own table, so only the site's fields are left unfolded."""
        context = super().get_context()
        return context | {"unfolded": [f for f in self.site_fields() if f in context["unfolded"]]}

    def serializer_fields(self) -> Mapping[str, serializers.Field]:
        return _flattened(self.serializer.fields)

    def validate(self, values: dict[str, Any]) -> Any:
        site: dict[str, Any] = {"log": {}, "sensors": {}}
        for name, value in values.items():
            match name.split("-"):
                case ["sensors", sensor, field] if f"sensors-{sensor}-column" in values:
                    site["sensors"].setdefault(sensor, {})[field] = value
                case ["log", field]:
                    site["log"][field] = value
                case [field]:
                    site[field] = value
        self._add_columns(site)
        if self.is_plotting:  # the rest of the site may still be blank
            zone = site.get("time_zone", settings.TIME_ZONE)
            return {"time_zone": zone, "log": site["log"], "sensors": site["sensors"]}
        read_site(site)
        return site

    def _add_columns(self, site: dict[str, Any]) -> None:
        headings: dict[str, str] = {}
        for row, name, unit in self.columns.answered():
            if name == IGNORE:
                continue
            heading = row.reading.heading
            if headings.setdefault(name, heading) != heading:
                self.add_error(
                    row.meaning.name,
                    f"{quoted(headings[name])} has this meaning too. Choose one of the two.",
                )
            elif name in SENSORS:
                site["sensors"][name] = {"column": heading, "unit": unit}
            else:
                site["log"][name] = heading
        if "time" not in site["log"]:
            raise InputError("Choose which column holds the time.")

    def page_name(self, path: str) -> str:
        return path.replace(".", "-")

    def site_fields(self) -> list[forms.BoundField]:
        return [field for field in self if "-" not in field.name]

    def log_fields(self) -> list[forms.BoundField]:
        in_table = ("log-time", "log-date")
        return [f for f in self if f.name.startswith("log-") and f.name not in in_table]

    def sensor_fields(self) -> list[list[forms.BoundField]]:
        return [
            [
                self[f"sensors-{name}-{part}"]
                for part in ("column", "unit")[: 2 if sensor.units else 1]
            ]
            for name, sensor in SENSORS.items()
        ]


def _flattened(nested: Mapping[str, Any], prefix: str = "") -> dict[str, Any]:
    flat: dict[str, Any] = {}
    for name, value in nested.items():
        inner = value.fields if isinstance(value, serializers.Serializer) else value
        flat |= (
            _flattened(inner, f"{prefix}{name}-")
            if isinstance(inner, Mapping)
            else {prefix + name: value}
        )
    return flat
