"""The heat balances, stepped through a year. This is the only module that loads numba.

Node 0 is the top of a tank. Each `run_` function returns a row for each hour.
"""

import math

import numpy as np
from numba import njit

from calculators.methods._hourly.heater import (
    HEATED_NODES,
    NODES,
    WATER_J_KG_K,
    Collector,
    Store,
    turnovers_per_s,
)

ROOM_C = (75 - 32) / 1.8
HIGH_LIMIT_C = (180 - 32) / 1.8
BOTTOM = NODES - 1
HOUR_S = 3600.0
STEP_S = 300.0

COLUMNS = 6
AUXILIARY_J, COLLECTED_J, LOST_J, HELD_J, TOP_C, BOTTOM_C = range(COLUMNS)
"""The first three are sums over the hour, and the rest are at its end. Heat counts from 0 °C."""

# Without the interpreter's lock, a job's heartbeat goes on beside a long year.
compiled = njit(cache=True, nogil=True, error_model="numpy")
turnovers = compiled(turnovers_per_s)


@compiled
def even_step_s(node: Store, flow_kg_s: float) -> float:
    """Five minutes, or a shorter step that divides the hour evenly if the node would overshoot."""
    return min(STEP_S, HOUR_S / max(1, math.ceil(HOUR_S * turnovers(node, flow_kg_s))))


@compiled
def through_tanks_kg_s(draw_kg_s: float, hot_c: float, mains_c: float, outlet_c: float) -> float:
    """The mixing valve makes up the rest of the draw from the mains."""
    return draw_kg_s * (hot_c - mains_c) / (outlet_c - mains_c)


@compiled
def collected_w(collector: Collector, sun_w_m2: float, inlet_c: float, air_c: float) -> float:
    return collector.gain_m2 * sun_w_m2 - collector.loss_w_k * (inlet_c - air_c)


@compiled
def step_backup(
    backup: Store, water_c: float, inlet_c: float, flow_kg_s: float, hot_c: float, step_s: float
) -> tuple[float, float, float]:
    """The water's new temperature, the element's heat in J, and the heat lost in J."""
    capacity_j_k = backup.kg * WATER_J_KG_K
    lost_w = backup.loss_w_k * (water_c - ROOM_C)
    water_c += (flow_kg_s * WATER_J_KG_K * (inlet_c - water_c) - lost_w) * (step_s / capacity_j_k)
    return max(water_c, hot_c), capacity_j_k * max(0.0, hot_c - water_c), lost_w * step_s


@compiled
def step_nodes(
    nodes_c: np.ndarray,
    node: Store,
    return_node: int,
    pump_kg_s: float,
    gain_w: float,
    flow_kg_s: float,
    mains_c: float,
    step_s: float,
) -> float:
    """Move heat through a layered tank, from the top down. Returns the heat lost, in J."""
    pump_w_k, flow_w_k = pump_kg_s * WATER_J_KG_K, flow_kg_s * WATER_J_KG_K
    rise_k_w = step_s / (node.kg * WATER_J_KG_K)
    from_above_w = lost_w = 0.0
    for i in range(NODES):
        water_c = nodes_c[i]
        loss_w = node.loss_w_k * (water_c - ROOM_C)
        net_w = from_above_w - loss_w
        if i == return_node:
            net_w += gain_w + pump_w_k * (nodes_c[BOTTOM] - water_c)
        if i == BOTTOM:
            net_w += flow_w_k * (mains_c - water_c)
        else:
            down_w_k = pump_w_k - flow_w_k if i >= return_node else -flow_w_k
            above_next_k = water_c - nodes_c[i + 1]
            net_w -= (max(0.0, -down_w_k) + node.conduction_w_k) * above_next_k
            from_above_w = (max(0.0, down_w_k) + node.conduction_w_k) * above_next_k
        nodes_c[i] = water_c + net_w * rise_k_w
        lost_w += loss_w
    return lost_w * step_s


@compiled
def mix_inversions(nodes_c: np.ndarray) -> None:
    """Warm water rises, mixing with the nodes above until none of them is cooler."""
    for low in range(1, NODES):
        if nodes_c[low] > nodes_c[low - 1]:
            high, sum_c = low - 1, nodes_c[low] + nodes_c[low - 1]
            while high > 0 and sum_c > nodes_c[high - 1] * (low - high + 1):
                high -= 1
                sum_c += nodes_c[high]
            mixed_c = sum_c / (low - high + 1)
            for i in range(high, low + 1):
                nodes_c[i] = mixed_c


