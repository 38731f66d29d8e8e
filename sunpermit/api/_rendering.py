from collections.abc import Mapping
from typing import Any

import orjson
from rest_framework.renderers import JSONRenderer


class QuickJSONRenderer(JSONRenderer):
    """For answers that hold only JSON's own types. DRF's encoder took 10% of a check's time."""

    def render(
        self,
        data: Any,
        accepted_media_type: str | None = None,
        renderer_context: Mapping[str, Any] | None = None,
    ) -> bytes:
        try:
            return orjson.dumps(data)
        except orjson.JSONEncodeError:  # DRF knows more types, such as a refusal's lazy text
            rendered: bytes = super().render(data, accepted_media_type, renderer_context)
            return rendered
