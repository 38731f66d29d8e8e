"""The rules as plain functions, against the published limits."""

import re
from datetime import date
from fractions import Fraction

from hypothesis import given
from hypothesis import strategies as st

from compliance.rules.assessment import assess
from compliance.rules.edition_files import SHIPPED_EDITIONS_DIR, load_editions
from compliance.rules.installation import Array, EpiPoints, Installation
from compliance.rules.listings import Directory, Listing
from sunpermit.counties import find_county
from sunpermit.quantities.angles import parse_tilt

EDITIONS = load_editions([SHIPPED_EDITIONS_DIR / "fl-1993.toml"])
DAY = date(2026, 12, 1)


def near(*limits):
    nudges = st.sampled_from([0, 1e-9, -1e-9, 0.004, -0.004, 0.04, -0.04])
    return st.builds(lambda limit, nudge: limit + nudge, st.sampled_from(limits), nudges)


tilts = st.floats(0, 90) | near(15.0, 40.0)
azimuths = st.floats(0, 359.99) | near(135.0, 225.0)


def judge(tilt=30.0, azimuth=180.0, magnetic=False, fef=3.5, **given):
    listing = Listing(1, "T1", DAY, "approved", "Test", "M", "C", 31.0, 80.0, fef, fef, "entered")
    arrays = (Array(parse_tilt(tilt), azimuth, magnetic),)
    installation = Installation("T1", DAY, arrays, find_county("Orange"), **given)
    return assess(installation, Directory([listing]), EDITIONS)


def about(assessment, rule):
    return next(each for each in assessment.findings if each.rule == rule)


def first_number(text):
    return float(re.search(r"\d[\d,]*(\.\d+)?", text)[0].replace(",", ""))


@given(tilts, azimuths)
def test_the_credit_is_granted_exactly_within_the_limits(tilt, azimuth):
    assert judge(tilt, azimuth).is_granted == (15 <= tilt <= 40 and 135 <= azimuth <= 225)


@given(tilts)
def test_the_tilt_that_is_shown_never_contradicts_its_verdict(tilt):
    found = about(judge(tilt), "tilt")
    assert (15 <= first_number(found.message) <= 40) == (found.outcome != "fail")


@given(tilts.filter(lambda tilt: not 15 <= tilt <= 40))
def test_following_a_tilt_remedy_passes_and_is_the_least_change(tilt):
    remedy = about(judge(tilt), "tilt").remedy
    change, sign = first_number(remedy), 1 if remedy.startswith("Raise") else -1
    assert judge(round(tilt + sign * change, 12)).is_granted
    assert not judge(tilt + sign * (change - 0.1001)).is_granted
    assert judge(re.search(r"\d+:12", remedy)[0]).is_granted


@given(azimuths, st.booleans())
def test_following_a_direction_remedy_passes(azimuth, magnetic):
    assessment = judge(azimuth=azimuth, magnetic=magnetic)
    if remedy := about(assessment, "azimuth").remedy:
        sign = 1 if assessment.mountings[0].true_azimuth_deg < 180 else -1
        turn = first_number(remedy.lower().partition("turn the collector")[2])
        turned = round(azimuth + sign * turn, 12) % 360
        assert judge(azimuth=turned, magnetic=magnetic).is_granted
    else:
        assert assessment.is_granted


@given(st.floats(0.01, 30.9999))
def test_following_an_area_remedy_passes(area):
    remedy = about(judge(collector_area_ft2=area), "collector_area").remedy
    assert judge(collector_area_ft2=round(area + first_number(remedy), 12)).is_granted


@given(st.floats(0.1, 40) | near(1.0, 2.0, 3.0, 4.0, 5.0))
def test_the_multiplier_is_table_2s(fef):
    assert judge(fef=fef).multiplier == [1.0, 0.84, 0.42, 0.28, 0.21, 0.17][min(int(fef), 5)]


@given(st.integers(20_000, 31_000), st.integers(1, 6), st.sampled_from([1.5, 2.5, 3.5]))
def test_the_epi_is_exact_and_its_remedy_works(other_points, bedrooms, fef):
    points = EpiPoints(30_000, other_points, bedrooms, 2564)
    assessment = judge(fef=fef, epi=points)
    as_built = other_points + bedrooms * 2564 * Fraction(str(assessment.multiplier))
    epi = assessment.epi
    assert epi.complies == (as_built <= 30_000) == (epi.value <= 100)
    if epi.fef_needed:
        assert judge(fef=epi.fef_needed, epi=points).epi.complies
        assert not judge(fef=epi.fef_needed - 0.1, epi=points).epi.complies
    elif not epi.complies:
        saved = first_number(epi.remedy.split("must save")[1])
        lighter = EpiPoints(30_000, other_points - saved, bedrooms, 2564)
        assert judge(fef=fef, epi=lighter).epi.complies
