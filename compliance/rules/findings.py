"""What a rule reports. One list of findings feeds the page, the API and the PDF."""

from enum import StrEnum
from typing import NamedTuple

RULE_TITLES = {
    "listed": "Approved system",
    "energy_factor": "Energy factor",
    "tilt": "Tilt",
    "azimuth": "Direction",
    "collector_area": "Collector area",
    "tank": "Tank",
}


class Outcome(StrEnum):
    """From the gravest to the mildest. Only a failure denies the credit."""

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
