"""The queue's tabs, filters and orders, and the way from one permit to the next."""

import csv
import html
import io
import re
from datetime import UTC, datetime, timedelta
from urllib.parse import parse_qs, urlsplit

import pytest
import time_machine
from django.template import RequestContext, Template
from django.utils import timezone

from compliance.models import Submission
from tests.support.cast import SUBMISSIONS
from tests.support.helpers import body

COLUMNS = (
    *("due_date", "submitted_at", "changed_at", "inspection_requested_for"),
    *("permit_number", "address", "status"),
)


def day(offset):
    return timezone.localdate() + timedelta(days=offset)


def ago(days):
    return timezone.localtime() - timedelta(days=days)


@pytest.fixture
def permits(cast):
    """Rows as the steps leave them, oldest first. A list reads nothing else."""
    states = {
        "later": {
            "status": "submitted",
            "due_date": day(9),
            "credit": "denied",
            "verdict": "denied",
        },
        "today": {"status": "submitted", "due_date": day(0), "warnings": ["Tank size"]},
        "late": {"status": "submitted", "due_date": day(-1)},
        "idle": {"status": "returned", "active_at": ago(180)},
        "quiet": {"status": "approved", "active_at": ago(179), "inspection_requested_for": day(5)},
        "failed": {"status": "approved", "inspection": "fail", "inspection_requested_for": day(2)},
        "passed": {"status": "approved", "inspection": "pass"},
        "final": {"status": "final", "inspection": "pass", "active_at": ago(400)},
    }
    common = {
        "company": cast.owner.user.company,
        "department": cast.official.user.department,
        "revision_number": 1,
        "credit": "granted",
        "verdict": "granted",
    }
    return {
        name: Submission.objects.create(permit_number=name, search_text=name, **common | state)
        for name, state in states.items()
    }


def from_api(client, query=""):
    results = client.get(f"{SUBMISSIONS}?{query}").json()["results"]
    return " ".join(each["permit_number"] for each in results)


def on_page(client, query=""):
    return " ".join(each.permit_number for each in client.get(f"/permits/?{query}").context["page"])


def links(rf, client, submission, url):
    """The links that a permit's page shows when it is opened at `url`, by their text."""
    request = rf.get(url)
    request.user = client.user
    template = Template("{% load queue %}{% queue_links submission %}")
    shown = template.render(RequestContext(request, {"submission": submission}))
    return {text: html.unescape(to) for to, text in re.findall(r'href="(.*?)">(.*?)<', shown)}


@pytest.mark.parametrize(
    ("view", "label", "expected"),
    [
        ("to_review", "To review", "late today later"),
        ("late", "Late", "late"),
        ("inspection_requests", "Inspection requests", "failed quiet"),
        ("to_inspect", "To inspect", "quiet"),
        ("failed_inspection", "Failed inspection", "failed"),
        ("ready_to_close", "Ready to close", "passed"),
        ("idle", "Idle", "idle"),
        ("all", "All", "late today later idle quiet failed passed final"),
    ],
)
def test_each_tab_lists_and_counts_what_the_api_finds(cast, permits, view, label, expected):
    assert on_page(cast.official, f"view={view}") == expected
    assert set(from_api(cast.official, f"view={view}").split()) == set(expected.split())
    assert f"{label} ({len(expected.split())})" in cast.official.get("/permits/").text
    assert f"{label} (0)" in cast.other_official.get("/permits/").text


def test_a_long_tab_stops_counting_but_its_caption_is_exact(cast, permits, monkeypatch):
    monkeypatch.setattr("compliance.permits._queue_views._MOST_COUNTED", 3)
    page = cast.official.get("/permits/?view=all").text
    assert all(text in page for text in ("To review (3)", "All (3+)", "All: 8 permits"))


def test_officials_start_with_what_is_due_and_programs_with_what_is_new(cast, permits):
    assert on_page(cast.official) == "late today later"
    assert from_api(cast.official) == " ".join(reversed(permits))


def test_a_builder_starts_with_their_own_work_or_else_with_what_is_new(cast, permits):
    assert on_page(cast.owner) == "idle"
    Submission.objects.filter(status="returned").update(status="withdrawn")
    assert on_page(cast.owner) == " ".join(reversed(permits))


def test_each_open_permit_is_on_exactly_one_of_a_builders_three_lists(cast, permits):
    def lists():
        views = ("with_builder", "to_build", "with_department")
        return [on_page(cast.owner, f"view={view}") for view in views]

    assert lists() == ["idle", "", "late today later quiet failed passed"]
    Submission.objects.update(inspection_requested_for=None)
    assert lists() == ["idle failed", "quiet", "late today later passed"]


def test_recent_changes_come_newest_first_with_their_last_step(cast):
    urls = {name: cast.submit(permit_number=name) for name in ("old", "returned", "new")}
    Submission.objects.filter(permit_number="old").update(changed_at=ago(7))
    Submission.objects.filter(permit_number="new").update(changed_at=ago(6))
    cast.decide(urls["returned"], "return", comment="Show the flashing.")
    for client in (cast.owner, cast.official):
        rows = client.get("/permits/?view=changed").context["rows"]
        assert [(row.name, str(row.last_step)) for row in rows] == [
            ("returned", "Revision 1 returned"),
            ("new", "Revision 1 submitted"),
        ]


