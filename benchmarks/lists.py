"""The directory's search and an official's queue, as pages and through the API."""

import json
import random
from collections.abc import Iterator
from functools import partial

from benchmarks.inputs import add_listings
from benchmarks.measuring import Figure, percentile, seconds_for, warm_up
from tests.support.site import Site

REQUESTS = 200
SEARCHES = (
    *("", "search=SIM{n:05}", "search=solar+{small}", "search=model+{n}", "company=solar+{small}"),
    *("min_fef_north=4&ordering=-fef_north", "ordering=company&page={small}", "on=2021-06-01"),
)
QUEUES = (
    *("status=submitted&ordering=submitted_at", "status=submitted&page={small}", "status=any"),
    *("status=any&search=P-{n:06}", "status=any&search=simulated+{n}", "status=any&credit=denied"),
    *("status=any&ordering=permit_number", "status=submitted&min_age_days={small}"),
)


def measure(site: Site) -> Iterator[Figure]:
    add_listings(site)
    token = site.token("official", "official", "--county", "Orange")
    session = site.python("from benchmarks.submissions import fill; print(fill())")
    warm_up(site).http.cookies["sessionid"] = json.loads(session)
    chance = random.Random(3)

    def get(path: str, query: str) -> None:
        query = query.format(n=chance.randrange(10_000), small=chance.randint(1, 99))
        is_api = path.startswith("/api")
        site.api(f"{site.url}{path}?{query}", token=token if is_api else None).raise_for_status()

    for name, path, queries in (
        ("Directory page, 10,000 listings", "/directory/", SEARCHES),
        ("Directory API", "/api/v1/systems/", SEARCHES),
        ("Queue page, 100,000 submissions", "/permits/", QUEUES),
        ("Queue API", "/api/v1/submissions/", QUEUES),
    ):
        waits_s = [
            seconds_for(partial(get, path, queries[n % len(queries)])) for n in range(REQUESTS + 16)
        ]
        yield Figure(f"{name}, p95", 1000 * percentile(waits_s[16:], 95), "ms", 100)
