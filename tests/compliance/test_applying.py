"""Getting an application to the right department, with its number, class and due date."""

from datetime import date

import pytest
from django.db.models import QuerySet

from compliance.models import Decision, Submission
from sunpermit.accounts.models import Department
from tests.support.cast import SUBMISSIONS, permit, signed_in
from tests.support.helpers import command, emails, upload

PAPER = permit(company="Test Homes", received_date="2026-11-20", application_date=None)


def on_paper(cast, **changes):
    response = cast.official.post(SUBMISSIONS, PAPER | changes)
    assert response.status_code == 201, response.json()
    return f"{SUBMISSIONS}{response.json()['id']}/"


def test_an_application_has_a_reference_until_the_department_numbers_it(cast):
    url = cast.submit(permit_number=None)
    reference = cast.owner.get(url).json()["reference"]
    assert cast.official.get(f"{SUBMISSIONS}?search={reference}").json()["count"] == 1
    emails()
    assert cast.official.patch(url, {"permit_number": "OC-9"}).json()["permit_number"] == "OC-9"
    assert [each.subject for each in emails()] == ["Permit OC-9: Permit number OC-9 given"]
    assert cast.official.get(f"{SUBMISSIONS}?search=oc-9").json()["count"] == 1
    cast.decide(url)
    assert f"OC-9 (application {reference})" in cast.text_of(cast.issued(url, "report"))


def test_a_number_that_the_department_has_already_given_is_a_caution(cast):
    cast.submit(permit_number="OC-9")
    record = cast.official.patch(cast.submit(), {"permit_number": "oc-9"}).json()
    assert record["cautions"] == ["Another permit has the same number."]


def test_a_revision_cannot_undo_what_the_department_set(cast):
    url = cast.submit(review_class="small_job")
    cast.official.patch(url, {"permit_number": "OC-9", "review_class": "large"})
    cast.owner.post(f"{url}revisions/", permit(review_class="small_job"))
    record = cast.owner.get(url).json()
    assert (record["permit_number"], record["review_class"]) == ("OC-9", "large")
    assert "the department's was kept" in str(record["timeline"])
    assert "address" in cast.official.patch(url, {"address": "Elsewhere"}).json()


@pytest.mark.parametrize(
    ("review_class", "due"),
    [  # Counted by hand from Friday, November 20, 2026.
        ("small_job", "2026-12-01"),
        ("master_permit", "2026-12-10"),
        (None, "2027-01-07"),
        ("large", "2027-02-19"),
    ],
)
def test_the_class_sets_the_due_date(cast, review_class, due):
    record = cast.official.get(on_paper(cast, review_class=review_class)).json()
    assert (record["due_date"], record["completeness_date"]) == (due, "2026-12-01")


def test_the_clock_follows_the_permit(cast):
    def dates():
        record = cast.official.get(url).json()
        return record["due_date"], record["completeness_date"]

    url = on_paper(cast)
    cast.official.patch(url, {"review_class": "master_permit"})
    cast.official.post(f"{url}revisions/", {"received_date": "2026-11-24"})
    assert dates() == ("2026-12-10", "2026-12-01")
    cast.decide(url, "return", 2, "Send plans.")
    assert dates() == (None, None)
    answer = {"received_date": "2026-12-14"}
    assert "was returned on" in cast.official.post(f"{url}revisions/", answer).text
    QuerySet(Decision).update(created_at="2026-12-09T12:00Z")
    cast.official.post(f"{url}revisions/", answer)
    assert dates() == ("2026-12-29", None)
    cast.decide(url, revision=3)
    cast.official.post(f"{url}reopen/", {"comment": "A slip."})
    assert dates() == ("2026-12-29", None)


def test_no_account_sees_a_paper_application(cast):
    assert cast.owner.user.company.name == PAPER["company"]
    url = on_paper(cast, license="CVC-TEST", phone="407 555 0100")
    record = cast.official.get(url).json()
    assert (record["is_paper"], record["license"]) == (True, "CVC-TEST")
    assert record["result"]["input"]["application_date"] == "2026-11-20"
    assert cast.owner.get(url).status_code == cast.other_official.get(url).status_code == 404
    assert emails() == []


def test_the_department_takes_the_builders_steps_only_on_paper(cast):
    for url, statuses in ((on_paper(cast), [201, 201, 200]), (cast.submit(), [403] * 3)):
        plan = {"file": upload(b"%PDF-1", "plan.pdf")}
        answers = [cast.official.post(f"{url}attachments/", plan, "multipart")]
        cast.decide(url)
        answers += [cast.official.post(f"{url}inspection-requests/", {"date": "2099-01-05"})]
        answers += [cast.official.post(f"{url}withdraw/", {})]
        assert [each.status_code for each in answers] == statuses


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({"company": ""}, "company"),
        ({"received_date": "2099-01-01"}, "received_date"),
        ({"received_date": "1980-01-01"}, "received_date"),
        ({"county": "Leon"}, "county"),
        ({"department": "Orlando"}, "department"),
        ({"application_date": "1980-01-01"}, "application_date"),
    ],
)
def test_a_refused_paper_application_leaves_nothing_behind(cast, changes, field):
    assert cast.other_official
    assert list(cast.official.post(SUBMISSIONS, PAPER | changes).json()) == [field]
    assert not Submission.objects.exists()


def test_a_builder_cannot_backdate_the_receipt(cast):
    assert "received_date" in cast.owner.post(SUBMISSIONS, permit(received_date="1/1/26")).json()


def test_a_transfer_keeps_the_dates_and_the_name_on_what_was_issued(cast):
    url, city = cast.approved(), cast.other_official
    report = cast.issued(url, "report")
    assert cast.official.post(f"{url}transfer/", {"department": "Orlando"}).status_code == 409
    cast.owner.post(f"{url}revisions/", {})
    Submission.objects.update(due_date=date(2026, 12, 2))
    before = cast.owner.get(url).json()
    emails()
    assert cast.official.post(f"{url}transfer/", {"department": "Orlando"}).status_code == 200
    assert {each.to[0] for each in emails()} == {"owner@example.com", "city-official@example.com"}
    after = city.get(url).json()
    assert [after[name] for name in ("due_date", "submitted_at")] == [
        before[name] for name in ("due_date", "submitted_at")
    ]
    assert cast.official.get(url).status_code == 404
    assert cast.verify(report)["department"] == "Orange County"
    assert cast.owner.post(f"{url}revisions/", permit()).status_code == 201
    assert city.post(f"{url}transfer/", {"department": "Orange County"}).status_code == 200


def test_a_transfer_goes_only_to_a_staffed_real_department_in_the_county(cast):
    command("demo")
    url, demo = cast.submit(), Department.objects.get(is_demo=True)
    leon = signed_in("leon", "official", department=Department.objects.named("Leon")).user
    unstaffed = Department.objects.named("Orange", "Apopka")
    for target in (demo, leon.department, unstaffed, cast.official.user.department):
        assert (
            "department" in cast.official.post(f"{url}transfer/", {"department": target.pk}).json()
        )
    waiting = Submission.objects.filter(department=demo, status="submitted").first()
    demo_official = signed_in("demo-too", "official", department=demo)
    refusal = demo_official.post(f"{SUBMISSIONS}{waiting.pk}/transfer/", {"department": "Orange"})
    assert refusal.status_code == 400
