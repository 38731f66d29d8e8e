"""The links from a permit's page to the steps that its reader may take."""

from collections.abc import Set
from typing import NamedTuple

from django.http import HttpRequest
from django.urls import reverse

from compliance.models import Submission
from compliance.permits._pages import queue_query
from compliance.permits._progress import Turn
from compliance.permits._workflow import Step

# An approval and an attachment have their forms on the permit's own page.
_PAGES = {
    Step.CLOSE: ("close-permit", "Make it final"),
    Step.INSPECT: ("inspect", "Record an inspection"),
    Step.REQUEST_INSPECTION: ("request-inspection", "Request an inspection"),
    Step.SUBMIT: ("edit-permit", "Revise"),
    Step.AMEND: ("amend-permit", "Set the number or kind of job"),
    Step.TRANSFER: ("transfer-permit", "Transfer"),
    Step.REOPEN: ("reopen-permit", "Reopen"),
    Step.WITHDRAW: ("withdraw", "Withdraw"),
}


class Link(NamedTuple):
    label: str
    url: str


def step_links(
    request: HttpRequest, submission: Submission, steps: Set[Step], turn: Turn | None
) -> tuple[Link | None, list[Link]]:
    """The link to the step that is due, if the reader may take it, and the links to the others."""
    links = {step: _link(request, submission, step) for step in _PAGES if step in steps}
    if submission.inspection != "pass":
        links.pop(Step.CLOSE, None)
    due = [step for step in turn.steps if step in links] if turn else []
    return links.pop(due[0]) if due else None, list(links.values())


def _link(request: HttpRequest, submission: Submission, step: Step) -> Link:
    route, label = _PAGES[step]
    if step is Step.REQUEST_INSPECTION and submission.inspection_requested_for:
        label = "Request another day"
    seen = {"status": submission.status} if step is Step.REOPEN else {}
    return Link(label, reverse(route, args=[submission.pk]) + queue_query(request, **seen))
