"""Log lines that carry the id of their request and of their job."""

import logging
import secrets
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar

from django.http import HttpRequest, HttpResponse

logger = logging.getLogger("sunpermit.requests")

request_id: ContextVar[str] = ContextVar("request", default="")
job_id: ContextVar[str] = ContextVar("job", default="")


@contextmanager
def logging_as(variable: ContextVar[str], value: str) -> Iterator[None]:
    token = variable.set(value)
    try:
        yield
    finally:
        variable.reset(token)


class AddIds(logging.Filter):
    def filter(self, record: logging.LogRecord) -> bool:
        record.ids = "".join(
            f" {id_.name}={id_.get()}" for id_ in (request_id, job_id) if id_.get()
        )
        return True


class RequestIdMiddleware:
    def __init__(self, get_response: Callable[[HttpRequest], HttpResponse]) -> None:
        self.get_response = get_response

    def __call__(self, request: HttpRequest) -> HttpResponse:
        started = time.monotonic()
        with logging_as(request_id, secrets.token_hex(8)):
            response = self.get_response(request)
            response["X-Request-ID"] = request_id.get()
            # The route's pattern, not its path: paths hold set-up links and report addresses.
            route = request.resolver_match.route if request.resolver_match else "(no route)"
            is_routine = request.method in ("GET", "HEAD") and response.status_code < 400
            logger.log(
                logging.DEBUG if is_routine else logging.INFO,
                "%s /%s %d %.0f ms",
                *(request.method, route, response.status_code, (time.monotonic() - started) * 1000),
            )
        return response