def test_a_returned_permits_row_says_when_the_revision_is_due(cast, settings):
    settings.SESSION_COOKIE_AGE = 10**9
    with time_machine.travel(datetime(2026, 3, 2, 15, tzinfo=UTC)):
        cast.decide(cast.submit(), "return", comment="Show the flashing.")
    page = cast.owner.get("/permits/").text
    assert ("Revision by March 16, 2026" in page, ">Late<" in page) == (True, True)


def test_permits_without_a_date_come_last_in_both_directions(cast, permits):
    assert from_api(cast.official, "ordering=due_date").startswith("late today later")
    assert from_api(cast.official, "ordering=-due_date").startswith("later today late")
    assert from_api(cast.official, "ordering=-inspection_requested_for").startswith("quiet failed")


def test_a_search_covers_every_status_unless_one_is_chosen(cast, permits):
    assert on_page(cast.official, "search=final") == "final"
    assert on_page(cast.official, "search=final&status=approved") == ""


def test_a_final_permit_is_still_one_that_passed_its_inspection(cast, permits):
    assert from_api(cast.official, "inspection=pass") == "final passed"


@pytest.mark.parametrize(
    ("since", "expected"),
    [
        ("2027-03-01", "late"),
        ("2027-03-02", ""),  # 03:00 in Greenwich is the evening before in Florida
        ("2027-03-02T03:00:00Z", "late"),
        ("2027-03-02T03:00:00.000001Z", ""),
        ("2027-03-02T04:00:00+01:00", "late"),
        ("2027-03-02T04:00:01%2B01:00", ""),
        ("2027-03-01T22:00", "late"),
        ("2027-03-01 22:01", ""),
    ],
)
def test_changed_since_takes_a_date_or_a_time(cast, permits, since, expected):
    Submission.objects.update(changed_at=datetime(2027, 1, 1, tzinfo=UTC))
    late = Submission.objects.filter(permit_number="late")
    late.update(changed_at=datetime(2027, 3, 2, 3, tzinfo=UTC))
    assert from_api(cast.official, f"changed_since={since}") == expected


@pytest.mark.parametrize(
    "query",
    ["changed_since=soon", "changed_since=0001-01-01T00:00%2B05:00", "view=x", "ordering=x"],
)
def test_a_bad_parameter_is_named(cast, permits, query):
    assert list(cast.official.get(f"{SUBMISSIONS}?{query}").json()) == [query.split("=")[0]]
    assert "There is a problem" in cast.official.get(f"/permits/?{query}").text


def test_only_a_clear_waiting_permit_can_be_ticked(cast, permits):
    def ticks(client):
        return re.findall(r'name="permit"\s+value="(.*?)"', client.get("/permits/?view=all").text)

    assert ticks(cast.official) == [f"{permits['late'].pk}:1"]
    assert ticks(cast.owner) == []
    Submission.objects.update(epi_complies=False)
    assert ticks(cast.official) == []
    Submission.objects.update(epi_complies=True, application_date=day(3))
    assert ticks(cast.official) == []
    assert "later than this submission" in cast.official.get("/permits/").text


def test_a_row_shows_what_needs_attention(cast, permits):
    Submission.objects.filter(permit_number="late").update(permit_number="")
    page = cast.official.get("/permits/?view=all").text
    for text in (permits["late"].reference, ">Late<", ">Idle<", "Warning: Tank size"):
        assert page.count(f"{text}</a>" if text.startswith("SP") else text) == 1


def test_the_export_adds_its_new_columns_at_the_end(cast, permits):
    content = body(cast.official.get(f"{SUBMISSIONS}export.csv?view=late")).decode("utf-8-sig")
    [row] = csv.DictReader(io.StringIO(content))
    assert list(row)[11:13] == ["inspection", "reference"]
    assert (row["due_date"], row["late"], row["idle"]) == (day(-1).isoformat(), "yes", "no")


@pytest.mark.parametrize("ordering", [sign + name for name in COLUMNS for sign in ("", "-")])
def test_next_walks_the_list_in_its_order_while_each_permit_changes(rf, cast, permits, ordering):
    rows = cast.official.get(f"/permits/?view=all&credit=granted&ordering={ordering}").context[
        "rows"
    ]
    url, walked = rows[0].url, []
    while url:
        submission = Submission.objects.get(pk=urlsplit(url).path.split("/")[2])
        walked.append(submission.pk)
        submission.credit, submission.status = "denied", "rejected"
        submission.due_date = submission.inspection_requested_for = None
        submission.save()
        found = links(rf, cast.official, submission, url)
        back = parse_qs(urlsplit(found.pop("Back to the queue")).query)
        assert back == {"view": ["all"], "credit": ["granted"], "ordering": [ordering]}
        url = next(iter(found.values()), None)
    assert walked == [row.permit.pk for row in rows]


@pytest.mark.parametrize("queue", ["", "view%3Dx", "at%3Dsoon", "ordering%3Daddress%26at%3D%2500"])
def test_without_a_usable_queue_next_follows_the_due_dates(rf, cast, permits, queue):
    def shown(name):
        return list(links(rf, cast.official, permits[name], f"/?queue={queue}"))

    assert shown("today") == ["Next in the queue: later", "Back to the queue"]
    assert shown("passed")[0] == "Next in the queue: late"
    assert links(rf, cast.owner, permits["today"], "/") == {}
