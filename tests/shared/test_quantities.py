import math
from datetime import date

import pytest
from hypothesis import given
from hypothesis import strategies as st

from sunpermit.counties import all_counties, find_county
from sunpermit.errors import InputError
from sunpermit.quantities.angles import direction_in_words, parse_azimuth, parse_tilt
from sunpermit.quantities.dates import parse_date
from sunpermit.quantities.numbers import parse_number
from sunpermit.quantities.units import parse_quantity


@given(st.integers(0, 23), st.sampled_from(["{}:12", "{}/12", "{} in 12", "{:02}:12:00", "{}-12"]))
def test_every_spelling_of_a_pitch_is_its_arctangent(rise, spelling):
    expected = math.degrees(math.atan(rise / 12))
    assert parse_tilt(spelling.format(rise)).degrees == pytest.approx(expected)


@given(st.floats(0, 90), st.sampled_from(["{!r}", "{!r}°", "{!r} deg", " {!r} Degrees "]))
def test_a_tilt_in_degrees_reads_back_exactly(degrees, spelling):
    tilt = parse_tilt(spelling.format(degrees))
    assert tilt.degrees == degrees
    assert parse_tilt(str(tilt)) == tilt


@given(st.integers(0, 90))
def test_bearings_from_south_mirror_each_other(angle):
    assert parse_azimuth(f"S{angle}E") == parse_azimuth(f"{angle}° east of south") == 180 - angle
    assert parse_azimuth(f"s {angle} w") == parse_azimuth(f"{angle} deg W of S") == 180 + angle


@given(st.integers(900, 2700))
def test_a_direction_in_words_reads_back(tenths):
    assert parse_azimuth(direction_in_words(tenths / 10).split(", ")[-1]) == tenths / 10


@given(st.text(max_size=12) | st.text("0123456789:/-.,°e NSEWin", max_size=12))
def test_any_text_is_read_within_range_or_refused(text):
    for parse, highest in ((lambda value: parse_tilt(value).degrees, 90), (parse_azimuth, 360)):
        try:
            degrees = parse(text)
        except InputError:
            continue
        assert 0 <= degrees <= highest


@pytest.mark.parametrize(
    ("text", "degrees"), [("SSE", 157.5), ("south-west", 225), ("Due South", 180), ("360", 0)]
)
def test_compass_points(text, degrees):
    assert parse_azimuth(text) == degrees


@pytest.mark.parametrize(
    ("text", "number"), [("30,000", 30000), ("22,6", 22.6), ("1.234,5", 1234.5), ("1 234", 1234)]
)
def test_numbers(text, number):
    assert parse_number(text) == number


@pytest.mark.parametrize("text", ["nan", "inf", "1e999", "1,2,3", "0x10", ""])
def test_what_is_no_number_is_refused(text):
    with pytest.raises(InputError):
        parse_number(text)


@pytest.mark.parametrize(
    ("text", "unit", "amount"),
    [("3 m2", "ft²", 32.2917), ("300 L", "gal", 79.2516), ("50 C", "°F", 122), ("80", "gal", 80)],
)
def test_units_are_converted(text, unit, amount):
    assert parse_quantity(text, unit) == pytest.approx(amount, rel=1e-5)


@pytest.mark.parametrize(
    "text", ["2026-12-01", "12/1/2026", "12/01/26", "Dec 1st, 2026", "1-Dec-26", "46357"]
)
def test_dates(text):
    assert parse_date(text) == date(2026, 12, 1)


@pytest.mark.parametrize(
    ("text", "name"),
    [("dade", "Miami-Dade"), ("De Soto County", "DeSoto"), ("saint johns", "St. Johns")],
)
def test_counties(text, name):
    assert find_county(text).name == name


def test_every_county_is_found_by_its_name():
    assert len({find_county(county.name.upper()) for county in all_counties()}) == 67
