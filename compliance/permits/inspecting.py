"""Comparing what was built with what was approved."""

import itertools
from typing import Any

from django.utils import timezone

from compliance.checks.checker import Checker, validate
from compliance.models import Inspection, Submission
from compliance.permits import comparison
from compliance.permits.submitting import DEMONSTRATION
from compliance.permits.timeline import locked, notify, record
from compliance.rules.document import Document
from sunpermit.accounts.models import User
from sunpermit.api.errors import ConflictError
from sunpermit.counties import find_county
from sunpermit.wording import series

_SIZE_BY_RULE = {"collector_area": "collector_area_ft2", "tank": "tank_gal"}


def inspect(user: User, submission: Submission, measured: dict[str, Any]) -> Inspection:
    """Run the rules again on what was built, as of the permit's application date."""
    with locked(submission, measured.get("revision")):
        if submission.status != Submission.Status.APPROVED:
            raise ConflictError("Only an approved permit can be inspected.")
        revision = submission.revisions.get(number=submission.revision_number)
        approved = revision.result
        built = _as_built(submission, approved, measured)
        found = Checker().check(built, bearing_date=timezone.localdate())
        if submission.company.is_demo:
            found["notices"].insert(0, DEMONSTRATION)
        faults = _faults(approved, found)
        sentences = [*(faults or [_success(approved)]), *_remarks(found, measured)]
        inspection = Inspection.objects.create(
            revision=revision,
            outcome=Inspection.Outcome.FAIL if faults else Inspection.Outcome.PASS,
            summary=" ".join(sentences),
            result=found,
            differences=_differences(approved, found),
            comment=measured["comment"],
            created_by=user,
        )
        submission.inspection = inspection.outcome
        submission.save()
        remarks = f"{inspection.summary}\n{inspection.comment}".strip()
        notify(record(submission, user, "inspect", str(inspection), remarks))
    return inspection


def _as_built(
    submission: Submission, approved: Document, measured: dict[str, Any]
) -> dict[str, Any]:
    permit = validate(approved["input"])
    for finding in approved["findings"]:
        # A size that passed is not taken on trust. One that did not stands until it is measured.
        if finding["rule"] in _SIZE_BY_RULE and finding["outcome"] == "pass":
            del permit[_SIZE_BY_RULE[finding["rule"]]]
    has_compass_bearing = any(array["bearing"] == "magnetic" for array in measured["arrays"])
    if has_compass_bearing and "county" not in permit and submission.department:
        permit["county"] = find_county(submission.department.county)
    return permit | measured | {"arrays": _in_approved_order(measured["arrays"], approved)}


def _in_approved_order(arrays: list[dict[str, Any]], approved: Document) -> list[dict[str, Any]]:
    """An inspector measures the arrays in whatever order the roof allows."""

    def mismatch_deg(order: tuple[dict[str, Any], ...]) -> float:
        return sum(
            abs(array["tilt"].degrees - plan["tilt_deg"])
            + abs((array["azimuth"] - plan["true_azimuth_deg"] + 180) % 360 - 180)
            for array, plan in zip(order, approved["arrays"], strict=False)
        )

    return list(min(itertools.permutations(arrays), key=mismatch_deg))


def _faults(approved: Document, found: Document) -> list[str]:
    faults = []
    if failed := [each["title"] for each in found["findings"] if each["outcome"] == "fail"]:
        faults.append(f"As built, the system fails on {series(failed)}.")
    if (label := found["input"]["system"]) != approved["input"]["system"]:
        faults.append(f"The label says {label}, but {approved['input']['system']} was approved.")
    if (count := len(found["arrays"])) < len(approved["arrays"]):
        faults.append(f"Only {count} of the {len(approved['arrays'])} approved arrays were found.")
    return faults


def _success(approved: Document) -> str:
    if approved["credit"] == "granted":
        return "As built, the system earns the credit that was approved."
    return (
        "As built, the system earns the credit. Its report denies it until a revision is approved."
    )


def _remarks(found: Document, measured: dict[str, Any]) -> list[str]:
    remarks = []
    for finding in found["findings"]:
        if finding["outcome"] == "warning":
            remarks.append(f"There is a warning on {finding['title']}.")
        size = _SIZE_BY_RULE.get(finding["rule"])
        if size and size not in measured and found["input"][size] is not None:
            remarks.append(f"{finding['title']} was not measured, so the declared size stands.")
    return remarks


def _differences(approved: Document, found: Document) -> list[comparison.Difference]:
    before, after = (comparison.as_built(r) | comparison.verdict(r) for r in (approved, found))
    # A size that the inspector did not measure is not a difference. A missing array is.
    compared = {item: value for item, value in before.items() if item in after or "array" in item}
    return [
        each
        for each in comparison.differences(compared, after)
        if each["before"].partition(" (pitch")[0] != each["after"].partition(" (pitch")[0]
    ]
