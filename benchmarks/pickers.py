"""The pickers, with 10,000 simulated collectors, companies and systems."""

import random
from collections.abc import Iterator
from functools import partial

from benchmarks.measuring import Figure, median_of, seconds_for, warm_up
from tests.support.site import Site

ENTRIES = 10_000
WARM_UP = 5
REQUESTS = 40
SEARCHES = ("", "s", "simulated", "{n}", "{n}+simulated", "nothing+like+it")
PATHS = {
    "Collector options, 10,000 entries": "/directory/options/collector/?search=",
    "Company options, 10,000 entries": "/directory/options/company/?search=",
    "System options, 10,000 entries": "/directory/options/system/?search=",
    "Companies API": "/api/v1/companies/?search=",
    "Comparison page with near matches": "/directory/compare/?system=",
    "A calculator's page": "/calculators/f-chart/?unused=",
}


def measure(site: Site) -> Iterator[Figure]:
    _import(
        site,
        "import_listings",
        "fsec_number,company,model,gross_area_ft2,tank_gal,fef_north,fef_central_south,origin",
        "SIM{n:05},Simulated Solar {n},Model {n},40,80,3.0,3.3,demo",
    )
    _import(site, "import_collectors", "Name,Area,FRta,FRUL", "Simulated Plate {n},40 ft2,0.7,4.5")
    warm_up(site)
    chance = random.Random(4)

    def get(path: str) -> None:
        site.http.get(site.url + path).raise_for_status()

    for name, path in PATHS.items():
        searches = (
            SEARCHES[turn % len(SEARCHES)].format(n=chance.randrange(ENTRIES))
            for turn in range(WARM_UP + REQUESTS)
        )
        waits_s = [seconds_for(partial(get, path + search)) for search in searches]
        yield median_of(name, (1000 * each for each in waits_s[WARM_UP:]), "ms", 100)


def _import(site: Site, command: str, header: str, row: str) -> None:
    rows = (row.format(n=number) for number in range(ENTRIES))
    (site.folder / "simulated.csv").write_text("\n".join([header, *rows]))
    site.run(command, "simulated.csv")
