"""A roof's other faces and possible racks, and how much sun each one gets."""

import math
from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np

from calculators.methods._hourly import yearly_sun_kwh_m2
from calculators.methods._hourly_weather import HourlyWeather
from compliance.rules._racks import Plane, collector_on, passing_racks
from compliance.rules.edition import Edition
from compliance.rules.installation import Rack
from sunpermit.quantities.angles import compass_name

_TILTS_DEG, _AZIMUTHS_DEG = list(range(0, 91, 5)), list(range(0, 361, 10))


class Option(NamedTuple):
    """One way to mount the collector."""

    name: str
    plane: Plane
    rack: Rack | None = None


def on_rack(roof: Plane, rack: Rack) -> Option:
    name = f"A {rack.kind} rack at {rack.angle_deg:g}°"
    return Option(name, collector_on(roof, rack, "rack"), rack)


def other_faces(roof: Plane) -> list[Option]:
    """The other three faces of a hip roof with the same pitch. A flat roof has none."""
    turned = [(roof.azimuth_deg + turn_deg) % 360 for turn_deg in (90, 180, 270) if roof.tilt_deg]
    return [Option(f"The {compass_name(each)} face", Plane(roof.tilt_deg, each)) for each in turned]


def best_rack(roof: Plane, edition: Edition, weather: HourlyWeather) -> Option | None:
    """Of the racks that meet the limits, in whole degrees, the one that gets the most sun."""
    options = [
        on_rack(roof, Rack(run.kind, float(angle_deg)))
        for run in passing_racks(roof, edition)
        for angle_deg in (run.angle, *range(int(run.angle) + 1, math.floor(run.to_deg) + 1))
    ]
    return max(options, key=lambda option: sun_kwh_m2(weather, option.plane), default=None)


@lru_cache(maxsize=1024)
def sun_kwh_m2(weather: HourlyWeather, plane: Plane) -> float:
    return float(yearly_sun_kwh_m2(weather, [plane.tilt_deg], [plane.azimuth_deg])[0, 0])


@lru_cache(maxsize=128)
def sun_map(weather: HourlyWeather) -> dict[str, Any]:
    """`kwh_m2` has a row for each tilt."""
    kwh_m2 = np.round(yearly_sun_kwh_m2(weather, _TILTS_DEG, _AZIMUTHS_DEG), 1)
    return {"tilts_deg": _TILTS_DEG, "azimuths_deg": _AZIMUTHS_DEG, "kwh_m2": kwh_m2.tolist()}
