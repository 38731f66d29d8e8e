import uuid

from django.conf import settings
from django.db import models
from django.db.models import Q
from django.utils.text import slugify

from compliance.models._permits import Submission
from compliance.models._records import Closing, Decision, Revision
from directory.models import ListingVersion
from sunpermit.accounts.models import User, Visitor
from sunpermit.links import absolute_url
from sunpermit.records import PermanentQuerySet, PermanentRecord


class ReportQuerySet(PermanentQuerySet["Report"]):
    def visible_to(self, user: Visitor) -> "ReportQuerySet":
        """Whose PDFs a user may open. An anonymous report's key is its unguessable id."""
        allowed = Q(owner=None, revision=None)
        if isinstance(user, User):
            allowed |= Q(owner=user) | Q(
                revision__submission__in=Submission.objects.visible_to(user)
            )
        return self.filter(allowed)


class Report(PermanentRecord):
    """An issued PDF and its data. The code is public, but the id, which opens the PDF, is not."""

    id = models.UUIDField(primary_key=True, default=uuid.uuid4, editable=False)
    code = models.CharField(max_length=20, unique=True)
    owner = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, null=True, blank=True)
    revision = models.ForeignKey(
        Revision,
        models.PROTECT,
        null=True,
        blank=True,
        related_name="reports",
        related_query_name="report",
        help_text="Set on whatever a department issues.",
    )
    decision = models.OneToOneField(
        Decision,
        models.PROTECT,
        null=True,
        blank=True,
        help_text="Set on an official report or a correction notice.",
    )
    closing = models.OneToOneField(
        Closing, models.PROTECT, null=True, blank=True, help_text="Set on a certificate."
    )
    project = models.JSONField(help_text="Permit number, project, address and preparer.")
    result = models.JSONField(help_text="The check's input, listing, terms and findings.")
    listing_version = models.ForeignKey(ListingVersion, models.PROTECT, null=True, blank=True)
    software_version = models.CharField(max_length=20)
    issued_at = models.DateTimeField()
    pdf = models.BinaryField()
    sha256 = models.CharField(max_length=64)
    signed_by = models.TextField(
        blank=True, default="", help_text="The name on the key that signed the PDF, if one did."
    )

    objects = ReportQuerySet.as_manager()

    def __str__(self) -> str:
        return f"Report {self.code}"

    @property
    def kind(self) -> str:
        if self.closing_id:
            return "certificate"
        if self.decision and self.decision.action != Decision.Action.APPROVE:
            return "correction-notice"
        return "official" if self.revision_id else "self-check"

    @property
    def title(self) -> str:
        titles = {
            "certificate": "Certificate of compliance",
            "correction-notice": "Correction notice",
        }
        return titles.get(self.kind, "Solar water heater credit report")

    @property
    def file_name(self) -> str:
        permit = slugify(self.project.get("permit_number") or self.project.get("reference", ""))
        return f"{permit or 'sunpermit'}-{self.code}.pdf"

    @property
    def _decision_behind(self) -> Decision | None:
        """The decision that this report records. For a certificate, that is the approval."""
        return self.closing.inspection.approval if self.closing else self.decision

    @property
    def pdf_url(self) -> str:
        return absolute_url("api:report-pdf", self.id)

    @property
    def verify_url(self) -> str:
        return absolute_url("verify", self.code)
