from dataclasses import replace
from datetime import UTC, datetime, timedelta
from zoneinfo import ZoneInfo

import pytest

from calculators.field import reading
from sunpermit.errors import InputError
from tests.support.helpers import job_page, sample, upload

NEW_YORK = ZoneInfo("America/New_York")
SUN_ONLY = {"sensors": {"irradiance": {"column": "Sun", "unit": "W/m2"}}}


def steady_sun(
    minutes, spelling="%Y-%m-%d %H:%M", start=datetime(2026, 6, 13, 4, tzinfo=UTC), zone=NEW_YORK
):
    """1,000 W/m², so that the kWh/m² equal the hours that were counted."""
    moments = ((start + timedelta(minutes=each)).astimezone(zone) for each in minutes)
    return "Time,Sun\n" + "".join(f"{moment:{spelling}},1000\n" for moment in moments)


def hours(document):
    return pytest.approx(document["insolation_kwh_m2"])


@pytest.mark.parametrize(
    "spelling",
    [
        "%Y-%m-%dT%H:%M:%S%z",
        "%m/%d/%Y %I:%M %p",
        "%d/%m/%y %H:%M:%S",
        "%d.%m.%Y %H:%M",
        "%d-%b-%Y %H:%M",
    ],
)
def test_timestamps_as_loggers_write_them(report, spelling):
    document = report(steady_sun(range(0, 1440, 10), spelling), **SUN_ONLY)
    assert (hours(document), document["subtitle"]) == (24, "June 13, 2026 to June 13, 2026.")


def test_dates_that_could_be_either_way_round_are_asked_about(report):
    log = steady_sun(range(60), "%d/%m/%Y %H:%M", datetime(2026, 6, 3, 4, tzinfo=UTC))
    with pytest.raises(InputError, match="day or the month first"):
        report(log, **SUN_ONLY)
    answered = report(log, **SUN_ONLY, log={"time": "Time", "date_order": "day_first"})
    assert answered["subtitle"].startswith("June 3")


@pytest.mark.parametrize(("month", "day", "length_h"), [(3, 8, 23), (11, 1, 25)])
@pytest.mark.parametrize("step", [5, 60])
def test_a_day_with_a_clock_change_has_its_true_length(report, month, day, length_h, step):
    midnight = datetime(2026, month, day, tzinfo=NEW_YORK).astimezone(UTC)
    document = report(steady_sun(range(0, 60 * length_h, step), start=midnight), **SUN_ONLY)
    assert (hours(document), document["gaps"], document["notes"]) == (length_h, 0, [])


def test_a_clock_that_ignores_summer_time_is_noticed(report):
    log = steady_sun(range(0, 600, 5), start=datetime(2026, 3, 8, tzinfo=UTC), zone=UTC)
    with pytest.raises(InputError, match="such as UTC-5"):
        report(log, **SUN_ONLY)


def test_a_gap_is_not_filled_even_if_it_is_one_sample(report):
    document = report(steady_sun([*range(30), *range(31, 60), *range(120, 180)]), **SUN_ONLY)
    assert (hours(document), document["gaps"]) == (119 / 60, 2)
    assert document["coverage"] == pytest.approx(119 / 180, abs=1e-5)
    assert document["months"][0]["coverage"] == pytest.approx(119 / 43_200, abs=1e-4)


def test_uneven_intervals_are_no_gaps(report):
    minutes = [
        *range(0, 120, 10),
        *range(120, 180),
        *(180 + 7 * n + m for n in range(9) for m in (0, 2)),
    ]
    document = report(steady_sun(minutes), **SUN_ONLY)
    assert (hours(document), document["gaps"]) == (4, 0)


def test_overlapping_files_in_any_order_count_each_time_once(report):
    document = report(steady_sun(range(119, 49, -1)), steady_sun(range(60)), **SUN_ONLY)
    assert (hours(document), document["notes"]) == (
        2,
        ["10 rows repeated an earlier time. Each time was counted once."],
    )


@pytest.mark.parametrize(("unit", "cell"), [("K", "293,15"), ("°F", "68"), ("°C", "20,0")])
def test_a_second_header_line_decimal_commas_and_markers(report, unit, cell):
    cells = [cell, "888,8", cell, "-9999", "Err"]
    rows = "".join(f"13.06.2026;0:0{minute};{each}\n" for minute, each in enumerate(cells))
    site = {"log": {"date": "Day", "time": "Clock"}, "sensors": {"ambient": {"column": "Air"}}}
    document = report(f"Day;Clock;Air\n;;{unit}\n{rows}", **site)
    assert (document["ambient_f"], document["coverage"]) == pytest.approx((68, 0.4), abs=1e-3)
    assert "“Err”" in document["notes"][0]


