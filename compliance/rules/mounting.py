"""The rules on how the collectors sit: tilt and direction."""

from collections.abc import Sequence
from dataclasses import dataclass
from decimal import ROUND_CEILING, Decimal
from functools import lru_cache

from compliance.rules._rack_remedies import WIND_LOAD, rack_remedy
from compliance.rules._racks import PassingRack, Plane, collector_on
from compliance.rules.edition import Edition
from compliance.rules.findings import Finding, Outcome
from compliance.rules.installation import Array, Installation, Rack
from compliance.rules.magnetic import MODEL_YEARS, declination_deg
from sunpermit.errors import InputError
from sunpermit.quantities.angles import PITCH_RUN, SOUTH_DEG, Tilt, direction_in_words
from sunpermit.quantities.numbers import decimals_to_tell_apart, exact, show_number
from sunpermit.wording import series

_STEEPEST_PITCH = 2 * PITCH_RUN
_LOOKS_LIKE_SOUTH_AS_ZERO_DEG = 45
_SOUTH_IS_NOT_ZERO = " Some programs call south 0°. Here north is 0° and south is 180°."


@dataclass(frozen=True, slots=True)
class Mounting:
    """One array and its findings. The azimuth and the texts always describe the collector."""

    array: Array
    declination_deg: float | None
    true_azimuth_deg: float
    tilt_text: str
    direction_text: str
    tilt: Finding
    azimuth: Finding
    roof: Plane | None = None
    passing_racks: tuple[PassingRack, ...] | None = None
    """None unless the array fails. The first is the one that the remedy offers."""


def check_arrays(installation: Installation, edition: Edition) -> list[Mounting]:
    return [_check_array(installation, index, edition) for index in range(len(installation.arrays))]


def for_all_arrays(findings: Sequence[Finding]) -> Finding:
    """One finding for a rule: the messages of every array, with the figures of the worst one."""
    if len(findings) == 1:
        return findings[0]
    worst = min(findings, key=lambda each: (list(Outcome).index(each.outcome), each.margin))
    return worst._replace(
        message=_numbered([each.message for each in findings]),
        remedy=_numbered([each.remedy or "" for each in findings]) or None,
    )


def _numbered(texts: Sequence[str]) -> str:
    """Say each thing once, however many arrays it is true of."""
    numbers: dict[str, list[str]] = {}
    for number, text in enumerate(texts, start=1):
        if text:
            numbers.setdefault(text, []).append(str(number))
    joined = " ".join(
        f"Array{'s' if len(own) > 1 else ''} {series(own)}: {text}" for text, own in numbers.items()
    )
    for note in (_SOUTH_IS_NOT_ZERO, WIND_LOAD):
        if joined.count(note) > 1:
            joined = joined.replace(note, "") + note
    return joined


def _check_array(installation: Installation, index: int, edition: Edition) -> Mounting:
    array = installation.arrays[index]
    rack = array.rack
    declination, true_deg = None, array.azimuth_deg % 360.0
    if array.is_magnetic:
        declination = _declination_deg(installation, index)
        true_deg = float((exact(array.azimuth_deg) + exact(declination) + 360) % 360)
    roof = Plane(array.tilt.degrees, true_deg)
    collector = collector_on(roof, rack, f"arrays.{index}.rack") if rack else roof
    tilt_text, tilt = _check_tilt(array.tilt, rack, collector.tilt_deg, edition)
    direction_text, azimuth = _check_azimuth(
        array.azimuth_deg, declination, true_deg, rack, collector.azimuth_deg, edition
    )
    racks = None
    # A measured collector may be on a rack already, so its angles say nothing of the roof.
    is_roof_known = bool(rack) or not installation.is_measured
    if is_roof_known and Outcome.FAIL in (tilt.outcome, azimuth.outcome):
        racks, advice = rack_remedy(roof, rack.kind if rack else None, edition)
        # One rack answers both rules, so it is described once.
        if azimuth.outcome is not Outcome.FAIL:
            tilt = _with_advice(tilt, advice)
        else:
            azimuth = _with_advice(azimuth, advice, comes_first=bool(racks))
            if rack and tilt.outcome is Outcome.FAIL:
                tilt = _with_advice(tilt, "Make the change that is given under Direction.")
    return Mounting(
        array,
        declination,
        collector.azimuth_deg,
        tilt_text,
        direction_text,
        tilt,
        azimuth,
        roof if is_roof_known else None,
        racks,
    )


