"""A second member of staff confirms what the first proposes."""

from datetime import timedelta

import pytest
from django.utils import timezone

from directory.models import Component, ListingVersion
from directory.models._proposals import Proposal
from sunpermit.accounts._policy import Policy
from tests.directory.test_changes import FIRST, answer, fill_in
from tests.directory.test_import_jobs import UNDATED
from tests.directory.test_ratings import apply, correct_plate, publish, rate, staff  # noqa: F401
from tests.support.cast import signed_in
from tests.support.helpers import EXAMPLES, command, emails, job_page, job_result, upload

API, SYSTEM = "/api/v1", "/api/v1/systems/S8010/"
REVOCATION = {"status": "revoked", "reason": "A false test."}


@pytest.fixture
def second(cast):
    Policy.objects.update_or_create(pk=1, defaults={"needs_second_look": True})
    return signed_in("second", "staff")


def propose(client, change=REVOCATION):
    response = client.patch(SYSTEM, change)
    assert response.status_code == 202, response.json()
    return response["Location"]


def page_of(url):
    return url.replace(API, "/directory")


def status_of(client):
    return client.get(SYSTEM).json()["status"]


def test_a_revocation_waits_for_a_second_person_and_then_names_both(cast, second):
    cast.submit()
    emails()
    url = propose(cast.staff)
    proposal = second.get(url).json()
    assert (proposal["title"], proposal["reach"]["open"]) == ("Revoke S8010", 1)
    assert "Status: approved → revoked" in proposal["changes"][0]["differences"]
    assert [(each.to, each.subject) for each in emails()] == [
        (["second@example.com"], "Second look wanted: Revoke S8010")
    ]
    for path in ("/directory/staff/", "/directory/systems/S8010/"):
        assert "Revoke S8010" in second.get(path).text
    assert "Revoke S8010" not in cast.anonymous.get("/directory/systems/S8010/").text
    assert cast.staff.post(f"{url}confirm/").status_code == 403
    assert status_of(second) == "approved"

    assert second.post(f"{url}confirm/").json()["status"] == "confirmed"
    assert status_of(second) == "revoked"
    told = {each.to[0] for each in emails()}
    assert {"staff@example.com", "owner@example.com"} <= told
    history = " ".join(second.get("/directory/systems/S8010/").text.split())
    assert "Proposed by staff</a> and confirmed by second" in history
    assert "confirmed by second" in second.get("/directory/changes/").text
    assert "confirmed by" not in cast.anonymous.get("/directory/systems/S8010/").text


def test_the_reach_is_counted_again_while_it_waits(cast, second):
    url = propose(cast.staff)
    cast.approved()
    assert second.get(url).json()["reach"]["approved"] == 1


def test_a_proposal_is_made_once_and_applied_once(cast, second):
    url, before = propose(cast.staff), ListingVersion.objects.count()
    assert propose(cast.staff) == url
    assert [second.post(f"{url}confirm/").status_code for _ in range(2)] == [200, 409]
    assert ListingVersion.objects.count() == before + 1


def test_declining_needs_a_reason_and_only_the_author_withdraws(cast, second):
    url = propose(cast.staff)
    assert second.post(f"{url}decline/").json() == {"comment": ["Say why you decline it."]}
    assert second.post(f"{url}withdraw/").status_code == 403
    emails()
    second.post(page_of(url), {"step": "decline", "comment": "The test was sound."}, "multipart")
    assert "The test was sound." in emails()[0].body
    again = propose(cast.staff)
    assert cast.staff.post(f"{again}withdraw/").json()["status"] == "withdrawn"
    late = second.post(page_of(again), {"step": "confirm"}, "multipart")
    assert (late.status_code, "already withdrawn" in late.text) == (409, True)
    assert status_of(second) == "approved"
    assert second.get(f"{API}/proposals/?status=declined").json()["count"] == 1
    assert second.get("/directory/proposals/").text.count("Revoke S8010") == 2


