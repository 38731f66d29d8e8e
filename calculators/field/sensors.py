"""The sensors that a log may hold, and their units."""

from dataclasses import dataclass

import numpy as np

from sunpermit.quantities.units import convert, find_unit, units_like

PER_INTERVAL = " per interval"
# For each unit of rate: a unit of amount, and the seconds that a rate of 1 takes to make 1 of it.
_AMOUNTS = {"m³/s": ("m³", 1), "W": ("Wh", 3600), "W/m²": ("kWh/m²", 3_600_000)}


@dataclass(frozen=True, slots=True)
class Sensor:
    label: str
    units: tuple[str, ...]
    """What readings are converted to. A flow may be by volume or by mass; a state has no unit."""
    least: float
    most: float
    """A reading outside this range is a fault, or a logger's marker for "no reading"."""

    @property
    def is_rate(self) -> bool:
        """A flow, a power or the sun: something that adds up over time."""
        return bool(self.units) and self.units[0] in _AMOUNTS

    @property
    def all_units(self) -> tuple[str, ...]:
        """One unit of each dimension that it may be logged in, a meter's amount among them."""
        return (*self.units, _AMOUNTS[self.units[0]][0]) if self.is_rate else self.units

    @property
    def unit_choices(self) -> list[str]:
        units = [unit for like in self.all_units for unit in units_like(like)]
        return units + [unit + PER_INTERVAL for unit in units if self.is_amount(unit)]

    def find_unit(self, spelling: str) -> str | None:
        return next(filter(None, (find_unit(spelling, like=unit) for unit in self.all_units)), None)

    def is_amount(self, unit: str) -> bool:
        return self.is_rate and find_unit(unit, like=self.all_units[-1]) is not None

    def rate_of_one_per_second(self, amount_unit: str) -> float:
        """In the sensor's own unit: 1 Wh each second is 3,600 W."""
        unit, seconds = _AMOUNTS[self.units[0]]
        return convert(1.0, amount_unit, unit) * seconds

    def converted(self, readings: np.ndarray, unit: str, density_kg_m3: float) -> np.ndarray:
        if not self.units:
            return readings
        if find_unit(unit, like=self.units[0]):
            return convert(readings, unit, self.units[0])
        return convert(readings, unit, "kg/s") / density_kg_m3


def _temperature(label: str) -> Sensor:
    return Sensor(label, ("°C",), -50, 250)


def _flow(label: str) -> Sensor:
    return Sensor(label, ("m³/s", "kg/s"), -1, 1)


SENSORS = {
    "irradiance": Sensor("Sun on the collector", ("W/m²",), -50, 1700),
    "ambient": _temperature("Outdoor air"),
    "collector_inlet": _temperature("Collector inlet"),
    "collector_outlet": _temperature("Collector outlet"),
    "collector_plate": _temperature("Collector plate"),
    "collector_flow": _flow("Collector flow"),
    "collector_power": Sensor("Collector heat meter", ("W",), -1e7, 1e8),
    "pump": Sensor("Pump state or speed", (), 0, 10_000),
    "pump_power": Sensor("Pump power", ("W",), -5, 100_000),
    "tank_top": _temperature("Tank top"),
    "tank_middle": _temperature("Tank middle"),
    "tank_bottom": _temperature("Tank bottom"),
    "auxiliary_power": Sensor("Backup heater power", ("W",), -50, 1_000_000),
    "draw_flow": _flow("Hot water flow"),
    "cold_water": _temperature("Cold water supply"),
    "hot_water": _temperature("Hot water delivered"),
}
TEMPERATURES = [name for name, sensor in SENSORS.items() if sensor.units == ("°C",)]
# 888.8 and −88.8 are markers too, but only as temperatures, where the ranges catch them.
MARKERS = (-999, -999.9, -9999, -6999, -7999, -99999, 9999, 99999)
