"""The official's steps: decide and inspect."""

from typing import Any

from django.utils import timezone

from compliance.checks.checker import Checker, validate
from compliance.models import Decision, Inspection, Report, Revision, Submission
from compliance.permits import comparison
from compliance.permits.submitting import DEMONSTRATION
from compliance.permits.timeline import locked, notify, record
from compliance.reports.codes import new_code
from compliance.reports.issuing import issue_report, report_links
from compliance.rules.document import Document
from directory.models import ListingVersion, Status
from sunpermit.accounts.models import User
from sunpermit.api.errors import ConflictError
from sunpermit.errors import InputError
from sunpermit.jobs.intake import enqueue
from sunpermit.jobs.kinds import job_kind
from sunpermit.jobs.models import Job
from sunpermit.quantities.dates import show_date
from sunpermit.wording import series

_MEASURED = ("system", "arrays", "collector_area_ft2", "tank_gal")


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


def inspect(user: User, submission: Submission, measured: dict[str, Any]) -> Inspection:
    """Run the rules again on what was built, as of the permit's application date."""
    with locked(submission, measured.get("revision")):
        if submission.status != Submission.Status.APPROVED:
            raise ConflictError("Only an approved permit can be inspected.")
        revision = submission.revisions.get(number=submission.revision_number)
        approved = revision.result
        permit = {
            n: value for n, value in validate(approved["input"]).items() if n not in _MEASURED
        }
        found = Checker().check(permit | measured, bearing_date=timezone.localdate())
        if submission.company.is_demo:
            found["notices"].insert(0, DEMONSTRATION)
        faults = _faults(approved, found)
        inspection = Inspection.objects.create(
            revision=revision,
            outcome=Inspection.Outcome.FAIL if faults else Inspection.Outcome.PASS,
            summary=" ".join(faults) or "As built, the system earns the credit that was approved.",
            result=found,
            differences=_differences(approved, found),
            comment=measured["comment"],
            created_by=user,
        )
        remarks = f"{inspection.summary}\n{inspection.comment}".strip()
        notify(record(submission, user, "inspect", str(inspection), remarks))
    return inspection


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


def _faults(approved: Document, found: Document) -> list[str]:
    faults = []
    if failed := [each["title"] for each in found["findings"] if each["outcome"] == "fail"]:
        faults.append(f"As built, the system fails on {series(failed)}.")
    if (label := found["input"]["system"]) != approved["input"]["system"]:
        faults.append(f"The label says {label}, but {approved['input']['system']} was approved.")
    if (count := len(found["arrays"])) < len(approved["arrays"]):
        faults.append(f"Only {count} of the {len(approved['arrays'])} approved arrays were found.")
    return faults


def _differences(approved: Document, found: Document) -> list[comparison.Difference]:
    before, after = (comparison.as_built(r) | comparison.verdict(r) for r in (approved, found))
    # A size that the inspector did not measure is not a difference. A missing array is.
    compared = {item: value for item, value in before.items() if item in after or "array" in item}
    return comparison.differences(compared, after)