@pytest.mark.parametrize(
    ("log", "words"),
    [
        ("Time,Sun\n", "No log was found"),
        (steady_sun([0]), "at least two rows"),
        (steady_sun([0, 1]).replace("Sun", "Moon"), "No file has the column “Sun”"),
        (steady_sun([0, 1]).replace("Sun", "Sun (kW/m2)"), "in kW/m², not W/m²"),
        (steady_sun([0, 1]) + "1970-01-01 00:00,1\n", "limit of 12 years"),
        (steady_sun([0, 1]) + "2026-06-13 00:02,1,5\n", "may have shifted"),
        (steady_sun(range(200)), "the limit is 100"),
    ],
)
def test_refusals(report, monkeypatch, log, words):
    monkeypatch.setattr(reading, "LIMITS", replace(reading.LIMITS, rows=100))
    with pytest.raises(InputError, match=words):
        report(log, **SUN_ONLY)


def test_a_large_array_in_graz(report):
    columns = {
        "irradiance": ("rd_gti", "W/m2"),
        "collector_flow": ("vf", "m3/s"),
        "ambient": ("te_amb", "K"),
    }
    columns |= {"collector_inlet": ("te_in", "K"), "collector_outlet": ("te_out", "K")}
    document = report(
        sample("graz-array-log.csv").read_bytes(),
        **{
            "latitude_deg": 47.0472,
            "longitude_deg": 15.4364,
            "time_zone": "Europe/Vienna",
            "tilt": 30,
        },
        **{"collector_area_ft2": "515.66 m2", "pump_on_flow_gpm": "0.0001 m3/s"},
        **{"fluid_density_kg_m3": 1020, "fluid_specific_heat_j_kg_k": 3880},
        log={"time": "timestamps_UTC", "time_zone": "UTC"},
        sensors={
            name: {"column": column, "unit": unit} for name, (column, unit) in columns.items()
        },
    )
    energies = [document[f"{name}_kwh"] for name in ("incident", "operational", "collected")]
    print(
        energies,
        document["frta"],
        document["frul_w_m2k"],
        document["steady_samples"],
        document["findings"],
    )
    assert energies == pytest.approx([20_828, 16_985, 7_532], rel=0.005)
    assert (document["frta"], document["frul_w_m2k"]) == pytest.approx((0.67, 3.1), rel=0.1)


def test_a_home_controllers_export(report):
    content = sample("home-controller-log.csv").read_bytes()
    columns = {"collector_plate": "Temperatur Sensor 1", "tank_bottom": "Temperatur Sensor 2"}
    columns |= {
        "ambient": "Temperatur Sensor 5",
        "pump": "Drehzahl Relais 1",
        "collector_flow": "Durchfluss V40",
    }
    document = report(
        content,
        **{"latitude_deg": 48, "longitude_deg": 9, "time_zone": "Europe/Berlin"},
        log={"time": "Datum & Uhrzeit"},
        sensors={name: {"column": column} for name, column in columns.items()},
    )
    rows = [
        line.replace(",", ".").split("\t") for line in content.decode("latin-1").splitlines()[1:]
    ]
    mean_c = sum(float(row[2]) for row in rows) / len(rows)
    assert document["tank_bottom_f"] == pytest.approx(32 + 1.8 * mean_c, abs=0.01)
    assert document["pump_hours"] == pytest.approx(sum(row[14] != "0" for row in rows) / 60)
    assert document["collected_kwh"] is document["ambient_f"] is None
    assert "a sensor for collector flow" in document["not_available"]["collected_kwh"]
    assert "reads zero even while the pump runs" in str(document["notes"])


def test_the_first_rows_do_not_settle_the_order_of_the_dates(cast):
    rows = "".join(f"01/01/2026 {hour}:00,20\n" for hour in range(24))
    log = upload(f"Time,Ambient (C)\n{rows}")
    page = job_page(cast.owner, cast.owner.post("/performance/", {"logs": log}, "multipart"))
    assert not page.context["form"]["log-date_order"].value()
