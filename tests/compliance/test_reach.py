"""A change to the directory: the permits that it touches are counted, cautioned and told."""

import re
from datetime import timedelta

import pytest
from django.template.loader import render_to_string
from django.utils import timezone

from compliance.models import Submission
from directory.listings._reach import ReachSerializer, reach_of
from directory.listings.changes import Amendment, amending
from sunpermit.jobs.models import Job
from sunpermit.jobs.running import run_job
from tests.support.cast import SUBMISSIONS, permit
from tests.support.helpers import LATER_EDITION, emails, work

REVOKED = {"status": "revoked", "reason": "Test"}
NEW = {"company": "Test Solar", "model": "T", "gross_area_ft2": 40, "tank_gal": 80}
NEW |= {"fef_north": 3.1, "fef_central_south": 3.2}


def day(days_from_today):
    return timezone.localdate() + timedelta(days=days_from_today)


def entry(days_from_today=0, number="S8010", **values):
    return {"fsec_number": number, "effective_date": day(days_from_today), **values}


def reach(*entries):
    amendment = Amendment()
    return reach_of([amendment.add(each) for each in entries])


def save(*entries):
    with amending(None) as amendment:
        for each in entries:
            amendment.add(each)


def applied(days_from_today, name):
    return {"application_date": str(day(days_from_today)), "permit_number": name}


def named_in(email):
    return set(re.findall(r"- Permit (\S+),", email.body))


def listed(client, **query):
    return {e["permit_number"]: e for e in client.get(SUBMISSIONS, query).json()["results"]}


def test_the_reach_is_counts_by_department_and_names_no_permit(cast):
    cast.submit(**applied(-10, "B-1"))
    cast.submit(**applied(-10, "B-1"), county="Leon")
    cast.approved(**applied(-10, "B-1"))
    found = reach(entry(**REVOKED))
    assert found == ReachSerializer(found).data
    assert found == {
        "open": 2,
        "approved": 1,
        "departments": [
            {"department": "Leon County", "open": 1, "approved": 0},
            {"department": "Orange County", "open": 1, "approved": 1},
        ],
    }
    page = render_to_string("directory/reach.html", {"reach": found})
    assert "touches 2 open permits and 1 approved permit." in " ".join(page.split())


def test_a_change_that_touches_no_permit_says_so(db):
    assert reach(entry(model="Another name")) is None
    page = render_to_string("directory/reach.html", {"reach": reach(entry(**REVOKED))})
    assert "touches no open or approved permit" in page


# S8010 has FEFs of 3.3 and 3.5, and its band runs from 3 up to 4.
@pytest.mark.parametrize(
    ("entries", "expected"),
    [
        ([entry(**REVOKED)], "old mid new"),
        ([entry(status="withdrawn", reason="Test")], "old mid new"),
        ([entry(-20, **REVOKED)], "old mid new"),
        ([entry(30, **REVOKED)], "old mid new"),
        ([entry(fef_central_south=4.0)], "old mid new"),
        ([entry(30, fef_north=2.99)], "old mid new"),
        ([entry(-30, tank_gal=82)], "old mid new"),
        ([entry(-20, "T100", **NEW)], "unlisted"),
        ([entry(-19, "T100", **NEW)], ""),
        ([entry(-20, fef_north=4.5), entry(**REVOKED)], "old mid new"),
    ],
)
def test_the_count_the_cautions_the_marks_and_the_emails_agree(cast, entries, expected):
    cast.approved(**applied(-30, "old"))
    cast.submit(**applied(-20, "mid"))
    cast.submit(**applied(0, "new"))
    cast.submit(**applied(-20, "unlisted"), system="T100")
    cast.decide(cast.submit(**applied(-20, "rejected")), "reject", comment="No.")
    Submission.objects.create(company=cast.owner.user.company, system="S8010", permit_number="d")
    emails()
    expected, found, start = set(expected.split()), reach(*entries), timezone.now()
    save(*entries)
    sent = emails()
    assert found["open"] + found["approved"] == len(expected)
    assert [named_in(each) for each in sent] == ([expected] * 2 if expected else [])
    for client in (cast.official, cast.owner):
        assert {name for name, each in listed(client).items() if each["cautions"]} == expected
        assert listed(client, changed_since=start.isoformat()).keys() == expected
        rows = client.get("/permits/?view=all").text.split("<tr>")
        assert sum(">Caution<" in row for row in rows) == len(expected)


def test_a_backdated_change_within_a_band_touches_only_the_dates_that_it_covers(cast):
    save(entry(-10, model="Later"))
    for days in (-21, -20, -11, -10):
        cast.submit(**applied(days, str(-days)))
    emails()
    assert reach(entry(-20, fef_north=3.9))["open"] == 2
    assert reach(entry(-20, fef_north=4.0))["open"] == 2  # it no longer holds today
    save(entry(-20, fef_north=3.9))
    assert [named_in(each) for each in emails()] == [{"20", "11"}]


