"""The geometry of a rack on a roof, and the racks that meet an edition's limits.

A rack's angle is between the roof and the collector. Azimuths here are true, never magnetic.
"""

import math
from collections.abc import Iterator
from typing import NamedTuple

from compliance.rules.edition import Edition
from compliance.rules.installation import Rack
from sunpermit.errors import InputError
from sunpermit.quantities.angles import SOUTH_DEG

_UPRIGHT_DEG = 90.0
_STEPS_PER_DEG = 100
_NOISE_DEG = 1e-5
"""Larger than the rounding error at the ends of a range, and far smaller than a step."""
_FLOAT_DIGITS = 12
"""Beyond these there is only float noise, which would carry an exact 40° past a limit of 40°."""


class Plane(NamedTuple):
    """A roof or a collector."""

    tilt_deg: float
    azimuth_deg: float


class PassingRack(NamedTuple):
    """A range of angles, in hundredths, at which one kind of rack meets both limits."""

    kind: str
    angle: float
    """The smallest whole degree in the range, or its start if it has no whole degree."""
    from_deg: float
    to_deg: float


def raised(roof: Plane, angle_deg: float) -> Plane:
    """Lifted at the upper edge: steeper than the roof, and facing the same way."""
    return Plane(round(roof.tilt_deg + angle_deg, _FLOAT_DIGITS), roof.azimuth_deg)


def reverse(roof: Plane, angle_deg: float) -> Plane:
    """Lifted at the lower edge: flatter than the roof until level, then facing the other way."""
    tilt_deg = round(angle_deg - roof.tilt_deg, _FLOAT_DIGITS)
    if tilt_deg < 0:
        return Plane(-tilt_deg, roof.azimuth_deg)
    return Plane(abs(tilt_deg), _turned(roof.azimuth_deg, 180))


def side(roof: Plane, angle_deg: float) -> Plane:
    """Turned about the fall line, toward the side nearer south: a quarter turn on a flat roof."""
    angle, slope = math.radians(angle_deg), math.radians(roof.tilt_deg)
    # The collector's normal. Unlike acos, atan2 keeps its precision at small angles.
    across = math.sin(angle)
    downhill, up = math.cos(angle) * math.sin(slope), math.cos(angle) * math.cos(slope)
    tilt_deg = math.degrees(math.atan2(math.hypot(across, downhill), up))
    turn_deg = math.degrees(math.atan2(across, downhill))
    return Plane(
        round(tilt_deg, _FLOAT_DIGITS),
        _turned(roof.azimuth_deg, math.copysign(turn_deg, SOUTH_DEG - roof.azimuth_deg)),
    )


_KINDS = {"raised": raised, "reverse": reverse, "side": side}


def collector_on(roof: Plane, rack: Rack, field: str) -> Plane:
    """The collector's own angles. A rack that cannot be built is refused under `field`."""
    if rack.kind not in _KINDS:
        raise InputError("A rack is raised, reverse or side.", f"{field}.kind")
    if rack.kind == "side" and not _has_a_south_side(roof):
        way, other = ("south", "raised") if roof.azimuth_deg == SOUTH_DEG else ("north", "reverse")
        raise InputError(
            f"A side rack tips toward the side nearer south, and a roof that faces due {way} has "
            f"no such side. Choose a {other} rack, or correct the roof's direction.",
            f"{field}.kind",
        )
    if rack.angle_deg <= 0:
        raise InputError("A rack's angle must be more than 0°.", f"{field}.angle")
    upright_at_deg = round(_upright_at_deg(roof, rack.kind), _FLOAT_DIGITS)
    if round(rack.angle_deg, _FLOAT_DIGITS) > upright_at_deg:
        raise InputError(
            f"A {rack.kind} rack at {rack.angle_deg:.15g}° would tip the collector past vertical. "
            f"On this roof the maximum is {math.floor(upright_at_deg * 100) / 100:g}°. "
            "Give the angle between the roof and the collector.",
            f"{field}.angle",
        )
    return _KINDS[rack.kind](roof, rack.angle_deg)


