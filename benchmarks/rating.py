"""Rating a directory by f-Chart, beside the hourly model in NREL's System Advisor Model (SAM)."""

import itertools
import statistics
from collections.abc import Iterator
from importlib.metadata import distribution

import numpy as np
from PySAM import Swh, Wfreader

from benchmarks.measuring import Figure, median_of, seconds_for
from calculators.methods import integral_storage
from calculators.methods.energy_factor import (
    FROM_SOUTH_DEG,
    LOAD,
    TILTS_DEG,
    RatedSystem,
    rate_systems,
)
from calculators.methods.f_chart import TANK_ROOM_C, System, f_chart
from calculators.methods.irradiation import on_plane
from calculators.methods.weather import DAYS_IN_MONTH
from tests.support.site import Site

SYSTEMS = 278
MIAMI_TMY2 = str(distribution("pvlib").locate_file("pvlib/data/12839.tm2"))
ORIENTATIONS = list(itertools.product(TILTS_DEG, [180 + each for each in FROM_SOUTH_DEG]))
COMPARED = [System(area_m2, 0.72, 4.9, 0.1, 75 * area_m2) for area_m2 in (2, 3, 4, 5, 6)]


def measure(site: Site) -> Iterator[Figure]:
    systems = list(_varied_systems())
    cold_s, *warm_s = (seconds_for(lambda: rate_systems(systems)) for _ in range(11))
    sam_s = seconds_for(lambda: [_sam(COMPARED[1], *each) for each in ORIENTATIONS * 3])
    yield Figure("Rating 278 systems, first call", cold_s, "s", 0.2)
    yield median_of("Rating 278 systems, ten more calls", warm_s, "s", 0.2)
    yield Figure("SAM, one system's 36 runs", sam_s, "s")
    speedup = sam_s / (statistics.median(warm_s) / SYSTEMS)
    yield Figure("Speed per system, against SAM", speedup, "×", least=5000)

    gaps = [
        100 * (_sam(system, *orientation) - fraction)
        for system in COMPARED
        for orientation, fraction in zip(ORIENTATIONS, _f_chart(system), strict=True)
    ]
    yield median_of(f"SAM's solar fraction minus f-Chart's, {len(gaps)} cases", gaps, "points")


def _varied_systems() -> Iterator[RatedSystem]:
    uniform = np.random.default_rng(5).uniform
    for number in range(SYSTEMS):
        if number % 5 == 0:
            unit = integral_storage.Unit(uniform(1, 2.5), uniform(4, 12))
            yield RatedSystem(unit)
        else:
            collector = uniform(2, 8), uniform(0.6, 0.8), uniform(3.5, 7), uniform(0.05, 0.25)
            tank = uniform(150, 450), uniform(0.5, 3), 0.5 if number % 3 == 0 else 1
            yield RatedSystem(System(*collector, *tank), uniform(0, 200))


def _f_chart(system: System) -> list[float]:
    """On the monthly means of the very weather that SAM gets."""
    reader = Wfreader.new()
    reader.WeatherReader.file_name = MIAMI_TMY2
    reader.execute()
    hourly, month_starts = reader.Outputs, 24 * (np.cumsum(DAYS_IN_MONTH) - DAYS_IN_MONTH)
    ghi_kwh_m2_day = np.add.reduceat(hourly.glob, month_starts) / 1000 / DAYS_IN_MONTH
    air_c = np.add.reduceat(hourly.tdry, month_starts) / 24 / DAYS_IN_MONTH
    planes = (on_plane(hourly.lat, ghi_kwh_m2_day, *each) for each in ORIENTATIONS)
    return [
        float(f_chart(system, LOAD, plane.weighted_kwh_m2(system.b0), air_c).solar_fraction)
        for plane in planes
    ]


def _sam(system: System, tilt_deg: float, azimuth_deg: float) -> float:
    """A direct system under the rating's load, with SAM's own draw profile and tank loss."""
    model = Swh.default("SolarWaterHeatingNone")
    model.SolarResource.solar_resource_file = MIAMI_TMY2
    draw = np.array(model.SWH.scaled_draw)
    flow_kg_s = 53.7 / 3600 * system.area_m2
    model.SWH.assign(
        {"tilt": tilt_deg, "azimuth": azimuth_deg, "sky_model": 0, "albedo": 0.2}
        | {"FRta": system.frta, "FRUL": system.frul_w_m2k, "iam": system.b0}
        | {"area_coll": system.area_m2, "ncoll": 1, "V_tank": system.storage_l / 1000}
        | {"fluid": 0, "test_fluid": 0, "mdot": flow_kg_s, "test_flow": flow_kg_s, "hx_eff": 1}
        | {"T_set": LOAD.hot_c, "T_room": TANK_ROOM_C, "pipe_length": 0.01}
        | {"use_custom_mains": 1, "custom_mains": [LOAD.cold_c] * 8760}
        | {"scaled_draw": (draw * LOAD.litres_per_day * 365 / draw.sum()).tolist()}
    )
    model.execute()
    return float(1 - model.Outputs.annual_Q_aux / model.Outputs.annual_Q_auxonly)
