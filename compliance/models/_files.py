"""What travels with a permit: plans, photos and sizing worksheets."""

import uuid

from django.conf import settings
from django.db import models
from django.urls import reverse
from django.utils import timezone

from calculators.presentation import headline
from compliance.models._permits import Submission
from compliance.models._records import Inspection
from sunpermit._attachments import AttachedFile


def attachment_path(attachment: "Attachment", users_name: str) -> str:
    return f"attachments/{attachment.submission_id}/{uuid.uuid4().hex}"


class Attachment(AttachedFile):
    """A plan or a photo. It can be removed only until it is part of the record."""

    submission = models.ForeignKey(Submission, models.CASCADE, related_name="attachments")
    photographer = models.ForeignKey(
        settings.AUTH_USER_MODEL,
        models.PROTECT,
        null=True,
        blank=True,
        related_name="+",
        help_text="Set on an inspector's photo, which is not among the builder's files.",
    )
    inspection = models.ForeignKey(
        Inspection,
        models.PROTECT,
        null=True,
        blank=True,
        related_name="photos",
        help_text="Empty while the photo waits for its inspection to be recorded.",
    )
    file = models.FileField(upload_to=attachment_path)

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
