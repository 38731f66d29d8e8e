"""Pages for refusals that the API answers with a status code."""

from collections.abc import Callable

from django.conf import settings
from django.core.exceptions import BadRequest, TooManyFilesSent
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import render
from django.views.defaults import bad_request
from rest_framework.exceptions import APIException

from sunpermit.api.errors import as_validation_error, error_lines
from sunpermit.errors import InputError

_LENGTH_REQUIRED = (
    "The request was sent in chunks, so it was not read. Send it with a Content-Length header."
)


class RefusalMiddleware:
    def __init__(self, get_response: Callable[[HttpRequest], HttpResponse]) -> None:
        self.get_response = get_response

    def __call__(self, request: HttpRequest) -> HttpResponse:
        # No record has a NUL in its name, and PostgreSQL refuses even to look for one.
        if "\0" in request.path or "%00" in request.META.get("QUERY_STRING", ""):
            raise BadRequest("The address holds a NUL character.")
        if _has_unmeasured_body(request):
            return _refusal(request, "detail", _LENGTH_REQUIRED, status=411)
        return self.get_response(request)

    def process_exception(self, request: HttpRequest, error: Exception) -> HttpResponse | None:
        if isinstance(error, InputError):
            error = as_validation_error(error)
        if not isinstance(error, APIException):
            return None
        context = {"reasons": error_lines(error.detail)}
        return render(request, "refused.html", context, status=error.status_code)


def _bad_request(request: HttpRequest, exception: Exception) -> HttpResponse:
    """Django refuses too many files while it reads the request, before any form can."""
    if not isinstance(exception, TooManyFilesSent):
        return bad_request(request, exception)
    reason = (
        f"More than the limit of {settings.DATA_UPLOAD_MAX_NUMBER_FILES:,} files were sent at "
        "once. If they are logs, put them in a ZIP."
    )
    return _refusal(request, "files", [reason], status=400)


def _has_unmeasured_body(request: HttpRequest) -> bool:
    """Django would read it as empty. One that truly is empty does no harm."""
    is_chunked = "chunked" in request.META.get("HTTP_TRANSFER_ENCODING", "").lower()
    if not is_chunked or request.META.get("CONTENT_LENGTH"):
        return False
    return bool(request.META["wsgi.input"].read(1))


def _refusal(request: HttpRequest, key: str, reason: str | list[str], status: int) -> HttpResponse:
    if request.path.startswith("/api/"):
        return JsonResponse({key: reason}, status=status)
    reasons = [reason] if isinstance(reason, str) else reason
    return render(request, "refused.html", {"reasons": reasons}, status=status)
