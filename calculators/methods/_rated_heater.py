"""From the components that are rated to the heater that is simulated hour by hour."""

from calculators.methods import collector_tests, integral_storage
from calculators.methods._hourly import Heater
from calculators.methods.alternates import Design, Part, WorstCase, _loss_then_smallness, worst_case
from calculators.methods.f_chart import System
from sunpermit.quantities.units import convert

# A unit's test names no backup heater. One held at its setting barely depends on its volume.
_BACKUP_GAL = 50.0


def rated_heater(design: Design) -> Heater | None:
    """The heater with the rating's worst alternates, or None if its tests are not enough.

    A thermosiphon is read as the rating reads its collector test: as a direct system whose pump
    is free. A test of the whole unit does not separate the collector's loss from the tank's, so it
    is not enough for a thermosiphon or a self-pumped system. Raises InputError.
    """
    if design["kind"] == "ics":
        return integral_heater(worst_case(design))
    collectors = design.get("collectors")
    if not collectors or any(map(collector_tests.implausibility, collectors)):
        return None
    system = worst_case({**design, "rate_as": "collector"}).system.heater
    assert isinstance(system, System)
    tank_l, tank_ua_w_k = _leakiest(design["tanks"])
    backups = design.get("auxiliary_tanks")
    backup_l, backup_ua_w_k = _leakiest(backups) if backups else (0.0, 0.0)
    return Heater(
        layout="two_tank" if backups else "one_tank",
        area_m2=float(system.area_m2),
        frta=float(system.frta),
        frul_w_m2k=float(system.frul_w_m2k),
        b0=max(0.0, float(system.b0)),  # as in the rating, a tube earns no gain at an angle
        exchanger_effectiveness=float(system.exchanger_effectiveness),
        storage_l=tank_l,
        tank_ua_w_k=tank_ua_w_k,
        auxiliary_l=backup_l,
        auxiliary_ua_w_k=backup_ua_w_k,
    )


def integral_heater(case: WorstCase) -> Heater:
    """The test day's Aτα is a mean over that day's angles, so no b₀ is charged on top of it."""
    unit = case.system.heater
    assert isinstance(unit, integral_storage.Unit)
    return Heater(
        layout="ics",
        area_m2=float(unit.absorbing_area_m2),
        frta=1.0,  # the area is Aτα already
        b0=0.0,
        storage_l=convert(case.tank_gal, "gal", "L"),
        loss_w_k=float(unit.loss_w_k),
        auxiliary_l=convert(_BACKUP_GAL, "gal", "L"),
        auxiliary_ua_w_k=integral_storage.AUXILIARY_UA_W_K,
    )


def _leakiest(tanks: list[Part]) -> tuple[float, float]:
    """The whole volume in liters and the whole UA of the alternate that the rating picks."""
    tank = max(tanks, key=_loss_then_smallness)
    volume_gal = float(tank["tank_gal"] * tank["count"])
    return convert(volume_gal, "gal", "L"), float(tank["tank_ua_w_k"] * tank["count"])
