"""What the pages of a permit's steps share."""

from collections.abc import Callable
from typing import Any

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.http import urlencode

from compliance.models import Submission
from compliance.permits._workflow import Step, require
from sunpermit.api.errors import ConflictError
from sunpermit.pages.forms import SerializerForm


def queue_query(request: HttpRequest, **more: str) -> str:
    """The reviewer's place in the queue, as a query to carry from page to page."""
    if queue := request.GET.get("queue"):
        more["queue"] = queue
    return f"?{urlencode(more)}" if more else ""


def permit_url(request: HttpRequest, submission: Submission) -> str:
    return submission.get_absolute_url() + queue_query(request)


def step_page(
    request: HttpRequest,
    submission: Submission,
    step: Step,
    form: SerializerForm,
    take: Callable[[dict[str, Any]], HttpResponse | object],
    template: str = "permits/step.html",
    **context: Any,
) -> HttpResponse:
    """Show a step's form, or take the step. A refusal shows the form again as it was typed."""
    if not form.is_bound:
        try:
            require(step, request.user, submission)
        except ConflictError:  # as when someone goes back to a step that they have just taken
            messages.info(request, "That step is not open now. Here is where the permit stands.")
            return redirect(permit_url(request, submission))
    elif form.is_valid():
        with form.collecting_errors():
            outcome = take(form.validated)
            if isinstance(outcome, HttpResponse):
                return outcome
            return redirect(permit_url(request, submission))
    if form.is_conflict:
        form.follow_revision(submission.revision_number)
    return show_step(request, submission, form, template, context)


def show_step(
    request: HttpRequest,
    submission: Submission,
    form: SerializerForm,
    template: str,
    context: dict[str, Any],
) -> HttpResponse:
    context |= {"form": form, "submission": submission, "back_url": permit_url(request, submission)}
    return render(request, template, context, status=409 if form.is_conflict else 200)
