import json
import sys
from argparse import ArgumentParser
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any

from compliance.batches.batch import Batch, RowOutcome
from compliance.batches.summary import HEADER, summary
from compliance.reports.codes import new_code
from compliance.reports.issuing import issue_report
from compliance.rules._verdicts import VERDICTS
from sunpermit import commands
from sunpermit.tables.writing import write_csv
from sunpermit.wording import counted, quoted

Reported = tuple[RowOutcome, dict[str, str]]
"""An outcome, and its report's code and file if one was asked for."""

_TABLE_LINE = "{:>5}  {:<16} {:<8} {:<22} {:>10} {:>4} {:>6}"
_TITLES = {kind: each.short_title for kind, each in VERDICTS.items()}
_TITLES["error"] = "Could not be read"


class Command(commands._TableCommand):
    help = (
        "Check every row of a CSV, XLSX, XLS, ODS or JSON file. "
        "Exits with 1 if any row could not be read."
    )

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("file", type=Path)
        parser.add_argument("--format", choices=["table", "json", "csv"], default="table")
        parser.add_argument("--pdf-dir", type=Path, help="also issue a report for each good row")
        self._add_column_option(parser)

    def handle(self, *args: Any, file: Path, pdf_dir: Path | None, **options: Any) -> None:
        chosen = self._chosen(options)
        with self._open_table(file) as opened:
            batch = Batch(opened, chosen)
        self._tell_readings(batch.readings)
        for note in batch.notes:
            self.tell(commands.printable(note))
        if pdf_dir:
            pdf_dir.mkdir(parents=True, exist_ok=True)
        reported = _with_reports(self.with_progress(batch, len(batch)), pdf_dir)
        match options["format"]:
            case "json":
                self._write_json(reported)
            case "csv":
                header = [*HEADER, *(["code", "pdf"] if pdf_dir else [])]
                lines = (summary(outcome) | report for outcome, report in reported)
                write_csv(self.stdout, header, ([line.get(n) for n in header] for line in lines))
            case _:
                self._write_table(reported, batch)
        tally = batch.tally
        counts = (f"{title}: {tally[kind]:,}." for kind, title in _TITLES.items() if tally[kind])
        self.tell(f"Checked {counted(len(batch), 'row')}. {' '.join(counts)}")
        if tally["error"]:
            sys.exit(1)

    def _write_json(self, reported: Iterable[Reported]) -> None:
        separator = "["
        for outcome, report in reported:
            document = outcome.as_document() | ({"report": report} if report else {})
            self.stdout.write(f"{separator}\n{json.dumps(document)}", ending="")
            separator = ","
        self.stdout.write("\n]")

    def _write_table(self, reported: Iterable[Reported], batch: Batch) -> None:
        titles = ("Row", "Permit", "System", "Verdict", "Multiplier", "FEF", "EPI")
        self.stdout.write(_TABLE_LINE.format(*titles))
        sheet = ""
        for outcome, report in reported:
            if outcome.sheet != sheet:
                sheet = outcome.sheet
                self.stdout.write(commands.printable(f"Sheet {quoted(sheet)}"))
            line = summary(outcome) | {"credit": _TITLES[outcome._kind]}
            names = ("row", "permit_number", "system", "credit", "multiplier", "fef", "epi")
            cells = (commands.printable("-" if line[n] is None else line[n]) for n in names)
            self.stdout.write(_TABLE_LINE.format(*cells))
            details = (line["errors"], line["reasons"], line["remedies"], line["carry_over"])
            for detail in filter(None, (*details, report.get("pdf"))):
                self.stdout.write(commands.wrapped(detail, indent=7))
        for notice in batch.notices:
            self.stdout.write(f"\n{commands.wrapped(notice)}")


def _with_reports(outcomes: Iterable[RowOutcome], pdf_dir: Path | None) -> Iterator[Reported]:
    for outcome in outcomes:
        if pdf_dir is None or outcome.result is None:
            yield outcome, {}
            continue
        report = issue_report(new_code(), outcome.result, outcome.project)
        path = pdf_dir / report.file_name
        path.write_bytes(report.pdf)
        yield outcome, {"code": report.code, "pdf": str(path)}
