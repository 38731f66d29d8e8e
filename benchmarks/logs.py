"""`evaluate_log` on years of simulated one-minute samples."""

from collections.abc import Iterator
from datetime import UTC, datetime
from pathlib import Path

import numpy as np

from benchmarks.measuring import Figure, cost_of, in_turns, median_of, ratios, released_site
from tests.support.household import simulate
from tests.support.site import ROOT, Site

ROWS_A_YEAR = 525_600
# Without these three, the household's log has a time and eleven sensors.
_LEFT_OUT = {"collector_plate": 5, "pump_power": 7, "tank_middle": 9}


def measure(site: Site) -> Iterator[Figure]:
    example = (ROOT / "examples" / "simulated-household.toml").read_text()
    kept = [line for line in example.splitlines() if line.split(" ")[0] not in _LEFT_OUT]
    description, log = site.folder / "site.toml", site.folder / "log.csv"
    description.write_text("\n".join(kept))
    year = simulate(days=365, step_s=60, start=datetime(2015, 1, 1, tzinfo=UTC))[0]
    rows = [
        ",".join(cell for at, cell in enumerate(line.split(",")) if at not in _LEFT_OUT.values())
        for line in year.splitlines()[1:]
    ]
    command = ("evaluate_log", log, "--site", description, "--format", "json")

    _write(log, rows, years=1)
    with released_site(site) as released:
        ours, before = in_turns([site, released], *command, runs=3)
    yield (one := median_of("A year's log", (cost.seconds for cost in ours), "s", 10))
    yield median_of("The same, against version 1.0", ratios(ours, before), "×", 1)
    yield median_of("A year's log, memory", (cost.peak_mb for cost in ours), "MB", 400)
    _write(log, rows, years=10)
    ten = cost_of(site, *command)
    yield Figure("Ten years' log, against one", ten.seconds / one.value, "×", 12)
    yield Figure("Ten years' log, memory", ten.peak_mb, "MB", 600)
    _write(log, rows, years=12)
    refusal = cost_of(site, *command, status=1)
    if "the limit is" not in refusal.remarks:
        raise RuntimeError(refusal.remarks)
    yield Figure("Refusing twelve years, 6.3 million rows", refusal.seconds, "s")


def _write(path: Path, rows: list[str], years: int) -> None:
    """The one year's readings again and again, under times that run on."""
    header, readings = rows[:2], [row.partition(",")[2] for row in rows[2:]]
    with path.open("w") as file:
        file.writelines(f"{line}\n" for line in header)
        for year in range(years):
            times = np.datetime64("2015-01-01T00:00") + year * ROWS_A_YEAR + np.arange(ROWS_A_YEAR)
            stamps = np.datetime_as_string(times, timezone="UTC").tolist()
            file.writelines(f"{at},{row}\n" for at, row in zip(stamps, readings, strict=True))
