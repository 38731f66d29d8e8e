"""What must hold for every calculator."""

import json

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from calculators.catalogue import CALCULATORS
from calculators.presentation import present
from directory.models import Component
from sunpermit.api.errors import REFUSALS
from sunpermit.api.fields import NumberField
from tests.support.helpers import body, job_page, job_result, pdf_text, work

pytestmark = [pytest.mark.django_db, pytest.mark.parametrize("method", CALCULATORS)]

TEST = {"frta": 0.7, "frul_w_m2k": 4.5, "b0": -0.2}
UNIT = {"qnet_btu_day": 22000, "loss_w_k": 9, "test_irradiation_kwh_m2": 4.73, "test_draw_gal": 100}
UNIT |= {"test_cold_water_f": 72, "test_air_f": 72, "pump_w": None}
OWN_WEATHER = {"county": None, "latitude_deg": 28, "ghi_kwh_m2_day": [5] * 12, "air_c": [22] * 12}
# Changes to each example that between them bring every field into play.
SITUATIONS = {
    "florida-sizing": [
        TEST | {"system_type": "srcc", "separate_backup_tank": True},
        {"people": None, "bedrooms": 3, "county": None, "region": "north"},
        {"people": None, "gallons_per_day": 60, "collector": "First"},
    ],
    "f-chart": [
        TEST
        | {"backup": "gas", "gas_usd_therm": 2, "cold_water_f": 70, "exchanger_effectiveness": 0.5},
        OWN_WEATHER,
        {"county": None, "station": "722020", "collector": "First"},
    ],
    "hourly": [
        TEST | {"cold_water_f": 70, "exchanger_effectiveness": 0.5},
        {"layout": "ics", "loss_w_k": 9, "frul_w_m2k": None, "tank_ua_w_k": None},
        {"county": None, "station": "722020", "collector": "First"},
    ],
    "components": [
        {"system_volume_l": 24, "system_height_m": 7, "pipe_diameter_mm": 18},
        {"metered_solar_kwh": 2000, "metered_auxiliary_kwh": 900, "installed_area_m2": 4},
        {"litres_per_person": None, "showers_per_day": 3, "baths_per_day": 1},
        {"litres_per_person": None, "hand_washes_per_day": 9, "hair_washes_per_day": 1},
        dict.fromkeys(("litres_per_person", "dishwasher_loads_per_week", "laundry_loads_per_week"))
        | {"litres_per_day": 200},
    ],
    "storage": [
        {"kind": "indirect", "minimum_c": 45, "peak_draw_l": 200, "supply_h": 1, "preheat_h": 2},
        dict.fromkeys(("bathtubs", "showers", "bathroom_sinks", "bidets", "kitchen_sinks"), 1),
    ],
    "demand": [{"use": "hospital", "units": 10}],
    "energy-factor": [
        TEST | {"auxiliary_tank_ua_w_k": 1},
        UNIT | {"kind": "thermosiphon", "rate_as": "system"},
    ],
}


def other_values(field, value):
    if isinstance(value, bool):
        return [not value]
    if isinstance(value, list):
        return [[each * 0.9 for each in value]]
    if isinstance(field, NumberField):
        return [value + 1, value * 0.9, value * 1.3]
    return [*getattr(field, "choices", ()), 35, 140]


def figures(method, data):
    try:
        return [step["value"] for step in CALCULATORS[method].calculate(data)["steps"]]
    except REFUSALS:
        return None


def test_every_input_changes_some_result(method):
    for name, area in (("First", 32), ("Second", 40)):
        Component.objects.create(
            kind="collector", name=name, figures=TEST | {"collector_area_ft2": area}
        )
    fields = CALCULATORS[method].serializer_class().fields
    defaults = {n: f.default for n, f in fields.items() if not callable(f.default)}
    idle = set(fields) - {"layout"}  # it cannot change alone, as each layout has its own fields
    idle.discard("weather_file")  # test_weather_uploads.py has it
    for changes in ({}, *SITUATIONS[method]):
        data = {**defaults, **CALCULATORS[method].example, **changes}
        before = figures(method, data)
        assert before
        for name in [name for name in idle if data.get(name) is not None]:
            others = (
                figures(method, data | {name: v}) for v in other_values(fields[name], data[name])
            )
            if any(after not in (None, before) for after in others):
                idle.remove(name)
    assert not idle


@settings(max_examples=60, suppress_health_check=[HealthCheck.function_scoped_fixture])
@given(st.data())
def test_any_numbers_give_a_refusal_or_a_sane_result(method, data):
    calculator = CALCULATORS[method]
    given = {**calculator.example, **data.draw(st.sampled_from([{}, *SITUATIONS[method][:2]]))}
    numbers = {
        n: f for n, f in calculator.serializer_class().fields.items() if isinstance(f, NumberField)
    }
    for name in data.draw(st.lists(st.sampled_from(sorted(numbers)), max_size=5)):
        ends = (numbers[name].least, numbers[name].most)
        given[name] = data.draw(st.sampled_from(ends) | st.floats(*ends))
    try:
        document = calculator.calculate(given)
    except REFUSALS:
        return
    json.dumps(document, allow_nan=False)
    assert all(
        step["value"] >= 0 for step in document["steps"] if step["unit"] in ("L", "gal", "m²")
    )
    fraction = document.get("solar_fraction", 0)
    assert fraction <= 1 + 1e-12
    assert (fraction < 0) == any("loses more heat" in each for each in document["warnings"])
    assert all(chart.shapes for chart in present(document, "us")["charts"])


def test_the_form_shows_every_field_once(method):
    calculator = CALCULATORS[method]
    assert sorted(" ".join(calculator.groups.values()).split()) == sorted(
        calculator.serializer_class().fields
    )


@pytest.mark.parametrize("units", ["us", "si"])
def test_the_form_opens_with_an_example_that_gives_a_worksheet(client, method, units):
    url = f"/calculators/{method}/?units={units}"
    shown = {
        f.name: f.value() for f in client.get(url).context["form"] if f.value() not in (None, False)
    }
    page = job_page(client, client.post(url, shown))
    expected = CALCULATORS[method].calculate(CALCULATORS[method].example)
    assert page.context["headline"] == present(expected, units)["headline"]
    download = job_page(client, client.post(page.request["PATH_INFO"], {"pdf": ""}))
    text = pdf_text(body(client.get(download.context["result"]["pdf_url"])))
    assert all(value in text for _, value in page.context["headline"])


def test_a_sizing_travels_with_a_permit_to_its_report(cast, method):
    url, calculator = cast.submit(), CALCULATORS[method]
    started = cast.owner.post(f"/api/v1/calculations/{method}/", calculator.example)
    job_result(cast.owner, started)
    assert cast.owner.post(f"{url}sizings/", {"job_id": started.json()["id"]}).status_code == 201
    cast.decide(url)
    work()
    report = cast.owner.get(url).json()["report"]
    assert calculator.title in pdf_text(body(cast.official.get(report["pdf_url"])))
