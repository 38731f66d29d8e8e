"""A calculator's inputs that are files, and how they travel with its job."""

from collections.abc import Iterator, Mapping
from contextlib import ExitStack, contextmanager
from pathlib import PurePath
from typing import Any

from django.core.files import File
from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers
from rest_framework.exceptions import ValidationError

from calculators.methods._hourly_weather import HourlyWeather, read_weather
from sunpermit.errors import InputError
from sunpermit.jobs.models import Job, JobFile
from sunpermit.tables.sheets import MEGABYTE

_LARGEST_MB = 10  # a year is under 2 MB, and twice that as UTF-16


@extend_schema_field({"type": "string", "format": "binary"})
class UploadField(serializers.Field):
    """Takes an open file, and never a path: only the command opens files by name."""

    def read(self, file: File) -> Any:
        raise NotImplementedError

    def to_internal_value(self, data: Any) -> Any:
        if not isinstance(data, File):
            raise ValidationError(
                "Upload the file itself, in a multipart request. "
                "The server does not open a file by its name or address."
            )
        if not data.size:
            raise ValidationError("The file is empty.")
        if data.size > _LARGEST_MB * MEGABYTE:
            raise ValidationError(f"The file is larger than the limit of {_LARGEST_MB} MB.")
        try:
            return self.read(data)
        except InputError as error:
            raise ValidationError(str(error)) from None


class WeatherFileField(UploadField):
    def __init__(self) -> None:
        help_text = (
            f"An EPW or TMY3 file of one year, up to {_LARGEST_MB} MB. "
            "It is used in place of the county's or station's weather."
        )
        super().__init__(required=False, help_text=help_text)

    def read(self, file: File) -> HourlyWeather:
        return read_weather(file, shown_name(file))


def shown_name(file: File) -> str:
    return "".join(filter(str.isprintable, PurePath(file.name or "").name))


def files_in(data: Mapping[str, Any]) -> dict[str, File]:
    return {name: value for name, value in data.items() if isinstance(value, File)}


def with_file_names(data: Mapping[str, Any]) -> dict[str, Any]:
    """The input with each file replaced by its name, so that it can be stored as JSON."""
    return {**data} | {name: shown_name(file) for name, file in files_in(data).items()}


def stored_uploads(job: Job) -> dict[str, JobFile]:
    """The files that were kept with a job, by field name."""
    names = job.input.get("upload_names")
    return dict(zip(names, job.uploads(), strict=True)) if names else {}


@contextmanager
def opened(stored: Mapping[str, JobFile]) -> Iterator[dict[str, File]]:
    with ExitStack() as stack:
        yield {
            name: File(stack.enter_context(each.file.open("rb")), each.name)
            for name, each in stored.items()
        }
