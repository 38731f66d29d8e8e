"""What a result shows first, what it folds, and what it marks in amber."""

import json
import re

import pytest
from django.template.loader import render_to_string

from tests.support.editions import advisory, install
from tests.support.helpers import POINTS, installation, job_page, upload, work


@pytest.fixture(autouse=True)
def _editions_folder(settings, tmp_path):
    settings.EDITIONS_DIR = tmp_path


def shown(name, result, **options):
    return " ".join(render_to_string(f"checks/{name}.html", {"result": result, **options}).split())


def amber(page):
    return " ".join(re.findall(r'<div class="notice warning">(.*?)</div>', page))


def test_failures_come_before_warnings_and_only_the_rest_is_folded(check):
    result = check(installation(tilt="3:12", tank_gal=66, epi=POINTS))
    unfolded, folded = shown("result", result).split("<details>", 1)
    assert re.findall(r'<li class="(\w+)"> <strong>(.*?)<', unfolded) == [
        ("fail", "Tilt"),
        ("fail", "EPI"),
        ("warning", "Tank"),
    ]
    assert "Raise the collector 1.0°" in unfolded
    assert "<summary> Direction" in folded
    assert "<summary> Tilt" not in folded


@pytest.mark.parametrize("changes", [{}, {"tilt": "3:12", "claims_credit": False}])
def test_a_result_that_needs_no_attention_has_no_problems(check, changes):
    assert shown("problems", check(installation(**changes))) == ""


def test_a_compact_result_has_the_verdict_and_folds_its_problems(check):
    page = shown("result", check(installation(tilt="3:12")), compact=True)
    assert "<strong>Does not qualify for the credit.</strong>" in page
    assert "<h2" not in page
    assert "Raise the collector" not in page.partition("<details>")[0]
    assert "<summary> Tilt" in page


def test_only_notices_about_this_check_are_amber(check):
    result = check(installation(system="NOW 80P", county=None, zone=1, tank_gal=5000))
    del result["doubts"]  # The first release did not store them.
    page = shown("result", result)
    for words in ("was taken to mean", "not copied from such a form", "unusually high"):
        assert words in amber(page)
    for words in ("applies the 1993 edition", "sample of five systems"):
        assert words in page
        assert words not in amber(page)


def test_a_stored_result_opens_while_an_edition_file_is_broken(check):
    result = check(installation())
    install("id = ")
    assert "applies the 1993 edition" in shown("result", result)


@pytest.mark.parametrize(("rules", "tone"), [(["epi"], "warning"), (["tank"], "fail")])
def test_a_spreadsheet_marks_a_high_epi_in_red_unless_it_is_advisory(client, db, rules, tone):
    install(advisory(*rules))
    row = installation(epi=POINTS | {"cooling_heating_points": 29_500})
    page = job_page(client, client.post("/batch/", {"file": upload(json.dumps([row]), "a.json")}))
    assert re.findall(r'"tag (\w+)">\s*EPI too high', page.text) == [tone]


def test_a_finished_reports_page_has_the_notices_under_its_verdict(api):
    job_id = api.post("/api/v1/reports/", installation()).json()["id"]
    work()
    page = api.get(f"/jobs/{job_id}/").text
    assert page.index("Qualifies for the credit") < page.index("applies the 1993 edition")
