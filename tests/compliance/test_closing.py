"""Making a permit final, and taking a step back."""

import hashlib

import pytest

from tests.support.cast import SUBMISSIONS, page_of, signed_in
from tests.support.helpers import body, emails, upload


def final(cast, **changes):
    url = cast.approved(**changes)
    assert cast.inspect(url, final=True).status_code == 201
    return url


def reopen(cast, url, **more):
    return cast.official.post(f"{url}reopen/", {"comment": "The wrong lot."} | more)


def test_a_final_inspection_issues_a_certificate(cast):
    url = cast.submit(tank_gal=80, collector_area_ft2=32)
    cast.decide(url, conditions="Strap the tank.")
    report = cast.issued(url, "report")
    emails()
    cast.inspect(url, tilt=25, tank_gal=82, checklist={"flashing": "pass"}, final=True)
    assert [each.subject for each in emails()] == ["Permit B-1: Made final"]
    certificate = cast.issued(url, "certificate")
    text = cast.text_of(certificate)
    for words in (
        *("Certificate of compliance", "by official", "22.6° (pitch 5:12) 25°", "80 gal 82 gal"),
        *("32 ft² Not measured", "flashed and sealed", "Strap the tank."),
    ):
        assert words in text
    for links, kind in ((certificate, "certificate"), (report, "official")):
        record = cast.verify(links)
        assert [record[name] for name in ("kind", "standing", "permit_status", "inspection")] == [
            *(kind, "valid", "final", "pass")
        ]
    assert cast.owner.get(SUBMISSIONS).json()["results"][0]["certificate"] == certificate
    assert "Secret Lane" not in cast.anonymous.get(certificate["verify_url"]).text


def test_a_revocation_after_the_inspection_needs_a_reason_and_is_on_the_certificate(cast):
    url = cast.approved(application_date="2026-07-01")
    cast.inspect(url)
    cast.revoke("2026-06-01")
    revoked = "The listing of S8010 was revoked, effective June 1, 2026."
    assert revoked in cast.official.get(f"{page_of(url)}final/").text
    assert revoked in cast.official.post(f"{url}final/", {}).json()["comment"][0]
    assert cast.official.get(url).json()["status"] == "approved"
    assert cast.official.post(f"{url}final/", {"comment": "Bought in May."}).status_code < 300
    text = cast.text_of(cast.issued(url, "certificate"))
    assert revoked in text
    assert "Bought in May." in text


def test_an_inspection_that_overrode_a_revocation_needs_no_second_reason(cast):
    url = cast.approved()
    cast.revoke("2026-06-01")
    cast.inspect(url, outcome="pass", comment="Bought in May.", final=True)
    assert cast.official.get(url).json()["status"] == "final"


def test_the_builder_can_change_nothing_once_it_is_final(cast):
    url = final(cast)
    answers = [
        cast.owner.post(f"{url}revisions/", {}),
        cast.owner.post(f"{url}withdraw/", {}),
        cast.owner.post(f"{url}inspection-requests/", {"date": "2099-01-05"}),
        cast.owner.post(f"{url}attachments/", {"file": upload(b"%PDF-1", "a.pdf")}, "multipart"),
        cast.owner.patch(url, {}),
        cast.inspect(url),
    ]
    assert {each.status_code for each in answers} == {409}
    assert cast.owner.get(url).json()["steps"] == []


def test_a_permit_that_passed_earlier_can_be_closed_later(cast):
    url = cast.approved()
    assert cast.official.post(f"{url}final/", {}).status_code == 409
    cast.inspect(url)
    assert (cast.owner.get(url).json()["status"], cast.issued(url, "certificate")) == (
        *("approved", None),
    )
    assert cast.official.post(f"{url}final/", {}).json()["status"] == "final"
    assert cast.issued(url, "certificate")


def test_reopening_takes_back_one_step_at_a_time(cast):
    url = final(cast)
    certificate, report = cast.issued(url, "certificate"), cast.issued(url, "report")
    assert list(reopen(cast, url, comment="").json()) == ["comment"]
    emails()
    record = reopen(cast, url).json()
    assert (record["status"], record["certificate"]) == ("approved", None)
    assert "The wrong lot." in emails()[0].body
    assert [cast.verify(each)["standing"] for each in (certificate, report)] == [
        "rescinded",
        "valid",
    ]

    correction = {"feature": "Roof", "section": "R903.2", "text": "Show the flashing."}
    record = reopen(cast, url, corrections=[correction]).json()
    assert (record["status"], record["report"], record["inspection"]) == ("submitted", None, "")
    assert "Roof (R903.2)" in emails()[0].body
    assert reopen(cast, url).status_code == 409

    cast.decide(url)
    assert cast.official.post(f"{url}final/", {}).status_code == 409
    again = cast.issued(url, "report")
    assert [cast.verify(each)["standing"] for each in (report, again)] == ["rescinded", "valid"]
    assert hashlib.sha256(body(cast.owner.get(report["pdf_url"]))).hexdigest() == report["sha256"]
    decisions = cast.owner.get(f"{url}decisions/").json()["results"]
    assert [bool(each["reopening"]) for each in decisions] == [True, False]


@pytest.mark.parametrize("action", ["return", "reject"])
def test_a_refusal_can_be_taken_back(cast, action):
    url = cast.submit()
    cast.decide(url, action, comment="No.")
    notice = cast.issued(url, "notice")
    assert reopen(cast, url).json()["status"] == "submitted"
    assert cast.verify(notice)["standing"] == "rescinded"
    assert "taken back" in cast.official.get(url).json()["cautions"][0]
    page = cast.official.get(url.replace("/api/v1/submissions", "/permits"))
    assert (bool(page.context["case"].reopening), page.context["cautions"]) == (True, [])
    assert cast.decide(url).status_code == 201
    assert cast.official.get(url).json()["cautions"] == []


def test_an_approval_taken_back_lists_what_fails_now(cast):
    url = cast.approved()
    cast.revoke("2026-06-01")
    reopen(cast, url)
    reopening = cast.owner.get(f"{url}decisions/").json()["results"][0]["reopening"]
    assert [each["feature"] for each in reopening["corrections"]] == ["Approved system"]


def test_a_reopening_meant_for_an_earlier_state_is_refused(cast):
    url = final(cast)
    colleague = signed_in("second", "official", department=cast.official.user.department)
    assert reopen(cast, url, status="final").status_code == 200
    assert reopen(cast, url, status="final").status_code == 409
    assert colleague.post(f"{url}reopen/", {"comment": "The same slip."}).status_code == 409
    on_purpose = colleague.post(f"{url}reopen/", {"comment": "This too.", "status": "approved"})
    assert on_purpose.json()["status"] == "submitted"


def test_a_report_taken_back_before_it_is_made_is_issued_as_rescinded(cast):
    url = cast.approved()
    reopen(cast, url)
    cast.decide(url, "reject", comment="No.")
    cast.issued(url, "notice")
    first = cast.owner.get(f"{url}decisions/").json()["results"][0]
    assert cast.verify(first["report"])["standing"] == "rescinded"
