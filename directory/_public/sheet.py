"""A listing's sheet: one page on how a system stands today, for a permit set."""

from collections import defaultdict
from typing import Any

import segno
from django.http import HttpRequest
from django.utils import timezone

from directory.listings.changes import describe_differences
from directory.listings.search import find_listing
from directory.models import Listing, ListingVersion, Status
from sunpermit.jobs.intake import submit_job
from sunpermit.jobs.kinds import job_kind
from sunpermit.jobs.models import Job
from sunpermit.links import absolute_url
from sunpermit.pdf import _page_count, render_pdf
from sunpermit.providers import credit_terms

_TEMPLATE = "directory/sheet.html"
_ALTERNATES_NAMED = (None, 6, 3, 1, 0)
"""How many of each role to name: all of them, then fewer until the sheet fits its page."""


def request_sheet(request: HttpRequest, number: str) -> Job:
    return submit_job(request, print_sheet, {"fsec_number": find_listing(number).fsec_number})


@job_kind("listing-sheet", "The listing sheet", result_template="jobs/download.html")
def print_sheet(job: Job) -> dict[str, Any]:
    listing = Listing.objects.get(fsec_number=job.input["fsec_number"])
    context = _standing(listing)
    for most in _ALTERNATES_NAMED:
        context["roles"] = _roles(context["version"], most)
        if _page_count(_TEMPLATE, context) == 1:
            break
    pdf = render_pdf(_TEMPLATE, context)
    return {"pdf_url": job.save_output(f"{listing}-listing-{context['today']}.pdf", pdf)}


def _standing(listing: Listing) -> dict[str, Any]:
    today, url = timezone.localdate(), absolute_url("system", listing.fsec_number)
    in_order = listing.versions.with_names().order_by("effective_date", "id")
    history = list({each.effective_date: each for each in in_order}.values())  # a day's last holds
    past = [each for each in history if each.effective_date <= today]
    version = past[-1] if past else history[0]
    later = [each for each in history if each.effective_date > version.effective_date]
    is_approved = bool(past) and version.status == Status.APPROVED
    ending = next((each for each in later if each.status != Status.APPROVED), None)
    return {
        "today": today,
        "version": version,
        "is_in_force": bool(past),
        "is_approved": is_approved,
        "tone": _tone(version, is_approved, is_ending=ending is not None),
        "first_approved": next((each for each in past if each.status == Status.APPROVED), None),
        "next_change": next((e for e in later if describe_differences(version, e)), None),
        "ending": ending,
        "regions": [("North", version.fef_north), ("Central/South", version.fef_central_south)],
        "terms": credit_terms(),
        "url": url,
        "qr_code": segno.make(url, error="m").svg_data_uri(border=0, omitsize=True),
    }


def _tone(version: ListingVersion, is_approved: bool, *, is_ending: bool) -> str:
    """The color of the verdict. A sample or a demonstration is never green."""
    if not is_approved:
        return "fail"
    if is_ending:
        return "warning"
    return "" if version.mark else "pass"


def _roles(version: ListingVersion, most: int | None) -> list[tuple[str, list[str], int]]:
    """Each role, the alternates that are named, and how many are not."""
    alternates = defaultdict(list)
    for part in version.design.parts.select_related("component") if version.design else ():
        alternates[part.get_role_display()].append(str(part))
    return [
        (role, names[:most], len(names) - len(names[:most])) for role, names in alternates.items()
    ]
