import re

from playwright.sync_api import expect

from tests.browser.steps import GOOD_ROOF, appointed, download, fill, follow, press
from tests.support.cast import permit
from tests.support.helpers import pdf_text
from tests.support.site import Site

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
ROLES_ASKED_FOR = {
    "Integral collector storage": ["Control", "Tested unit"],
    "Thermosiphon": ["Collector", "Tank", "Control", "Tested unit"],
    "Direct": ["Collector", "Tank", "Pump", "Control"],
}
DEMONSTRATION_PARTS = {
    "Collector": "Demonstration plate A",
    "Tank": "Demonstration tank",
    "Pump": "Demonstration AC pump",
    "Control": "Demonstration control",
}


def test_from_a_new_application_to_a_listing_that_a_check_uses(visitor, site):
    page = appointed(visitor, site, "clerk", "staff")
    for kind, figures in COMPONENTS.items():
        page.goto("/directory/components/")
        page.get_by_role("link", name=kind, exact=True).click()
        fill(page, {"Maker and model": f"Test {kind}", **figures})
        press(page, "Save")
        expect(page.get_by_text(f"Test {kind} is saved")).to_be_visible()
    page.goto("/directory/staff/")
    follow(page, "New application")
    fill(page, {"FSEC number": "T-500", "Company": "Test Solar", "System model": "Test 40"})
    for kind, roles in ROLES_ASKED_FOR.items():
        fill(page, {"Kind of system": kind})
        expect(
            page.locator(".role > .fields label:visible").filter(has_not_text="How many")
        ).to_have_text(roles)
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


def test_from_evidence_through_a_second_look_to_a_revocation_that_flags_a_permit(visitor, tmp_path):
    with Site(tmp_path) as site:
        site.run("demo")
        site.serve()
        author, reviewer = (appointed(visitor, site, name, "staff") for name in ("first", "second"))
        admin = appointed(visitor, site, "boss", "admin")
        follow(admin, "Settings")
        admin.get_by_label("Require a second look").check()
        press(admin, "Save")
        expect(admin.get_by_text("The settings are saved")).to_be_visible()

        author.goto("/directory/staff/application/")
        fill(author, {"FSEC number": "T-600", "Company": "Test Solar", "System model": "Test 60"})
        fill(author, {"Kind of system": "Direct"} | DEMONSTRATION_PARTS)
        report = {"name": "flow test.pdf", "mimeType": "application/pdf", "buffer": b"%PDF-1.7"}
        author.get_by_label("Test reports, manuals and diagrams").set_input_files(report)
        press(author, "Save and rate")
        press(author, "Approve and publish")
        expect(author.get_by_text("Another member of staff must confirm")).to_be_visible()
        assert site.api("systems/T600/").json()["status"] == "applied"

        reviewer.goto("/directory/staff/")
        follow(reviewer, "Publish the rating of T600")
        assert download(reviewer, "flow test.pdf") == b"%PDF-1.7"
        press(reviewer, "Confirm and save")
        expect(reviewer.get_by_text("Confirmed by second")).to_be_visible()

        official = appointed(visitor, site, "examiner", "official", "--county", "Orange")
        builder = site.token("builder", "builder", "--company", "Test Homes")
        applied_today = permit(system="T600", application_date=None)
        permit_id = site.api("submissions/", applied_today, builder).json()["id"]

        author.goto("/directory/systems/T600/")
        expect(author.locator(".timeline")).to_contain_text(re.compile("first.*second", re.DOTALL))
        follow(author, "Change its status or figures")
        fill(author, {"Status": "Revoked", "Reason": "The collector failed its retest."})
        press(author, "Continue")
        expect(author.get_by_role("row", name="Orange County 1 0")).to_be_visible()
        press(author, "Send for a second look")
        author.wait_for_url("**/proposals/*/")
        reviewer.goto(author.url)
        press(reviewer, "Confirm and save")
        expect(reviewer.get_by_text("This touched 1 open permit")).to_be_visible()

        for path in ("/permits/", f"/permits/{permit_id}/"):
            official.goto(path)
            expect(official.get_by_role("main")).to_contain_text("T600 was revoked")
