"""The directory's search and an official's queue, as pages and through the API."""

import itertools
import json
import random
from collections.abc import Iterator, Sequence
from datetime import UTC, datetime, timedelta
from functools import partial

from benchmarks.inputs import add_listings
from benchmarks.measuring import Figure, median_of, percentile, seconds_for, warm_up
from tests.support.site import Site

WARM_UP = 16
REQUESTS = 200
REQUESTS_PER_ORDERING = 65
SEARCHES = (
    *("", "search=SIM{n:05}", "search=solar+{small}", "search=model+{n}", "company=solar+{small}"),
    *("min_fef_north=4&ordering=-fef_north", "ordering=company&page={small}", "on=2021-06-01"),
)
QUEUES = (
    *("view=to_review", "view=to_review&page={small}", "view=all", "view=all&page={small}"),
    *("view=late", "view=changed", "view=inspection_requests", "view=to_inspect", "view=idle"),
    *("search=P-{n:06}", "search=simulated+{n}", "view=all&credit=denied"),
    *("status=submitted&min_age_days={small}", "changed_since={last_week}"),
)
ORDERINGS = [
    sign + column
    for column in (
        *("due_date", "submitted_at", "changed_at", "inspection_requested_for"),
        *("permit_number", "address", "status"),
    )
    for sign in ("", "-")
]


def measure(site: Site) -> Iterator[Figure]:
    add_listings(site)
    token = site.token("official", "official", "--county", "Orange")
    session = site.python("from benchmarks.submissions import fill; print(fill())")
    warm_up(site).http.cookies["sessionid"] = json.loads(session)
    chance, last_week = random.Random(3), datetime.now(UTC).date() - timedelta(days=7)

    def get(path: str, query: str) -> None:
        n, small = chance.randrange(10_000), chance.randint(1, 99)
        url = f"{site.url}{path}?{query.format(n=n, small=small, last_week=last_week)}"
        site.api(url, token=token if path.startswith("/api") else None).raise_for_status()

    def figures(
        title: str, path: str, queries: dict[str, Sequence[str]], requests: int
    ) -> Iterator[Figure]:
        """The kinds of query take turns, so that a slow minute falls on all of them alike."""
        waits_s: dict[str, list[float]] = {name: [] for name in queries}
        for turn in range(WARM_UP + requests):
            for name, its_queries in queries.items():
                query = its_queries[turn % len(its_queries)]
                waits_s[name].append(seconds_for(partial(get, path, query)))
        counted_ms = [[1000 * each for each in waits[WARM_UP:]] for waits in waits_s.values()]
        yield median_of(title, itertools.chain(*counted_ms), "ms")
        p95_ms = max(percentile(waits, 95) for waits in counted_ms)
        yield Figure(
            f"{title}, p95{' in its slowest order' * (len(queries) > 1)}", p95_ms, "ms", 100
        )

    yield from figures("Directory page", "/directory/", {"": SEARCHES}, REQUESTS)
    yield from figures("Directory API", "/api/v1/systems/", {"": SEARCHES}, REQUESTS)
    for name, path in (("Queue page", "/permits/"), ("Queue API", "/api/v1/submissions/")):
        by_order = {
            ordering: [f"{query}&ordering={ordering}" for query in QUEUES] for ordering in ORDERINGS
        }
        yield from figures(name, path, by_order, REQUESTS_PER_ORDERING)
