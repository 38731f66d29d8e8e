"""The pages of the department's steps around a decision."""

import uuid
from functools import partial
from typing import Any

from django.contrib import messages
from django.http import HttpRequest, HttpResponse, QueryDict
from django.shortcuts import redirect, render
from django.urls import reverse
from django.views.decorators.http import require_POST

from compliance.checks.sources import current_directory
from compliance.models import Submission
from compliance.permits import _amending, _closing, _forms, _reopening
from compliance.permits._approving_many import approve_many
from compliance.permits._cautions import cautions
from compliance.permits._inputs import ApprovalsSerializer
from compliance.permits._pages import permit_url, step_page
from compliance.permits._paper import enter_paper_application
from compliance.permits._recheck import corrections_from, recheck
from compliance.permits._workflow import Status, Step
from compliance.permits.forms import _PaperForm
from compliance.permits.queue import find_submission
from sunpermit.accounts.access import role_required, signed_in_user
from sunpermit.accounts.models import Role
from sunpermit.jobs.idempotency import once
from sunpermit.pages.forms import bound
from sunpermit.wording import counted


@role_required(Role.OFFICIAL)
def paper_permit(request: HttpRequest) -> HttpResponse:
    user = signed_in_user(request)
    assert user.department
    initial = {"county": user.department.county, "key": uuid.uuid4().hex}
    form = bound(_PaperForm, request, initial=initial)
    if form.is_valid():
        with form.collecting_errors():
            data, key = form.as_input(), form.cleaned_data["key"] or uuid.uuid4().hex
            key += f" {data}"  # someone may go back, and type the next application over this one
            id = once(request, key, None, lambda: enter_paper_application(user, data).submission_id)
            messages.success(request, "The application is entered. You can attach its plans below.")
            return redirect("permit", id)
    return render(request, "permits/edit.html", {"form": form, "is_paper": True})


@role_required(Role.OFFICIAL)
def amend(request: HttpRequest, id: int) -> HttpResponse:
    user, submission = signed_in_user(request), find_submission(request.user, id)
    initial = {"permit_number": submission.permit_number, "review_class": submission.review_class}
    return step_page(
        request,
        submission,
        Step.AMEND,
        bound(_forms.AmendmentForm, request, initial=initial),
        lambda given: _amending.amend(user, submission, **given),
        heading="Set the permit number or the kind of job",
        lead="The builder is told. A PDF that was already issued keeps the number that it has.",
        button="Save",
    )


@role_required(Role.OFFICIAL)
def transfer(request: HttpRequest, id: int) -> HttpResponse:
    user, submission = signed_in_user(request), find_submission(request.user, id)
    departments = _amending.transfer_choices(submission)
    if not departments and request.method != "POST":
        messages.info(
            request, "No other department in this county has an official here to take it."
        )
        return redirect(permit_url(request, submission))

    def take(given: dict[str, Any]) -> HttpResponse:
        _amending.transfer(user, submission, **given)
        messages.success(request, f"{submission} is transferred to {submission.department}.")
        return redirect(_queue_url(request))

    return step_page(
        request,
        submission,
        Step.TRANSFER,
        bound(_forms.TransferForm, request, departments=departments),
        take,
        heading="Transfer it to another department",
        lead="Its dates stay as they are. Your department will no longer see it.",
        button="Transfer it",
    )


@role_required(Role.OFFICIAL)
def close(request: HttpRequest, id: int) -> HttpResponse:
    user, submission = signed_in_user(request), find_submission(request.user, id)
    return step_page(
        request,
        submission,
        Step.CLOSE,
        bound(_forms.ClosingForm, request),
        lambda given: _closing.close(user, submission, **given),
        heading="Make this permit final?",
        lead="This issues the certificate of compliance from the last inspection. "
        "The builder can then change nothing.",
        button="Make it final",
        cautions=cautions(submission, current_directory()),
    )


@role_required(Role.OFFICIAL)
def reopen(request: HttpRequest, id: int) -> HttpResponse:
    submission = find_submission(request.user, id)
    # The link names the status, so that going back to this page cannot take back a second step.
    initial = {"status": request.GET.get("status", submission.status)}
    if submission.status == Status.APPROVED:
        now = recheck(submission.revisions.get(number=submission.revision_number))
        initial |= _forms.ReopeningForm.starting_with(corrections_from(now.result))
    form = bound(_forms.ReopeningForm, request, initial=initial)
    take = partial(_take_back, request, submission)
    return step_page(request, submission, Step.REOPEN, form, take, "permits/reopen.html")


def _take_back(request: HttpRequest, submission: Submission, given: dict[str, Any]) -> None:
    reopening = _reopening.reopen(signed_in_user(request), submission, **given)
    messages.success(request, f"{reopening}.")


@role_required(Role.OFFICIAL)
@require_POST
def approve_ticked(request: HttpRequest) -> HttpResponse:
    ticks = (value.partition(":") for value in request.POST.getlist("permit"))
    permits = [{"id": id, "revision": revision} for id, _, revision in ticks]
    if not permits:
        messages.warning(request, "Nothing was approved. Select the permits first.")
        return redirect(_queue_url(request))
    given = ApprovalsSerializer().run_validation({"permits": permits})
    outcomes = approve_many(signed_in_user(request), given["permits"])
    if approved := sum(each.is_approved for each in outcomes):
        messages.success(request, f"You approved {counted(approved, 'permit')}.")
    for each in outcomes:
        if not each.is_approved:
            messages.warning(request, f"{each.name} was not approved. {each.reason}")
    return redirect(_queue_url(request))


def _queue_url(request: HttpRequest) -> str:
    query = QueryDict(request.GET.get("queue", "")[:1000]).urlencode()
    return reverse("permits") + (f"?{query}" if query else "")
