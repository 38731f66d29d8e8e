"""The pages for requesting an inspection, making one and reading one."""

from typing import Any, cast

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from compliance.checks.sources import current_directory
from compliance.models import Inspection, Submission
from compliance.permits import _closing, _photos, comparison, inspecting
from compliance.permits._access import find_as_builder
from compliance.permits._as_built import failed_sizes
from compliance.permits._case import Case
from compliance.permits._cautions import cautions
from compliance.permits._checklist import checklist_for
from compliance.permits._forms import InspectionRequestForm
from compliance.permits._pages import permit_url, queue_query, show_step, step_page
from compliance.permits._workflow import Step, require
from compliance.permits.forms import AttachmentsField, InspectionForm
from compliance.permits.queue import find_submission
from compliance.rules._reading import credit_basis
from sunpermit.accounts.access import role_required, signed_in_user
from sunpermit.accounts.models import Role, User
from sunpermit.pages.forms import bound
from sunpermit.pages.responses import is_live_update


@role_required(Role.BUILDER, Role.OFFICIAL)
def request_inspection(request: HttpRequest, id: int) -> HttpResponse:
    user, submission = signed_in_user(request), find_as_builder(request.user, id)
    return step_page(
        request,
        submission,
        Step.REQUEST_INSPECTION,
        bound(InspectionRequestForm, request),
        lambda given: _closing.request_inspection(user, submission, **given),
        heading="Request an inspection",
        lead="The department gets your request at once. It may need to agree on another day.",
        button="Request it",
    )


@role_required(Role.OFFICIAL)
@never_cache
def inspect(request: HttpRequest, id: int) -> HttpResponse:
    user, submission = signed_in_user(request), find_submission(request.user, id)
    case = Case(submission)
    assert case.revision
    assert submission.application_date
    approved = (case.decision or case.revision).result
    form = bound(
        InspectionForm,
        request,
        context={"submission": submission},
        checklist=checklist_for(submission.application_date),
        initial={
            "revision": submission.revision_number,
            "system": submission.system,
            "final": True,
        },
    )
    form.least_arrays = len(approved["arrays"])
    form.sizes_owed = failed_sizes(case.decision) if case.decision else []
    advice = _advice(user, submission, form) if form.is_bound else None
    outcome = {"advice": advice, "form": form, "items_left": len(form._unanswered())}
    if is_live_update(request):
        return render(request, "permits/advice.html", outcome)
    if form.is_bound:
        _keep_photos(request, submission, form)
    context = {
        "case": case,
        "approved": comparison._planned(approved),
        "has_rack": bool(comparison._racks(approved)),
        "claims_credit": credit_basis(approved) == "claimed",
        "listing": approved["listing"],
        "cautions": cautions(submission, current_directory()),
        "photos": _photos.waiting_photos(user, submission),
        "advice": advice,
        "items_left": outcome["items_left"],
        "last_inspection": case.decision and case.decision.inspections.last(),
    }
    if "advise" in request.POST:
        return show_step(request, submission, form, "permits/inspect.html", context)

    def take(measured: dict[str, Any]) -> HttpResponse:
        inspection = inspecting.inspect(user, submission, measured)
        if submission.status == Submission.Status.FINAL:
            messages.success(request, f"{inspection}. {submission} is final.")
            return redirect(permit_url(request, submission))
        return redirect(reverse("inspection", args=[id, inspection.pk]) + queue_query(request))

    return step_page(
        request, submission, Step.INSPECT, form, take, "permits/inspect.html", **context
    )


def _advice(user: User, submission: Submission, form: InspectionForm) -> inspecting._Advice | None:
    form.is_valid()
    if form.validated:
        with form.collecting_errors():
            require(Step.INSPECT, user, submission)
            return inspecting._advise(submission, form.validated)
    return None


def _keep_photos(request: HttpRequest, submission: Submission, form: InspectionForm) -> None:
    """A browser cannot send files twice, so they are saved before the form is judged."""
    user = signed_in_user(request)
    unwanted = [
        int(id) for id in request.POST.getlist("discard") if id.isdecimal() and len(id) < 16
    ]
    _photos.discard_photos(user, submission, unwanted)
    if not form.is_conflict:
        with form.collecting_errors():
            for file in cast(AttachmentsField, form.fields["file"]).usable:
                _photos.add_photo(user, submission, file)


@role_required(Role.BUILDER, Role.OFFICIAL)
@require_safe
def inspection_page(request: HttpRequest, id: int, inspection_id: int) -> HttpResponse:
    submission = find_submission(request.user, id)
    inspection = get_object_or_404(Inspection, revision__submission=submission, pk=inspection_id)
    context = {
        "submission": submission,
        "inspection": inspection,
        "result": inspection.result,
        "back_url": permit_url(request, submission),
    }
    return render(request, "permits/inspection.html", context)
