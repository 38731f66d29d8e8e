"""Telling whether a row is a permit that was sent before, from any file or from the form.

The permits themselves are the memory, so it never lapses and does not depend on a row's place.
"""

import re
from collections import defaultdict
from collections.abc import Collection
from dataclasses import dataclass
from typing import Self

from compliance.models import Revision
from sunpermit.accounts.models import BuilderCompany

_WORD_OR_NUMBER = re.compile(r"[^\W\d_]+|\d+")


@dataclass(frozen=True, slots=True)
class Identity:
    county: str
    department_id: int
    number: str
    address: str

    @classmethod
    def of(cls, county: str, department_id: int, number: str, address: str) -> Self:
        return cls(county, department_id, _words(number), _words(address) or address)

    def shared_with(self, other: "Identity") -> str:
        """What makes the two one permit, if anything does. One address may have several numbers."""
        is_same_place = (self.county, self.address) == (other.county, other.address)
        if not (self.number and other.number):
            return "address" if is_same_place else ""
        # Each department has its own numbers, but a permit keeps its number when it is transferred.
        is_same_series = self.department_id == other.department_id or is_same_place
        return "permit number" if self.number == other.number and is_same_series else ""


class Register:
    """Identities, each with the position of a row or the id of a permit."""

    def __init__(self) -> None:
        self._by_text: defaultdict[str, list[tuple[Identity, int]]] = defaultdict(list)

    def add(self, identity: Identity, owner: int) -> None:
        for text in filter(None, (identity.number, identity.address)):
            self._by_text[text].append((identity, owner))

    def find(self, identity: Identity) -> tuple[int, str] | None:
        """The owner of a matching identity, and what the two have in common."""
        for known, owner in (*self._by_text[identity.number], *self._by_text[identity.address]):
            if shared := identity.shared_with(known):
                return owner, shared
        return None


def sent_before(company: BuilderCompany, counties: Collection[str]) -> Register:
    """The company's permits, the newest first, under every number and address that each has had."""
    revisions = Revision.objects.filter(
        submission__company=company, submission__department__county__in=counties
    ).values_list(
        *("submission", "submission__department__county", "submission__department"),
        *("submission__permit_number", "project"),
    )
    register = Register()
    for permit_id, county, department_id, number_now, project in revisions.order_by("-id"):
        for number in {number_now, project["permit_number"]}:
            register.add(Identity.of(county, department_id, number, project["address"]), permit_id)
    return register


def _words(text: str) -> str:
    """Case and punctuation do not count, but “Lot 1-12” is not “Lot 11-2”."""
    return " ".join(_WORD_OR_NUMBER.findall(text.casefold()))
