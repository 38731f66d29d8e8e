"""The one way to change the directory: work out what an entry changes, then record it."""

import math
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from datetime import date
from typing import Any

from django.db import transaction
from django.dispatch import Signal
from django.utils import timezone

from directory.listings._contents import (
    COMPARED,
    NEEDS_A_REASON,
    carried_over,
    changed_fields,
    shown,
)
from directory.listings._contents import CONTENT_LABELS as CONTENT_LABELS
from directory.listings._contents import FACTORS as FACTORS
from directory.listings._later_versions import (
    backdated_by,
    over_its_application,
    replaced_on,
    with_status_of,
)
from directory.listings._sizes import SizesSerializer
from directory.models import (
    Company,
    DirectoryStamp,
    FefSource,
    Listing,
    ListingVersion,
    Origin,
    Status,
)
from directory.models._companies import companies_by_key, company_key
from directory.models._proposals import Proposal
from sunpermit.accounts._policy import current_policy
from sunpermit.accounts.models import User
from sunpermit.api._doubts import doubts_about
from sunpermit.errors import InputError
from sunpermit.quantities.dates import show_date

_NEEDED_AT_FIRST = {"company", "model", "gross_area_ft2", "tank_gal"}
_RATED = {*FACTORS, "collector", "gross_area_ft2", "tank_gal"}
_LOWEST_LIKELY_FEF = 1  # anything lower is no better than a heater with no collector
_HIGHEST_LIKELY_FEF = 10
_ONLY_AFTER = {
    Status.DENIED: (Status.APPLIED, "Only an application can be denied. A listing is revoked."),
    Status.REVOKED: (Status.APPROVED, "Only an approved listing can be revoked."),
}

_SIZES = SizesSerializer()

_amended = Signal()
"""Sent with `changes` in the transaction that saved them, so that what follows is saved too."""


@dataclass
class Change:
    version: ListingVersion
    kind: str
    """new, changed or unchanged. An unchanged entry's version is the one already in force."""
    differences: list[str] = field(default_factory=list)
    cautions: list[str] = field(default_factory=list)
    is_correction: bool = False
    """Whether it replaces a past version from that version's own date."""
    before: ListingVersion | None = None
    """The version that was in force on the new one's date."""
    until: date | None = None
    """The date of the later version that ends it, if there is one."""
    has_unlikely_fef: bool = False
    entry: Mapping[str, Any] = field(default_factory=dict)
    """What was asked for. It may name the rating that it publishes, as `from_rating`."""
    proposal: Proposal | None = None
    """Set if it was not saved, but waits for a second look."""
    _backdates: ListingVersion | None = field(default=None, init=False)
    """Today's version, if this only gives its figures an earlier date."""

    @property
    def is_application(self) -> bool:
        """Whether it only files or corrects an application, which decides no permit."""
        return all(each.status == Status.APPLIED for each in (self.before, self.version) if each)


class Amendment:
    """Entries compared with the directory, and with each other, before any is saved."""

    def __init__(self, numbers: Sequence[str] | None = None) -> None:
        versions = ListingVersion.objects.with_names()
        if numbers is not None:
            versions = versions.filter(listing__fsec_number__in=numbers)
        self._history: dict[str, list[ListingVersion]] = defaultdict(list)
        for version in versions.order_by("effective_date", "id"):
            self._history[version.fsec_number].append(version)
        self._companies = companies_by_key()
        self._drafts: list[ListingVersion] = []
        self._changes: list[Change] = []

    def add(self, entry: Mapping[str, Any]) -> Change:
        """Work out what an entry changes. Omitted values stay as they are. Raises InputError."""
        values = {name: value for name, value in entry.items() if name != "from_rating"}
        number, day = values.pop("fsec_number"), values.pop("effective_date", timezone.localdate())
        history = self._history[number]
        before = next((each for each in reversed(history) if each.effective_date <= day), None)
        if before is None and not values.keys() >= _NEEDED_AT_FIRST:
            begins = show_date(history[0].effective_date)
            raise InputError(
                f"The listing begins on {begins}. Give a later date.", "effective_date"
            )
        if "company" in values:
            name = values["company"]
            values["company"] = self._companies.setdefault(company_key(name), Company(name=name))
        area_ft2 = values.get("gross_area_ft2")
        if area_ft2 and not (before and before.gross_area_ft2 == area_ft2):
            values["gross_area_ft2"] = _as_printed(area_ft2)
        draft = ListingVersion(
            listing=history[0].listing if history else Listing(fsec_number=number),
            effective_date=day,
            **({"status": Status.APPROVED} | (carried_over(before) if before else {}) | values),
        )
        differences = describe_differences(before, draft) if before else []
        if before and before.status == draft.status and draft.status in NEEDS_A_REASON:
            draft.reason = draft.reason or before.reason
            if draft.reason != before.reason:
                differences.append("The reason changed")
        if before and not differences:
            return Change(before, "unchanged")
        _require_sense(draft, before)
        changed = changed_fields(before, draft)
        unlikely_fefs = _unlikely_fefs(draft, changed)
        cautions = unlikely_fefs + _doubts(draft, changed, "status" in values)
        if draft.origin == Origin.SAMPLE and before and changed - {"status"}:
            draft.origin = Origin.ENTERED
            cautions.append("It no longer matches the 1993 listing, so it loses its sample mark.")
        if "fef_source" not in values and changed & _RATED and draft.rating_id:
            draft.fef_source, draft.rating_id = FefSource.PUBLISHED, None
            cautions.append(
                "These figures differ from the ones that were rated, so the listing will show its "
                f"FEF as “{FefSource.PUBLISHED.label}” instead of “{FefSource.COMPUTED.label}.”"
            )
        backdates = None if "from_rating" in entry else backdated_by(draft, history)
        followers = with_status_of(draft, before, history) if before else []
        if backdates:
            followers += over_its_application(draft, history)
        last = followers[-1] if followers else draft
        later_days = (e.effective_date for e in history if e.effective_date > last.effective_date)
        until = next(later_days, None)
        cautions += _date_cautions(day, replaced_on(last, history), is_first=not history)
        history += [draft, *followers]
        history.sort(key=lambda each: each.effective_date)
        self._drafts += [draft, *followers]
        is_correction = before is not None and before.effective_date == day < timezone.localdate()
        kind = "changed" if len(history) > 1 else "new"
        change = Change(draft, kind, differences, cautions, is_correction, before, until)
        change.entry, change.has_unlikely_fef = entry, bool(unlikely_fefs)
        change._backdates = backdates
        self._changes.append(change)
        return change

    def discard(self) -> None:
        self._drafts.clear()
        self._changes.clear()

    def save(self, user: User | None, recorded_from: str) -> None:
        """Record the changes, or only propose them if the administrator wants a second look."""
        from directory._proposals.proposing import propose_listings  # it imports this module

        if not self._drafts:
            return
        is_exempt = not recorded_from and all(each.is_application for each in self._changes)
        if is_exempt or not current_policy().needs_second_look:
            self._record(user, recorded_from)
            return
        proposal = propose_listings(self._changes, user, recorded_from)
        for change in self._changes:
            change.proposal = proposal

    def _record(
        self, user: User | None, recorded_from: str, proposal: Proposal | None = None
    ) -> None:
        for model, name in ((Company, "company"), (Listing, "listing")):
            related = (getattr(draft, name) for draft in self._drafts)
            model.objects.bulk_create({id(each): each for each in related if not each.pk}.values())
        now = timezone.now()
        for draft in self._drafts:
            draft.recorded_at, draft.recorded_by, draft.recorded_from = now, user, recorded_from
            draft.proposal = proposal
        ListingVersion.objects.bulk_create(self._drafts, batch_size=500)
        DirectoryStamp.renew()
        _amended.send(Amendment, changes=self._changes)


