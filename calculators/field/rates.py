"""What each sample says about the flows of heat, in watts."""

from collections.abc import Callable
from functools import cached_property

import numpy as np

from calculators.field._sky import Sky, skies_at
from calculators.field.periods import Timeline
from calculators.field.reading import Log
from calculators.field.sensors import SENSORS
from calculators.field.site import WATER_J_KG_K, WATER_KG_M3, Site, Sun, sun_at
from sunpermit.wording import series

WATER_J_M3_K = WATER_KG_M3 * WATER_J_KG_K
_TANK_SENSORS = ("tank_top", "tank_middle", "tank_bottom")
_LOOP_SENSORS = ("collector_flow", "collector_inlet", "collector_outlet")
# A reading below this share of the meter's usual full reading is only noise.
_FLOW_NOISE, _POWER_NOISE = 0.02, 0.1
_BLOCK = 100_000


class NotAvailableError(Exception):
    """The log cannot support a figure."""

    def __init__(self, *needs: str) -> None:
        super().__init__(f"Needs {series(dict.fromkeys(needs))}.")
        self.needs = needs


def together(*figures: Callable[[], np.ndarray]) -> list[np.ndarray]:
    """Work out several figures, or name everything that any of them needs."""
    found: list[np.ndarray] = []
    needs: list[str] = []
    for figure in figures:
        try:
            found.append(figure())
        except NotAvailableError as error:
            needs += error.needs
    if needs:
        raise NotAvailableError(*needs)
    return found


class Rates:
    """Each property is an array, with NaN where unknown, or it raises NotAvailableError.

    They are float32, and worked out afresh each time: ten years take 21 MB apiece.
    """

    def __init__(self, log: Log, site: Site, timeline: Timeline) -> None:
        self.log, self.site, self.timeline = log, site, timeline

    def sensors(self, *names: str) -> list[np.ndarray]:
        if missing := [name for name in names if name not in self.log.readings]:
            raise NotAvailableError(
                *(f"a sensor for {SENSORS[name].label.lower()}" for name in missing)
            )
        return [self.log.readings[name] for name in names]

    def sensor(self, name: str) -> np.ndarray:
        return self.sensors(name)[0]

    def all_of(self, *names: str) -> list[np.ndarray]:
        """Properties or sensors, by name."""
        return together(
            *(lambda n=name: self.sensor(n) if n in SENSORS else getattr(self, n) for name in names)
        )

    @property
    def sun(self) -> Sun:
        return sun_at(self.site, self.timeline.utc_s)

    @cached_property
    def _skies(self) -> np.ndarray:
        return skies_at(self.site, self.timeline.utc_s)

    def is_sky(self, sky: Sky) -> np.ndarray:
        return np.asarray(self._skies & np.uint8(sky) == np.uint8(sky))

    @cached_property
    def _least_pump_w(self) -> float:
        return _POWER_NOISE * _full_reading(self.sensor("pump_power"))

    @property
    def irradiance_w_m2(self) -> np.ndarray:
        return np.maximum(self.sensor("irradiance"), 0)

    @property
    def incident_w(self) -> np.ndarray:
        return self.irradiance_w_m2 * self.site.area_m2

    @cached_property
    def least_flow_m3_s(self) -> float:
        return self.site.pump_on_m3_s or _FLOW_NOISE * _full_reading(self.sensor("collector_flow"))

    @property
    def pump_on(self) -> np.ndarray:
        """1 while the pump runs, and otherwise 0."""
        readings = self.log.readings
        if "pump" in readings:
            signal, least = readings["pump"], 0.0
        elif "pump_power" in readings:
            signal, least = readings["pump_power"], self._least_pump_w
        elif "collector_flow" in readings:
            signal, least = readings["collector_flow"], self.least_flow_m3_s
        else:
            raise NotAvailableError("a sensor for the pump's state, power or flow")
        return np.where(np.isnan(signal), np.float32(np.nan), signal > least)

    @property
    def operational_w(self) -> np.ndarray:
        incident_w, pump_on = self.all_of("incident_w", "pump_on")
        return np.asarray(incident_w * pump_on)

    @property
    def has_loop_sensors(self) -> bool:
        return all(name in self.log.readings for name in _LOOP_SENSORS)

    @property
    def collected_w(self) -> np.ndarray:
        """Negative while the loop loses heat, as it does when it runs backward at night."""
        if "collector_power" in self.log.readings and not self.has_loop_sensors:
            return self.sensor("collector_power")
        flow, inlet_c, outlet_c = self.sensors(*_LOOP_SENSORS)
        is_still = np.abs(flow) <= self.least_flow_m3_s
        heat_w = flow * (outlet_c - inlet_c)
        heat_w *= self.site.density_kg_m3 * self.site.specific_heat_j_kg_k
        heat_w[is_still] = 0
        return np.asarray(heat_w)

    @property
    def operating_w(self) -> np.ndarray:
        if "pump_power" in self.log.readings:
            return np.maximum(self.sensor("pump_power"), 0)
        if self.site.pump_w is None:
            raise NotAvailableError("a sensor for pump power, or the pump's watts")
        return (
            self.pump_on * self.site.pump_w
            if self.site.pump_w
            else np.zeros(len(self.timeline.utc_s), np.float32)
        )

    @property
    def auxiliary_w(self) -> np.ndarray:
        return np.maximum(self.sensor("auxiliary_power"), 0)

    @property
    def draw_m3_s(self) -> np.ndarray:
        return np.maximum(self.sensor("draw_flow"), 0)

    @property
    def load_w(self) -> np.ndarray:
        draw, cold_c, hot_c = self.all_of("draw_m3_s", "cold_water", "hot_water")
        return np.where(draw == 0, np.float32(0), draw * WATER_J_M3_K * (hot_c - cold_c))

    @property
    def tank_c(self) -> np.ndarray:
        layers = [self.log.readings[name] for name in _TANK_SENSORS if name in self.log.readings]
        if not layers:
            raise NotAvailableError("a sensor for the tank's temperature")
        return np.asarray(sum(layers) / len(layers))

    @cached_property
    def tank_j_k(self) -> np.ndarray:
        if self.site.tank_l is None:
            raise NotAvailableError("the tank's size")
        return np.array(self.site.tank_l / 1000 * WATER_J_M3_K)

    @property
    def storing_w(self) -> np.ndarray:
        """Present minus previous, as the storage efficiency needs. The appendix has it reversed."""
        tank_c, tank_j_k = self.all_of("tank_c", "tank_j_k")
        storing_w = np.diff(tank_c, append=tank_c[-1])
        storing_w *= float(tank_j_k)
        storing_w /= self.timeline.held_s
        storing_w[self.timeline.is_before_gap] = np.nan
        return storing_w

    def predicted_w(self, curve: tuple[float, float]) -> np.ndarray:
        """What a collector with this FRτα and FRUL would gather while the pump runs."""
        gain_w, pump_on, inlet_c, air_c = self.all_of(
            "irradiance_w_m2", "pump_on", "collector_inlet", "ambient"
        )
        # In place and in blocks, because this is where a long log needs the most memory.
        gain_w *= curve[0]
        for start in range(0, len(gain_w), _BLOCK):
            block = slice(start, start + _BLOCK)
            gain_w[block] -= curve[1] * (inlet_c[block] - air_c[block])
        gain_w *= self.site.area_m2
        gain_w *= pump_on
        gain_w[pump_on == 0] = 0
        return gain_w


def _full_reading(readings: np.ndarray) -> float:
    return float(np.nanpercentile(np.abs(readings), 99.5, overwrite_input=True))
