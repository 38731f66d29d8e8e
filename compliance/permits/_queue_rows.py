"""What a list shows of each permit. The number of queries does not grow with the rows."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from datetime import date
from functools import cache

from django.db.models import F, Max
from django.utils import timezone

from compliance.checks.sources import current_directory
from compliance.models import Decision, Event, Submission
from compliance.permits._cautions import cautions, has_outdated_verdict
from compliance.permits._clock import Clock
from compliance.permits._queue_tabs import is_idle
from compliance.permits._workflow import Status, Step, statuses_allowing


@dataclass(frozen=True)
class Row:
    permit: Submission
    url: str
    is_idle: bool
    cautions: list[str]
    has_outdated_verdict: bool
    due_date: date | None
    """For the department's decision, or for the builder's revision after a return."""
    last_step: Event | None

    @property
    def name(self) -> str:
        return self.permit.permit_number or self.permit.reference

    @property
    def is_late(self) -> bool:
        return self.due_date is not None and self.due_date < timezone.localdate()

    @property
    def needs_no_look(self) -> bool:
        """Whether it can be approved without being opened."""
        permit = self.permit
        # An engineer's certification has to be read.
        has_passed = permit.verdict in ("granted", "not_claimed")
        has_remarks = permit.epi_complies is False or permit.warnings or self.cautions
        return has_passed and not has_remarks and permit.status in statuses_allowing(Step.APPROVE)


def rows_of(
    permits: Sequence[Submission], url_of: Callable[[Submission], str], with_last_step: bool
) -> list[Row]:
    directory, revision_dates = current_directory(), _revision_due_dates(permits)
    last_steps = _last_steps(permits) if with_last_step else {}
    return [
        Row(
            permit=each,
            url=url_of(each),
            is_idle=is_idle(each),
            cautions=cautions(each, directory),
            has_outdated_verdict=has_outdated_verdict(each, directory),
            due_date=revision_dates.get(each.pk, each.due_date),
            last_step=last_steps.get(each.pk),
        )
        for each in permits
    ]


def _revision_due_dates(permits: Sequence[Submission]) -> dict[int, date]:
    returned = {each.pk: each for each in permits if each.status == Status.RETURNED}
    returns = Decision.objects.filter(
        revision__submission__in=returned,
        revision__number=F("revision__submission__revision_number"),
        reopening=None,
    )
    clock_of = cache(Clock)
    return {
        id: clock_of(returned[id].department).answer_period(timezone.localdate(at)).ends_on
        for id, at in returns.values_list("revision__submission", "created_at")
    }


def _last_steps(permits: Sequence[Submission]) -> dict[int, Event]:
    events = Event.objects.filter(submission__in=[each.pk for each in permits])
    last_ids = events.order_by().values("submission").annotate(last=Max("id")).values("last")
    return {each.submission_id: each for each in Event.objects.filter(id__in=last_ids)}
