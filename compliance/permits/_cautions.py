"""What a stored result cannot know: how the directory has moved on since the check was made."""

from datetime import date, timedelta

from django.utils import timezone

from compliance.models import Submission
from compliance.permits._touched import LIVE, alters_credit
from compliance.rules.listings import Directory, Listing
from directory.listings._statuses import is_reinstated
from sunpermit.quantities.dates import show_date
from sunpermit.wording import series

TAKEN_BACK = "The last decision on it was taken back."
_FIGURES = {
    "fef_north": "the North FEF",
    "fef_central_south": "the Central/South FEF",
    "gross_area_ft2": "the area in ft²",
    "tank_gal": "the tank in gallons",
}


def cautions(submission: Submission, directory: Directory) -> list[str]:
    """Sentences about a live permit. It makes no query, so a list may call it for every row."""
    if submission.application_date is None or submission.status not in LIVE:
        return []
    reopened = [TAKEN_BACK] if submission.is_reopened else []
    return reopened + cautions_for(
        submission.system,
        submission.application_date,
        submission.listing_version_id,
        timezone.localdate(submission.submitted_at),
        directory,
    )


def cautions_for(
    system: str, applied_on: date, version_id: int | None, submitted_on: date, directory: Directory
) -> list[str]:
    notes = []
    if applied_on > submitted_on:
        notes.append("The declared application date is later than this submission.")
    return notes + listing_cautions(system, applied_on, version_id, directory)


def listing_cautions(
    system: str, applied_on: date, version_id: int | None, directory: Directory
) -> list[str]:
    notes, today = [], timezone.localdate()
    then, now = directory.on(system, applied_on), directory.on(system, today)
    if outdated := outdated_caution(system, applied_on, version_id, directory):
        notes.append(outdated)
    if then and now and then.is_approved and now != then:
        notes.append(
            f"{_change(now, version_id, directory)} The check uses the version of "
            f"{show_date(then.effective_date)}, so confirm the application date."
        )
    if then and then.is_approved and (coming := _coming(system, max(applied_on, today), directory)):
        notes.append(
            f"{_change(coming, version_id, directory)} That is after the application date."
        )
    return notes


def outdated_caution(
    system: str, applied_on: date, version_id: int | None, directory: Directory
) -> str:
    """Empty, unless a check that used this version would use another today, or none."""
    then = directory.on(system, applied_on)
    if not then or (then.version_id if then.is_approved else None) == version_id:
        return ""
    effect = "the result may differ now" if then.is_approved else "the system no longer passes"
    return (
        f"{_change(then, version_id, directory)} The change was made after the check, and it "
        f"covers the application date, so {effect}."
    )


def has_outdated_verdict(submission: Submission, directory: Directory) -> bool:
    applied_on, version_id = submission.application_date, submission.listing_version_id
    if applied_on is None or submission.status not in LIVE:
        return False
    return bool(outdated_caution(submission.system, applied_on, version_id, directory))


def _coming(system: str, day: date, directory: Directory) -> Listing | None:
    """The first version after a day that will end the listing or move it to another band."""
    for version in directory.history(system):
        begins = version.effective_date
        if begins > day and directory.on(system, begins) is version:
            before = directory.on(system, begins - timedelta(days=1))
            if before and alters_credit(before, version):
                return version
    return None


def _change(version: Listing, used_version_id: int | None, directory: Directory) -> str:
    history = directory.history(version.fsec_number)
    used = next((each for each in history if each.version_id == used_version_id), None)
    change = "changed" if version.is_approved and used else version.status
    if (place := history.index(version)) and is_reinstated(
        history[place - 1].status, version.status
    ):
        change = "approved again"
    verb = "will be" if version.effective_date > timezone.localdate() else "was"
    moves = _moves(used, version) if used and version.is_approved else []
    return (
        f"The listing of {version.fsec_number} {verb} {change}, effective "
        f"{show_date(version.effective_date)}{', taking ' + series(moves) if moves else ''}."
    )


def _moves(before: Listing, after: Listing) -> list[str]:
    return [
        f"{label} from {old:g} to {new:g}"
        for name, label in _FIGURES.items()
        if (old := getattr(before, name)) != (new := getattr(after, name))
    ]
