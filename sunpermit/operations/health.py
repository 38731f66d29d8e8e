"""Routes for a load balancer or a monitor."""

from collections.abc import Callable
from typing import Any

from django.db import DatabaseError
from django.http import HttpRequest, JsonResponse
from django.utils import timezone
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe
from kombu.exceptions import KombuError
from rest_framework.exceptions import APIException

from sunpermit._signing import key_problem
from sunpermit.celery import app
from sunpermit.jobs.models import Job
from sunpermit.providers import credit_terms


@require_safe
@never_cache
def health(request: HttpRequest) -> JsonResponse:
    """The process answers."""
    return JsonResponse({"status": "ok"})


@require_safe
@never_cache
def ready(request: HttpRequest) -> JsonResponse:
    """Whether checks work. A bad broker or key only delays jobs, so neither causes a 503."""
    state = _readiness()
    return JsonResponse(state, status=503 if state["status"] == "down" else 200)


def _readiness() -> dict[str, Any]:
    waiting = Job.objects.in_line()
    parts = {
        "database": _works(waiting.exists),
        "editions": _works(credit_terms),
        "broker": _works(_reach_broker),
    }
    is_ready = parts["database"] and parts["editions"]
    oldest = waiting.values_list("due_since", flat=True).first() if parts["database"] else None
    wait_s = round((timezone.now() - oldest).total_seconds()) if oldest else 0
    problem = key_problem()
    status = "ok" if all(parts.values()) and not problem else "degraded" if is_ready else "down"
    return {"status": status, **parts, "signing_problem": problem, "longest_wait_s": wait_s}


def _works(probe: Callable[[], object]) -> bool:
    try:
        probe()
    except (APIException, DatabaseError, KombuError, OSError):
        return False
    return True


def _reach_broker() -> None:
    with app.connection_for_write() as connection:
        connection.ensure_connection(max_retries=0)
