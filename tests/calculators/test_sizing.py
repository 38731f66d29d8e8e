"""The publications' worked values and tables, and the edges of their ranges."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from calculators.methods import components, florida_sizing
from calculators.methods.storage import size_store
from sunpermit.api.errors import REFUSALS, refusal_by_path

AYADI = {
    "litres_per_day": 216,
    "cold_water_c": 10,
    "irradiation_kwh_m2_year": 1000,
    "solar_fraction": 0.6,
}
HOUSEHOLD = {"persons": 4, "litres_per_person": 50, "litres_per_day": None}
PIPE = {"pipe_length_m": 20, "pipe_diameter_mm": 18, "insulation_diameter_mm": 54}
TROPICS = {"irradiation_kwh_m2_year": 2000, "solar_fraction": 0.8, "persons": 4}


@pytest.mark.parametrize(
    ("changes", "name", "printed"),
    [
        (
            HOUSEHOLD | {"dishwasher_loads_per_week": 2, "laundry_loads_per_week": 2},
            "litres_per_day",
            "216",
        ),
        ({}, "equivalent_litres_per_day", "151"),
        ({}, "heat_kwh_day", "8.77"),
        ({}, "absorber_area_m2", "5.5"),
        (TROPICS, "absorber_area_m2", "3.7"),
        (TROPICS, "tropical_flat_plate_min_m2", "1.4"),
        (TROPICS, "tropical_flat_plate_max_m2", "2.4"),
        ({"persons": 4}, "temperate_flat_plate_max_m2", "6"),
        ({}, "plain_exchanger_m2", "1.1"),
        (PIPE, "pipe_loss_w_m", "6.86"),
        (PIPE, "pipe_loss_kwh", "274.5"),
        ({"store_ua_w_k": 1.6}, "store_loss_w", "48"),
        ({"store_ua_w_k": 1.6}, "store_loss_kwh", "420"),
        ({"metered_solar_kwh": 2100, "installed_area_m2": 6}, "metered_efficiency", "0.35"),
        (
            {"metered_solar_kwh": 2100, "metered_auxiliary_kwh": 900},
            "metered_solar_fraction",
            "0.70",
        ),
    ],
)
def test_ayadis_worked_values(calculate, changes, name, printed):
    value = calculate("components", AYADI, **changes)[name]
    assert f"{value:.{len(printed.partition('.')[2])}f}" == printed


def test_between_table_rows_the_next_larger_is_taken():
    assert components.pipe_and_pump(5, 10) == (15, "I")
    assert components.pipe_and_pump(5.5, 10) == (18, "I")
    assert components.pipe_and_pump(21, 41) == (22, "III")
    assert components.pipe_and_pump(31, 10) is components.pipe_and_pump(5, 51) is None
    assert components.expansion_vessel_l(7.5, 10) == 18
    assert (
        components.expansion_vessel_l(7.5, 10.1) == components.expansion_vessel_l(5, 10, 21) == 25
    )


def test_marigos_peaks(calculate):
    fixtures = calculate("storage", showers=2, bathroom_sinks=2, bidets=2, kitchen_sinks=1)
    assert fixtures["peak_draw_l"] == 247
    for area_m2, supply_h in ((90, 1), (100, 1.5), (121, 2)):
        home = calculate("storage", floor_area_m2=area_m2)
        assert (home["supply_h"], home["preheat_h"]) == (supply_h, 2)
        assert home["peak_draw_l"] == pytest.approx(2.4 * area_m2 + 118)


@given(
    st.sampled_from(["mixed", "indirect"]),
    *(st.floats(10, 2000), st.floats(0.2, 4), st.floats(0.5, 10)),
    *(st.floats(5, 25), st.floats(35, 50), st.floats(50, 80), st.floats(0, 5)),
)
def test_a_store_satisfies_its_own_balances(kind, draw, supply, preheat, cold, use, top, ua):
    given = {"kind": kind, "peak_draw_l": draw, "supply_h": supply, "preheat_h": preheat}
    given |= {"cold_water_c": cold, "delivery_c": use, "maximum_c": top, "minimum_c": use - 3}
    values = size_store(given | {"room_c": 20, "tank_ua_w_k": ua}).values
    capacity, power, drawn = (
        values["volume_l"] * 1.163,
        values["power_w"],
        draw * 1.163 * (use - cold),
    )
    warming_loss, supply_loss = ua * ((cold + top) / 2 - 20), ua * ((top + use) / 2 - 20)
    assert capacity > 0
    assert (power - warming_loss) * preheat == pytest.approx(capacity * (top - cold))
    if kind == "mixed":
        losses = warming_loss * preheat + supply_loss * supply
        assert power * (preheat + supply) == pytest.approx(drawn + losses + capacity * (use - cold))
    else:
        assert (power - supply_loss) * supply + capacity * (top - use + 3) == pytest.approx(drawn)


@pytest.mark.parametrize(("area_m2", "litres"), [(30, 50), (40, 63.35), (100, 143.37), (300, 250)])
def test_a_homes_demand_follows_table_30(calculate, area_m2, litres):
    assert calculate("demand", floor_area_m2=area_m2)["litres_per_day"] == pytest.approx(litres)


def test_the_other_uses_follow_table_31(calculate):
    table = {"bed_and_breakfast": 40, "hotel_1_to_3_star": 60, "hotel_4_to_5_star": 80}
    table |= {"hospital": 80, "day_hospital": 15, "sports_hall": 50}
    table |= {"school": 0.2, "kindergarten": 8, "office": 0.2}
    for use, litres in table.items():
        assert calculate("demand", use=use, units=1, floor_area_m2=None)["litres_per_day"] == litres


@pytest.mark.parametrize(
    ("household", "gallons", "tank_gal"),
    [
        *(
            ({"people": n}, *row)
            for n, row in enumerate([(20, 20), (40, 40), (55, 52), (70, 80)], 1)
        ),
        *(({"people": n}, *row) for n, row in enumerate([(85, 80), (100, 100), (115, 120)], 5)),
        *(({"bedrooms": n}, *row) for n, row in enumerate([(30, 30), (50, 52), (70, 80)], 1)),
        *(({"bedrooms": n}, *row) for n, row in enumerate([(90, 100), (110, 120), (130, 130)], 4)),
        ({"people": 2, "bedrooms": 4}, 90, 100),
    ],
)
def test_table_1(calculate, household, gallons, tank_gal):
    result = calculate("florida-sizing", **{"people": None} | household)
    assert (result["gallons_per_day"], result["tank_gal"]) == (gallons, tank_gal)


def test_the_edges_of_the_factor_tables():
    assert [florida_sizing.tilt_factor("north", tilt) for tilt in (2.99, 3, 50)] == [
        1.25,
        1.15,
        1.08,
    ]
    factors = [florida_sizing.orientation_factor(azimuth) for azimuth in (158, 157.5, 247.5, 67.5)]
    assert factors == [1.00, 1.15, 1.40, 1.40]


@pytest.mark.parametrize(
    ("method", "changes", "words"),
    [
        ("florida-sizing", {"collector_rating_btu_day": 20_000}, "undersized"),
        (
            "florida-sizing",
            {"collector_rating_btu_day": 90_000, "collector_area_ft2": 120},
            "beyond the procedure",
        ),
        ("florida-sizing", {"tilt": "3:12"}, "lose the energy code credit"),
        ("florida-sizing", {"azimuth": "E"}, "within 45° of south"),
        ("florida-sizing", {"tank_r_value": 24}, "R-8 to R-17"),
        ("florida-sizing", {"tilt": 5}, "If you meant a pitch"),
        ("f-chart", {"collectors": 8}, "Extrapolated"),
        ("f-chart", {"target_solar_fraction": 1}, "A target of 1 is 100%"),
        ("components", {"solar_fraction": 1}, "100% is beyond"),
        ("components", {"pipe_length_m": 60, "pipe_diameter_mm": 22}, "table ends"),
        ("storage", {"floor_area_m2": 30}, "begin at 50 m²"),
    ],
)
def test_warnings_name_the_range(calculate, method, changes, words):
    assert words in " ".join(calculate(method, **changes)["warnings"])


@pytest.mark.parametrize(
    ("method", "changes", "field", "words"),
    [
        ("florida-sizing", {"tilt": 51}, "tilt", "0° to 50°"),
        ("florida-sizing", {"azimuth": "NE"}, "azimuth", "east through south to west"),
        ("florida-sizing", {"county": "Marion"}, "region", "North or Central"),
        ("florida-sizing", {"gallons_per_day": 60}, "people", "or else the daily use"),
        ("f-chart", {"frul_w_m2k": 15}, "frul_w_m2k", "glazed collectors"),
        ("f-chart", {"station": 722020}, "county", "only one"),
        ("f-chart", {"hot_water_f": 95, "cold_water_f": 98}, "hot_water_f", "warmer"),
        ("components", {"solar_fraction": 1.5}, "solar_fraction", "two ways"),
        ("components", {"insulation_diameter_mm": 15}, "insulation_diameter_mm", "wider"),
        ("storage", {"maximum_c": 35}, "maximum_c", "at least as hot"),
        ("demand", {"use": "hospital"}, "units", "for each bed"),
        ("energy-factor", {"kind": "ics"}, "pump_w", "no AC pump"),
    ],
)
def test_refusals_name_the_field_and_the_range(calculate, method, changes, field, words):
    with pytest.raises(REFUSALS) as refusal:
        calculate(method, **changes)
    assert words in refusal_by_path(refusal.value)[field][0]


@pytest.mark.parametrize("typed", [0.65, 65, "65%", "0,65"])
def test_a_solar_fraction_is_understood(calculate, typed):
    area_m2 = calculate("components", AYADI, solar_fraction=typed)["absorber_area_m2"]
    assert area_m2 == pytest.approx(365 * 8.7696 * 0.65 / 350)


def test_the_area_needed_reaches_its_target(calculate):
    result = calculate("f-chart", target_solar_fraction="80%")
    sized = {
        "collector_area_ft2": result["area_needed_ft2"],
        "storage_gal": result["storage_needed_gal"],
    }
    assert calculate("f-chart", **sized)["solar_fraction"] == pytest.approx(0.8)


def test_savings_at_the_users_price(calculate):
    electric = calculate("f-chart")
    assert electric["saved_usd"] == pytest.approx(0.15 * (electric["solar_kwh"] - 70))
    gas = calculate("f-chart", backup="gas", gas_usd_therm="$2", gas_efficiency="80%")
    assert gas["saved_usd"] == pytest.approx(gas["solar_kwh"] / 0.8 / 29.3071 * 2 - 10.5, rel=1e-5)
    assert calculate("f-chart", backup="gas")["saved_usd"] is None
