"""Figures with their targets, and ways of timing things."""

import io
import statistics
import subprocess
import sys
import tarfile
import time
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass

from tests.support.site import ROOT, Site

RELEASE = "b2a02ad"

# A child's peak memory starts from its parent's, so a small process stands in between.
_LAUNCHER = """
import resource, subprocess, sys
status = subprocess.run(sys.argv[1:], stdout=subprocess.DEVNULL).returncode
print(status, resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)
"""


@dataclass(frozen=True)
class Figure:
    name: str
    value: float
    unit: str = ""
    most: float | None = None
    least: float | None = None
    runs: Sequence[float] = ()
    """What `value` is the median of. It is empty for a percentile, a peak or a single run."""

    def as_row(self) -> str:
        target = met = ""
        if self.most is not None:
            target, met = f"≤ {self._shown(self.most)}", "yes" if self.value <= self.most else "no"
        if self.least is not None:
            target = f"≥ {self._shown(self.least)}"
            met = "yes" if self.value >= self.least else "no"
        spread = f"{_digits(min(self.runs))} to {_digits(max(self.runs))}" if self.runs else ""
        return f"| {self.name} | {self._shown(self.value)} | {spread} | {target} | {met} |"

    def _shown(self, value: float) -> str:
        return f"{_digits(value)} {self.unit}".strip()


def _digits(value: float) -> str:
    return f"{value:,.0f}" if abs(value) >= 100 else f"{value:.3g}"


def median_of(
    name: str,
    runs: Iterable[float],
    unit: str = "",
    most: float | None = None,
    least: float | None = None,
) -> Figure:
    values = list(runs)
    return Figure(name, statistics.median(values), unit, most, least, values)


@dataclass(frozen=True)
class Cost:
    seconds: float
    peak_mb: float
    remarks: str


def cost_of(site: Site, *arguments: object, status: int = 0) -> Cost:
    """A command's time and memory, from starting Python to its exit."""
    started = time.perf_counter()
    finished = subprocess.run(
        [sys.executable, "-c", _LAUNCHER, *site.program, *map(str, arguments)],
        env=site.environment,
        capture_output=True,
        text=True,
        check=True,
    )
    seconds = time.perf_counter() - started
    its_status, peak = map(int, finished.stdout.split())
    if its_status != status:
        raise RuntimeError(f"{arguments[0]} ended with status {its_status}: {finished.stderr}")
    return Cost(seconds, peak * (1 if sys.platform == "darwin" else 1024) / 1e6, finished.stderr)


@contextmanager
def released_site(site: Site, commit: str = RELEASE) -> Iterator[Site]:
    """An earlier release beside `site`, migrated and empty, to compare with in the same run."""
    source = site.folder / f"source-{commit}"
    archive = subprocess.run(["git", "archive", commit], cwd=ROOT, capture_output=True, check=True)
    with tarfile.open(fileobj=io.BytesIO(archive.stdout)) as files:
        files.extractall(source)
    with Site(
        site.folder / commit,
        site.server_url,
        [sys.executable, str(source / "manage.py")],
        PYTHONPATH=str(source),
        DJANGO_SETTINGS_MODULE=site.environment.get("DJANGO_SETTINGS_MODULE", "sunpermit.settings"),
    ) as released:
        released.run("migrate")
        yield released


def in_turns(sites: Sequence[Site], *arguments: object, runs: int) -> list[tuple[Cost, ...]]:
    """Each site's costs. They take turns, so that a slow spell falls on all of them alike."""
    rounds = [[cost_of(site, *arguments) for site in sites] for _ in range(runs)]
    return list(zip(*rounds, strict=True))


def ratios(ours: Sequence[Cost], theirs: Sequence[Cost]) -> list[float]:
    return [one.seconds / other.seconds for one, other in zip(ours, theirs, strict=True)]


def seconds_for(work: Callable[[], object]) -> float:
    started = time.perf_counter()
    work()
    return time.perf_counter() - started


def percentile(values: Sequence[float], percent: float) -> float:
    return sorted(values)[min(len(values) - 1, int(len(values) * percent / 100))]


def warm_up(site: Site) -> Site:
    """Serve, and wait until the workers have started, so that they take no processor time."""
    demand = {"use": "office", "units": 1, "cold_water_c": 15}
    site.serve().finish(site.api("calculations/demand/", demand))
    time.sleep(3)
    return site
