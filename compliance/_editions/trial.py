"""What a new edition file would do, worked out without installing it."""

import json
from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from datetime import date
from functools import lru_cache
from pathlib import Path
from typing import Any

from django.db.models import F, QuerySet

from compliance.checks.checker import Checker, _validate_stored
from compliance.checks.sources import _SHIPPED, _added_files
from compliance.models import Revision, Submission
from compliance.rules._reading import failed_findings
from compliance.rules._verdicts import verdict_of
from compliance.rules.document import Document
from compliance.rules.edition import Edition
from compliance.rules.edition_files import _edition, _examine
from sunpermit.api.errors import REFUSALS

_UNIQUE_KEYS = ("id", "effective_from")
_MAXIMUM_EXAMPLES = 3


@dataclass
class Candidate:
    edition: Edition | None
    """None if the file has faults of its own."""
    faults: list[str]
    installed: list[Edition] = field(default_factory=list)
    left_out: list[str] = field(default_factory=list)
    """The installed files that cannot be used, each with its faults."""


@dataclass
class Tally:
    by_status: Counter[str] = field(default_factory=Counter)
    by_change: Counter[str] = field(default_factory=Counter)
    examples: defaultdict[str, list[str]] = field(default_factory=lambda: defaultdict(list))


def examine(path: Path) -> Candidate:
    """A file that is already installed is compared with the editions as they'd be without it."""
    document, faults = _examine(path)
    candidate = Candidate(None if faults else _edition(document), faults)
    usable: dict[str, Document] = {}
    for other_path in (*_SHIPPED, *_added_files()):
        if other_path not in _SHIPPED and other_path.resolve() == path.resolve():
            continue
        other, other_faults = _examine(other_path)
        candidate.faults += _clashes(document, other, other_path.name)
        for name, earlier in usable.items():
            other_faults += _clashes(other, earlier, name)
        if other_faults:
            candidate.left_out.append(f"{other_path.name}: {' '.join(other_faults)}")
        else:
            usable[other_path.name] = other
            candidate.installed.append(_edition(other))
    return candidate


def _clashes(document: Document, other: Document, other_name: str) -> list[str]:
    return [
        f"The {key}, {document[key]}, is the same as that of the installed {other_name}."
        for key in _UNIQUE_KEYS
        if key in document and document[key] == other.get(key)
    ]


def permits_under(edition: Edition, installed: Sequence[Edition]) -> QuerySet[Revision, Any]:
    """The id, status and latest input of each permit dated while the edition would apply."""
    starts = (each.effective_from for each in installed)
    end = min((start for start in starts if start > edition.effective_from), default=date.max)
    latest = Revision.objects.filter(
        number=F("submission__revision_number"),
        submission__application_date__gte=edition.effective_from,
        submission__application_date__lt=end,
    )
    return latest.order_by().values_list("submission", "submission__status", "result__input")


def tally(permits: Iterable[Any], edition: Edition, installed: Sequence[Edition]) -> Tally:
    checkers = _CheckerUnder(installed), _CheckerUnder([*installed, edition])

    @lru_cache(maxsize=4096)  # a builder sends the same house many times
    def changes_for(given: str) -> list[str]:
        before, after = (checker.verdict(json.loads(given)) for checker in checkers)
        return _changes(before, after)

    found = Tally()
    for pk, status, given in permits:
        if changes := changes_for(json.dumps(given)):
            found.by_status[status] += 1
            found.by_change.update(changes)
        for change in changes:
            if len(found.examples[change]) < _MAXIMUM_EXAMPLES:
                found.examples[change].append(Submission(pk=pk).reference)
    return found


class _CheckerUnder(Checker):
    """Never reads the editions folder, where a file may be faulty."""

    def verdict(self, given: Document) -> dict[str, str] | None:
        try:
            result = self.check(_validate_stored(given))
        except REFUSALS:
            return None
        verdict = {
            "Approval": "needs an override" if failed_findings(result) else "needs no override",
            "Credit": verdict_of(result).short_title.lower(),
            "Multiplier": "none" if result["multiplier"] is None else str(result["multiplier"]),
        }
        if epi := result["epi"]:
            miss = "warning" if epi["is_advisory"] else "fail"
            verdict["EPI"] = "pass" if epi["complies"] else miss
        findings = result["findings"]
        return verdict | {each["title"]: each["outcome"].replace("_", " ") for each in findings}


def _changes(before: dict[str, str] | None, after: dict[str, str] | None) -> list[str]:
    if before == after:
        return []
    if before is None or after is None:
        return ["The check could be run again" if after else "The check could no longer be run"]
    unchecked = "not checked"
    pairs = {
        item: (before.get(item, unchecked), after.get(item, unchecked)) for item in before | after
    }
    return [f"{item}: {old} → {new}" for item, (old, new) in pairs.items() if old != new]
