import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from tests.browser.steps import fill, press
from tests.browser.test_accessibility import WCAG_21_AA


@pytest.fixture(scope="module", autouse=True)
def _collectors(site):
    rows = [f"Picker Plate {size},{size} ft2,0.7,4.5,30000" for size in (32, 40)]
    (site.folder / "plates.csv").write_text("\n".join(["Name,Area,FRta,FRUL,Rating", *rows]))
    site.run("import_collectors", "plates.csv")


def violations(page):
    return [each["id"] for each in Axe().run(page, options=WCAG_21_AA).response["violations"]]


def test_a_system_is_picked_with_the_keyboard_and_the_verdict_follows(visitor):
    page = visitor()
    page.goto("/?county=Orange&tilt=5:12&azimuth=S")
    box = page.get_by_role("combobox", name="Approved system")
    box.press_sequentially("energy abundant")
    expect(page.get_by_role("listbox").get_by_role("option")).to_have_count(2)
    box.press("ArrowUp")
    expect(page.locator(f"#{box.get_attribute('aria-activedescendant')}")).to_contain_text("S8011")
    assert violations(page) == []
    box.press("Enter")
    expect(box).to_have_value("S8011")
    expect(box).to_have_attribute("aria-expanded", "false")
    expect(page.get_by_role("heading", name="Qualifies for the credit")).to_be_visible()


def test_a_collector_picked_on_a_phone_replaces_the_examples_rating(visitor):
    page = visitor(phone=True)
    page.goto("/calculators/florida-sizing/")
    fill(page, {"Collector from the directory": "plate picker"})
    page.get_by_role("option", name="Picker Plate 40").click()
    expect(page.get_by_label("Collector from the directory")).to_have_value("Picker Plate 40")
    expect(page.get_by_label("Rating of one collector")).to_have_value("")


@pytest.mark.parametrize("has_javascript", [False, True])
def test_part_of_a_name_comes_back_with_its_matches(visitor, has_javascript):
    page = visitor(java_script_enabled=has_javascript)
    page.goto("/calculators/f-chart/")
    page.get_by_label("Number of collectors").fill("3")
    page.get_by_label("Collector from the directory").fill("plate picker")
    page.get_by_label("Collector from the directory").press("Enter")
    page.get_by_role("radio", name="Picker Plate 32").check()
    expect(page.get_by_label("Number of collectors")).to_have_value("3")
    if has_javascript:
        assert violations(page) == []
    press(page, "Calculate")
    page.wait_for_url(lambda url: "f-chart" not in url)
    expect(page.locator("main")).to_contain_text("Picker Plate 32")
