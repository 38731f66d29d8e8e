import pytest
from django.template.loader import render_to_string
from django.utils.html import strip_tags

from calculators.methods.worksheet import Worksheet
from calculators.presentation import present


@pytest.mark.parametrize(
    ("outcomes", "words"),
    [
        (["found", "clear"], "1 possible fault found Check 0. Look at it."),
        (["clear", "clear"], "No faults were found."),
        (
            ["clear", "not_checked"],
            "No faults were found. The log does not have the readings for 1 of the 2 checks.",
        ),
        (
            ["not_checked"],
            "The log does not have the readings that are needed to check for faults.",
        ),
    ],
)
def test_a_report_opens_with_whether_faults_were_found(outcomes, words):
    findings = [
        {"title": f"Check {number}", "outcome": outcome, "message": "Look at it."}
        for number, outcome in enumerate(outcomes)
    ]
    document = Worksheet().as_document() | {"headline": [], "findings": findings}
    html = render_to_string("worksheets/summary.html", present(document, "us"))
    assert " ".join(strip_tags(html).split()) == words
