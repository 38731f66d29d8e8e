"""Approving several permits in one step. Only permits with no problem are approved."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from compliance.checks.sources import current_directory
from compliance.models import Decision, Submission
from compliance.permits._cautions import cautions
from compliance.permits._recheck import recheck
from compliance.permits._workflow import Step, require
from compliance.permits.reviewing import decide
from compliance.permits.timeline import locked
from compliance.rules._reading import credit_basis, warning_titles
from sunpermit.accounts.models import User
from sunpermit.api.errors import ConflictError
from sunpermit.wording import series


@dataclass(frozen=True)
class Outcome:
    id: int
    name: str
    reason: str | None = None
    """Why it was not approved."""

    @property
    def is_approved(self) -> bool:
        return self.reason is None


def approve_many(user: User, permits: Iterable[Mapping[str, int]]) -> list[Outcome]:
    """Each permit is given by its `id` and the `revision` that the official saw."""
    revisions = {each["id"]: each["revision"] for each in permits}
    # In order, so that two officials who overlap take the locks in the same order.
    return [_approve(user, id, revision) for id, revision in sorted(revisions.items())]


def _approve(user: User, id: int, revision: int) -> Outcome:
    submission = Submission.objects.visible_to(user).filter(pk=id).first()
    if submission is None:
        return Outcome(id, f"Permit with the id {id}", "Your department has no such permit.")
    try:
        with locked(submission, revision):
            require(Step.APPROVE, user, submission)
            _require_clean(user, submission)
            decide(user, submission, revision, Decision.Action.APPROVE, "", failures_seen=())
    except ConflictError as conflict:
        return Outcome(id, str(submission), str(conflict.detail))
    return Outcome(id, str(submission))


def _require_clean(user: User, submission: Submission) -> None:
    now = recheck(submission.revisions.get(number=submission.revision_number))
    reasons = cautions(submission, current_directory())
    if now.failures:
        reasons.append(f"The check failed on {series(now.failures)}.")
    if warnings := warning_titles(now.result):
        reasons.append(f"There is a warning on {series(warnings)}.")
    if credit_basis(now.result) == "engineer":
        reasons.append("The engineer's certification must be read.")
    if now.changes:
        reasons.append("The result has changed since it was submitted.")
    if submission.with_the_same_number(user).exists():
        reasons.append("Another permit has the same number.")
    if reasons:
        raise ConflictError(" ".join([*reasons, "Open it to decide."]))
