"""Two-step sign-in, as people meet it in a browser."""

import base64
import re
import time
from datetime import timedelta
from uuid import uuid4

import pytest
from django.contrib.sessions.models import Session
from django.db import connection
from django.db.models import F
from django.test.utils import CaptureQueriesContext
from django_otp.plugins.otp_totp.models import TOTPDevice

from sunpermit.accounts.membership import invite, password_link
from sunpermit.accounts.tokens import new_token, tokens_of
from tests.shared.test_held_forms import PASSWORD, Browser
from tests.support.helpers import command, emails, installation
from tests.support.two_step import SET_UP, app_code, key_on

CODE, OFF = "/accounts/sign-in/code/", "/accounts/two-step/off/"
ME, RESETS = "/api/v1/accounts/me/", "/api/v1/accounts/two-step-resets/"


class Person(Browser):
    def fill(self, address, **typed):
        return self.send(address, self.open(address) | typed)

    def turn_on(self, address=SET_UP, **typed):
        self.key = key_on(self.get(address))
        page = self.fill(address, one_time_password=app_code(self.key), **typed)
        self.codes = recovery_codes(page)
        return page

    def next_code(self):
        return app_code(self.key, time.time() + 30)

    def is_in(self):
        return self.get(ME).status_code == 200


def recovery_codes(page):
    return re.findall(r"<li><code>(.*?)</code>", page.text)


def landed(page):
    return page.redirect_chain[-1][0]


def subjects():
    return [mail.subject.removeprefix("Your Sunpermit two-step sign-in was ") for mail in emails()]


def require(cast, people):
    assert (
        cast.admin.patch("/api/v1/settings/", {f"{people}_need_two_step": True}).status_code == 200
    )


@pytest.fixture
def official(cast):
    person = Person(cast.official.user)
    person.turn_on()
    assert subjects() == ["turned on"]
    return person


def test_the_tests_own_app_gives_the_codes_of_rfc_6238():
    key = base64.b32encode(b"12345678901234567890").decode()
    assert [app_code(key, 59), app_code(key, 1111111109)] == ["287082", "081804"]


def test_it_is_on_only_once_a_code_confirms_the_key(cast):
    person = Person(cast.owner.user)
    key = key_on(person.get(SET_UP))
    assert key_on(Person(person.user).get(SET_UP)) != key
    refused = person.fill(SET_UP, one_time_password=app_code(key, 0))
    assert "does not match" in refused.text
    assert key_on(refused) == key
    assert person.get(ME).json()["two_step"] is False
    assert "no-store" in person.turn_on()["Cache-Control"]
    assert person.get(ME).json()["two_step"] is True
    assert len(set(person.codes)) == 10
    assert person.codes[0] not in person.get("/accounts/").text


def test_a_password_alone_gives_nothing(cast):
    url, official = cast.submit(), Person(cast.official.user)
    older = Person(official.user)
    official.turn_on()
    for browser in (Person(official.user), older):
        assert browser.get(url).status_code == 401
        assert browser.post("/api/v1/tokens/").status_code == 401
        for page in (
            "/permits/",
            f"/jobs/{uuid4()}/",
            "/accounts/",
            "/accounts/start/",
            SET_UP,
            OFF,
        ):
            assert landed(browser.get(page, follow=True)).startswith(CODE)
    browser = Person(official.user)
    for page in ("/accounts/", SET_UP):
        assert landed(browser.send(page, browser.open(CODE))).startswith(CODE)
    assert not tokens_of(official.user).exists()


def test_a_new_password_does_not_skip_the_code(official):
    official.user.refresh_from_db()
    browser = Person()
    address = browser.get(password_link(official.user), HTTP_HOST="testserver").url
    browser.fill(address, new_password1="another long one", new_password2="another long one")
    page = browser.fill("/accounts/sign-in/", username="official", password="another long one")
    assert landed(page).startswith(CODE)
    assert not browser.is_in()


@pytest.mark.parametrize("kind", ["app", "recovery"])
def test_a_code_works_once_however_it_is_spaced(official, kind):
    code = official.next_code() if kind == "app" else official.codes[0].upper()
    first, second = Person(official.user), Person(official.user)
    before = first.session.session_key
    page = first.fill(f"{CODE}?next=//example.org/", one_time_password=f" {code[:3]} {code[3:]} ")
    assert landed(page) == "/permits/"
    assert first.session.session_key != before
    assert ("You have 9 left" in page.text) == (kind == "recovery")
    assert "has been used" in second.fill(CODE, one_time_password=code).text
    assert not second.is_in()


def test_codes_that_were_typed_late_do_not_shut_out_the_present_one(cast, monkeypatch):
    person, now_s = Person(cast.owner.user), time.time()
    monkeypatch.setattr(time, "time", lambda: now_s)
    key = key_on(person.get(SET_UP))
    person.fill(SET_UP, one_time_password=app_code(key, now_s - 30))
    for late_s, is_accepted in ((30, True), (60, False), (0, True)):
        now_s += 120
        browser = Person(person.user)
        browser.fill(CODE, one_time_password=app_code(key, now_s - late_s))
        assert browser.is_in() == is_accepted
        TOTPDevice.objects.update(throttling_failure_count=0)


def test_wrong_codes_make_even_the_right_one_wait(official):
    def wait(seconds):
        earlier = F("throttling_failure_timestamp") - timedelta(seconds=seconds)
        TOTPDevice.objects.update(throttling_failure_timestamp=earlier)

    browser = Person(official.user)
    for seconds in (0, 1, 2, 4, 8, 16):
        wait(seconds)
        page = browser.fill(CODE, one_time_password=app_code(official.key, 0))
        assert "That code is wrong" in page.text
    assert re.search("Wait 3[12] seconds", page.text)
    browser = Person(official.user)  # signing in again does not clear the count
    assert "too soon" in browser.fill(CODE, one_time_password=official.next_code()).text
    wait(32)
    browser.fill(CODE, one_time_password=official.next_code())
    assert browser.is_in()


