from collections.abc import Callable
from datetime import date
from typing import Any

from directory.components.spreadsheets import import_collectors
from directory.imports._meanings import MEANINGS
from directory.imports.outcome import ImportOutcome
from directory.listings.spreadsheets import import_listings
from directory.models import DirectoryStamp
from sunpermit.jobs._finishing import record_done
from sunpermit.jobs._readings import stored
from sunpermit.jobs.kinds import Queue, job_kind
from sunpermit.jobs.models import Job

IMPORTERS: dict[str, Callable[..., ImportOutcome]] = {
    "listings": import_listings,
    "collectors": import_collectors,
}
_KINDS_BY_INTEREST = ("left out", "changed", "new", "unchanged")


@job_kind(
    "import",
    "Your import",
    Queue.LONG,
    result_route="import-result",
    start_route="staff",
    meanings=lambda job: MEANINGS[job.input["table"]],
)
def run_import(job: Job) -> dict[str, Any]:
    """`previewed` is the directory's stamp at the preview. If it has changed, nothing is saved."""
    stamp = DirectoryStamp.read()
    is_stale = job.input.get("previewed", stamp) != stamp
    dry_run = job.input["dry_run"] or is_stale
    (upload,) = job.uploads()

    def result_of(outcome: ImportOutcome) -> dict[str, Any]:
        is_saved = not (dry_run or outcome.errors or outcome.proposal)
        return {"file_name": upload.name, "is_saved": is_saved, "stamp": stamp, **_account(outcome)}

    options: dict[str, Any] = {
        "dry_run": dry_run,
        "user": job.owner,
        "chosen": job.input.get("columns"),
        "before_commit": lambda outcome: record_done(job, result_of(outcome)),
    }
    if job.input.get("date"):
        options["default_date"] = date.fromisoformat(job.input["date"])
    with upload.file.open("rb") as file:
        outcome = IMPORTERS[job.input["table"]](file, upload.name, **options)
    if is_stale:
        outcome.notes.insert(0, "The directory changed after your preview. This is a new preview.")
    return result_of(outcome)


def _account(outcome: ImportOutcome) -> dict[str, Any]:
    lines = sorted(
        outcome.lines, key=lambda line: (_KINDS_BY_INTEREST.index(line.kind), not line.remarks)
    )
    return {
        "proposal": outcome.proposal.pk if outcome.proposal else None,
        "reach": outcome.reach,
        "tally": outcome.tally,
        "readings": stored(outcome.readings),
        "notes": outcome.notes,
        "errors": outcome.error_lines(),
        "lines": [line._asdict() for line in lines],
    }
