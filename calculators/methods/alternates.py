"""From a system's components to the one case that is rated (FSEC-RR-30-93, sections 2 and 3).

A design is a JSON document, so that a rating can store exactly what it was made from. It has
`kind`, perhaps `rate_as` and `tested_thermosiphons`, and a list of alternates for each role. Each
alternate has a `name`, a `count` and its test results.
"""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from calculators.methods import collector_tests, integral_storage
from calculators.methods.energy_factor import RatedSystem, ancillary_kwh, rate_systems
from calculators.methods.f_chart import System
from sunpermit.errors import InputError
from sunpermit.quantities.numbers import exact, show_number
from sunpermit.quantities.units import convert

Design = Mapping[str, Any]
Part = Mapping[str, Any]

KINDS = {
    "direct": "Direct",
    "indirect": "Indirect, with a heat exchanger",
    "thermosiphon": "Thermosiphon",
    "ics": "Integral collector storage",
    "self_pumped": "Self-pumped",
}
RATE_AS = {"collector": "By its collector test", "system": "By its system test"}
EXCHANGER_EFFECTIVENESS = 0.5
_LEAST_SHARE_OF_BEST = 0.75


@dataclass
class WorstCase:
    system: RatedSystem = field(init=False)
    least_area_ft2: float = field(init=False)
    tank_gal: float = field(init=False)
    choices: list[tuple[str, str, str]] = field(default_factory=list)
    """For each role: its name, the alternate that was picked, and why."""
    warnings: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)

    @property
    def is_estimate(self) -> bool:
        return isinstance(self.system.heater, integral_storage.Unit)

    def pick(self, role: str, parts: Sequence[Part], key: Callable[[Part], Any], why: str) -> Part:
        part = max(parts, key=key)
        self.choices.append((role, label(part), why if len(parts) > 1 else "It is the only one."))
        return part


def label(part: Part) -> str:
    return f"{part['count']} × {part['name']}" if part["count"] > 1 else str(part["name"])


def worst_case(design: Design) -> WorstCase:
    case = WorstCase()
    if _is_rated_by_collector(design):
        heater: System | integral_storage.Unit = _collector_heater(design, case)
    else:
        heater = _integral_heater(design, case)
    case.system = RatedSystem(heater, _ancillary_kwh(design, case))
    return case


def _is_rated_by_collector(design: Design) -> bool:
    kind, collectors, units = design["kind"], design.get("collectors"), design.get("units")
    if kind in ("direct", "indirect"):
        _refuse(design, "units", "A pumped system is rated by its collector, not as a tested unit.")
        return True
    _refuse(design, "pumps", f"A system of this kind ({KINDS[kind].lower()}) has no pump.")
    if kind != "thermosiphon":
        for role in ("collectors", "tanks"):
            _refuse(design, role, "This kind of system is rated as one tested unit.")
        return False
    if collectors and units and not design.get("rate_as"):
        raise InputError("This thermosiphon has both tests. Choose which one rates it.", "rate_as")
    return design["rate_as"] == "collector" if collectors and units else not units


def _refuse(design: Design, role: str, reason: str) -> None:
    if design.get(role):
        raise InputError(reason, role)


def _needed(design: Design, role: str, noun: str) -> Sequence[Part]:
    if not design.get(role):
        raise InputError(f"This system needs at least one {noun}.", role)
    return list(design[role])


def _collector_heater(design: Design, case: WorstCase) -> System:
    collectors = _needed(design, "collectors", "collector")
    storage_l, auxiliary_ua_w_k = _storage(design, case)
    effectiveness = EXCHANGER_EFFECTIVENESS if design["kind"] == "indirect" else 1.0
    heaters = [
        System(
            convert(_area_ft2(part), "ft²", "m²"),
            *collector_tests.coefficients(part),
            storage_l,
            auxiliary_ua_w_k,
            effectiveness,
        )
        for part in collectors
    ]
    worst = _weakest("collectors", collectors, heaters, case)
    case.warnings += [
        f"{p['name']}: {doubt}" for p in collectors for doubt in collector_tests.doubts(p)
    ]
    if design["kind"] == "thermosiphon":
        case.notes.append("A thermosiphon with a collector test is rated as direct, with no pump.")
    return heaters[worst]


def _loss_then_smallness(part: Part) -> tuple[float, float]:
    return part["tank_ua_w_k"] * part["count"], -part["tank_gal"] * part["count"]


def _storage(design: Design, case: WorstCase) -> tuple[float, float]:
    why = "It has the largest heat loss (UA)."
    tank = case.pick("Tank", _needed(design, "tanks", "tank"), _loss_then_smallness, why)
    case.tank_gal = tank["tank_gal"] * tank["count"]
    volume_l = convert(case.tank_gal, "gal", "L")
    if backups := design.get("auxiliary_tanks"):
        backup = case.pick("Backup tank", backups, _loss_then_smallness, why)
        case.notes.append(
            "With two tanks, the whole solar tank counts as solar storage, and all of the "
            "backup tank's heat loss (UA) counts."
        )
        return volume_l, _loss_then_smallness(backup)[0]
    case.notes.append(
        "With one tank, two-thirds of its volume counts as solar storage, and a third of its "
        "heat loss (UA) counts."
    )
    return volume_l * 2 / 3, _loss_then_smallness(tank)[0] / 3


