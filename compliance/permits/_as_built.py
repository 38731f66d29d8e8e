"""Comparing what was built with what was approved."""

import itertools
from collections.abc import Iterator
from decimal import Decimal
from typing import Any

from compliance.models import Decision, Inspection
from compliance.permits import comparison
from compliance.rules._rack_remedies import WIND_LOAD
from compliance.rules._reading import findings_with
from compliance.rules.document import Document
from sunpermit.quantities.angles import degrees_west_of_south
from sunpermit.quantities.numbers import exact, show_number
from sunpermit.wording import series

SIZE_BY_RULE = {"collector_area": "collector_area_ft2", "tank": "tank_gal"}
SIZE_LABELS = {"collector_area_ft2": "Gross collector area", "tank_gal": "Tank size"}

# What a phone's level, a hand compass, a tape and a tank's label cannot tell apart. These are
# Sunpermit's own allowances, and not law: no rule's limit is widened by them.
_TILT_PRECISION_DEG = 1.0
_DIRECTION_PRECISION_DEG = 2.0
_SIZE_PRECISION = {"collector_area_ft2": 0.5, "tank_gal": 1.0}
_MINIMUM_TANK_SHARE = Decimal("0.9")


def in_approved_order(arrays: list[dict[str, Any]], approved: Document) -> list[dict[str, Any]]:
    """An inspector measures the arrays in whatever order the roof allows."""

    def mismatch_deg(order: tuple[dict[str, Any], ...]) -> float:
        return sum(
            abs(array["tilt"].degrees - plan["tilt_deg"])
            + _turn_deg(array["azimuth"], plan["true_azimuth_deg"])
            for array, plan in zip(order, approved["arrays"], strict=False)
        )

    return list(min(itertools.permutations(arrays), key=mismatch_deg))


def faults(approved: Document, found: Document, measured_tank_gal: float | None) -> list[str]:
    """The reasons that the computed outcome is a failure. A pass has none."""
    reasons = []
    overridden = overridden_rules(approved, found)
    if failed := [f for f in findings_with("fail", found) if f["rule"] not in overridden]:
        reasons += ["As built, the system does not pass.", *(each["message"] for each in failed)]
    if (label := found["input"]["system"]) != approved["input"]["system"]:
        reasons.append(f"The label says {label}, but {approved['input']['system']} was approved.")
    if (count := len(found["arrays"])) < len(approved["arrays"]):
        reasons.append(f"Only {count} of the {len(approved['arrays'])} approved arrays were found.")
    return reasons + _tank_faults(approved, measured_tank_gal)


def overridden_rules(approved: Document, found: Document) -> dict[str, str]:
    """The titles, by rule, of failures that the approval overrode and that are no worse."""
    at_approval = {each["rule"] for each in findings_with("fail", approved)}
    return {
        each["rule"]: each["title"]
        for each in findings_with("fail", found)
        if each["rule"] in at_approval and not _is_worse(each["rule"], approved, found)
    }


def _is_worse(rule: str, approved: Document, found: Document) -> bool:
    if rule in ("tilt", "azimuth"):
        pairs = itertools.zip_longest(approved["arrays"], found["arrays"])
        return any(
            built
            and built[f"{rule}_outcome"] == "fail"
            and _array_is_worse(rule, plan, built, found)
            for plan, built in pairs
        )
    if size := SIZE_BY_RULE.get(rule):
        return bool(approved["input"][size] - found["input"][size] >= _SIZE_PRECISION[size])
    return bool((found["fef"] or 0) < (approved["fef"] or 0))


def _array_is_worse(rule: str, plan: Document | None, built: Document, found: Document) -> bool:
    if plan is None or plan[f"{rule}_outcome"] != "fail":
        return True
    if rule == "tilt":
        middle_deg = (found["terms"]["tilt_min_deg"] + found["terms"]["tilt_max_deg"]) / 2
        was_deg, is_deg = plan["tilt_deg"] - middle_deg, built["tilt_deg"] - middle_deg
        is_same = _is_same_tilt(plan, built)
    else:
        was_deg, is_deg = (degrees_west_of_south(a["true_azimuth_deg"]) for a in (plan, built))
        is_same = _is_same_direction(plan, built)
    # Missing the opposite limit is another fault, which nobody has overridden.
    return not is_same and (was_deg * is_deg < 0 or abs(is_deg) > abs(was_deg))


def _tank_faults(approved: Document, tank_gal: float | None) -> list[str]:
    listed_gal = approved["listing"] and approved["listing"]["tank_gal"]
    sizes = {"approved": approved["input"]["tank_gal"], "listed": listed_gal}
    known = {name: size_gal for name, size_gal in sizes.items() if size_gal}
    if not tank_gal or not known:
        return []
    if exact(tank_gal) >= _MINIMUM_TANK_SHARE * exact(min(known.values())):
        return []
    expected = series(f"the {name} {show_number(size)} gal" for name, size in known.items())
    return [f"The tank holds {show_number(tank_gal)} gal, more than a tenth under {expected}."]


