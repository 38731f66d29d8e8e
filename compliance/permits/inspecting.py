"""The inspection. The computed outcome is advice, and the inspector's is the record."""

import re
from dataclasses import dataclass
from datetime import date
from typing import Any

from django.utils import timezone
from rest_framework.exceptions import ValidationError

from compliance.checks.checker import _validate_stored
from compliance.models import Decision, Inspection, Submission
from compliance.permits import _as_built
from compliance.permits._checklist import NOT_CHECKED, answered
from compliance.permits._closing import close
from compliance.permits._photos import waiting_photos
from compliance.permits._recheck import check_permit
from compliance.permits._steps import taking
from compliance.permits._workflow import Step
from compliance.permits.comparison import Difference
from compliance.permits.timeline import locked
from compliance.rules._reading import credit_basis, failed_titles
from compliance.rules.document import Document
from directory.numbers import normalise_number
from sunpermit.accounts.models import User
from sunpermit.counties import find_county
from sunpermit.errors import InputError
from sunpermit.wording import series

_PASS, _FAIL = Inspection.Outcome.PASS, Inspection.Outcome.FAIL
_SAYS_FAIL = re.compile(r"\W*(inspection )?fail(ed|s)?\s*([:.,;!–—-]|$)", re.IGNORECASE)


def inspect(user: User, submission: Submission, measured: dict[str, Any]) -> Inspection:
    """Run the rules again on what was built, as of the permit's application date."""
    with locked(submission, measured.get("revision")):
        with taking(Step.INSPECT, user, submission) as taken:
            inspection = _record(user, submission, measured)
            waiting_photos(user, submission).update(inspection=inspection)
            submission.inspection, submission.inspection_requested_for = inspection.outcome, None
            is_final = measured.get("final") and inspection.outcome == _PASS
            remarks = f"{inspection.summary}\n{inspection.comment}".strip()
            # The builder gets one email for the visit, and the closing sends it.
            (taken.note if is_final else taken.tell)(str(inspection), remarks)
        if is_final:
            close(user, submission)
    return inspection


@dataclass(frozen=True)
class _Advice:
    approval: Decision
    found: Document
    checklist: list[dict[str, Any]]
    faults: list[str]
    remarks: list[str]
    differences: list[Difference]


def _advise(submission: Submission, measured: dict[str, Any]) -> _Advice:
    """What the measurements of an approved permit come to. Nothing is stored."""
    approval = submission.revisions.get(number=submission.revision_number).decision
    approved = approval.result
    found = approved
    if "arrays" in measured:
        built = _as_measured(submission, approved, measured)
        found = check_permit(submission, built, bearing_date=timezone.localdate())
        found = _as_built.with_rack_remedies(approved, found)
    applied_on = date.fromisoformat(approved["input"]["application_date"])
    checklist = answered(applied_on, measured.get("checklist", ()))
    faults = _as_built.faults(approved, found, measured.get("tank_gal")) + [
        f"Checklist item {each['number']} ({each['section']}) is not met: “{each['text']}”"
        for each in checklist
        if each["outcome"] == _FAIL
    ]
    remarks = _remarks(approved, found, measured) if "arrays" in measured else []
    remarks += _left_open(approval, measured, checklist)
    return _Advice(
        approval, found, checklist, faults, remarks, _as_built.differences(approved, found)
    )


def _record(user: User, submission: Submission, measured: dict[str, Any]) -> Inspection:
    advice = _advise(submission, measured)
    outcome = _outcome(measured.get("outcome"), advice.faults, measured["comment"])
    verdict = _verdict(outcome, advice.faults, advice.approval.result, advice.found)
    if "arrays" not in measured:
        verdict = ["Nothing was measured.", *advice.faults]
    return Inspection.objects.create(
        revision=advice.approval.revision,
        approval=advice.approval,
        outcome=outcome,
        computed_outcome=_FAIL if advice.faults else _PASS,
        summary=" ".join([*verdict, *advice.remarks]),
        result=advice.found,
        differences=advice.differences,
        unmeasured=[name for name in ("arrays", *_as_built.SIZE_LABELS) if name not in measured],
        checklist=advice.checklist,
        comment=measured["comment"],
        created_by=user,
    )


