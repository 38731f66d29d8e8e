"""The PDFs that a department issues: official reports, correction notices and certificates."""

import uuid
from typing import Any

from django.utils import timezone

from compliance.models import Closing, Decision, Report, Revision, Submission
from compliance.permits import _clock, comparison
from compliance.permits._as_built import built_rows
from compliance.permits._recheck import outcome_changes
from compliance.reports._arrays import split_by_array
from compliance.reports.codes import new_code
from compliance.reports.issuing import issue_report, report_links
from compliance.rules.document import Document
from sunpermit.accounts.models import User
from sunpermit.jobs.intake import enqueue
from sunpermit.jobs.kinds import JobKind, job_kind
from sunpermit.jobs.models import Job

_RESULT_PAGE = "reports/issued.html"


def request_document(
    kind: JobKind,
    user: User,
    revision: Revision,
    submission: Submission,
    page: dict[str, str] | None = None,
) -> uuid.UUID:
    """The job carries today's details, since a permit number or a license can change later."""
    job_input = {
        "code": new_code(),
        "revision_id": revision.pk,
        "permit": _permit_details(revision, submission),
        "page": page or {},
    }
    return enqueue(kind, job_input, owner=user).id


def _permit_details(revision: Revision, submission: Submission) -> dict[str, str]:
    company = submission.company
    project: dict[str, str] = revision.project
    return project | {
        "permit_number": submission.permit_number,
        "reference": submission.reference,
        "company": company.name,
        "license": company.license,
    }


@job_kind("official-report", "The official report", result_template=_RESULT_PAGE)
def official_report(job: Job) -> dict[str, Any]:
    decision = Decision.objects.get(revision=job.input["revision_id"], job_id=job.pk)
    changes = outcome_changes(decision.revision.result, decision.result)
    return _issue(job, decision.revision, decision.result, {"changes": changes}, decision=decision)


@job_kind("correction-notice", "The correction notice", result_template=_RESULT_PAGE)
def correction_notice(job: Job) -> dict[str, Any]:
    decision = Decision.objects.get(revision=job.input["revision_id"], job_id=job.pk)
    assert decision.department
    answer = _clock.answer_period(decision.department, timezone.localdate(decision.created_at))
    page = {
        "answer": answer,
        "declared": comparison.declared(decision.result),
        "corrections": [(each, split_by_array(each["text"])) for each in decision.corrections],
    }
    return _issue(job, decision.revision, decision.result, page, decision=decision)


@job_kind("certificate", "The certificate of compliance", result_template=_RESULT_PAGE)
def certificate(job: Job) -> dict[str, Any]:
    closing = Closing.objects.get(inspection__revision=job.input["revision_id"], job_id=job.pk)
    inspection = closing.inspection
    page = {"inspection": inspection, "rows": built_rows(inspection)}
    return _issue(job, inspection.revision, inspection.result, page, closing=closing)


def _issue(
    job: Job, revision: Revision, result: Document, page: dict[str, Any], **links: Any
) -> dict[str, Any]:
    # Jobs that release 1.0 queued carry no details.
    project = job.input.get("permit") or _permit_details(revision, revision.submission)
    page = page | job.input.get("page", {})
    report = issue_report(job.input["code"], result, project, page, revision=revision, **links)
    Submission.objects.filter(pk=revision.submission_id).update(changed_at=timezone.now())
    return report_links(report)


def document_of(record: Decision | Closing | None) -> Report | None:
    """The PDF that a decision or a closing issued, once its job is done."""
    if record is None:
        return None
    link = "decision" if isinstance(record, Decision) else "closing"
    return Report.objects.defer("pdf").filter(**{link: record}).first()
