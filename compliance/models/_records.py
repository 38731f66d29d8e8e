"""The steps that people took on a permit. Each is written once and never changed."""

from datetime import datetime
from typing import TYPE_CHECKING

from django.conf import settings
from django.db import models
from django.utils import timezone

from compliance.models._permits import Submission
from compliance.permits._workflow import Status, Step, transition
from compliance.rules._reading import failed_titles
from compliance.rules.document import Document
from directory.models import ListingVersion
from sunpermit.accounts.models import Department
from sunpermit.quantities.dates import show_date
from sunpermit.records import PermanentQuerySet, PermanentRecord

if TYPE_CHECKING:
    from compliance.models.reports import Report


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
    received_at = models.DateTimeField(
        null=True, blank=True, help_text="Paper arrives before it is entered."
    )

    objects = PermanentQuerySet["Revision"].as_manager()

    class Meta:
        ordering = ["number"]
        constraints = [models.UniqueConstraint("submission", "number", name="one_revision")]

    def __str__(self) -> str:
        return f"Revision {self.number}"

    @property
    def decision(self) -> "Decision":
        """The decision that stands. Raises Decision.DoesNotExist if there is none."""
        return self.decisions.get(reopening=None)

    @property
    def report(self) -> "Report":
        """That decision's official report. Raises Report.DoesNotExist if there is none."""
        return self.reports.get(decision__action=Decision.Action.APPROVE, decision__reopening=None)

    @property
    def seen_until(self) -> datetime:
        """A file attached after this moment belongs to the next revision."""
        return (self.decisions.order_by("id").last() or self).created_at

    @property
    def failures(self) -> list[str]:
        """What failed when it was submitted."""
        return failed_titles(self.result)


class Decision(SignedRecord):
    """A revision has another only after the earlier one was taken back."""

    class Action(models.TextChoices):
        APPROVE = "approve"
        RETURN = "return"
        REJECT = "reject"

    revision = models.ForeignKey(
        Revision, models.PROTECT, related_name="decisions", related_query_name="decision"
    )
    department = models.ForeignKey(
        Department, models.PROTECT, null=True, blank=True, related_name="+", db_index=False
    )
    action = models.CharField(max_length=10, choices=Action)
    comment = models.TextField(blank=True)
    corrections = models.JSONField(default=list, blank=True)
    conditions = models.TextField(blank=True)
    changed_result = models.JSONField(
        null=True, blank=True, help_text="The check at the decision, if it was not the revision's."
    )
    is_override = models.BooleanField(default=False)
    received_on = models.DateField(
        null=True, blank=True, help_text="The day from which its due date was counted."
    )
    due_date = models.DateField(null=True, blank=True)
    job_id = models.UUIDField(null=True, blank=True, help_text="The job that issues its PDF.")

    objects = PermanentQuerySet["Decision"].as_manager()

    def __str__(self) -> str:
        return f"Decision to {self.action}"

    @property
    def status(self) -> Status:
        row = transition(Status.SUBMITTED, Step(self.action))
        assert row
        assert row.target
        return row.target

    @property
    def result(self) -> Document:
        """The check as it stood at the moment of decision."""
        result: Document = self.changed_result or self.revision.result
        return result

    @property
    def failures(self) -> list[str]:
        return failed_titles(self.result)

    @property
    def is_rescinded(self) -> bool:
        return hasattr(self, "reopening")


class InspectionRequest(SignedRecord):
    submission = models.ForeignKey(Submission, models.PROTECT, related_name="inspection_requests")
    date = models.DateField()
    comment = models.TextField(blank=True)

    objects = PermanentQuerySet["InspectionRequest"].as_manager()

    def __str__(self) -> str:
        return f"Inspection requested for {show_date(self.date)}"


class Inspection(SignedRecord):
    class Outcome(models.TextChoices):
        PASS = "pass", "Passed"
        FAIL = "fail", "Failed"

    revision = models.ForeignKey(Revision, models.PROTECT, related_name="inspections")
    approval = models.ForeignKey(
        Decision, models.PROTECT, null=True, blank=True, related_name="inspections"
    )
    outcome = models.CharField(max_length=10, choices=Outcome)
    computed_outcome = models.CharField(max_length=10, choices=Outcome, blank=True)
    summary = models.TextField()
    result = models.JSONField(help_text="The check of what was built.")
    differences = models.JSONField()
    unmeasured = models.JSONField(
        null=True, blank=True, help_text="The sizes that were not measured, where that is known."
    )
    checklist = models.JSONField(default=list, blank=True)
    comment = models.TextField(blank=True)

    objects = PermanentQuerySet["Inspection"].as_manager()

    def __str__(self) -> str:
        override = ", as an override" if self.is_override else ""
        return f"Inspection {self.get_outcome_display().lower()}{override}"

    @property
    def was_measured(self) -> bool:
        """If not, `result` is the approval's."""
        return "arrays" not in (self.unmeasured or ())

    @property
    def is_override(self) -> bool:
        return (self.outcome, self.computed_outcome) == (self.Outcome.PASS, self.Outcome.FAIL)


class Closing(SignedRecord):
    """Makes a permit final on the strength of a passed inspection."""

    inspection = models.ForeignKey(Inspection, models.PROTECT, related_name="closings")
    job_id = models.UUIDField(help_text="The job that issues its certificate.")

    objects = PermanentQuerySet["Closing"].as_manager()

    def __str__(self) -> str:
        return "Made final"

    @property
    def is_rescinded(self) -> bool:
        return hasattr(self, "reopening")


class Reopening(SignedRecord):
    """Takes back a decision or a closing, which stays on record."""

    decision = models.OneToOneField(Decision, models.PROTECT, null=True, blank=True)
    closing = models.OneToOneField(Closing, models.PROTECT, null=True, blank=True)
    comment = models.TextField()
    corrections = models.JSONField(default=list, blank=True)

    objects = PermanentQuerySet["Reopening"].as_manager()

    def __str__(self) -> str:
        if self.decision is None:
            return "Reopened, and the certificate rescinded"
        noun = {"approve": "approval", "return": "return", "reject": "rejection"}
        return f"Reopened, and the {noun[self.decision.action]} taken back"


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
