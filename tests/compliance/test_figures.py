"""A department's figures, against counts made by eye from the permits below."""

from datetime import date, datetime

import pytest
import time_machine
from django.utils import timezone

from compliance._figures.counting import figures_of
from compliance.models import Decision
from tests.support.cast import SUBMISSIONS, permit

TODAY = date(2026, 12, 15)


def at(moment):
    return time_machine.travel(timezone.make_aware(datetime.fromisoformat(moment)))


def correction(feature):
    return {"feature": feature, "section": "TEST-1", "text": "Correct it."}


def figures(cast):
    return figures_of(cast.official.user.department, TODAY)


@pytest.fixture(autouse=True)
def _sign_ins_last(settings):
    settings.SESSION_COOKIE_AGE = 10**9


def test_days_and_the_share_on_time_count_each_decision_from_its_own_receipt(cast):
    # A small job has five business days, so one received on Monday, November 2 is due on the 9th.
    with at("2026-11-02 10:00"):
        quick, last_day, late = (cast.submit(review_class="small_job") for _ in range(3))
    with at("2026-11-03 10:00"):
        cast.decide(quick, "return", comment="Show the flashing.")
    with at("2026-11-09 23:30"):  # already the 10th in Greenwich
        cast.decide(last_day)
    with at("2026-11-10 08:00"):
        cast.decide(late)
    with at("2026-11-30 10:00"):
        cast.owner.post(f"{quick}revisions/", {})
    with at("2026-12-02 10:00"):
        cast.decide(quick, revision=2)
    found = figures(cast)
    # The waits were 1, 7, 8 and 2 days.
    assert (found.total.received, found.total.median_days) == (3, 4.5)
    assert found.total.percent_on_time == 75
    assert [(m.received, m.median_days, m.percent_on_time) for m in found.months[-3:]] == [
        (0, None, None),
        (3, 7, 66),
        (0, 2, 100),
    ]


def test_paper_counts_from_the_day_that_it_arrived_and_the_year_has_an_edge(cast):
    with at("2025-12-31 23:30"):
        cast.submit()
    with at("2026-01-01 00:30"):
        cast.submit()
    with at("2026-12-04 10:00"):
        paper = permit(company="Paper Plumbing", received_date="2026-11-24")
        url = f"{SUBMISSIONS}{cast.official.post(SUBMISSIONS, paper).json()['id']}/"
        cast.decide(url)
    found = figures(cast)
    assert [each.received for each in found.months] == [1, *[0] * 9, 1, 0]
    assert (found.total.received, found.total.median_days) == (2, 10)


def test_a_correction_counts_once_on_each_notice_that_stands(cast):
    notices = (["Tilt", "tilt", "<b>Roof</b>"], ["TILT"], ["Valve"])
    for features in notices:
        url = cast.submit()
        cast.decide(url, "return", corrections=[*map(correction, features)])
    cast.official.post(f"{url}reopen/", {"comment": "It was the wrong lot."})
    page = cast.official.get("/permits/figures/")
    assert page.context["figures"].corrections == [("Tilt", 2), ("<b>Roof</b>", 1)]
    assert len(page.context["figures"].total.waits) == 2
    assert "&lt;b&gt;Roof" in page.text


def test_another_department_and_drafts_count_for_nothing(cast):
    cast.decide(cast.submit(tilt=10), "return", comment="It is too flat.")
    cast.owner.post(SUBMISSIONS, {"draft": True})
    page = cast.other_official.get("/permits/figures/")
    found = page.context["figures"]
    assert (found.total.received, found.total.waits, found.corrections) == (0, [], [])
    assert "None" not in page.text
    assert cast.official.get("/permits/figures/").context["figures"].total.received == 1


def test_decisions_that_an_earlier_release_stored_are_named_as_left_out(cast):
    cast.approved()
    Decision._base_manager.update(received_on=None, due_date=None)
    assert "The times leave out 1 decision\n" in cast.official.get("/permits/figures/").text
