"""This app's kinds of job."""

from typing import Any

from calculators.catalogue import CALCULATORS
from calculators.presentation import worksheet_pdf
from sunpermit.jobs.kinds import job_kind
from sunpermit.jobs.models import Job


@job_kind("calculation", "Your calculation", result_route="calculation", start_route="calculators")
def calculation(job: Job) -> dict[str, Any]:
    return CALCULATORS[job.input["method"]].calculate(job.input["data"])


@job_kind("worksheet", "Your worksheet", result_template="jobs/download.html")
def worksheet(job: Job) -> dict[str, Any]:
    document = job.input["document"]
    pdf = worksheet_pdf(document, job.input["units"])
    return {"pdf_url": job.save_output(f"{document['method']}-worksheet.pdf", pdf)}
