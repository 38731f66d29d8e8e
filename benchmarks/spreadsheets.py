"""`check_installations` on large files."""

from collections.abc import Iterator

from benchmarks.inputs import add_listings, flat_installations
from benchmarks.measuring import Cost, Figure, median_cost_of
from sunpermit.tables.writing import table_bytes
from tests.support.site import Site


def measure(site: Site) -> Iterator[Figure]:
    add_listings(site)
    for kind in ("csv", "xlsx"):
        small, large = _check(site, kind, 10_000, runs=5), _check(site, kind, 100_000, runs=1)
        name = kind.upper()
        yield Figure(f"10,000 rows of {name}", small.seconds, "s", 5)
        yield Figure(
            f"100,000 rows of {name}, against that", large.seconds / small.seconds, "×", 12
        )
        yield Figure(f"100,000 rows of {name}, memory", large.peak_mb, "MB", 400)


def _check(site: Site, kind: str, count: int, runs: int) -> Cost:
    rows, path = list(flat_installations(count)), site.folder / f"permits.{kind}"
    path.write_bytes(table_bytes(kind, list(rows[0]), ([*r.values()] for r in rows), "Permits"))
    return median_cost_of(site, "check_installations", path, "--format", "csv", runs=runs)
