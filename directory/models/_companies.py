"""The spellings that a company has had."""

from django.conf import settings
from django.db import models
from django.utils import timezone

from directory.models.listings import Company
from sunpermit.records import PermanentQuerySet, PermanentRecord
from sunpermit.tables.headers import heading_key


class CompanyCorrection(PermanentRecord):
    company = models.ForeignKey(Company, models.PROTECT, related_name="corrections")
    old_name = models.CharField(max_length=120)
    new_name = models.CharField(max_length=120)
    recorded_at = models.DateTimeField(default=timezone.now)
    recorded_by = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, related_name="+")

    objects = PermanentQuerySet["CompanyCorrection"].as_manager()

    class Meta:
        ordering = ["-id"]

    def __str__(self) -> str:
        return f"{self.old_name} → {self.new_name}"


def company_key(name: str) -> str:
    """The printed directory has names in capitals, and their punctuation varies."""
    return heading_key(name) or name


def companies_by_key() -> dict[str, Company]:
    """Each company under its name, and under every spelling that it has had."""
    companies = Company.objects.in_bulk()
    spellings = [
        *CompanyCorrection.objects.values_list("old_name", "company"),
        *((each.name, each.pk) for each in companies.values()),
    ]
    return {company_key(name): companies[id] for name, id in spellings}
