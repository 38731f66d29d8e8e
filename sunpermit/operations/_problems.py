"""What an administrator should put right, in the words that their first page shows."""

from sunpermit._environment import warnings
from sunpermit.accounts._policy import current_policy, has_enough_staff
from sunpermit.accounts.models import Department
from sunpermit.operations.health import _readiness

_LONG_WAIT_S = 5 * 60


def problems() -> list[str]:
    """Each one holds up somebody's work, or soon will."""
    state, found = _readiness(), warnings()
    if not state["editions"]:
        found.append(
            "An added edition of the rules cannot be read, so nothing can be checked. "
            "Correct or remove its file on the server."
        )
    if not state["broker"]:
        found.append("The job broker cannot be reached. Reports and email will wait until it can.")
    if state["longest_wait_s"] >= _LONG_WAIT_S:
        found.append(
            f"A job has waited {state['longest_wait_s'] // 60:,} minutes for its turn. "
            "The workers are very busy, or they have stopped."
        )
    if state["signing_problem"]:
        found.append(state["signing_problem"])
    if current_policy().needs_second_look and not has_enough_staff():
        found.append(
            "Changes to the directory need a second look, but fewer than two FSEC staff accounts "
            "are open. Appoint someone under People, or turn it off under Settings."
        )
    return found


def has_officials() -> bool:
    return Department.objects.staffed().filter(is_demo=False).exists()