@compiled
def heat_top(nodes_c: np.ndarray, node: Store, hot_c: float) -> float:
    """A single tank's element. Returns its heat, in J."""
    raised_k = 0.0
    for i in range(HEATED_NODES):
        raised_k += max(0.0, hot_c - nodes_c[i])
        nodes_c[i] = max(hot_c, nodes_c[i])
    return raised_k * node.kg * WATER_J_KG_K


@compiled
def run_pumped(
    collector: Collector,
    node: Store,
    backup: Store,
    sun_w_m2: np.ndarray,
    air_c: np.ndarray,
    draw_kg_s: np.ndarray,
    mains_c: np.ndarray,
    hot_c: float,
) -> np.ndarray:
    """One tank if the backup holds no water, and otherwise two."""
    hours = np.empty((len(air_c), COLUMNS))
    has_backup = backup.kg > 0
    return_node = 0 if has_backup else HEATED_NODES
    nodes_c, backup_c = np.empty(NODES), hot_c
    for i in range(NODES):
        nodes_c[i] = hot_c if i < return_node else mains_c[0]
    for hour in range(len(air_c)):
        draw, mains = draw_kg_s[hour], mains_c[hour]
        longest_s = even_step_s(backup, draw) if has_backup else STEP_S
        idle_s = min(longest_s, even_step_s(node, draw))
        pumping_s = min(longest_s, even_step_s(node, draw + collector.flow_kg_s))
        auxiliary_j = collected_j = lost_j = 0.0
        left_s = HOUR_S
        while left_s > 1e-6:
            top_c = nodes_c[0]
            gain_w = collected_w(collector, sun_w_m2[hour], nodes_c[BOTTOM], air_c[hour])
            if gain_w > 0 and top_c < HIGH_LIMIT_C:
                pump_kg_s, step_s = collector.flow_kg_s, min(left_s, pumping_s)
            else:
                gain_w, pump_kg_s, step_s = 0.0, 0.0, min(left_s, idle_s)
            flow = through_tanks_kg_s(draw, hot_c, mains, backup_c if has_backup else top_c)
            lost_j += step_nodes(nodes_c, node, return_node, pump_kg_s, gain_w, flow, mains, step_s)
            mix_inversions(nodes_c)
            if has_backup:
                backup_c, heat_j, loss_j = step_backup(backup, backup_c, top_c, flow, hot_c, step_s)
                lost_j += loss_j
            else:
                heat_j = heat_top(nodes_c, node, hot_c)
            auxiliary_j += heat_j
            collected_j += gain_w * step_s
            left_s -= step_s
        held_j = (node.kg * nodes_c.sum() + backup.kg * backup_c) * WATER_J_KG_K
        record(hours, hour, (auxiliary_j, collected_j, lost_j, held_j, nodes_c[0], nodes_c[BOTTOM]))
    return hours


@compiled
def run_ics(
    collector: Collector,
    unit: Store,
    backup: Store,
    sun_w_m2: np.ndarray,
    air_c: np.ndarray,
    draw_kg_s: np.ndarray,
    mains_c: np.ndarray,
    hot_c: float,
) -> np.ndarray:
    hours = np.empty((len(air_c), COLUMNS))
    unit_c, backup_c = mains_c[0], hot_c
    for hour in range(len(air_c)):
        draw, mains = draw_kg_s[hour], mains_c[hour]
        step_s = min(even_step_s(unit, draw), even_step_s(backup, draw))
        gain_w = collector.gain_m2 * sun_w_m2[hour]
        auxiliary_j = lost_j = 0.0
        for _ in range(round(HOUR_S / step_s)):
            flow = through_tanks_kg_s(draw, hot_c, mains, backup_c)
            backup_c, heat_j, loss_j = step_backup(backup, backup_c, unit_c, flow, hot_c, step_s)
            loss_w = unit.loss_w_k * (unit_c - air_c[hour])
            net_w = gain_w - loss_w + flow * WATER_J_KG_K * (mains - unit_c)
            unit_c += net_w * (step_s / (unit.kg * WATER_J_KG_K))
            auxiliary_j += heat_j
            lost_j += loss_j + loss_w * step_s
        held_j = (unit.kg * unit_c + backup.kg * backup_c) * WATER_J_KG_K
        record(hours, hour, (auxiliary_j, gain_w * HOUR_S, lost_j, held_j, unit_c, unit_c))
    return hours


@compiled
def record(hours: np.ndarray, hour: int, figures: tuple[float, ...]) -> None:
    for column in range(COLUMNS):
        hours[hour, column] = figures[column]
