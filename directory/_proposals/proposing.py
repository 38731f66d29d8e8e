"""Making a proposal. Callers hold the directory's lock."""

import json
from collections.abc import Collection, Mapping, Sequence
from typing import Any

from django.core.serializers.json import DjangoJSONEncoder
from django.db.models import Max, QuerySet
from django.utils import timezone

from directory.components.changes import figure_changes
from directory.imports.outcome import Line
from directory.listings._preview import preview_of
from directory.listings._reach import reach_of
from directory.listings._statuses import is_reinstated
from directory.listings.changes import Change
from directory.models import Component, ListingVersion, Status
from directory.models._proposals import Proposal
from sunpermit.accounts.models import Role, User
from sunpermit.links import absolute_url
from sunpermit.mail import send_later
from sunpermit.quantities.dates import show_date
from sunpermit.wording import counted

_VERBS = {
    Status.APPLIED: "Reopen the application for",
    Status.APPROVED: "Publish",
    Status.DENIED: "Deny",
    Status.WITHDRAWN: "Withdraw",
    Status.REVOKED: "Revoke",
}


def propose_listings(changes: Sequence[Change], user: User | None, file_name: str) -> Proposal:
    numbers = {change.version.fsec_number for change in changes}
    return _propose(
        [change.entry for change in changes],
        title=f"Import listings from {file_name}" if file_name else _title(changes),
        table=Proposal.Table.LISTINGS,
        file_name=file_name,
        basis=standing_of(Proposal.Table.LISTINGS, numbers),
        changes=preview_of(changes),
        reach=reach_of(changes),
        proposed_by=user,
    )


def propose_collectors(
    entries: Sequence[dict[str, Any]],
    lines: Sequence[Line],
    user: User | None,
    file_name: str,
) -> Proposal:
    saved = [line for line in lines if line.kind in ("new", "changed")]
    blank = {"fsec_number": None, "effective_date": None, "reason": "", "rating": None}
    return _propose(
        entries,
        title=f"Import collectors from {file_name}",
        table=Proposal.Table.COLLECTORS,
        file_name=file_name,
        basis=standing_of(Proposal.Table.COLLECTORS, [entry["name"] for entry in entries]),
        changes=[
            blank | _collector_change(entry, line)
            for entry, line in zip(entries, saved, strict=True)
        ],
        proposed_by=user,
    )


def _collector_change(entry: dict[str, Any], line: Line) -> dict[str, Any]:
    """A changed collector's remarks give its figures, but a new one's do not."""
    figures = {name: value for name, value in entry.items() if name != "name"}
    stated = figure_changes("collector", {}, figures) if line.kind == "new" else []
    differences = [each.replace("none → ", "") for each in stated] + line.remarks
    return {"name": line.name, "kind": line.kind, "differences": differences, "cautions": []}


def standing_of(table: str, names: Collection[str]) -> dict[str, Any]:
    """For each listing or collector, a value that differs once it has changed."""
    if table == Proposal.Table.COLLECTORS:
        collectors = Component.objects.filter(kind="collector").values_list("name", "figures")
        figures = {name.lower(): each for name, each in collectors}
        return {name: figures.get(name.lower()) for name in names}
    versions = ListingVersion.objects.filter(listing__fsec_number__in=names)
    latest = dict(versions.values_list("listing__fsec_number").annotate(Max("id")))
    # A version dated ahead changes the listing too, on the day that it takes effect.
    in_force = dict(versions.as_of(timezone.localdate()).values_list("listing__fsec_number", "id"))
    return {name: [latest.get(name), in_force.get(name)] for name in names}


def reviewers_of(proposal: Proposal) -> QuerySet[User]:
    staff = User.objects.filter(role=Role.STAFF, is_active=True)
    return staff.exclude(pk=proposal.proposed_by_id) if proposal.proposed_by_id else staff


def _propose(entries: Sequence[Mapping[str, Any]], **values: Any) -> Proposal:
    """A form sent twice, or a job run twice, gives the proposal that already waits."""
    values["title"] = " ".join(values["title"].split())  # it is an email's subject
    proposal = Proposal(entries=json.loads(json.dumps(entries, cls=DjangoJSONEncoder)), **values)
    alike = Proposal.objects.waiting().filter(
        title=proposal.title, proposed_by=proposal.proposed_by
    )
    for earlier in alike:
        if (earlier.entries, earlier.basis) == (proposal.entries, proposal.basis):
            return earlier
    proposal.save()
    send_later(
        reviewers_of(proposal).values_list("email", flat=True),
        "emails/proposal.txt",
        {"proposal": proposal, "link": absolute_url("proposal", proposal.pk)},
    )
    return proposal


def _title(changes: Sequence[Change]) -> str:
    if len(changes) > 1:
        return f"Publish {counted(len(changes), 'rating')}"
    (change,) = changes
    version = change.version
    if "from_rating" in change.entry:
        return f"Publish the rating of {version.fsec_number}"
    if change._backdates:
        return f"Backdate {version.fsec_number} to {show_date(version.effective_date)}"
    if change.before and change.before.status == version.status:
        return f"Change {version.fsec_number}"
    if change.before and is_reinstated(change.before.status, version.status):
        return f"Reinstate {version.fsec_number}"
    return f"{_VERBS[Status(version.status)]} {version.fsec_number}"
