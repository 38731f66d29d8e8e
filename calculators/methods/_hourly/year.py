"""Puts the sun, the load and a heater together, and sums up the year."""

from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from calculators.methods._hourly.heater import (
    HEATED_NODES,
    NODES,
    WATER_J_KG_K,
    Collector,
    Heater,
    Store,
    backup_of,
    collector_of,
    refuse_tiny_tanks,
    solar_node_of,
)
from calculators.methods._hourly.load import Load, by_month
from calculators.methods._hourly.sun import PlaneSun, on_plane, sky_of
from calculators.methods._hourly_weather import HourlyWeather

_J_KWH = 3.6e6
_NO_COLLECTOR = Collector(0.0, 0.0, 0.0)


@dataclass(frozen=True)
class Hours:
    """Arrays of 8,760 hours. The solar tank's temperatures are those at the end of each hour."""

    incident_kwh_m2: np.ndarray
    load_kwh: np.ndarray
    auxiliary_kwh: np.ndarray
    no_solar_kwh: np.ndarray
    collected_kwh: np.ndarray
    lost_kwh: np.ndarray
    top_c: np.ndarray
    bottom_c: np.ndarray
    mains_c: np.ndarray


@dataclass(frozen=True)
class Year:
    """Its balance is collected + auxiliary = load + lost + stored."""

    hours: Hours
    stored_kwh: float
    """The heat in the tanks at the end of the year, minus the heat at its start."""

    def monthly(self, name: str) -> np.ndarray:
        """Twelve sums of one of the energies in `Hours`."""
        return by_month(getattr(self.hours, name))

    @property
    def incident_kwh_m2(self) -> float:
        return float(self.hours.incident_kwh_m2.sum())

    @property
    def load_kwh(self) -> float:
        return float(self.hours.load_kwh.sum())

    @property
    def auxiliary_kwh(self) -> float:
        return float(self.hours.auxiliary_kwh.sum())

    @property
    def no_solar_kwh(self) -> float:
        """The auxiliary energy of the same heater with no solar."""
        return float(self.hours.no_solar_kwh.sum())

    @property
    def collected_kwh(self) -> float:
        """What the pump brought to the tank, or all that an ICS absorbed."""
        return float(self.hours.collected_kwh.sum())

    @property
    def lost_kwh(self) -> float:
        return float(self.hours.lost_kwh.sum())

    @property
    def saved_kwh(self) -> float:
        return self.no_solar_kwh - self.auxiliary_kwh

    @property
    def solar_fraction(self) -> float:
        """Below 0 if the solar part loses more heat than it gains."""
        return self.saved_kwh / self.no_solar_kwh

    @property
    def monthly_solar_fraction(self) -> np.ndarray:
        return 1 - self.monthly("auxiliary_kwh") / self.monthly("no_solar_kwh")


class Simulator:
    """Runs many heaters under one weather and load, and works out what they share only once."""

    def __init__(self, weather: HourlyWeather, load: Load) -> None:
        self.load = load
        self._sky = sky_of(weather)
        self._air_c = np.array(weather.air_c, dtype=float)
        self._mains_c = load.inlet_c(self._air_c)
        self._draw_kg_s = load.draws_kg() / 3600
        self._load_kwh = load.draws_kg() * WATER_J_KG_K * (load.hot_c - self._mains_c) / _J_KWH
        self._plane = lru_cache(maxsize=16)(self._sun_on)
        self._one_tank_alone_kwh = lru_cache(maxsize=64)(self._run_without_pump)

    def simulate(self, heater: Heater, tilt_deg: float, azimuth_deg: float) -> Year:
        refuse_tiny_tanks(heater, self.load)
        from calculators.methods._hourly import tanks  # numba is slow to load

        plane = self._plane(tilt_deg, azimuth_deg)
        run = tanks.run_ics if heater.layout == "ics" else tanks.run_pumped
        collector, node, backup = collector_of(heater), solar_node_of(heater), backup_of(heater)
        sun_w_m2 = plane.weighted_w_m2(heater.b0)
        columns = run(collector, node, backup, sun_w_m2, *self._conditions()).T
        hours = Hours(
            incident_kwh_m2=plane.incident_w_m2 / 1000,
            load_kwh=self._load_kwh,
            auxiliary_kwh=columns[tanks.AUXILIARY_J] / _J_KWH,
            no_solar_kwh=self._no_solar_kwh(heater),
            collected_kwh=columns[tanks.COLLECTED_J] / _J_KWH,
            lost_kwh=columns[tanks.LOST_J] / _J_KWH,
            top_c=columns[tanks.TOP_C],
            bottom_c=columns[tanks.BOTTOM_C],
            mains_c=self._mains_c,
        )
        return Year(hours, float(columns[tanks.HELD_J, -1] - self._first_held_j(heater)) / _J_KWH)

    def _conditions(self) -> tuple[np.ndarray, np.ndarray, np.ndarray, float]:
        return self._air_c, self._draw_kg_s, self._mains_c, float(self.load.hot_c)

    def _sun_on(self, tilt_deg: float, azimuth_deg: float) -> PlaneSun:
        return on_plane(self._sky, tilt_deg, azimuth_deg)

    def _no_solar_kwh(self, heater: Heater) -> np.ndarray:
        from calculators.methods._hourly.tanks import ROOM_C

        if heater.layout == "one_tank":
            return self._one_tank_alone_kwh(solar_node_of(heater))
        # A backup fed from the mains is at its setting after every step, so it needs no stepping.
        return self._load_kwh + heater.auxiliary_ua_w_k * (self.load.hot_c - ROOM_C) / 1000

    def _run_without_pump(self, node: Store) -> np.ndarray:
        from calculators.methods._hourly import tanks

        no_sun = np.zeros_like(self._air_c)
        hours = tanks.run_pumped(_NO_COLLECTOR, node, Store(0.0, 0.0), no_sun, *self._conditions())
        return hours[:, tanks.AUXILIARY_J] / _J_KWH

    def _first_held_j(self, heater: Heater) -> float:
        """Heated water starts at its setting, and the rest as cold as the mains."""
        heated_kg = heater.storage_l * HEATED_NODES / NODES if heater.layout == "one_tank" else 0
        hot_kg, cold_kg = heated_kg + backup_of(heater).kg, heater.storage_l - heated_kg
        return (hot_kg * self.load.hot_c + cold_kg * self._mains_c[0]) * WATER_J_KG_K


def simulate_year(
    heater: Heater, weather: HourlyWeather, tilt_deg: float, azimuth_deg: float, load: Load
) -> Year:
    return Simulator(weather, load).simulate(heater, tilt_deg, azimuth_deg)
