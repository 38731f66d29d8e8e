"""The rules on how the collectors sit: tilt and direction."""

from collections.abc import Sequence
from dataclasses import dataclass
from decimal import ROUND_CEILING, Decimal
from functools import lru_cache

from compliance.rules.edition import Edition
from compliance.rules.findings import Finding, Outcome
from compliance.rules.installation import Array, Installation
from compliance.rules.magnetic import MODEL_YEARS, declination_deg
from sunpermit.errors import InputError
from sunpermit.quantities.angles import PITCH_RUN, SOUTH_DEG, Tilt, direction_in_words
from sunpermit.quantities.numbers import decimals_to_tell_apart, exact, show_number

_STEEPEST_PITCH = 2 * PITCH_RUN
_LOOKS_LIKE_SOUTH_AS_ZERO_DEG = 45


@dataclass(frozen=True, slots=True)
class Mounting:
    """One array, and how it fares."""

    array: Array
    declination_deg: float | None
    true_azimuth_deg: float
    tilt_text: str
    direction_text: str
    tilt: Finding
    azimuth: Finding


def check_arrays(installation: Installation, edition: Edition) -> list[Mounting]:
    mountings = []
    for index, array in enumerate(installation.arrays):
        declination = _declination_deg(installation, index) if array.is_magnetic else None
        true_deg = float((exact(array.azimuth_deg) + exact(declination or 0.0) + 360) % 360)
        tilt_text, tilt = _check_tilt(array.tilt, edition)
        direction_text, azimuth = _check_azimuth(array.azimuth_deg, true_deg, declination, edition)
        mountings.append(
            Mounting(array, declination, true_deg, tilt_text, direction_text, tilt, azimuth)
        )
    return mountings


def for_all_arrays(findings: Sequence[Finding]) -> Finding:
    """One finding for a rule: every array's words, with the figures of the worst."""
    if len(findings) == 1:
        return findings[0]
    numbered = list(enumerate(findings, start=1))
    worst = min(findings, key=lambda each: (list(Outcome).index(each.outcome), each.margin))
    return worst._replace(
        message=" ".join(f"Array {n}: {each.message}" for n, each in numbered),
        remedy=" ".join(f"Array {n}: {each.remedy}" for n, each in numbered if each.remedy) or None,
    )


def _declination_deg(installation: Installation, index: int) -> float:
    day = installation.bearing_date or installation.application_date
    if installation.county is None:
        raise InputError(
            "A compass bearing needs the county, to correct it to true south. "
            "Give the county, or a true bearing.",
            "county",
        )
    if day.year not in MODEL_YEARS:
        raise InputError(
            f"A compass bearing can be corrected only for dates from {MODEL_YEARS[0]} to "
            f"{MODEL_YEARS[-1]}. Give a true bearing, as the site plan shows it.",
            f"arrays.{index}.bearing",
        )
    return declination_deg(installation.county, day)


def _tilt_text(tilt: Tilt, edition: Edition) -> str:
    decimals = decimals_to_tell_apart(tilt.degrees, (edition.tilt_min_deg, edition.tilt_max_deg))
    degrees = f"{show_number(tilt.degrees, decimals)}°"
    return degrees if tilt.pitch_rise is None else f"{degrees} (pitch {tilt})"


