"""The kinds of job. Each app declares its own in `tasks.py`, with `@job_kind`."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from enum import StrEnum
from typing import TYPE_CHECKING, Any

from sunpermit.jobs._waiting import BRIEFLY, Retries

if TYPE_CHECKING:
    from sunpermit.jobs.models import Job
    from sunpermit.pages._columns import Meaning

Handler = Callable[["Job"], dict[str, Any]]
Meanings = Callable[["Job"], Mapping[str, "Meaning"]]


class Queue(StrEnum):
    """Separate workers serve each, so that a long job never holds up a report or an email."""

    QUICK = "quick"
    LONG = "long"
    MAIL = "mail"


@dataclass(frozen=True, slots=True)
class JobKind:
    name: str
    """Stored in the job's row, so it must never change."""
    title: str
    queue: Queue
    run: Handler
    """Must be safe to repeat. An InputError fails the job at once; other errors are retried."""
    result_template: str
    """Shown on the job's page once it is done, with `job` and `result`."""
    result_route: str
    """Or the name of a route that takes the job's id, to which the job's page then leads."""
    start_route: str
    """Where to begin again after a failure."""
    meanings: Meanings | None = None
    """What its file's columns may mean, if the user may correct them and run it again."""
    retries: Retries = BRIEFLY


KINDS: dict[str, JobKind] = {}


def job_kind(
    name: str,
    title: str,
    queue: Queue = Queue.QUICK,
    *,
    result_template: str = "",
    result_route: str = "",
    start_route: str = "",
    meanings: Meanings | None = None,
    retries: Retries = BRIEFLY,
) -> Callable[[Handler], JobKind]:
    def register(run: Handler) -> JobKind:
        KINDS[name] = JobKind(
            name, title, queue, run, result_template, result_route, start_route, meanings, retries
        )
        return KINDS[name]

    return register
