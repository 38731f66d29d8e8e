"""The builder's steps: draft, submit, revise, withdraw and copy."""

import json
from collections.abc import Mapping
from datetime import date, datetime, time
from typing import Any

from django.db import transaction
from django.utils import timezone

from compliance.checks.serializers import project_of
from compliance.models import Revision, Submission
from compliance.permits import _recheck
from compliance.permits._clock import review_class_labels
from compliance.permits._inputs import PaperRevisionSerializer
from compliance.permits._steps import Taken, show_in_lists, taking
from compliance.permits._summary import summarize
from compliance.permits._workflow import Status, Step, require_status
from compliance.permits.departments import choose_department
from compliance.permits.inputs import SubmissionSerializer
from compliance.permits.timeline import locked
from sunpermit._fonts import tolerating
from sunpermit.accounts.models import User
from sunpermit.errors import InputError
from sunpermit.quantities.dates import show_date
from sunpermit.wording import is_storable

DEMONSTRATION = _recheck.DEMONSTRATION
_LARGEST_DRAFT_CHARACTERS = 20_000
_KEPT_BY_A_REVISION = (
    *("permit_number", "address", "project", "preparer", "department", "application_date"),
    "review_class",
)
_KEPT_IF_BLANK = ("application_date", "department", "permit_number", "review_class")
_OWN_TO_A_LOT = ("permit_number", "address", "application_date", "comment")


def current_input(submission: Submission) -> dict[str, Any]:
    """The draft, or else the latest revision, as it could be sent again."""
    if revision := submission.latest_revision():
        given = dict(revision.result["input"])
        if given.get("engineer"):
            given.pop("claims_credit", None)  # implied, and must not outlast the engineer
        return {
            **given,
            **revision.project,
            "permit_number": submission.permit_number,
            "department": str(submission.department_id),
            "review_class": submission.review_class,
        }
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
        with taking(Step.EDIT_DRAFT, user, submission):
            submission.draft, submission.submitted_at = data, timezone.now()
            summarize(submission, data)
    return submission


@transaction.atomic
def submit(user: User, data: Any, *, tells_department: bool = True) -> Revision:
    submission = Submission.objects.create(company_id=user.company_id)  # type: ignore[misc]
    return revise(user, submission, data, tells_department=tells_department)


def revise(
    user: User, submission: Submission, data: Any, *, tells_department: bool = True
) -> Revision:
    """Check the input again and send it as the next revision.

    A whole check (see `_is_whole`) keeps only the permit's details from before.
    Other input changes just the fields that it gives.
    """
    with locked(submission):
        serializer = (
            PaperRevisionSerializer if submission.company.is_paper else SubmissionSerializer
        )
        stored = current_input(submission) if submission.revision_number else None
        with tolerating(stored):
            validated = serializer().run_validation(_over_current_input(submission, data))
        result = _recheck.check_permit(submission, validated)
        with taking(Step.SUBMIT, user, submission, validated.get("revision")) as taken:
            _send_to_department(submission, validated)
            _keep_what_the_department_set(taken, validated)
            _start_clock(taken, validated)
            submission.revision_number += 1
            revision = Revision.objects.create(
                submission=submission,
                number=submission.revision_number,
                project=project_of(validated),
                result=result,
                listing_version_id=result["listing"] and result["listing"]["version_id"],
                comment=validated["comment"],
                received_at=submission.submitted_at,
                created_by=user,
            )
            submission.draft = {}
            summarize(submission, validated | {"system": result["input"]["system"]})
            show_in_lists(submission, result)
            text = f"{revision} submitted"
            if submission.company.is_paper:
                received = show_date(timezone.localdate(submission.submitted_at))
                text = f"{revision} entered from paper, received {received}"
            (taken.tell if tells_department else taken.note)(text, revision.comment)
    return revision


def withdraw(user: User, submission: Submission, comment: str) -> None:
    with taking(Step.WITHDRAW, user, submission) as taken:
        taken.tell("Withdrawn", comment)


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
    require_status(Step.EDIT_DRAFT, submission)


