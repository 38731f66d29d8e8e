"""Compliance PDFs through a real Celery worker."""

import json
import subprocess
import sys
import time
from collections.abc import Iterator
from itertools import pairwise
from typing import Any

from benchmarks.inputs import installations
from benchmarks.measuring import Figure, median_of, percentile
from tests.support.signing import make_key
from tests.support.site import Site, descendants, wait_for_port

REPORTS, SETTLED_AFTER, QUEUED, SIGNED = 500, 50, 60, 100
_FINISHES = (
    "import json; print(json.dumps([each.timestamp() for each in Job.objects"
    ".order_by('finished_at').values_list('finished_at', flat=True)]))"
)
_SIGNED_AT = (
    "import json; print(json.dumps([each.timestamp() for each in Report.objects"
    ".exclude(signed_by='').order_by('issued_at').values_list('issued_at', flat=True)]))"
)


def measure(site: Site) -> Iterator[Figure]:
    web = [sys.executable, "-m", "gunicorn", "--config=python:sunpermit.operations.gunicorn"]
    wait_for_port(site.port, site.start([*web, f"--bind=127.0.0.1:{site.port}"]))
    inputs = (each | {"system": "S8010"} for each in installations(REPORTS + 2 * QUEUED))

    # Recycling is held off, so that it cannot hide a leak.
    worker = _worker(site, "--concurrency=1", "--max-tasks-per-child=9999")
    memory_mb, children = [], set()
    for count in (SETTLED_AFTER, REPORTS - SETTLED_AFTER):
        _finish(site, _submit(site, inputs, count))
        children |= descendants(worker.pid).keys()
        (child,) = children
        memory_mb.append(int(subprocess.check_output(["ps", "-o", "rss=", str(child)])) / 976.6)
    _stop(worker)
    finishes = json.loads(site.python(_FINISHES))[SETTLED_AFTER:]
    each_s = [after - before for before, after in pairwise(finishes)]
    yield median_of("Compliance PDF in a warm worker", each_s, "s", 0.8)
    yield Figure("Compliance PDF, p95", percentile(each_s, 95), "s", 0.8)
    yield Figure(f"Worker's memory after {SETTLED_AFTER} reports", memory_mb[0], "MB")
    yield Figure(f"After {REPORTS} reports", memory_mb[1], "MB", memory_mb[0] * 1.1)

    for processes, name in ((1, "one worker process"), (2, "two")):
        jobs = _submit(site, inputs, QUEUED)
        worker = _worker(site, f"--concurrency={processes}")
        _finish(site, jobs)
        _stop(worker)
        finishes = json.loads(site.python(_FINISHES))[10 - QUEUED :]
        rate = 60 * (len(finishes) - 1) / (finishes[-1] - finishes[0])
        yield Figure(f"Reports with {name}", rate, "a minute")
    yield from _signed(site)


def _signed(site: Site) -> Iterator[Figure]:
    """The reports are all queued first, so the gap between two is the time that one takes."""
    official = site.token("signer", "official", "--county=Orange")
    builder = site.token("applicant", "builder")
    for lot, each in enumerate(installations(SIGNED)):
        given = each | {"system": "S8010", "county": "Orange", "address": f"Simulated lot {lot}"}
        permit = site.api("submissions/", given, builder).json()
        decision = {"revision": 1, "action": "approve", "comment": "Benchmark."}
        site.api(f"submissions/{permit['id']}/decisions/", decision, official).raise_for_status()
    site.environment |= make_key(site.folder / "key")
    worker = _worker(site, "--concurrency=1", "--max-tasks-per-child=9999")
    deadline = time.monotonic() + 60 + 3 * SIGNED
    while site.api(f"submissions/{permit['id']}/", token=builder).json()["report"] is None:
        if time.monotonic() > deadline:
            raise RuntimeError(site.log.read_text()[-3000:])
        time.sleep(1)
    _stop(worker)
    issued = json.loads(site.python(_SIGNED_AT))
    each_s = [after - before for before, after in pairwise(issued[1:])]
    yield median_of("Signed official report", each_s, "s", 0.8)
    yield Figure("Signed official report, p95", percentile(each_s, 95), "s", 0.8)


def _worker(site: Site, *options: str) -> subprocess.Popen:
    celery = [sys.executable, "-m", "celery", "--app=sunpermit.celery"]
    return site.start([*celery, "worker", "--queues=quick", *options])


def _stop(worker: subprocess.Popen) -> None:
    worker.terminate()
    worker.wait(60)


def _submit(site: Site, inputs: Iterator[dict[str, Any]], count: int) -> list[str]:
    return [site.api("reports/", next(inputs)).json()["id"] for _ in range(count)]


def _finish(site: Site, jobs: list[str]) -> None:
    deadline = time.monotonic() + 60 + 3 * len(jobs)
    for job in reversed(jobs):
        while (status := site.api(f"jobs/{job}/").json()["status"]) != "done":
            if status == "failed" or time.monotonic() > deadline:
                raise RuntimeError(site.log.read_text()[-3000:])
            time.sleep(1)
