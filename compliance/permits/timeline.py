"""What every step of a review shares: the lock, the timeline, and the email."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from django.db import transaction

from compliance.models import Event, Submission
from compliance.permits._workflow import Step, require_status
from sunpermit.accounts.models import User
from sunpermit.api.errors import ConflictError
from sunpermit.links import absolute_url
from sunpermit.mail import send_later


@contextmanager
def locked(submission: Submission, seen_revision: int | None = None) -> Iterator[None]:
    """Bring a submission up to date and hold it, so that steps on it happen one at a time."""
    with transaction.atomic():
        submission.refresh_from_db(from_queryset=Submission.objects.select_for_update())
        if seen_revision == 0 < submission.revision_number:
            raise ConflictError(
                f"This was already submitted as {submission.reference}, for {submission.address}. "
                "Sending it again revises that permit. For another home, start a new permit."
            )
        if seen_revision not in (None, submission.revision_number):
            raise ConflictError(
                f"The latest revision is {submission.revision_number}, not {seen_revision}. "
                "Look at it, and then try again."
            )
        yield


def require_open(submission: Submission) -> None:
    require_status(Step.SUBMIT, submission)


def record(submission: Submission, user: User, action: str, text: str, comment: str = "") -> Event:
    return Event.objects.create(
        submission=submission, created_by=user, action=action, text=text, comment=comment
    )


def notify(event: Event, *, to_department: bool = False, **details: Any) -> None:
    """Tell the other side: the department of a builder's step, the company of an official's."""
    submission = event.submission
    people = User.objects.filter(is_active=True)
    if to_department or event.created_by.company_id:
        people = people.filter(department=submission.department)
    else:
        people = people.filter(company=submission.company)
    context = {"event": event, "link": absolute_url("permit", submission.pk), **details}
    send_later((person.email for person in people), "emails/permit.txt", context)
