"""From pressing a calculator's button to seeing its result, in Chromium."""

import random
import time
from collections.abc import Iterator

from playwright.sync_api import Page

from benchmarks.measuring import Figure, median_of, warm_up
from tests.support.chromium import find_chromium, open_chromium
from tests.support.site import Site

METHODS = ("florida-sizing", "f-chart", "energy-factor", "components", "storage", "demand")
PRESSES = 5
LISTINGS = 300
# Each has weather of its own. Two need a rack, and nothing fits the last.
HOMES = (
    "county=Orange&bedrooms=3&tilt=5:12&azimuth=S",
    "county=Leon&bedrooms=4&tilt=6:12&azimuth=W",
    "county=Lee&people=2&tilt=2:12&azimuth=SE",
    "county=Duval&people=6&tilt=7:12&azimuth=SW",
    "county=Bay&people=12&tilt=4:12&azimuth=S",
)


def measure(site: Site) -> Iterator[Figure]:
    if not (program := find_chromium()):
        raise SystemExit("This benchmark needs Chromium, which `./run test` installs.")
    warm_up(site)
    with open_chromium(program) as browser:
        page = browser.new_page(base_url=site.url)
        waits_s = [_press(page, method) for _ in range(PRESSES) for method in METHODS]
        _add_listings(site)
        first_s = _ask(page, "county=Polk&bedrooms=3&tilt=5:12&azimuth=S")
        answers_s = [_ask(page, home) for home in HOMES]
    yield median_of("Calculator, from button to result", waits_s, "s", 1)
    yield Figure(f"The slowest of {len(waits_s)}, cold ones included", max(waits_s), "s", 1)
    name = f"Which system to install, {LISTINGS} listings"
    yield median_of(name, answers_s, "s", 3)
    yield Figure(f"{name}, the slowest of {len(HOMES)} homes", max(answers_s), "s", 3)
    yield Figure(f"{name}, a worker's first answer", first_s, "s")


def _add_listings(site: Site) -> None:
    """Simulated, with no component tests."""
    chance = random.Random(1)
    lines = [
        "fsec_number,company,model,gross_area_ft2,tank_gal,fef_north,fef_central_south,"
        "effective_date,origin"
    ]
    for number in range(LISTINGS):
        area_ft2, tank_gal = chance.randint(20, 96), chance.choice((40, 52, 66, 80, 100, 120))
        fef = 1 + area_ft2 * chance.uniform(0.02, 0.08)
        lines.append(
            f"FIT{number:03},Simulated Solar,Size {number},{area_ft2},{tank_gal},"
            f"{fef:.1f},{fef + 0.3:.1f},2020-01-01,demo"
        )
    (site.folder / "sizes.csv").write_text("\n".join(lines))
    site.run("import_listings", "sizes.csv")


def _ask(page: Page, home: str) -> float:
    page.goto(f"/calculators/?{home}")
    page.get_by_role("button", name="Find systems").focus()
    started = time.perf_counter()
    page.keyboard.press("Enter")
    page.wait_for_url("**/calculators/advice/**")
    return time.perf_counter() - started


def _press(page: Page, method: str) -> float:
    page.goto(f"/calculators/{method}/")
    button = page.get_by_role("button", name="Calculate").first
    button.focus()
    started = time.perf_counter()
    page.keyboard.press("Enter")
    page.wait_for_url("**/calculators/results/**")
    return time.perf_counter() - started
