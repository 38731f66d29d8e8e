import hashlib

import pytest
from django.core import mail

from compliance.models import Decision, Event, Revision, Submission
from sunpermit.records import PermanentRecordError
from tests.support.cast import SUBMISSIONS, page_of, permit
from tests.support.helpers import (
    LATER_EDITION,
    POINTS,
    body,
    command,
    pdf_pages,
    pdf_text,
    work,
)

HOSTILE = '=HYPERLINK("x") <script>alert(1)</script> & {{ 7 }}'


def approve(cast, url, **decision):
    assert cast.decide(url, **decision).status_code == 201
    work()
    return cast.owner.get(url).json()["report"]


def standing(cast, report):
    return cast.anonymous.get(f"/api/v1/verify/{report['code']}/").json()["standing"]


def test_approval_issues_the_official_report(cast):
    report = approve(cast, cast.submit(epi=POINTS))
    text = pdf_text(body(cast.owner.get(report["pdf_url"])))
    for words in ("Official report", "by official, for Orange County", "Inspection checklist"):
        assert words in text
    assert "Self-check" not in text
    assert standing(cast, report) == "valid"
    public = cast.anonymous.get(report["verify_url"]).text
    assert "Secret Lane" not in public
    assert "owner" not in public


def test_a_revision_is_checked_again_and_shows_its_changes(cast):
    url = cast.submit(tilt="3:12")
    cast.decide(url, "return", comment="Too flat.")
    arrays = [{"tilt": "4:12", "azimuth": "S"}]
    revision = cast.colleague.post(f"{url}revisions/", {"arrays": arrays}).json()
    assert (revision["revision"], revision["result"]["credit"]) == (2, "granted")
    assert [each["item"] for each in revision["changes"]] == ["Tilt", "Credit", "Multiplier"]
    first = cast.official.get(f"{url}revisions/").json()["results"][0]
    assert first["result"]["credit"] == "denied"


def test_a_revision_keeps_the_application_date(cast):
    url = cast.submit()
    revision = cast.owner.post(f"{url}revisions/", permit(application_date=None)).json()
    assert revision["result"]["input"]["application_date"] == "2026-12-01"


def test_a_decision_on_a_stale_or_decided_revision_is_refused(cast):
    url = cast.submit()
    cast.owner.post(f"{url}revisions/", {})
    assert cast.decide(url, revision=1).status_code == 409
    assert cast.decide(url, revision=2).status_code == 201
    assert cast.decide(url, "reject", 2, "No.").status_code == 409
    assert Decision.objects.count() == 1


def test_the_page_keeps_a_comment_that_came_too_late(cast):
    url = cast.submit()
    cast.decide(url)
    form = {"revision": 1, "action": "return", "comment": "My long comment"}
    page = cast.official.post(f"{page_of(url)}decide/", form, format="multipart")
    assert page.status_code == 409
    assert "My long comment" in page.text


@pytest.mark.parametrize("changes", [{"tilt": 14}, {"epi": POINTS | {"base_points": 20000}}])
def test_an_override_needs_a_reason_and_leaves_the_result(cast, changes):
    url = cast.submit(**changes)
    before = cast.owner.get(url).json()["result"]
    assert list(cast.decide(url, comment="  ").json()) == ["comment"]
    report = approve(cast, url, comment="Variance 12 applies.")
    text = pdf_text(body(cast.official.get(report["pdf_url"])))
    assert "Approved as an override" in text
    assert "Variance 12 applies." in text
    assert cast.owner.get(url).json()["result"] == before


def test_the_longest_official_report_fits_two_pages(cast):
    arrays = [{"tilt": 5, "azimuth": 10, "bearing": "magnetic"}] * 6
    url = cast.submit(arrays=arrays, epi=POINTS, address="Long road " * 16, project="Name " * 20)
    report = approve(cast, url, comment="A reason.\n" * 100)
    assert len(pdf_pages(body(cast.owner.get(report["pdf_url"])))) == 2


def test_a_report_is_superseded_and_then_withdrawn(cast):
    url = cast.submit()
    report = approve(cast, url)
    cast.owner.post(f"{url}revisions/", {"tank_gal": 80})
    assert standing(cast, report) == "superseded"
    cast.owner.post(f"{url}withdraw/", {})
    assert standing(cast, report) == "withdrawn"
    assert cast.decide(url, revision=2).status_code == 409
    assert cast.owner.post(f"{url}revisions/", {}).status_code == 409


def test_changing_a_listing_or_an_edition_leaves_a_report_as_it_was(cast, settings, tmp_path):
    url = cast.submit()
    report = approve(cast, url)
    cast.staff.patch(
        "/api/v1/systems/S8010/", {"fef_central_south": 1.5, "effective_date": "1/1/20"}
    )
    cast.staff.patch("/api/v1/systems/S8010/", {"status": "revoked", "reason": "Test"})
    settings.EDITIONS_DIR = tmp_path
    (tmp_path / "later.toml").write_text(LATER_EDITION)

    record = cast.anonymous.get(f"/api/v1/verify/{report['code']}/").json()
    assert (record["standing"], record["multiplier"]) == ("listing_revoked", 0.28)
    pdf = body(cast.owner.get(report["pdf_url"]))
    assert hashlib.sha256(pdf).hexdigest() == record["sha256"] == report["sha256"]
    assert "was revoked, effective" in cast.official.get(page_of(url)).text


def test_records_cannot_be_edited(cast):
    cast.decide(cast.submit())
    for model in (Revision, Decision, Event):
        with pytest.raises(PermanentRecordError):
            model.objects.first().save()
        with pytest.raises(PermanentRecordError):
            model.objects.all().delete()


