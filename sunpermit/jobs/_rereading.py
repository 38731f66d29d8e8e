"""Running a job again on the file that it holds, with corrected columns or other input."""

import uuid
from typing import Any

from django.core.files import File
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.cache import never_cache

from sunpermit.jobs._readings import readings_of
from sunpermit.jobs.intake import submit_job
from sunpermit.jobs.kinds import JobKind
from sunpermit.jobs.models import Job
from sunpermit.pages._columns import CorrectionsForm
from sunpermit.pages.forms import bound


def submit_with_file_of(
    request: HttpRequest, earlier: Job, kind: JobKind, job_input: dict[str, Any]
) -> Job:
    """The new job gets its own copy, since an anonymous job is deleted when it expires."""
    (upload,) = earlier.uploads()
    with upload.file.open("rb") as file:
        return submit_job(request, kind, job_input, [File(file, upload.name)])


def corrections_form(request: HttpRequest, job: Job) -> CorrectionsForm | None:
    if not (job.is_finished and job.kind.meanings and (readings := readings_of(job))):
        return None
    return bound(CorrectionsForm, request, readings=readings, meanings=job.kind.meanings(job))


@never_cache
def columns_page(request: HttpRequest, job_id: uuid.UUID) -> HttpResponse:
    job = get_object_or_404(Job.objects.visible_to(request.user), pk=job_id)
    form = corrections_form(request, job)
    if form is None:
        raise Http404
    if not form.is_valid():
        return render(request, "jobs/columns.html", {"job": job, "corrections": form})
    job_input = job.input | {"columns": job.input.get("columns", {}) | form.chosen}
    if "dry_run" in job_input:  # the user previews the new reading before it is saved
        job_input["dry_run"] = True
        job_input.pop("previewed", None)
    return redirect(submit_with_file_of(request, job, job.kind, job_input))
