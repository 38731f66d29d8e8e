"""What an administrator sees after signing in."""

from datetime import timedelta

import pytest
from django.utils import timezone

from sunpermit.accounts.membership import set_active
from sunpermit.jobs.models import Job
from tests.support.cast import signed_in
from tests.support.signing import make_key

pytestmark = pytest.mark.django_db


def first_page(cast):
    return cast.admin.get("/accounts/start/", follow=True).text


def add_job(kind_name="report", age=timedelta(), **values):
    values = {"queue": "quick", "input": {}, "created_at": timezone.now() - age} | values
    return str(Job.objects.create(kind_name=kind_name, **values).pk)


def test_a_new_site_asks_for_an_official_and_a_sound_one_warns_of_nothing(cast):
    assert "Appoint the first official" in first_page(cast)
    assert cast.official
    page = first_page(cast)
    assert "Appoint the first official" not in page
    assert "No report, email or other job is stuck." in page
    assert '<p class="notice warning">' not in page


def test_only_jobs_that_need_the_administrator_come_first(cast):
    email = {"status": "failed", "attempts": 1, "input": {"to": ["typo@example.com"]}}
    stuck = [
        add_job("official-report", status="failed", attempts=3),
        add_job(waiting_reason="The key is missing."),
        add_job("email", timedelta(days=6), **email),
    ]
    refused = add_job(status="failed", attempts=1)
    stale = add_job("email", timedelta(days=8), **email)
    active = [add_job(), add_job(status="running")]
    everything = [*stuck, refused, stale, *active, add_job(status="done")]

    def listed(page):
        return [each for each in everything if each in page]

    page = first_page(cast)
    assert listed(page) == stuck
    assert "Official report" in page
    for text in ("Stuck (3)", "In progress (2)", "All failed (4)", "Email to typo@example.com"):
        assert text in page
    assert listed(cast.admin.get("/jobs/?view=active").text) == active
    assert listed(cast.admin.get("/jobs/?view=failed").text) == [*stuck[::2], refused, stale]
    assert listed(cast.admin.get("/jobs/?view=unknown").text) == stuck


def test_a_key_near_its_expiry_is_shown(cast, settings, tmp_path):
    settings.SIGNING_KEY, settings.SIGNING_PASSWORD = make_key(tmp_path, (-1, 10)).values()
    assert "SUNPERMIT_SIGNING_KEY expires on" in first_page(cast)


def test_a_broken_edition_is_shown(cast, settings, tmp_path):
    settings.EDITIONS_DIR = tmp_path
    (tmp_path / "broken.toml").write_text("id =")
    assert "nothing can be checked" in first_page(cast)


@pytest.mark.parametrize(("minutes", "is_shown"), [(4, False), (6, True)])
def test_workers_that_take_no_jobs_are_shown(cast, minutes, is_shown):
    add_job(age=timedelta(minutes=minutes))
    assert (f"has waited {minutes} minutes" in first_page(cast)) is is_shown


def test_a_second_look_that_nobody_can_take_is_shown(cast):
    staff = [signed_in(name, "staff").user for name in ("first", "second")]
    assert cast.admin.patch("/api/v1/settings/", {"needs_second_look": True}).status_code == 200
    assert "fewer than two FSEC staff" not in first_page(cast)
    set_active(staff[0], False)
    assert "fewer than two FSEC staff" in first_page(cast)
