"""A simulated single-tank household whose answers are known. It shares no code with the product.

`python -m tests.support.household` writes the example log.
"""

import math
import random
from collections import Counter
from datetime import UTC, datetime, timedelta
from pathlib import Path
from zoneinfo import ZoneInfo

LATITUDE, LONGITUDE, TILT = 28.5, -81.3, 26.6
AREA_M2, FRTA, FRUL = 3.716, 0.72, 4.9
LAYER_KG, LAYER_UA, WATER = 100.9, 0.7, 4184
PUMP_KG_S, PUMP_W, ELEMENT_W, SET_C, COLD_C, ROOM_C = 0.05, 35, 4500, 50, 22, 24
DRAW_KG_S, DRAW_MINUTES = 0.075, {7: 18, 12: 6, 19: 12, 21: 18}
HEADER = (
    "SIMULATED DATA: a model of a single-tank household, not a measurement\n"
    "Time,Irradiance,Ambient,Collector in,Collector out,Collector plate,Collector flow,Pump power,"
    "Tank top,Tank middle,Tank bottom,Element,Draw,Cold,Hot\n"
    ",W/m2,C,C,C,C,L/min,W,C,C,C,W,L/min,C,C\n"
)
EXAMPLE = Path(__file__).parents[2] / "examples" / "simulated-household.csv"


def clear_sky_w_m2(moment):
    """On a plane facing south, which is level at the latitude less the tilt."""
    day = moment.timetuple().tm_yday
    declination = math.radians(23.45 * math.sin(2 * math.pi * (284 + day) / 365))
    hour_angle = math.radians(15 * (moment.hour + moment.minute / 60 - 12) + LONGITUDE)
    up, facing = (
        math.sin(each) * math.sin(declination)
        + math.cos(each) * math.cos(declination) * math.cos(hour_angle)
        for each in map(math.radians, (LATITUDE, LATITUDE - TILT))
    )
    return 0 if up <= 0 else 1250 * 0.7 ** (1 / max(up, 0.05)) ** 0.678 * (max(facing, 0) + 0.1)


def simulate(fault=None, days=14, step_s=180, start=datetime(2026, 2, 24, 5, tzinfo=UTC)):
    """The log's text, and the true totals in kWh. It crosses a month's end and a clock change."""
    chance, lines, truth = random.Random(1993), [], Counter()
    tank_c = [50.0, 40.0, 30.0]  # top, middle, bottom
    solar_share, haze = 0.7, 1.0
    for step in range(days * 86_400 // step_s):
        moment = start + timedelta(seconds=step * step_s)
        local = moment.astimezone(ZoneInfo("America/New_York"))
        if step * step_s % 7200 == 0:
            haze = chance.choice([1, 1, 1, 0.85, 0.6, 0.35])
        sun = clear_sky_w_m2(moment) * haze
        air_c = (
            17
            + 4 * math.sin(step * step_s / 150_000)
            + 5 * math.sin((moment.hour + moment.minute / 60 - 14) / 3.82)
        )
        cold_c = COLD_C + 0.3 * math.sin(step * step_s / 20_000)
        top, middle, bottom = tank_c
        gain_w = AREA_M2 * (FRTA * sun - FRUL * (bottom - air_c))
        is_faulty = step * step_s // 86_400 in (2, 3)
        is_on = {"dark": is_faulty or gain_w > 60, "rest": not is_faulty and gain_w > 60}.get(
            fault, gain_w > 60
        )
        flow = PUMP_KG_S * is_on
        solar_w, inlet_c = gain_w * is_on, bottom
        outlet_c = bottom + solar_w / (PUMP_KG_S * WATER)
        plate_c = outlet_c if is_on else air_c + FRTA * sun / FRUL
        if fault == "reverse" and is_faulty and not sun:
            flow, outlet_c, inlet_c, plate_c = -0.004, bottom, (bottom + air_c) / 2, bottom - 2
            solar_w = flow * WATER * (outlet_c - inlet_c)
        element_w = ELEMENT_W * (top < SET_C - 2)
        draw = DRAW_KG_S * (local.minute < DRAW_MINUTES.get(local.hour, 0))
        load_w, losses_w = (
            draw * WATER * (top - cold_c),
            [LAYER_UA * (each - ROOM_C) for each in tank_c],
        )

        shown_air_c = 20.0 if fault == "stuck" and is_faulty else air_c
        readings = (sun, shown_air_c, inlet_c, outlet_c, plate_c, flow * 60, PUMP_W * is_on)
        readings += (*tank_c, element_w, draw * 60, cold_c, top)
        lines.append(
            f"{local:%Y-%m-%d %H:%M}," + ",".join(f"{round(each, 2):g}" for each in readings)
        )

        stored_j = LAYER_KG * WATER * (sum(tank_c) - 3 * COLD_C)
        gained_j = max(solar_w, 0) * step_s
        solar_share = (solar_share * stored_j + gained_j) / (
            stored_j + gained_j + element_w * step_s
        )
        rates_w = {"solar": solar_w, "auxiliary": element_w, "load": load_w, "loss": sum(losses_w)}
        rates_w |= {
            "pump": PUMP_W * is_on,
            "incident": sun * AREA_M2,
            "solar_load": solar_share * load_w,
        }
        truth.update({name: watts * step_s / 3.6e6 for name, watts in rates_w.items()})
        truth["litres"] += draw * step_s
        heat_w = [
            element_w + draw * WATER * (middle - top),
            draw * WATER * (bottom - middle),
            solar_w + draw * WATER * (cold_c - bottom),
        ]
        tank_c = settled(
            [
                t + (w - lost) * step_s / (LAYER_KG * WATER)
                for t, w, lost in zip(tank_c, heat_w, losses_w, strict=True)
            ]
        )
    truth["stored"] = LAYER_KG * WATER * (sum(tank_c) - 120) / 3.6e6
    return HEADER + "\n".join(lines) + "\n", truth


def settled(tank_c):
    """Warm water rises, and mixes with what it passes."""
    top, middle, bottom = tank_c
    if bottom > middle:
        middle = bottom = (middle + bottom) / 2
    if middle > top:
        top = middle = (top + middle) / 2
    return [top, middle, bottom]


if __name__ == "__main__":
    EXAMPLE.write_text(simulate()[0])
