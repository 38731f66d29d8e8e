from django.conf import settings
from django.core.serializers.json import DjangoJSONEncoder
from django.db import models
from django.urls import reverse
from django.utils import timezone


class ProposalQuerySet(models.QuerySet["Proposal"]):
    def waiting(self) -> "ProposalQuerySet":
        return self.filter(status=Proposal.Status.WAITING)

    def in_brief(self) -> "ProposalQuerySet":
        """For lists, since an import's proposal may hold thousands of rows."""
        return self.select_related("proposed_by", "decided_by").defer("entries", "basis", "changes")


class Proposal(models.Model):
    """A change that is saved only when a second member of staff confirms it."""

    class Status(models.TextChoices):
        WAITING = "waiting"
        CONFIRMED = "confirmed"
        DECLINED = "declined"
        WITHDRAWN = "withdrawn"

    class Table(models.TextChoices):
        LISTINGS = "listings"
        COLLECTORS = "collectors"

    title = models.CharField(max_length=350)
    table = models.CharField(max_length=10, choices=Table)
    file_name = models.CharField(max_length=300, blank=True, help_text="An import's file.")
    entries = models.JSONField(encoder=DjangoJSONEncoder, help_text="What confirming will save.")
    basis = models.JSONField(help_text="How each listing or collector stood when it was proposed.")
    changes = models.JSONField(help_text="What would change, in words.")
    reach = models.JSONField(null=True, blank=True)
    proposed_by = models.ForeignKey(
        settings.AUTH_USER_MODEL,
        models.PROTECT,
        null=True,
        blank=True,
        related_name="+",
        help_text="Null for an import from the command line.",
    )
    proposed_at = models.DateTimeField(default=timezone.now)
    status = models.CharField(max_length=10, choices=Status, default=Status.WAITING, db_index=True)
    decided_by = models.ForeignKey(
        settings.AUTH_USER_MODEL, models.PROTECT, null=True, blank=True, related_name="+"
    )
    decided_at = models.DateTimeField(null=True, blank=True)
    comment = models.TextField(blank=True)

    objects = ProposalQuerySet.as_manager()

    def __str__(self) -> str:
        return f"Proposal {self.pk}"

    def get_absolute_url(self) -> str:
        return reverse("proposal", args=[self.pk])

    @property
    def author(self) -> str:
        return str(self.proposed_by or "the operator")

    @property
    def is_waiting(self) -> bool:
        return self.status == self.Status.WAITING

    @property
    def is_out_of_date(self) -> bool:
        """Whether it still waits, although what it would change has changed since."""
        from directory._proposals.proposing import standing_of  # it imports the models

        return self.is_waiting and standing_of(self.table, self.basis.keys()) != self.basis