def test_new_recovery_codes_need_the_password_and_end_the_old(official):
    address = "/accounts/two-step/recovery-codes/"
    assert "not your password" in official.fill(address, password="wrong").text
    codes = recovery_codes(official.fill(address, password=PASSWORD))
    assert landed(Person(official.user).fill(CODE, one_time_password=codes[0])) == "/permits/"
    assert "is wrong" in Person(official.user).fill(CODE, one_time_password=official.codes[1]).text


def test_moving_to_a_new_phone_needs_the_password_and_ends_the_old(official):
    old_phone, old_code = Person(official.user), official.next_code()
    old_phone.fill(CODE, one_time_password=official.codes[0])
    assert "not your password" in official.turn_on(password="wrong").text
    assert "does not match" in official.fill(SET_UP, password=PASSWORD, one_time_password="1").text
    assert old_phone.is_in()
    official.turn_on(password=PASSWORD)
    assert (official.is_in(), old_phone.is_in()) == (True, False)
    assert "is wrong" in Person(official.user).fill(CODE, one_time_password=old_code).text
    assert subjects() == ["moved to another app"]


def test_turning_it_off_needs_the_password(official):
    assert "not your password" in official.fill(OFF, password="wrong").text
    official.fill(OFF, password=PASSWORD)
    assert official.get(ME).json()["two_step"] is False
    assert Person(official.user).is_in()
    assert subjects() == ["turned off"]


def test_it_cannot_be_turned_off_where_it_is_required(cast, official):
    hidden = official.open(OFF)
    require(cast, "officials")
    assert "cannot be turned off" in official.send(OFF, hidden | {"password": PASSWORD}).text
    assert official.get(ME).json()["two_step"] is True


@pytest.mark.parametrize(
    ("people", "role"), [("officials", "official"), ("staff", "staff"), ("administrators", "admin")]
)
def test_each_switch_stops_one_role_and_no_token(cast, api, people, role):
    clients = {name: getattr(cast, name) for name in ("owner", "official", "staff", "admin")}
    token = new_token(clients[role].user)
    require(cast, people)
    assert [name for name, each in clients.items() if each.get(ME).status_code != 200] == [role]
    assert api.get(ME, HTTP_AUTHORIZATION=f"Token {token}").json()["role"] == role


def test_a_new_requirement_leads_through_setting_up_and_back_to_the_form(cast):
    admin, people = Person(cast.admin.user), "/accounts/people/"
    hidden = admin.open(people)
    cast.admin.force_authenticate(cast.admin.user)
    require(cast, "administrators")
    asked = admin.send(people, hidden | {"email": "typed@example.com", "role": "staff"})
    assert "requires this for your role" in asked.text
    assert f'href="{people}">I have saved them' in admin.turn_on(landed(asked)).text
    assert 'value="typed@example.com"' in admin.get(people).text


def test_someone_invited_to_a_role_that_requires_it_sets_it_up_first(cast):
    require(cast, "staff")
    browser, link = Person(), invite(cast.admin.user, "new@example.com", "staff")
    page = browser.fill(link[link.index("/accounts/") :], name="New", password=PASSWORD)
    assert not browser.is_in()
    browser.turn_on(landed(page))
    assert browser.is_in()


def test_a_form_held_over_an_expired_sign_in_comes_back_after_the_code(official):
    asked = official.send_late("/accounts/email/", {"email": "typed@example.com"})
    assert "typed@" not in asked.text
    page = official.fill(landed(asked), one_time_password=official.next_code())
    assert 'value="typed@example.com"' in page.text


def test_a_code_is_never_held(cast):
    person = Person(cast.owner.user)
    hidden = person.open(SET_UP)
    Session.objects.all().delete()
    person.send(SET_UP, hidden | {"one_time_password": "123456"})
    assert [form["values"] for form in person.session["held_forms"]] == [{}]


@pytest.mark.parametrize("way", ["page", "api", "command"])
def test_a_reset_signs_the_person_out_and_tells_them(cast, official, way):
    page = f"/accounts/people/{official.user.pk}/two-step/"
    assert page in cast.admin.get("/accounts/people/").text
    if way == "page":
        assert cast.admin.post(page).status_code == 302
    elif way == "api":
        assert cast.admin.post(RESETS, {"account": "Official@example.com"}).status_code == 204
    else:
        assert command("reset_two_step", "official")[0] == 0
    assert not official.is_in()
    assert Person(official.user).get(ME).json()["two_step"] is False
    [mail] = emails()
    assert mail.to == ["official@example.com"]
    assert ("runs the server" if way == "command" else "reset by admin") in mail.body


def test_a_reset_that_cannot_be_made_says_why(cast):
    assert cast.staff
    for name, cause in {"nobody": "No account", "staff": "has not turned on"}.items():
        assert cause in cast.admin.post(RESETS, {"account": name}).text
        status, _, remarks = command("reset_two_step", name)
        assert status != 0
        assert cause in remarks
    assert "another administrator" in cast.admin.post(RESETS, {"account": "admin"}).text


def test_visitors_and_tokens_cost_no_query_for_it(cast, api, official):
    require(cast, "officials")
    token = {"HTTP_AUTHORIZATION": f"Token {new_token(official.user)}"}
    with CaptureQueriesContext(connection) as queries:
        assert api.get("/").status_code == 200
        for headers in ({}, token):
            assert api.post("/api/v1/checks/", installation(), **headers).status_code == 200
    assert [each for each in queries if re.search("otp_|policy|session", each["sql"])] == []
