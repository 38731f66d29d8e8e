"""Counting the permits that a change to the directory touches."""

import json
from collections.abc import Iterator

from benchmarks.inputs import add_listings
from benchmarks.measuring import Figure, median_of
from tests.support.site import Site


def measure(site: Site) -> Iterator[Figure]:
    add_listings(site)
    timings = site.python("from benchmarks.touched_permits import timings; print(timings())")
    for name, (waits_ms, most_ms) in json.loads(timings).items():
        yield median_of(name, waits_ms, "ms", most_ms)
