"""The official's decision, and what to know before making it."""

from collections.abc import Sequence
from datetime import date
from typing import Any

from django.utils import timezone

from compliance.checks.sources import current_directory
from compliance.models import Decision, Revision, Submission
from compliance.permits import _cautions, _clock
from compliance.permits._amending import give_number
from compliance.permits._certification import require_certification
from compliance.permits._documents import correction_notice, official_report, request_document
from compliance.permits._recheck import Recheck, corrections_from, recheck
from compliance.permits._steps import show_in_lists, taking
from compliance.permits._workflow import Step, require_party
from compliance.permits.timeline import locked, record
from sunpermit.accounts.models import User
from sunpermit.api.errors import ConflictError
from sunpermit.errors import InputError
from sunpermit.wording import series

__all__ = ["cautions", "decide", "official_report"]


def decide(
    user: User,
    submission: Submission,
    revision: int,
    action: str,
    comment: str,
    *,
    corrections: Sequence[dict[str, str]] | None = None,
    conditions: str = "",
    permit_number: str = "",
    failures_seen: Sequence[str] | None = None,
) -> Decision:
    """Raises ConflictError if a newer revision has arrived or someone has decided already."""
    step = Step(action)
    with locked(submission, revision):
        require_party(step, user, submission)
        latest = submission.revisions.get(number=revision)
        if earlier := latest.decisions.filter(reopening=None).first():
            raise ConflictError(f"{earlier.created_by} has already {earlier.status} this revision.")
        with taking(step, user, submission) as taken:
            now = recheck(latest)
            if step is Step.APPROVE:
                require_certification(submission, now.result)
                terms = _approval(now, comment, corrections, conditions, failures_seen)
            else:
                terms = _refusal(now, action, comment, corrections, conditions)
            if permit_number and permit_number != submission.permit_number:
                record(submission, user, Step.AMEND, give_number(submission, permit_number))
            document = official_report if step is Step.APPROVE else correction_notice
            decision = Decision.objects.create(
                revision=latest,
                department=submission.department,
                action=action,
                comment=comment,
                changed_result=None if now.result == latest.result else now.result,
                job_id=request_document(document, user, latest, submission),
                received_on=submission.clock_started_on,
                due_date=submission.due_date,
                created_by=user,
                **terms,
            )
            show_in_lists(submission, now.result)
            taken.tell(_in_words(decision), comment, **_for_the_builder(decision))
    return decision


def _approval(
    now: Recheck,
    comment: str,
    corrections: Sequence[dict[str, str]] | None,
    conditions: str,
    failures_seen: Sequence[str] | None,
) -> dict[str, Any]:
    if corrections:
        raise InputError("An approval has no corrections. Give conditions instead.", "corrections")
    if failures_seen is not None and (
        unseen := [f for f in now.failures if f not in failures_seen]
    ):
        raise ConflictError(
            f"The check now fails on {series(unseen)}, which it did not when you opened the "
            "permit. Look at it, and then decide."
        )
    if now.failures and not comment:
        since = " The result has changed since it was submitted." if now.changes else ""
        raise InputError(
            f"The check failed on {series(now.failures)}.{since} To approve it anyway, give "
            "your reason. It is printed on the report as an override.",
            "comment",
        )
    return {"is_override": bool(now.failures), "conditions": conditions}


def _refusal(
    now: Recheck,
    action: str,
    comment: str,
    corrections: Sequence[dict[str, str]] | None,
    conditions: str,
) -> dict[str, Any]:
    if conditions:
        raise InputError("Only an approval has conditions. Give corrections instead.", "conditions")
    if not comment and not corrections:
        raise InputError(f"Tell the builder why you are {action}ing it.", "comment")
    return {"corrections": corrections_from(now.result) if corrections is None else [*corrections]}


def _in_words(decision: Decision) -> str:
    override = ", as an override" if decision.is_override else ""
    conditions = ", with conditions" if decision.conditions else ""
    return f"{decision.revision} {decision.status}{override}{conditions}"


def _for_the_builder(decision: Decision) -> dict[str, Any]:
    details: dict[str, Any] = {"corrections": decision.corrections, "decision": decision}
    if decision.action == Decision.Action.RETURN and decision.department:
        details["answer"] = _clock.answer_period(decision.department, timezone.localdate())
    return details


def cautions(revision: Revision) -> list[str]:
    """What the stored result cannot know: how the directory has moved on from the declared date."""
    given = revision.result["input"]
    return _cautions.cautions_for(
        given["system"] or "",
        date.fromisoformat(given["application_date"]),
        revision.listing_version_id,
        timezone.localdate(revision.created_at),
        current_directory(),
    )
