"""A rating's hourly result is stored beside its worksheet's parts, and only staff see it."""

from calculators.registry import Document
from directory.models import RatingRun
from sunpermit.accounts.access import has_role
from sunpermit.accounts.models import Role, Visitor

STAFF_ONLY = "staff_only"
"""The key, in a stored worksheet, of a second worksheet that staff see merged into the first."""

DEMONSTRATION = "Demonstration data. No such system exists."
_NOT_SIMULATED = "To see the hourly simulation beside this estimate, rate this one system again."


def with_quiet_mark(worksheet: Document) -> Document:
    """Move the demonstration mark to the subtitle, so that amber is left for real warnings."""
    if DEMONSTRATION not in worksheet["warnings"]:
        return worksheet
    return worksheet | {
        "subtitle": f"{worksheet['subtitle']} {DEMONSTRATION}",
        "warnings": [each for each in worksheet["warnings"] if each != DEMONSTRATION],
    }


def worksheet_for(run: RatingRun, user: Visitor | None) -> Document:
    worksheet: Document = dict(run.worksheet)
    # A rating has no number until its worksheet is stored.
    named = f"{run} of system {run.design.listing}"
    worksheet["subtitle"] = f"{named}. {worksheet.get('subtitle', '')}".strip()
    worksheet["file_stem"] = f"{run.design.listing}-rating-{run.pk}"
    extra: Document | None = worksheet.pop(STAFF_ONLY, None)
    if user is None or not has_role(user, Role.STAFF):
        return worksheet
    if extra is None:
        is_ics = run.inputs["kind"] == "ics"
        return worksheet | {"notes": [*worksheet["notes"], _NOT_SIMULATED]} if is_ics else worksheet
    joined = {part: worksheet[part] + extra[part] for part in ("steps", "warnings", "notes")}
    return extra | worksheet | joined | {"tables": extra["tables"] + worksheet["tables"]}
