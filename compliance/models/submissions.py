"""A permit's submission, and the records of its review. Only the submission's row ever changes."""

import uuid
from datetime import datetime

from django.conf import settings
from django.db import models
from django.urls import reverse
from django.utils import timezone

from calculators.presentation import headline
from directory.models import ListingVersion
from sunpermit.accounts.models import BuilderCompany, Department, Role, User, Visitor
from sunpermit.records import PermanentQuerySet, PermanentRecord


class SubmissionQuerySet(models.QuerySet["Submission"]):
    def visible_to(self, user: Visitor) -> "SubmissionQuerySet":
        if isinstance(user, User) and user.role == Role.BUILDER:
            return self.filter(company=user.company_id)
        if isinstance(user, User) and user.role == Role.OFFICIAL:
            return self.filter(department=user.department_id)
        return self.none()


class Submission(models.Model):
    """Changed only in `permits`. It repeats from its latest revision what lists show."""

    class Status(models.TextChoices):
        DRAFT = "draft"
        SUBMITTED = "submitted", "Awaiting review"
        RETURNED = "returned"
        APPROVED = "approved"
        REJECTED = "rejected"
        WITHDRAWN = "withdrawn"

    company = models.ForeignKey(BuilderCompany, models.PROTECT, related_name="submissions")
    department = models.ForeignKey(
        Department,
        models.PROTECT,
        null=True,
        blank=True,
        db_index=False,
        help_text="Set by the first revision, so that no official sees a draft.",
    )
    status = models.CharField(max_length=10, choices=Status, default=Status.DRAFT)
    draft = models.JSONField(
        default=dict, blank=True, help_text="Input as typed, until it is sent."
    )
    revision_number = models.PositiveIntegerField(default=0)
    permit_number = models.CharField(max_length=40, blank=True)
    address = models.CharField(max_length=160, blank=True)
    system = models.CharField(max_length=30, blank=True)
    credit = models.CharField(max_length=10, blank=True)
    epi_complies = models.BooleanField(null=True, blank=True)
    inspection = models.CharField(
        max_length=10, blank=True, help_text="pass or fail, as the revision was last inspected."
    )
    search_text = models.TextField(blank=True)
    submitted_at = models.DateTimeField(
        default=timezone.now, help_text="When the latest revision arrived, or the draft was saved."
    )

    objects = SubmissionQuerySet.as_manager()

    class Meta:
        indexes = [
            models.Index(fields=["department", "status", "submitted_at"]),
            models.Index(fields=["department", "submitted_at"]),
            models.Index(fields=["department", "credit", "submitted_at"]),
            models.Index(fields=["department", "permit_number"]),
        ]

    def __str__(self) -> str:
        return f"Permit {self.permit_number}" if self.permit_number else "Permit with no number yet"

    def get_absolute_url(self) -> str:
        return reverse("permit", args=[self.pk])

    @property
    def is_closed(self) -> bool:
        return self.status in (self.Status.REJECTED, self.Status.WITHDRAWN)

    @property
    def age_days(self) -> int:
        return (timezone.localdate() - timezone.localdate(self.submitted_at)).days

    def latest_revision(self) -> "Revision | None":
        return self.revisions.filter(number=self.revision_number).first()

    def with_the_same_number(self, user: Visitor) -> SubmissionQuerySet:
        """The department's other open permits under this number, of those that the user may see."""
        others = Submission.objects.visible_to(user).exclude(pk=self.pk)
        return others.filter(department=self.department, permit_number=self.permit_number).exclude(
            status__in=(self.Status.REJECTED, self.Status.WITHDRAWN)
        )


class SignedRecord(PermanentRecord):
    """Says who made it and when."""

    created_by = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, related_name="+")
    created_at = models.DateTimeField(default=timezone.now)

    class Meta:
        abstract = True


