from collections.abc import Mapping
from typing import IO, Any

from django.conf import settings
from rest_framework import parsers
from rest_framework.exceptions import ParseError

from sunpermit.tables.documents import parse_json


class JSONParser(parsers.BaseParser):
    """Reads a request's body as a JSON file is read, and only up to Django's size limit."""

    media_type = "application/json"

    def parse(
        self,
        stream: IO[Any],
        media_type: str | None = None,
        parser_context: Mapping[str, Any] | None = None,
    ) -> Any:
        limit_bytes = settings.DATA_UPLOAD_MAX_MEMORY_SIZE
        body = stream.read(limit_bytes + 1)
        if len(body) > limit_bytes:
            raise ParseError(f"The request is larger than the limit of {limit_bytes:,} bytes.")
        try:
            return parse_json(body.decode("utf-8-sig"))
        except UnicodeDecodeError:
            raise ParseError("The request is not UTF-8 text.") from None
