"""`./run benchmark [NAME ...]` prints a Markdown table. docs/benchmarks.md gives the methods."""

import argparse
import os
import tempfile
from collections.abc import Callable, Iterator

from benchmarks import (
    backups,
    calculators,
    checks,
    hourly,
    limits,
    lists,
    logs,
    pickers,
    rating,
    reach,
    reports,
    spreadsheets,
)
from benchmarks.measuring import Figure
from tests.support.site import ROOT, Site

BENCHMARKS: dict[str, Callable[[Site], Iterator[Figure]]] = {
    "checks": checks.measure,
    "spreadsheets": spreadsheets.measure,
    "limits": limits.measure,
    "reports": reports.measure,
    "lists": lists.measure,
    "reach": reach.measure,
    "pickers": pickers.measure,
    "calculators": calculators.measure,
    "rating": rating.measure,
    "hourly": hourly.measure,
    "logs": logs.measure,
    "backups": backups.measure,
}


def main() -> None:
    parser = argparse.ArgumentParser(prog="./run benchmark")
    parser.add_argument("names", nargs="*", help=f"any of: {', '.join(BENCHMARKS)}")
    parser.add_argument("--postgres", metavar="URL", help="a server on which to make databases")
    options = parser.parse_args()
    if unknown := set(options.names) - BENCHMARKS.keys():
        parser.error(f"there is no benchmark called {min(unknown)}")

    # As on a real installation, a command must not compile its source at every start.
    os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
    print("| Measure | Result | Range | Target | Met |\n|---|---|---|---|---|")
    for name in options.names or BENCHMARKS:
        environment = {
            "PYTHONPATH": str(ROOT),
            "DJANGO_SETTINGS_MODULE": "benchmarks.baseline.settings",
            "SUNPERMIT_ANONYMOUS_JOBS_PER_HOUR": "100000",
        }
        with (
            tempfile.TemporaryDirectory(prefix="sunpermit-benchmark-") as folder,
            Site(folder, options.postgres, **environment) as site,
        ):
            site.run("migrate")
            for figure in BENCHMARKS[name](site):
                print(figure.as_row(), flush=True)


main()