class Revision(SignedRecord):
    submission = models.ForeignKey(Submission, models.PROTECT, related_name="revisions")
    number = models.PositiveIntegerField()
    project = models.JSONField(help_text="Permit number, project, address and preparer.")
    result = models.JSONField(help_text="The check's input, listing, terms and findings.")
    listing_version = models.ForeignKey(ListingVersion, models.PROTECT, null=True, blank=True)
    comment = models.TextField(blank=True)

    objects = PermanentQuerySet["Revision"].as_manager()

    class Meta:
        ordering = ["number"]
        constraints = [models.UniqueConstraint("submission", "number", name="one_revision")]

    def __str__(self) -> str:
        return f"Revision {self.number}"

    @property
    def seen_until(self) -> datetime:
        """A file attached after this moment belongs to the next revision."""
        decision = Decision.objects.filter(revision=self).first()
        return (decision or self).created_at

    @property
    def failures(self) -> list[str]:
        """What an approval would override."""
        failed = [each["title"] for each in self.result["findings"] if each["outcome"] == "fail"]
        epi = self.result["epi"]
        return [*failed, "EPI"] if epi and not epi["complies"] else failed


class Decision(SignedRecord):
    class Action(models.TextChoices):
        APPROVE = "approve"
        RETURN = "return"
        REJECT = "reject"

    revision = models.OneToOneField(Revision, models.PROTECT, related_name="decision")
    action = models.CharField(max_length=10, choices=Action)
    comment = models.TextField(blank=True)
    is_override = models.BooleanField(default=False)
    job_id = models.UUIDField(null=True, blank=True, help_text="The job that issues its report.")

    objects = PermanentQuerySet["Decision"].as_manager()

    def __str__(self) -> str:
        return f"Decision to {self.action}"

    @property
    def status(self) -> Submission.Status:
        statuses = {"approve": "approved", "return": "returned", "reject": "rejected"}
        return Submission.Status(statuses[self.action])


class Inspection(SignedRecord):
    class Outcome(models.TextChoices):
        PASS = "pass", "Passed"
        FAIL = "fail", "Failed"

    revision = models.ForeignKey(Revision, models.PROTECT, related_name="inspections")
    outcome = models.CharField(max_length=10, choices=Outcome)
    summary = models.TextField()
    result = models.JSONField(help_text="The check of what was built.")
    differences = models.JSONField()
    comment = models.TextField(blank=True)

    objects = PermanentQuerySet["Inspection"].as_manager()

    def __str__(self) -> str:
        return f"Inspection {self.get_outcome_display().lower()}"


class Event(SignedRecord):
    """A line of the timeline."""

    submission = models.ForeignKey(Submission, models.PROTECT, related_name="events")
    action = models.CharField(max_length=20)
    text = models.TextField()
    comment = models.TextField(blank=True)

    objects = PermanentQuerySet["Event"].as_manager()

    class Meta:
        ordering = ["id"]

    def __str__(self) -> str:
        return self.text


def attachment_path(attachment: "Attachment", users_name: str) -> str:
    return f"attachments/{attachment.submission_id}/{uuid.uuid4().hex}"


class Attachment(models.Model):
    """A plan or a photo. It can be removed only from a draft."""

    submission = models.ForeignKey(Submission, models.CASCADE, related_name="attachments")
    name = models.CharField(max_length=120)
    file = models.FileField(upload_to=attachment_path)
    size_bytes = models.PositiveIntegerField()
    sha256 = models.CharField(max_length=64)
    created_at = models.DateTimeField(default=timezone.now)

    class Meta:
        ordering = ["id"]

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        return reverse("api:attachment", args=[self.submission_id, self.pk])


class Sizing(models.Model):
    """A calculator's worksheet, attached to a permit."""

    submission = models.ForeignKey(Submission, models.CASCADE, related_name="sizings")
    job_id = models.UUIDField()
    worksheet = models.JSONField()
    created_at = models.DateTimeField(default=timezone.now)

    class Meta:
        ordering = ["id"]
        constraints = [models.UniqueConstraint("submission", "job_id", name="one_sizing")]

    def __str__(self) -> str:
        return str(self.worksheet["title"])

    def get_absolute_url(self) -> str:
        return reverse("sizing", args=[self.submission_id, self.pk])

    @property
    def summary(self) -> str:
        return "; ".join(f"{label}: {value}" for label, value in headline(self.worksheet))
