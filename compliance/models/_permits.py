"""A permit as it stands now. It is the only row of a permit that ever changes."""

from typing import TYPE_CHECKING

from django.db import models
from django.urls import reverse
from django.utils import timezone

from compliance.permits import _workflow
from sunpermit.accounts.models import BuilderCompany, Department, Role, User, Visitor

if TYPE_CHECKING:
    from compliance.models._records import Revision


class SubmissionQuerySet(models.QuerySet["Submission"]):
    def visible_to(self, user: Visitor) -> "SubmissionQuerySet":
        if isinstance(user, User) and user.role == Role.BUILDER:
            return self.filter(company=user.company_id)
        if isinstance(user, User) and user.role == Role.OFFICIAL:
            return self.filter(department=user.department_id)
        return self.none()


class Submission(models.Model):
    """Changed only in `permits`. It repeats from its latest revision what lists show."""

    Status = _workflow.Status

    class ReviewClass(models.TextChoices):
        SMALL_JOB = "small_job"
        STANDARD = "standard"
        LARGE = "large"
        MASTER_PERMIT = "master_permit"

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
    verdict = models.CharField(
        max_length=20, blank=True, help_text="Unlike `credit`, it tells unclaimed from denied."
    )
    epi_complies = models.BooleanField(null=True, blank=True)
    inspection = models.CharField(
        max_length=10, blank=True, help_text="pass or fail, as the revision was last inspected."
    )
    inspection_requested_for = models.DateField(null=True, blank=True)
    warnings = models.JSONField(default=list, blank=True, help_text="The findings' titles.")
    application_date = models.DateField(null=True, blank=True)
    listing_version_id = models.BigIntegerField(null=True, blank=True)
    review_class = models.CharField(max_length=20, choices=ReviewClass, default="standard")
    set_by_department = models.JSONField(
        default=list, blank=True, help_text="The fields that a revision may no longer change."
    )
    clock_started_on = models.DateField(
        null=True, blank=True, help_text="The day of receipt from which the due date is counted."
    )
    is_reopened = models.BooleanField(
        default=False, help_text="Its decision was taken back, and nothing has followed."
    )
    answers_return = models.BooleanField(default=False)
    due_date = models.DateField(null=True, blank=True, help_text="Set while a decision is owed.")
    search_text = models.TextField(blank=True)
    submitted_at = models.DateTimeField(
        default=timezone.now, help_text="When the latest revision arrived, or the draft was saved."
    )
    active_at = models.DateTimeField(default=timezone.now, help_text="When a step was last taken.")
    changed_at = models.DateTimeField(
        default=timezone.now, help_text="When anything that the API shows last changed."
    )

    objects = SubmissionQuerySet.as_manager()

    class Meta:
        indexes = [
            # Each of the queue's orders, for all of a department's permits and for one status.
            *(
                models.Index(fields=["department", *status, *order])
                for order in (
                    ["submitted_at"],
                    ["permit_number"],
                    ["address"],
                    ["due_date", "id"],
                    ["inspection_requested_for", "id"],
                )
                for status in ([], ["status"])
            ),
            models.Index(fields=["department", "status", "id"]),
            # These answer a filter, a search or a tab's count without reading a row.
            models.Index(fields=["department", "credit", "submitted_at"]),
            models.Index(fields=["department", "verdict", "submitted_at"]),
            models.Index(fields=["department", "changed_at"]),
            models.Index(fields=["department", "search_text"]),
            models.Index(fields=["department", "status", "active_at"]),
            models.Index(fields=["department", "status", "inspection"]),
            # This counts the permits that a change to a listing touches, in the same way.
            models.Index(
                fields=["system", "status", "department", "application_date", "listing_version_id"]
            ),
        ]

    def __str__(self) -> str:
        if self.permit_number:
            return f"Permit {self.permit_number}"
        return f"Application {self.reference}"

    def get_absolute_url(self) -> str:
        return reverse("permit", args=[self.pk])

    @property
    def reference(self) -> str:
        """The application's own name, which it has before and after it gets a permit number."""
        return f"SP-{self.pk or 0:06}"

    @property
    def is_closed(self) -> bool:
        return not _workflow.transition(self.status, _workflow.Step.SUBMIT)

    @property
    def is_late(self) -> bool:
        return self.due_date is not None and self.due_date < timezone.localdate()

    @property
    def age_days(self) -> int:
        return (timezone.localdate() - timezone.localdate(self.submitted_at)).days

    def latest_revision(self) -> "Revision | None":
        return self.revisions.filter(number=self.revision_number).first()

    def with_the_same_number(self, user: Visitor) -> SubmissionQuerySet:
        """The department's other live permits under this number, of those that the user may see."""
        number = self.permit_number
        others = Submission.objects.visible_to(user).exclude(pk=self.pk).exclude(permit_number="")
        return others.filter(
            department=self.department,
            permit_number__in={number, number.upper(), number.lower()},
            status__in=(*_workflow.OPEN, _workflow.Status.FINAL),
        )