@lru_cache(maxsize=1024)  # a spreadsheet repeats a few pitches and directions
def _check_tilt(tilt: Tilt, edition: Edition) -> tuple[str, Finding]:
    tilt_text = _tilt_text(tilt, edition)
    low, high = edition.tilt_min_deg, edition.tilt_max_deg
    margin, limit = min(
        (exact(tilt.degrees) - exact(low), low), (exact(high) - exact(tilt.degrees), high)
    )
    allowed = f"the allowed {low:g}° to {high:g}°"
    outcome, remedy = Outcome.PASS, None
    if margin >= 0:
        message = f"The tilt is {tilt_text}, within {allowed} {_to_spare(margin)}."
    else:
        is_too_flat = limit == low
        outcome = Outcome.FAIL
        message = (
            f"The tilt is {tilt_text}, {_least_change(margin)} "
            f"{'below' if is_too_flat else 'above'} {allowed}."
        )
        remedy = (
            f"{'Raise' if is_too_flat else 'Lower'} the collector {_least_change(margin)}, "
            f"to {limit:g}°{_pitch_that_passes(is_too_flat, edition)}."
        )
    if tilt.may_be_a_pitch:
        pitch = Tilt.from_pitch(tilt.degrees)
        message += (
            f" Did you mean a roof pitch of {pitch}, which is {show_number(pitch.degrees, 1)}°? "
            f"If so, enter {pitch}."
        )
        outcome = Outcome.WARNING if outcome is Outcome.PASS else outcome
    finding = Finding("tilt", outcome, message, remedy, tilt.degrees, limit, float(margin), "°")
    return tilt_text, finding


def _pitch_that_passes(is_too_flat: bool, edition: Edition) -> str:
    pitches = [
        pitch
        for pitch in map(Tilt.from_pitch, range(_STEEPEST_PITCH + 1))
        if edition.tilt_min_deg <= pitch.degrees <= edition.tilt_max_deg
    ]
    return f", or mount it on a pitch of {pitches[0 if is_too_flat else -1]}" if pitches else ""


@lru_cache(maxsize=1024)
def _check_azimuth(
    given_deg: float, true_deg: float, declination: float | None, edition: Edition
) -> tuple[str, Finding]:
    limit = edition.max_from_south_deg
    # A declination is printed in hundredths, so the sum that it goes into is too.
    decimals = decimals_to_tell_apart(
        true_deg, (SOUTH_DEG - limit, SOUTH_DEG + limit), at_least=1 if declination is None else 2
    )
    direction_text = (
        f"{show_number(true_deg, decimals)}° ({direction_in_words(true_deg, decimals)})"
    )
    west_of_south = exact(true_deg) - exact(SOUTH_DEG)
    margin = exact(limit) - abs(west_of_south)
    allowed = f"the allowed {limit:g}° either side of south"
    faces = f"The collector faces {direction_text}"
    if declination is not None:
        faces = (
            f"The compass reads {show_number(given_deg)}° and points "
            f"{show_number(abs(declination))}° {'west' if declination < 0 else 'east'} of true "
            f"north here, so the true bearing is {direction_text}"
        )
    outcome, remedy = Outcome.PASS, None
    if margin >= 0:
        message = f"{faces}, within {allowed} {_to_spare(margin, decimals)}."
    else:
        outcome = Outcome.FAIL
        message = f"{faces}, {show_number(float(-margin), decimals)}° beyond {allowed}."
        edge_deg = SOUTH_DEG + (limit if west_of_south > 0 else -limit)
        remedy = f"Turn it {_least_change(margin)} toward south, to a true bearing of {edge_deg:g}°"
        if declination is not None:
            remedy += f" ({show_number(edge_deg - declination)}° on the compass)"
        remedy += "."
        if min(given_deg, 360 - given_deg) <= _LOOKS_LIKE_SOUTH_AS_ZERO_DEG:
            message += " Some programs call south 0°. Here north is 0° and south is 180°."
    value = float(abs(west_of_south))
    finding = Finding("azimuth", outcome, message, remedy, value, limit, float(margin), "°")
    return direction_text, finding


def _to_spare(margin: Decimal, least_decimals: int = 1) -> str:
    if not margin:
        return "and exactly on the limit"
    decimals = decimals_to_tell_apart(float(margin), [0], least_decimals)
    return f"with {show_number(float(margin), decimals)}° to spare"


def _least_change(margin: Decimal) -> str:
    """Rounded up to a tenth, so that making the change is always enough."""
    if margin == margin.to_integral_value():
        return f"{-margin:.0f}°"
    return f"{(-margin).quantize(Decimal('0.1'), ROUND_CEILING)}°"
