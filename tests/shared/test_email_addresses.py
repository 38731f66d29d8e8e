"""Confirming an account's email address, and changing it."""

import re
from datetime import timedelta

import pytest
from django.core import mail
from django.test import Client
from django.utils import timezone
from rest_framework.test import APIClient

from sunpermit.accounts.membership import create_account
from sunpermit.accounts.models import EmailLink, User
from tests.support.cast import SUBMISSIONS, permit
from tests.support.helpers import command, work

pytestmark = pytest.mark.django_db

PASSWORD = "a long test phrase"
OLD, NEW = "old@example.com", "new@example.com"
REMINDER = "Please confirm your email address"
ME = "/api/v1/accounts/me/"


def mail_to(address):
    work()
    return [each for each in mail.outbox if each.to == [address]]


def link_to(address):
    return re.findall(r"http\S+/confirm/\S+", "".join(m.body for m in mail_to(address)))[-1]


def signs_in(name):
    credentials = {"username": name, "password": PASSWORD}
    return Client().post("/accounts/sign-in/", credentials).status_code == 302


def ask(builder, email=NEW, password=PASSWORD):
    return builder.post(f"{ME}email/", {"email": email, "password": password})


@pytest.fixture
def builder():
    client = APIClient()
    account = {"name": "Test Builder", "email": OLD, "password": PASSWORD, "company": "Test Homes"}
    client.post("/accounts/register/", account, "multipart")
    return client


def test_a_new_account_is_reminded_and_not_blocked_until_its_link_is_opened(builder):
    assert REMINDER in builder.get("/").text
    assert builder.get(ME).json()["email_confirmed"] is False
    assert builder.post(SUBMISSIONS, permit()).status_code == 201
    phone = Client()
    for _ in range(2):
        assert f"{OLD} is confirmed" in phone.get(link_to(OLD), follow=True).text
    assert phone.get(ME).status_code == 401
    assert REMINDER not in builder.get("/").text
    assert builder.get(ME).json()["email_confirmed"] is True
    assert builder.post(f"{ME}confirmation/").status_code == 409


def test_the_link_can_be_sent_again_within_a_limit(builder):
    first = link_to(OLD)
    builder.post("/accounts/confirm/")
    statuses = [builder.post(f"{ME}confirmation/").status_code for _ in range(4)]
    assert (statuses, len(mail_to(OLD))) == ([202, 202, 202, 429], 5)
    assert Client().get(first).status_code == 302


def test_invited_and_added_accounts_are_asked_too(cast, client):
    link = cast.owner.post("/api/v1/invitations/", {"email": NEW}).json()["link"]
    assert REMINDER in client.post(link, {"name": "N", "password": PASSWORD}, follow=True).text
    command("add_user", "clerk", "--role=staff", f"--email={OLD}")
    for address in (NEW, OLD):
        Client().get(link_to(address))
        assert User.objects.get(email=address).email_confirmed


def test_an_account_that_was_never_sent_a_link_is_offered_one_without_a_reminder(cast):
    page = cast.owner.get("/accounts/").text
    assert REMINDER not in page
    assert "Confirm this address" in page
    assert cast.owner.get(ME).json()["email_confirmed"] is None


def test_a_change_waits_for_its_link_and_is_told_to_the_old_address(builder):
    builder.post("/accounts/email/", {"email": NEW, "password": PASSWORD}, "multipart")
    account = builder.get(ME).json()
    assert (account["email"], account["pending_email"], signs_in(NEW)) == (OLD, NEW, False)
    assert NEW in mail_to(OLD)[-1].body
    Client().get(link_to(NEW))
    account = builder.get(ME).json()
    assert (account["username"], account["email"], account["pending_email"]) == (NEW, NEW, None)
    assert (signs_in(OLD), signs_in(NEW), account["email_confirmed"]) == (False, True, True)
    assert mail_to(OLD)[-1].subject == "Your Sunpermit email address has changed"
    assert Client().get(link_to(OLD)).status_code == 410


def test_a_user_name_of_its_own_stays_when_an_address_is_added(api):
    api.force_authenticate(create_account("clerk", "staff", PASSWORD))
    assert ask(api).status_code == 202
    Client().get(link_to(NEW))
    assert User.objects.get(email=NEW).username == "clerk"


def reset_password(builder):
    visitor, new = Client(), "another test phrase"
    visitor.post("/accounts/password/reset/", {"email": OLD})
    link = re.search(r"http\S+", mail_to(OLD)[-1].body)[0]
    visitor.post(visitor.get(link).url, {"new_password1": new, "new_password2": new})


def change_password(builder):
    new = dict.fromkeys(("new_password1", "new_password2"), "another test phrase")
    builder.post("/accounts/password/", {"old_password": PASSWORD} | new, "multipart")


ENDINGS = {
    "a later request": lambda builder: ask(builder, "third@example.com"),
    "the page's cancel": lambda builder: builder.post("/accounts/email/cancel/"),
    "the API's cancel": lambda builder: builder.delete(f"{ME}email/"),
    "a week": lambda _: EmailLink.objects.update(created_at=timezone.now() - timedelta(days=7)),
    "closing the account": lambda _: User.objects.update(is_active=False),
    "a password reset": reset_password,
    "a password change": change_password,
}


@pytest.mark.parametrize("ending", ENDINGS)
def test_a_link_stops_working_after(builder, ending):
    ask(builder)
    link = link_to(NEW)
    ENDINGS[ending](builder)
    assert Client().get(link).status_code == 410
    assert User.objects.get().email == OLD


def test_a_used_link_cannot_undo_a_later_change(builder):
    for address in (NEW, "third@example.com"):
        ask(builder, address)
        Client().get(link_to(address))
    assert Client().get(link_to(NEW)).status_code == 410


def test_a_taken_address_is_refused_when_asked_for_and_when_opened(builder):
    ask(builder)
    create_account("quicker", "staff", email=NEW.upper())
    assert Client().get(link_to(NEW)).status_code == 409
    assert ask(builder).json() == {"email": ["Another account has this email address."]}
    assert builder.get(ME).json()["email"] == OLD


def test_wrong_passwords_count_toward_the_sign_in_lock(builder):
    assert ask(builder, password="wrong").json() == {"password": ["That is not your password."]}
    for _ in range(2):
        ask(builder, password="wrong")
        builder.post("/accounts/password/", {"old_password": "wrong"}, "multipart")
    locked = ask(builder)
    assert (locked.status_code, "15 minutes" in locked.json()["detail"]) == (429, True)
    assert not signs_in(OLD)
    assert not mail_to(NEW)


def test_a_site_that_sends_no_email_does_not_claim_to(builder, cast, settings):
    settings.EMAIL_BACKEND = "django.core.mail.backends.console.EmailBackend"
    assert REMINDER not in builder.get("/").text
    assert "set <code>EMAIL_URL</code>" in cast.admin.get("/jobs/").text
    for page, form in {
        "/accounts/colleagues/": {"email": NEW},
        "/accounts/email/": {"email": NEW, "password": PASSWORD},
        "/accounts/confirm/": {},
        "/accounts/password/reset/": {"email": OLD},
    }.items():
        answer = builder.post(page, form, "multipart", follow=True).text
        assert "This site sends no email" in answer
        assert "on its way" not in answer
