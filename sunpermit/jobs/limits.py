"""A limit on anonymous work, counted in the database so that it holds across processes."""

import ipaddress
import re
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
    peer = request.META.get("REMOTE_ADDR", "")
    forwarded = request.headers.get("X-Forwarded-For", "")
    hops = [*filter(None, map(str.strip, forwarded.split(","))), peer]
    hop = hops[max(0, len(hops) - 1 - settings.TRUSTED_PROXIES)]
    return _plain_address(hop) or _plain_address(peer)


def _plain_address(hop: str) -> str:
    """Without the port, brackets or zone that some proxies add. Empty if it is no address."""
    if wrapped := re.fullmatch(r"\[(.*)\](?::\d+)?|([^:]*):\d+", hop):
        hop = wrapped[1] or wrapped[2] or ""
    try:
        address = ipaddress.ip_address(hop.partition("%")[0])
    except ValueError:
        return ""
    return str(getattr(address, "ipv4_mapped", None) or address)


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
            detail="Your network has reached its hourly limit. Sign in to continue right away.",
        )
