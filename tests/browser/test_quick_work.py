"""A whole permit without a mouse, and the few presses that a clean one takes."""

from playwright.sync_api import expect

from tests.browser.steps import appointed, follow, press

_MOST_STOPS = 120


def tab_to(page, target):
    """Press Tab until `target` has the focus."""
    page.wait_for_load_state()
    element = target.element_handle()
    for _ in range(_MOST_STOPS):
        if element.evaluate("element => element === document.activeElement"):
            return
        page.keyboard.press("Tab")
    raise AssertionError(f"Tab never reached {target}")


def type_in(page, values):
    for label, text in values.items():
        tab_to(page, page.get_by_label(label, exact=True).first)
        page.keyboard.type(text)


def enter(page, role, name):
    tab_to(page, page.get_by_role(role, name=name, exact=True).first)
    with page.expect_navigation():
        page.keyboard.press("Enter")


def stands_at(page, heading):
    expect(page.locator("#next-step")).to_contain_text(heading)


def test_a_permit_goes_to_its_certificate_by_keyboard_alone(visitor, site):
    official = appointed(visitor, site, "typist", "official", "--county=Osceola")
    builder = appointed(visitor, site, "typing-builder", "builder", "--company=Keyboard Homes")

    enter(builder, "link", "Submit a permit")
    type_in(builder, {"County": "Osceola", "Site address": "Lot 9", "Approved system": "S8010"})
    type_in(builder, {"Tilt": "3:12", "Direction": "S"})
    enter(builder, "button", "Submit for review")
    reference = builder.locator("h1").inner_text().split()[-1]

    official.reload()
    enter(official, "link", reference)
    enter(official, "button", "Return…")
    enter(official, "button", "Return it to the builder")

    enter(builder, "link", "Your permits")
    enter(builder, "link", reference)
    enter(builder, "link", "Revise")
    type_in(builder, {"Tilt": "22"})
    enter(builder, "button", "Submit for review")

    official.reload()
    type_in(official, {"Permit number": "K-1"})
    enter(official, "button", "Approve")

    builder.reload()
    enter(builder, "link", "Request an inspection")
    type_in(builder, {"Day for the inspection": "01052099"})
    enter(builder, "button", "Request it")
    stands_at(builder, "Inspection requested for January 5, 2099")

    official.reload()
    enter(official, "link", "Record an inspection")
    type_in(official, {"Tilt": "22", "Direction": "187"})
    for answer in official.get_by_role("radio", name="Pass").all():
        tab_to(official, answer)
        official.keyboard.press("Space")
    enter(official, "button", "Pass")
    stands_at(official, "Final")

    builder.reload()
    tab_to(builder, builder.get_by_role("link", name="Download the certificate of compliance"))
    with builder.expect_download() as started:
        builder.keyboard.press("Enter")
    assert started.value.path().read_bytes().startswith(b"%PDF")


def test_a_clean_permit_is_approved_in_two_presses_without_scrolling_a_phone(visitor, site):
    official = appointed(visitor, site, "thumbs", "official", "--county=Lake")
    token = site.token("lake-builder", "builder", "--company=Lake Homes")
    home = {"system": "S8010", "county": "Lake", "arrays": [{"tilt": 25, "azimuth": 180}]}
    site.api("submissions/", home | {"permit_number": "L-1", "address": "Lot 1"}, token)
    official.set_viewport_size({"width": 390, "height": 664})  # less a phone browser's own bars
    official.reload()
    expect(official.get_by_role("link", name="L-1")).to_be_in_viewport(ratio=1)
    follow(official, "L-1")
    expect(official.get_by_role("button", name="Approve", exact=True)).to_be_in_viewport(ratio=1)
    press(official, "Approve")
    stands_at(official, "Revision 1 approved")
