"""The check as it stands now, which may not be what it was when the permit was submitted."""

import json
from dataclasses import dataclass
from typing import Any

from compliance.checks.checker import Checker, _validate_stored
from compliance.models import Revision, Submission
from compliance.permits import comparison
from compliance.rules._reading import failed_findings, failed_titles
from compliance.rules.document import Document
from sunpermit.api.errors import REFUSALS, refusal_by_path

DEMONSTRATION = "This is a demonstration permit. It describes no real home or approval."


def check_permit(submission: Submission, validated: dict[str, Any], **options: Any) -> Document:
    result = Checker().check(validated, **options)
    if submission.company.is_demo:
        result["notices"].insert(0, DEMONSTRATION)
    return result


@dataclass(frozen=True)
class Recheck:
    result: Document
    changes: list[comparison.Difference]
    """How the outcome differs from the one that the builder was given."""

    @property
    def failures(self) -> list[str]:
        return failed_titles(self.result)


def recheck(revision: Revision) -> Recheck:
    """Apply today's directory and editions, as of the application date."""
    try:
        result = check_permit(revision.submission, _validate_stored(revision.result["input"]))
    except REFUSALS as error:
        result = _unchecked(revision.result, error)
    result = json.loads(json.dumps(result))  # as it would be stored, so that the two compare
    return Recheck(result, outcome_changes(revision.result, result))


def outcome_changes(before: Document, after: Document) -> list[comparison.Difference]:
    return comparison.differences(_outcomes(before), _outcomes(after))


def corrections_from(result: Document) -> list[dict[str, str]]:
    """A citation may be to a research report, so it is given as a source and not as the code."""
    return [
        {
            "feature": each["title"],
            "section": f"Source: {each['citation']}",
            "text": f"{each['message']} {each['remedy'] or ''}".strip(),
        }
        for each in failed_findings(result)
    ]


def _outcomes(result: Document) -> comparison.Values:
    findings = {
        each["title"]: "for information"
        if each.get("only_informs")
        else each["outcome"].replace("_", " ")
        for each in result["findings"]
    }
    figures = {"FEF": str(result["fef"] or ""), "Edition": result["edition"]}
    return comparison.verdict(result) | findings | figures


def _unchecked(result: Document, error: Any) -> Document:
    """An edition added since can refuse what was accepted. That is a failure, not a dead end."""
    reasons = " ".join(text for texts in refusal_by_path(error).values() for text in texts)
    failure = result["findings"][0] | {
        "rule": "input",
        "title": "Application",
        "outcome": "fail",
        "only_informs": False,
        "message": f"The check can no longer be run on what was declared. {reasons}",
        "remedy": "Send a revision that corrects this. The other findings are as first checked.",
    }
    return result | {"findings": [failure, *result["findings"]]}