def test_a_backdated_approval_touches_the_permits_from_while_its_application_waited(cast):
    save(entry(-20, "T1", **NEW, status="applied"), entry(-10, "T1", status="approved"))
    url = cast.submit(**applied(-15, "B-1"), system="T1")
    emails()
    backdating = entry(-30, "T1", **NEW, status="approved")
    assert reach(backdating)["open"] == 1
    save(backdating)
    assert [named_in(each) for each in emails()] == [{"B-1"}]
    assert "T1" in cast.owner.get(url).json()["cautions"][0]


def test_a_coming_revocation_is_told_in_the_future_tense(cast):
    url = cast.submit(**applied(0, "B-1"))
    save(entry(30, **REVOKED))
    assert "S8010 will be revoked, effective" in cast.owner.get(url).json()["cautions"][0]


def test_a_final_permit_counts_as_approved(cast):
    cast.approved(**applied(-5, "B-1"))
    Submission.objects.update(status="final")
    assert reach(entry(**REVOKED))["approved"] == 1


def test_the_bands_are_those_of_the_edition_in_force(db, settings, tmp_path):
    assert reach(entry(fef_north=3.99)) is None
    settings.EDITIONS_DIR = tmp_path
    (tmp_path / "later.toml").write_text(LATER_EDITION.replace("from = 4.0", "from = 3.6"))
    assert reach(entry(fef_north=3.59)) is None
    assert reach(entry(fef_north=3.6)) == {"open": 0, "approved": 0, "departments": []}


def test_an_import_makes_one_email_a_person_about_their_own_permits(cast):
    numbers = [f"T{n}" for n in range(1000, 2200)]
    save(*(entry(-2000, each, **NEW) for each in numbers))
    people = (cast.colleague, cast.official, cast.other_official, cast.staff)
    cast.submit(**applied(-5, "first"), system=numbers[0])
    cast.submit(**applied(-5, "last"), system=numbers[-1], county="Leon")
    cast.other_builder.post(SUBMISSIONS, permit(**applied(-5, "rival"), system=numbers[600]))
    people[0].user.is_active = False
    people[0].user.save()
    emails()
    entries = [entry(-n, each, **REVOKED) for n, each in enumerate(numbers)]
    assert reach(*entries)["open"] == 3
    save(*entries)
    assert sorted((each.to[0], named_in(each)) for each in emails()) == [
        ("official@example.com", {"first", "rival"}),
        ("owner@example.com", {"first", "last"}),
        ("rival@example.com", {"rival"}),
    ]


def test_a_long_list_is_cut_short_and_its_link_finds_the_rest(cast):
    cast.submit(**applied(-5, "B-1"))
    row = Submission.objects.values().get() | {"id": None}
    Submission.objects.bulk_create(
        Submission(**row | {"system": f"T{n}", "listing_version_id": None})
        for n in range(1000, 1250)
    )
    emails()
    entries = [entry(n - 1300, f"T{n}", **NEW) for n in range(1000, 1250)]
    assert reach(*entries)["open"] == 250
    save(*entries)
    (email,) = emails()
    assert email.subject == "A change to the directory touches 250 of your permits"
    assert email.body.count("- Permit") == 50
    assert "It also touches 200 more." in email.body
    assert "251 permits" in cast.owner.get(email.body.split()[-1]).text


def test_a_repeated_job_sends_nothing_twice(cast):
    cast.submit(**applied(-5, "B-1"))
    emails()
    cast.revoke(str(day(0)))
    assert len(emails()) == 1
    job = Job.objects.get(kind_name="listing_news")
    Job.objects.filter(pk=job.pk).update(status="queued")
    run_job(str(job.pk))
    assert emails() == []


def test_a_permit_that_is_checked_after_the_change_is_not_told_of_it(cast):
    url = cast.submit(**applied(-5, "revised"))
    cast.submit(**applied(-5, "waiting"))
    emails()
    save(entry(-10, tank_gal=82))
    assert cast.owner.post(f"{url}revisions/", {"comment": "Again."}).status_code == 201
    assert [named_in(each) for each in emails()] == [{"waiting"}]


def test_those_told_of_a_revocation_are_told_when_it_is_undone(cast, mailoutbox):
    url = cast.submit()
    cast.revoke(str(timezone.localdate()))
    work()
    mailoutbox.clear()
    answer = cast.staff.patch("/api/v1/systems/S8010/", {"status": "approved"}).json()
    work()
    assert answer["reach"]["open"] == 1
    assert "S8010 was approved again" in cast.owner.get(url).json()["cautions"][0]
    assert ["approved again" in mail.body for mail in mailoutbox] == [True]


def test_a_caution_says_which_figure_changed(cast):
    url = cast.submit()
    cast.staff.patch("/api/v1/systems/S8010/", {"fef_central_south": 1.5})
    (caution,) = cast.owner.get(url).json()["cautions"]
    assert "taking the Central/South FEF from 3.5 to 1.5." in caution


def test_a_list_drops_a_verdict_that_a_revocation_has_outdated(cast):
    url = cast.submit()
    assert ">Qualifies<" in cast.official.get("/permits/").text
    cast.revoke(cast.owner.get(url).json()["result"]["input"]["application_date"])
    for client in (cast.official, cast.owner):
        page = client.get("/permits/?view=all").text
        assert (">Qualifies<" in page, "The listing has changed" in page) == (False, True)
    assert cast.owner.get(url).json()["cautions"][0].endswith("the system no longer passes.")
