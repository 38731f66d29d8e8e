import re

from playwright.sync_api import expect

from tests.browser.steps import GOOD_ROOF, PASSWORD, appointed, download, fill, follow, press
from tests.support.helpers import pdf_text

PHOTO = {"name": "valve.jpg", "mimeType": "image/jpeg", "buffer": b"\xff\xd8\xff a photo"}
MEASURED = {"Tilt": "21", "Direction": "165"}


def standing(visitor, text):
    """What the public is told of the code that a PDF bears."""
    public = visitor()
    public.goto("/verify/")
    fill(public, {"Verification code": re.search(r"\w{4}-\w{4}-\w{4}", text)[0]})
    press(public, "Verify")
    return public.locator("main")


def test_a_permit_goes_from_application_to_final_and_is_reopened(visitor, site):
    official = appointed(visitor, site, "reviewer", "official", "--county=Seminole")
    builder = visitor(phone=True)
    builder.goto("/")
    fill(builder, GOOD_ROOF | {"County": "Liberty", "Tilt": "3:12"})
    press(builder, "Submit to the building department")
    follow(builder, "Register as a builder")
    account = {"Your name": "Test Builder", "Email address": "browser@example.com"}
    fill(builder, account | {"Password": PASSWORD, "Company": "Test Homes"})
    press(builder, "Register")
    expect(builder.get_by_text("No official of Liberty County")).to_be_visible()
    fill(builder, {"County": "Seminole", "Site address": "Lot 7, parcel 12-34"})
    expect(builder.get_by_text("No official of")).to_be_hidden()
    expect(builder.locator("#result")).to_contain_text("Does not qualify for the credit")
    plan = {"name": "roof.pdf", "mimeType": "application/pdf", "buffer": b"%PDF-1.7"}
    builder.set_input_files("[type=file]", plan)
    press(builder, "Submit for review")
    expect(builder.get_by_text("Revision 1 is awaiting review")).to_be_visible()
    reference = re.search(r"SP-\d+", builder.title())[0]

    official.reload()
    follow(official, reference)
    assert download(official, "roof.pdf") == b"%PDF-1.7"
    press(official, "Return…")
    fill(official, {"Comment to the builder": "Use a tilt frame."})
    expect(official.get_by_label("Feature at fault").first).to_have_value("Tilt")
    fill(official, {"Code section": "TEST-1.2"})
    official.context.clear_cookies(name="sessionid")  # the sign-in expires
    press(official, "Return it to the builder")
    fill(official, {"Email address or user name": "reviewer", "Password": PASSWORD})
    press(official, "Sign in")
    press(official, "Return it to the builder")
    expect(official.get_by_role("heading", name="Revision 1 returned")).to_be_visible()

    builder.reload()
    assert "Tilt TEST-1.2" in pdf_text(download(builder, "Download the correction notice"))
    follow(builder, "Revise")
    expect(builder.get_by_text("Use a tilt frame.")).to_be_visible()
    fill(builder, {"Tilt": "20"})
    press(builder, "Submit for review")
    expect(builder.get_by_text("Revision 2 is awaiting review")).to_be_visible()

    official.reload()
    expect(official.get_by_role("row", name="Tilt 14° (pitch 3:12) 20°")).to_be_visible()
    official.get_by_text("Add a comment or conditions").click()
    fill(official, {"Permit number": "S-77", "Conditions of the approval": "Strap the tank."})
    press(official, "Approve")
    report = pdf_text(download(official, "Download the official report"))
    assert "Revision 2 approved" in report
    assert "S-77" in report

    builder.reload()
    follow(builder, "Request an inspection")
    fill(builder, {"Day for the inspection": "2099-01-05"})
    press(builder, "Request it")
    expect(builder.locator("#next-step")).to_have_text("Inspection requested for January 5, 2099")

    official.set_viewport_size({"width": 375, "height": 720})
    official.goto("/permits/")
    follow(official, "Inspection requests")
    follow(official, "S-77")
    follow(official, "Record an inspection")
    expect(official.get_by_text("Strap the tank.")).to_be_visible()
    fill(official, MEASURED)
    expect(official.locator("#advice")).to_contain_text("Computed outcome: pass")
    official.get_by_text("Add notes or photos").click()
    official.set_input_files("[type=file]", PHOTO)
    press(official, "Fail")
    expect(official.get_by_role("alert")).to_contain_text("why the inspection failed")
    fill(official, {"Notes": "The relief valve leaks."})
    press(official, "Fail")
    expect(official.get_by_role("heading", name="Inspection failed")).to_be_visible()
    assert download(official, "valve.jpg") == PHOTO["buffer"]

    follow(official, "Back to the permit")
    follow(official, "Record an inspection")
    fill(official, MEASURED)
    for answer in official.get_by_role("radio", name="Pass").all():
        answer.check()
    press(official, "Pass")
    expect(official.get_by_role("heading", name="Final", exact=True)).to_be_visible()

    builder.reload()
    expect(builder.get_by_role("link", name="Revise")).to_have_count(0)
    certificate = pdf_text(download(builder, "Download the certificate of compliance"))
    assert "Tilt 20° 21°" in certificate
    expect(standing(visitor, certificate)).to_contain_text(re.compile("Valid.*Final", re.DOTALL))

    follow(official, "Reopen")
    fill(official, {"Reason": "It was the house next door."})
    press(official, "Reopen it")
    expect(official.get_by_role("link", name="Record an inspection")).to_be_visible()
    expect(standing(visitor, certificate)).to_contain_text("Rescinded")
    expect(standing(visitor, report)).to_contain_text("Valid")
