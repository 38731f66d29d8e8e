"""The two Celery tasks. Only workers and beat import this module."""

import gc
from typing import Any

from celery.signals import worker_init

from sunpermit.celery import app
from sunpermit.jobs import running, sweep
from sunpermit.jobs.intake import RUN_TASK
from sunpermit.jobs.kinds import Queue

_LONGEST_JOB_S = 30 * 60


@app.task(name=RUN_TASK, time_limit=_LONGEST_JOB_S)
def run_job(job_id: str) -> None:
    running.run_job(job_id)


@app.task(name="sunpermit.sweep")
def run_sweep() -> None:
    sweep.sweep()


app.conf.beat_schedule = {"sweep": {"task": run_sweep.name, "schedule": sweep.sweep_interval_s()}}


@worker_init.connect
def load_renderer(**kwargs: Any) -> None:
    """Import WeasyPrint before the pool forks, so that no report waits for it."""
    if set(app.amqp.queues.consume_from) != {Queue.MAIL}:
        import weasyprint  # noqa: F401

    gc.freeze()  # or each full collection would walk every module again
