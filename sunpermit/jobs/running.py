"""Running one job: claim its row, keep the claim alive, and record the outcome."""

import logging
import threading
import uuid
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import timedelta

from django.conf import settings
from django.db import DatabaseError, connection
from django.db.models import F
from django.utils import timezone
from rest_framework.exceptions import ValidationError

from sunpermit.api.errors import REFUSALS, error_lines
from sunpermit.jobs._finishing import ClaimLostError, record_done
from sunpermit.jobs._readings import stored
from sunpermit.jobs._waiting import BRIEFLY, NotYetError, wait_at_age
from sunpermit.jobs.kinds import KINDS
from sunpermit.jobs.models import Job
from sunpermit.operations import logs
from sunpermit.tables._readings import ColumnsError

logger = logging.getLogger(__name__)

_BEATS_PER_LEASE = 5


def run_job(job_id: str) -> None:
    """Safe to call twice for one job: only the call that claims the row does the work."""
    claim = uuid.uuid4()
    Job.objects.due().filter(pk=job_id).update(
        status=Job.Status.RUNNING,
        claim=claim,
        attempts=F("attempts") + 1,
        progress=0,
        not_before=None,
        waiting_reason="",
        heartbeat_at=timezone.now(),
    )
    job = Job.objects.filter(pk=job_id, claim=claim).first()
    if job is None:
        return
    with logs.logging_as(logs.request_id, job.request_id), logs.logging_as(logs.job_id, job_id):
        try:
            with _heartbeat(job):
                result = job.kind.run(job)
            if job.status != Job.Status.DONE:
                record_done(job, result)
            logger.info("%s done", job.kind_name)
        except ClaimLostError:
            logger.warning("%s was given to another worker", job.kind_name)
        except REFUSALS as error:
            reasons = (
                error_lines(error.detail) if isinstance(error, ValidationError) else [str(error)]
            )
            # The columns are kept, so that the user can correct them.
            kept = (
                {"result": {"readings": stored(error.readings)}}
                if isinstance(error, ColumnsError)
                else {}
            )
            _finish(job, status=Job.Status.FAILED, error=" ".join(reasons), **kept)
            logger.info("%s refused its input", job.kind_name)
        except NotYetError as error:
            logger.warning("%s must wait: %s", job.kind_name, error)
            pause = wait_at_age(timezone.now() - job.created_at)
            _postpone(job, pause, str(error), attempts=job.attempts - 1)
        except Exception as error:
            reason = f"{type(error).__name__}: {error}".splitlines()[0][:300]
            logger.error(
                "%s crashed on attempt %d: %s",
                *(job.kind_name, job.attempts, reason),
                exc_info=job.attempts == 1,  # a mail outage would fill the log with tracebacks
            )
            release(job, reason)


def release(job: Job, reason: str) -> None:
    """End a broken attempt: queue the job for the sweep to send again, or give it up."""
    retries = job.kind.retries if job.kind_name in KINDS else BRIEFLY
    if job.attempts < retries.most_attempts:
        _postpone(job, retries.pause_after(job.attempts), reason)
    else:
        error = f"The job failed {job.attempts} times and was stopped. {reason}"
        _finish(job, status=Job.Status.FAILED, error=error)


def _postpone(job: Job, pause: timedelta, reason: str, **values: object) -> None:
    job.update_if_claimed(
        status=Job.Status.QUEUED,
        claim=None,
        woken_at=None,
        not_before=timezone.now() + pause,
        waiting_reason=reason,
        **values,
    )


def _finish(job: Job, **values: object) -> bool:
    return job.update_if_claimed(finished_at=timezone.now(), **values)


@contextmanager
def _heartbeat(job: Job) -> Iterator[None]:
    """Show the sweep that the worker lives, however long one step of the job takes."""
    finished = threading.Event()

    def beat() -> None:
        while not finished.wait(settings.JOB_LEASE.total_seconds() / _BEATS_PER_LEASE):
            try:
                job.update_if_claimed(heartbeat_at=timezone.now(), not_before=None)
            except DatabaseError as error:
                logger.warning("Job %s missed a heartbeat: %s", job.id, error)
            finally:
                connection.close()

    threading.Thread(target=beat, daemon=True).start()
    try:
        yield
    finally:
        finished.set()
