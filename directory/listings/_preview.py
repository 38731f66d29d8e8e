"""Changes in words, for staff to read before they are saved."""

from collections.abc import Iterable
from typing import Any

from directory.listings._contents import CONTENT_LABELS, FACTORS, shown
from directory.listings.changes import Change
from directory.models import ListingVersion, Status
from sunpermit.credit import CreditTerms
from sunpermit.providers import credit_terms
from sunpermit.quantities.dates import show_date


def preview_of(changes: Iterable[Change]) -> list[dict[str, Any]]:
    """Ready for JSON. An entry without a date has none here: it takes effect when it is saved."""
    terms = credit_terms()
    return [
        {
            "fsec_number": change.version.fsec_number,
            "name": change.version.model,
            "kind": change.kind,
            "effective_date": str(change.entry.get("effective_date", "")) or None,
            "reason": change.version.reason,
            "rating": change.entry.get("from_rating"),
            "differences": _differences(change, terms),
            "cautions": change.cautions,
        }
        for change in changes
        if change.kind != "unchanged"
    ]


def _differences(change: Change, terms: CreditTerms) -> list[str]:
    figures = change.differences if change.before else _contents(change.version)
    differences = [*figures, *multiplier_changes(change, terms)]
    if not change._backdates:
        return differences
    start, old_start = (show_date(e.effective_date) for e in (change.version, change._backdates))
    said = [f"Its present figures stay the same, and will also apply from {start}."]
    if change.before and change.before.status != Status.APPLIED:
        said += [f"{each} (for dates before {old_start})" for each in differences]
    return said


def _contents(version: ListingVersion) -> list[str]:
    return [
        f"{label}: {shown(version, name)}"
        for name, label in CONTENT_LABELS.items()
        if getattr(version, name)
    ]


def multiplier_changes(change: Change, terms: CreditTerms) -> Iterable[str]:
    def earned(version: ListingVersion | None, factor: str) -> float | None:
        if version is None or version.status != Status.APPROVED:
            return None
        return terms.multiplier(getattr(version, factor))

    for factor in FACTORS:
        before, after = earned(change.before, factor), earned(change.version, factor)
        if before != after:
            label = CONTENT_LABELS[factor].replace("FEF", "multiplier")
            yield f"{label}: {before or 'none'} → {after or 'none'}"