def _is_storable(value: Any, depth: int = 0) -> bool:
    """PostgreSQL's JSON holds no NUL, lone surrogate or NaN."""
    if isinstance(value, dict | list):
        items = [*value, *value.values()] if isinstance(value, dict) else value
        return depth < 4 and all(_is_storable(item, depth + 1) for item in items)
    if isinstance(value, str):
        return is_storable(value)
    return not isinstance(value, float) or abs(value) < float("inf")


def _over_current_input(submission: Submission, data: Any) -> Any:
    if not isinstance(data, Mapping):
        return data
    before = current_input(submission)
    kept = {name: before[name] for name in _KEPT_BY_A_REVISION if name in before}
    merged = {**kept, **data} if _is_whole(data, before) else _changed(before, data)
    if submission.revision_number:
        merged |= {n: kept[n] for n in _KEPT_IF_BLANK if not str(merged.get(n) or "").strip()}
    return merged


def _is_whole(data: Mapping[str, Any], before: Mapping[str, Any]) -> bool:
    """A `system` marks a whole check, unless it only takes an engineer's place or gives it up."""
    if "system" in data:
        return "arrays" in data or not (data.get("engineer") or before.get("engineer"))
    return bool(data.get("engineer") and "arrays" in data and data.keys() & {"county", "zone"})


def _changed(before: Mapping[str, Any], changes: Mapping[str, Any]) -> dict[str, Any]:
    """An engineer replaces a listed system and its claim, and a listed system an engineer."""
    replaced: tuple[str, ...] = ()
    if changes.get("engineer"):
        replaced = ("system", "claims_credit")
    elif changes.get("system"):
        replaced = ("engineer",)
    return {**{name: before[name] for name in before if name not in replaced}, **changes}


def _send_to_department(submission: Submission, validated: dict[str, Any]) -> None:
    sent_to, county = submission.department, validated.get("county")
    if sent_to and county and sent_to.county != county.name and not sent_to.is_demo:
        raise InputError(
            f"This permit is with {sent_to}. Withdraw and copy it to move it.", "county"
        )
    department = choose_department(validated.get("department"), county, submission.company)
    if sent_to not in (None, department):
        raise InputError(
            f"This permit is with {sent_to}. Ask the department to transfer it.", "department"
        )
    submission.department = department


def _keep_what_the_department_set(taken: Taken, validated: dict[str, Any]) -> None:
    submission = taken.submission
    for name in submission.set_by_department:
        if validated.get(name) != getattr(submission, name):
            validated[name] = getattr(submission, name)
            what = "permit number" if name == "permit_number" else "kind of job"
            taken.note(f"The revision gave another {what}, but the department's was kept")


def _start_clock(taken: Taken, validated: dict[str, Any]) -> None:
    """A revision that arrives while a decision is owed keeps the permit's place in the queue."""
    submission, today = taken.submission, timezone.localdate()
    received_on: date = validated.get("received_date", today)
    if latest := submission.latest_revision():
        answered = latest.decisions.filter(reopening=None).first()
        since = timezone.localdate(answered.created_at if answered else submission.submitted_at)
        if received_on < since:
            step = answered.status if answered else "received"
            raise InputError(
                f"{latest} was {step} on {show_date(since)}. Give that day or a later one.",
                "received_date",
            )
    submission.submitted_at = timezone.now()
    if received_on != today:
        submission.submitted_at = datetime.combine(
            received_on, time(12), timezone.get_current_timezone()
        )
    if taken.status_before is not Status.SUBMITTED:
        submission.clock_started_on = received_on
        submission.answers_return = taken.status_before is Status.RETURNED
    if (review_class := validated.get("review_class", "standard")) != submission.review_class:
        submission.review_class, submission.due_date = review_class, None
        if submission.revision_number:
            taken.note(f"Kind of job changed to “{review_class_labels()[review_class]}”")
