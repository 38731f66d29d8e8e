"""What is waiting for a member of staff, and who changed what."""

from dataclasses import dataclass
from datetime import date, timedelta
from typing import Any

from django.db.models import Count, Min, QuerySet
from django.utils import timezone

from directory.models import ListingVersion, Status
from directory.models._proposals import Proposal
from sunpermit.accounts.models import User
from sunpermit.wording import counted

_DECLINES_SHOWN_FOR = timedelta(days=14)


@dataclass(frozen=True)
class Task:
    since: date
    title: str
    url: str
    detail: str
    tag: str

    @property
    def age(self) -> str:
        days = (timezone.localdate() - self.since).days
        return counted(days, "day") if days else "Today"


def tasks_of(user: User) -> tuple[list[Task], list[Task]]:
    """What waits for this person, and what they sent to a colleague. The oldest come first."""
    proposals = Proposal.objects.waiting().in_brief().order_by("id")
    # Once its decision is proposed, an application is listed only as that proposal.
    bases = proposals.filter(table=Proposal.Table.LISTINGS).values_list("basis", flat=True)
    proposed = {number for basis in bases for number in basis}
    applications = ListingVersion.objects.as_of(timezone.localdate()).filter(status=Status.APPLIED)
    waiting = [
        *(_of_proposal(each) for each in proposals if each.proposed_by != user),
        *(
            _of_application(each)
            for each in applications.order_by("id")
            if each.fsec_number not in proposed
        ),
    ]
    sent = [_of_proposal(each) for each in proposals if each.proposed_by == user]
    return sorted(waiting, key=lambda task: task.since), sent


def declined_for(user: User) -> list[Task]:
    """This person's proposals that were declined lately. The latest comes first."""
    declined = Proposal.objects.in_brief().filter(
        proposed_by=user,
        status=Proposal.Status.DECLINED,
        decided_at__gte=timezone.now() - _DECLINES_SHOWN_FOR,
    )
    return [
        Task(
            since=timezone.localdate(each.decided_at),
            title=each.title,
            url=each.get_absolute_url(),
            detail=f"Declined by {each.decided_by}. Reason: {each.comment}",
            tag="",
        )
        for each in declined.order_by("-decided_at")
    ]


def _of_proposal(proposal: Proposal) -> Task:
    return Task(
        since=timezone.localdate(proposal.proposed_at),
        title=proposal.title,
        url=proposal.get_absolute_url(),
        detail=f"Proposed by {proposal.author} for a second look",
        tag="Out of date" if proposal.is_out_of_date else "",
    )


def _of_application(version: ListingVersion) -> Task:
    return Task(
        since=version.effective_date,
        title=f"Decide on {version.fsec_number}",
        url=version.listing.get_absolute_url(),
        detail=f"Application from {version.company} for {version.model}",
        tag=version.mark,
    )


def saves() -> QuerySet[Any, Any]:
    """One row for each time that listings were saved, the latest first. An import is one row."""
    return (
        ListingVersion.objects.values("recorded_at", "recorded_by__name", "recorded_by__username")
        .annotate(count=Count("id"), file=Min("recorded_from"), first=Min("listing__fsec_number"))
        .annotate(status=Min("status"), proposal_number=Min("proposal"))
        .annotate(confirmer_name=Min("proposal__decided_by__name"))
        .annotate(confirmer_username=Min("proposal__decided_by__username"))
        .order_by("-recorded_at")
    )
