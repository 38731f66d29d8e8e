from datetime import UTC, date, datetime
from unittest.mock import patch

import pytest

from directory.listings.changes import amend, amending

RECENT = "/api/v1/recent-changes/"
SYSTEM = {"company": "Test Solar", "model": "M", "gross_area_ft2": 40, "tank_gal": 80}
SYSTEM |= {"fef_north": 3.0, "fef_central_south": 3.5}
REVOCATION = {"fsec_number": "S8010", "status": "revoked", "reason": "It leaks."}


def at(day, hour=17):
    """A time in March 2040, long after the sample was loaded. Florida's day begins at 05:00."""
    return patch("django.utils.timezone.now", lambda: datetime(2040, 3, day, hour, tzinfo=UTC))


def changed(api, since, **more):
    query = {"changed_since": since, **more}
    found = [each["fsec_number"] for each in api.get("/api/v1/systems/", query).json()["results"]]
    assert [each.fsec_number for each in api.get("/directory/", query).context["page"]] == found
    return found


def test_changed_since_includes_revoked_listings_unless_a_status_is_given(api):
    with at(2):
        amend(REVOCATION | {"effective_date": date(2020, 1, 1)}, None)
        amend({"fsec_number": "S8011", "tank_gal": 119}, None)
        assert changed(api, "2040-03-02T17:00:00Z") == ["S8010", "S8011"]
        assert changed(api, "2040-03-02T12:00:00-05:00", status="approved") == ["S8011"]
        assert changed(api, "2040-03-02T17:00:01Z") == []


def test_a_poll_sees_a_version_that_has_come_into_force_since(api):
    with at(1):
        amend(REVOCATION | {"effective_date": date(2040, 3, 5)}, None)
    with at(5, hour=4):
        assert changed(api, "2040-03-02") == []
    with at(5, hour=6):
        assert changed(api, "2040-03-05T04:00:00Z") == ["S8010"]
        assert changed(api, "2040-03-05T05:00:00Z") == ["S8010"]
        assert changed(api, "2040-03-05T05:00:01Z") == []


def test_a_bad_time_is_explained(api):
    assert "not a time" in api.get("/api/v1/systems/?changed_since=25:99").text


@pytest.mark.parametrize("blank", ["", " "])
def test_a_poll_with_a_blank_time_is_refused_but_the_pages_empty_box_is_not(api, blank):
    query = {"changed_since": blank}
    refusal = api.get("/api/v1/systems/", query)
    assert refusal.status_code == 400
    assert refusal.json()["changed_since"][0].startswith("This is blank. Give the time")
    assert len(api.get("/directory/", query).context["page"]) == 5


def test_an_import_is_one_event_that_leads_with_its_revocation(cast, api):
    with amending(cast.staff.user, recorded_from="private.csv") as amendment:
        for number in range(60):
            amendment.add(SYSTEM | {"fsec_number": f"A{number + 100}"})
        amendment.add(REVOCATION)
    event = api.get(RECENT).json()["results"][0]
    assert (event["count"], event["no_longer_approved"], len(event["changes"])) == (61, 1, 5)
    assert event["changes"][0]["differences"] == ["Status: approved → revoked"]
    assert [each["is_new"] for each in event["changes"]] == [False, True, True, True, True]
    assert "See all 61 changes" in api.get("/directory/recent/").text
    for path in (RECENT, "/directory/recent/"):
        assert "A159" in api.get(f"{path}{event['id']}/?page=2").text
        for text in (api.get(path).text, api.get(f"{path}{event['id']}/").text):
            assert "private.csv" not in text
            assert cast.staff.user.username not in text


@pytest.mark.parametrize(
    ("day", "timing"),
    [
        (1, "Backdated: it applies from March 1, 2040."),
        (2, "It took effect on March 2, 2040."),
        (3, "Not yet in effect. It takes effect on March 3, 2040."),
    ],
)
def test_a_change_says_when_it_applies(api, day, timing):
    with at(2):
        amend(REVOCATION | {"effective_date": date(2040, 3, day)}, None)
        assert api.get(RECENT).json()["results"][0]["changes"][0]["timing"] == timing
        assert timing in api.get("/directory/recent/").text


def test_a_change_replaced_for_the_same_day_says_that_it_does_not_apply(api):
    for hour, tank_gal in ((17, 66), (18, 82)):
        with at(2, hour):
            amend({"fsec_number": "S8010", "tank_gal": tank_gal}, None)
    assert api.get(RECENT).json()["results"][1]["changes"][0]["timing"] == (
        "This change does not apply. A newer one, also effective March 2, 2040, replaced it."
    )


def test_an_application_appears_only_once_it_is_approved(api):
    application = amend(SYSTEM | {"fsec_number": "T1", "status": "applied"}, None).version
    assert "Test Solar" not in api.get("/directory/recent/").text
    assert api.get(f"{RECENT}{application.pk}/").status_code == 404
    amend({"fsec_number": "T1", "status": "approved"}, None)
    assert api.get("/directory/recent/").text.count("Test Solar") == 1


def test_a_reinstatement_says_so_and_a_reason_is_labeled(api):
    amend(REVOCATION, None)
    assert "Reason: It leaks." in api.get("/directory/systems/S8010/").text
    amend({"fsec_number": "S8010", "status": "approved"}, None)
    page = api.get("/directory/recent/").text
    assert page.index("Approved again") < page.index("Reason: It leaks.")
