from datetime import timedelta

import pytest
from django.utils import timezone

from sunpermit.jobs._waiting import NotYetError
from sunpermit.jobs.intake import enqueue
from sunpermit.jobs.kinds import KINDS, job_kind
from sunpermit.jobs.models import Job
from sunpermit.jobs.running import run_job
from sunpermit.jobs.sweep import sweep
from tests.support.helpers import work, work_after_the_pause

pytestmark = pytest.mark.django_db


@pytest.fixture
def troubles():
    """What the next attempts at one queued job will raise."""
    troubles = []

    @job_kind("troubled", "Troubled work")
    def troubled(job):
        if troubles:
            raise troubles.pop(0)
        return {}

    enqueue(troubled, {})
    yield troubles
    del KINDS["troubled"]


def pause_s():
    return (Job.objects.get().not_before - timezone.now()).total_seconds()


def test_a_crash_is_retried_after_a_growing_pause(troubles):
    troubles += [OSError("The disk is full.")] * 3
    for expected_s in (1, 2):
        before = timezone.now()
        Job.objects.update(not_before=None)
        run_job(str(Job.objects.get().pk))
        assert (
            before <= Job.objects.get().not_before - timedelta(seconds=expected_s) <= timezone.now()
        )
    work_after_the_pause()
    assert "failed 3 times" in Job.objects.get().error


def test_a_job_waits_without_limit_and_an_administrator_sees_why(troubles, cast):
    troubles += [NotYetError("The key is missing.")] * 6
    Job.objects.update(created_at=timezone.now() - timedelta(days=9))
    for _ in range(5):
        work_after_the_pause()
    job = Job.objects.get()
    run_job(str(job.pk))  # a duplicate message
    assert (job.status, job.attempts, len(troubles)) == ("queued", 0, 1)
    assert 200 < pause_s() <= 300
    assert "The key is missing." in cast.admin.get("/jobs/").text
    troubles.clear()
    cast.admin.post(f"/jobs/{job.pk}/retry/")
    work()
    assert Job.objects.values_list("status", "waiting_reason").get() == ("done", "")


@pytest.mark.parametrize("due_in_s", [300, -1])
def test_waiting_jobs_do_not_starve_one_whose_message_was_lost(troubles, due_in_s):
    lost, now = Job.objects.get(), timezone.now()
    Job.objects.update(woken_at=None, created_at=now - timedelta(minutes=1))
    waiting = {
        "created_at": now - timedelta(days=1),
        "not_before": now + timedelta(seconds=due_in_s),
        "woken_at": now,
    }
    Job.objects.bulk_create(
        Job(kind_name="troubled", queue="quick", input={}, **waiting) for _ in range(250)
    )
    sweep()
    assert Job.objects.get(pk=lost.pk).woken_at
