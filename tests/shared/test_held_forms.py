"""Forms that meet an expired sign-in, a newer one, or a conflict."""

import re

import pytest
from django import forms
from django.contrib.sessions.models import Session
from django.test import Client

from directory.models import Component
from sunpermit.accounts.models import Invitation
from sunpermit.accounts.tokens import new_token, tokens_of
from sunpermit.pages._held import HeldForm, ReturnedForm
from tests.support.helpers import upload
from tests.support.world import populate

PASSWORD = "a long test phrase"
COLLEAGUES = "/accounts/colleagues/"
TYPED = {"email": "typed@example.com"}


class Browser(Client):
    """Sends each form with the hidden fields that its page gave it."""

    def __init__(self, user=None):
        super().__init__(enforce_csrf_checks=True)
        self.user = user
        if user:
            self.sign_in(user)

    def open(self, address):
        page = self.get(address).text
        return dict(re.findall(r'name="(csrfmiddlewaretoken|form_stamp)" value="(.*?)"', page))

    def send(self, address, data, **options):
        return self.post(address, data, follow=True, **options)

    def sign_in(self, user, asked=None):
        if not user.has_usable_password():
            user.set_password(PASSWORD)
            user.save()
        address = asked.redirect_chain[-1][0] if asked else "/accounts/sign-in/"
        credentials = {"username": user.username, "password": PASSWORD}
        return self.send(address, self.open(address) | credentials)

    def send_late(self, page, data, action=None):
        """Send a page's form after the sign-in expired, and give the page after signing in."""
        hidden = self.open(page)
        Session.objects.all().delete()
        asked = self.send(action or page, hidden | data)
        assert "Your sign-in expired, so nothing was sent" in asked.text
        return self.sign_in(self.user, asked)


@pytest.fixture
def builder(cast):
    return Browser(cast.owner.user)


@pytest.fixture
def staff(cast):
    return Browser(cast.staff.user)


def test_a_form_comes_back_once_filled_in_and_unsent(builder):
    page = builder.send_late(COLLEAGUES, TYPED)
    assert 'value="typed@example.com"' in page.text
    assert "has not been sent yet" in page.text
    assert not page.context["form"].is_bound
    assert not Invitation.objects.exists()
    assert "typed@" not in builder.get(COLLEAGUES).text


def test_a_form_outlives_the_loss_of_every_cookie(cast, builder):
    hidden = builder.open(COLLEAGUES)
    builder.cookies.clear()
    asked = builder.send(COLLEAGUES, hidden | TYPED)
    assert asked.text.count("Your sign-in expired") == 1
    assert "typed@" in builder.sign_in(cast.owner.user, asked).text


def test_only_its_owner_gets_a_form_back(cast, builder):
    hidden = builder.open(COLLEAGUES)
    Session.objects.all().delete()
    asked = builder.send(COLLEAGUES, hidden | TYPED)
    assert "typed@" not in builder.sign_in(cast.colleague.user, asked).text
    assert "typed@" in builder.sign_in(cast.owner.user, asked).text


def test_a_form_is_not_sent_as_whoever_signed_in_since(cast, builder):
    hidden = builder.open(COLLEAGUES)
    builder.sign_in(cast.colleague.user)
    asked = builder.send(COLLEAGUES, hidden | TYPED)
    assert "under another account" in asked.text
    assert "typed@" not in builder.get(COLLEAGUES).text
    assert "typed@" in builder.sign_in(cast.owner.user, asked).text
    assert not Invitation.objects.exists()


def test_a_form_comes_straight_back_after_a_sign_in_in_another_tab(cast, builder):
    hidden = builder.open(COLLEAGUES)
    builder.sign_in(cast.owner.user)
    assert 'value="typed@example.com"' in builder.send(COLLEAGUES, hidden | TYPED).text
    assert not Invitation.objects.exists()


def test_a_visitors_form_survives_their_signing_in(cast):
    visitor, page = Browser(), "/accounts/register/"
    hidden = visitor.open(page)
    visitor.sign_in(cast.owner.user)
    returned = visitor.send(page, hidden | {"company": "Typed Homes", "password": "secret words"})
    assert 'value="Typed Homes"' in returned.text
    assert "secret words" not in returned.text


def test_a_form_sent_twice_comes_back_as_last_typed(cast, builder):
    hidden = builder.open(COLLEAGUES)
    Session.objects.all().delete()
    builder.send(COLLEAGUES, hidden | {"email": "first@example.com"})
    asked = builder.send(COLLEAGUES, hidden | TYPED)
    assert "typed@" in builder.sign_in(cast.owner.user, asked).text
    assert "first@" not in builder.get(COLLEAGUES).text


def test_no_password_is_stored(builder):
    hidden = builder.open("/accounts/password/")
    Session.objects.all().delete()
    builder.send("/accounts/password/", hidden | {"old_password": "x1y", "new_password1": "x1y"})
    (held,) = Session.objects.get().get_decoded()["held_forms"]
    assert held["values"] == {}


