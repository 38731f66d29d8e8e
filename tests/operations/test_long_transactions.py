"""A job whose transaction outlasts its lease is neither failed nor done twice, nor is any other."""

import json

import pytest

from compliance.models import Submission
from directory.models import Component, Listing
from directory.models._proposals import Proposal
from sunpermit.accounts._policy import current_policy
from sunpermit.jobs import running
from sunpermit.jobs.models import Job
from tests.support.helpers import EXAMPLES, upload
from tests.support.site import Site

LOTS = "Address,County,Tilt,System,Azimuth\n1 Oak St,Orange,5 in 12,S8010,S"
BESIDE_A_SLOW_IMPORT = """
import json, threading, time
from concurrent.futures import ThreadPoolExecutor
from django.conf import settings
from django.core.files import File
from django.db import OperationalError
from directory.imports.job import run_import
from directory.listings.changes import _amended
from sunpermit.jobs.intake import enqueue
from sunpermit.jobs.kinds import job_kind
from sunpermit.jobs.running import run_job
from sunpermit.jobs.sweep import sweep

settings.DATABASES["default"]["OPTIONS"]["timeout"] = 1
has_begun, is_locked = threading.Event(), threading.Event()

def hold_the_lock(**_):
    is_locked.set()
    time.sleep(3)

@job_kind("bystander", "Other work")
def bystander(job):
    has_begun.set()
    is_locked.wait(60)
    return {}

_amended.connect(hold_the_lock)
other = enqueue(bystander, {})
file = File(open("listings.csv", "rb"))
job = enqueue(run_import, {"table": "listings", "dry_run": False}, [file])
with ThreadPoolExecutor(2) as workers:
    runs = [workers.submit(run_job, str(other.pk))]
    has_begun.wait(60)
    runs.append(workers.submit(run_job, str(job.pk)))
    while not all(run.done() for run in runs):
        sweep()
        time.sleep(0.01)
jobs = Job.objects.order_by("created_at").values_list("status", "attempts", "result__is_saved")
print(json.dumps(list(jobs)))
"""


def test_an_import_that_holds_sqlites_lock_past_the_lease_fails_no_job(tmp_path):
    (tmp_path / "listings.csv").write_bytes((EXAMPLES / "listings.csv").read_bytes())
    with Site(tmp_path, SUNPERMIT_JOB_LEASE_SECONDS="1.5") as site:
        jobs = json.loads(site.python(BESIDE_A_SLOW_IMPORT))
    assert jobs == [["done", 1, None], ["done", 1, True]]


@pytest.fixture(params=["listings", "collectors", "proposal", "permits"])
def saving(request, cast):
    """A queued job's id, and the records that it will add to."""
    if request.param == "permits":
        assert cast.official
        form = {"file": upload(LOTS)}
        answer = cast.owner.post("/api/v1/submissions/batches/", form, "multipart")
        return answer.json()["id"], Submission.objects
    if request.param == "proposal":
        policy = current_policy()
        policy.needs_second_look = True
        policy.save()
    table = "collectors" if request.param == "collectors" else "listings"
    form = {"table": table, "file": upload((EXAMPLES / f"{table}.csv").read_bytes())}
    model = {"listings": Listing, "collectors": Component, "proposal": Proposal}[request.param]
    return cast.staff.post("/api/v1/imports/", form, "multipart").json()["id"], model.objects


def test_a_worker_that_dies_just_after_saving_leaves_its_job_done(saving):
    job_id, records = saving
    before = records.count()
    Job.objects.filter(pk=job_id).update(status="running")
    job = Job.objects.get(pk=job_id)
    job.kind.run(job)
    assert records.count() > before
    assert Job.objects.get(pk=job_id).status == "done"


def test_an_attempt_that_lost_its_job_saves_nothing(saving):
    job_id, records = saving
    before = records.count()
    Job.objects.filter(pk=job_id).update(status="running")
    job = Job.objects.get(pk=job_id)
    running.release(job, "It was silent.")
    with pytest.raises(running.ClaimLostError):
        job.kind.run(job)
    assert records.count() == before
