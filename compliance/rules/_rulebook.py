"""Every rule. The file reader, the assessment, the schema and the editions page read this list."""

import itertools
import tomllib
from collections.abc import Callable
from pathlib import Path

from compliance.rules import equipment
from compliance.rules._rule import Case, Rule, Table
from compliance.rules.edition import FEF_REGIONS, REGIONS, Edition
from compliance.rules.findings import Finding, Outcome
from compliance.rules.mounting import for_all_arrays
from sunpermit.wording import series

_ENGINEER_LAW = tomllib.loads(
    (Path(__file__).parent.parent / "law" / "engineer.toml").read_text(encoding="utf-8")
)


def engineer_citation(edition: Edition) -> str:
    return _engineer_citation(edition.tables.get("listed", {}))


def _engineer_citation(table: Table) -> str:
    return str(table.get("engineer_citation", _ENGINEER_LAW["citation"]))


def _listed(case: Case) -> Finding:
    given = case.installation
    if engineer := given.engineer:
        message = (
            f"{engineer.name} (license {engineer.license}) is named as the engineer who certifies "
            f"this system in place of FSEC, as {engineer_citation(case.edition)} allows. "
            "Sunpermit does not check the license or the certification."
        )
        return Finding("listed", Outcome.NOT_CHECKED, message)
    day = given.application_date
    return equipment.check_listed(given.system, day, case.directory, case.suggestions)


def _against_the_listing(
    rule: str, figure: str, check: Callable[[Case], Finding]
) -> Callable[[Case], Finding]:
    message = f"A system that an engineer certifies has no listed {figure}, so this is not checked."
    unlisted = Finding(rule, Outcome.NOT_CHECKED, message)
    return lambda case: unlisted if case.installation.engineer else check(case)


def _energy_factor(case: Case) -> Finding:
    if case.edition.bands or case.listing is None:
        return equipment.check_energy_factor(case.listing, case.climate, case.edition)
    region = case.climate.fef_region
    fef = case.listing.fef(region)
    message = (
        f"The {FEF_REGIONS[region]} Florida Energy Factor (FEF) is {fef}. "
        "This edition has no multipliers and sets no minimum."
    )
    if case.climate.warning:
        message += " Confirm the climate zone."
    outcome = Outcome.WARNING if case.climate.warning else Outcome.PASS
    return Finding("energy_factor", outcome, message, value=fef)


def _energy_factor_limit(table: Table) -> str:
    if "bands" not in table:
        return "There is no minimum. The FEF itself is carried into the state's software."
    minimum = float(table["bands"][0]["fef_from"])
    return f"The system's Florida Energy Factor (FEF) for the region is {minimum} or more."


def _bands_are_in_order(table: Table) -> bool:
    bands = [(band["fef_from"], band["multiplier"]) for band in table["bands"]]
    steps = itertools.pairwise([(0, table.get("no_credit_multiplier", float("inf"))), *bands])
    return bool(bands) and all(a[0] < b[0] and a[1] > b[1] >= 0 for a, b in steps)


RULES = [
    Rule(
        name="listed",
        title="Approved system",
        check=_listed,
        limit=lambda table: (
            "FSEC had approved the system on the application date. An engineer may certify it "
            f"instead, under {_engineer_citation(table)}, but it then earns no credit."
        ),
        optional_keys={"engineer_citation": str},
        on_a_miss="A system that meets neither condition fails, even if no credit is claimed.",
        if_advisory="This rule is advisory in this edition, but a system that is not approved "
        "has no FEF, and so earns no credit.",
        is_about_credit=False,
        is_in_every_edition=True,
    ),
    Rule(
        name="energy_factor",
        title="Energy factor",
        check=_against_the_listing("energy_factor", "energy factor", _energy_factor),
        limit=_energy_factor_limit,
        keys={"fef_by_region": dict.fromkeys(REGIONS, str)},
        optional_keys={
            "no_credit_multiplier": float,
            "bands": [{"fef_from": float, "multiplier": float}],
        },
        requirements={
            "energy_factor.bands must rise in fef_from and fall in multiplier": _bands_are_in_order,
            "energy_factor.bands needs energy_factor.no_credit_multiplier, as a number": (
                lambda table: "bands" not in table or "no_credit_multiplier" in table
            ),
            f"energy_factor.fef_by_region takes {series(FEF_REGIONS, 'or')}": (
                lambda table: set(table["fef_by_region"].values()) <= FEF_REGIONS.keys()
            ),
        },
        if_advisory="This rule is advisory in this edition, so it does not affect the credit. "
        "An FEF below the minimum still does not lower the home's points.",
        needs_multipliers=True,
        is_in_every_edition=True,
    ),
    Rule(
        name="tilt",
        title="Tilt",
        check=lambda case: for_all_arrays([each.tilt for each in case.mountings]),
        limit=lambda table: (
            f"Every array is tilted {table['min_deg']:g}° to {table['max_deg']:g}° from horizontal."
        ),
        keys={"min_deg": float, "max_deg": float},
        requirements={
            "tilt needs 0 ≤ min_deg < max_deg ≤ 90": (
                lambda table: 0 <= table["min_deg"] < table["max_deg"] <= 90
            )
        },
        is_in_every_edition=True,
    ),
    Rule(
        name="azimuth",
        title="Direction",
        check=lambda case: for_all_arrays([each.azimuth for each in case.mountings]),
        limit=lambda table: (
            f"Every array faces within {table['max_from_south_deg']:g}° of true south."
        ),
        keys={"max_from_south_deg": float},
        requirements={
            "azimuth.max_from_south_deg must lie between 0 and 180": (
                lambda table: 0 < table["max_from_south_deg"] < 180
            )
        },
        is_in_every_edition=True,
    ),
    Rule(
        name="collector_area",
        title="Collector area",
        check=_against_the_listing(
            "collector_area",
            "collector area",
            lambda case: equipment.check_collector_area(
                case.installation.collector_area_ft2, case.listing
            ),
        ),
        limit=lambda table: "The collectors' gross area is at least the listed area.",
        is_in_every_edition=True,
    ),
    Rule(
        name="tank",
        title="Tank",
        check=_against_the_listing(
            "tank",
            "tank size",
            lambda case: equipment.check_tank(case.installation.tank_gal, case.listing),
        ),
        limit=lambda table: "The tank is the listed size, to the nearest gallon.",
        on_a_miss="Another size gets only a warning, since an approval may name other tanks.",
        is_in_every_edition=True,
    ),
    Rule(
        name="epi",
        title="EPI",
        check=None,
        limit=lambda table: (
            f"The home's Energy Performance Index (EPI) is {table['limit']:g} or less."
        ),
        keys={"limit": float},
        requirements={
            "epi.limit must lie between 0 and 1000": lambda table: 0 < table["limit"] < 1000
        },
        on_a_miss="A home over the limit does not comply, but it keeps the credit.",
        if_advisory="The limit is advisory in this edition, so a home over it gets a warning.",
        needs_multipliers=True,
        is_about_credit=False,
        is_in_every_edition=True,
    ),
]


def rules_of(edition: Edition) -> list[Rule]:
    return [rule for rule in RULES if rule.is_in_every_edition or rule.name in edition.tables]


def finding_titles() -> dict[str, str]:
    return {rule.name: rule.title for rule in RULES if rule.check}
