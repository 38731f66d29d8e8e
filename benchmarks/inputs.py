"""Simulated listings and installations, the same on every run."""

import random
from collections.abc import Iterator
from typing import Any

from sunpermit.counties import all_counties
from tests.support.site import Site

LISTINGS = 10_000
POINTS = {"base_points": 30000, "bedrooms": 3, "hot_water_multiplier": 2564}


def add_listings(site: Site) -> None:
    chance = random.Random(1)
    lines = [
        "fsec_number,company,model,gross_area_ft2,tank_gal,fef_north,fef_central_south,"
        "effective_date,origin"
    ]
    for number in range(LISTINGS):
        fef = round(chance.uniform(1, 7), 1)
        lines.append(
            f"SIM{number:05},Simulated Solar {number % 200},Model {number},"
            f"{chance.choice((32, 40, 64))},80,{fef},{fef + 0.3:.1f},2020-01-01,demo"
        )
    (site.folder / "listings.csv").write_text("\n".join(lines))
    site.run("import_listings", "listings.csv")


def flat_installations(count: int) -> Iterator[dict[str, Any]]:
    """All have EPI points. About half are denied, and one in fifty names no listed system."""
    chance = random.Random(2)
    counties = [each.name for each in all_counties() if not each.needs_zone]
    for number in range(count):
        yield {
            "system": f"SIM{chance.randrange(LISTINGS):05}" + ("X" if number % 50 == 0 else ""),
            "county": chance.choice(counties),
            "tilt": chance.choice([f"{chance.randint(3, 11)}:12", chance.randint(100, 420) / 10]),
            "azimuth": chance.choice(["S", "SSE", "SW", chance.randint(120, 240)]),
            "bearing": "magnetic" if number % 10 == 0 else "true",
            "collector_area_ft2": 64,
            "tank_gal": 80,
            "cooling_heating_points": chance.randint(21_000, 28_000),
            **POINTS,
        }


def installations(count: int) -> Iterator[dict[str, Any]]:
    for row in flat_installations(count):
        array = {name: row.pop(name) for name in ("tilt", "azimuth", "bearing")}
        points = {name: row.pop(name) for name in (*POINTS, "cooling_heating_points")}
        yield row | {"arrays": [array], "epi": points}
