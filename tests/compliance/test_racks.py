"""Racks, against worked figures and a separate calculation by rotated vectors."""

import random
from dataclasses import replace
from datetime import date

import numpy as np
import pytest
from django.template.loader import render_to_string

from compliance.rules.edition_files import SHIPPED_EDITIONS_DIR, load_editions
from compliance.rules.installation import Array, Installation, Rack
from compliance.rules.mounting import check_arrays
from sunpermit.errors import InputError
from sunpermit.quantities.angles import Tilt, parse_tilt
from tests.support.helpers import POINTS, body, finding, installation, job_result, pdf_pages

(EDITION,) = load_editions([SHIPPED_EDITIONS_DIR / "fl-1993.toml"])
WIND = "wind load is left to an engineer"


def mount(tilt, azimuth, rack=None, edition=EDITION):
    array = Array(tilt if isinstance(tilt, Tilt) else parse_tilt(tilt), azimuth, rack=rack)
    return check_arrays(Installation("T1", date(2026, 12, 1), (array,)), edition)[0]


def passes(mounting):
    return "fail" not in (mounting.tilt.outcome, mounting.azimuth.outcome)


def racked(tilt, azimuth, kind, angle, **more):
    return {"tilt": tilt, "azimuth": azimuth, "rack": {"kind": kind, "angle": angle}, **more}


def brute_force(tilt, azimuth, edition):
    """Every (whole angle, kind) that passes, by turning the roof's normal in east, north, up."""
    slope, bearing = np.radians([tilt, azimuth])
    outward, up = np.array([np.sin(bearing), np.cos(bearing), 0]), np.array([0, 0, 1])
    normal = np.sin(slope) * outward + np.cos(slope) * up
    downhill = np.cos(slope) * outward - np.sin(slope) * up
    toward = {"raised": downhill, "reverse": -downhill}
    if azimuth % 180:
        across = np.cross(outward, up)
        toward["side"] = across if across[1] < 0 else -across
    angles, found = np.arange(1, 180), []
    for kind, way in toward.items():
        turns = np.radians(angles)
        east, north, high = np.outer(normal, np.cos(turns)) + np.outer(way, np.sin(turns))
        tilts = np.degrees(np.arctan2(np.hypot(east, north), high)).round(9)
        from_south = np.abs(np.degrees(np.arctan2(east, -north))).round(9)
        good = (edition.tilt_min_deg <= tilts) & (tilts <= edition.tilt_max_deg)
        good &= from_south <= edition.max_from_south_deg
        good &= angles <= {"raised": 90 - tilt, "reverse": 90 + tilt, "side": 90}[kind]
        found += [(int(angle), kind) for angle in angles[good]]
    return sorted(found)


@pytest.mark.parametrize("limits", [(15, 40, 45), (20, 25.5, 10), (5, 90, 100)])
def test_each_remedy_passes_and_no_smaller_whole_degree_rack_does(limits):
    names = ("tilt_min_deg", "tilt_max_deg", "max_from_south_deg")
    edition = replace(EDITION, **dict(zip(names, map(float, limits), strict=True)))
    chance, offers = random.Random(1993), 0
    for _ in range(600):
        pitch = Tilt.from_pitch(chance.randrange(19)).degrees
        tilt = chance.choice([pitch, chance.uniform(0, 90), 5.0 * chance.randrange(19)])
        azimuth = chance.choice([chance.uniform(0, 360), 5.0 * chance.randrange(72)])
        flush = mount(Tilt(tilt), azimuth, edition=edition)
        if passes(flush):
            assert flush.passing_racks is None
            continue
        remedy = flush.azimuth.remedy or flush.tilt.remedy
        expected = brute_force(tilt, azimuth, edition)
        assert expected == sorted(
            (angle, rack.kind)
            for rack in flush.passing_racks
            for angle in range(1, 180)
            if rack.from_deg <= angle <= rack.to_deg
        )
        for rack in flush.passing_racks:
            for angle in (rack.angle, rack.from_deg, rack.to_deg):
                assert passes(mount(Tilt(tilt), azimuth, Rack(rack.kind, angle), edition))
        assert ("No rack" in remedy) == (not flush.passing_racks)
        if expected:
            offers += 1
            assert "a {1} rack at {0}° passes".format(*expected[0]) in remedy
            assert WIND in remedy
    assert offers > 10


@pytest.mark.parametrize(
    ("array", "credit", "tilt", "azimuth"),
    [
        (racked("5:12", 90, "side", 22), "granted", 31.14, 136.41),
        (racked("5:12", 90, "side", 21), "denied", 30.48, 134.94),
        (racked("8:12", 270, "side", 30), "denied", 43.9, 223.85),
        (racked("2:12", 180, "raised", 15), "granted", 24.46, 180),
        (racked("4:12", 0, "reverse", 40), "granted", 21.57, 180),
        (racked("12:12", 180, "reverse", 10), "granted", 35, 180),
        (racked("flat", 90, "side", 20), "granted", 20, 180),
        (racked("4:12", 7, "reverse", 40, bearing="magnetic"), "granted", 21.57, 180),
    ],
)
def test_the_collector_is_judged_and_not_the_roof(check, array, credit, tilt, azimuth):
    result = check(installation(county="Orange", arrays=[array]))
    (found,) = result["arrays"]
    assert (result["credit"], found["rack"]) == (credit, array["rack"])
    assert found["tilt_deg"] == pytest.approx(tilt, abs=0.01)
    within = 0.06 if "bearing" in array else 0.01
    assert found["true_azimuth_deg"] == pytest.approx(azimuth, abs=within)
    assert WIND in finding(result, "tilt")["message"]


