"""This app's kinds of job."""

from typing import Any

from django.http import HttpRequest

from calculators._uploads import files_in, opened, stored_uploads, with_file_names
from calculators.catalogue import CALCULATORS
from calculators.presentation import worksheet_pdf
from sunpermit.jobs.intake import submit_job
from sunpermit.jobs.kinds import job_kind
from sunpermit.jobs.models import Job


@job_kind("calculation", "Your calculation", result_route="calculation", start_route="calculators")
def calculation(job: Job) -> dict[str, Any]:
    with opened(stored_uploads(job)) as files:
        return CALCULATORS[job.input["method"]].calculate(job.input["data"] | files)


def _submit_calculation(
    request: HttpRequest, method: str, data: dict[str, Any], **more: str
) -> Job:
    """Any files among the `data` are kept with the job."""
    job_input: dict[str, Any] = {"method": method, "data": with_file_names(data), **more}
    if files := files_in(data):
        job_input["upload_names"] = list(files)
    return submit_job(request, calculation, job_input, list(files.values()))


@job_kind("worksheet", "Your worksheet", result_template="jobs/download.html")
def worksheet(job: Job) -> dict[str, Any]:
    document = job.input["document"]
    pdf = worksheet_pdf(document, job.input["units"])
    stem = document.get("file_stem", f"{document['method']}-worksheet")
    return {"pdf_url": job.save_output(f"{stem}.pdf", pdf)}
