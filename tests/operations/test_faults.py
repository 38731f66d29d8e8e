"""With 200 jobs in flight, something dies. Every accepted job must still be done once."""

import json
import os
import re
import signal
import time
from collections import Counter

import pytest
import redis
import requests

from tests.support.helpers import installation, wait_for
from tests.support.site import Site, descendants

JOBS, REPORTS = 200, 50
DEMAND = {"use": "hospital", "units": 10, "cold_water_c": 14}
STATE = """
import json
print(json.dumps({
    "jobs": {str(id): status for id, status in Job.objects.values_list("id", "status")},
    "codes": [job.result["code"] for job in Job.objects.filter(kind_name="report", status="done")],
    "reports": list(Report.objects.values_list("code", flat=True)),
    "repeated": Job.objects.filter(attempts__gt=1).count(),
}))
"""


class Trial:
    def __init__(self, site):
        self.site, self.accepted = site.serve(), []
        site.finish(site.api("calculations/demand/", DEMAND))  # the workers are up

    def processes(self, words):
        """The ids of one of the site's own programs: its parent first, then its children."""
        return [
            pid for pid, command in descendants(self.site.server.pid).items() if words in command
        ]

    def send(self, number, processes):
        for pid in processes:
            os.kill(pid, number)

    def submit(self, count):
        """As a careful client would, retrying with the same key."""
        for number in range(len(self.accepted), len(self.accepted) + count):
            is_report = number % (JOBS // REPORTS) == 0
            request = (
                ("reports/", installation()) if is_report else ("calculations/demand/", DEMAND)
            )
            self.accepted.append(wait_for(lambda r=request, n=number: self._try(*r, str(n))))

    def _try(self, path, data, key):
        try:
            response = self.site.api(path, data, **{"Idempotency-Key": key})
        except requests.RequestException:
            return None
        assert response.status_code == 202, response.text
        return response.json()["id"]

    def fill(self, count=JOBS):
        """Hold the worker still until the jobs are in, and let it begin."""
        workers = self.processes("--queues=quick")
        self.send(signal.SIGSTOP, workers)
        self.submit(count)
        self.send(signal.SIGCONT, workers)
        wait_for(lambda: self.status(self.accepted[0]) == "done")

    def status(self, job_id):
        return self.site.api(f"jobs/{job_id}/").json()["status"]

    def kill_in_mid_job(self, processes):
        for _ in range(100):
            self.send(signal.SIGSTOP, processes)
            time.sleep(0.1)
            if "running" in map(self.status, self.accepted[:60]):
                return self.send(signal.SIGKILL, processes)
            self.send(signal.SIGCONT, processes)
            time.sleep(0.05)
        pytest.fail("No job was ever caught running")

    def assert_all_done_once(self):
        for job_id in self.accepted:
            wait_for(lambda job_id=job_id: self.status(job_id) in ("done", "failed"), 300)
        state = json.loads(self.site.python(STATE))
        assert Counter(state["jobs"].values()) == {"done": JOBS + 1}
        assert len(set(self.accepted)) == JOBS
        assert sorted(state["codes"]) == sorted(state["reports"])
        assert f"{REPORTS} reports verified" in self.site.run("verify_reports").stdout
        finishes = Counter(re.findall(r"job=(\S+) \w+ done", self.site.log.read_text()))
        assert set(finishes.values()) == {1}
        return state


@pytest.fixture
def trial(request, tmp_path):
    is_embedded = getattr(request, "param", "") == "embedded"
    server_url = None if is_embedded else request.getfixturevalue("postgres")
    with Site(tmp_path, server_url, SUNPERMIT_JOB_LEASE_SECONDS="4") as site:
        yield Trial(site)


on_both = pytest.mark.parametrize("trial", ["embedded", "services"], indirect=True)


@on_both
def test_a_workers_children_are_killed(trial):
    trial.fill()
    trial.kill_in_mid_job(trial.processes("--queues=quick")[1:])
    assert trial.assert_all_done_once()["repeated"]


@on_both
def test_a_workers_idle_children_are_killed(trial):
    trial.send(signal.SIGKILL, trial.processes("--queues=quick")[1:])
    trial.submit(1)
    assert wait_for(lambda: trial.status(trial.accepted[0]) == "done", 60)


@on_both
def test_the_whole_worker_is_killed(trial):
    trial.fill()
    trial.kill_in_mid_job(trial.processes("--queues=quick"))
    assert trial.assert_all_done_once()["repeated"]


def test_the_web_server_is_killed(trial):
    trial.fill(JOBS - 20)
    trial.send(signal.SIGKILL, trial.processes("gunicorn"))
    trial.submit(20)
    trial.assert_all_done_once()


def test_redis_is_stopped_while_jobs_arrive(trial):
    trial.fill(JOBS // 2)
    trial.site.redis.stop()
    trial.submit(JOBS // 2)
    assert trial.site.api(f"{trial.site.url}/ready/").json()["status"] == "degraded"
    trial.site.redis.start()
    trial.assert_all_done_once()


def test_redis_is_emptied(trial):
    trial.fill()
    broker = redis.Redis.from_url(trial.site.redis.url)
    assert broker.llen("quick") > JOBS / 2
    broker.flushall()
    trial.assert_all_done_once()


def test_every_message_is_delivered_twice(trial):
    broker, workers = redis.Redis.from_url(trial.site.redis.url), trial.processes("--queues=quick")
    trial.send(signal.SIGSTOP, workers)
    trial.submit(JOBS)
    messages = broker.lrange("quick", 0, -1)
    broker.delete("quick")
    broker.rpush("quick", *(message for message in messages for _ in range(2)))
    trial.send(signal.SIGCONT, workers)
    trial.assert_all_done_once()


def test_a_job_that_always_crashes_fails_with_its_reason(tmp_path):
    with Site(
        tmp_path, os.environ.get("TEST_DATABASE_URL"), SUNPERMIT_JOB_LEASE_SECONDS="2"
    ) as site:
        job_id = site.serve().python(
            "from calculators.tasks import calculation\n"
            "from sunpermit.jobs.intake import enqueue\n"
            "print(enqueue(calculation, {'method': 'lost'}, is_anonymous=True).id)"
        )
        error = wait_for(lambda: site.api(f"jobs/{job_id}/").json()["error"])
    assert error == "The job failed 3 times and was stopped. KeyError: 'lost'"


def test_a_long_job_does_not_hold_up_a_report(tmp_path):
    with Site(tmp_path, os.environ.get("TEST_DATABASE_URL")) as site:
        trial = Trial(site)
        long_workers = trial.processes("--queues=long")
        trial.send(signal.SIGSTOP, long_workers)
        builder = site.token("builder", "builder")
        site.api("invitations/", {"email": "a@example.com"}, builder)
        assert site.finish(site.api("reports/", installation()))["code"]
        assert site.python("print(Job.objects.get(queue='long').status)") == "queued"
        trial.send(signal.SIGCONT, long_workers)
