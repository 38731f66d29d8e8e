import pytest
from playwright.sync_api import expect

from tests.support.chromium import find_chromium, open_chromium
from tests.support.helpers import unavailable

expect.set_options(timeout=30_000)


@pytest.fixture(scope="module")
def browser():
    if not (program := find_chromium()):
        unavailable("Chromium is not installed")
    with open_chromium(program) as opened:
        yield opened


@pytest.fixture
def open_page(browser):
    """Opens a page in a browser profile of its own. Any script or policy error fails the test."""
    contexts, faults = [], []

    def open_on(on, phone=False, **options):
        viewport = {"width": 375, "height": 720} if phone else {"width": 1280, "height": 900}
        contexts.append(browser.new_context(base_url=on.url, viewport=viewport, **options))
        page = contexts[-1].new_page()
        page.set_default_timeout(30_000)
        page.on("pageerror", lambda error: faults.append(str(error)))
        page.on("console", lambda line: "Security Policy" in line.text and faults.append(line.text))
        return page

    yield open_on
    for context in contexts:
        context.close()
    assert not faults


@pytest.fixture
def visitor(open_page, site):
    """The same, but on the shared site unless another is given."""
    return lambda on=site, **options: open_page(on, **options)
