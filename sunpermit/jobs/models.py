import uuid
from typing import TYPE_CHECKING, Any

from django.conf import settings
from django.core.files.base import ContentFile
from django.core.serializers.json import DjangoJSONEncoder
from django.db import OperationalError, connection, models
from django.db.models.functions import Coalesce
from django.urls import reverse
from django.utils import timezone

from sunpermit.jobs._waiting import BRIEFLY
from sunpermit.jobs.kinds import KINDS, JobKind
from sunpermit.links import absolute_url

if TYPE_CHECKING:
    from sunpermit.accounts.models import Visitor

MAX_ATTEMPTS = BRIEFLY.most_attempts


class JobQuerySet(models.QuerySet["Job"]):
    def visible_to(self, user: "Visitor") -> "JobQuerySet":
        """A user's own jobs, and anonymous ones, whose unguessable id is their key."""
        anonymous = models.Q(is_anonymous=True)
        return self.filter(anonymous | models.Q(owner=user.pk) if user.pk else anonymous)

    def due(self) -> "JobQuerySet":
        """The queued jobs that a worker may take now."""
        return self.filter(status=Job.Status.QUEUED).exclude(not_before__gt=timezone.now())

    def in_line(self) -> Any:
        """Due jobs, oldest first. A postponed job goes to the back, so it holds up no other."""
        due_since = Coalesce("not_before", "created_at")
        return self.due().annotate(due_since=due_since).order_by("due_since")


class Job(models.Model):
    class Status(models.TextChoices):
        QUEUED = "queued"
        RUNNING = "running"
        DONE = "done"
        FAILED = "failed"

    id = models.UUIDField(primary_key=True, default=uuid.uuid4, editable=False)
    kind_name = models.CharField(max_length=40)
    queue = models.CharField(max_length=10)
    owner = models.ForeignKey(
        settings.AUTH_USER_MODEL, models.PROTECT, null=True, blank=True, related_name="jobs"
    )
    is_anonymous = models.BooleanField(
        default=False, help_text="Otherwise a job with no owner is the service's own, such as mail."
    )
    request_id = models.CharField(max_length=32, blank=True)
    input = models.JSONField(encoder=DjangoJSONEncoder)
    status = models.CharField(max_length=10, choices=Status, default=Status.QUEUED)
    progress = models.PositiveSmallIntegerField(default=0, help_text="Percent.")
    result = models.JSONField(null=True, blank=True, encoder=DjangoJSONEncoder)
    error = models.TextField(blank=True)
    attempts = models.PositiveSmallIntegerField(default=0)
    claim = models.UUIDField(null=True, blank=True, help_text="Names the attempt that may write.")
    created_at = models.DateTimeField(default=timezone.now)
    not_before = models.DateTimeField(null=True, blank=True, help_text="When it is tried again.")
    waiting_reason = models.TextField(blank=True, help_text="Only administrators see it.")
    woken_at = models.DateTimeField(null=True, blank=True)
    heartbeat_at = models.DateTimeField(null=True, blank=True)
    finished_at = models.DateTimeField(null=True, blank=True)

    objects = JobQuerySet.as_manager()

    class Meta:
        indexes = [
            models.Index(fields=["status", "queue", "created_at"]),
            models.Index(fields=["is_anonymous", "created_at"]),
        ]

    def __str__(self) -> str:
        return f"{self.kind_name} {self.id}"

    def get_absolute_url(self) -> str:
        return reverse("job", args=[self.id])

    @property
    def kind(self) -> JobKind:
        return KINDS[self.kind_name]

    @property
    def is_finished(self) -> bool:
        return self.status in (self.Status.DONE, self.Status.FAILED)

    @property
    def has_crashed(self) -> bool:
        """False if the job refused its input, in which case its error may quote a user's file."""
        return self.status == self.Status.FAILED and self.attempts >= MAX_ATTEMPTS

    @property
    def poll_delay_ms(self) -> int:
        """How soon the job's page asks again: often at first, then about once a second."""
        return int(min(1000, 100 + 100 * (timezone.now() - self.created_at).total_seconds()))

    def update_if_claimed(self, **values: Any) -> bool:
        """Write only while this attempt still holds the job; a stalled one may have lost it."""
        held = Job.objects.filter(pk=self.pk, status=self.Status.RUNNING, claim=self.claim)
        while True:
            try:
                return bool(held.update(**values))
            except OperationalError as error:
                # An import can hold SQLite's write lock past the timeout. That is no failure here.
                if "database is locked" not in str(error) or connection.in_atomic_block:
                    raise

    def report_progress(self, fraction: float) -> None:
        """Cheap to call often: it writes only when the percentage moves."""
        percent = min(99, int(fraction * 100))
        if percent > self.progress:
            self.progress = percent
            self.update_if_claimed(progress=percent)

    def uploads(self) -> list["JobFile"]:
        return list(self.files.filter(is_output=False).order_by("id"))

    def save_output(self, name: str, content: bytes) -> str:
        """Keep a file for whoever may see the job, and give its address."""
        JobFile.objects.create(job=self, name=name, is_output=True, file=ContentFile(content, name))
        return absolute_url("api:job-file", self.id, name)


def job_file_path(job_file: "JobFile", users_name: str) -> str:
    return f"jobs/{job_file.job_id}/{uuid.uuid4().hex}"


class JobFile(models.Model):
    job = models.ForeignKey(Job, models.CASCADE, related_name="files")
    name = models.CharField(max_length=255)
    is_output = models.BooleanField(default=False)
    file = models.FileField(upload_to=job_file_path)

    def __str__(self) -> str:
        return self.name


class Usage(models.Model):
    """How much anonymous work one address has asked for in one hour."""

    address_hash = models.CharField(max_length=64)
    hour = models.DateTimeField()
    units = models.PositiveIntegerField(default=0)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["hour", "address_hash"], name="one_usage")]

    def __str__(self) -> str:
        return f"{self.units} units from {self.hour}"


class RememberedRequest(models.Model):
    """The answer to a request that may be repeated."""

    key_hash = models.CharField(max_length=64, unique=True)
    content_hash = models.CharField(max_length=64)
    answer = models.JSONField(null=True, blank=True, encoder=DjangoJSONEncoder)
    created_at = models.DateTimeField(default=timezone.now, db_index=True)

    def __str__(self) -> str:
        return f"Request of {self.created_at}"
