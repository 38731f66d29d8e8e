from datetime import timedelta

import pytest
from django.contrib.sessions.models import Session
from django.core.files.storage import default_storage
from django.utils import timezone

from compliance.models import Report
from sunpermit.jobs.models import Job, JobFile
from sunpermit.jobs.sweep import sweep
from tests.support.helpers import installation, job_page, job_result, upload, work
from tests.support.site import Site

pytestmark = pytest.mark.django_db


def test_a_job_that_keeps_losing_its_worker_fails_and_can_be_retried(api, cast):
    job_id = api.post("/api/v1/reports/", installation()).json()["id"]
    Job.objects.update(
        status="running", attempts=3, heartbeat_at=timezone.now() - timedelta(hours=1)
    )
    sweep()
    assert Job.objects.get().status == "running"  # it may only have been waiting for a lock
    Job.objects.update(not_before=timezone.now())
    sweep()
    assert "Its worker was killed" in cast.admin.get("/jobs/").text
    cast.admin.post(f"/jobs/{job_id}/retry/")
    work()
    assert api.get(f"/api/v1/jobs/{job_id}/").json()["status"] == "done"


def test_the_administrator_does_not_see_what_a_refused_file_held(cast):
    job_page(
        cast.owner, cast.owner.post("/batch/", {"file": upload("tilt,Secret\n1,2")}, "multipart")
    )
    assert "Secret" in Job.objects.get().error
    assert "Secret" not in cast.admin.get("/jobs/").text


def test_anonymous_work_expires_but_its_reports_are_kept(api, client, cast):
    links = job_result(api, api.post("/api/v1/reports/", installation()))
    job_page(
        client, client.post("/batch/", {"file": upload("system,zone,tilt,azimuth\nS1,4,20,S")})
    )
    cast.owner.post("/api/v1/reports/", installation())
    stored = list(JobFile.objects.values_list("file", flat=True))
    Job.objects.update(created_at=timezone.now() - timedelta(days=31), woken_at=timezone.now())
    sweep()
    assert Job.objects.get().owner == cast.owner.user
    assert len(stored) == 3
    assert not any(map(default_storage.exists, stored))
    assert (Report.objects.count(), api.get(links["pdf_url"]).status_code) == (1, 200)


def test_the_sweep_clears_only_expired_sessions(cast):
    cast.owner.get("/permits/")
    Session.objects.update(expire_date=timezone.now() - timedelta(seconds=1))
    current = cast.admin.session.session_key
    sweep()
    assert [each.pk for each in Session.objects.all()] == [current]


def test_the_limit_on_anonymous_work_holds_across_processes(tmp_path):
    with Site(tmp_path, SUNPERMIT_ANONYMOUS_JOBS_PER_HOUR="5") as site:
        token, demand = site.token("b", "builder"), {"use": "office", "units": 1, "cold_water_c": 9}
        hour, answers = timezone.now().hour, []
        for _ in range(2):  # the second server's processes share only the database with the first's
            site.serve()
            answers += [site.api("calculations/demand/", demand).status_code for _ in range(4)]
            assert site.api("calculations/demand/", demand, token).status_code == 202
            site.stop()
    assert answers == [202] * 5 + [429] * 3 or timezone.now().hour != hour


def test_a_forwarded_address_is_not_believed_without_a_proxy(api, settings):
    settings.ANONYMOUS_JOBS_PER_HOUR = 1

    def status(address):
        return api.post(
            "/api/v1/reports/", installation(), HTTP_X_FORWARDED_FOR=address
        ).status_code

    assert [status("192.0.2.1"), status("192.0.2.2")] == [202, 429]
    settings.TRUSTED_PROXIES = 1
    assert [status("192.0.2.3"), status("192.0.2.9, 192.0.2.3")] == [202, 429]


def test_logs_tie_a_job_to_its_request(site):
    response = site.api("reports/", installation())
    site.finish(response)
    site.finish(site.api("reports/", installation()))  # by now the first one's line is written
    assert (
        f"request={response.headers['X-Request-ID']} job={response.json()['id']}"
        in site.log.read_text()
    )


def test_readiness_fails_with_a_broken_edition(client, settings, tmp_path):
    assert client.get("/ready/").json()["status"] == "ok"
    settings.EDITIONS_DIR = tmp_path
    (tmp_path / "broken.toml").write_text("id =")
    assert (client.get("/ready/").status_code, client.get("/health/").status_code) == (503, 200)
