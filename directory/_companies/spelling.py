"""A correction applies to every version at once. Issued reports keep the name they printed."""

from django.db import transaction

from directory.models import Company, DirectoryStamp
from directory.models._companies import CompanyCorrection, companies_by_key, company_key
from sunpermit.accounts.models import User
from sunpermit.api.fields import InputSerializer, TextField
from sunpermit.errors import InputError
from sunpermit.wording import quoted


class SpellingSerializer(InputSerializer):
    name = TextField(max_length=120, label="Company's name")

    def validate_name(self, name: str) -> str:
        if not any(map(str.isalnum, name)):
            raise InputError("A company's name needs a letter or a digit.", "name")
        return name


@transaction.atomic
def correct_spelling(company: Company, name: str, user: User) -> bool:
    """Whether anything changed. Raises InputError if the name is another company's."""
    DirectoryStamp.lock()
    company.refresh_from_db()
    if name == company.name:
        return False
    other = companies_by_key().get(company_key(name), company)
    if other != company:
        clash = f"Another company is already named {quoted(other.name)}."
        if company_key(other.name) != company_key(name):
            clash = f"That is an earlier spelling of another company, {quoted(other.name)}."
        raise InputError(
            f"{clash} If the two are one company, change the company on each of this one's "
            "systems. If not, give a name that tells them apart.",
            "name",
        )
    CompanyCorrection.objects.create(
        company=company, old_name=company.name, new_name=name, recorded_by=user
    )
    company.name = name
    company.save()
    DirectoryStamp.renew()
    return True
