"""A limit on anonymous work, counted in the database so that it holds across processes."""

from datetime import timedelta

from django.conf import settings
from django.db.models import F
from django.http import HttpRequest
from django.utils import timezone
from django.utils.crypto import salted_hmac
from rest_framework.exceptions import Throttled

from sunpermit.jobs.models import Usage

COSTLY = 20
"""The units for a spreadsheet, a registration or an email. A report or a calculation is one."""


def client_address(request: HttpRequest) -> str:
    """The caller's address. X-Forwarded-For is believed only as far as our own proxies wrote it."""
    forwarded = request.headers.get("X-Forwarded-For", "")
    hops = [
        *filter(None, map(str.strip, forwarded.split(","))),
        request.META.get("REMOTE_ADDR", ""),
    ]
    return str(hops[max(0, len(hops) - 1 - settings.TRUSTED_PROXIES)])


def charge_anonymous_work(request: HttpRequest, units: int = 1) -> None:
    """Count work against the caller's hour, or raise Throttled. Signed-in users are not counted."""
    if request.user.is_authenticated:
        return
    now = timezone.now()
    hour = now.replace(minute=0, second=0, microsecond=0)
    address_hash = salted_hmac("usage", client_address(request), algorithm="sha256").hexdigest()
    usage, _ = Usage.objects.get_or_create(address_hash=address_hash, hour=hour)
    with_room = Usage.objects.filter(pk=usage.pk, units__lt=settings.ANONYMOUS_JOBS_PER_HOUR)
    if not with_room.update(units=F("units") + units):
        raise Throttled(
            wait=(hour + timedelta(hours=1) - now).total_seconds(),
            detail="Too much has been asked from your network this hour. Sign in to go on now.",
        )