@contextmanager
def amending(
    user: User | None,
    numbers: Sequence[str] | None = None,
    recorded_from: str = "",
    *,
    dry_run: bool = False,
) -> Iterator[Amendment]:
    """Save every entry added in the block, or none. Writers take turns."""
    with transaction.atomic():
        DirectoryStamp.lock()
        amendment = Amendment(numbers)
        yield amendment
        if not dry_run:
            amendment.save(user, recorded_from)


def amend(
    entry: Mapping[str, Any], user: User | None, *, must_be_new: bool = False, dry_run: bool = False
) -> Change:
    number = entry["fsec_number"]
    with amending(user, [number], dry_run=dry_run) as amendment:
        if must_be_new and Listing.objects.filter(fsec_number=number).exists():
            raise InputError(f"{number} is already in the directory.", "fsec_number")
        return amendment.add(entry)


def _proposal_of(changes: Sequence[Change]) -> Proposal | None:
    return next((change.proposal for change in changes if change.proposal), None)


def describe_differences(before: ListingVersion, after: ListingVersion) -> list[str]:
    changed = changed_fields(before, after)
    if before.fef_north is None:
        changed.discard("fef_source")  # an application has no factors to have a source
    return [
        ("Components changed" if before.design_id else "Components added")
        if name == "design_id"
        else f"{label}: {shown(before, name)} → {shown(after, name)}"
        for name, label in COMPARED.items()
        if name in changed
    ]


def _as_printed(area_ft2: float) -> float:
    """Round down to the two decimals that a listing shows, so that the area shown is enough."""
    return math.floor(round(area_ft2 * 100, 6)) / 100 or area_ft2


def _require_sense(draft: ListingVersion, before: ListingVersion | None) -> None:
    for name in FACTORS:
        if draft.status == Status.APPROVED and getattr(draft, name) is None:
            raise InputError("An approved system needs both energy factors, such as 3.5.", name)
    if before and before.status != draft.status:
        required_status, refusal = _ONLY_AFTER.get(Status(draft.status), (before.status, ""))
        if before.status != required_status:
            raise InputError(f"{refusal} This one is {before.status}.", "status")
    if draft.status in NEEDS_A_REASON and not draft.reason:
        raise InputError(f"Say why it is {draft.status}.", "reason")


def _unlikely_fefs(draft: ListingVersion, changed: set[str]) -> list[str]:
    return [
        f"A {CONTENT_LABELS[name]} of {fef:g} is unusually "
        f"{'high' if fef > _HIGHEST_LIKELY_FEF else 'low'}. Check its decimal point."
        for name in FACTORS
        if name in changed
        and (fef := getattr(draft, name))
        and not _LOWEST_LIKELY_FEF <= fef <= _HIGHEST_LIKELY_FEF
    ]


def _doubts(draft: ListingVersion, changed: set[str], has_status: bool) -> list[str]:
    sizes = {name: getattr(draft, name) for name in _SIZES.fields.fields if name in changed}
    doubts = list(doubts_about(_SIZES, sizes).values())
    if not has_status and draft.status != Status.APPROVED:
        doubts.append(f"No status was given, so it stays {draft.status}.")
    return doubts


def _date_cautions(day: date, until: date | None, *, is_first: bool) -> list[str]:
    if until:
        return [f"It applies only until the version of {show_date(until)}."]
    if not is_first and day < timezone.localdate():
        return [f"It also applies to permits applied for since {show_date(day)}."]
    return []
