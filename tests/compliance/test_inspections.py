import pytest

from tests.support.cast import SUBMISSIONS
from tests.support.helpers import body

AS_PLANNED = [{"tilt": 22.6, "azimuth": 180, "bearing": "true"}]


def approved(cast, **changes):
    url = cast.submit(**changes)
    cast.decide(url, comment="A reason.")
    return url


def inspect(cast, url, **measured):
    measured = {"system": "S8010", "arrays": AS_PLANNED} | measured
    return cast.official.post(f"{url}inspections/", measured).json()


@pytest.mark.parametrize(
    ("system", "azimuth", "outcome", "words"),
    [
        ("S8010", 187, "pass", "earns the credit"),
        ("S8010", 138, "fail", "fails on Direction"),  # 138 magnetic is about 131 true
        ("S8011", 187, "fail", "The label says S8011"),
    ],
)
def test_an_inspection_runs_the_rules_on_what_was_built(cast, system, azimuth, outcome, words):
    url = cast.submit(tank_gal=80)
    measured = {"system": system, "arrays": [{"tilt": 24, "azimuth": azimuth}]}
    assert cast.official.post(f"{url}inspections/", measured).status_code == 409
    cast.decide(url)
    inspection = cast.official.post(f"{url}inspections/", measured).json()
    assert inspection["outcome"] == outcome
    assert words in inspection["summary"]
    differences = {each["item"]: each["after"] for each in inspection["differences"]}
    assert differences["Tilt"] == "24°"
    assert "Tank size" not in differences


def test_a_failed_size_stands_until_it_is_measured(cast):
    url = approved(cast, collector_area_ft2=20)
    unmeasured = inspect(cast, url)
    assert (unmeasured["outcome"], unmeasured["result"]["credit"]) == ("fail", "denied")
    assert "Collector area was not measured" in unmeasured["summary"]
    measured = inspect(cast, url, collector_area_ft2=32)
    assert measured["outcome"] == "pass"
    assert "Its report denies it until a revision is approved" in measured["summary"]


def test_the_summary_names_a_warning(cast):
    assert "warning on Tank" in inspect(cast, approved(cast), tank_gal=30)["summary"]


def test_the_same_arrays_in_another_order_or_in_degrees_are_no_difference(cast):
    url = approved(cast, arrays=[{"tilt": "5:12", "azimuth": "SE"}, {"tilt": 30, "azimuth": "SW"}])
    arrays = [
        {"tilt": 30, "azimuth": 225, "bearing": "true"},
        {"tilt": 22.6, "azimuth": 135, "bearing": "true"},
    ]
    assert inspect(cast, url, arrays=arrays)["differences"] == []


def test_a_compass_is_corrected_for_the_department_when_only_a_zone_was_given(cast):
    url = approved(cast, county=None, zone=5, department=cast.official.user.department.pk)
    result = inspect(cast, url, arrays=[{"tilt": 22.6, "azimuth": 187}])["result"]
    assert result["arrays"][0]["true_azimuth_deg"] == pytest.approx(180, abs=1)


def test_the_queue_shows_the_latest_inspection_of_the_latest_revision(cast):
    def found(inspection):
        results = cast.official.get(f"{SUBMISSIONS}?inspection={inspection}").json()["results"]
        return [each["permit_number"] for each in results]

    cast.submit(permit_number="Waiting")
    approved(cast, permit_number="Due")
    url = approved(cast, permit_number="Seen")
    inspect(cast, url, system="S8011")
    assert (found("due"), found("fail"), found("pass")) == (["Due"], ["Seen"], [])
    assert "Inspection failed" in cast.official.get("/permits/?status=any").text
    assert b",fail" in body(cast.official.get(f"{SUBMISSIONS}export.csv"))
    inspect(cast, url)
    assert (found("fail"), found("pass")) == ([], ["Seen"])
    cast.owner.post(f"{url}revisions/", {})
    cast.decide(url, revision=2)
    assert found("due") == ["Seen", "Due"]
