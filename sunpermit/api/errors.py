"""One shape for invalid input: messages by field, nested as the input is."""

from collections.abc import Iterator, Mapping
from typing import Any

from rest_framework import status
from rest_framework.exceptions import APIException, ValidationError
from rest_framework.response import Response

from sunpermit.errors import InputError

NON_FIELD = "non_field_errors"
REFUSALS = (InputError, ValidationError)


class ConflictError(APIException):
    """The request was valid, but the record has changed since the user saw it."""

    status_code = status.HTTP_409_CONFLICT
    default_code = "conflict"


def as_validation_error(error: InputError) -> ValidationError:
    detail: Any = [str(error)]
    for step in reversed((error.field or NON_FIELD).split(".")):
        detail = [*({} for _ in range(int(step))), detail] if step.isdigit() else {step: detail}
    return ValidationError(detail)


def flatten_errors(detail: Any) -> dict[str, list[str]]:
    """Key nested errors by dotted path, such as `arrays.0.tilt`."""
    flat: dict[str, list[str]] = {}
    for path, message in _walk(detail, ()):
        flat.setdefault(".".join(path) or NON_FIELD, []).append(message)
    return flat


def refusal_by_path(error: InputError | ValidationError) -> dict[str, list[str]]:
    if isinstance(error, InputError):
        return {error.field or NON_FIELD: [str(error)]}
    return flatten_errors(error.detail)


def error_lines(detail: Any) -> list[str]:
    return [
        message if path == NON_FIELD else f"{path}: {message}"
        for path, messages in flatten_errors(detail).items()
        for message in messages
    ]


def _walk(detail: Any, path: tuple[str, ...]) -> Iterator[tuple[tuple[str, ...], str]]:
    if isinstance(detail, Mapping):
        for name, inner in detail.items():
            yield from _walk(inner, path if name == NON_FIELD else (*path, str(name)))
    elif isinstance(detail, list):
        for index, inner in enumerate(detail):
            yield from _walk(inner, path if isinstance(inner, str) else (*path, str(index)))
    else:
        yield path, str(detail)


def handle_exception(error: Exception, context: dict[str, Any]) -> Response | None:
    from rest_framework.views import exception_handler  # it imports the settings that name this

    if isinstance(error, InputError):
        error = as_validation_error(error)
    return exception_handler(error, context)
