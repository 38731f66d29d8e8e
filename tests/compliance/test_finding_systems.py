"""A system given by its name. The listings made here are test data."""

import html
import re
from datetime import date
from itertools import product

import pytest

from compliance.checks._finding import SeveralSystemsError, find_system
from compliance.checks.checker import Checker, validate
from compliance.rules.listings import Directory, Listing
from sunpermit.errors import InputError
from tests.support.cast import page_of
from tests.support.helpers import body, finding, installation

PAGE = {"county": "Orange", "tilt": 25, "azimuth": "S"}


def listed(number, model, company="Test Solar, LLC", status="approved", year=2020):
    day = date(year, 1, 1)
    return Listing(year, number, day, status, company, model, "", 40, 80, 3, 3, "entered")


def found(typed, *listings, year=2026):
    given = validate(installation(system=typed))["system"]
    return find_system(given, date(year, 6, 1), Directory(listings))[0]


@pytest.mark.parametrize(
    "typed",
    [
        "now 80p",
        "NOW-80P.",
        "Abundant Energy NOW 80P",
        "abundant energy incorporated, now80p",
        "NOW 80P, Abundant Energy, Inc.",
        "S8010 (NOW 80P, 1993 sample)",
    ],
)
def test_a_whole_name_is_used_and_the_result_keeps_the_number(check, typed):
    result = check(installation(system=typed))
    assert (result["credit"], result["input"]["system"]) == ("granted", "S8010")
    assert "was taken to mean S8010" in result["notices"][0]
    assert result["doubts"] == []


def test_every_line_of_the_options_list_finds_its_system(api, check):
    offered = re.findall(r'<option value="(S\d+)">([^<]+)', api.get("/directory/options/").text)
    assert len(offered) == 5
    for number, line in offered:
        assert check(installation(system=html.unescape(line)))["input"]["system"] == number


@pytest.mark.parametrize("typed", ["NOW", "Abundant", "S8001"])
def test_part_of_a_name_or_a_wrong_number_only_brings_suggestions(check, typed):
    result = check(installation(system=typed))
    assert finding(result, "listed")["outcome"] == "fail"
    assert "S8011" in result["suggestions"]


def test_several_matches_are_named(api):
    response = api.post("/api/v1/checks/", installation(system="Abundant Energy"))
    (message,) = response.json()["system"]
    assert (response.status_code, re.findall(r"S\d{4}", message)) == (400, ["S8010", "S8011"])


def test_the_page_offers_them_as_buttons(api):
    typed = PAGE | {"system": "Abundant Energy, Inc."}
    page = api.post("/", typed, "multipart")
    assert re.findall(r'name="chosen_system"\s+value="(\w+)"', page.text) == ["S8010", "S8011"]
    page = api.post("/", typed | {"chosen_system": "S8011"}, "multipart")
    assert page.context["result"]["input"]["system"] == "S8011"
    assert page.context["form"]["system"].value() == "S8011"


def test_a_long_list_is_cut_short():
    with pytest.raises(SeveralSystemsError, match=r"matches 30 systems: .* and 25 more"):
        found("Test Solar", *(listed(f"T{n}", f"Model {n}") for n in range(30)))


@pytest.mark.parametrize("typed", ["Énergie Søl & Fils", "energie sol and fils inc", "Tall " * 24])
def test_accents_and_length_are_no_bar(typed):
    assert found(typed, listed("T1", "Tall " * 24, "Énergie Søl & Fils")) == "T1"


def test_what_can_be_neither_a_number_nor_a_name_is_refused():
    with pytest.raises(InputError, match="not an FSEC number"):
        found("Tall " * 23, listed("T1", "Tall " * 24))


def test_a_number_wins_over_a_name():
    assert found("t-2", listed("T1", "T2"), listed("T2", "Other")) == "T2"


@pytest.mark.parametrize(("typed", "model"), [("Sun 4.0", "Sun 40"), ("Sun 40+", "Sun 40")])
def test_a_mark_that_changes_the_model_is_not_ignored(typed, model):
    assert found(typed, listed("T1", model)) != "T1"


def test_a_revoked_system_is_never_swapped_for_its_namesake():
    revoked = listed("T1", "Sun"), listed("T1", "Sun", status="revoked", year=2024)
    assert found("Sun", *revoked, listed("T2", "Sun 2")) == "T1"
    with pytest.raises(SeveralSystemsError, match=r"T2 .* T1 .*not approved"):
        found("Sun", *revoked, listed("T2", "Sun"))


def test_the_application_date_decides_who_bears_a_name():
    history = listed("T1", "Sun"), listed("T1", "Moon", year=2024), listed("T2", "Sun", year=2024)
    assert [found("Sun", *history, year=year) for year in (2022, 2026)] == ["T1", "T2"]
    assert found("Moon", *history, year=2019) == "T1"


def test_a_number_read_from_a_label_is_never_taken_for_a_name(db):
    result = Checker().check(validate(installation()) | {"system": "NOW80P"})
    assert finding(result, "listed")["outcome"] == "fail"


def test_a_permit_submitted_by_name_is_inspected_by_number(cast):
    url = cast.approved(system="Abundant Energy NOW 80P")
    assert cast.inspect(url, system="NOW 120P").json()["outcome"] == "fail"
    assert cast.inspect(url, system="S8010").json()["outcome"] == "pass"


@pytest.mark.parametrize("stored", ["NOW80P", "ABUNDANTENERGYINC"])
def test_a_permit_that_was_stored_with_a_name_still_opens(cast, monkeypatch, stored):
    with monkeypatch.context() as before_names:
        before_names.setattr(Directory, "_named", lambda *_: [])
        url = cast.submit(system=stored)
    for client, address in product((cast.owner, cast.official), (url, page_of(url))):
        assert stored in body(client.get(address)).decode()
    assert cast.decide(url, "return", comment="Give its number.").status_code == 201
