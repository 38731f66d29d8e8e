"""The pages that builders and officials share, and the official's own."""

from typing import Any

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST, require_safe

from compliance.models import Decision, Inspection, Report, Submission
from compliance.permits import comparison, inspecting, reviewing
from compliance.permits.forms import AttachForm, DecisionForm, InspectionForm, QueueForm
from compliance.permits.queue import find_submission, find_submissions
from sunpermit.accounts.access import has_role, role_required, signed_in_user
from sunpermit.accounts.models import Role
from sunpermit.jobs.models import Job
from sunpermit.pages.forms import bound
from sunpermit.pages.responses import page_of

_QUEUE_DEFAULTS = {"status": "submitted", "ordering": "submitted_at"}


@role_required(Role.BUILDER, Role.OFFICIAL)
@require_safe
@never_cache
def permits_page(request: HttpRequest) -> HttpResponse:
    defaults = _QUEUE_DEFAULTS if has_role(request.user, Role.OFFICIAL) else {}
    query = request.GET.copy()
    for name, value in defaults.items():
        query.setdefault(name, value)
    form = QueueForm(query)
    found = find_submissions(request.user, form.validated) if form.is_valid() else []
    context = {"form": form, "page": page_of(request, found), "query": query.urlencode()}
    return render(request, "permits/list.html", context)


@role_required(Role.BUILDER, Role.OFFICIAL)
@require_safe
@never_cache
def permit_page(request: HttpRequest, id: int, number: int | None = None) -> HttpResponse:
    submission = find_submission(request.user, id)
    if submission.status == Submission.Status.DRAFT:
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
    decision = Decision.objects.filter(revision=revision).first()
    waiting = Submission.objects.visible_to(request.user).filter(status=Submission.Status.SUBMITTED)
    is_latest, files = revision.number == submission.revision_number, submission.attachments.all()
    context = {
        "submission": submission,
        "revision": revision,
        "is_latest": is_latest,
        "attachments": files if is_latest else files.filter(created_at__lte=revision.seen_until),
        "same_number": submission.with_the_same_number(request.user)[:3],
        "revision_numbers": range(1, submission.revision_number + 1),
        "result": revision.result,
        "declared": comparison.declared(revision.result),
        "changes": comparison.changes_in(revision),
        "cautions": reviewing.cautions(revision),
        "decision": decision,
        "report": Report.objects.defer("pdf").filter(revision=revision).first(),
        "report_job": decision
        and decision.job_id
        and Job.objects.filter(pk=decision.job_id).first(),
        "inspections": revision.inspections.order_by("-id"),
        "events": submission.events.select_related("created_by").reverse(),
        "next_waiting": waiting.exclude(pk=submission.pk).order_by("submitted_at").first(),
        "decision_form": DecisionForm(),
        "attach_form": AttachForm(),
    }
    return render(request, "permits/permit.html", context | forms, status=status)


@role_required(Role.OFFICIAL)
@require_POST
def decide(request: HttpRequest, id: int) -> HttpResponse:
    submission, form = find_submission(request.user, id), DecisionForm(request.POST)
    if form.is_valid():
        with form.collecting_errors():
            decision = reviewing.decide(signed_in_user(request), submission, **form.validated)
            messages.success(request, f"{submission} is {decision.status}.")
            return redirect(submission)
    status = 409 if form.is_conflict else 200
    return show_permit(request, submission, status=status, decision_form=form)


@role_required(Role.OFFICIAL)
def inspect(request: HttpRequest, id: int) -> HttpResponse:
    submission, form = find_submission(request.user, id), bound(InspectionForm, request)
    if form.is_valid():
        with form.collecting_errors():
            inspection = inspecting.inspect(signed_in_user(request), submission, form.validated)
            return redirect("inspection", id, inspection.pk)
    revision = submission.revisions.get(number=submission.revision_number)
    form.least_arrays = len(revision.result["arrays"])
    context = {
        "submission": submission,
        "form": form,
        "approved": comparison.as_built(revision.result),
    }
    return render(request, "permits/inspect.html", context)


@role_required(Role.BUILDER, Role.OFFICIAL)
@require_safe
def inspection_page(request: HttpRequest, id: int, inspection_id: int) -> HttpResponse:
    submission = find_submission(request.user, id)
    inspection = get_object_or_404(Inspection, revision__submission=submission, pk=inspection_id)
    context = {"submission": submission, "inspection": inspection, "result": inspection.result}
    return render(request, "permits/inspection.html", context)
