import dataclasses
import json
import os
import subprocess
import sys

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from calculators.catalogue import CALCULATORS
from calculators.methods._hourly import Heater, Load, Simulator, simulate_year, yearly_sun_kwh_m2
from calculators.methods._hourly.sun import incidence_modifier
from calculators.methods._hourly_weather import generated_weather
from calculators.methods.weather import stations
from tests.support.helpers import cases, sample, upload
from tests.support.site import ROOT

MIAMI = generated_weather(stations()["722020"])
ROOM_C = (75 - 32) / 1.8
LOAD = Load(240, 50)
LAYOUTS = ("two_tank", "one_tank", "ics")
EXAMPLE = CALCULATORS["hourly"].example
ICS = {"layout": "ics", "loss_w_k": 9, "frul_w_m2k": None, "tank_ua_w_k": None}


def heater(layout, **changes):
    figures = {"area_m2": 3, "frta": 0.72, "storage_l": 230, "frul_w_m2k": 4.9, "tank_ua_w_k": 1.8}
    figures |= {"loss_w_k": 9, "auxiliary_l": 150, "auxiliary_ua_w_k": 1.4}
    return Heater(layout, **figures | changes)


heaters = st.builds(
    heater,
    st.sampled_from(LAYOUTS),
    area_m2=st.floats(1, 8),
    frta=st.floats(0.4, 0.85),
    storage_l=st.floats(100, 450),
    frul_w_m2k=st.floats(1.5, 8),
    exchanger_effectiveness=st.floats(0.3, 1),
)
loads = st.builds(Load, st.floats(150, 500), st.floats(45, 60))


@pytest.mark.parametrize("case", cases("hourly"))
def test_it_agrees_with_energyplus(calculate, case):
    name, expect = case["input"]["weather_file"], case["expect"]
    result = calculate(
        "hourly", case["input"], weather_file=upload(sample(name).read_bytes(), name)
    )
    within = case["within_points"] / 100
    assert result["solar_fraction"] == pytest.approx(expect["solar_fraction"], abs=within)
    assert result["incident_kwh_m2"] == pytest.approx(expect["incident_kwh_m2"], rel=0.01)
    assert result["load_kwh"] == pytest.approx(expect["load_kwh"], rel=0.01)


@settings(max_examples=20)
@given(heaters, loads)
def test_the_energy_balance_closes(each, load):
    year = simulate_year(each, MIAMI, 25, 180, load)
    spent_kwh = year.load_kwh + year.lost_kwh + year.stored_kwh
    assert year.collected_kwh + year.auxiliary_kwh == pytest.approx(spent_kwh, rel=1e-6)


@pytest.mark.parametrize("layout", LAYOUTS)
def test_no_sun_gives_no_saving(layout):
    """Air, room and mains are alike here, as a tank gains a little from warmer surroundings."""
    dark = np.zeros(8760)
    night = dataclasses.replace(MIAMI, dni_w_m2=dark, dhi_w_m2=dark, air_c=dark + ROOM_C)
    year = simulate_year(heater(layout), night, 25, 180, Load(240, 50, ROOM_C))
    assert year.solar_fraction == pytest.approx(0, abs=1e-9)
    assert year.load_kwh == pytest.approx(240 * 365 * 4186 * (50 - ROOM_C) / 3.6e6)


@settings(max_examples=20)
@given(heaters, loads, st.floats(1.05, 2))
def test_more_area_never_gives_less(smaller, load, times):
    larger = dataclasses.replace(smaller, area_m2=times * smaller.area_m2)
    simulator = Simulator(MIAMI, load)
    less, more = (simulator.simulate(each, 25, 180).solar_fraction for each in (smaller, larger))
    assert more >= less


@pytest.mark.parametrize("layout", LAYOUTS)
def test_a_tiny_tank_stays_stable(layout):
    tiny = heater(layout, storage_l=12, auxiliary_l=4, tank_ua_w_k=100, loss_w_k=100)
    hours = simulate_year(tiny, MIAMI, 25, 180, Load(900, 50)).hours
    assert hours.bottom_c.min() >= MIAMI.air_c.min()
    assert hours.top_c.max() < 100


def test_light_past_60_degrees_does_not_count():
    cosines = np.cos(np.radians([0, 45, 59.9, 60.1, 120]))
    assert incidence_modifier(cosines, 0.1) == pytest.approx([1, 0.9586, 0.9006, 0, 0], abs=1e-4)


def test_the_map_holds_the_sun_that_a_simulation_sees():
    year = simulate_year(heater("ics"), MIAMI, 40, 250, LOAD)
    sun_kwh_m2 = yearly_sun_kwh_m2(MIAMI, [0, 40], [90, 180, 250])
    assert sun_kwh_m2[1, 2] == pytest.approx(year.incident_kwh_m2)
    assert np.ptp(sun_kwh_m2[0]) == pytest.approx(0)


def test_a_result_names_its_weather_and_its_months_add_up(calculate):
    result = calculate("hourly")
    assert "generated from the monthly means for Orange County" in result["notes"][0]
    assert sum(result["monthly"]["auxiliary_kwh"]) == pytest.approx(result["auxiliary_kwh"])
    assert [chart["title"] for chart in result["charts"][1:]] == ["A winter week", "A summer week"]


def test_a_unit_that_would_boil_is_flagged(calculate):
    result = calculate("hourly", **ICS, collectors=4, gallons_per_day=10)
    assert any("passes 212 °F" in warning for warning in result["warnings"])


@pytest.mark.django_db
@pytest.mark.parametrize(
    ("changes", "field", "cause"),
    [
        ({"layout": "one_tank"}, "auxiliary_gal", "no separate backup heater"),
        ({"loss_w_k": 9}, "loss_w_k", "Only an ICS"),
        (ICS | {"frul_w_m2k": 4}, "frul_w_m2k", "no separate collector"),
        (ICS | {"loss_w_k": None}, "loss_w_k", "required for this kind of system"),
        ({"storage_gal": 1, "collectors": 50}, "storage_gal", "with this collector area"),
        ({"hot_water_f": 90, "cold_water_f": 95}, "hot_water_f", "warmer than the cold water"),
    ],
)
def test_a_refusal_comes_at_once_with_its_cause(client, changes, field, cause):
    response = client.post("/api/v1/calculations/hourly/", EXAMPLE | changes, "application/json")
    assert response.status_code == 400
    assert field in response.text
    assert cause in response.text


def test_only_a_simulation_loads_numba():
    program = f"""
import sys, django
django.setup()
import sunpermit.urls
from calculators.catalogue import CALCULATORS
hourly = CALCULATORS["hourly"]
hourly._try(hourly.serializer_class().run_validation({json.dumps(EXAMPLE)}))
sys.exit("numba" in sys.modules)
"""
    environment = os.environ | {"DJANGO_SETTINGS_MODULE": "sunpermit.settings"}
    subprocess.run([sys.executable, "-c", program], cwd=ROOT, env=environment, check=True)
