"""Turning a check's result into a stored report."""

import hashlib
import math
from typing import Any

import segno
from django.http import HttpRequest
from django.utils import timezone

from compliance.models import Attachment, Report
from compliance.permits.comparison import _racks
from compliance.reports._arrays import array_table
from compliance.reports.codes import new_code
from compliance.rules.document import Document
from sunpermit import __version__
from sunpermit._signing import SigningKey, UnusableKeyError, signing_key
from sunpermit.jobs._waiting import NotYetError
from sunpermit.jobs.intake import submit_job
from sunpermit.jobs.kinds import job_kind
from sunpermit.jobs.models import Job
from sunpermit.pdf import render_pdf

_TEMPLATES = {
    "self-check": "reports/report.html",
    "official": "reports/official.html",
    "correction-notice": "reports/notice.html",
    "certificate": "reports/certificate.html",
}


def request_self_check(request: HttpRequest, result: Document, project: dict[str, str]) -> Job:
    """The job carries the result, so later changes cannot alter what the report says."""
    job_input = {"code": new_code(), "result": result, "project": project}
    return submit_job(request, self_check_report, job_input)


@job_kind("report", "Your report", result_template="reports/issued.html", start_route="check")
def self_check_report(job: Job) -> dict[str, Any]:
    return report_links(issue_report(**job.input, owner_id=job.owner_id))


def issue_report(
    code: str,
    result: Document,
    project: dict[str, str],
    page: dict[str, Any] | None = None,
    **links: Any,
) -> Report:
    """Render and store a report. A code is issued once, however often this is called.

    `links` name the records that it is for, and `page` is whatever else its template shows.
    """
    if issued := Report.objects.filter(code=code).first():
        return issued
    if links.get("revision") and not links.keys() & {"decision", "closing"}:
        links["decision"] = links["revision"].decision
    content = {
        "project": project,
        "result": result,
        "listing_version_id": result["listing"] and result["listing"]["version_id"],
        "software_version": __version__,
        "issued_at": timezone.now(),
        **links,
    }
    draft = Report(code=code, **content)
    key = _department_key() if draft.revision_id else None
    qr_code = segno.make(draft.verify_url, error="m").svg_data_uri(border=0, omitsize=True)
    files = _reviewed_files(draft)
    context = {
        "report": draft,
        "result": result,
        "qr_code": qr_code,
        "array_table": array_table(result),
        "checklist": _checklist(result),
        "file_pairs": [files[start : start + 2] for start in range(0, len(files), 2)],
    }
    pdf = render_pdf(_TEMPLATES[draft.kind], context | (page or {}))
    if key:
        pdf, content["signed_by"] = key.sign(pdf), key.holder
    content |= {"pdf": pdf, "sha256": hashlib.sha256(pdf).hexdigest()}
    report: Report = Report.objects.get_or_create(code=code, defaults=content)[0]
    return report


def report_links(report: Report) -> dict[str, Any]:
    return {
        "code": report.code,
        "pdf_url": report.pdf_url,
        "verify_url": report.verify_url,
        "sha256": report.sha256,
    }


def _department_key() -> SigningKey | None:
    try:
        return signing_key()
    except UnusableKeyError as error:
        raise NotYetError(str(error)) from None


def _reviewed_files(report: Report) -> list[Attachment]:
    """The builder's files at the moment of the decision, however much later the PDF is made."""
    decision = report._decision_behind
    if decision is None:
        return []
    files = decision.revision.submission.attachments
    return list(files.filter(photographer=None, created_at__lte=decision.created_at))


def _checklist(result: Document) -> list[tuple[str, str]]:
    items = [("System number on the label", result["input"]["system"])]
    if engineer := result["input"].get("engineer"):
        items = [("System", f"As certified by {engineer['name']}")]
    racks = _racks(result)
    for number, array in enumerate(result["arrays"], start=1):
        mounting = f"Tilt {array['tilt_text']}, facing {array['direction']}"
        if rack := racks.get(number):
            mounting += f", measured on the collector. Rack: {rack['Rack'].lower()}"
        items += [(f"Array {number}", mounting)]
    if listing := result["listing"]:
        # An override may have approved less than the listing's area.
        area_ft2 = min(listing["gross_area_ft2"], result["input"]["collector_area_ft2"] or math.inf)
        items += [("Gross collector area", f"At least {area_ft2:g} ft²")]
        items += [("Tank", f"{result['input']['tank_gal'] or listing['tank_gal']:g} gal")]
    return items