def test_a_proposal_is_not_applied_to_a_listing_that_has_changed(cast, second):
    url, other = propose(cast.staff), propose(cast.staff, {"tank_gal": 66})
    assert "Out of date" not in second.get("/directory/staff/").text
    second.post(f"{other}confirm/")
    assert "Out of date" in second.get("/directory/staff/").text
    refusal = second.post(f"{url}confirm/")
    assert (refusal.status_code, "S8010 changed after" in refusal.text) == (409, True)
    assert 'value="confirm"' not in second.get(page_of(url)).text
    assert status_of(second) == "approved"


def test_an_undated_change_takes_effect_when_it_is_confirmed(cast, second, monkeypatch):
    url, later = propose(cast.staff), timezone.now() + timedelta(days=3)
    monkeypatch.setattr(timezone, "now", lambda: later)
    second.post(f"{url}confirm/")
    assert second.get(SYSTEM).json()["effective_date"] == str(timezone.localdate(later))


def test_what_changes_nothing_or_only_tries_makes_no_proposal(cast, second):
    assert cast.staff.patch(SYSTEM, {"status": "approved"}).status_code == 200
    assert cast.staff.patch(SYSTEM, REVOCATION | {"dry_run": True}).status_code == 200
    assert not Proposal.objects.exists()


def test_the_forms_and_a_new_listing_make_proposals(cast, second):
    assert cast.staff.post(f"{API}/systems/", FIRST).status_code == 202
    entered = cast.staff.post("/directory/staff/listing/", FIRST | {"model": "N"}, "multipart")
    assert "North FEF: 2.4" in second.get(entered.url).text
    question = fill_in(cast.staff, "/directory/systems/S8010/change/", **REVOCATION)
    assert "Sent for a second look" in answer(cast.staff, question).text
    assert (second.get(f"{API}/systems/T1/").status_code, status_of(second)) == (404, "approved")


def test_an_application_is_filed_at_once_but_its_rating_waits(staff, second):  # noqa: F811
    assert apply(staff).status_code == 201
    plate = Component.objects.get(name="Plate").pk
    for holder, name in (("systems/T1", "manual.pdf"), (f"components/{plate}", "test.pdf")):
        staff.post(f"{API}/{holder}/evidence/", {"file": upload(b"%PDF-1", name)}, "multipart")
    rating = rate(staff)
    assert publish(staff, rating, dry_run=True).json()["fef_north"] == 3.1
    url = publish(staff, rating)["Location"]
    assert "test.pdf" in second.get(page_of(url)).text
    for proposal in (second.get(url).json(), second.post(f"{url}confirm/").json()):
        assert {each["name"] for each in proposal["evidence"]} == {"manual.pdf", "test.pdf"}
    listing = second.get(f"{API}/systems/T1/").json()
    assert (listing["fef_north"], listing["fef_source"]) == (3.1, "computed")
    assert "manual.pdf" in second.get("/directory/systems/T1/").text


def test_a_rating_whose_component_was_corrected_cannot_be_confirmed(staff, second):  # noqa: F811
    apply(staff)
    url = publish(staff, rate(staff))["Location"]
    correct_plate(staff, frta=0.5)
    assert "Rate it again" in second.post(f"{url}confirm/").json()["detail"]


def test_the_rating_pages_ask_and_then_propose(staff, second):  # noqa: F811
    apply(staff)
    form = {"publish": "", "effective_date": "2021-01-01"}
    question = staff.post(f"/directory/ratings/{rate(staff)}/", form, "multipart")
    second.post(answer(staff, question).request["PATH_INFO"], {"step": "confirm"}, "multipart")
    correct_plate(staff, frta=0.4)
    rerated = job_page(staff, staff.post("/directory/ratings/all/"))
    ticked = {"rating": rerated.context["page"][0]["rating"]}
    question = staff.post(rerated.request["PATH_INFO"], ticked, "multipart")
    assert "North multiplier: 0.28 →" in question.text
    assert "Sent for a second look" in answer(staff, question).text
    assert staff.get(f"{API}/systems/T1/").json()["fef_north"] == 3.1


