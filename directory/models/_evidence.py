"""Test reports, manuals and diagrams, and the versions that rest on them."""

import uuid

from django.conf import settings
from django.db import models
from django.db.models import Exists, OuterRef, Q
from django.urls import reverse

from directory.models.components import Component, RatingRun
from directory.models.listings import Listing, ListingVersion
from sunpermit._attachments import AttachedFile
from sunpermit.records import PermanentQuerySet, PermanentRecord


def evidence_path(evidence: "Evidence", users_name: str) -> str:
    return f"evidence/{uuid.uuid4().hex}"


class EvidenceQuerySet(models.QuerySet["Evidence"]):
    def waiting(self) -> "EvidenceQuerySet":
        """Listings' files that no version has taken up yet."""
        return self.filter(listing__isnull=False, links=None)

    def of_listing(self, listing: Listing) -> "EvidenceQuerySet":
        """Its own files, and those of components that any of its versions rests on."""
        links = EvidenceLink.objects.filter(version__listing=listing)
        return self.filter(Q(listing=listing) | Q(pk__in=links.values("evidence")))

    def on_record(self) -> "EvidenceQuerySet":
        """The files that a version, a rating or a component's saved figures rest on."""
        links = EvidenceLink.objects.filter(evidence=OuterRef("pk"))
        ratings = RatingRun.objects.filter(
            design__parts__component=OuterRef("component"), created_at__gte=OuterRef("created_at")
        )
        return self.filter(Exists(links) | Exists(ratings) | Q(figures_saved_at__isnull=False))

    def with_standing(self) -> "EvidenceQuerySet":
        is_on_record = Exists(Evidence.objects.on_record().filter(pk=OuterRef("pk")))
        return self.annotate(is_on_record=is_on_record).select_related("component", "created_by")


class Evidence(AttachedFile):
    """A file on a component or a listing. It can be removed only until something rests on it."""

    component = models.ForeignKey(
        Component, models.PROTECT, null=True, blank=True, related_name="evidence"
    )
    listing = models.ForeignKey(
        Listing, models.PROTECT, null=True, blank=True, related_name="evidence"
    )
    file = models.FileField(upload_to=evidence_path)
    created_by = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, related_name="+")
    figures_saved_at = models.DateTimeField(
        null=True, blank=True, help_text="When its component's figures first changed after it came."
    )

    objects = EvidenceQuerySet.as_manager()

    class Meta(AttachedFile.Meta):
        verbose_name_plural = "evidence"
        constraints = [
            models.CheckConstraint(
                condition=Q(component__isnull=True, listing__isnull=False)
                | Q(component__isnull=False, listing__isnull=True),
                name="evidence_has_one_holder",
            )
        ]

    def get_absolute_url(self) -> str:
        return reverse("api:evidence", args=[self.pk])


class EvidenceLink(PermanentRecord):
    """Says that a version rests on a file. It is written with the version, and never later."""

    version = models.ForeignKey(
        ListingVersion, models.PROTECT, related_name="evidence_links", db_index=False
    )
    evidence = models.ForeignKey(Evidence, models.PROTECT, related_name="links")

    objects = PermanentQuerySet["EvidenceLink"].as_manager()

    class Meta:
        ordering = ["id"]
        constraints = [models.UniqueConstraint("version", "evidence", name="one_evidence_link")]

    def __str__(self) -> str:
        return f"{self.evidence} for {self.version}"
