"""Pages for refusals that the API answers with a status code."""

from collections.abc import Callable

from django.core.exceptions import BadRequest
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from rest_framework.exceptions import APIException

from sunpermit.api.errors import as_validation_error, error_lines
from sunpermit.errors import InputError


class RefusalMiddleware:
    def __init__(self, get_response: Callable[[HttpRequest], HttpResponse]) -> None:
        self.get_response = get_response

    def __call__(self, request: HttpRequest) -> HttpResponse:
        # No record has a NUL in its name, and PostgreSQL refuses even to look for one.
        if "\0" in request.path or "%00" in request.META.get("QUERY_STRING", ""):
            raise BadRequest("The address holds a NUL character.")
        return self.get_response(request)

    def process_exception(self, request: HttpRequest, error: Exception) -> HttpResponse | None:
        if isinstance(error, InputError):
            error = as_validation_error(error)
        if not isinstance(error, APIException):
            return None
        context = {"reasons": error_lines(error.detail)}
        return render(request, "refused.html", context, status=error.status_code)
