"""The ends of an inspection: the builder's request for one, and the closing of the permit."""

from datetime import date

from compliance.checks.sources import current_directory
from compliance.models import Closing, Inspection, InspectionRequest, Submission
from compliance.permits._cautions import outdated_caution
from compliance.permits._documents import certificate, request_document
from compliance.permits._steps import taking
from compliance.permits._workflow import Step
from sunpermit.accounts.models import User
from sunpermit.api.errors import ConflictError
from sunpermit.errors import InputError


def request_inspection(
    user: User, submission: Submission, date: date, comment: str = ""
) -> InspectionRequest:
    """A new request replaces one that is still open."""
    with taking(Step.REQUEST_INSPECTION, user, submission) as taken:
        request = InspectionRequest.objects.create(
            submission=submission, date=date, comment=comment, created_by=user
        )
        submission.inspection_requested_for = date
        taken.tell(str(request), comment)
    return request


def close(user: User, submission: Submission, comment: str = "") -> Closing:
    """Make the permit final, and issue its certificate from the last inspection."""
    with taking(Step.CLOSE, user, submission) as taken:
        if submission.inspection != Inspection.Outcome.PASS:
            raise ConflictError("A permit can be made final only after it passes its inspection.")
        inspection = Inspection.objects.filter(revision__submission=submission).latest("id")
        change = _change_since(inspection)
        if change and not comment:
            raise InputError(
                f"{change} To make the permit final anyway, give your reason. It is printed on "
                "the certificate.",
                "comment",
            )
        page = {"listing_change": change, "reason": comment} if change else {}
        closing = Closing.objects.create(
            inspection=inspection,
            job_id=request_document(certificate, user, inspection.revision, submission, page),
            created_by=user,
        )
        taken.tell(str(closing), comment, closing=closing)
    return closing


def _change_since(inspection: Inspection) -> str:
    """The certificate repeats the inspection's result, which a backdated change may have undone."""
    given, listing = inspection.result["input"], inspection.result["listing"]
    applied_on = date.fromisoformat(given["application_date"])
    version_id = listing and listing["version_id"]
    return outdated_caution(given["system"], applied_on, version_id, current_directory())


def standing_closing(submission: Submission) -> Closing | None:
    closings = Closing.objects.filter(inspection__revision__submission=submission)
    return closings.filter(reopening=None).first()
