"""The official's decision, and what to know before making it."""

from typing import Any

from django.utils import timezone

from compliance.models import Decision, Report, Revision, Submission
from compliance.permits.timeline import locked, notify, record
from compliance.reports.codes import new_code
from compliance.reports.issuing import issue_report, report_links
from directory.models import ListingVersion, Status
from sunpermit.accounts.models import User
from sunpermit.api.errors import ConflictError
from sunpermit.errors import InputError
from sunpermit.jobs.intake import enqueue
from sunpermit.jobs.kinds import job_kind
from sunpermit.jobs.models import Job
from sunpermit.quantities.dates import show_date
from sunpermit.wording import series


def decide(
    user: User, submission: Submission, revision: int, action: str, comment: str
) -> Decision:
    """Raises ConflictError if a newer revision has arrived or someone has decided already."""
    with locked(submission, revision):
        latest = submission.revisions.get(number=revision)
        if earlier := Decision.objects.filter(revision=latest).first():
            raise ConflictError(f"{earlier.created_by} has already {earlier.status} this revision.")
        if submission.status != Submission.Status.SUBMITTED:
            raise ConflictError(f"This permit was {submission.status}.")
        is_approval = action == Decision.Action.APPROVE
        is_override = is_approval and bool(latest.failures)
        if is_override and not comment:
            raise InputError(
                f"The check failed on {series(latest.failures)}. To approve all the same, give "
                "your reason. It is printed on the report as an override.",
                "comment",
            )
        if not is_approval and not comment:
            raise InputError(f"Tell the builder why you {action} it.", "comment")

        job_input = {"code": new_code(), "revision_id": latest.pk}
        decision = Decision.objects.create(
            revision=latest,
            action=action,
            comment=comment,
            is_override=is_override,
            job_id=enqueue(official_report, job_input, owner=user).id if is_approval else None,
            created_by=user,
        )
        submission.status = decision.status
        submission.save()
        text = f"{latest} {decision.status}{', as an override' if is_override else ''}"
        notify(record(submission, user, action, text, comment))
    return decision


@job_kind("official-report", "The official report", result_template="reports/issued.html")
def official_report(job: Job) -> dict[str, Any]:
    revision = Revision.objects.get(pk=job.input["revision_id"])
    report: Report = issue_report(
        job.input["code"], revision.result, revision.project, revision=revision
    )
    return report_links(report)


def cautions(revision: Revision) -> list[str]:
    """What the stored result cannot know: how the directory has moved on from the declared date."""
    day, notes = revision.result["input"]["application_date"], []
    if day > timezone.localdate(revision.created_at).isoformat():
        notes.append("The declared application date is later than this submission.")
    if used := revision.listing_version:
        now = (
            ListingVersion.objects.as_of(timezone.localdate()).filter(listing=used.listing).first()
        )
        if now and now != used:
            change = "changed" if now.status == Status.APPROVED else now.status
            notes.append(
                f"The listing of {now.fsec_number} was {change} with effect from "
                f"{show_date(now.effective_date)}. This check used the version of "
                f"{show_date(used.effective_date)}, so confirm the application date."
            )
    return notes
