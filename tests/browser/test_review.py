import re

from playwright.sync_api import expect

from tests.browser.steps import GOOD_ROOF, PASSWORD, appointed, download, fill, follow, press
from tests.support.helpers import pdf_text


def test_register_submit_return_revise_approve_verify_inspect(visitor, site):
    official = appointed(visitor, site, "reviewer", "official", "--county=Seminole")
    builder = visitor(phone=True)
    builder.goto("/")
    fill(builder, GOOD_ROOF | {"County": "Seminole", "Tilt": "3:12"})
    press(builder, "Submit to the building department")
    follow(builder, "Register as a builder")
    account = {"Your name": "Test Builder", "Email address": "browser@example.com"}
    fill(builder, account | {"Password": PASSWORD, "Company": "Test Homes"})
    press(builder, "Register")
    expect(builder.locator("#result")).to_contain_text("Credit denied")
    fill(builder, {"Permit number": "S-77", "Site address": "Lot 7, parcel 12-34"})
    plan = {"name": "roof.pdf", "mimeType": "application/pdf", "buffer": b"%PDF-1.7"}
    builder.set_input_files("[type=file]", plan)
    press(builder, "Submit for review")
    expect(builder.get_by_text("Revision 1 is awaiting review")).to_be_visible()

    official.reload()
    follow(official, "S-77")
    assert download(official, "roof.pdf") == b"%PDF-1.7"
    fill(official, {"Comment to the builder": "Use a tilt frame."})
    press(official, "Return")
    expect(official.get_by_role("heading", name="Revision 1 returned")).to_be_visible()

    builder.reload()
    follow(builder, "Revise")
    expect(builder.get_by_text("Use a tilt frame.")).to_be_visible()
    fill(builder, {"Tilt": "20"})
    press(builder, "Submit for review")
    expect(builder.get_by_text("Revision 2 is awaiting review")).to_be_visible()

    official.reload()
    expect(official.get_by_role("row", name="Tilt 14° (pitch 3:12) 20°")).to_be_visible()
    press(official, "Approve")
    text = pdf_text(download(official, "Download the official report"))
    assert "Revision 2 approved" in text

    public = visitor()
    public.goto("/verify/")
    fill(public, {"Verification code": re.search(r"\w{4}-\w{4}-\w{4}", text)[0]})
    press(public, "Verify")
    expect(public.get_by_role("heading", name="Valid")).to_be_visible()

    official.set_viewport_size({"width": 375, "height": 720})
    follow(official, "Record an inspection")
    fill(official, {"System number on the label": "s-8010", "Tilt": "21", "Direction": "165"})
    press(official, "Record the inspection")
    expect(official.get_by_role("heading", name="Inspection passed")).to_be_visible()
    expect(official.get_by_text("The compass reads 165°")).to_be_visible()
    expect(official.get_by_role("row", name="Tilt 20° 21°")).to_be_visible()
