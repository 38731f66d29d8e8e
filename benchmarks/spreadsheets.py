"""`check_installations` on large files, side by side with the last release."""

from collections.abc import Iterator
from pathlib import Path

from benchmarks.inputs import add_listings, flat_installations
from benchmarks.measuring import Figure, cost_of, in_turns, median_of, ratios, released_site
from sunpermit.tables.writing import table_bytes
from tests.support.site import Site


def measure(site: Site) -> Iterator[Figure]:
    with released_site(site) as released:
        add_listings(site)
        add_listings(released)
        for kind in ("csv", "xlsx"):
            small, before = in_turns([site, released], *_check(site, kind, 10_000), runs=5)
            large = cost_of(site, *_check(site, kind, 100_000))
            name = kind.upper()
            yield (usual := median_of(f"10,000 rows of {name}", (c.seconds for c in small), "s", 5))
            yield median_of("The same, against version 1.0", ratios(small, before), "×", 1)
            yield Figure(
                f"100,000 rows of {name}, against 10,000", large.seconds / usual.value, "×", 12
            )
            yield Figure(f"100,000 rows of {name}, memory", large.peak_mb, "MB", 400)


def _check(site: Site, kind: str, count: int) -> list[str | Path]:
    """Write a file, and give the command that checks it."""
    rows, path = list(flat_installations(count)), site.folder / f"permits.{kind}"
    path.write_bytes(table_bytes(kind, list(rows[0]), ([*r.values()] for r in rows), "Permits"))
    return ["check_installations", path, "--format", "csv"]
