"""A rule that is not met fails, or only warns if it is advisory or no credit is claimed."""

from dataclasses import replace

from compliance.rules._rule import Case, Rule
from compliance.rules._rulebook import RULES
from compliance.rules.edition import FEF_REGIONS
from compliance.rules.epi import Epi
from compliance.rules.findings import Finding, Outcome
from compliance.rules.mounting import Mounting

_ONLY_INFORMS = "No credit is claimed, so this is for information only."


def with_effect(finding: Finding, rule: Rule, case: Case) -> Finding:
    if finding.outcome not in (Outcome.FAIL, Outcome.WARNING):
        return finding
    if rule.is_about_credit and not case.installation.claims_credit:
        return finding._replace(
            outcome=Outcome.WARNING,
            message=f"{finding.message} {_ONLY_INFORMS}",
            remedy=finding.remedy and f"Only if you want the credit: {finding.remedy}",
            only_informs=True,
        )
    is_a_miss = finding.outcome is Outcome.FAIL or (finding.margin or 0) < 0
    if is_a_miss and rule.name in case.edition.advisory:
        message = f"{finding.message} {rule.if_advisory}"
        return finding._replace(outcome=Outcome.WARNING, message=message)
    return finding


def mountings_with_effect(case: Case) -> list[Mounting]:
    if case.installation.claims_credit and not case.edition.advisory:
        return case.mountings
    tilt, azimuth = _rule("tilt"), _rule("azimuth")
    return [
        replace(
            each,
            tilt=with_effect(each.tilt, tilt, case),
            azimuth=with_effect(each.azimuth, azimuth, case),
        )
        for each in case.mountings
    ]


def epi_with_effect(epi: Epi, case: Case, would_be_granted: bool) -> Epi:
    if epi.complies:
        return epi
    if not case.installation.claims_credit and epi.fef_needed is not None:
        remedy = f"No credit is claimed, and only a claimed credit lowers the EPI. {epi.remedy}"
        if epi.value_with_credit is not None and epi.value_with_credit <= epi.limit:
            first = "" if would_be_granted else ", once the installation meets the credit's rules"
            remedy = f"Claiming the credit would bring the EPI to {epi.value_with_credit}{first}."
        epi = epi._replace(remedy=remedy)
    if "epi" in case.edition.advisory:
        epi = epi._replace(message=f"{epi.message} {_rule('epi').if_advisory}")
    return epi


def carry_over(case: Case, is_granted: bool) -> str:
    """The figure for the state's software, under an edition that has no multipliers."""
    given, region = case.installation, case.climate.fef_region
    if is_granted and case.listing:
        figure = f"Carry the {FEF_REGIONS[region]} FEF of {case.listing.fef(region)}"
    else:
        why = "The system earns no credit" if given.claims_credit else "No credit is claimed"
        figure = f"{why}, so carry the backup water heater's own energy factor, and no FEF,"
    unused = " The points that were given are not used." if given.epi else ""
    return f"This edition has no multipliers. {figure} into the state's software.{unused}"


def _rule(name: str) -> Rule:
    return next(rule for rule in RULES if rule.name == name)
