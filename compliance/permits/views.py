"""A permit's own page, and the decision that is made on it."""

from typing import Any

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from compliance.checks.sources import current_directory
from compliance.models import Closing, Decision, Report, Submission
from compliance.permits import _clock, comparison, reviewing
from compliance.permits._case import Case
from compliance.permits._cautions import TAKEN_BACK, cautions
from compliance.permits._documents import document_of
from compliance.permits._inspection_views import inspect, inspection_page
from compliance.permits._pages import permit_url, queue_query, step_page
from compliance.permits._progress import progress_of
from compliance.permits._queue_views import permits_page
from compliance.permits._recheck import corrections_from, outcome_changes
from compliance.permits._step_links import step_links
from compliance.permits._workflow import Step, open_steps
from compliance.permits.forms import AttachForm, DecisionForm
from compliance.permits.queue import find_submission
from compliance.rules._reading import failed_titles, warning_titles
from sunpermit.accounts.access import role_required, signed_in_user
from sunpermit.accounts.models import Role
from sunpermit.jobs.models import Job
from sunpermit.pages.forms import bound

__all__ = ["decide", "inspect", "inspection_page", "permit_page", "permits_page", "show_permit"]

_REFUSALS = (Decision.Action.RETURN, Decision.Action.REJECT)


@role_required(Role.BUILDER, Role.OFFICIAL)
@require_safe
@never_cache
def permit_page(request: HttpRequest, id: int, number: int | None = None) -> HttpResponse:
    submission = find_submission(request.user, id)
    if Step.EDIT_DRAFT in open_steps(request.user, submission):
        return redirect("edit-permit", id)
    return show_permit(request, submission, number)


def show_permit(
    request: HttpRequest,
    submission: Submission,
    number: int | None = None,
    status: int = 200,
    **forms: Any,
) -> HttpResponse:
    revision = get_object_or_404(submission.revisions, number=number or submission.revision_number)
    case = Case(submission, revision)
    result = (case.recheck or case.decision or revision).result
    files = submission.attachments.filter(photographer=None)
    steps = open_steps(request.user, submission) if case.is_latest else set()
    offers_a_decision = Step.APPROVE in steps and request.method != "POST"
    progress = progress_of(case if case.is_latest else Case(submission))
    main_link, other_links = step_links(request, submission, steps, progress.turn)
    context = {
        "submission": submission,
        "revision": revision,
        "case": case,
        "progress": progress,
        "steps": steps,
        "main_link": main_link,
        "other_links": other_links,
        "queue": queue_query(request),
        "attachments": files
        if case.is_latest
        else files.filter(created_at__lte=revision.seen_until),
        "same_number": submission.with_the_same_number(request.user)[:3],
        "revision_numbers": range(1, submission.revision_number + 1),
        "result": result,
        "result_changes": outcome_changes(revision.result, result),
        "failures": failed_titles(result),
        "warnings": warning_titles(result),
        "declared": comparison.declared(revision.result),
        "changes": comparison.changes_in(revision),
        "cautions": _cautions_of(case),
        "review_class": _clock.review_class_labels()[submission.review_class],
        "guide_note": _clock.guide_note(),
        "decision": case.decision,
        "decision_pdf": _pdf(case.decision),
        "certificate_pdf": _pdf(case.closing),
        "inspections": revision.inspections.order_by("-id"),
        "issued": Report.objects.filter(revision__submission=submission)
        .select_related("decision__reopening", "closing__reopening", "revision")
        .defer("pdf")
        .order_by("-issued_at"),
        "events": submission.events.select_related("created_by").reverse(),
        "decision_form": bound(DecisionForm, request) if offers_a_decision else DecisionForm(),
        "attach_form": AttachForm(),
    }
    return render(request, "permits/permit.html", context | forms, status=status)


def _cautions_of(case: Case) -> list[str]:
    """The page shows a reopening in full, so it need not also caution of one."""
    found = cautions(case.submission, current_directory()) if case.is_latest else []
    return [each for each in found if each != TAKEN_BACK or not case.reopening]


def _pdf(record: Decision | Closing | None) -> dict[str, Any] | None:
    if record is None or record.job_id is None:
        return None
    return {"report": document_of(record), "job": Job.objects.filter(pk=record.job_id).first()}


@role_required(Role.OFFICIAL)
@never_cache
def decide(request: HttpRequest, id: int) -> HttpResponse:
    """An approval is made on the permit's page. A return or a rejection has a page of its own."""
    submission = find_submission(request.user, id)
    action = request.POST.get("prepare") or request.GET.get("action") or request.POST.get("action")
    if action in _REFUSALS:
        return _refuse(request, submission, action)
    if request.method != "POST":
        return show_permit(request, submission)
    form = bound(DecisionForm, request)
    if form.is_valid():
        with form.collecting_errors():
            return _decide(request, submission, form.validated)
    status = 409 if form.is_conflict else 200
    return show_permit(request, submission, status=status, decision_form=form)


def _refuse(request: HttpRequest, submission: Submission, action: str) -> HttpResponse:
    now = Case(submission).recheck
    initial = DecisionForm.starting_with(corrections_from(now.result) if now else [])
    initial["revision"] = str(submission.revision_number)
    is_unconfirmed = action == Decision.Action.REJECT and "confirmed" not in request.POST
    if request.method == "POST" and ("prepare" in request.POST or is_unconfirmed):
        # What was typed on the permit's page comes along.
        initial |= {n: request.POST[n] for n in DecisionForm().fields if n in request.POST}
        if now is None:
            return _too_late(request, submission, initial | {"action": action})
        form = DecisionForm(initial=initial)
    else:
        form = bound(DecisionForm, request, initial=initial)
    return step_page(
        request,
        submission,
        Step(action),
        form,
        lambda given: _decide(request, submission, given),
        "permits/refuse.html",
        action=action,
    )


def _too_late(request: HttpRequest, submission: Submission, typed: dict[str, str]) -> HttpResponse:
    form = DecisionForm(typed)
    form.add_error(None, "This permit is no longer awaiting review, so nothing was sent.")
    return show_permit(request, submission, status=409, decision_form=form)


def _decide(request: HttpRequest, submission: Submission, given: dict[str, Any]) -> HttpResponse:
    decision = reviewing.decide(signed_in_user(request), submission, **given)
    messages.success(request, f"{submission} is {decision.status}.")
    return redirect(permit_url(request, submission))
