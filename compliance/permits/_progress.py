"""How far a permit has come, who must act next, and by when."""

from dataclasses import dataclass
from datetime import date
from enum import StrEnum

from django.utils import timezone

from compliance.permits._case import Case
from compliance.permits._workflow import Party, Status, Step


class Stage(StrEnum):
    APPLIED = "Applied"
    REVIEW = "Review"
    APPROVED = "Approved"
    INSPECTION = "Inspection"
    FINAL = "Final"


@dataclass(frozen=True)
class Turn:
    party: Party
    task: str
    """It ends the sentence "Waiting for the builder to …", before any date."""
    steps: tuple[Step, ...]
    """The page's one button is the first of these that its reader may take."""
    due: date | None = None

    @property
    def is_late(self) -> bool:
        return self.due is not None and self.due < timezone.localdate()


@dataclass(frozen=True)
class Progress:
    stage: Stage
    heading: str
    turn: Turn | None = None
    """None once nobody has anything left to do."""

    @property
    def stages(self) -> list[tuple[Stage, str]]:
        """Each stage, and whether it is done, current, ahead, or where the permit stopped."""
        stages = list(Stage)
        reached = stages.index(self.stage)
        here = "current" if self.turn else "done" if self.stage is Stage.FINAL else "stopped"
        states = ["done"] * reached + [here] + ["ahead"] * (len(stages) - reached - 1)
        return list(zip(stages, states, strict=True))


def progress_of(case: Case) -> Progress:
    """`case` is a submitted permit at its latest revision."""
    permit, revision = case.submission, case.revision
    match permit.status:
        case Status.SUBMITTED:
            turn = Turn(Party.DEPARTMENT, "decide", (Step.APPROVE,), permit.due_date)
            return Progress(Stage.REVIEW, f"{revision} is awaiting review", turn)
        case Status.RETURNED:
            due = case.answer_period.ends_on if case.answer_period else None
            turn = Turn(Party.BUILDER, "send a revision", (Step.SUBMIT,), due)
            return Progress(Stage.REVIEW, f"{revision} returned for corrections", turn)
        case Status.APPROVED:
            return _after_approval(case)
        case Status.FINAL:
            return Progress(Stage.FINAL, "Final")
        case Status.REJECTED:
            return Progress(Stage.REVIEW, f"{revision} rejected")
    was_approved = case.decision and case.decision.status == Status.APPROVED
    return Progress(Stage.APPROVED if was_approved else Stage.REVIEW, "Withdrawn")


def _after_approval(case: Case) -> Progress:
    permit, either = case.submission, (Step.INSPECT, Step.REQUEST_INSPECTION)
    if permit.inspection_requested_for:
        turn = Turn(Party.DEPARTMENT, "inspect it", (Step.INSPECT,))
        return Progress(Stage.INSPECTION, str(case.inspection_request), turn)
    if permit.inspection == "fail":
        turn = Turn(Party.BUILDER, "correct the work and request another inspection", either)
        return Progress(Stage.INSPECTION, "Inspection failed", turn)
    if permit.inspection == "pass" and case.reopening:
        turn = Turn(Party.DEPARTMENT, "inspect it again or make it final", (Step.INSPECT,))
        return Progress(Stage.INSPECTION, "Reopened after it was final", turn)
    if permit.inspection == "pass":
        turn = Turn(Party.DEPARTMENT, "make it final", (Step.CLOSE,))
        return Progress(Stage.INSPECTION, "Inspection passed", turn)
    turn = Turn(Party.BUILDER, "install the system and request an inspection", either)
    return Progress(Stage.APPROVED, f"{case.revision} approved", turn)