def test_a_draft_may_be_unfinished_and_is_hidden_from_officials(cast):
    draft = cast.owner.post(SUBMISSIONS, {"draft": True, "county": "Orange"}).json()
    url = f"{SUBMISSIONS}{draft['id']}/"
    assert cast.official.get(url).status_code == 404
    assert "system" in cast.owner.post(f"{url}revisions/", {}).json()
    cast.owner.patch(url, permit())
    assert cast.owner.post(f"{url}revisions/", {}).json()["revision"] == 1
    assert cast.official.get(url).json()["status"] == "submitted"
    assert cast.owner.patch(url, {}).status_code == cast.owner.delete(url).status_code == 409


def test_a_copy_leaves_out_what_belongs_to_the_lot(cast):
    draft = cast.owner.post(f"{cast.submit()}copy/").json()["draft"]
    assert draft["system"] == "S8010"
    assert not draft.keys() & {"permit_number", "address", "application_date"}


def test_a_copy_goes_to_the_department_of_its_own_county(cast):
    url = f"{SUBMISSIONS}{cast.owner.post(f'{cast.submit()}copy/').json()['id']}/"
    cast.owner.post(f"{url}revisions/", {"permit_number": "2", "address": "A", "county": "Leon"})
    assert cast.owner.get(url).json()["department"]["name"] == "Leon County"


def test_a_repeated_permit_number_is_pointed_out_but_not_to_a_stranger(cast):
    url = cast.submit()
    cast.other_builder.post(SUBMISSIONS, permit())
    assert "has this number too" in cast.official.get(page_of(url)).text
    assert "has this number too" not in cast.owner.get(page_of(url)).text


def test_the_checklist_gives_the_area_that_an_override_approved(cast):
    report = approve(cast, cast.submit(collector_area_ft2=20), comment="Variance.")
    assert "At least 20 ft²" in pdf_text(body(cast.owner.get(report["pdf_url"])))


def test_a_permit_goes_to_the_named_city_in_its_own_county(cast):
    city = cast.other_official
    url = cast.submit(department="orlando")
    assert (city.get(url).status_code, cast.official.get(url).status_code) == (200, 404)
    refusal = cast.owner.post(SUBMISSIONS, permit(county="Leon", department="Orlando")).json()
    assert "not a department in Leon County" in refusal["department"][0]
    assert "county" in cast.owner.post(f"{url}revisions/", {"county": "Leon"}).json()


@pytest.mark.parametrize("few_matches", [1, 500])
def test_the_queue_is_searched_and_filtered(cast, monkeypatch, few_matches):
    monkeypatch.setattr("compliance.permits.queue._FEW_MATCHES", few_matches)
    cast.submit(permit_number="A-1", address="Lot 4, Écluse Way")
    cast.decide(cast.submit(permit_number="A-2", tilt=10), "return", comment="Flat.")

    def found(query):
        results = cast.official.get(f"{SUBMISSIONS}?{query}").json()["results"]
        return [each["permit_number"] for each in results]

    assert found("search=écluse+lot") == found("status=submitted") == ["A-1"]
    assert found("credit=denied") == ["A-2"]
    assert found("min_age_days=1") == []
    assert [each.permit_number for each in cast.official.get("/permits/").context["page"]] == [
        "A-1"
    ]


def test_each_side_is_emailed_by_the_worker(cast):
    assert cast.official
    cast.decide(cast.submit(), "return", comment="Too flat.")
    assert not mail.outbox
    work()
    assert [(each.to, each.subject) for each in mail.outbox] == [
        (["official@example.com"], "Permit B-1: Revision 1 submitted"),
        (["owner@example.com"], "Permit B-1: Revision 1 returned"),
    ]


def test_markup_and_formulas_stay_text(cast):
    url = cast.submit(address=HOSTILE, permit_number="B-1\nBcc: x@example.com", tilt=10)
    report = approve(cast, url, comment=HOSTILE)
    for path in ("/permits/?status=any", page_of(url)):
        page = cast.official.get(path).text
        assert "<script>alert" not in page
        assert "&lt;script&gt;alert(1)" in page
    assert HOSTILE in pdf_text(body(cast.owner.get(report["pdf_url"])))
    message = mail.outbox[-1].message()
    assert (message.get_content_type(), message["Bcc"]) == ("text/plain", None)
    assert HOSTILE in mail.outbox[-1].body
    assert b"\"'=HYPERLINK" in body(cast.official.get(f"{SUBMISSIONS}export.csv"))


def test_a_retry_with_the_same_key_creates_one(cast):
    def post(client, data):
        return client.post(SUBMISSIONS, data, headers={"Idempotency-Key": "k"})

    assert post(cast.owner, permit(tilt="steep")).status_code == 400
    first, again = post(cast.owner, permit()), post(cast.owner, permit())
    assert (again.status_code, again.json()) == (201, first.json())
    assert post(cast.owner, permit(tilt=30)).status_code == 409
    assert post(cast.other_builder, permit()).json()["id"] != first.json()["id"]
    assert Submission.objects.count() == 2


def test_the_demonstration_has_every_state_and_says_what_it_is(db):
    for _ in range(2):
        assert command("demo")[0] == 0
    statuses = list(Submission.objects.values_list("status", flat=True))
    assert len(statuses) == 23
    assert all(statuses.count(status) >= 2 for status in Submission.Status.values)
    assert sum(each.is_late for each in Submission.objects.all()) == 2
    assert all("demonstration" in each.result["notices"][0] for each in Revision.objects.all())
