import csv
import io
import re

import pytest

from tests.support import household
from tests.support.helpers import EXAMPLES, body, command, job_result, pdf_text, upload

LOG, TRUTH = household.simulate()
SITE = EXAMPLES / "simulated-household.toml"


def faults(document):
    return [each["fault"] for each in document["findings"] if each["outcome"] != "clear"]


def test_the_example_is_the_simulation():
    assert household.EXAMPLE.read_text() == LOG


def test_the_example_shows_no_fault(report):
    assert faults(report(LOG)) == []


def test_the_factors_are_the_known_answers(report):
    solar, auxiliary, load, pump = (TRUTH[name] for name in ("solar", "auxiliary", "load", "pump"))
    expected = {
        "incident_kwh": TRUTH["incident"],
        "collected_kwh": solar,
        "auxiliary_kwh": auxiliary,
        "load_kwh": load,
        "operating_kwh": pump,
        "pump_hours": pump / 0.035,
        "hot_water_gal": TRUTH["litres"] / 3.785412,
        "supply_f": 71.6,
        "delivery_f": 71.6 + 1.8 * load * 3.6e6 / (TRUTH["litres"] * 4184),
        "storage_efficiency": (load + TRUTH["stored"]) / (solar + auxiliary),
        "solar_fraction": solar / (solar + auxiliary),
        "net_savings_kwh": solar - pump,
        "system_performance_factor": load / (3.33 * (auxiliary + pump)),
        "energy_factor": load / (auxiliary + pump),
    }
    document = report(LOG)
    assert {name: document[name] for name in expected} == pytest.approx(expected, rel=0.002)
    assert document["stored_change_kwh"] == pytest.approx(TRUTH["stored"], abs=0.02)
    assert document["hot_water_solar_fraction"] == pytest.approx(
        TRUTH["solar_load"] / load, abs=0.02
    )
    assert (document["coverage"], document["listed_fef"], document["not_available"]) == (1, 3.5, {})


def test_the_energy_balance_closes(report):
    document = report(LOG)
    accounted = document["from_storage_kwh"] + document["stored_change_kwh"] + TRUTH["loss"]
    print(f"The balance closes to {accounted / document['to_storage_kwh'] - 1:.3%}")
    assert accounted == pytest.approx(document["to_storage_kwh"], rel=0.01)


def test_the_fit_recovers_the_collector(report):
    document = report(LOG)
    assert (document["frta"], document["frul_w_m2k"]) == pytest.approx((0.72, 4.9), rel=0.005)
    assert (document["fit_error"], document["laboratory_error"]) == pytest.approx((0, 0), abs=0.002)


def test_f_chart_on_the_measured_month_matches_a_calculation_by_hand(report):
    march = report(LOG)["months"][1]
    days = 31 * march["coverage"]
    hot_c, air_c = ((march[name] - 32) / 1.8 for name in ("delivery_f", "ambient_f"))
    load_kwh = march["load_kwh"] + 0.7 * (hot_c - 23.89) * 24 * days / 1000
    x = 3.716 * 4.9 * (11.6 + 1.18 * hot_c + 3.86 * 22 - 2.32 * air_c) * 24 * days / 1000 / load_kwh
    x *= (201.9 / 3.716 / 75) ** -0.25
    y = 0.72 * march["incident_kwh"] / load_kwh
    expected = 1.029 * y - 0.065 * x - 0.245 * y**2 + 0.0018 * x**2 + 0.0215 * y**3
    assert march["expected_solar_fraction"] == pytest.approx(expected, abs=0.003)


@pytest.mark.parametrize(
    ("fault", "found"),
    [
        (None, []),
        ("reverse", ["reverse_flow"]),
        ("dark", ["pump_in_dark"]),
        ("rest", ["pump_rests_in_sun"]),
        ("stuck", ["stuck_sensor"]),
    ],
)
def test_each_fault_is_found_and_no_other(report, fault, found):
    assert faults(report(household.simulate(fault, days=6)[0])) == found


def test_a_wrong_longitude_shows_as_sunshine_at_night(report):
    assert "clock" in faults(report(LOG, longitude_deg=81.3))


def test_a_load_far_from_the_ratings_brings_a_caution(report):
    assert "far from" not in str(report(LOG)["warnings"])
    assert "far from the 64.3 gal/day" in str(
        report(re.sub(r",4\.5(,[^,]+,[^,]+\n)", r",2\1", LOG))["warnings"]
    )


def test_the_command_writes_a_report_marked_as_simulated(db, tmp_path):
    arguments = ("--site", SITE, "--pdf", tmp_path / "a.pdf")
    status, output, _ = command("evaluate_log", household.EXAMPLE, *arguments)
    assert status == 0
    for text in (output, pdf_text((tmp_path / "a.pdf").read_bytes())):
        assert "Simulated data" in text
        assert f"{TRUTH['solar']:.1f} kWh" in text


def test_the_api_gives_every_factor_by_hour_day_and_month(cast):
    files = {"site": upload(SITE.read_bytes()), "files": [upload(LOG)]}
    result = job_result(cast.owner, cast.owner.post("/api/v1/evaluations/", files, "multipart"))
    for period, count in (("hours", 336), ("days", 15), ("months", 2)):
        text = body(cast.owner.get(result[f"{period}_url"])).decode("utf-8-sig")
        rows = list(csv.DictReader(io.StringIO(text)))
        assert len(rows) == count
        assert sum(float(row["load_kwh"]) for row in rows) == pytest.approx(result["load_kwh"])
    assert cast.colleague.get(result["pdf_url"]).status_code == 404
