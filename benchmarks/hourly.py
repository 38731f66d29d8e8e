"""Thirty-six hourly years beside SAM's, on the same weather file and planes."""

from collections.abc import Iterator

import numpy as np
from PySAM import Wfreader

from benchmarks.measuring import Figure, median_of, seconds_for
from benchmarks.rating import COMPARED, MIAMI_TMY2, ORIENTATIONS, _sam
from calculators.methods._hourly import Heater, Load, simulate_year
from calculators.methods._hourly_weather import HourlyWeather
from calculators.methods.energy_factor import LOAD
from tests.support.site import Site

ROUNDS = 3
PLANES = ORIENTATIONS * 3
SYSTEM = COMPARED[1]
HEATER = Heater(
    "two_tank",
    SYSTEM.area_m2,
    SYSTEM.frta,
    SYSTEM.storage_l,
    b0=SYSTEM.b0,
    frul_w_m2k=SYSTEM.frul_w_m2k,
    tank_ua_w_k=1.8,
    auxiliary_l=150,
    auxiliary_ua_w_k=1.4,
)


def measure(site: Site) -> Iterator[Figure]:
    """Ours reads the weather and places the sun once. SAM does both for each year."""
    weather, load = _miami(), Load(LOAD.litres_per_day, LOAD.hot_c, LOAD.cold_c)
    simulate_year(HEATER, weather, *PLANES[0], load)  # compiles
    rounds = [
        (
            seconds_for(lambda: [simulate_year(HEATER, weather, *each, load) for each in PLANES]),
            seconds_for(lambda: [_sam(SYSTEM, *each) for each in PLANES]),
        )
        for _ in range(ROUNDS)
    ]
    yield median_of("36 hourly years", (ours for ours, _ in rounds), "s")
    yield median_of("The same in SAM", (sam for _, sam in rounds), "s")
    yield median_of("As a share of SAM's time", (ours / sam for ours, sam in rounds), most=0.1)


def _miami() -> HourlyWeather:
    reader = Wfreader.new()
    reader.WeatherReader.file_name = MIAMI_TMY2
    reader.execute()
    read = reader.Outputs.export()
    hours = (np.array(read[name]) for name in ("tdry", "beam", "diff"))
    return HourlyWeather("Miami", "TMY2", False, read["lat"], read["lon"], read["tz"], *hours)
