"""A roof and its rack in section, laid out for `figures/racks.html`.

Points are complex numbers, with the imaginary axis upward, until they are fitted to the frame.
"""

import cmath
import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from sunpermit.quantities.angles import COMPASS_POINTS, SOUTH_DEG
from sunpermit.quantities.numbers import show_number

_FRAME_WIDTH, _FRAME_HEIGHT, _FRAME_MIDDLE_X, _FRAME_BOTTOM_Y = 104, 66, 80, 100
# In half-lengths of the roof.
_HINGE_FROM_MIDDLE, _COLLECTOR_LENGTH, _ARC_RADIUS, _WALL_HEIGHT = 0.65, 1.3, 0.6, 0.2


class _Subject(NamedTuple):
    roof_tilt_deg: float
    roof_azimuth_deg: float
    kind: str
    angle_deg: float
    outcome: str
    """The array's, or "offered" for a remedy's rack."""


class Sketch(NamedTuple):
    heading: str
    rack: str
    roof: str
    outcome: str
    left: str
    right: str
    """The compass points at the drawing's two ends."""
    shapes: dict[str, str]
    """SVG points, by part."""


def sketches_of(arrays: Sequence[dict[str, Any]], with_offers: bool = True) -> list[Sketch]:
    """Each given rack and each offered one. Arrays that are alike share a sketch."""
    numbers = defaultdict(list)
    for number, array in enumerate(arrays, start=1):
        for subject in _subjects(array):
            if with_offers or subject.outcome != "offered":
                numbers[subject].append(str(number))
    return [_sketch(subject, own if len(arrays) > 1 else []) for subject, own in numbers.items()]


def _subjects(array: dict[str, Any]) -> Iterator[_Subject]:
    if not (roof := array.get("roof")):  # results that were stored before racks have none
        return
    outcomes = array["tilt_outcome"], array["azimuth_outcome"]
    outcome = next((each for each in ("fail", "warning") if each in outcomes), "pass")
    offered = next(iter(array["passing_racks"] or []), None)
    for rack, state in ((array["rack"], outcome), (offered, "offered")):
        if rack:
            yield _Subject(
                roof["tilt_deg"], roof["true_azimuth_deg"], rack["kind"], rack["angle"], state
            )


def _sketch(subject: _Subject, numbers: Sequence[str]) -> Sketch:
    is_side = subject.kind == "side"
    state = {"offered": "would pass", "fail": "fails"}.get(subject.outcome, "as given")
    whose = (
        f"Array{'s' if len(numbers) > 1 else ''} {','.join(numbers)}" if numbers else "This rack"
    )
    # A side rack is seen from the eave, looking up the slope, and the others from the gable.
    right_deg = subject.roof_azimuth_deg - (90 if is_side else 0)
    view = "from the eave" if is_side else "from the side"
    return Sketch(
        heading=f"{whose} {state}" if len(numbers) < 2 else f"{whose}: {state}",
        rack=f"{subject.kind.capitalize()} rack at {show_number(subject.angle_deg)}°",
        roof=f"{show_number(subject.roof_tilt_deg, 1)}° roof, {view}",
        outcome=subject.outcome,
        left=_compass_point(right_deg + 180),
        right=_compass_point(right_deg),
        shapes=_fitted(_shapes(subject)),
    )


def _shapes(subject: _Subject) -> dict[str, list[complex]]:
    is_side = subject.kind == "side"
    downhill = cmath.rect(1, 0 if is_side else -math.radians(subject.roof_tilt_deg))
    rises_to_right = subject.roof_azimuth_deg < SOUTH_DEG if is_side else subject.kind == "reverse"
    sign = 1 if rises_to_right else -1
    along_roof, angle = sign * downhill, math.radians(subject.angle_deg)
    hinge = -_HINGE_FROM_MIDDLE * along_roof
    tip = hinge + along_roof * cmath.rect(_COLLECTOR_LENGTH, sign * angle)
    foot = hinge + along_roof * _COLLECTOR_LENGTH * max(math.cos(angle), 0.5)
    arc = [hinge + along_roof * cmath.rect(_ARC_RADIUS, sign * angle * i / 8) for i in range(9)]
    floor = downhill.imag - _WALL_HEIGHT
    corners = [complex(downhill.real, floor), complex(-downhill.real, floor)]
    return {
        "house": [-downhill, downhill, *corners],
        "roof": [-downhill, downhill],
        "angle": [hinge, *arc],
        "leg": [foot, tip],
        "collector": [hinge, tip],
    }


def _fitted(shapes: dict[str, list[complex]]) -> dict[str, str]:
    xs = [point.real for shape in shapes.values() for point in shape]
    ys = [point.imag for shape in shapes.values() for point in shape]
    scale = min(_FRAME_WIDTH / (max(xs) - min(xs)), _FRAME_HEIGHT / (max(ys) - min(ys)))
    middle, bottom = (max(xs) + min(xs)) / 2, min(ys)
    return {
        name: " ".join(
            f"{_FRAME_MIDDLE_X + scale * (point.real - middle):.1f},"
            f"{_FRAME_BOTTOM_Y - scale * (point.imag - bottom):.1f}"
            for point in shape
        )
        for name, shape in shapes.items()
    }


def _compass_point(azimuth_deg: float) -> str:
    count = len(COMPASS_POINTS)
    return COMPASS_POINTS[round(azimuth_deg * count / 360) % count]
