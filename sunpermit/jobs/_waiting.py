"""When a job that could not finish is tried again."""

from dataclasses import dataclass
from datetime import timedelta

_SHORTEST_WAIT = timedelta(seconds=5)
_LONGEST_WAIT = timedelta(minutes=5)


class NotYetError(Exception):
    """The job needs something that an administrator must fix, so it waits as long as that takes.

    It uses up no attempt. The message is shown on the Jobs page, so it must hold no secret.
    """


def wait_at_age(age: timedelta) -> timedelta:
    """The next pause equals the job's age, so it doubles each time until it reaches the maximum."""
    return min(max(age, _SHORTEST_WAIT), _LONGEST_WAIT)


@dataclass(frozen=True, slots=True)
class Retries:
    """How a kind of job is repeated after a crash. Each pause is twice the one before."""

    most_attempts: int = 3
    first_pause_s: int = 1
    longest_pause_s: int = 60

    def pause_after(self, attempts: int) -> timedelta:
        return timedelta(
            seconds=min(self.first_pause_s * 2 ** (attempts - 1), self.longest_pause_s)
        )


BRIEFLY = Retries()
OVER_A_DAY = Retries(most_attempts=120, first_pause_s=2, longest_pause_s=15 * 60)