def failed_sizes(approval: Decision) -> list[str]:
    """The sizes that failed when they were last measured."""
    approved, has_failed = approval.result, {}
    for visit in approval.inspections.order_by("id"):
        found, skipped = visit.result, visit.unmeasured or ()
        if "tank_gal" not in skipped:
            has_failed["tank_gal"] = bool(_tank_faults(approved, found["input"]["tank_gal"]))
        if "collector_area_ft2" not in skipped:
            failed = {each["rule"] for each in findings_with("fail", found)}
            failed -= overridden_rules(approved, found).keys()
            has_failed["collector_area_ft2"] = "collector_area" in failed
    return [size for size in has_failed if has_failed[size]]


def differences(approved: Document, found: Document) -> list[comparison.Difference]:
    before, after = (comparison.as_built(r) | comparison.verdict(r) for r in (approved, found))
    alike = set(_alike_items(approved, found))
    # A size that the inspector did not measure is not a difference. A missing array is.
    compared = {item: value for item, value in before.items() if item in after or "array" in item}
    return [each for each in comparison.differences(compared, after) if each["item"] not in alike]


def _alike_items(approved: Document, found: Document) -> Iterator[str]:
    """What differs by less than an instrument can tell, unless it crosses a limit."""
    pairs = zip(approved["arrays"], found["arrays"], strict=False)
    for number, (plan, built) in enumerate(pairs, start=1):
        suffix = comparison._suffix(number)
        if _is_same_tilt(plan, built) and _fare_alike("tilt", plan, built):
            yield f"Tilt{suffix}"
        if _is_same_direction(plan, built) and _fare_alike("azimuth", plan, built):
            yield f"Direction{suffix}"
    failed = [{f["rule"] for f in findings_with("fail", each)} for each in (approved, found)]
    for rule, size in SIZE_BY_RULE.items():
        was, now = approved["input"][size], found["input"][size]
        crosses_a_limit = rule in failed[0] ^ failed[1]
        if was and now and abs(was - now) < _SIZE_PRECISION[size] and not crosses_a_limit:
            yield SIZE_LABELS[size]


def _fare_alike(rule: str, plan: Document, built: Document) -> bool:
    return bool((plan[f"{rule}_outcome"] == "fail") == (built[f"{rule}_outcome"] == "fail"))


def _is_same_tilt(plan: Document, built: Document) -> bool:
    return bool(round(abs(plan["tilt_deg"] - built["tilt_deg"]), 6) < _TILT_PRECISION_DEG)


def _is_same_direction(plan: Document, built: Document) -> bool:
    return _turn_deg(plan["true_azimuth_deg"], built["true_azimuth_deg"]) < _DIRECTION_PRECISION_DEG


def _turn_deg(from_deg: float, to_deg: float) -> float:
    return round(abs((to_deg - from_deg + 180) % 360 - 180), 6)


def with_rack_remedies(approved: Document, found: Document) -> Document:
    """The check takes measured angles for a flush roof's, and would advise a rack on a rack."""
    if not (racks := comparison._racks(approved)):
        return found
    terms = found["terms"]
    remedies = {
        "tilt": f"Set the collector to a tilt from {terms['tilt_min_deg']:g}° to "
        f"{terms['tilt_max_deg']:g}°.",
        "azimuth": f"Set the collector to face within {terms['max_from_south_deg']:g}° "
        "of true south.",
    }
    plans = "".join(
        f" The approved rack{comparison._suffix(number)}: {rack['Rack'].lower()}."
        for number, rack in racks.items()
    )
    findings = [
        each | {"remedy": remedies[each["rule"]] + plans}
        if each["rule"] in remedies and each["remedy"]
        else each
        for each in found["findings"]
    ]
    return found | {"findings": findings}


def built_rows(inspection: Inspection) -> list[tuple[str, str, str]]:
    """Each item as it was approved and as it was built, for the certificate."""
    plan = (inspection.approval or inspection.revision).result
    approved = comparison.as_built(plan)
    built = comparison.as_built(inspection.result)
    for size, label in SIZE_LABELS.items():
        if label not in built or size in (inspection.unmeasured or ()):
            built[label] = "Not measured"
        elif inspection.unmeasured is None and built[label] == approved.get(label):
            built[label] += " (measured or as declared)"  # release 1.0 did not record which
    for number, mounting in comparison._racks(plan).items():
        item = f"Rack{comparison._suffix(number)}"
        approved[item] = f"{mounting['Rack']}.{WIND_LOAD}"
        built[item] = "The angles above are the collector's own"
    return [
        (item, approved.get(item, "Not declared"), built.get(item, "Not found"))
        for item in built | approved
    ]
