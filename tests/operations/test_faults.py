"""With 200 jobs in flight, something dies. Every accepted job must still be done once."""

import json
import os
import re
import signal
import sqlite3
from collections import Counter
from contextlib import closing

import psycopg
import pytest
import redis
import requests

from calculators.catalogue import CALCULATORS
from tests.support.cast import permit
from tests.support.helpers import installation, wait_for
from tests.support.signing import make_key
from tests.support.site import Site, descendants

JOBS = 200
# Of every 40 jobs, these are at the given places, and the rest are small calculations.
MIX = {1: "batch", 2: "hourly"} | dict.fromkeys(range(0, 40, 4), "report")
MIX |= dict.fromkeys((4, 20, 36), "official")
REPORTS, SIGNED, BATCHES, LOTS_A_BATCH = 50, 15, 5, 20
PEOPLE = """
from sunpermit.accounts.membership import create_account
from sunpermit.accounts.tokens import new_token
print(new_token(create_account("o", "official", department=Department.objects.named("Orange"))))
print(new_token(create_account("b", "builder", company="Test Homes")))
"""
DEMAND = {"use": "hospital", "units": 10, "cold_water_c": 14}
STATE = """
import json
print(json.dumps({
    "codes": [job.result["code"] for job in Job.objects.filter(kind_name__endswith="report")],
    "signed": sum(b"/ETSI.CAdES.detached" in bytes(each.pdf) for each in Report.objects.filter(
        decision__isnull=False
    )),
    "permits": list(Submission.objects.values_list("address", flat=True)),
    "submitted": [job.result["tally"]["submitted"] for job in Job.objects.filter(
        kind_name="batch-submission"
    )],
    "reports": list(Report.objects.values_list("code", flat=True)),
    "repeated": Job.objects.filter(attempts__gt=1).count(),
}))
"""


class Trial:
    def __init__(self, site):
        self.site, self.accepted = site.serve(), 0
        self.official, self.builder = site.python(PEOPLE).split()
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
        for number in range(self.accepted, self.accepted + count):
            match MIX.get(number % 40):
                case "report":
                    self._post(number, "reports/", json=installation())
                case "official":
                    self._approve_a_permit(number)
                case "batch":
                    lots = [f"Lot {number}-{n},Orange,S8010,20,S" for n in range(LOTS_A_BATCH)]
                    file = ("lots.csv", "\n".join(["Address,County,System,Tilt,Azimuth", *lots]))
                    self._post(number, "submissions/batches/", self.builder, files={"file": file})
                case "hourly":
                    self._post(number, "calculations/hourly/", json=CALCULATORS["hourly"].example)
                case _:
                    self._post(number, "calculations/demand/", json=DEMAND)
        self.accepted += count

    def _approve_a_permit(self, number):
        application = permit(permit_number=f"B-{number}", address=f"{number} Oak St")
        made = self._post(number, "submissions/", self.builder, json=application)
        approval = {"revision": 1, "action": "approve"}
        self._post(number, f"submissions/{made['id']}/decisions/", self.official, json=approval)

    def _post(self, number, path, token=None, **content):
        """As a careful client would, retrying with the same key."""
        url, headers = f"{self.site.url}/api/v1/{path}", {"Idempotency-Key": str(number)}
        if token:
            headers["Authorization"] = f"Token {token}"

        def attempt():
            try:
                response = self.site.http.post(url, headers=headers, timeout=60, **content)
            except requests.RequestException:
                return None
            assert response.status_code in (201, 202), response.text
            return response.json()

        return wait_for(attempt)

    def fill(self, count=JOBS):
        """Hold the workers still until the jobs are in, and let them begin."""
        workers = self.processes("--queues=quick") + self.processes("--queues=long")
        self.send(signal.SIGSTOP, workers)
        self.submit(count)
        self.send(signal.SIGCONT, workers)

    def kinds(self, *statuses):
        """The kind of each job with one of the statuses, read straight from the database."""
        url = self.site.environment["DATABASE_URL"]
        path = self.site.home / "sunpermit.sqlite3"
        with closing(psycopg.connect(url) if url else sqlite3.connect(path)) as database:
            rows = database.execute("SELECT kind_name, status FROM jobs_job").fetchall()
        return [kind for kind, status in rows if status in statuses]

    def kill_in_mid_job(self, processes, kind):
        def is_caught():
            if kind not in self.kinds("running"):
                return False
            self.send(signal.SIGSTOP, processes)
            is_running = kind in self.kinds("running")
            self.send(signal.SIGKILL if is_running else signal.SIGCONT, processes)
            return is_running

        wait_for(is_caught)

    def assert_all_done_once(self):
        wait_for(lambda: not self.kinds("queued", "running"), 300)
        assert (len(self.kinds("done")), self.kinds("failed")) == (JOBS + 1, [])
        state = json.loads(self.site.python(STATE))
        assert (state["signed"], state["submitted"]) == (SIGNED, [LOTS_A_BATCH] * BATCHES)
        permits = state["permits"]
        assert len(permits) == len(set(permits)) == SIGNED + BATCHES * LOTS_A_BATCH
        assert sorted(state["codes"]) == sorted(state["reports"])
        assert f"{REPORTS} reports verified" in self.site.run("verify_reports").stdout
        finishes = Counter(re.findall(r"job=(\S+) \S+ done", self.site.log.read_text()))
        assert set(finishes.values()) == {1}
        return state


