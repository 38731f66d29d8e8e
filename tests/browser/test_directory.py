from playwright.sync_api import expect

from tests.browser.steps import GOOD_ROOF, appointed, download, fill, follow, press
from tests.support.helpers import pdf_text

COMPONENTS = {
    "collector": {
        "Gross area (ft²)": "40",
        "Intercept, FRτα": "0.72",
        "Slope, FRUL (Btu/h·ft²·°F)": "4.5 W/m2K",
    },
    "tank": {"Volume (gal)": "80", "Heat loss, UA (Btu/h·°F)": "3.98"},
    "pump": {"Power (W)": "35"},
    "control": {},
}


def test_from_a_new_application_to_a_listing_that_a_check_uses(visitor, site):
    page = appointed(visitor, site, "clerk", "staff")
    for kind, figures in COMPONENTS.items():
        page.goto("/directory/components/")
        page.get_by_role("link", name=kind, exact=True).click()
        fill(page, {"Maker and model": f"Test {kind}", **figures})
        press(page, "Save")
        expect(page.get_by_text(f"Test {kind} is saved")).to_be_visible()
    follow(page, "Keep the directory")
    follow(page, "New application")
    fill(page, {"FSEC number": "T-500", "Company": "Test Solar", "System model": "Test 40"})
    fill(page, {"Kind of system": "Direct"} | {kind.title(): f"Test {kind}" for kind in COMPONENTS})
    press(page, "Save and rate")
    press(page, "Approve and publish")
    expect(page.get_by_text("Computed from its components")).to_be_visible()

    follow(page, "Check an installation")
    fill(page, {label: value for label, value in GOOD_ROOF.items() if label != "Approved system"})
    expect(page.locator("#result")).to_contain_text("0.28, from a Central/South FEF of 3.3")


def test_from_a_household_to_a_size_a_listed_system_a_check_and_a_pdf(visitor):
    page = visitor(phone=True)
    page.goto("/calculators/")
    follow(page, "Florida sizing worksheet")
    fill(page, {"People": "6", "County": "Leon"})
    press(page, "Calculate")
    expect(page.locator(".headline")).to_contain_text("64.0 ft²")
    follow(page, "Check S7002")
    expect(page.locator("#result")).to_contain_text("0.17, from a North FEF of 5.9")
    press(page, "Get the PDF report")
    assert "Leon County" in pdf_text(download(page, "Download the PDF"))
