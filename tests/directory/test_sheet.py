from datetime import timedelta

import pytest
from django.utils import timezone

from directory.listings.changes import amend
from directory.models import Component, Design, Listing, Part
from directory.ratings.serializers import MOST_ALTERNATES
from tests.support import editions
from tests.support.helpers import body, job_page, job_result, pdf_pages

SYSTEM = {"company": "Test Solar", "model": "M", "gross_area_ft2": 40, "tank_gal": 80}
SYSTEM |= {"fsec_number": "T1", "fef_north": 0.5, "fef_central_south": 3.5}


def sheet(api, number):
    result = job_result(api, api.post(f"/api/v1/systems/{number}/sheet/"))
    (text,) = pdf_pages(body(api.get(result["pdf_url"])))
    return text


def add_design(user, number, names):
    listing = Listing.objects.get(fsec_number=number)
    design = Design.objects.create(listing=listing, kind="direct", created_by=user)
    for name in names:
        component = Component.objects.create(kind="tank", name=name, figures={})
        for role in Part.Role:
            Part.objects.create(design=design, role=role, component=component, count=50)
    amend({"fsec_number": number, "design_id": design.pk}, user)


def test_anyone_gets_a_sheet_from_the_systems_page(db, client):
    assert "/directory/systems/S8011/sheet/" in client.get("/directory/systems/S8011/").text
    page = job_page(client, client.post("/directory/systems/s-8011/sheet/"))
    (text,) = pdf_pages(body(client.get(page.context["result"]["pdf_url"])))
    for words in (
        *("NOW 120P", "Abundant Energy, Inc.", "North 4.9 0.21", "Central/South 5.4 0.17"),
        *("not FSEC's certificate", "This is a sample", "/directory/systems/S8011/"),
        "First approved January 1, 1993",
    ):
        assert words in text
    assert client.post("/directory/systems/S1/sheet/").status_code == 404


def test_a_revoked_listing_says_so_and_has_no_multiplier(cast, api):
    cast.revoke("2020-01-01")
    text = sheet(api, "S8010")
    assert "Revoked" in text
    assert "not approved today" in text
    assert "multiplier" not in text


def test_a_revocation_that_is_to_come_is_announced(cast, api):
    cast.revoke((timezone.localdate() + timedelta(days=30)).isoformat())
    assert "Its approval ends on" in sheet(api, "S8010")


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"origin": "demo"}, "No such system exists"),
        ({}, "North 0.5 No credit"),
        ({"effective_date": timezone.localdate() + timedelta(days=9)}, "Not yet listed"),
        ({"status": "applied", "fef_north": None}, "North Not rated"),
    ],
)
def test_the_sheet_says_how_the_listing_stands(api, changes, words):
    amend(SYSTEM | changes, None)
    assert words in sheet(api, "T1")


def test_an_edition_without_bands_gives_no_multiplier(api, settings, tmp_path):
    settings.EDITIONS_DIR = tmp_path
    editions.install(editions.NO_MULTIPLIERS)
    text = sheet(api, "S8010")
    assert "has no multipliers" in text
    assert "No credit" not in text


def test_every_alternate_is_named_when_there_is_room(cast, api):
    names = [f"Tank <b>{number}</b>" for number in range(8)]
    add_design(cast.staff.user, "S8010", names)
    text = sheet(api, "S8010")
    assert [text.count(name.split()[1]) for name in names] == [len(Part.Role)] * 8


def test_the_longest_listing_still_takes_one_page(cast, api):
    longest = {"company": "W" * 120, "model": "W" * 120, "collector": "W" * 200, "origin": "demo"}
    amend(SYSTEM | longest, None)
    add_design(cast.staff.user, "T1", [f"{n:W<150}" for n in range(MOST_ALTERNATES)])
    amend({"fsec_number": "T1", "tank_gal": 90, "reason": "W" * 500}, None)
    cast.revoke((timezone.localdate() + timedelta(days=30)).isoformat(), "T1")
    assert "on the listing's page" in sheet(api, "T1")
