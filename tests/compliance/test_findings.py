import pytest

from tests.support.helpers import LATER_EDITION, POINTS, finding, installation


@pytest.mark.parametrize(
    ("changes", "rule", "outcome", "words"),
    [
        ({"tilt": "3:12"}, "tilt", "fail", "Raise the collector 1.0°"),
        ({"tilt": 42.5}, "tilt", "fail", "which is 2.5° above the maximum of 40°."),
        ({}, "energy_factor", "pass", "3.5, which earns a multiplier of 0.28. The minimum is 1.0."),
        ({"tilt": 5}, "tilt", "fail", "Did you mean a roof pitch of 5:12"),
        ({"azimuth": 242}, "azimuth", "fail", "turn the collector 17° toward south"),
        ({"azimuth": 0}, "azimuth", "fail", "Some programs call south 0°"),
        ({"system": "S8001"}, "listed", "fail", "not in this sample directory"),
        ({"system": "S8001"}, "listed", "fail", "S8011 (NOW 120P, 1993 sample)"),
        ({"system": "now 80"}, "listed", "fail", "Did you mean S8010"),
        ({"system": "S8001"}, "energy_factor", "not_checked", "without an approved system"),
        ({}, "collector_area", "not_checked", "31 ft²"),
        ({"collector_area_ft2": "3 m2"}, "collector_area", "pass", "32.3 ft²"),
        ({"tank_gal": 66}, "tank", "warning", "14 gal less"),
        ({"county": None, "zone": 1}, "energy_factor", "warning", "Confirm the climate zone"),
    ],
)
def test_a_finding_says_what_is_wrong_and_what_to_do(check, changes, rule, outcome, words):
    found = finding(check(installation(**changes)), rule)
    assert found["outcome"] == outcome
    assert words in f"{found['message']} {found['remedy']}"
    assert found["citation"].startswith("FSEC-RR-30-93")


def test_a_finding_carries_its_value_limit_and_margin(check):
    found = finding(check(installation(tilt=42.5)), "tilt")
    assert (found["value"], found["limit"], found["margin"]) == (42.5, 40, -2.5)


@pytest.mark.parametrize(("county", "west_deg"), [("Escambia", 3.4), ("Orange", 7.0)])
def test_a_compass_bearing_is_corrected(check, county, west_deg):
    arrays = [{"tilt": 30, "azimuth": 180, "bearing": "magnetic"}]
    (array,) = check(installation(county=county, arrays=arrays))["arrays"]
    assert array["true_azimuth_deg"] == pytest.approx(180 - west_deg, abs=0.06)


@pytest.mark.parametrize(
    ("other_points", "words"),
    [(28_000, "FEF of 4.0 or more"), (28_000, "S7001"), (29_500, "No solar water heater can")],
)
def test_a_home_over_the_limit_is_told_what_would_help(check, other_points, words):
    result = check(installation(epi=POINTS | {"cooling_heating_points": other_points}))
    assert words in result["epi"]["remedy"]


@pytest.mark.parametrize(
    ("changes", "field", "words"),
    [
        ({"county": "Ornage"}, "county", "Did you mean Orange"),
        ({"county": None}, "county", "or the climate zone"),
        ({"county": "Miami-Dade", "zone": 1}, "zone", "1 is the far south"),
        ({"zone": 12}, "zone", "no climate zone 12"),
        ({"tank": 80}, "tank", "Did you mean tank_gal"),
        ({"tank_gal": "80 ft2"}, "tank_gal", "not a unit of volume"),
        ({"tank_gal": True}, "tank_gal", "one number"),
        ({"application_date": "1980-01-01"}, "application_date", "No edition"),
        ({"application_date": "25/12/2026"}, "application_date", "day before the month"),
        ({"arrays": []}, "arrays", "one or more arrays"),
        ({"tilt": "5/12/2026"}, "arrays", "Spreadsheets turn a pitch"),
        ({"epi": POINTS | {"base_points": 0}}, "epi", "out of range"),
        ({"epi": POINTS | {"hot_water_multiplier": "2.564"}}, "epi", "two ways"),
    ],
)
def test_one_bad_value_gives_one_error(api, changes, field, words):
    response = api.post("/api/v1/checks/", installation(**changes))
    assert (response.status_code, list(response.json())) == (400, [field])
    assert words in str(response.json()[field])


def test_the_echoed_input_gives_the_same_result(check):
    result = check(installation(tilt="4½ in 12", azimuth="S30E", epi=POINTS, tank_gal="300 L"))
    assert check(result["input"]) == result


def test_the_page_keeps_what_was_typed(client, db):
    page = client.post("/", {"system": "S8010", "tilt": '"><b>steep', "action": "report"}).text
    assert 'value="&quot;&gt;&lt;b&gt;steep"' in page
    assert "<b>steep" not in page


def test_the_application_date_picks_among_edition_files(check, settings, tmp_path):
    settings.EDITIONS_DIR = tmp_path
    (tmp_path / "later.toml").write_text(LATER_EDITION)
    before = check(installation(tilt="3:12", application_date="2019-12-31"))
    after = check(installation(tilt="3:12", application_date="2020-01-01"))
    assert (before["edition"], before["multiplier"]) == ("fl-1993", 1.0)
    assert (after["edition"], after["multiplier"]) == ("test-2020", 0.3)


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("min_deg", "minimum", "Missing: tilt.min_deg"),
        ("max_deg = 40", 'max_deg = "40"', "must be a number"),
        ("multiplier = 0.21", "multiplier = 2.1", "fall in multiplier"),
        ("test-2020", "fl-1993", "same id"),
    ],
)
def test_a_broken_edition_stops_checks_and_names_its_fault(
    api, settings, tmp_path, old, new, words
):
    settings.EDITIONS_DIR = tmp_path
    (tmp_path / "later.toml").write_text(LATER_EDITION.replace(old, new))
    response = api.post("/api/v1/checks/", installation())
    assert response.status_code == 503
    assert words in response.json()["detail"]
