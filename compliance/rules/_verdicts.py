"""A verdict in words. Every page, list, email and PDF takes its wording from here.

A check qualifies or does not. Only an official approves or denies.
"""

from typing import NamedTuple

from compliance.rules._reading import credit_basis, findings_with
from compliance.rules.document import Document


class Verdict(NamedTuple):
    kind: str
    title: str
    short_title: str
    """For a tag in a list, or a count."""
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
        Verdict("granted", "Qualifies for the credit", "Qualifies", "granted", "pass"),
        Verdict("denied", "Does not qualify for the credit", "Does not qualify", "denied", "fail"),
        Verdict("not_claimed", "No credit claimed", "No credit claimed", "not claimed", "neutral"),
        Verdict(
            "engineer", "Certified by an engineer", "Engineer certified", "not claimed", "neutral"
        ),
        # It claims no credit, but it still fails.
        Verdict(
            "unlisted", "Not an approved system", "Not an approved system", "not claimed", "fail"
        ),
    )
}
TITLES = {kind: verdict.title for kind, verdict in VERDICTS.items()}
# Users' spreadsheets and programs look for these exact words.
EXPORTED_TITLES = TITLES | {"granted": "Credit granted", "denied": "Credit denied"}


def verdict_of(result: Document) -> Verdict:
    basis = credit_basis(result)
    if basis == "claimed":
        return VERDICTS[result["credit"]]
    is_unlisted = any(each["rule"] == "listed" for each in findings_with("fail", result))
    return VERDICTS["unlisted" if is_unlisted else basis]
