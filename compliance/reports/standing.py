"""What anyone may learn from a report's code. It names no person and no address."""

from typing import Any

from django.utils import timezone

from compliance.models import Report, Submission
from compliance.rules._verdicts import verdict_of
from directory.models import ListingVersion, Status
from sunpermit.quantities.dates import show_date

STANDINGS = {
    "valid": "Valid",
    "superseded": "Superseded",
    "withdrawn": "Withdrawn",
    "rescinded": "Rescinded",
    "listing_revoked": "The system's listing has since been revoked",
}
_TONES = {"valid": "", "rescinded": "fail"}


def public_record(report: Report) -> dict[str, Any]:
    standing, explanation = _standing(report)
    result, permit = report.result, report.revision.submission if report.revision else None
    inspection = report.closing.inspection if report.closing else None
    decision = report._decision_behind
    return {
        "code": report.code,
        "standing": standing,
        "standing_text": STANDINGS[standing],
        "standing_tone": _TONES.get(standing, "warning"),
        "explanation": explanation,
        "kind": report.kind,
        "department": str(decision.department) if decision else None,
        "decision": decision and decision.status,
        "is_override": any(each and each.is_override for each in (decision, inspection)),
        "has_conditions": bool(decision and decision.conditions),
        "permit_status": permit and permit.status,
        "permit_status_text": permit and permit.get_status_display(),
        "inspection": (permit and permit.inspection) or None,
        "issued_at": report.issued_at,
        "sha256": report.sha256,
        "signed_by": report.signed_by or None,
        "software_version": report.software_version,
        "edition": result["edition"],
        "system": result["input"]["system"],
        "county": result["input"]["county"],
        "credit": result["credit"],
        "multiplier": result["multiplier"],
        "verdict": verdict_of(result).kind,
        "carry_over": result.get("carry_over"),
        "epi": result["epi"] and {name: result["epi"][name] for name in ("value", "complies")},
        "notices": result["notices"],
    }


def _standing(report: Report) -> tuple[str, str]:
    if (issued_for := report.closing or report.decision) and issued_for.is_rescinded:
        day = show_date(timezone.localdate(issued_for.reopening.created_at))
        return "rescinded", f"The building department took this back on {day}. Do not rely on it."
    if revision := report.revision:
        if revision.submission.status == Submission.Status.WITHDRAWN:
            return "withdrawn", "The builder has withdrawn the permit that this report was for."
        if revision.number < revision.submission.revision_number:
            return "superseded", "The permit has been revised since. Ask for the latest report."
    if report.listing_version and report.kind != "correction-notice":
        today = ListingVersion.objects.as_of(timezone.localdate())
        revoked = today.filter(listing=report.listing_version.listing_id, status=Status.REVOKED)
        if version := revoked.first():
            return "listing_revoked", (
                f"The report is as it was issued, but the listing of {version.fsec_number} was "
                f"revoked, effective {show_date(version.effective_date)}."
            )
    return "valid", "This report was issued here, and nothing has replaced it."
