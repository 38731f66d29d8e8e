"""The OpenAPI schema, with the refusals that every route of a kind can give."""

from typing import Any

from drf_spectacular.openapi import AutoSchema
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import OpenApiResponse

CONFLICT: dict[int, Any] = {409: OpenApiResponse(OpenApiTypes.OBJECT, "The record has moved on.")}
FILE = {(200, "application/octet-stream"): OpenApiTypes.BINARY}
_REFUSALS = {
    "400": "Invalid input: messages by field, nested as the input is.",
    "401": "The token is missing or not valid.",
    "403": "The account's role may not do this.",
    "404": "No such record, or not one that this account may see.",
}


class Schema(AutoSchema):
    def get_operation(self, *args: Any, **kwargs: Any) -> dict[str, Any] | None:
        operation = super().get_operation(*args, **kwargs)
        if operation is not None:
            content = {"application/json": {"schema": {"type": "object"}}}
            for status, description in _REFUSALS.items():
                refusal = {"description": description, "content": content}
                operation["responses"].setdefault(status, refusal)
        return operation