@pytest.mark.parametrize(
    ("change", "headers"), [({}, {"Origin": "http://example.com"}), ({"form_stamp": "a:b"}, {})]
)
def test_a_post_that_is_not_from_our_page_is_refused(cast, builder, change, headers):
    hidden = builder.open(COLLEAGUES)
    builder.sign_in(cast.owner.user)
    assert builder.send(COLLEAGUES, hidden | TYPED | change, headers=headers).status_code == 403
    assert "typed@" not in builder.get(COLLEAGUES).text


@pytest.mark.parametrize("data", [{}, {"button": ""}])
def test_a_button_leads_back_to_its_page(cast, builder, data):
    new_token(cast.owner.user)
    revoke = f"/accounts/tokens/{tokens_of(cast.owner.user).get().token_key}/revoke/"
    page = builder.send_late("/accounts/", data, revoke)
    assert (page.status_code, page.request["PATH_INFO"]) == (200, "/accounts/")
    assert "Nothing was sent" in page.text
    assert tokens_of(cast.owner.user).exists()


@pytest.mark.parametrize("route", ["/accounts/sign-out/", "/accounts/tokens/abc/revoke/"])
def test_signing_in_never_ends_in_a_405(cast, route):
    browser, user = Browser(cast.owner.user), cast.owner.user
    credentials = {"username": user.username, "password": PASSWORD, "next": route}
    page = browser.send("/accounts/sign-in/", browser.open("/accounts/sign-in/") | credentials)
    assert (page.status_code, page.request["PATH_INFO"]) == (200, "/accounts/")


def test_signing_out_from_a_page_of_an_earlier_account_asks_for_no_sign_in(cast, builder):
    hidden = builder.open("/accounts/")
    builder.sign_in(cast.colleague.user)
    assert "already signed out" in builder.send("/accounts/sign-out/", hidden).text


def test_files_are_named_so_that_they_are_chosen_again(staff):
    data = {"file": upload("a,b", "<march>.csv"), "date": "3/1/2026"}
    page = staff.send_late("/directory/import/listings/", data)
    assert "Choose these again: &lt;march&gt;.csv." in page.text
    assert 'value="3/1/2026"' in page.text


def test_values_come_back_in_the_units_that_they_were_typed_in(staff):
    address = "/directory/components/new/tank/"
    page = staff.send_late(address, {"name": "Typed", "switch_units": ""}, f"{address}?units=si")
    assert (page.context["units"], page.context["form"]["name"].value()) == ("us", "Typed")


def test_a_form_on_an_open_route_comes_back_too(cast):
    address = "/directory/ratings/{rating}/".format(**populate(cast))
    page = Browser(cast.staff.user).send_late(address, {"reason": "Typed", "publish": ""})
    assert page.context["form"]["reason"].value() == "Typed"


def test_what_was_typed_is_shown_if_the_form_is_gone(cast, builder):
    hidden = builder.open(COLLEAGUES)
    Session.objects.all().delete()
    asked = builder.send(COLLEAGUES, hidden | TYPED)
    user = cast.owner.user
    user.role, user.company = "staff", None
    user.save()
    page = builder.sign_in(user, asked)
    assert page.status_code == 403
    assert re.search(r"<dd>\s*typed@example.com\s*</dd>", page.text)


@pytest.mark.parametrize("address", [COLLEAGUES, "/jobs/00000000-0000-0000-0000-000000000000/"])
def test_a_live_update_is_never_given_the_sign_in_page(db, client, address):
    response = client.get(address, headers={"HX-Request": "true"})
    assert (response.status_code, response["HX-Trigger"]) == (403, "sign-in-expired")


class Review(forms.Form):
    revision = forms.CharField(widget=forms.HiddenInput)
    comment = forms.CharField()
    final = forms.BooleanField(initial=True)
    items = forms.MultipleChoiceField(choices=[(each, each) for each in "abc"])
    unshown = forms.CharField()


class Remark(forms.Form):
    comment = forms.CharField()


@pytest.mark.parametrize("order", [1, -1])
def test_of_two_forms_the_posted_one_gets_every_kind_of_value(order):
    values = {"revision": ["1"], "comment": ["Typed"], "items": ["a", "c"]}
    returned = ReturnedForm(HeldForm(1, "", "/", "/", values, []))
    review, remark = Review(initial={"revision": "2", "unshown": "kept"}), Remark()
    for form in (review, remark)[::order]:
        returned.offer_to(form)
    assert [field.value() for field in review] == ["1", "Typed", False, ["a", "c"], "kept"]
    assert remark["comment"].value() is None


def test_a_component_that_cannot_be_deleted_keeps_its_edits(cast):
    populate(cast)
    used = Component.objects.filter(parts__isnull=False).first()
    page = cast.staff.post(
        used.get_absolute_url(), {"name": "Typed", "delete": ""}, format="multipart"
    )
    assert page.status_code == 409
    assert "A system uses this component" in page.text
    assert 'value="Typed"' in page.text
