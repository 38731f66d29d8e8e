"""The job that submits a spreadsheet's rows as permits."""

from typing import Any

from django.db import transaction

from compliance.batches._applications import (
    Application,
    Fate,
    account_of,
    by_department,
    read_applications,
    sort_out,
)
from compliance.batches.batch import Batch
from compliance.permits.submitting import submit
from sunpermit.accounts.models import BuilderCompany, User
from sunpermit.api.errors import REFUSALS
from sunpermit.jobs._finishing import record_done
from sunpermit.jobs._readings import stored
from sunpermit.jobs.kinds import Queue, job_kind
from sunpermit.jobs.models import Job
from sunpermit.links import absolute_url
from sunpermit.mail import send_later


@job_kind(
    "batch-submission",
    "Permits from your spreadsheet",
    Queue.LONG,
    result_template="batches/submitted.html",
    start_route="batch",
)
def submit_batch(job: Job) -> dict[str, Any]:
    """The permits, the emails and the result commit together, so a kill leaves none of them."""
    builder, (upload,) = User.objects.get(jobs=job), job.uploads()
    company = BuilderCompany.objects.get(members=builder)
    with upload.file.open("rb") as file:
        batch = Batch(file, job.input.get("columns"))
    applications = read_applications(batch, company)
    with transaction.atomic():
        # A company's spreadsheets take turns, so that each sees what the last one sent.
        BuilderCompany.objects.select_for_update(no_key=True).get(pk=company.pk)
        job.refresh_from_db(fields=["result"])
        if "rows" not in (job.result or {}):
            sort_out(applications, company, job.input["include_failing"])
            if not job.input["dry_run"]:
                _send(builder, [each for each in applications if each.fate == Fate.READY])
            result = {
                "file_name": upload.name,
                "readings": stored(batch.readings),
                **job.input,
                **account_of(applications),
            }
            record_done(job, result)
    return dict(job.result or {})


def _send(builder: User, applications: list[Application]) -> None:
    for each in applications:
        try:
            each.permit = submit(builder, each.checked.given, tells_department=False).submission
            each.settle(Fate.SUBMITTED)
        except REFUSALS as error:  # the directory or a department has changed since it was read
            each.refuse(error)
    for department, sent in by_department(each for each in applications if each.permit).items():
        context = {
            "builder": builder,
            "department": department,
            "applications": sent,
            "link": absolute_url("permits"),
        }
        addresses = department.officials.filter(is_active=True).values_list("email", flat=True)
        send_later(addresses, "emails/batch.txt", context)
