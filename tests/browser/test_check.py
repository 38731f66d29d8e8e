from playwright.sync_api import expect

from tests.browser.steps import GOOD_ROOF, download, fill, follow, press
from tests.support.helpers import EXAMPLES, pdf_text


def test_from_typing_to_a_verified_pdf(visitor):
    page = visitor()
    page.goto("/")
    page.get_by_label("Approved system").press_sequentially("now 120")
    expect(page.get_by_role("listbox").get_by_role("option")).to_have_count(1)

    fill(page, GOOD_ROOF | {"Tilt": "3:12"})
    expect(page.locator("#result")).to_contain_text("Raise the collector 1.0°")
    fill(page, {"Tilt": "5:12"})
    expect(page.get_by_role("heading", name="Qualifies for the credit")).to_be_visible()

    page.get_by_text("Project details").click()
    fill(page, {"Permit number": "B-2026-17"})
    press(page, "Get the PDF report")
    pdf = download(page, "Download the PDF")
    for words in (
        "Qualifies for the credit",
        "0.28",
        "S8010",
        "Orange County",
        "B-2026-17",
        "Self-check",
    ):
        assert words in pdf_text(pdf)

    follow(page, "See its verification page")
    page.set_input_files("[type=file]", {"name": "a.pdf", "mimeType": "text/plain", "buffer": pdf})
    press(page, "Compare")
    expect(page.get_by_text("Your file is the issued report")).to_be_visible()


def test_on_a_phone_without_javascript(visitor):
    page = visitor(phone=True, java_script_enabled=False)
    page.goto("/")
    fill(page, GOOD_ROOF)
    page.get_by_text("Add array 2").click()
    page.fill("[name=tilt_2]", "20°")
    page.fill("[name=azimuth_2]", "242")
    press(page, "Check")
    expect(page.locator("#result .remedy")).to_contain_text("Array 2: On this roof, a side rack")
    expect(page.locator("#result")).to_contain_text("turn the collector 17° toward south")
    press(page, "Get the PDF report")
    assert "Does not qualify for the credit" in pdf_text(download(page, "Download the PDF"))


def test_a_stale_verdict_is_taken_down_when_the_network_fails(visitor):
    page = visitor()
    page.goto("/?system=S8010&county=Orange&tilt=5:12&azimuth=S")
    page.context.set_offline(True)
    fill(page, {"Tilt": "2:12"})
    expect(page.locator("#result")).to_contain_text("could not be updated")
    expect(page.get_by_text("Qualifies for the credit")).to_have_count(0)


def test_a_spreadsheet_gives_results_to_download(visitor):
    page = visitor()
    page.goto("/batch/")
    page.set_input_files("[type=file]", EXAMPLES / "permits.csv")
    press(page, "Check every row")
    assert download(page, "Download as CSV").count(b",granted,") == 3
