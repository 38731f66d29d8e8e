from playwright.sync_api import expect

from tests.browser.steps import appointed, download, fill, press
from tests.support.helpers import pdf_text
from tests.support.household import EXAMPLE, simulate


def test_from_a_log_to_a_seasonal_report_with_the_proposed_columns(visitor, site):
    page = appointed(visitor, site, "logger", "staff")
    page.goto("/performance/")
    page.set_input_files("[type=file]", EXAMPLE)
    press(page, "Upload")
    fill(page, {"Site name": "Simulated", "Florida county": "Orange", "Tilt": "6:12"})
    fill(page, {"Direction": "S", "Gross collector area (ft²)": "40", "Tank size (gal)": "80"})
    press(page, "Evaluate the log")
    expect(page.locator(".headline")).to_contain_text(f"{simulate()[1]['solar']:.1f} kWh")
    expect(page.get_by_text("Not available")).to_have_count(2)  # no laboratory curve was given
    assert "The efficiency curve" in pdf_text(download(page, "Download the PDF"))
