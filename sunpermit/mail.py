"""Email, sent by a worker so that a slow mail server never holds up a page."""

from collections.abc import Iterable, Mapping
from smtplib import SMTPRecipientsRefused
from typing import Any

from django.conf import settings
from django.contrib import messages
from django.core.mail import EmailMessage
from django.http import HttpRequest
from django.template.loader import render_to_string

from sunpermit.errors import InputError
from sunpermit.jobs._waiting import OVER_A_DAY
from sunpermit.jobs.intake import enqueue
from sunpermit.jobs.kinds import Queue, job_kind
from sunpermit.jobs.models import Job

# RFC 5321, 4.2.1. The reply 530 asks us to sign in, so it says nothing about the address.
_REFUSED_FOR_GOOD = set(range(500, 600)) - {530}


def send_later(addresses: Iterable[str], template_name: str, context: Mapping[str, Any]) -> None:
    """The template is plain text, and its first line is the subject."""
    subject, _, body = render_to_string(template_name, dict(context)).strip().partition("\n")
    for address in filter(None, addresses):
        enqueue(send_email, {"to": [address], "subject": subject, "body": body.strip() + "\n"})


def _is_set_up() -> bool:
    """Without EMAIL_URL, email is only written to the log."""
    return settings.EMAIL_BACKEND != "django.core.mail.backends.console.EmailBackend"


def _announce_link(request: HttpRequest, message: str) -> None:
    """Tell the user that a link was emailed, or where it went if this site sends no email."""
    if _is_set_up():
        messages.success(request, message)
    else:
        messages.info(
            request, "This site sends no email. Ask the administrator for the link in its log."
        )


def _page_context(request: HttpRequest) -> dict[str, bool]:
    return {"email_is_set_up": _is_set_up()}


@job_kind("email", "Email", Queue.MAIL, retries=OVER_A_DAY)
def send_email(job: Job) -> dict[str, Any]:
    if job.input:
        try:
            EmailMessage(**job.input).send()
        except SMTPRecipientsRefused as error:
            code, reply = next(iter(error.recipients.values()))
            if code not in _REFUSED_FOR_GOOD:
                raise
            reason = reply.decode(errors="replace")
            raise InputError(f"The mail server refused the address: {code} {reason}") from None
        # The text may hold a link that opens an account, and a repeat must not send it again.
        job.update_if_claimed(input={})
    return {}
