"""From pressing a calculator's button to seeing its result, in Chromium."""

import time
from collections.abc import Iterator

from playwright.sync_api import Page

from benchmarks.measuring import Figure, percentile, warm_up
from tests.support.chromium import find_chromium, open_chromium
from tests.support.site import Site

METHODS = ("florida-sizing", "f-chart", "energy-factor", "components", "storage", "demand")
PRESSES = 5


def measure(site: Site) -> Iterator[Figure]:
    if not (program := find_chromium()):
        raise SystemExit("This benchmark needs Chromium, which `./run test` installs.")
    warm_up(site)
    with open_chromium(program) as browser:
        page = browser.new_page(base_url=site.url)
        waits_s = [_press(page, method) for _ in range(PRESSES) for method in METHODS]
    yield Figure("Calculator, from button to result, median", percentile(waits_s, 50), "s", 1)
    yield Figure(f"The slowest of {len(waits_s)}, cold ones included", max(waits_s), "s", 1)


def _press(page: Page, method: str) -> float:
    page.goto(f"/calculators/{method}/")
    button = page.get_by_role("button", name="Calculate").first
    button.focus()
    started = time.perf_counter()
    page.keyboard.press("Enter")
    page.wait_for_url("**/calculators/results/**")
    return time.perf_counter() - started
