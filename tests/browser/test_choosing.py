import pytest
from playwright.sync_api import expect


@pytest.mark.parametrize("has_javascript", [True, False])
def test_one_of_several_matching_systems_is_pressed(visitor, has_javascript):
    page = visitor(phone=True, java_script_enabled=has_javascript)
    page.goto("/?system=Abundant+Energy&county=Orange&tilt=25&azimuth=S")
    page.get_by_role("button", name="S8011").click()
    expect(page.get_by_role("heading", name="Qualifies for the credit")).to_be_visible()
    expect(page.locator("#id_system")).to_have_value("S8011")


def test_the_other_heater_is_asked_for_while_typing(visitor):
    page = visitor()
    page.goto(
        "/?system=S8010&county=Orange&tilt=25&azimuth=S&base_points=30000"
        "&cooling_heating_points=24000&bedrooms=3&hot_water_multiplier=2564"
    )
    page.fill("#id_tank_ratio", "1/2")
    expect(page.locator("#result")).to_contain_text("has another water heater")
    page.fill("#id_other_hot_water_multiplier", "2564")
    expect(page.locator("#result")).to_contain_text("The EPI is 96.41")
