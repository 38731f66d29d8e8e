"""A verdict in words. Every page, list, email and PDF takes its wording from here.

A check qualifies or does not. Only an official approves or denies.
"""

from typing import NamedTuple

from compliance.rules._reading import credit_basis, findings_with
from compliance.rules.document import Document


class Verdict(NamedTuple):
    kind: str
    title: str
    credit: str
    """What follows the word "credit"."""
    tone: str
    """pass, fail or neutral, which is also the class that colors it."""

    def __str__(self) -> str:
        return self.title

    @property
    def in_a_sentence(self) -> str:
        return self.title[0].lower() + self.title[1:]


VERDICTS = {
    each.kind: each
    for each in (
        Verdict("granted", "Qualifies for the credit", "granted", "pass"),
        Verdict("denied", "Does not qualify for the credit", "denied", "fail"),
        Verdict("not_claimed", "No credit claimed", "not claimed", "neutral"),
        Verdict("engineer", "Certified by an engineer", "not claimed", "neutral"),
        # It has no credit to deny, and it fails all the same.
        Verdict("unlisted", "Not an approved system", "not claimed", "fail"),
    )
}
TITLES = {kind: verdict.title for kind, verdict in VERDICTS.items()}


def verdict_of(result: Document) -> Verdict:
    basis = credit_basis(result)
    if basis == "claimed":
        return VERDICTS[result["credit"]]
    is_unlisted = any(each["rule"] == "listed" for each in findings_with("fail", result))
    return VERDICTS["unlisted" if is_unlisted else basis]