def _as_measured(
    submission: Submission, approved: Document, measured: dict[str, Any]
) -> dict[str, Any]:
    try:
        permit = _validate_stored(approved["input"])
    except ValidationError:
        # Points that were once accepted may be refused today. An inspector measures none of them.
        permit = _validate_stored(approved["input"] | {"epi": None})
    for finding in approved["findings"]:
        # A size that passed is not taken on trust. One that did not stands until it is measured.
        if finding["rule"] in _as_built.SIZE_BY_RULE and finding["outcome"] == "pass":
            del permit[_as_built.SIZE_BY_RULE[finding["rule"]]]
    has_compass_bearing = any(array["bearing"] == "magnetic" for array in measured["arrays"])
    if has_compass_bearing and "county" not in permit and submission.department:
        permit["county"] = find_county(submission.department.county)
    built = permit | measured
    built["arrays"] = _as_built.in_approved_order(measured["arrays"], approved)
    if "engineer" in permit:
        built["system"] = ""  # the approval rests on the certification, whatever a label says
    elif (listing := approved["listing"]) and built["system"] == normalise_number(listing["model"]):
        built["system"] = listing["fsec_number"]  # the label gave the approved model's name
    return built


def _outcome(chosen: str | None, faults: list[str], comment: str) -> str:
    says_fail = _SAYS_FAIL.match(comment)
    if chosen is None:
        return _FAIL if faults or says_fail else _PASS
    if chosen == _FAIL and not (comment or faults):
        raise InputError("Tell the builder why the inspection failed.", "comment")
    if chosen == _PASS and says_fail:
        raise InputError(
            "Your notes begin by saying that it failed. Choose Fail, or change the notes.",
            "comment",
        )
    if chosen == _PASS and faults and not comment:
        raise InputError(
            f"{' '.join(faults)} To pass it anyway, give your reason. It is recorded as an "
            "override.",
            "comment",
        )
    return chosen


def _verdict(outcome: str, faults: list[str], approved: Document, found: Document) -> list[str]:
    if outcome == _FAIL:
        return faults or ["The measurements are in order, but the inspector failed it."]
    if faults:
        return ["The inspector passed it despite the following.", *faults]
    if credit_basis(approved) == "engineer":
        return ["As built, the system passes. An engineer certifies it, and it claims no credit."]
    if credit_basis(approved) == "not_claimed":
        return ["As built, the system passes. The permit claims no credit."]
    if found["credit"] != "granted":
        return ["As built, the system is as it was approved, without the credit."]
    if approved["credit"] == "granted":
        return ["As built, the system earns the credit that was approved."]
    return [
        "As built, the system earns the credit.",
        "Its report says otherwise until a revision is approved.",
    ]


def _left_open(
    approval: Decision, measured: dict[str, Any], checklist: list[dict[str, Any]]
) -> list[str]:
    """What failed at an earlier visit, and has not been looked at since."""
    labels = _as_built.SIZE_LABELS
    items = [labels[size] for size in _as_built.failed_sizes(approval) if size not in measured]
    last_answers = {
        item["number"]: item["outcome"]
        for visit in approval.inspections.order_by("id")
        for item in visit.checklist
        if item["outcome"] != NOT_CHECKED
    }
    seen = {item["number"] for item in checklist if item["outcome"] != NOT_CHECKED}
    items += [
        f"Checklist item {number}"
        for number, outcome in last_answers.items()
        if outcome == _FAIL and number not in seen
    ]
    return [f"{item} failed at an earlier inspection, and was not checked again." for item in items]


def _remarks(approved: Document, found: Document, measured: dict[str, Any]) -> list[str]:
    remarks = []
    if overridden := _as_built.overridden_rules(approved, found):
        remarks.append(f"The approval overrode {series(overridden.values())}, which is no worse.")
    if approved["epi"] and not found["epi"]:
        remarks.append("The EPI was not calculated again, because its points cannot be right.")
    if credit_basis(approved) == "engineer" and (label := measured.get("system")):
        remarks.append(f"The label says {label}. Compare it with the engineer's certification.")
    if informing := [each["title"] for each in found["findings"] if each.get("only_informs")]:
        remarks.append(
            f"For information only, it misses the credit's rules on {series(informing)}."
        )
    remarks += found["doubts"]
    if "EPI" in failed_titles(found):
        remarks.append(found["epi"]["message"])
    for finding in found["findings"]:
        if finding["outcome"] == "warning" and not finding.get("only_informs"):
            remarks.append(f"There is a warning on {finding['title']}.")
        size = _as_built.SIZE_BY_RULE.get(finding["rule"])
        if size and size not in measured and found["input"][size] is not None:
            remarks.append(f"{finding['title']} was not measured, so the declared size stands.")
    return remarks
