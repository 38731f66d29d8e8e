"""The printed directory: approved systems by company."""

from datetime import date
from typing import Any

from django.db.models.functions import Lower

from directory.models import ListingVersion, Status
from sunpermit.jobs.kinds import Queue, job_kind
from sunpermit.jobs.models import Job
from sunpermit.pdf import render_pdf


@job_kind(
    "printed-directory", "The printed directory", Queue.LONG, result_template="jobs/download.html"
)
def print_directory(job: Job) -> dict[str, Any]:
    day = date.fromisoformat(job.input["on"])
    approved = ListingVersion.objects.as_of(day).filter(status=Status.APPROVED)
    context = {
        "day": day,
        "versions": approved.order_by(Lower("company__name"), "listing__fsec_number"),
        "is_sample": approved.is_sample(),
    }
    pdf = render_pdf("directory/printed.html", context)
    return {"pdf_url": job.save_output(f"directory-{day}.pdf", pdf)}
