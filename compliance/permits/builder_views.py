"""The builder's own pages."""

import uuid
from typing import Any, cast

from django import forms
from django.contrib import messages
from django.core.exceptions import PermissionDenied
from django.db import transaction
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.http import require_POST, require_safe

from compliance.checks import flat
from compliance.models import Submission
from compliance.permits import attachments, submitting
from compliance.permits._access import find_as_builder
from compliance.permits._case import Case
from compliance.permits._pages import step_page
from compliance.permits._workflow import Step, open_steps, require
from compliance.permits.departments import _reach
from compliance.permits.forms import (
    AttachForm,
    AttachmentsField,
    SubmissionForm,
    WithdrawalForm,
    _PaperRevisionForm,
)
from compliance.permits.queue import find_submission
from compliance.permits.views import show_permit
from sunpermit._fonts import tolerating
from sunpermit.accounts.access import role_required, signed_in_user
from sunpermit.accounts.models import Role, User
from sunpermit.jobs.idempotency import once
from sunpermit.pages.forms import bound
from sunpermit.pages.responses import query_text


@role_required(Role.BUILDER, Role.OFFICIAL)
def edit_permit(request: HttpRequest, id: int | None = None) -> HttpResponse:
    """A new permit, a draft, or the next revision. A link may fill a new one in."""
    user = signed_in_user(request)
    if id is None and not user.company:
        raise PermissionDenied
    submission = None if id is None else find_as_builder(user, id)
    initial = {**request.GET.dict(), "key": uuid.uuid4().hex}
    if submission:
        if request.method != "POST":  # a refused form is shown again, with what was typed
            require(Step.SUBMIT, user, submission)
        initial = flat.flattened(submitting.current_input(submission))
        initial["revision"] = str(submission.revision_number)
    form_class = SubmissionForm if user.company else _PaperRevisionForm
    form = bound(form_class, request, company=user.company, initial=initial)
    if form.is_bound:
        with tolerating(initial if submission and submission.revision_number else None):
            form.is_valid()
        # A new form has seen no revision, so sending it twice cannot make two.
        seen = {} if submission else {"revision": 0}
        with form.collecting_errors():
            submission = _keep_work(request, form, submission)
            if "draft" in request.POST and "file" not in form.errors:
                messages.success(request, "The draft is saved. Only your company can see it.")
                return redirect("edit-permit", submission.pk)
            if form.is_valid():
                submitting.revise(user, submission, form.as_input() | seen)
                messages.success(request, f"{submission} is submitted to {submission.department}.")
                return redirect(submission)
    if form.is_conflict and submission:
        form.follow_revision(submission.revision_number)
    context = _edit_context(user, form, submission)
    return render(request, "permits/edit.html", context, status=409 if form.is_conflict else 200)


def _edit_context(
    user: User, form: SubmissionForm, submission: Submission | None
) -> dict[str, Any]:
    context: dict[str, Any] = {"form": form, "is_paper": not user.company}
    if submission:
        context |= {
            "submission": submission,
            "case": Case(submission),
            "steps": open_steps(user, submission),
            "attachments": submission.attachments.filter(photographer=None),
        }
    if user.company and not (submission and submission.revision_number):
        chosen = (form[name].value() or "" for name in ("county", "department"))
        context["reach"] = _reach(user.company, *chosen)
    return context


@role_required(Role.BUILDER)
@require_safe
def _department_notice(request: HttpRequest) -> HttpResponse:
    company = signed_in_user(request).company
    assert company
    reach = _reach(company, query_text(request, "county"), query_text(request, "department"))
    return render(request, "permits/department_notice.html", {"reach": reach})


def _keep_work(
    request: HttpRequest, form: SubmissionForm, submission: Submission | None
) -> Submission:
    """Save the draft and its files before judging them, since a browser cannot send files twice."""
    user, data = signed_in_user(request), form.as_input()
    data.pop("revision", None)
    if submission is None:
        # A second press finds the draft that the first one made. Another address is another home.
        key = f"{form.cleaned_data.get('key') or uuid.uuid4().hex} {data.get('address')}"
        draft_id = once(request, key, None, lambda: submitting.save_draft(user, data).pk)
        submission = find_submission(user, draft_id)
    if not submission.revision_number:
        submitting.save_draft(user, data, submission)
    _attach_all(user, submission, form)
    return submission


@transaction.atomic
def _attach_all(user: User, submission: Submission, form: forms.Form) -> None:
    for file in cast(AttachmentsField, form.fields["file"]).usable:
        attachments.attach(user, submission, file)


@role_required(Role.BUILDER, Role.OFFICIAL)
@require_POST
def attach(request: HttpRequest, id: int) -> HttpResponse:
    submission, form = find_as_builder(request.user, id), bound(AttachForm, request)
    form.full_clean()
    _attach_all(signed_in_user(request), submission, form)
    if form.errors:
        return show_permit(request, submission, attach_form=form)
    messages.success(request, "Attached.")
    return redirect(submission)


@role_required(Role.BUILDER)
@require_POST
def detach(request: HttpRequest, id: int, attachment_id: int) -> HttpResponse:
    submission = find_submission(request.user, id)
    attachments.detach(get_object_or_404(submission.attachments, pk=attachment_id))
    if "system" in request.POST:  # the button sits in the draft's form, whose edits are kept
        form = SubmissionForm(request.POST, company=submission.company)
        form.is_valid()
        _keep_work(request, form, submission)
    return redirect("edit-permit", id)


@role_required(Role.BUILDER, Role.OFFICIAL)
def withdraw(request: HttpRequest, id: int) -> HttpResponse:
    user, submission = signed_in_user(request), find_as_builder(request.user, id)
    return step_page(
        request,
        submission,
        Step.WITHDRAW,
        bound(WithdrawalForm, request),
        lambda given: submitting.withdraw(user, submission, **given),
        heading="Withdraw this permit?",
        lead="This cannot be undone. Any report that was issued will show as withdrawn.",
        button="Withdraw it",
    )


@role_required(Role.BUILDER)
@require_POST
def copy(request: HttpRequest, id: int) -> HttpResponse:
    draft = submitting.copy_to_next_lot(signed_in_user(request), find_submission(request.user, id))
    messages.success(
        request,
        "This is a copy. Give the new lot's address, and confirm the direction of its roof.",
    )
    return redirect("edit-permit", draft.pk)


@role_required(Role.BUILDER)
def delete_draft(request: HttpRequest, id: int) -> HttpResponse:
    submission = find_submission(request.user, id)
    if request.method == "POST":
        submitting.delete_draft(submission)
        messages.success(request, "The draft is deleted.")
        return redirect("permits")
    context = {
        "heading": "Delete this draft and its files?",
        "button": "Delete it",
        "cancel_url": submission.get_absolute_url(),
    }
    return render(request, "form_page.html", context)
