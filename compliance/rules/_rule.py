"""What a rule is made of, and what it is given. `_rulebook` lists the rules."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from compliance.rules.climate import Climate
from compliance.rules.edition import Edition
from compliance.rules.findings import Finding
from compliance.rules.installation import Installation
from compliance.rules.listings import Directory, Listing
from compliance.rules.mounting import Mounting

Table = Mapping[str, Any]
Requirements = Mapping[str, Callable[[Table], bool]]


class Case(NamedTuple):
    installation: Installation
    edition: Edition
    climate: Climate
    directory: Directory
    listing: Listing | None
    """The approved version in force on the application date."""
    suggestions: list[Listing]
    mountings: list[Mounting]


@dataclass(frozen=True, slots=True, kw_only=True)
class Rule:
    name: str
    """The name of its table in an edition file, and of its finding."""
    title: str
    check: Callable[[Case], Finding] | None
    """None for the EPI, which is worked out from the other rules' verdict."""
    limit: Callable[[Table], str]
    """What the rule asks, as a sentence."""
    keys: Table = field(default_factory=dict)
    """Each key's type. A list holds the shape of its items, and a dict is an inner table."""
    optional_keys: Table = field(default_factory=dict)
    requirements: Requirements = field(default_factory=dict)
    """Conditions on its table. Each is a message for the operator, with its test."""
    on_a_miss: str = "If this is not met, the system does not qualify for the credit."
    if_advisory: str = "This rule is advisory in this edition, so it does not affect the credit."
    is_about_credit: bool = True
    """If true, it is for information only on a permit that claims no credit."""
    needs_multipliers: bool = False
    """If true, it cannot fail under an edition that has no multipliers."""
    is_in_every_edition: bool = False
    """Leave this false for a new rule, so that older files still load."""
