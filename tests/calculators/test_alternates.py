import pytest
from hypothesis import given
from hypothesis import strategies as st

from calculators.catalogue.energy_factor import EnergyFactorSerializer, run
from calculators.methods.alternates import worst_case
from calculators.methods.energy_factor import rate_systems
from sunpermit.errors import InputError


def part(name, count=1, **figures):
    return {"name": name, "count": count, **figures}


def plate(name="Plate", count=1, **changes):
    test = {"collector_area_ft2": 32, "frta": 0.72, "frul_w_m2k": 4.5, "b0": 0.1}
    return part(name, count, **test | changes)


TANK = part("Tank", tank_gal=90, tank_ua_w_k=2.1)
DIRECT = {
    "kind": "direct",
    "collectors": [plate()],
    "tanks": [TANK],
    "pumps": [part("Pump", pump_w=35, power="ac")],
}
UNIT = part(
    "Unit",
    **{"collector_area_ft2": 32, "tank_gal": 40, "qnet_btu_day": 22000, "test_draw_gal": 100},
    **{"test_irradiation_kwh_m2": 4.73, "test_cold_water_f": 72, "test_air_f": 72},
)


def factors(design):
    return rate_systems([worst_case(design).system])[0].factors


@given(st.floats(10, 60), st.floats(0.5, 0.8))
def test_two_collectors_equal_one_of_twice_the_area(area, frta):
    two = DIRECT | {"collectors": [plate(count=2, collector_area_ft2=area, frta=frta)]}
    one = DIRECT | {"collectors": [plate(collector_area_ft2=2 * area, frta=frta)]}
    assert factors(two) == pytest.approx(factors(one))


@given(st.floats(1.5, 8), st.floats(1, 8), st.floats(150, 500), st.floats(0.5, 3))
def test_us_and_si_inputs_agree(area_m2, frul, litres, ua):
    common = {"kind": "indirect", "frta": 0.7, "pump_w": 30}
    si = (f"{area_m2} m2", f"{frul} W/m2K", f"{litres} L", f"{ua} W/K")
    us = (
        *(f"{area_m2 * 10.76391} sq ft", f"{frul / 5.678263} Btu/hr-ft2-F"),
        *(f"{litres / 3.785412} gal", f"{ua / 0.527528} Btu/hr-F"),
    )
    names = ("collector_area_ft2", "frul_w_m2k", "tank_gal", "tank_ua_w_k")
    first, second = (
        run(EnergyFactorSerializer().run_validation(common | dict(zip(names, each, strict=True))))
        for each in (si, us)
    )
    assert first.values["unrounded_north"] == pytest.approx(second.values["unrounded_north"], 1e-4)


def test_the_worst_of_each_role_is_rated():
    case = worst_case(
        DIRECT
        | {
            "collectors": [plate("Good"), plate("Weak", frta=0.66)],
            "tanks": [TANK, part("Leaky", tank_gal=60, tank_ua_w_k=3)],
            "pumps": [part("PV", pump_w=90, power="pv"), part("Big", pump_w=70, power="ac")],
            "controls": [part("Solar", power="none"), part("Mains", power="ac")],
        }
    )
    assert {name for _, name, _ in case.choices} == {"Weak", "Leaky", "Big", "Mains"}
    assert case.system.ancillary_kwh == pytest.approx(140 + 43.8)
    heater = case.system.heater
    assert (heater.storage_l, heater.auxiliary_ua_w_k) == pytest.approx((40 * 3.785412, 1))


def test_with_two_tanks_all_of_one_stores_and_all_of_the_other_loses():
    backup = part("Backup", tank_gal=40, tank_ua_w_k=1.5)
    heater = worst_case(DIRECT | {"auxiliary_tanks": [backup]}).system.heater
    assert (heater.storage_l, heater.auxiliary_ua_w_k) == pytest.approx((90 * 3.785412, 1.5))


def test_entered_ratings_may_differ_by_exactly_a_quarter():
    def design(weaker):
        ratings = {"Best": 40_000, "Weaker": weaker}
        return DIRECT | {
            "collectors": [plate(n, collector_rating_btu_day=r) for n, r in ratings.items()]
        }

    assert "25% below Best in total rating" in worst_case(design(30_000)).choices[1][2]
    with pytest.raises(InputError, match="at most 25%"):
        worst_case(design(29_990))


def test_without_ratings_the_limit_is_on_solar_energy():
    with pytest.raises(InputError, match="yearly solar energy at Orlando"):
        worst_case(DIRECT | {"collectors": [plate(), plate("Tiny", collector_area_ft2=16)]})


def test_negative_signs_are_taken_as_losses_and_pointed_out():
    signed = DIRECT | {"collectors": [plate(frul_w_m2k=-4.5, b0=-0.1)]}
    assert factors(signed) == pytest.approx(factors(DIRECT))
    assert len(worst_case(signed).warnings) == 2


def test_a_thermosiphon_is_rated_by_whichever_test_it_has():
    by_collector = {"kind": "thermosiphon", "collectors": [plate()], "tanks": [TANK]}
    no_pump = DIRECT | {"pumps": [part("PV", pump_w=5, power="pv")]}
    units = {"units": [UNIT | {"loss_w_k": 3}]}
    assert factors(by_collector) == pytest.approx(factors(no_pump))
    as_ics = factors({"kind": "ics", **units})
    assert factors({"kind": "thermosiphon", **units}) == pytest.approx(as_ics)
    assert factors({"kind": "self_pumped", **units}) == pytest.approx(as_ics)
    assert factors(by_collector | units | {"rate_as": "system"}) == pytest.approx(as_ics)
    with pytest.raises(InputError, match="both tests"):
        worst_case(by_collector | units)


def test_an_outdoor_test_takes_its_loss_from_the_tested_thermosiphons():
    design = {"kind": "thermosiphon", "units": [UNIT], "tested_thermosiphons": [[20, 2], [40, 4]]}
    case = worst_case(design)
    assert (case.system.heater.loss_w_k, case.is_estimate) == (pytest.approx(3.2), True)
    with pytest.raises(InputError, match="at least two"):
        worst_case(design | {"tested_thermosiphons": [[20, 2]]})