@pytest.mark.parametrize(
    ("tilt", "azimuth", "rack", "words"),
    [
        ("5:12", 90, None, "side rack at 22° passes both limits (any angle from 21.04° to 33.91°)"),
        ("8:12", 90, None, "No rack can pass both limits on this roof. Use another roof face"),
        ("5:12", 90, Rack("side", 21), "Set the rack to 22°. Any angle from 21.04° to 33.91°"),
        ("5:12", 90, Rack("raised", 5), "No raised rack can pass here, but a side rack at 22°"),
        ("5:12", 180, Rack("raised", 30), "mount the collector flush"),
    ],
)
def test_a_remedy_names_the_rack_or_says_that_none_can(tilt, azimuth, rack, words):
    mounting = mount(tilt, azimuth, rack)
    assert words in (mounting.azimuth.remedy or mounting.tilt.remedy)


@pytest.mark.parametrize(
    ("tilt", "azimuth", "kind", "angle"),
    [(0, 45, "side", 15), (0, 315, "side", 40), (17.3, 45, "reverse", 32.3)],
)
def test_a_collector_exactly_on_both_limits_passes(tilt, azimuth, kind, angle):
    mounting = mount(tilt, azimuth, Rack(kind, angle))
    assert (mounting.tilt.margin, mounting.azimuth.margin) == (0, 0)


@pytest.mark.parametrize(
    ("azimuth", "kind", "angle", "field", "words"),
    [
        (180, "side", 20, "kind", "due south"),
        (0, "side", 20, "kind", "due north"),
        (180, "raised", 60.1, "angle", "maximum is 60°"),
        (0, "reverse", 121, "angle", "maximum is 120°"),
        (90, "side", 91, "angle", "past vertical"),
    ],
)
def test_a_rack_that_cannot_be_built_is_refused(azimuth, kind, angle, field, words):
    with pytest.raises(InputError, match=words) as refusal:
        mount(30, azimuth, Rack(kind, angle))
    assert refusal.value.field == f"arrays.0.rack.{field}"


def test_an_inspected_collector_is_not_taken_for_a_roof():
    day = date(2026, 12, 1)
    measured = Installation("T1", day, (Array(Tilt(14.0), 180),), bearing_date=day)
    (mounting,) = check_arrays(measured, EDITION)
    assert (mounting.roof, mounting.passing_racks) == (None, None)
    assert "rack" not in mounting.tilt.remedy


def test_arrays_that_fail_alike_share_their_words(check):
    east, west = ({"tilt": "5:12", "azimuth": way} for way in "EW")
    remedy = finding(check(installation(arrays=[east, west, east])), "azimuth")["remedy"]
    assert remedy.startswith("Arrays 1 and 3: ")
    assert (remedy.count("side rack at 22°"), remedy.count(WIND)) == (2, 1)


def test_the_printed_declination_is_the_one_that_decides(check):
    def judge(azimuth):
        return check(installation(arrays=[{"tilt": 30, "azimuth": azimuth, "bearing": "magnetic"}]))

    reading = round(135 - judge(180)["arrays"][0]["declination_deg"], 2)
    assert finding(judge(reading), "azimuth")["margin"] == 0


def test_given_and_offered_racks_are_drawn_and_an_older_result_still_draws(check):
    result = check(installation(arrays=[racked("5:12", 90, "side", 21)]))
    page = render_to_string("checks/drawings.html", {"result": result})
    assert "This rack fails. Side rack at 21°" in page
    assert "This rack would pass. Side rack at 22°" in page
    for key in ("roof", "rack", "passing_racks"):
        del result["arrays"][0][key]
    assert render_to_string("checks/drawings.html", {"result": result}).count("<svg") == 2


def test_a_flush_remedy_offers_the_rack_before_turning_the_collector():
    remedy = mount("5:12", 90).azimuth.remedy
    assert remedy.startswith("On this roof, a side rack at 22°")
    assert remedy.endswith("turn the collector 45° toward south, to a true bearing of 135°.")


def test_no_rack_is_offered_in_a_drawing_where_no_credit_is_claimed(check):
    result = check(installation(arrays=[racked("5:12", 90, "side", 21)], claims_credit=False))
    page = render_to_string("checks/drawings.html", {"result": result})
    assert "This rack as given. Side rack at 21°" in page
    assert "would pass" not in page


def test_six_different_failing_racks_fit_two_pages(api):
    arrays = [racked(n + 2, 20 * n, "raised", 2, bearing="magnetic") for n in range(6)]
    data = installation(arrays=arrays, epi=POINTS)
    links = job_result(api, api.post("/api/v1/reports/", data))
    assert len(pdf_pages(body(api.get(links["pdf_url"])))) <= 2
