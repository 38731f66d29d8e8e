"""Doing a request's work once, however often the request is repeated."""

import hashlib
import json
from collections.abc import Callable
from functools import wraps
from typing import Any

from django.core.files.uploadedfile import UploadedFile
from django.db import transaction
from django.http import HttpRequest
from django.utils.crypto import salted_hmac
from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework.request import Request
from rest_framework.response import Response

from sunpermit.api.errors import ConflictError
from sunpermit.jobs.limits import client_address
from sunpermit.jobs.models import RememberedRequest

_HEADER = OpenApiParameter(
    "Idempotency-Key",
    location=OpenApiParameter.HEADER,
    description="Any unique text. A retry with the same key gets the first answer again.",
)


def once(request: HttpRequest, key: str, content: Any, work: Callable[[], Any]) -> Any:
    """Give what `work` returned the first time that this caller used this key.

    The key commits with the work, so a refusal or a crash leaves it free for another try.
    """
    caller = request.user.pk or client_address(request)
    key_hash = salted_hmac("idempotency", f"{caller} {key}", algorithm="sha256").hexdigest()
    digest = hashlib.sha256(
        json.dumps([request.path, content], sort_keys=True, default=_file_hash).encode()
    ).hexdigest()
    with transaction.atomic():
        remembered, is_first = RememberedRequest.objects.get_or_create(
            key_hash=key_hash, defaults={"content_hash": digest}
        )
        if is_first:
            remembered.answer = work()
            remembered.save()
        elif remembered.content_hash != digest:
            raise ConflictError("This Idempotency-Key was already used for a different request.")
    return remembered.answer


def idempotent(post: Callable[..., Response]) -> Callable[..., Response]:
    """Let an API view's `post` honor the Idempotency-Key header."""

    @wraps(post)
    def guarded(view: Any, request: Request, *args: Any, **kwargs: Any) -> Response:
        if not (key := request.headers.get(_HEADER.name)):
            return post(view, request, *args, **kwargs)

        def work() -> dict[str, Any]:
            response = post(view, request, *args, **kwargs)
            headers = {"Location": response["Location"]} if "Location" in response else {}
            return {"data": response.data, "status": response.status_code, "headers": headers}

        return Response(**once(request, key, request.data, work))

    return extend_schema(parameters=[_HEADER])(guarded)


def _file_hash(upload: UploadedFile) -> str:
    digest = hashlib.sha256()
    for chunk in upload.chunks():
        digest.update(chunk)
    return digest.hexdigest()