def _integral_heater(design: Design, case: WorstCase) -> integral_storage.Unit:
    units = _needed(design, "units", "tested unit")
    heaters = []
    for part in units:
        if part.get("unit_type", design["kind"]) != design["kind"]:
            raise InputError(f"{part['name']} was tested as another kind of system.", "units")
        one = tested_unit(part, _loss_w_k(part, design, case))
        count = part["count"]
        heaters.append(integral_storage.Unit(one.absorbing_area_m2 * count, one.loss_w_k * count))
    worst = _weakest("units", units, heaters, case)
    case.tank_gal = units[worst]["tank_gal"] * units[worst]["count"]
    case.warnings.insert(0, integral_storage.ESTIMATE)
    case.notes.append("The backup tank's UA is 0.4 W/K, as the paper sets it for these systems.")
    if design["kind"] == "self_pumped":
        case.notes.append(
            "A self-pumped system is rated as one gallon of storage. Its volume does not affect "
            "the rating."
        )
    return heaters[worst]


def tested_unit(part: Part, loss_w_k: float) -> integral_storage.Unit:
    test = integral_storage.TestDay(
        qnet_kwh=convert(part["qnet_btu_day"], "Btu/day", "kWh/day"),
        irradiation_kwh_m2=part["test_irradiation_kwh_m2"],
        draw_l=convert(part["test_draw_gal"], "gal", "L"),
        cold_c=convert(part["test_cold_water_f"], "°F", "°C"),
        air_c=convert(part["test_air_f"], "°F", "°C"),
    )
    area_m2 = convert(part["collector_area_ft2"], "ft²", "m²")
    return integral_storage.unit_from_test(test, loss_w_k, area_m2)


def _loss_w_k(part: Part, design: Design, case: WorstCase) -> float:
    if "loss_w_k" in part:
        return float(part["loss_w_k"])
    tested = [(convert(ft2, "ft²", "m²"), loss) for ft2, loss in design["tested_thermosiphons"]]
    area_m2 = convert(part["collector_area_ft2"], "ft²", "m²")
    loss_w_k = integral_storage.loss_by_regression(area_m2, tested)
    case.notes.append(
        f"{part['name']} has only an outdoor test. Its heat loss, {loss_w_k:.2f} W/K, comes from a "
        f"regression on gross area over {len(tested)} tested thermosiphons."
    )
    if not min(tested)[0] <= area_m2 <= max(tested)[0]:
        case.warnings.append(
            f"{part['name']} is outside the range of areas of the tested thermosiphons."
        )
    return loss_w_k


def _weakest(role: str, parts: Sequence[Part], heaters: Sequence[Any], case: WorstCase) -> int:
    """The index of the alternate with the lowest total rating."""
    case.least_area_ft2 = min(map(_area_ft2, parts))
    if len(parts) == 1:
        case.choices.append((role[:-1].title(), label(parts[0]), "It is the only one."))
        return 0
    if all("collector_rating_btu_day" in part for part in parts):
        measure = "total rating in Btu/day"
        ratings = [part["collector_rating_btu_day"] * part["count"] for part in parts]
    else:
        measure = "yearly solar energy at Orlando, 30°, south"
        rated = rate_systems([RatedSystem(heater) for heater in heaters])
        ratings = [each.reference_solar_fraction for each in rated]
    worst, best = ratings.index(min(ratings)), ratings.index(max(ratings))
    shortfall = show_number(100 * (1 - ratings[worst] / ratings[best]) if ratings[best] else 0, 2)
    below = f"{shortfall}% below {label(parts[best])} in {measure}"
    if exact(ratings[worst]) < exact(_LEAST_SHARE_OF_BEST) * exact(ratings[best]):
        raise InputError(
            f"{label(parts[worst])} is {below}. Alternates may differ by at most 25%.", role
        )
    case.choices.append((role[:-1].title(), label(parts[worst]), f"It is the weakest, at {below}."))
    return worst


def _area_ft2(part: Part) -> float:
    return round(float(part["collector_area_ft2"] * part["count"]), 9)


def _ancillary_kwh(design: Design, case: WorstCase) -> float:
    def ac_watts(pump: Part) -> float:
        return float(pump["pump_w"] * pump["count"]) if pump["power"] == "ac" else 0.0

    pump_w, has_ac_control = 0.0, False
    if design["kind"] in ("direct", "indirect"):
        pumps = _needed(design, "pumps", "pump")
        pump_w = ac_watts(case.pick("Pump", pumps, ac_watts, "It draws the most AC power."))
    if controls := design.get("controls"):
        control = case.pick(
            "Control", controls, lambda c: c["power"] == "ac", "No other control draws more power."
        )
        has_ac_control = control["power"] == "ac"
    return ancillary_kwh(pump_w, has_ac_control)
