"""The home's Energy Performance Index (EPI), and what would bring it under the limit."""

import math
from collections.abc import Callable
from decimal import Decimal
from typing import NamedTuple

from compliance.rules.edition import FEF_REGIONS, Edition
from compliance.rules.equipment import name_of
from compliance.rules.installation import EpiPoints
from compliance.rules.listings import Listing
from sunpermit.quantities.numbers import decimals_to_tell_apart, exact, show_number
from sunpermit.wording import counted, series

# Water heating is a tenth or more of a Florida home's points. Far less means a typing error.
_MINIMUM_LIKELY_HOT_WATER_SHARE = Decimal("0.01")


class Epi(NamedTuple):
    value: float
    complies: bool
    limit: float
    hot_water_points: float
    as_built_points: float
    value_with_credit: float | None
    """What the listing's multiplier gives, even when the mounting loses the credit."""
    value_without_credit: float
    message: str
    remedy: str | None
    fef_needed: float | None
    systems_reaching: list[str]
    citation: str


def assess_epi(
    points: EpiPoints,
    multiplier: float,
    listed_multiplier: float | None,
    fef_region: str,
    edition: Edition,
    systems_reaching: Callable[[float], list[Listing]],
) -> Epi:
    limit = edition.epi_limit
    value = _index(points, multiplier, limit)
    indexes = {
        each: value if each == multiplier else _index(points, each, limit)
        for each in (listed_multiplier, edition.no_credit_multiplier)
        if each is not None
    }
    with_credit = None if listed_multiplier is None else indexes[listed_multiplier]
    margin = exact(limit) - exact(value)
    complies = _excess_points(points, multiplier, limit) <= 0
    relation = f"{abs(margin).normalize():f} {'under' if complies else 'over'}" if margin else "at"

    remedy, fef_needed, systems = None, None, []
    if not complies:
        enough = (b for b in edition.bands if _excess_points(points, b.multiplier, limit) <= 0)
        if band := next(enough, None):
            fef_needed, systems = band.fef_from, systems_reaching(band.fef_from)
            remedy = (
                f"A {FEF_REGIONS[fef_region]} FEF of {band.fef_from} or more (multiplier "
                f"{band.multiplier}) would bring the EPI to "
                f"{_index(points, band.multiplier, limit)}. "
            )
            if with_credit is not None and with_credit <= limit:
                remedy += (
                    "This system is enough. Once the failed findings are corrected, "
                    f"the EPI will be {with_credit}."
                )
            else:
                remedy += _systems_sentence(systems, fef_region)
        else:
            remedy = _beyond_every_band(points, multiplier, edition)
    return Epi(
        value=value,
        complies=complies,
        limit=limit,
        hot_water_points=float(_hot_water_points(points, multiplier)),
        as_built_points=float(_as_built_points(points, multiplier)),
        value_with_credit=with_credit,
        value_without_credit=indexes[edition.no_credit_multiplier],
        message=f"The EPI is {show_number(value, 12)}, {relation} the limit of {limit:g}.",
        remedy=remedy,
        fef_needed=fef_needed,
        systems_reaching=[each.fsec_number for each in systems],
        citation=edition.citations["epi"],
    )


def unlikely_points(points: EpiPoints) -> str | None:
    """A caution for a hot water multiplier so small that it would make the EPI look too good."""
    per_home = points.bedrooms * exact(points.hot_water_multiplier)
    if per_home >= _MINIMUM_LIKELY_HOT_WATER_SHARE * exact(points.base_points):
        return None
    return (
        f"The hot water multiplier of {points.hot_water_multiplier:g} is unusually small. "
        "It should be the form's points per bedroom, not the credit multiplier or an energy factor."
    )


def _hot_water_points(points: EpiPoints, multiplier: float) -> Decimal:
    """For the whole home. Only the heater that the solar system serves takes the multiplier."""
    per_bedroom = exact(points.hot_water_multiplier) * exact(points.tank_ratio) * exact(multiplier)
    for heater in points.other_heaters:
        per_bedroom += exact(heater.hot_water_multiplier) * exact(heater.tank_ratio)
    return points.bedrooms * per_bedroom


def _as_built_points(points: EpiPoints, multiplier: float) -> Decimal:
    return exact(points.cooling_heating_points) + _hot_water_points(points, multiplier)


def _excess_points(points: EpiPoints, multiplier: float, limit: float) -> Decimal:
    return _as_built_points(points, multiplier) - exact(limit) * exact(points.base_points) / 100


def _index(points: EpiPoints, multiplier: float, limit: float) -> float:
    """To two decimals, or more where two would seem to lie on the other side of the limit."""
    index = float(100 * _as_built_points(points, multiplier) / exact(points.base_points))
    return round(index, decimals_to_tell_apart(index, [limit], at_least=2))


def _systems_sentence(systems: list[Listing], fef_region: str) -> str:
    if not systems:
        return "No listed system reaches that."
    names = series(name_of(each, fef_region) for each in systems)
    return f"Listed systems that reach it include {names}."


def _beyond_every_band(points: EpiPoints, multiplier: float, edition: Edition) -> str:
    best, limit = edition.bands[-1], edition.epi_limit
    cut = math.ceil(_excess_points(points, multiplier, limit))
    where = "cooling, heating or other hot water" if points.other_heaters else "cooling and heating"
    return (
        f"No solar water heater can bring it to {limit:g}. Even the best multiplier, "
        f"{best.multiplier}, gives {_index(points, best.multiplier, limit)}. With this system, "
        f"the home must save {counted(cut, 'point')} in {where}."
    )
