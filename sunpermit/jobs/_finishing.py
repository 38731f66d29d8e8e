"""Marking a job done, which a job that saves records does in their own transaction."""

from typing import Any

from django.utils import timezone

from sunpermit.jobs.models import Job


class ClaimLostError(Exception):
    """The job was taken from this attempt, so what its transaction wrote must be undone."""


def record_done(job: Job, result: dict[str, Any]) -> None:
    """Call it last in the work's transaction. The work is then saved only if the job is done."""
    if not job.update_if_claimed(
        status=Job.Status.DONE, result=result, progress=100, error="", finished_at=timezone.now()
    ):
        raise ClaimLostError
    job.status, job.result = Job.Status.DONE, result
