import pytest

from tests.support.cast import SUBMISSIONS
from tests.support.helpers import body, emails, upload

PHOTO = b"\xff\xd8\xff a photo"


@pytest.mark.parametrize(
    ("system", "azimuth", "outcome", "words"),
    [
        ("S8010", 187, "pass", "earns the credit"),
        ("S8010", 138, "fail", "which is 4.03° too far"),  # 138 magnetic is about 131 true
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


def test_an_overridden_size_stands_until_it_is_measured(cast):
    url = cast.approved(collector_area_ft2=20)
    unmeasured = cast.inspect(url).json()
    assert (unmeasured["outcome"], unmeasured["result"]["credit"]) == ("pass", "denied")
    assert "Collector area was not measured" in unmeasured["summary"]
    measured = cast.inspect(url, collector_area_ft2=32).json()
    assert measured["outcome"] == "pass"
    assert "Its report says otherwise until a revision is approved" in measured["summary"]


def test_the_summary_names_a_warning(cast):
    inspection = cast.inspect(cast.approved(), tank_gal=100).json()
    assert (inspection["outcome"], "warning on Tank" in inspection["summary"]) == ("pass", True)


def test_the_same_arrays_in_another_order_or_in_degrees_are_no_difference(cast):
    url = cast.approved(arrays=[{"tilt": "5:12", "azimuth": "SE"}, {"tilt": 30, "azimuth": "SW"}])
    arrays = [
        {"tilt": 30, "azimuth": 225, "bearing": "true"},
        {"tilt": 22.6, "azimuth": 135, "bearing": "true"},
    ]
    assert cast.inspect(url, arrays=arrays).json()["differences"] == []


def test_a_compass_is_corrected_for_the_department_when_only_a_zone_was_given(cast):
    url = cast.approved(county=None, zone=5, department=cast.official.user.department.pk)
    result = cast.inspect(url, arrays=[{"tilt": 22.6, "azimuth": 187}]).json()["result"]
    assert result["arrays"][0]["true_azimuth_deg"] == pytest.approx(180, abs=1)


def test_the_queue_shows_the_latest_inspection_of_the_latest_revision(cast):
    def found(inspection):
        results = cast.official.get(f"{SUBMISSIONS}?inspection={inspection}").json()["results"]
        return [each["permit_number"] for each in results]

    cast.submit(permit_number="Waiting")
    cast.approved(permit_number="Due")
    url = cast.approved(permit_number="Seen")
    cast.inspect(url, system="S8011")
    assert (found("due"), found("fail"), found("pass")) == (["Due"], ["Seen"], [])
    assert "Inspection failed" in cast.official.get("/permits/?status=any").text
    assert b",fail" in body(cast.official.get(f"{SUBMISSIONS}export.csv"))
    cast.inspect(url)
    assert (found("fail"), found("pass")) == ([], ["Seen"])
    cast.owner.post(f"{url}revisions/", {})
    cast.decide(url, revision=2)
    assert found("due") == ["Seen", "Due"]


@pytest.mark.parametrize(
    ("approved_gal", "found_gal", "outcome"),
    [  # S8010 is listed with 80 gal
        (120, 30, "fail"),
        (120, 80, "pass"),
        (120, 72, "pass"),
        (120, 71.9, "fail"),
        (50, 45, "pass"),
        (50, 44, "fail"),
        (None, 71, "fail"),
    ],
)
def test_a_tank_fails_a_tenth_under_both_sizes(cast, approved_gal, found_gal, outcome):
    inspection = cast.inspect(cast.approved(tank_gal=approved_gal), tank_gal=found_gal).json()
    assert inspection["outcome"] == outcome


@pytest.mark.parametrize(
    ("planned", "found", "outcome"),
    [
        ({"tilt": 12.5}, {"tilt": 12.5}, "pass"),
        ({"tilt": 12.5}, {"tilt": 14}, "pass"),
        ({"tilt": 12.5}, {"tilt": 12}, "pass"),  # a level cannot tell them apart
        ({"tilt": 12.5}, {"tilt": 11}, "fail"),
        ({"tilt": 12.5}, {"tilt": 41}, "fail"),
        ({"tilt": 12.5}, {"tilt": 12.5, "azimuth": 130}, "fail"),
        ({"tilt": 15}, {"tilt": 14.5}, "fail"),  # nothing was overridden
        ({"azimuth": 90}, {"azimuth": 100}, "pass"),
        ({"azimuth": 90}, {"azimuth": 85}, "fail"),
        ({"azimuth": 0}, {"azimuth": 359}, "pass"),
        ({"collector_area_ft2": 20}, {"collector_area_ft2": 20}, "pass"),
        ({"collector_area_ft2": 20}, {"collector_area_ft2": 18}, "fail"),
        ({"system": "S9999"}, {"system": "S9999"}, "pass"),
        ({"system": "S9999"}, {"system": "S9998"}, "fail"),
    ],
)
def test_an_overridden_finding_fails_again_only_if_it_is_worse(cast, planned, found, outcome):
    assert cast.inspect(cast.approved(**planned), **found).json()["outcome"] == outcome


def test_an_override_covers_only_its_own_array(cast):
    def arrays(*tilts):
        pairs = zip(tilts, (150, 210), strict=True)
        return [{"tilt": tilt, "azimuth": azimuth, "bearing": "true"} for tilt, azimuth in pairs]

    url = cast.approved(arrays=arrays("10°", 20))
    assert cast.inspect(url, arrays=arrays("10°", 20)).json()["outcome"] == "pass"
    assert cast.inspect(url, arrays=arrays("10°", 14)).json()["outcome"] == "fail"


def test_differences_within_an_instruments_precision_are_not_listed(cast):
    url = cast.approved(tank_gal=80, collector_area_ft2=40)
    sizes = {"tank_gal": "303 L", "collector_area_ft2": 40.2}
    assert cast.inspect(url, tilt=23, azimuth=181.5, **sizes).json()["differences"] == []
    listed = cast.inspect(url, tilt=24, azimuth=183, tank_gal=82).json()["differences"]
    assert [each["item"] for each in listed] == ["Tilt", "Direction", "Tank size"]


def test_the_inspector_decides_and_gives_reasons(cast):
    url = cast.approved()
    assert list(cast.inspect(url, outcome="fail").json()) == ["comment"]
    failed = cast.inspect(url, outcome="fail", comment="It leaks.", final=True).json()
    assert (failed["outcome"], failed["computed_outcome"]) == ("fail", "pass")
    assert cast.official.get(url).json()["status"] == "approved"
    (refusal,) = cast.inspect(url, tilt=14, outcome="pass").json()["comment"]
    assert "The tilt is 14°, which is 1° below the minimum" in refusal
    passed = cast.inspect(url, tilt=14, outcome="pass", comment="Variance 3.").json()
    assert (passed["outcome"], passed["is_override"]) == ("pass", True)


@pytest.mark.parametrize(
    ("notes", "outcome"),
    [("FAIL: leak at the relief valve", "fail"), ("Failed.", "fail"), ("No failures.", "pass")],
)
def test_notes_that_declare_a_failure_are_obeyed(cast, notes, outcome):
    url = cast.approved()
    assert cast.inspect(url, comment=notes).json()["outcome"] == outcome
    assert cast.inspect(url, comment=notes, outcome="pass").status_code == (
        400 if outcome == "fail" else 201
    )


def test_the_checklist_is_stored_whole_and_a_failed_item_fails(cast):
    url = cast.approved()
    assert len(cast.official.get(f"{url}checklist/").json()) == 14
    inspection = cast.inspect(url, checklist={"relief_valves": "fail", "8": "N/A"}).json()
    outcomes = {each["item"]: each["outcome"] for each in inspection["checklist"]}
    assert [outcomes[item] for item in ("relief_valves", "freeze_protection", "roof")] == [
        *("fail", "not_applicable", "not_checked")
    ]
    assert (inspection["outcome"], "M2301.2.3" in inspection["summary"]) == ("fail", True)
    refusal = cast.inspect(url, checklist=[{"item": "paint", "outcome": "pass"}]).json()
    assert "is not on the checklist" in refusal["checklist"][0]


def test_a_request_is_open_until_the_visit(cast):
    url = cast.submit()
    request = {"date": "2099-01-05", "comment": "Gate code 12."}
    assert cast.owner.post(f"{url}inspection-requests/", request).status_code == 409
    cast.decide(url)
    assert "date" in cast.owner.post(f"{url}inspection-requests/", {"date": "2020-01-01"}).json()
    emails()
    assert cast.owner.post(f"{url}inspection-requests/", request).status_code == 201
    (message,) = emails()
    assert (message.to, "Gate code 12." in message.body) == (["official@example.com"], True)
    assert cast.official.get(url).json()["inspection_requested_for"] == "2099-01-05"
    cast.inspect(url, tilt=5)
    assert cast.official.get(url).json()["inspection_requested_for"] is None


def test_photos_belong_to_their_inspection_and_not_to_the_plans(cast):
    url = cast.approved()
    inspection = cast.inspect(url, final=True).json()
    photo = cast.official.post(
        f"{url}inspections/{inspection['id']}/photos/",
        {"file": upload(PHOTO, "a.jpg")},
        "multipart",
    ).json()
    assert cast.owner.get(f"{url}inspections/").json()["results"][0]["photos"] == [photo]
    assert body(cast.owner.get(photo["url"])) == PHOTO
    assert cast.owner.get(url).json()["attachments"] == []


def test_a_visit_can_fail_with_a_reason_and_no_measurements(cast):
    url, visit = cast.approved(), {"outcome": "fail", "comment": "Nobody was home."}
    inspection = cast.official.post(f"{url}inspections/", visit).json()
    assert (inspection["summary"], inspection["was_measured"]) == ("Nothing was measured.", False)
    assert "system" in cast.official.post(f"{url}inspections/", visit | {"outcome": "pass"}).json()
    assert "comment" in cast.official.post(f"{url}inspections/", {"outcome": "fail"}).json()


def test_what_failed_and_was_not_looked_at_again_is_said(cast):
    url = cast.approved()
    cast.inspect(url, tank_gal=30, checklist={"roof": "fail"})
    summary = cast.inspect(url).json()["summary"]
    assert "Tank size failed at an earlier inspection" in summary
    assert "item 3 failed at an earlier inspection" in summary
    cast.inspect(url, tank_gal=80, checklist={"roof": "pass"})
    assert "earlier" not in cast.inspect(url).json()["summary"]


def test_the_label_may_give_the_approved_models_name(cast):
    url = cast.approved()
    assert cast.inspect(url, system="Now 80P").json()["outcome"] == "pass"
    assert cast.inspect(url, system="Now 120P").json()["outcome"] == "fail"


def test_a_certificate_names_the_rack_and_its_wind_load(cast):
    url = cast.approved(
        arrays=[{"tilt": 10, "azimuth": 180, "rack": {"kind": "raised", "angle": 15}}]
    )
    cast.inspect(url, tilt=25, final=True)
    text = cast.text_of(cast.issued(url, "certificate"))
    assert "Raised, at 15° to the roof. A rack's wind load" in text
