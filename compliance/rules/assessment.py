"""Applying every rule to an installation."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from compliance.rules import _effects
from compliance.rules._rule import Case
from compliance.rules._rulebook import rules_of
from compliance.rules.climate import Climate, locate
from compliance.rules.edition import Edition, edition_on
from compliance.rules.epi import Epi, assess_epi, unlikely_points
from compliance.rules.findings import Finding, Outcome
from compliance.rules.installation import Installation
from compliance.rules.listings import Directory, Listing
from compliance.rules.mounting import Mounting, check_arrays

_NEED_ATTENTION = (Outcome.FAIL, Outcome.WARNING)
_SAMPLE_DIRECTORY = (
    "The directory here is a sample of five systems published in 1993. "
    "It is not FSEC's current directory."
)
_ORIGIN_NOTICES = {
    "sample": "This listing is from a sample published in 1993, not FSEC's current directory.",
    "demo": "This listing is demonstration data. No such system is approved.",
}
# Stored results hold these exact words, and pages recognize the fine print by them.
_DIRECTORY_NOTICES = (_SAMPLE_DIRECTORY, *_ORIGIN_NOTICES.values())


@dataclass(frozen=True, slots=True)
class Assessment:
    installation: Installation
    edition: Edition
    climate: Climate
    listing: Listing | None
    """The approved version in force on the application date."""
    suggestions: list[Listing]
    mountings: list[Mounting]
    findings: list[Finding]
    is_granted: bool
    fef: float | None
    multiplier: float | None
    """None, as the EPI is, under an edition that has no multipliers."""
    epi: Epi | None
    notices: list[str]
    doubts: list[str] = field(default_factory=list)
    """The notices that question this very input."""
    carry_over: str | None = None
    """Which figure goes into the state's software, where there is no multiplier."""


def assess(
    installation: Installation,
    directory: Directory,
    editions: Sequence[Edition],
    questions: Mapping[str, str] | None = None,
) -> Assessment:
    """Raises InputError where the date, county, zone and bearing do not fit together.

    `questions` are doubts about single inputs, by field name, to be passed on as notices.
    """
    system, day = installation.system, installation.application_date
    edition = edition_on(editions, day)
    climate = locate(installation.county, installation.zone, edition)
    mountings = check_arrays(installation, edition)
    version = None if installation.engineer else directory.on(system, day)
    listing = version if version and version.is_approved else None
    is_known = installation.engineer or directory.history(system)
    suggestions = [] if is_known else directory.nearest(system, day)
    case = Case(installation, edition, climate, directory, listing, suggestions, mountings)

    findings, earns_credit = [], listing is not None
    for rule in rules_of(edition):
        if rule.check:
            finding = rule.check(case)
            if finding.outcome in _NEED_ATTENTION:
                if finding.outcome is Outcome.FAIL and rule.name not in edition.advisory:
                    earns_credit = False
                finding = _effects.with_effect(finding, rule, case)
            findings.append(finding)
    is_granted = earns_credit and installation.claims_credit
    fef = listing.fef(climate.fef_region) if listing else None
    band = None if fef is None else edition.band_for(fef)
    multiplier = band.multiplier if band and is_granted else edition.no_credit_multiplier

    epi = None
    if installation.epi and edition.bands:
        epi = assess_epi(
            installation.epi,
            multiplier,
            band.multiplier if band else None,
            climate.fef_region,
            edition,
            lambda least_fef: directory.reaching(least_fef, climate.fef_region, day),
        )
        epi = _effects.epi_with_effect(epi, case, earns_credit)
    small = unlikely_points(installation.epi) if installation.epi and epi else None
    by_field = {"hot_water_multiplier": small, **(questions or {})}
    doubts = [doubt for doubt in by_field.values() if doubt]
    notices = [
        climate.warning,
        *doubts,
        *([] if installation.engineer else _directory_notices(directory, listing)),
        *edition.notices,
    ]
    return Assessment(
        installation=installation,
        edition=edition,
        climate=climate,
        listing=listing,
        suggestions=suggestions,
        mountings=_effects.mountings_with_effect(case),
        findings=findings,
        is_granted=is_granted,
        fef=fef,
        multiplier=multiplier if edition.bands else None,
        epi=epi,
        notices=[notice for notice in notices if notice],
        doubts=doubts,
        carry_over=None if edition.bands else _effects.carry_over(case, is_granted),
    )


def _directory_notices(directory: Directory, listing: Listing | None) -> list[str | None]:
    origin = listing.origin if listing else ""
    if not directory.is_sample:
        return [_ORIGIN_NOTICES.get(origin)]
    return [_ORIGIN_NOTICES[origin] if origin == "demo" else None, _SAMPLE_DIRECTORY]
