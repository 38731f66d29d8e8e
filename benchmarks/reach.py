"""Counting the permits that a change to the directory touches."""

import json
from collections.abc import Iterator
from statistics import median

from benchmarks.inputs import add_listings
from benchmarks.measuring import Figure
from tests.support.site import Site


def measure(site: Site) -> Iterator[Figure]:
    add_listings(site)
    timings = site.python("from benchmarks.touched_permits import timings; print(timings())")
    for name, (waits_ms, most_ms) in json.loads(timings).items():
        spread = f"{min(waits_ms):,.0f} to {max(waits_ms):,.0f} ms"
        yield Figure(f"{name}, median ({spread})", median(waits_ms), "ms", most_ms)