def _with_advice(finding: Finding, advice: str, comes_first: bool = False) -> Finding:
    if not (own := finding.remedy):
        return finding._replace(remedy=advice)
    if comes_first:  # A roof cannot be turned, so a rack is the likelier fix.
        instead = f"Instead of using a rack, you can {own[0].lower()}{own[1:]}"
        return finding._replace(remedy=f"{advice} {instead}")
    return finding._replace(remedy=f"{own} {advice}")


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
def _check_tilt(
    given: Tilt, rack: Rack | None, collector_deg: float, edition: Edition
) -> tuple[str, Finding]:
    tilt = Tilt(collector_deg) if rack else given
    tilt_text = _tilt_text(tilt, edition)
    tilt_is = f"The tilt is {tilt_text}"
    if rack:
        tilt_is = (
            f"A {rack.kind} rack at {rack.angle_deg:.15g}° on a roof of "
            f"{_tilt_text(given, edition)} gives a tilt of {tilt_text}"
        )
    low, high = edition.tilt_min_deg, edition.tilt_max_deg
    margin, limit = min(
        (exact(tilt.degrees) - exact(low), low), (exact(high) - exact(tilt.degrees), high)
    )
    outcome, remedy = Outcome.PASS, None
    if margin >= 0:
        message = f"{tilt_is}, within the allowed {low:g}° to {high:g}° {_to_spare(margin)}."
    else:
        is_too_flat = limit == low
        outcome = Outcome.FAIL
        side = "below the minimum" if is_too_flat else "above the maximum"
        message = f"{tilt_is}, which is {_change_needed(margin)} {side} of {limit:g}°."
        if not rack:
            remedy = (
                f"{'Raise' if is_too_flat else 'Lower'} the collector {_change_needed(margin)}, "
                f"to {limit:g}°{_pitch_that_passes(is_too_flat, edition)}."
            )
    if given.may_be_a_pitch:
        pitch = Tilt.from_pitch(given.degrees)
        message += (
            f" Did you mean a roof pitch of {pitch}, which is {show_number(pitch.degrees, 1)}°? "
            f"If so, enter {pitch}."
        )
        outcome = Outcome.WARNING if outcome is Outcome.PASS else outcome
    if rack:
        message += WIND_LOAD
    finding = Finding("tilt", outcome, message, remedy, tilt.degrees, limit, float(margin), "°")
    return tilt_text, finding


@lru_cache(maxsize=16)
def _pitch_that_passes(is_too_flat: bool, edition: Edition) -> str:
    pitches = [
        pitch
        for pitch in map(Tilt.from_pitch, range(_STEEPEST_PITCH + 1))
        if edition._terms.allows_tilt(pitch.degrees)
    ]
    return f", or mount it on a pitch of {pitches[0 if is_too_flat else -1]}" if pitches else ""


@lru_cache(maxsize=1024)
def _check_azimuth(
    given_deg: float,
    declination: float | None,
    roof_deg: float,
    rack: Rack | None,
    true_deg: float,
    edition: Edition,
) -> tuple[str, Finding]:
    limit = edition.max_from_south_deg
    # A declination is printed in hundredths, so the corrected bearing is too.
    decimals = decimals_to_tell_apart(
        true_deg, (SOUTH_DEG - limit, SOUTH_DEG + limit), at_least=1 if declination is None else 2
    )
    direction_text = (
        f"{show_number(true_deg, decimals)}° ({direction_in_words(true_deg, decimals)})"
    )
    west_of_south = exact(true_deg) - exact(SOUTH_DEG)
    margin = exact(limit) - abs(west_of_south)
    if rack:
        roof = _bearing("roof", f"{show_number(roof_deg)}°", given_deg, declination)
        faces = f"{roof}. On its {rack.kind} rack the collector faces {direction_text}"
    else:
        faces = _bearing("collector", direction_text, given_deg, declination)
    outcome, remedy = Outcome.PASS, None
    if margin >= 0:
        message = f"{faces}, within {limit:g}° of south {_to_spare(margin, decimals)}."
    else:
        outcome = Outcome.FAIL
        excess = show_number(float(-margin), decimals)
        message = f"{faces}, which is {excess}° too far. The maximum is {limit:g}° from south."
        if not rack:
            edge_deg = SOUTH_DEG + (limit if west_of_south > 0 else -limit)
            remedy = _turn(margin, edge_deg, declination)
        if min(given_deg, 360 - given_deg) <= _LOOKS_LIKE_SOUTH_AS_ZERO_DEG:
            message += _SOUTH_IS_NOT_ZERO
    value = float(abs(west_of_south))
    finding = Finding("azimuth", outcome, message, remedy, value, limit, float(margin), "°")
    return direction_text, finding


def _bearing(subject: str, true_text: str, given_deg: float, declination: float | None) -> str:
    if declination is None:
        return f"The {subject} faces {true_text}"
    whose = "the roof's" if subject == "roof" else "the"
    return (
        f"The compass reads {show_number(given_deg)}° and points "
        f"{show_number(abs(declination))}° {'west' if declination < 0 else 'east'} of true "
        f"north here, so {whose} true bearing is {true_text}"
    )


def _turn(margin: Decimal, edge_deg: float, declination: float | None) -> str:
    bearing = f"a true bearing of {edge_deg:g}°"
    if declination is not None:
        bearing += f" ({show_number(edge_deg - declination)}° on the compass)"
    return f"Turn the collector {_change_needed(margin)} toward south, to {bearing}."


def _to_spare(margin: Decimal, minimum_decimals: int = 1) -> str:
    if not margin:
        return "and exactly on the limit"
    decimals = decimals_to_tell_apart(float(margin), [0], minimum_decimals)
    return f"with {show_number(float(margin), decimals)}° to spare"


def _change_needed(margin: Decimal) -> str:
    """Rounded up to a tenth, so that making the change is always enough."""
    if margin == margin.to_integral_value():
        return f"{-margin:.0f}°"
    return f"{(-margin).quantize(Decimal('0.1'), ROUND_CEILING)}°"