def test_an_import_of_listings_waits(cast, second):
    form = {"table": "listings", "file": upload(UNDATED)}
    result = job_result(cast.staff, cast.staff.post(f"{API}/imports/", form, "multipart"))
    assert not result["is_saved"]
    assert second.get(f"{API}/systems/EXAMPLE9/").status_code == 404
    second.post(f"{API}/proposals/{result['proposal']}/confirm/")
    version = ListingVersion.objects.get(listing__fsec_number="EXAMPLE9")
    assert (version.recorded_by, version.recorded_from) == (cast.staff.user, "table.csv")


def test_an_import_of_collectors_waits(cast, second):
    file = {"file": upload((EXAMPLES / "collectors.csv").read_bytes())}
    started = cast.staff.post("/directory/import/collectors/", file, "multipart")
    preview = job_page(cast.staff, started)
    proposal = job_page(cast.staff, cast.staff.post(preview.request["PATH_INFO"]))
    assert ("There are 4 changes" in proposal.text, Component.objects.count()) == (True, 0)
    second.post(proposal.request["PATH_INFO"], {"step": "confirm"}, "multipart")
    assert [(e.history_user, e.history_change_reason) for e in Component.history.all()] == [
        (cast.staff.user, "Confirmed by second. Import of table.csv")
    ] * 4


@pytest.mark.parametrize("table", ["listings", "collectors"])
def test_a_command_is_no_way_around_it(second, table):
    def stored():
        return ListingVersion.objects.count() + Component.objects.count()

    before = stored()
    _, output, _ = command(f"import_{table}", EXAMPLES / f"{table}.csv")
    proposal = Proposal.objects.get()
    assert (proposal.get_absolute_url() in output, stored()) == (True, before)
    assert second.post(f"{API}/proposals/{proposal.pk}/confirm/").json()["proposed_by"] is None
    assert stored() > before


def test_a_rating_that_waits_for_a_second_look_is_not_offered_again(staff, second):  # noqa: F811
    apply(staff)
    rating = rate(staff)
    path = f"/directory/ratings/{rating}/"
    assert "A colleague must confirm it" in staff.get(path).text
    url = publish(staff, rating)["Location"]
    page = second.get(path).text
    assert ("Waiting for a second look" in page, "Approve and publish" in page) == (True, False)
    second.post(f"{url}decline/", {"comment": "The date is wrong."})
    assert "Approve and publish" in staff.get(path).text


def test_a_waiting_proposal_leads_to_its_listings_evidence(cast, second):
    url, link = propose(cast.staff), "/directory/systems/S8010/evidence/"
    assert link in cast.staff.get(page_of(url)).text
    second.post(f"{url}confirm/")
    assert link not in cast.staff.get(page_of(url)).text


def test_undoing_a_revocation_is_called_reinstating(cast, second):
    second.post(f"{propose(cast.staff)}confirm/")
    url = propose(cast.staff, {"status": "approved"})
    assert second.get(url).json()["title"] == "Reinstate S8010"


def test_an_earlier_date_alone_is_called_backdating(cast, second):
    application = FIRST | {"status": "applied"}
    cast.staff.post(f"{API}/systems/", application)
    approval = cast.staff.patch(f"{API}/systems/T1/", {"status": "approved"})
    assert approval.json()["title"] == "Publish T1"
    second.post(f"{approval['Location']}confirm/")
    emails()
    question = fill_in(cast.staff, effective_date="2020-06-01", reason="Approved on paper.")
    (change,) = question.context["changes"]
    assert (change["differences"], change["cautions"]) == (
        ["Its present figures stay the same, and will also apply from June 1, 2020."],
        ["It also applies to permits applied for since June 1, 2020."],
    )
    assert answer(cast.staff, question).context["proposal"].changes == [change]
    assert emails()[0].subject == "Second look wanted: Backdate T1 to June 1, 2020"
    altered = {"effective_date": "2020-06-01", "backdate": True, "tank_gal": 66}
    assert cast.staff.patch(f"{API}/systems/T1/", altered).json()["title"] == "Publish T1"
