"""Lists of evidence for the directory's pages. Anyone but staff gets nothing from them."""

from typing import Any

from django import template

from directory.models import Evidence, Listing, ListingVersion
from sunpermit.accounts.access import has_role
from sunpermit.accounts.models import Role

register = template.Library()


@register.inclusion_tag("evidence/list.html", takes_context=True)
def evidence_of(context: template.Context, version: ListingVersion) -> dict[str, Any]:
    """The files that a version rests on."""
    return _for_staff(context, "Evidence", links__version=version) if version.pk else {}


@register.inclusion_tag("evidence/list.html", takes_context=True)
def waiting_evidence(context: template.Context, listing: Listing | None) -> dict[str, Any]:
    """The files that a listing's next version will rest on."""
    if not (listing and listing.pk):
        return {}
    return _for_staff(context, "Evidence for the next version", listing=listing, links=None)


def _for_staff(context: template.Context, heading: str, **conditions: Any) -> dict[str, Any]:
    if not has_role(context.get("user"), Role.STAFF):  # type: ignore[arg-type]
        return {}
    files = Evidence.objects.filter(**conditions).select_related("component", "created_by")
    return {"heading": heading, "files": files}
