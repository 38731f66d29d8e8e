"""What proxies and streaming clients really send."""

import json
from datetime import timedelta

import pytest
from axes.models import AccessAttempt
from django.db.models import F

from sunpermit.jobs.limits import client_address
from tests.support.helpers import installation


@pytest.mark.parametrize(
    ("forwarded", "address"),
    [
        ("203.0.113.5:51234", "203.0.113.5"),
        ("198.51.100.1, 203.0.113.5", "203.0.113.5"),
        ("[2001:DB8::1]:443", "2001:db8::1"),
        ("[2001:db8::1]", "2001:db8::1"),
        ("2001:db8::1:443", "2001:db8::1:443"),
        ("::ffff:203.0.113.5", "203.0.113.5"),
        ("fe80::1%eth0", "fe80::1"),
        ("unknown", "127.0.0.1"),
        (":80", "127.0.0.1"),
    ],
)
def test_the_callers_address_is_a_plain_address(rf, settings, forwarded, address):
    settings.TRUSTED_PROXIES = 1
    assert client_address(rf.get("/", HTTP_X_FORWARDED_FOR=forwarded)) == address


def test_a_lock_counts_all_ports_together_and_ends_on_time(cast, client, settings):
    settings.TRUSTED_PROXIES = 1
    cast.staff.user.set_password("a long test phrase")
    cast.staff.user.save()

    def sign_in(password, port):
        typed = {"username": "staff", "password": password}
        return client.post("/accounts/sign-in/", typed, HTTP_X_FORWARDED_FOR=f"203.0.113.5:{port}")

    def wait(minutes):
        AccessAttempt.objects.update(attempt_time=F("attempt_time") - timedelta(minutes=minutes))

    for port in range(5001, 5006):
        sign_in("wrong", port)
    wait(10)
    assert sign_in("a long test phrase", 5006).status_code == 429
    wait(6)
    assert sign_in("a long test phrase", 5007).status_code == 302


def test_a_body_sent_in_chunks_is_refused_with_the_reason(site):
    def post(path, *chunks):
        headers = {"Content-Type": "application/json"}
        return site.http.post(f"{site.url}/api/v1/{path}", iter(chunks), headers=headers)

    refusal = post("checks/", json.dumps(installation()).encode())
    assert refusal.status_code == 411
    assert "Content-Length" in refusal.json()["detail"]
    assert post("systems/S8010/sheet/").status_code == 202  # it needs no body, and has none
    assert "No hostname" not in site.log.read_text()
