from collections.abc import Iterator
from typing import Any

from compliance.batches._meanings import MEANINGS
from compliance.batches.batch import Batch
from compliance.batches.summary import HEADER, summary
from sunpermit.jobs._readings import stored
from sunpermit.jobs.kinds import Queue, job_kind
from sunpermit.jobs.models import Job
from sunpermit.tables.writing import Cell, tables_bytes

ROWS_SHOWN = 200
# Rows that need attention come first.
_KINDS = ("error", "denied", "unlisted", "engineer", "not_claimed", "granted")
_ALWAYS_TALLIED = ("error", "denied", "granted")


@job_kind(
    "batch",
    "Your spreadsheet's results",
    Queue.LONG,
    result_template="batches/results.html",
    start_route="batch",
    meanings=lambda job: MEANINGS,
)
def check_batch(job: Job) -> dict[str, Any]:
    (upload,) = job.uploads()
    with upload.file.open("rb") as file:
        batch = Batch(file, job.input.get("columns"))
    shown: dict[str, list[dict[str, Cell]]] = {kind: [] for kind in _KINDS}

    def lines() -> Iterator[list[Cell]]:
        for done, outcome in enumerate(batch):
            line = summary(outcome)
            if len(shown[kind := outcome._kind]) < ROWS_SHOWN:
                epi = (outcome.result or {}).get("epi") or {}
                is_advisory = epi.get("is_advisory", False)
                shown[kind].append(line | {"kind": kind, "is_epi_advisory": is_advisory})
            job.report_progress(done / len(batch))
            yield list(line.values())

    files = tables_bytes(("xlsx", "csv"), HEADER, lines(), "Results")
    return {
        "file_name": upload.name,
        "rows": len(batch),
        "tally": {k: batch.tally[k] for k in _KINDS if batch.tally[k] or k in _ALWAYS_TALLIED},
        "readings": stored(batch.readings),
        "notes": batch.notes,
        "notices": list(batch.notices)[:ROWS_SHOWN],
        "shown": [line for status in shown for line in shown[status]][:ROWS_SHOWN],
        **{f"{kind}_url": job.save_output(f"results.{kind}", files[kind]) for kind in files},
    }
