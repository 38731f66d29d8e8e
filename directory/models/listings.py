import secrets
from datetime import date

from django.conf import settings
from django.db import InterfaceError, OperationalError, connection, models
from django.db.models import Exists, OuterRef, Q
from django.db.models.functions import Lower
from django.urls import reverse
from django.utils import timezone

from directory.models._proposals import Proposal, ProposalQuerySet
from directory.numbers import LONGEST_NUMBER, normalise_number
from sunpermit.records import PermanentQuerySet, PermanentRecord

_MOST_OPTIONS = 30
_MOST_SEARCH_WORDS = 8


class Status(models.TextChoices):
    APPLIED = "applied"
    APPROVED = "approved"
    DENIED = "denied"
    WITHDRAWN = "withdrawn"
    REVOKED = "revoked"


class Origin(models.TextChoices):
    ENTERED = "entered", "Entered by staff"
    SAMPLE = "sample", "1993 sample"
    DEMO = "demo", "Demonstration"


class FefSource(models.TextChoices):
    PUBLISHED = "published", "Entered as published"
    COMPUTED = "computed", "Computed from its components"


class Company(models.Model):
    name = models.CharField(max_length=120)

    class Meta:
        constraints = [models.UniqueConstraint(Lower("name"), name="one_company")]

    def __str__(self) -> str:
        return self.name


class Listing(PermanentRecord):
    """A system's number. Everything else about it is dated, in its versions."""

    fsec_number = models.CharField(max_length=LONGEST_NUMBER, unique=True)

    objects = PermanentQuerySet.as_manager()

    def __str__(self) -> str:
        return self.fsec_number

    def get_absolute_url(self) -> str:
        return reverse("system", args=[self.fsec_number])

    def waiting_proposals(self) -> ProposalQuerySet:
        waiting = Proposal.objects.waiting().filter(table=Proposal.Table.LISTINGS)
        return waiting.filter(basis__has_key=self.fsec_number).in_brief().order_by("id")


class VersionQuerySet(PermanentQuerySet["ListingVersion"]):
    def as_of(self, day: date) -> "VersionQuerySet":
        """Each listing's version in force on a day. Of two from one day, the later entry holds."""
        replacements = ListingVersion.objects.filter(
            Q(effective_date__gt=OuterRef("effective_date"))
            | Q(effective_date=OuterRef("effective_date"), id__gt=OuterRef("id")),
            listing=OuterRef("listing"),
            effective_date__lte=day,
        )
        return self.filter(~Exists(replacements), effective_date__lte=day).with_names()

    def approved_today(self) -> "VersionQuerySet":
        return self.as_of(timezone.localdate()).filter(status=Status.APPROVED)

    def with_names(self) -> "VersionQuerySet":
        return self.select_related("listing", "company")

    def search(self, text: str) -> "VersionQuerySet":
        """Versions whose number, company, model or collector holds every word."""
        every_word = Q()
        for word in text.split()[:_MOST_SEARCH_WORDS]:
            every_word &= (
                Q(listing__fsec_number__icontains=word)
                | Q(company__name__icontains=word)
                | Q(model__icontains=word)
                | Q(collector__icontains=word)
            )
        if number := normalise_number(text[:LONGEST_NUMBER]):
            every_word |= Q(listing__fsec_number__startswith=number)
        return self.filter(every_word)

    def options(self, typed: str = "") -> "VersionQuerySet":
        """What the system picker offers for the text typed so far."""
        return self.approved_today().search(typed).order_by("listing__fsec_number")[:_MOST_OPTIONS]

    def is_sample(self) -> bool:
        """Whether staff have yet to enter any approved system."""
        return not self.filter(status=Status.APPROVED, origin=Origin.ENTERED).exists()


class ListingVersion(PermanentRecord):
    """A listing from one date until its next version's. Write them through `listings.changes`."""

    listing = models.ForeignKey(Listing, models.PROTECT, related_name="versions", db_index=False)
    effective_date = models.DateField()
    status = models.CharField(max_length=10, choices=Status)
    reason = models.CharField(max_length=500, blank=True)
    company = models.ForeignKey(Company, models.PROTECT, related_name="versions")
    model = models.CharField(max_length=120)
    collector = models.CharField(max_length=200, blank=True)
    gross_area_ft2 = models.FloatField()
    tank_gal = models.FloatField()
    fef_north = models.FloatField(null=True, blank=True)
    fef_central_south = models.FloatField(null=True, blank=True)
    fef_source = models.CharField(max_length=10, choices=FefSource, default=FefSource.PUBLISHED)
    design = models.ForeignKey(
        "Design", models.PROTECT, null=True, blank=True, related_name="versions"
    )
    rating = models.ForeignKey(
        "RatingRun", models.PROTECT, null=True, blank=True, related_name="versions"
    )
    origin = models.CharField(max_length=10, choices=Origin, default=Origin.ENTERED)
    recorded_at = models.DateTimeField(default=timezone.now)
    recorded_by = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, null=True, blank=True)
    recorded_from = models.CharField(max_length=300, blank=True, help_text="An import's file.")
    proposal = models.ForeignKey(
        Proposal, models.PROTECT, null=True, blank=True, related_name="versions"
    )

    objects = VersionQuerySet.as_manager()

    class Meta:
        indexes = [models.Index(fields=["listing", "effective_date", "id"])]
        constraints = [
            models.CheckConstraint(
                condition=~Q(status=Status.APPROVED)
                | Q(fef_north__isnull=False, fef_central_south__isnull=False),
                name="approved_has_factors",
            )
        ]

    def __str__(self) -> str:
        return f"{self.fsec_number} from {self.effective_date}"

    @property
    def fsec_number(self) -> str:
        return self.listing.fsec_number

    @property
    def mark(self) -> str:
        """What must be shown beside a listing that is not from FSEC's current directory."""
        return "" if self.origin == Origin.ENTERED else self.get_origin_display()


class DirectoryStamp(models.Model):
    """One row, changed by every write, which tells each process when its copy is out of date."""

    token = models.CharField(max_length=32)

    def __str__(self) -> str:
        return self.token

    @classmethod
    def read(cls) -> str:
        if not connection.health_check_done and not connection.in_atomic_block:
            # This query can be the request's health check too, which saves a trip to the server.
            connection.health_check_done = True
            try:
                return cls._token()
            except (InterfaceError, OperationalError):
                connection.close()
        return cls._token()

    @staticmethod
    def _token() -> str:
        # Every check asks, and the ORM would take longer to build this query than the check takes.
        with connection.cursor() as cursor:
            cursor.execute("SELECT token FROM directory_directorystamp")
            return str(row[0]) if (row := cursor.fetchone()) else ""

    @classmethod
    def lock(cls) -> str:
        """Hold off other writers until the transaction ends, and give the token."""
        return cls.objects.select_for_update().get_or_create(pk=1)[0].token

    @classmethod
    def renew(cls) -> None:
        cls.objects.update(token=secrets.token_hex(16))
