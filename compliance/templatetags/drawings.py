"""The tilt, compass and rack drawings, laid out from a check's result."""

import math
from typing import Any

from django import template

from compliance._rack_sketches import Sketch, sketches_of
from compliance.rules._reading import credit_basis
from compliance.rules.document import Document
from sunpermit.quantities.angles import SOUTH_DEG

register = template.Library()

_COLORS = {"fail": "#b3261e", "warning": "#8a5a00", "offered": "#1a6b3c"}
_PASS_COLOR = "#0b5a8a"
Point = dict[str, float]


def _point(center: Point, radius: float, counterclockwise_deg: float) -> Point:
    angle = math.radians(counterclockwise_deg)
    return {
        "x": round(center["x"] + radius * math.cos(angle), 1),
        "y": round(center["y"] - radius * math.sin(angle), 1),
    }


def _wedge(center: Point, radius: float, from_deg: float, to_deg: float) -> str:
    start, end = _point(center, radius, from_deg), _point(center, radius, to_deg)
    is_large = int(to_deg - from_deg > 180)
    return (
        f"M{center['x']} {center['y']}L{start['x']} {start['y']}"
        f"A{radius} {radius} 0 {is_large} 0 {end['x']} {end['y']}Z"
    )


def _color(outcome: str) -> str:
    return _COLORS.get(outcome, _PASS_COLOR)


@register.inclusion_tag("figures/tilt.html")
def tilt_drawing(result: Document) -> dict[str, Any]:
    foot, radius = {"x": 34.0, "y": 158.0}, 150
    low, high = result["terms"]["tilt_min_deg"], result["terms"]["tilt_max_deg"]
    return {
        "result": result,
        "tilts": [array["tilt_text"] for array in result["arrays"]],
        "foot": foot,
        "wedge": _wedge(foot, radius, low, high),
        "limits": [{"degrees": limit, **_point(foot, radius + 6, limit)} for limit in (low, high)],
        "arrays": [
            {
                "tip": _point(foot, radius - 12, array["tilt_deg"]),
                "badge": _point(foot, radius - 26 - 19 * index, array["tilt_deg"]),
                "color": _color(array["tilt_outcome"]),
            }
            for index, array in enumerate(result["arrays"])
        ],
    }


@register.inclusion_tag("figures/compass.html")
def compass_drawing(result: Document) -> dict[str, Any]:
    center, radius = {"x": 120.0, "y": 88.0}, 68
    window = result["terms"]["max_from_south_deg"]
    directions = [array["direction"] for array in result["arrays"]]

    def toward(azimuth_deg: float, distance: float) -> Point:
        return _point(center, distance, 90 - azimuth_deg)

    return {
        "result": result,
        "directions": directions,
        "captions": [each.split()[0] for each in directions] if directions[1:] else directions,
        "center": center,
        "radius": radius,
        "wedge": _wedge(center, radius, 90 - SOUTH_DEG - window, 90 - SOUTH_DEG + window),
        "cardinals": [
            {"name": name, **toward(90 * i, radius + 11)} for i, name in enumerate("NESW")
        ],
        "limits": [
            {"degrees": limit, **toward(limit, radius + 17)}
            for limit in (SOUTH_DEG - window, SOUTH_DEG + window)
        ],
        "arrays": [
            {
                "tip": toward(array["true_azimuth_deg"], radius - 2),
                "neck": toward(array["true_azimuth_deg"], radius - 12),
                "barbs": [
                    toward(array["true_azimuth_deg"] + turn, radius - 15) for turn in (-7, 7)
                ],
                "badge": toward(array["true_azimuth_deg"], radius - 27 - 17 * (index % 2)),
                "color": _color(array["azimuth_outcome"]),
            }
            for index, array in enumerate(result["arrays"])
        ],
    }


@register.inclusion_tag("figures/racks.html", name="rack_drawings")
def _rack_drawings(result: Document) -> dict[str, list[tuple[Sketch, str]]]:
    sketches = sketches_of(result["arrays"], with_offers=credit_basis(result) == "claimed")
    return {"sketches": [(each, _color(each.outcome)) for each in sketches]}
