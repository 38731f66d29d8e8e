"""The builder's steps: draft, submit, revise, withdraw and copy."""

import json
from collections.abc import Mapping
from typing import Any

from django.db import transaction
from django.utils import timezone

from compliance.checks.checker import Checker
from compliance.checks.serializers import project_of
from compliance.models import Revision, Submission
from compliance.permits.departments import choose_department
from compliance.permits.inputs import SubmissionSerializer
from compliance.permits.timeline import locked, notify, record, require_open
from sunpermit.accounts.models import User
from sunpermit.api.errors import ConflictError
from sunpermit.errors import InputError
from sunpermit.wording import is_storable

DEMONSTRATION = "This is a demonstration permit. It describes no real home or approval."
_LARGEST_DRAFT_CHARACTERS = 20_000
_KEPT_BY_A_REVISION = (
    *("permit_number", "address", "project", "preparer", "department", "application_date"),
)
_OWN_TO_A_LOT = ("permit_number", "address", "application_date", "comment")


def current_input(submission: Submission) -> dict[str, Any]:
    """The draft, or else the latest revision, as it could be sent again."""
    if revision := submission.latest_revision():
        department = {"department": str(submission.department_id)}
        return {**revision.result["input"], **revision.project, **department}
    return dict(submission.draft)


def save_draft(user: User, data: Any, submission: Submission | None = None) -> Submission:
    """Keep input as it was typed, however unfinished."""
    text = json.dumps(data)
    if (
        not isinstance(data, dict)
        or len(text) > _LARGEST_DRAFT_CHARACTERS
        or not _is_storable(data)
    ):
        raise InputError("A draft holds a submission's fields, as short text and numbers.")
    with transaction.atomic():
        submission = submission or Submission.objects.create(company_id=user.company_id)  # type: ignore[misc]
        with locked(submission):
            require_draft(submission)
            submission.draft = data
            _summarise(submission, data)
    return submission


@transaction.atomic
def submit(user: User, data: Any) -> Revision:
    return revise(user, Submission.objects.create(company_id=user.company_id), data)  # type: ignore[misc]


def revise(user: User, submission: Submission, data: Any) -> Revision:
    """Check the input again and send it as the next revision.

    Input with a `system` is a whole check, and keeps only the permit's details from before.
    Other input changes just the fields that it gives.
    """
    if isinstance(data, Mapping):
        before = current_input(submission)
        kept = {n: before[n] for n in _KEPT_BY_A_REVISION if n in before}
        data = {**(kept if "system" in data else before), **data}
        if submission.revision_number:  # a blank here must not move the date or the department
            data |= {n: kept[n] for n in ("application_date", "department") if not data.get(n)}
    validated = SubmissionSerializer().run_validation(data)
    result = Checker().check(validated)
    if submission.company.is_demo:
        result["notices"].insert(0, DEMONSTRATION)

    with locked(submission, validated.get("revision")):
        require_open(submission)
        _send_to_department(submission, validated)
        submission.revision_number += 1
        revision = Revision.objects.create(
            submission=submission,
            number=submission.revision_number,
            project=project_of(validated),
            result=result,
            listing_version_id=result["listing"] and result["listing"]["version_id"],
            comment=validated["comment"],
            created_by=user,
        )
        submission.status, submission.draft = Submission.Status.SUBMITTED, {}
        submission.credit, submission.inspection = result["credit"], ""
        submission.epi_complies = result["epi"] and result["epi"]["complies"]
        _summarise(submission, validated)
        text = f"Revision {revision.number} submitted"
        notify(record(submission, user, "submit", text, revision.comment))
    return revision


def withdraw(user: User, submission: Submission, comment: str) -> None:
    with locked(submission):
        require_open(submission)
        if submission.status == Submission.Status.DRAFT:
            raise ConflictError("A draft has not been sent. Delete it instead.")
        submission.status = Submission.Status.WITHDRAWN
        submission.save()
        notify(record(submission, user, "withdraw", "Withdrawn", comment))


def copy_to_next_lot(user: User, submission: Submission) -> Submission:
    data = current_input(submission)
    if data.get("county") and submission.department and not submission.department.city:
        del data["department"]  # the county's own is the default, wherever the next lot is
    return save_draft(user, {name: data[name] for name in data if name not in _OWN_TO_A_LOT})


def delete_draft(submission: Submission) -> None:
    with locked(submission):
        require_draft(submission)
        files = [attachment.file for attachment in submission.attachments.all()]
        submission.delete()
    for file in files:
        file.delete(save=False)


def require_draft(submission: Submission) -> None:
    if submission.status != Submission.Status.DRAFT:
        raise ConflictError("This permit has been submitted. Make a revision instead.")


def _is_storable(value: Any, depth: int = 0) -> bool:
    """PostgreSQL's JSON holds no NUL, lone surrogate or NaN."""
    if isinstance(value, dict | list):
        items = [*value, *value.values()] if isinstance(value, dict) else value
        return depth < 3 and all(_is_storable(item, depth + 1) for item in items)
    if isinstance(value, str):
        return is_storable(value)
    return not isinstance(value, float) or abs(value) < float("inf")


def _send_to_department(submission: Submission, validated: dict[str, Any]) -> None:
    sent_to, county = submission.department, validated.get("county")
    if sent_to and county and sent_to.county != county.name and not sent_to.is_demo:
        raise InputError(
            f"This permit is with {sent_to}. Withdraw and copy it to move it.", "county"
        )
    department = choose_department(validated.get("department"), county, submission.company)
    if sent_to not in (None, department):
        raise InputError(
            f"This permit is with {sent_to}. Withdraw and copy it to move it.", "department"
        )
    submission.department = department


def _summarise(submission: Submission, data: Mapping[str, Any]) -> None:
    def text(name: str, longest: int) -> str:
        return str(data.get(name) or "")[:longest]

    submission.permit_number, submission.address = text("permit_number", 40), text("address", 160)
    submission.system = text("system", 30)
    words = (submission.permit_number, submission.address, submission.system, text("project", 100))
    submission.search_text = " ".join([*words, submission.company.name]).casefold()
    submission.submitted_at = timezone.now()
    submission.save()
