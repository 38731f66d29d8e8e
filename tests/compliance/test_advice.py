"""Which system to install. The listings that these tests add are made up."""

import math
import re
import subprocess
import sys

import pytest

from calculators.methods._hourly import Load, Simulator
from calculators.methods._hourly_weather import generated_weather
from calculators.methods.weather import county_climate
from compliance._advice.choosing import Candidate, Chooser
from compliance._advice.equivalent import equivalent_heater
from compliance._advice.picture import outline
from directory.models import ListingVersion
from sunpermit.counties import find_county
from tests.support.editions import NO_MULTIPLIERS, advisory, install
from tests.support.helpers import ROOT, command, job_page, job_result

ROOF = (25, 180)
HOME = {"county": "Orange", "bedrooms": 3, "tilt": "5:12", "azimuth": "S"}


@pytest.fixture(autouse=True)
def _editions_folder(settings, tmp_path):
    settings.EDITIONS_DIR = tmp_path


@pytest.fixture
def advise(api):
    return lambda **changes: job_result(api, api.post("/api/v1/advice/", HOME | changes))


def numbers(systems):
    return [each["fsec_number"] for each in systems]


def test_the_smallest_that_fits_comes_first_with_the_multiplier_of_its_band(advise):
    advice = advise(electricity_usd_kwh="$0.20")
    first = advice["systems"][0]
    # Table 1 gives 70 gal a day and an 80 gal tank. An FEF of 3.5 is in the band from 3.0.
    assert (advice["gallons_per_day"], advice["minimum_tank_gal"]) == (70, 80)
    assert (first["fsec_number"], first["multiplier"]) == ("S8010", 0.28)
    assert (first["mark"], first["is_estimate"]) == ("1993 sample", True)
    areas = [each["gross_area_ft2"] for each in advice["systems"]]
    assert areas == sorted(areas)
    # Orlando's mains average 78 °F, and the top of the tank loses about 150 kWh.
    bill_kwh = 70 * 8.34 * (122 - 78) * 365 / 3412 + 150
    assert first["saved_kwh"] == pytest.approx(first["solar_fraction"] * bill_kwh, rel=0.06)
    assert first["saved_usd"] == pytest.approx(first["saved_kwh"] * 0.20, abs=1)


def test_a_larger_home_needs_a_larger_tank_and_the_largest_fits_nothing(advise):
    assert numbers(advise(bedrooms=4)["systems"]) == ["S8011", "S7002"]
    advice = advise(people=12)  # 190 gal a day
    assert (advice["systems"], numbers(advice["nearest"])[0]) == ([], "S7002")
    assert "under the 190 gal" in advice["nearest"][0]["remark"]


def test_a_west_roof_is_given_the_rack_that_passes_and_carries_it_into_a_check(advise, client):
    advice = advise(azimuth="W")
    # Turning 45° takes tan(angle) = sin(slope), which is 5/13.
    angle = math.ceil(math.degrees(math.atan(5 / 13)))
    assert (advice["rack"]["kind"], advice["rack"]["angle"]) == ("side", angle)
    assert advice["roof"]["loses_credit"]
    assert advice["mountings"][0]["name"] == "The south face"
    assert advice["mountings"][0]["gain_kwh"] > 0
    first = advice["systems"][0]
    result = client.get(first["check_url"]).context["result"]
    assert (result["credit"], result["multiplier"]) == ("granted", first["multiplier"])


def test_a_flat_roof_takes_a_rack_to_the_south_and_a_steep_west_one_earns_nothing(advise):
    rack = advise(tilt=0, azimuth="N")["rack"]
    assert rack == {"kind": "raised", "angle": 15, "tilt_deg": 15, "azimuth_deg": 180}
    advice = advise(tilt="12:12", azimuth="W")
    assert (advice["rack"], advice["best_rack"]) == (None, None)
    assert {each["multiplier"] for each in advice["systems"] + advice["nearest"]} == {1.0}


def test_an_advisory_limit_needs_no_rack(advise):
    install(advisory("tilt"))
    advice = advise(tilt="3:12")
    assert (advice["roof"]["passes"], advice["rack"]) == (False, None)
    assert advice["systems"][0]["multiplier"] == 0.28


def test_with_no_multipliers_the_page_gives_the_fef(client, db):
    install(NO_MULTIPLIERS)
    page = job_page(client, client.post("/calculators/", HOME)).text
    assert re.search(r"FEF for the credit</dt>\s*<dd>\s*3\.5", page)
    assert "Credit multiplier" not in page
    assert "$0.15 a kWh, which is an assumption" in page


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"county": "Levy"}, "climate zone is needed"),
        ({"bedrooms": None}, "people or of bedrooms"),
        ({"electricity_usd_kwh": 15}, "electricity_usd_kwh"),
    ],
)
def test_a_question_that_cannot_be_answered_is_refused(api, changes, words):
    response = api.post("/api/v1/advice/", HOME | changes)
    assert response.status_code == 400
    assert words in response.text


def test_marion_takes_the_fef_of_its_zone(advise):
    first = advise(county="Marion", zone=3)["systems"][0]
    assert (first["fsec_number"], first["fef"]) == ("S8010", 3.3)
    assert "zone=3" in first["check_url"]


def test_a_tested_listing_is_simulated_and_its_estimate_would_have_been_close(db):
    command("demo")
    weather = generated_weather(county_climate(find_county("Orange")))
    simulator = Simulator(weather, Load(265, 50))
    for version in ListingVersion.objects.approved_today().filter(origin="demo"):
        candidate = Candidate(version, "central_south")
        estimate = simulator.simulate(equivalent_heater(candidate.fef, "central_south", 80), *ROOF)
        assert candidate.tested
        assert candidate.saving(simulator, ROOF).kwh == pytest.approx(estimate.saved_kwh, rel=0.08)


def test_the_search_finds_what_simulating_every_listing_would(db, tmp_path):
    rows = [
        f"T{i},Made Up,M{i},{20 + i * 7 % 24},{(66, 80, 120)[i % 3]},{fef},{fef},2020-01-01,demo"
        for i in range(24)
        if (fef := round(1.2 + i / 10, 1))
    ]
    heading = "fsec_number,company,model,gross_area_ft2,tank_gal,fef_north,fef_central_south"
    (tmp_path / "t.csv").write_text("\n".join([f"{heading},effective_date,origin", *rows]))
    command("import_listings", str(tmp_path / "t.csv"))
    listed = [Candidate(each, "north") for each in ListingVersion.objects.approved_today()]
    weather = generated_weather(county_climate(find_county("Leon")))
    simulator = Simulator(weather, Load(265, 50))
    fit = [
        e for e in listed if e.version.tank_gal >= 80 and e.saving(simulator, ROOF).percent >= 65
    ]
    assert 5 < len(fit) < 20
    expected = sorted(fit, key=lambda each: each.purchase)[:5]
    assert Chooser(simulator, ROOF, 80).fitting(listed, lambda share: None) == expected


def test_a_band_of_the_picture_ends_where_the_sun_falls_below_it():
    sun = {"tilts_deg": [0, 90], "azimuths_deg": [0, 180, 360], "kwh_m2": [[50, 100, 50]] * 2}
    assert {azimuth for azimuth, _ in outline(sun, 75, 60)} == {90, 270}


def test_the_web_process_does_not_load_numba():
    code = "import sys, sunpermit.wsgi, sunpermit.urls; print('numba' in sys.modules)"
    run = [sys.executable, "-c", code]
    assert subprocess.check_output(run, cwd=ROOT, text=True).split()[-1] == "False"
