"""The sentences of the answer."""

from collections.abc import Mapping, Sequence
from typing import Any

from calculators.methods.florida_sizing import HOT_WATER_F
from compliance._advice.choosing import AMPLE_PERCENT, MINIMUM_PERCENT
from compliance.rules._racks import Plane
from directory.models import ListingVersion
from sunpermit.quantities.angles import compass_name
from sunpermit.quantities.numbers import show_number
from sunpermit.wording import counted, series

_NOTICEABLE_GAIN_PERCENT = 2


def home(given: Mapping[str, Any], gallons: float, roof: Plane) -> str:
    nouns = {"people": ("person", "people"), "bedrooms": ("bedroom", "bedrooms")}
    household = series(counted(given[name], *nouns[name]) for name in nouns if name in given)
    pitch = f"{roof.tilt_deg:g}°" if given["tilt"].pitch_rise is None else given["tilt"]
    where = f"faces {compass_name(roof.azimuth_deg)} at {pitch}" if roof.tilt_deg else "is flat"
    return (
        f"This is for {household} in {given['county']} County, or about {gallons:g} gal of hot "
        f"water a day. The roof {where}."
    )


def basis(loses_credit: bool, has_rack: bool) -> str:
    if has_rack:
        return (
            "Collectors that lie flush earn no credit, so the figures on this page are for that "
            "rack."
        )
    if loses_credit:
        return "The figures on this page are for collectors that lie flush, and so earn no credit."
    return (
        "The credit stands without a rack, so the figures on this page are for collectors lying "
        "flush."
    )


def reason(any_fit: bool, any_listed: bool, minimum_tank_gal: float) -> str:
    if not any_listed:
        return "The directory has no approved systems today."
    fit = (
        f"A system fits if the sun supplies at least {MINIMUM_PERCENT}% of the hot water, and it "
        f"has a tank of {minimum_tank_gal:g} gal or more or a separate backup heater."
    )
    if any_fit:
        return f"{fit} The smallest collector comes first, so that you buy no more than you need."
    return f"{fit} A smaller system still saves energy, and the credit does not depend on the fit."


def recommendation(percent: int) -> str:
    smallest = "This is the smallest listed system that fits."
    if percent <= AMPLE_PERCENT:
        return smallest
    return (
        f"{smallest} It is already above the {MINIMUM_PERCENT}% to {AMPLE_PERCENT}% that FSEC's "
        "sizing procedure aims for, so go larger only if the home needs more credit."
    )


def comparison(version: ListingVersion, first: ListingVersion, gain_usd: int) -> str:
    more_ft2 = version.gross_area_ft2 - first.gross_area_ft2
    size = f"{show_number(more_ft2, 1)} ft² more collector" if more_ft2 else "the same area"
    way = "more" if gain_usd > 0 else "less"
    saves = f"${abs(gain_usd):,} a year {way}" if gain_usd else "as much"
    return f"Compared with {first.fsec_number}, it has {size} and saves {saves}."


def shortfall(percent: int, minimum_tank_gal: float | None) -> str:
    faults = []
    if percent < MINIMUM_PERCENT:
        faults.append(
            f"Its share of the hot water is {counted(MINIMUM_PERCENT - percent, 'point')} short "
            f"of the {MINIMUM_PERCENT}% minimum."
        )
    if minimum_tank_gal:
        faults.append(f"Its tank is under the {minimum_tank_gal:g} gal that this home needs.")
    return " ".join(faults)


def sun_summary(roof_share: float, mountings: Sequence[Mapping[str, Any]], passes: bool) -> str:
    own = (
        f"This roof gets {min(roof_share, 1):.0%} of the sun that the best tilt and direction get."
    )
    best = next((each for each in mountings if each["passes"]), None)
    if best is None:
        return f"{own} No {'' if passes else 'roof face or '}rack here is within the code's limits."
    gain = best["sun_gain_percent"]
    if gain >= _NOTICEABLE_GAIN_PERCENT:
        return f"{own} {best['name']} would get {gain:.0f}% more, within the code's limits."
    if passes:
        return f"{own} A rack or another face would gain too little to matter."
    return f"{own} {best['name']} would meet the code's limits, but gain little or no sun."


def notes(
    given: Mapping[str, Any], usd_kwh: float, systems: Sequence[Mapping[str, Any]], weather: str
) -> list[str]:
    source = "as you gave it" if "electricity_usd_kwh" in given else "which is an assumption"
    said = [
        f"Electricity costs ${usd_kwh:.{2 if round(usd_kwh, 2) == usd_kwh else 4}f} a kWh, "
        f"{source}. The savings are compared with the same electric heater with no solar, after "
        "paying to run any pump.",
        f"Each system was simulated hour by hour, with no shade and water at {HOT_WATER_F} °F. "
        f"{weather} A real home may use much more or less hot water.",
    ]
    if any(each["is_estimate"] for each in systems):
        said.append(
            "A system marked Estimated has no component tests that can be simulated. Its share "
            "and savings are those of a typical system with the same Florida Energy Factor (FEF) "
            "and tank. Its credit is not an estimate."
        )
    return said
