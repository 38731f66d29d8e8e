"""Email, sent by a worker so that a slow mail server never holds up a page."""

from collections.abc import Iterable, Mapping
from typing import Any

from django.core.mail import EmailMessage
from django.template.loader import render_to_string

from sunpermit.jobs.intake import enqueue
from sunpermit.jobs.kinds import Queue, job_kind
from sunpermit.jobs.models import Job


def send_later(addresses: Iterable[str], template_name: str, context: Mapping[str, Any]) -> None:
    """The template is plain text, and its first line is the subject."""
    subject, _, body = render_to_string(template_name, dict(context)).strip().partition("\n")
    for address in filter(None, addresses):
        enqueue(send_email, {"to": [address], "subject": subject, "body": body.strip() + "\n"})


@job_kind("email", "Email", Queue.LONG)
def send_email(job: Job) -> dict[str, Any]:
    if job.input:
        EmailMessage(**job.input).send()
        # The text may hold a link that opens an account, and a repeat must not send it again.
        job.update_if_claimed(input={})
    return {}