def passes(plane: Plane, edition: Edition) -> bool:
    return edition._terms.allows_tilt(plane.tilt_deg) and (
        round(abs(plane.azimuth_deg - SOUTH_DEG), _FLOAT_DIGITS) <= edition.max_from_south_deg
    )


def passing_racks(roof: Plane, edition: Edition) -> list[PassingRack]:
    """Every range of angles that passes on this roof, the smallest whole-degree rack first."""
    racks = []
    for kind, from_deg, to_deg in _solutions(roof, edition):
        if from_deg > to_deg + _NOISE_DEG:
            continue
        # Round inward, and let the check itself judge an end that falls on a hundredth.
        first = max(1, math.ceil((from_deg - _NOISE_DEG) * _STEPS_PER_DEG))
        last = math.floor((to_deg + _NOISE_DEG) * _STEPS_PER_DEG)
        start, end = first / _STEPS_PER_DEG, last / _STEPS_PER_DEG
        if start < from_deg + _NOISE_DEG and not passes(_KINDS[kind](roof, start), edition):
            first += 1
        if end > to_deg - _NOISE_DEG and not passes(_KINDS[kind](roof, end), edition):
            last -= 1
        if first <= last:
            start, end = first / _STEPS_PER_DEG, last / _STEPS_PER_DEG
            whole = float(math.ceil(start))
            racks.append(PassingRack(kind, whole if whole <= end else start, start, end))
    return sorted(racks, key=lambda rack: (not rack.angle.is_integer(), rack.angle))


def _solutions(roof: Plane, edition: Edition) -> Iterator[tuple[str, float, float]]:
    """Each kind's formulas, solved for the angle at the limits. A range may be empty."""
    slope_deg, low, high = roof.tilt_deg, edition.tilt_min_deg, edition.tilt_max_deg
    from_south_deg = abs(roof.azimuth_deg - SOUTH_DEG)
    # The turns toward south that bring the roof's direction within the limit.
    min_turn_deg = round(from_south_deg - edition.max_from_south_deg, _FLOAT_DIGITS)
    max_turn_deg = round(from_south_deg + edition.max_from_south_deg, _FLOAT_DIGITS)
    if min_turn_deg <= 0:
        yield "raised", low - slope_deg, high - slope_deg
        yield "reverse", slope_deg - high, slope_deg - low
    if max_turn_deg >= 180:
        yield "reverse", slope_deg + low, slope_deg + high
    if not _has_a_south_side(roof) or min_turn_deg > 90 or slope_deg > high:
        return
    if slope_deg:
        yield (
            "side",
            max(_side_angle_to_tilt(slope_deg, low), _side_angle_to_turn(slope_deg, min_turn_deg)),
            min(_side_angle_to_tilt(slope_deg, high), _side_angle_to_turn(slope_deg, max_turn_deg)),
        )
    elif max_turn_deg >= 90:
        yield "side", low, high


def _side_angle_to_tilt(slope_deg: float, tilt_deg: float) -> float:
    if tilt_deg >= _UPRIGHT_DEG:
        return _UPRIGHT_DEG
    cosine = math.cos(math.radians(tilt_deg)) / math.cos(math.radians(slope_deg))
    return math.degrees(math.acos(min(cosine, 1)))


def _side_angle_to_turn(slope_deg: float, turn_deg: float) -> float:
    if turn_deg >= 90:
        return _UPRIGHT_DEG
    tangent = math.tan(math.radians(max(turn_deg, 0))) * math.sin(math.radians(slope_deg))
    return math.degrees(math.atan(tangent))


def _upright_at_deg(roof: Plane, kind: str) -> float:
    return _UPRIGHT_DEG + {"raised": -roof.tilt_deg, "reverse": roof.tilt_deg, "side": 0}[kind]


def _has_a_south_side(roof: Plane) -> bool:
    return roof.azimuth_deg % 180 != 0


def _turned(azimuth_deg: float, by_deg: float) -> float:
    return round((azimuth_deg + by_deg) % 360, _FLOAT_DIGITS) % 360
