"""The rules on the system itself: its listing, energy factor, collector area and tank."""

from collections.abc import Sequence
from datetime import date
from decimal import ROUND_CEILING, Decimal
from functools import lru_cache

from compliance.rules._sizes import is_same_tank
from compliance.rules.climate import Climate
from compliance.rules.edition import FEF_REGIONS, Edition
from compliance.rules.findings import Finding, Outcome
from compliance.rules.listings import Directory, Listing
from sunpermit.quantities.dates import show_date
from sunpermit.quantities.numbers import decimals_to_tell_apart, exact, show_number
from sunpermit.wording import series

_NEEDS_A_LISTING = "This cannot be checked without an approved system."
_ORIGIN_MARKS = {"sample": ", 1993 sample", "demo": ", demonstration"}
_STATUS_WORDS = {
    "applied": "was still awaiting approval. Its application was made on",
    "denied": "was not approved: its application was denied on",
    "withdrawn": "was not approved: its listing was withdrawn on",
    "revoked": "was not approved: its listing was revoked on",
}


def name_of(listing: Listing, fef_region: str | None = None) -> str:
    """Give "S8010 (NOW 80P, FEF 3.5)", marked if it is a sample or a demonstration."""
    fef = f", FEF {listing.fef(fef_region)}" if fef_region else ""
    return f"{listing.fsec_number} ({listing.model}{fef}{_ORIGIN_MARKS.get(listing.origin, '')})"


def check_listed(
    system: str, day: date, directory: Directory, suggestions: Sequence[Listing]
) -> Finding:
    listing, history = directory.on(system, day), directory.history(system)
    on_the_day = f"On the application date, {show_date(day)},"
    if listing and listing.is_approved:
        return Finding("listed", Outcome.PASS, f"{on_the_day} {name_of(listing)} was approved.")
    if not history:
        where = "this sample directory" if directory.is_sample else "the directory"
        nearest = f" Did you mean {series(map(name_of, suggestions), 'or')}?" if suggestions else ""
        remedy = f"Check the FSEC number on the system's label, or pick a listed system.{nearest}"
        return Finding("listed", Outcome.FAIL, f"{system} is not in {where}.", remedy)
    if listing:
        state = f"{_STATUS_WORDS[listing.status]} {show_date(listing.effective_date)}"
    else:
        state = "was not yet listed"
    message = f"{on_the_day} {name_of(listing or history[0])} {state}."
    if later := next((v for v in history if v.is_approved and v.effective_date > day), None):
        message += f" Its approval starts on {show_date(later.effective_date)}."
    return Finding("listed", Outcome.FAIL, message, "Pick a system that was approved on that date.")


def check_energy_factor(listing: Listing | None, climate: Climate, edition: Edition) -> Finding:
    if listing is None:
        return Finding("energy_factor", Outcome.NOT_CHECKED, _NEEDS_A_LISTING)
    return _check_fef(listing.fef(climate.fef_region), climate, edition)


@lru_cache(maxsize=1024, typed=True)  # a spreadsheet repeats a few factors and sizes
def _check_fef(fef: float, climate: Climate, edition: Edition) -> Finding:
    minimum = edition.bands[0].fef_from
    margin = exact(fef) - exact(minimum)
    message = f"The {FEF_REGIONS[climate.fef_region]} Florida Energy Factor (FEF) is {fef}"
    outcome, remedy = Outcome.PASS, None
    if band := edition.band_for(fef):
        message += f", which earns a multiplier of {band.multiplier}. The minimum is {minimum}."
        if climate.warning:
            outcome = Outcome.WARNING
            message += " Confirm the climate zone."
    else:
        outcome = Outcome.FAIL
        message += f", which is too low to earn the credit. The minimum is {minimum}."
        remedy = f"Pick a system whose FEF is {minimum} or more."
    return Finding("energy_factor", outcome, message, remedy, fef, minimum, float(margin))


def check_collector_area(area_ft2: float | None, listing: Listing | None) -> Finding:
    if listing is None:
        return Finding("collector_area", Outcome.NOT_CHECKED, _NEEDS_A_LISTING)
    return _check_area(area_ft2, listing.gross_area_ft2)


@lru_cache(maxsize=1024, typed=True)
def _check_area(area_ft2: float | None, minimum_ft2: float) -> Finding:
    listed = f"the listed minimum of {show_number(minimum_ft2, 4)} ft²"
    if area_ft2 is None:
        message = f"No area was given. The collectors must cover {listed}."
        return Finding(
            "collector_area", Outcome.NOT_CHECKED, message, limit=minimum_ft2, unit="ft²"
        )
    margin = exact(area_ft2) - exact(minimum_ft2)
    area = f"The gross area is {_beside(area_ft2, minimum_ft2)} ft²"
    outcome, remedy = Outcome.PASS, None
    if margin >= 0:
        above = f"{_beside(float(margin), 0)} ft² above" if margin else "exactly"
        message = f"{area}, which is {above} {listed}."
    else:
        shortfall = show_number(float((-margin).quantize(Decimal("0.1"), ROUND_CEILING)))
        outcome = Outcome.FAIL
        message = f"{area}, which is {shortfall} ft² below {listed}."
        remedy = f"Add {shortfall} ft² of collector, or pick a system listed at this size."
    return Finding(
        "collector_area", outcome, message, remedy, area_ft2, minimum_ft2, float(margin), "ft²"
    )


def check_tank(tank_gal: float | None, listing: Listing | None) -> Finding:
    if listing is None:
        return Finding("tank", Outcome.NOT_CHECKED, _NEEDS_A_LISTING)
    return _check_volume(tank_gal, listing.tank_gal)


@lru_cache(maxsize=1024, typed=True)
def _check_volume(tank_gal: float | None, listed_gal: float) -> Finding:
    listed = f"the listed {show_number(listed_gal, 4)} gal"
    if tank_gal is None:
        message = f"No tank size was given to compare with {listed}."
        return Finding("tank", Outcome.NOT_CHECKED, message, limit=listed_gal, unit="gal")
    if is_same_tank(tank_gal, listed_gal):
        message = f"The tank matches {listed}."
        return Finding("tank", Outcome.PASS, message, None, tank_gal, listed_gal, 0.0, "gal")
    difference_gal = float(exact(tank_gal) - exact(listed_gal))
    message = (
        f"The tank holds {_beside(tank_gal, listed_gal)} gal, which is "
        f"{_beside(abs(difference_gal), 0)} gal {'more' if difference_gal > 0 else 'less'} "
        f"than {listed}."
    )
    remedy = "Confirm that the system's approval names this tank as an alternate."
    margin = -abs(difference_gal)
    return Finding("tank", Outcome.WARNING, message, remedy, tank_gal, listed_gal, margin, "gal")


def _beside(number: float, limit: float) -> str:
    return show_number(number, decimals_to_tell_apart(number, [limit]))
