"""An array as JSON: as it was given, and with its outcome."""

from typing import Any

from compliance.rules.installation import Array, Rack
from compliance.rules.mounting import Mounting


def array_input(array: Array) -> dict[str, Any]:
    document: dict[str, Any] = {
        "tilt": str(array.tilt),
        "azimuth": array.azimuth_deg,
        "bearing": "magnetic" if array.is_magnetic else "true",
    }
    if array.rack:
        document["rack"] = _rack_document(array.rack)
    return document


def array_document(mounting: Mounting) -> dict[str, Any]:
    rack, roof, passing = mounting.array.rack, mounting.roof, mounting.passing_racks
    return {
        "tilt_deg": mounting.tilt.value,
        "tilt_text": mounting.tilt_text,
        "tilt_outcome": mounting.tilt.outcome,
        "true_azimuth_deg": mounting.true_azimuth_deg,
        "declination_deg": mounting.declination_deg,
        "direction": mounting.direction_text,
        "azimuth_outcome": mounting.azimuth.outcome,
        "roof": {"tilt_deg": roof.tilt_deg, "true_azimuth_deg": roof.azimuth_deg} if roof else None,
        "rack": _rack_document(rack) if rack else None,
        "passing_racks": None if passing is None else [each._asdict() for each in passing],
    }


def _rack_document(rack: Rack) -> dict[str, Any]:
    return {"kind": rack.kind, "angle": rack.angle_deg}
