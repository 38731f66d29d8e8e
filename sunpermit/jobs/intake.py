"""Accepting a job: write its row, then wake a worker."""

import logging
from collections.abc import Sequence
from typing import Any

from django.core.files import File
from django.db import transaction
from django.http import HttpRequest
from django.utils import timezone
from kombu.exceptions import KombuError

from sunpermit.accounts.models import User
from sunpermit.celery import app
from sunpermit.jobs.kinds import JobKind, Queue
from sunpermit.jobs.limits import COSTLY, charge_anonymous_work
from sunpermit.jobs.models import Job, JobFile
from sunpermit.operations.logs import request_id

logger = logging.getLogger(__name__)

RUN_TASK = "sunpermit.run_job"
_UNITS = {Queue.QUICK: 1, Queue.LONG: COSTLY, Queue.MAIL: COSTLY}


def submit_job(
    request: HttpRequest, kind: JobKind, job_input: dict[str, Any], uploads: Sequence[File] = ()
) -> Job:
    """Start a job for whoever made the request, within the limit on anonymous work."""
    charge_anonymous_work(request, _UNITS[kind.queue])
    owner = request.user if request.user.is_authenticated else None
    return enqueue(kind, job_input, uploads, owner=owner, is_anonymous=owner is None)


def enqueue(
    kind: JobKind,
    job_input: dict[str, Any],
    uploads: Sequence[File] = (),
    *,
    owner: User | None = None,
    is_anonymous: bool = False,
) -> Job:
    """Start a job. Inside a transaction, it exists only if the transaction commits."""
    job = Job(
        kind_name=kind.name,
        queue=kind.queue,
        input=job_input,
        owner=owner,
        is_anonymous=is_anonymous,
        request_id=request_id.get(),
        woken_at=timezone.now(),
    )
    # Copied first, so that a large upload does not hold the database's write lock.
    files = [JobFile(job=job, name=(upload.name or "upload")[-255:]) for upload in uploads]
    for job_file, upload in zip(files, uploads, strict=True):
        job_file.file.save("upload", upload, save=False)
    with transaction.atomic():
        job.save(force_insert=True)
        JobFile.objects.bulk_create(files)
        transaction.on_commit(lambda: wake_worker(job))
    return job


def wake_worker(job: Job, queue: Queue | None = None) -> bool:
    """Send the job's message. If the broker is down, the row waits for the sweep."""
    name = queue or job.queue
    try:
        with app.connection_for_write() as connection:
            connection.ensure_connection(max_retries=0)
            app.send_task(RUN_TASK, [str(job.id)], queue=name, connection=connection, retry=False)
    except (KombuError, OSError) as error:
        logger.warning("The broker did not take job %s, so the sweep will: %s", job.id, error)
        return False
    return True


def retry(job: Job) -> None:
    """Give a failed job a fresh set of attempts, or try a waiting job now."""
    failed = Job.objects.filter(pk=job.pk, status=Job.Status.FAILED)
    failed.update(status=Job.Status.QUEUED, attempts=0, error="", finished_at=None)
    if Job.objects.filter(pk=job.pk, status=Job.Status.QUEUED).update(not_before=None):
        wake_worker(job)
