"""What a result document says, whichever release wrote it."""

from compliance.rules.document import Document


def findings_with(outcome: str, result: Document) -> list[Document]:
    return [each for each in result["findings"] if each["outcome"] == outcome]


def failed_findings(result: Document) -> list[Document]:
    """What an approval would override: each failed rule, and an EPI over its limit."""
    failed, epi = findings_with("fail", result), result["epi"]
    if epi and not epi["complies"] and not epi.get("is_advisory"):
        failed.append(epi | {"rule": "epi", "title": "EPI", "outcome": "fail"})
    return failed


def warned_findings(result: Document) -> list[Document]:
    """Each warning that needs attention, and an advisory EPI that is over its limit."""
    warned = [each for each in findings_with("warning", result) if not each.get("only_informs")]
    if (epi := result["epi"]) and not epi["complies"] and epi.get("is_advisory"):
        warned.append(epi | {"rule": "epi", "title": "EPI", "outcome": "warning"})
    return warned


def failed_titles(result: Document) -> list[str]:
    return [each["title"] for each in failed_findings(result)]


def warning_titles(result: Document) -> list[str]:
    titles = [each["title"] for each in warned_findings(result)]
    return [*titles, "Doubtful input"] if result.get("doubts") else titles


def credit_basis(result: Document) -> str:
    """Give "claimed", "not_claimed" or "engineer"."""
    if result["input"].get("engineer"):
        return "engineer"
    return "claimed" if result["input"].get("claims_credit", True) else "not_claimed"
