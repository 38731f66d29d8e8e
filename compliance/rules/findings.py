"""What a rule reports. One list of findings feeds the page, the API and the PDF."""

from enum import StrEnum
from typing import NamedTuple


class Outcome(StrEnum):
    """From the most serious to the least. Only a failure loses the credit."""

    FAIL = "fail"
    WARNING = "warning"
    NOT_CHECKED = "not_checked"
    PASS = "pass"


class Finding(NamedTuple):
    rule: str
    outcome: Outcome
    message: str
    remedy: str | None = None
    value: float | None = None
    limit: float | None = None
    """The limit that the value is nearest to, or beyond."""
    margin: float | None = None
    """How far inside the limit the value is. Negative when it is outside."""
    unit: str = ""
    only_informs: bool = False
    """A warning from one of the credit's rules, on a permit that claims no credit."""


def __getattr__(name: str) -> dict[str, str]:
    """`RULE_TITLES` is read from the rulebook on demand, as the rules import this module."""
    if name != "RULE_TITLES":
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    from compliance.rules._rulebook import finding_titles

    return finding_titles()