@pytest.fixture
def trial(request, tmp_path):
    is_embedded = getattr(request, "param", "") == "embedded"
    server_url = None if is_embedded else request.getfixturevalue("postgres")
    key = make_key(tmp_path / "key")
    with Site(tmp_path, server_url, SUNPERMIT_JOB_LEASE_SECONDS="4", **key) as site:
        yield Trial(site)


on_both = pytest.mark.parametrize("trial", ["embedded", "services"], indirect=True)


@on_both
def test_a_workers_children_are_killed(trial):
    quick, long = trial.processes("--queues=quick")[1:], trial.processes("--queues=long")[1:]
    trial.fill()
    trial.kill_in_mid_job(long, "batch-submission")
    trial.kill_in_mid_job(quick, "official-report")
    assert trial.assert_all_done_once()["repeated"]


@on_both
def test_a_workers_idle_children_are_killed(trial):
    trial.send(signal.SIGKILL, trial.processes("--queues=quick")[1:])
    trial.submit(1)
    assert wait_for(lambda: "report" in trial.kinds("done"), 60)


@on_both
def test_the_whole_worker_is_killed(trial):
    quick, long = trial.processes("--queues=quick"), trial.processes("--queues=long")
    trial.fill()
    trial.kill_in_mid_job(long, "batch-submission")
    trial.kill_in_mid_job(quick, "official-report")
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


def test_a_job_that_always_crashes_fails_with_its_reason(tmp_path, server_url):
    with Site(tmp_path, server_url, SUNPERMIT_JOB_LEASE_SECONDS="2") as site:
        job_id = site.serve().python(
            "from calculators.tasks import calculation\n"
            "from sunpermit.jobs.intake import enqueue\n"
            "print(enqueue(calculation, {'method': 'lost'}, is_anonymous=True).id)"
        )
        error = wait_for(lambda: site.api(f"jobs/{job_id}/").json()["error"])
    assert error == "The job failed 3 times and was stopped. KeyError: 'lost'"


def test_a_long_job_does_not_hold_up_a_report_or_an_email(tmp_path, server_url):
    with Site(tmp_path, server_url) as site:
        trial = Trial(site)
        long_workers = trial.processes("--queues=long")
        trial.send(signal.SIGSTOP, long_workers)
        trial.submit(2)  # the second is a spreadsheet
        site.api("invitations/", {"email": "a@example.com"}, trial.builder)
        wait_for(lambda: {"report", "email"} <= set(trial.kinds("done")))
        assert trial.kinds("queued") == ["batch-submission"]
        trial.send(signal.SIGCONT, long_workers)
