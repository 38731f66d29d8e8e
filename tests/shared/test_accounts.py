import re

import pytest
from django.core import mail
from django.test import Client

from sunpermit.accounts.membership import first_administrator_link
from sunpermit.accounts.models import BuilderCompany, User
from tests.support.helpers import command, work

pytestmark = pytest.mark.django_db

PASSWORD = "a long test phrase"
BUILDER = {"name": "Test Builder", "email": "new@example.com", "password": PASSWORD}


def sign_in(name, password=PASSWORD):
    return Client().post("/accounts/sign-in/", {"username": name, "password": password})


def emailed_link():
    work()
    return re.search(r"http\S+", mail.outbox[-1].body)[0]


@pytest.fixture
def token(api):
    return api.post("/api/v1/accounts/", BUILDER | {"company": "Test Homes"}).json()["token"]


def me(api, token):
    return api.get("/api/v1/accounts/me/", headers={"Authorization": f"Token {token}"})


def test_a_builder_registers_and_signs_in_by_email_in_any_case(api, token):
    assert me(api, token).json()["role"] == "builder"
    assert sign_in("NEW@example.com").status_code == 302


@pytest.mark.parametrize(
    "change", [{"email": "NEW@example.com"}, {"password": "password123"}, {"role": "admin"}]
)
def test_registration_refuses(api, token, change):
    data = BUILDER | {"company": "C", "email": "other@example.com"} | change
    assert list(api.post("/api/v1/accounts/", data).json()) == list(change)


def test_five_wrong_passwords_pause_the_right_one(token):
    for name in ("new@example.com", "NEW@example.com") * 3:
        sign_in(name, "wrong")
    assert sign_in("new@example.com").status_code == 429


def test_a_reset_link_works_once_and_revokes_tokens(api, client, token):
    client.post("/accounts/password/reset/", {"email": "new@example.com"})
    link, new = emailed_link(), "another test phrase"
    client.post(client.get(link).url, {"new_password1": new, "new_password2": new})
    assert sign_in("new@example.com", new).status_code == 302
    assert "no longer works" in Client().get(link).text
    assert me(api, token).status_code == 401


def test_a_revoked_token_stops_working(api, token):
    headers = {"Authorization": f"Token {token}"}
    (listed,) = api.get("/api/v1/tokens/", headers=headers).json()
    api.delete(f"/api/v1/tokens/{listed['key']}/", headers=headers)
    assert me(api, token).status_code == 401


def test_a_colleague_joins_by_invitation_and_can_be_removed(cast, client):
    url = cast.submit()
    cast.owner.post("/api/v1/invitations/", {"email": "new@example.com"})
    link = emailed_link()
    client.post(link, BUILDER | {"email": "ignored@example.com"})
    assert client.get(url).status_code == 200
    assert Client().get(link).status_code == 404
    assert client.post(f"/accounts/colleagues/{cast.owner.user.pk}/remove/").status_code == 404
    cast.owner.post(f"/accounts/colleagues/{User.objects.get(email=BUILDER['email']).pk}/remove/")
    assert client.get(url).status_code == 404


def test_an_invitation_never_opens_an_existing_account(cast):
    rival = cast.other_builder
    link = cast.owner.post("/api/v1/invitations/", {"email": rival.user.email}).json()["link"]
    assert "sign-in" in cast.owner.post(link, BUILDER, "multipart").url
    rival.post(link)
    assert User.objects.get(pk=rival.user.pk).company == cast.owner.user.company


def test_only_an_administrator_appoints(cast, client):
    appointment = {"email": "new@example.com", "role": "official", "county": "Leon"}
    assert cast.owner.post("/api/v1/invitations/", appointment).status_code == 400
    client.post(cast.admin.post("/api/v1/invitations/", appointment).json()["link"], BUILDER)
    assert str(User.objects.get(email="new@example.com").department) == "Leon County"


def test_a_closed_account_is_shut_out(api, cast, token):
    cast.admin.post(f"/accounts/people/{User.objects.get(email=BUILDER['email']).pk}/")
    assert (me(api, token).status_code, sign_in("new@example.com").status_code) == (401, 200)


def test_the_first_administrator_comes_from_the_latest_link_only(client):
    stale, link = first_administrator_link(), first_administrator_link()
    assert client.get(stale).status_code == 404
    client.post(link, BUILDER)
    assert User.objects.get().role == "admin"
    assert first_administrator_link() is None


def test_add_user_prints_the_token_alone_on_the_last_line(api):
    arguments = ("--role=official", "--county=dade", "--city=Hialeah", "--token")
    token = command("add_user", "reviewer", *arguments)[1].splitlines()[-1]
    assert me(api, token).json()["department"]["name"] == "Hialeah, Miami-Dade County"
    assert "exists" in command("add_user", "Reviewer", *arguments)[2]
    assert "needs the county" in command("add_user", "other", "--role=official")[2]


def test_add_user_joins_a_named_company():
    for name, options in (("a", ["--company=Acme"]), ("b", ["--company=ACME"]), ("c", [])):
        command("add_user", name, "--role=builder", *options)
    first, second, third = (user.company for user in User.objects.order_by("username"))
    assert first == second != third


def test_add_user_never_joins_a_paper_company():
    paper = BuilderCompany.objects.create(name="Acme", is_paper=True)
    assert command("add_user", "a", "--role=builder", "--company=Acme")[0] == 0
    assert User.objects.get().company != paper


def test_a_license_in_any_form_and_a_phone_may_be_given_at_registration(api):
    details = {"company": "C", "license": "county card #7/b", "phone": "407-555-0100 x2"}
    account = me(api, api.post("/api/v1/accounts/", BUILDER | details).json()["token"]).json()
    assert account["company_license"] == "county card #7/b"
    assert account["company_phone"] == "407-555-0100 x2"


def test_a_refused_registration_leaves_no_company(api, token):
    assert api.post("/api/v1/accounts/", BUILDER | {"company": "Second"}).status_code == 400
    assert BuilderCompany.objects.count() == 1


def test_members_change_their_own_companys_details(cast):
    route = "/api/v1/accounts/company/"
    cast.colleague.post("/accounts/company/", {"license": "L-1", "phone": "555"}, "multipart")
    assert 'value="L-1"' in cast.owner.get("/accounts/company/").text
    cleared = cast.owner.patch(route, {"phone": ""}).json()
    assert cleared == {"name": "Test Homes", "license": "L-1", "phone": ""}
    assert list(cast.owner.patch(route, {"license": "1" * 41}).json()) == ["license"]
    assert cast.other_builder.get(route).json()["license"] == ""
    assert cast.official.patch(route, {"phone": "1"}).status_code == 403
    assert cast.official.get("/api/v1/accounts/me/").json()["company_license"] is None


def test_the_form_that_appoints_is_folded_until_it_is_wanted(cast):
    def is_open(response):
        return bool(re.search(r"<details[^>]* open>\s*<summary>Appoint", response.text))

    people = "/accounts/people/"
    assert not is_open(cast.admin.get(people))
    assert is_open(cast.admin.get(f"{people}?appoint"))
    assert is_open(cast.admin.post(people, {"email": "a@example.com"}, "multipart"))
