from playwright.sync_api import expect

from tests.browser.steps import fill, follow, press


def test_from_the_question_to_a_check_with_its_rack(visitor):
    page = visitor(phone=True)
    page.goto("/calculators/")
    expect(page.get_by_label("Climate zone")).to_be_hidden()
    fill(page, {"County": "Marion", "Climate zone": "5", "Bedrooms": "3"})
    fill(page, {"Roof pitch": "5:12", "Direction it faces": "W"})
    press(page, "Find systems")
    expect(page.locator(".verdict").first).to_contain_text("it needs a side rack at 22°")
    expect(page.locator(".notice.fail")).to_contain_text("side rack at 22° passes")
    follow(page, "Check S8010 on this rack")
    expect(page.get_by_role("heading", name="Qualifies for the credit")).to_be_visible()
    expect(page.locator("#id_rack_angle")).to_have_value("22")
