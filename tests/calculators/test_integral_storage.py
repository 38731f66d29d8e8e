import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from calculators.methods import integral_storage as ics
from calculators.methods.energy_factor import LOAD
from calculators.methods.irradiation import cos_incidence, declination_rad
from calculators.methods.weather import DAYS_IN_MONTH
from tests.support.helpers import ROOT, sample

WATER_WH_L_K = 8.34 * 0.293071 * 1.8 / 3.785412
DRAW_HOURS = {"morning": (6, 7, 8), "spread": (7, 12, 19), "evening": (18, 19, 20)}


@given(st.floats(3, 7), st.floats(0, 12), st.floats(250, 400), st.floats(15, 25))
def test_a_unit_gives_back_its_qnet_on_its_own_test_day(qnet_kwh, loss_w_k, litres, air_c):
    unit = ics.unit_from_test(ics.TestDay(qnet_kwh, 4.73, litres, 22, air_c), loss_w_k, 4)
    rise_k = ics.delivered_c(unit, 4.73, litres, 22, air_c) - 22
    assert litres * WATER_WH_L_K * rise_k / 1000 == pytest.approx(qnet_kwh, rel=1e-5)


def typical_year(name):
    """Hourly irradiation in Wh/m² at 30° due south, and air temperature."""
    path = sample(name)
    latitude, longitude, zone = map(float, path.read_text().split("\n")[0].split(",")[6:9])
    air_c, ghi, dni, dhi = np.loadtxt(path, delimiter=",", skiprows=8, usecols=(6, 13, 14, 15)).T
    hours = np.arange(8760)
    hour_angle = np.radians(15 * (hours % 24 + 0.5 - 12 - zone) + longitude)
    cosine = cos_incidence(latitude, declination_rad(hours // 24 + 1), hour_angle, 30, 180)
    return dni * np.maximum(cosine, 0) + dhi * 0.933 + ghi * 0.2 * 0.067, air_c


def hourly_solar_fraction(unit, tank_l, sun_wh_m2, air_c, draw_hours):
    """One mixed tank, stepped every five minutes, with its draw tempered to the set temperature."""
    tank_c, delivered_wh = LOAD.cold_c, 0.0
    step_l = LOAD.litres_per_day / len(draw_hours) / 12
    for hour in np.arange(8760).repeat(12).tolist():
        gain_wh = (
            unit.absorbing_area_m2 * sun_wh_m2[hour] - unit.loss_w_k * (tank_c - air_c[hour])
        ) / 12
        if hour % 24 in draw_hours:
            drawn_wh = step_l * WATER_WH_L_K * (min(tank_c, LOAD.hot_c) - LOAD.cold_c)
            delivered_wh, gain_wh = delivered_wh + drawn_wh, gain_wh - drawn_wh
        tank_c += gain_wh / (tank_l * WATER_WH_L_K)
    return delivered_wh / 1000 / (365 * LOAD.draw_kwh_day)


def excess_points(weather, tank_l, pattern):
    """How far the monthly balance's solar fraction lies above the hourly tank's."""
    unit, (sun, air_c) = ics.Unit(1.8, 9.0), typical_year(weather)
    starts = 24 * np.concatenate([[0], DAYS_IN_MONTH.cumsum()[:-1]])
    daily_sun, mean_air = (np.add.reduceat(each, starts) / DAYS_IN_MONTH for each in (sun, air_c))
    months = ics.monthly_balance(unit, LOAD, daily_sun / 1000, mean_air / 24)
    monthly = months.solar_kwh.sum() / (365 * LOAD.draw_kwh_day)
    hourly = hourly_solar_fraction(unit, tank_l, sun.tolist(), air_c.tolist(), DRAW_HOURS[pattern])
    return 100 * (monthly - hourly)


@pytest.mark.parametrize("weather", ["miami-tmy3.epw", "orlando-tmy3.epw"])
def test_the_balance_is_an_hourly_tank_too_large_to_cool_overnight(weather):
    assert abs(excess_points(weather, 3000, "spread")) < 1


@pytest.mark.parametrize(
    ("weather", "city"), [("miami-tmy3.epw", "Miami"), ("orlando-tmy3.epw", "Orlando")]
)
def test_the_docs_state_how_far_a_real_sized_tank_differs(weather, city):
    measured = " | ".join(f"{excess_points(weather, 150, pattern):+.0f}" for pattern in DRAW_HOURS)
    assert (
        f"| {city} | {measured} |".replace("-", "−") in (ROOT / "docs" / "methods.md").read_text()
    )
