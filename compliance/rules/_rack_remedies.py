"""What to tell a builder about racks when an array fails."""

from functools import lru_cache
from typing import NamedTuple

from compliance.rules._racks import PassingRack, Plane, passes, passing_racks
from compliance.rules.edition import Edition

WIND_LOAD = " A rack's wind load is left to an engineer."


class RackRemedy(NamedTuple):
    racks: tuple[PassingRack, ...]
    """The first is the one that the text offers."""
    text: str


@lru_cache(maxsize=1024)
def rack_remedy(roof: Plane, own_kind: str | None, edition: Edition) -> RackRemedy:
    """Offer the smallest rack that passes, keeping to the array's own kind where that can."""
    racks = passing_racks(roof, edition)
    if own_kind:
        racks.sort(key=lambda rack: rack.kind != own_kind)
    text = _offer(racks[0], own_kind) if racks else _no_rack(roof)
    if not roof.tilt_deg and racks and racks[0].kind != "raised":
        text += " On a flat roof, that is the same as a raised rack that you aim toward south."
    if own_kind and passes(roof, edition):
        text = "The roof passes with no rack, so mount the collector flush."
        text += f" {_offer(racks[0], own_kind)}" if racks else ""
    return RackRemedy(tuple(racks), text)


def _offer(rack: PassingRack, own_kind: str | None) -> str:
    angles = f"{rack.from_deg:g}° to {rack.to_deg:g}°"
    if rack.kind == own_kind:
        return f"Set the rack to {rack.angle:g}°. Any angle from {angles} passes.{WIND_LOAD}"
    offer = f"{rack.kind} rack at {rack.angle:g}° passes both limits (any angle from {angles})."
    if own_kind:
        return f"No {own_kind} rack can pass here, but a {offer}{WIND_LOAD}"
    return f"On this roof, a {offer}{WIND_LOAD}"


def _no_rack(roof: Plane) -> str:
    if not roof.tilt_deg:
        return (
            "No rack can pass while it is lined up this way. On a flat roof, aim a raised rack "
            f"south, and give south as the direction.{WIND_LOAD}"
        )
    return "No rack can pass both limits on this roof. Use another roof face or a ground mount."
