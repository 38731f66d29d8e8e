"""A permit's page opens with where it stands, who must act, by when, and that one action."""

import re
from datetime import date

import pytest
from django.utils.html import strip_tags

from compliance.models import Submission
from tests.support.cast import page_of

STEPS = {
    "return": lambda cast, url: cast.decide(url, "return", comment="Show the flashing."),
    "reject": lambda cast, url: cast.decide(url, "reject", comment="It is not a house."),
    "approve": lambda cast, url: cast.decide(url),
    "withdraw": lambda cast, url: cast.owner.post(f"{url}withdraw/", {}),
    "request": lambda cast, url: cast.owner.post(
        f"{url}inspection-requests/", {"date": "2099-01-05"}
    ),
    "fail": lambda cast, url: cast.inspect(url, outcome="fail", comment="The valve leaks."),
    "pass": lambda cast, url: cast.inspect(url),
    "final": lambda cast, url: cast.inspect(url, final=True),
    "reopen": lambda cast, url: cast.official.post(f"{url}reopen/", {"comment": "Wrong house."}),
}


def after(cast, steps, **changes):
    url = cast.submit(**changes)
    for step in steps.split():
        assert STEPS[step](cast, url).status_code < 300
    return page_of(url)


def opening(page):
    """The words of the first box, and the labels of its filled buttons."""
    box = re.search(r'class="card next-step".*?</section>', page.text, re.DOTALL)[0]
    buttons = re.findall(r'<a class="button"[^>]*>(.*?)</a>', box, re.DOTALL)
    return " ".join(strip_tags(box).split()), [each.strip() for each in buttons]


@pytest.mark.parametrize(
    ("steps", "stage", "waiting", "builders", "officials"),
    [
        ("", "Review", "the building department to decide by", [], []),
        ("return", "Review", "you to send a revision by", ["Revise"], []),
        (
            "approve",
            "Approved",
            "you to install",
            ["Request an inspection"],
            ["Record an inspection"],
        ),
        ("approve request", "Inspection", "department to inspect it", [], ["Record an inspection"]),
        (
            "approve fail",
            "Inspection",
            "you to correct the work",
            ["Request an inspection"],
            ["Record an inspection"],
        ),
        (
            "approve fail request",
            "Inspection",
            "department to inspect it",
            [],
            ["Record an inspection"],
        ),
        ("approve pass", "Inspection", "department to make it final", [], ["Make it final"]),
        ("approve final reopen", "Inspection", "to inspect it again", [], ["Record an inspection"]),
        ("approve final", "Final", "Nothing is left to do", [], []),
        ("reject", "Review", "This application is closed", [], []),
        ("withdraw", "Review", "This application is closed", [], []),
        ("approve withdraw", "Approved", "This application is closed", [], []),
    ],
)
def test_each_side_is_told_whose_turn_it_is(cast, steps, stage, waiting, builders, officials):
    path = after(cast, steps)
    page = cast.owner.get(path)
    words, buttons = opening(page)
    assert re.search(r'aria-current="step">\s*(\w+)', page.text)[1] == stage
    assert waiting in words
    assert (buttons, opening(cast.official.get(path))[1]) == (builders, officials)


def test_a_late_decision_says_when_it_was_due(cast):
    path = after(cast, "")
    Submission.objects.update(due_date=date(2026, 3, 2))
    words, _ = opening(cast.official.get(path))
    assert "Waiting for your department to decide. That was due by March 2, 2026. Late" in words


def test_problems_come_after_the_action_and_before_the_rest_of_the_check(cast):
    text = cast.official.get(after(cast, "", tilt=10)).text
    order = ("Return…", "<h2>Problems</h2>", ">Automatic check</h2>", "Declared by the builder")
    assert sorted(order, key=text.index) == list(order)


def test_a_clean_permit_has_no_amber_and_no_large_verdict(cast):
    main = cast.official.get(after(cast, "")).text.partition("<h1>")[2]
    assert "Qualifies for the credit" in main
    assert ("warning" in main, 'class="verdict ' in main) == (False, False)


def test_an_earlier_revision_offers_no_step_and_shows_the_permits_own_stage(cast):
    url = cast.submit()
    cast.owner.post(f"{url}revisions/", {"tank_gal": 80})
    cast.decide(url, revision=2)
    text = cast.owner.get(f"{page_of(url)}revisions/1/").text
    assert re.search(r'aria-current="step">\s*(\w+)', text)[1] == "Approved"
    assert ("This is revision 1 of 2" in text, "Request an inspection" in text) == (True, False)
