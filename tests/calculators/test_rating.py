"""f-Chart and the 36 runs, as plain functions."""

from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from calculators.methods.energy_factor import (
    LOAD,
    LOAD_KWH,
    RatedSystem,
    RegionalFactor,
    rate_systems,
)
from calculators.methods.f_chart import Load, System
from calculators.methods.f_chart_design import Design, area_for
from calculators.methods.integral_storage import Unit
from calculators.methods.irradiation import on_plane
from calculators.methods.weather import rating_cities

systems = st.builds(
    System,
    area_m2=st.floats(1, 12),
    frta=st.floats(0.4, 0.8),
    frul_w_m2k=st.floats(1, 10),
    b0=st.floats(0, 0.4),
    storage_l=st.floats(100, 600),
    auxiliary_ua_w_k=st.floats(0, 3),
    exchanger_effectiveness=st.sampled_from([0.5, 1.0]),
)
ORLANDO = rating_cities()["central"]

# FSEC-GP-10-83, Table 4, at its roof angles.
ROOF_ANGLES = (0, 4.8, 9.5, 14, 18.4, 22.6, 26.6, 33.7, 39.8, 45)
TABLE_4 = {
    ("north", 68): (1.25, 1.15, 1.09, 1.05, 1.02, 1.00, 1.00, 1.01, 1.04, 1.08),
    ("central", 72): (1.22, 1.14, 1.08, 1.04, 1.01, 1.00, 1.00, 1.01, 1.05, 1.10),
    ("south", 76): (1.19, 1.12, 1.06, 1.03, 1.01, 1.00, 1.00, 1.02, 1.06, 1.12),
}


def fefs(heater, ancillary_kwh=50):
    regions = rate_systems([RatedSystem(heater, ancillary_kwh)])[0].regions
    return np.array([region.unrounded for region in regions.values()])


def test_the_load_is_the_papers():
    assert round(LOAD_KWH) == 2868


@pytest.mark.parametrize(("region", "cold_f"), TABLE_4)
def test_fsecs_tilt_table_is_reproduced(region, cold_f):
    load = Load(70 * 3.78541, (cold_f - 32) / 1.8, 50)
    system = System(1, 0.72, 4.9, 0.1, 75)
    designs = (Design(rating_cities()[region], tilt, 180, system, load) for tilt in ROOF_ANGLES)
    areas = np.array([area_for(design, 0.7) for design in designs])
    worst = np.abs(areas / areas.min() - TABLE_4[region, cold_f]).max()
    print(f"Greatest difference from Table 4 in {region}: {worst:.3f}")
    assert worst < 0.06


def test_a_level_collector_gets_the_horizontal_irradiation():
    plane = on_plane(ORLANDO.latitude_deg, ORLANDO.ghi_kwh_m2_day, 0, 180)
    assert plane.total_kwh_m2 == pytest.approx(ORLANDO.ghi_kwh_m2_day, rel=0.02)


@given(systems, st.floats(0, 90), st.floats(0, 180))
def test_east_mirrors_west(system, tilt, turn):
    east, west = (
        Design(ORLANDO, tilt, 180 + each, system, LOAD).months() for each in (-turn, turn)
    )
    assert east.solar_kwh == pytest.approx(west.solar_kwh, abs=1e-6)


@given(systems, st.floats(0.8, 1))
def test_a_better_collector_or_a_smaller_pump_never_lowers_the_fef(system, share):
    before = fefs(system) - 1e-9
    for name, better in (("frta", 1 / share), ("frul_w_m2k", share), ("b0", share)):
        assert all(fefs(replace(system, **{name: getattr(system, name) * better})) >= before)
    assert all(fefs(system, 50 * share) >= before)


@given(st.lists(systems | st.builds(Unit, st.floats(0.5, 3), st.floats(2, 20)), max_size=4))
def test_rating_together_equals_rating_alone(heaters):
    together = rate_systems([RatedSystem(heater) for heater in heaters * 12])
    for heater, rating in zip(heaters, together[len(heaters) * 11 :], strict=True):
        assert rating.factors == pytest.approx(rate_systems([RatedSystem(heater)])[0].factors)


@pytest.mark.parametrize(
    ("mean", "least", "fef", "bound"),
    [
        (3.25, 3.1, 3.3, "mean"),
        (3.2499, 3.1, 3.2, "mean"),
        (4.2, 3.5, 3.9, "least"),  # 3.85 rounds up
        (90, 70, 40, "ceiling"),
    ],
)
def test_the_fef_is_the_lesser_bound_rounded_half_up(mean, least, fef, bound):
    factor = RegionalFactor(mean, least)
    assert (factor.fef, factor.bound) == (fef, bound)
