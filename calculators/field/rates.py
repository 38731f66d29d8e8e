"""What each sample says about the flows of heat, in watts."""

from collections.abc import Callable
from functools import cached_property

import numpy as np

from calculators.field.periods import Timeline
from calculators.field.reading import Log
from calculators.field.sensors import SENSORS
from calculators.field.site import WATER_J_KG_K, WATER_KG_M3, Site, Sun, sun_at
from sunpermit.wording import series

WATER_J_M3_K = WATER_KG_M3 * WATER_J_KG_K
_TANK_SENSORS = ("tank_top", "tank_middle", "tank_bottom")
# Of the usual full reading: below this, a meter is showing its noise.
_FLOW_NOISE, _POWER_NOISE = 0.02, 0.1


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
    """Each property is an array, with NaN where unknown, or it raises NotAvailableError."""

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

    @cached_property
    def sun(self) -> Sun:
        return sun_at(self.site, self.timeline.utc_s)

    @cached_property
    def irradiance_w_m2(self) -> np.ndarray:
        return np.maximum(self.sensor("irradiance"), 0)

    @cached_property
    def incident_w(self) -> np.ndarray:
        return self.irradiance_w_m2 * self.site.area_m2

    @cached_property
    def least_flow_m3_s(self) -> float:
        return self.site.pump_on_m3_s or _FLOW_NOISE * _full_reading(self.sensor("collector_flow"))

    @cached_property
    def pump_on(self) -> np.ndarray:
        """1 or 0."""
        readings = self.log.readings
        if "pump" in readings:
            signal, least = readings["pump"], 0.0
        elif "pump_power" in readings:
            signal, least = (
                readings["pump_power"],
                _POWER_NOISE * _full_reading(readings["pump_power"]),
            )
        elif "collector_flow" in readings:
            signal, least = readings["collector_flow"], self.least_flow_m3_s
        else:
            raise NotAvailableError("a sensor for the pump's state, power or flow")
        return np.where(np.isnan(signal), np.float32(np.nan), signal > least)

    @cached_property
    def operational_w(self) -> np.ndarray:
        incident_w, pump_on = self.all_of("incident_w", "pump_on")
        return np.asarray(incident_w * pump_on)

    @cached_property
    def collected_w(self) -> np.ndarray:
        """Negative while the loop loses heat, as it does when it runs backward at night."""
        flow, inlet_c, outlet_c = self.sensors(
            "collector_flow", "collector_inlet", "collector_outlet"
        )
        heat_w = (
            flow * self.site.density_kg_m3 * self.site.specific_heat_j_kg_k * (outlet_c - inlet_c)
        )
        return np.where(np.abs(flow) <= self.least_flow_m3_s, np.float32(0), heat_w)

    @cached_property
    def operating_w(self) -> np.ndarray:
        if "pump_power" in self.log.readings:
            return np.maximum(self.sensor("pump_power"), 0)
        if self.site.pump_w is None:
            raise NotAvailableError("a sensor for pump power, or the pump's watts")
        return (
            self.pump_on * self.site.pump_w
            if self.site.pump_w
            else np.zeros_like(self.timeline.utc_s)
        )

    @cached_property
    def auxiliary_w(self) -> np.ndarray:
        return np.maximum(self.sensor("auxiliary_power"), 0)

    @cached_property
    def draw_m3_s(self) -> np.ndarray:
        return np.maximum(self.sensor("draw_flow"), 0)

    @cached_property
    def load_w(self) -> np.ndarray:
        draw, cold_c, hot_c = self.all_of("draw_m3_s", "cold_water", "hot_water")
        return np.where(draw == 0, np.float32(0), draw * WATER_J_M3_K * (hot_c - cold_c))

    @cached_property
    def tank_c(self) -> np.ndarray:
        layers = [self.log.readings[name] for name in _TANK_SENSORS if name in self.log.readings]
        if not layers:
            raise NotAvailableError("a sensor for the tank's temperature")
        return np.asarray(np.mean(layers, axis=0))

    @cached_property
    def tank_j_k(self) -> np.ndarray:
        if self.site.tank_l is None:
            raise NotAvailableError("the tank's size")
        return np.array(self.site.tank_l / 1000 * WATER_J_M3_K)

    @cached_property
    def storing_w(self) -> np.ndarray:
        """Present minus previous, as the storage efficiency needs. The appendix has it reversed."""
        tank_c, tank_j_k = self.all_of("tank_c", "tank_j_k")
        rise_k = np.diff(tank_c, append=tank_c[-1])
        return np.where(
            self.timeline.is_before_gap, np.nan, tank_j_k * rise_k / self.timeline.held_s
        )

    def predicted_w(self, curve: tuple[float, float]) -> np.ndarray:
        """What a collector with this FRτα and FRUL would gather while the pump runs."""
        sun, pump_on, inlet_c, air_c = self.all_of(
            "irradiance_w_m2", "pump_on", "collector_inlet", "ambient"
        )
        gain_w = self.site.area_m2 * (curve[0] * sun - curve[1] * (inlet_c - air_c))
        return np.where(pump_on == 0, np.float32(0), gain_w * pump_on)


def _full_reading(readings: np.ndarray) -> float:
    return float(np.nanpercentile(np.abs(readings), 99.5))
