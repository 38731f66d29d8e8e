"""Recovering jobs whose message or worker was lost, and deleting what has expired."""

import logging
from contextlib import suppress
from datetime import timedelta
from pathlib import PurePosixPath

from django.conf import settings
from django.contrib.sessions.models import Session
from django.db import transaction
from django.db.models import Q
from django.utils import timezone

from sunpermit.jobs.intake import wake_worker
from sunpermit.jobs.kinds import Queue
from sunpermit.jobs.models import Job, JobFile, RememberedRequest, Usage
from sunpermit.jobs.running import release

logger = logging.getLogger(__name__)

# Bounds the duplicate messages that a deep but healthy queue receives.
_MAX_PER_SWEEP = 250
_KEY_LIFETIME = timedelta(days=7)


def sweep_interval_s() -> float:
    return float(settings.JOB_LEASE.total_seconds() / 4)


def sweep() -> None:
    _release_abandoned()
    for queue in Queue:
        _resend_waiting(queue)
    _delete_expired()


def _release_abandoned() -> None:
    """Free the jobs whose heartbeat has stopped, after giving each one more round to resume.

    A live worker misses heartbeats while another transaction holds SQLite's write lock.
    """
    silent_since = timezone.now() - settings.JOB_LEASE
    silent = Job.objects.filter(status=Job.Status.RUNNING, heartbeat_at__lt=silent_since)
    if not silent.exists():
        return
    with transaction.atomic():
        now = timezone.now()
        for job in silent.select_for_update(no_key=True, skip_locked=True):
            if job.not_before is None:
                job.update_if_claimed(not_before=now + timedelta(seconds=sweep_interval_s()))
            elif job.not_before <= now:
                logger.warning("Job %s lost its worker on attempt %d", job.id, job.attempts)
                release(job, "Its worker was killed or ran out of time or memory.")


def _resend_waiting(queue: Queue) -> None:
    now = timezone.now()
    waiting = Job.objects.in_line().filter(queue=queue)
    overdue = Job.objects.in_line().filter(
        Q(woken_at=None) | Q(woken_at__lt=now - settings.JOB_LEASE),
        pk__in=waiting.values("pk")[:_MAX_PER_SWEEP],
    )
    sent = []
    for job in overdue.only("queue", "woken_at"):
        if not wake_worker(job):
            break
        if queue == Queue.MAIL and job.woken_at:
            wake_worker(job, Queue.LONG)  # a site may have no mail worker
        sent.append(job.pk)
    if sent:
        # A job that has already run and been postponed is no longer due, and needs a new message.
        Job.objects.due().filter(pk__in=sent).update(woken_at=now)


def _delete_expired() -> None:
    """Anonymous jobs go, with their files. A report is its own record and stays."""
    now = timezone.now()
    expired = Job.objects.filter(
        is_anonymous=True, created_at__lt=now - settings.ANONYMOUS_RETENTION
    )
    for job in expired.only("pk")[:_MAX_PER_SWEEP]:
        delete_job(job)
    for old in (
        Usage.objects.filter(hour__lt=now - timedelta(hours=2)),
        RememberedRequest.objects.filter(created_at__lt=now - _KEY_LIFETIME),
        Session.objects.filter(expire_date__lt=now),
    ):
        if old.exists():  # on SQLite, even an empty delete takes the write lock
            old.delete()


def delete_job(job: Job) -> None:
    """Delete a job with its uploads and outputs."""
    for job_file in JobFile.objects.filter(job=job):
        storage, name = job_file.file.storage, str(job_file.file.name)
        storage.delete(name)
        with suppress(OSError):  # the folder goes with its last file
            storage.delete(str(PurePosixPath(name).parent))
    job.delete()
