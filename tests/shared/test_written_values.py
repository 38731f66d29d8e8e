import pytest

from sunpermit.counties import find_county
from sunpermit.errors import InputError
from sunpermit.quantities.angles import parse_azimuth, parse_direction, parse_tilt
from sunpermit.quantities.units import parse_quantity


@pytest.mark.parametrize(
    ("text", "degrees"),
    {
        **{"25%": 14.036, "100 percent": 45, "5:12 (22.6°)": 22.62, "23° (5/12)": 22.62},
        **{"5/12 = 23 deg": 22.62, "5 / 12": 22.62, "22½°": 22.5, "4 1/2:12": 20.556},
        **{"approx. 25": 25, "~25°": 25, "3:12 (25%)": 14.036, "5:12 / 22.6°": 22.62},
    }.items(),
)
def test_a_tilt_is_read_as_written_and_reads_back(text, degrees):
    tilt = parse_tilt(text)
    assert tilt.degrees == pytest.approx(degrees, abs=0.001)
    assert parse_tilt(str(tilt)) == tilt


@pytest.mark.parametrize(
    ("text", "direction"),
    {
        **dict.fromkeys(("170°M", "170 mag", "170M", "S10E magnetic"), (170, "magnetic")),
        **dict.fromkeys(("170 (magnetic)", "S (170°M)", "S (170°) mag."), (170, "magnetic")),
        **dict.fromkeys(("180°T", "true south", "180 degrees true", "S, true"), (180, "true")),
        **{"S (180°)": (180, None), "160 (SSE)": (160, None), "N (359)": (359, None)},
        **{"east": (90, None), "southwest": (225, None), "30° west of south": (210, None)},
    }.items(),
)
def test_a_direction_may_carry_its_bearing(text, direction):
    assert parse_direction(text) == direction


@pytest.mark.parametrize(
    ("text", "gallons"),
    {"80 gal (303 L)": 80, "80 gal/303 L": 80, "80 (gal)": 80, "about 52 1/2 gal": 52.5}.items(),
)
def test_a_size_is_read_as_written(text, gallons):
    assert parse_quantity(text, "gal") == gallons


@pytest.mark.parametrize(
    ("parse", "text", "cause"),
    [
        (parse_tilt, "5:12 (26.6°)", "disagree"),
        (parse_tilt, "3:12 (15°)", "disagree"),
        (parse_tilt, "-25%", "must be between"),
        (parse_direction, "S (0°)", "disagree"),
        (parse_direction, "170°M (163°T)", "both true and magnetic"),
        (parse_direction, "170 (not magnetic)", "not a direction"),
        (parse_azimuth, "170°M", "compass reading"),
        (lambda text: parse_quantity(text, "gal"), "80 gal (250 L)", "disagree"),
    ],
)
def test_a_value_at_odds_with_itself_is_refused(parse, text, cause):
    with pytest.raises(InputError, match=cause):
        parse(text)


@pytest.mark.parametrize(
    "place", ["Orange Park", "Lake City", "Palm Bay", "Dade City", "Milton", "Jay", "Branford"]
)
def test_a_town_is_answered_with_no_county(place):
    with pytest.raises(InputError, match="city or town") as refusal:
        find_county(place)
    assert "Did you mean" not in str(refusal.value)


@pytest.mark.parametrize(
    ("typo", "county"),
    {"Ornage": "Orange", "Okechobe": "Okeechobee", "Hillsboro": "Hillsborough"}.items(),
)
def test_a_misspelled_county_is_suggested(typo, county):
    with pytest.raises(InputError, match=f"Did you mean {county}"):
        find_county(typo)
