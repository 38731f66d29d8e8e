"""What a heater is made of, and how short a step it needs."""

from dataclasses import dataclass
from typing import Literal, NamedTuple

from calculators.methods._hourly.load import DRAW_SHARES, Load
from sunpermit.errors import InputError

Layout = Literal["two_tank", "one_tank", "ics"]

WATER_J_KG_K = 4186.0
NODES = 10
HEATED_NODES = 3
"""The top nodes, which a single tank's element heats. The collector returns just below them."""

_FLOW_KG_S_M2 = 53.7 / 3600
_CONDUCTION_W_K_L = 2.67 / 1000  # still water in a tank 1.5 m tall
_SHORTEST_STEP_S = 3


@dataclass(frozen=True)
class Heater:
    """Figures for parts that the layout lacks are ignored. The other volumes must be above 0."""

    layout: Layout
    area_m2: float
    frta: float
    """An ICS's optical gain."""
    storage_l: float
    """The whole solar tank, or all of an ICS's water."""
    b0: float = 0.1
    frul_w_m2k: float = 0.0
    exchanger_effectiveness: float = 1.0
    tank_ua_w_k: float = 0.0
    loss_w_k: float = 0.0
    """The heat loss of a whole ICS to the outside air."""
    auxiliary_l: float = 0.0
    auxiliary_ua_w_k: float = 0.0


class Store(NamedTuple):
    """One mixed node."""

    kg: float
    loss_w_k: float
    conduction_w_k: float = 0.0
    """The conduction to each neighboring node."""


class Collector(NamedTuple):
    """A collector's gain and loss, both reduced by the heat exchanger's penalty."""

    gain_m2: float
    loss_w_k: float
    flow_kg_s: float


def collector_of(heater: Heater) -> Collector:
    if heater.layout == "ics":
        return Collector(float(heater.area_m2 * heater.frta), 0.0, 0.0)
    shortfall = 1 / heater.exchanger_effectiveness - 1
    area_m2 = heater.area_m2 / (1 + heater.frul_w_m2k * shortfall / (_FLOW_KG_S_M2 * WATER_J_KG_K))
    return Collector(
        area_m2 * heater.frta, area_m2 * heater.frul_w_m2k, _FLOW_KG_S_M2 * heater.area_m2
    )


def solar_node_of(heater: Heater) -> Store:
    if heater.layout == "ics":
        return Store(float(heater.storage_l), float(heater.loss_w_k))
    conduction_w_k = _CONDUCTION_W_K_L * heater.storage_l
    return Store(heater.storage_l / NODES, heater.tank_ua_w_k / NODES, conduction_w_k)


def backup_of(heater: Heater) -> Store:
    if heater.layout == "one_tank":
        return Store(0.0, 0.0)
    return Store(float(heater.auxiliary_l), float(heater.auxiliary_ua_w_k))


def turnovers_per_s(node: Store, flow_kg_s: float) -> float:
    """How often flow and losses exchange all of a node's heat. A step must not exceed one."""
    return (flow_kg_s + (node.loss_w_k + 2 * node.conduction_w_k) / WATER_J_KG_K) / node.kg


def refuse_tiny_tanks(heater: Heater, load: Load) -> None:
    """Steps shorten as a tank shrinks, so a limit on them bounds the time that a year takes."""
    peak_kg_s = load.litres_per_day * DRAW_SHARES.max() / 3600
    pump_kg_s = collector_of(heater).flow_kg_s
    if turnovers_per_s(solar_node_of(heater), pump_kg_s + peak_kg_s) > 1 / _SHORTEST_STEP_S:
        cause = "collector area" if pump_kg_s > peak_kg_s else "daily use"
        raise InputError(
            f"The solar storage is too small to simulate with this {cause}. Check both figures.",
            "storage_gal",
        )
    has_backup = heater.layout != "one_tank"
    if has_backup and turnovers_per_s(backup_of(heater), peak_kg_s) > 1 / _SHORTEST_STEP_S:
        raise InputError(
            "The backup heater is too small to simulate with this daily use. Check both figures.",
            "auxiliary_gal",
        )
