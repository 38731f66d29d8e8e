"""Demonstration accounts, and permits in every state."""

from typing import Any

from compliance.models import Submission
from compliance.permits import inspecting, reviewing, submitting
from compliance.permits.inputs import InspectionSerializer
from sunpermit.accounts.membership import create_account
from sunpermit.accounts.models import BuilderCompany, Department, Role, User

USERNAMES = {role: f"demo-{role}" for role in (Role.BUILDER, Role.OFFICIAL, Role.STAFF)}
_POINTS = {
    "base_points": 30000,
    "cooling_heating_points": 24000,
    "bedrooms": 3,
    "hot_water_multiplier": 2564,
}
# The system, tilt and azimuth, then each step after the draft, with its comment.
_PERMITS: tuple[tuple[str, str, str, dict[str, str]], ...] = (
    ("S8010", "5:12", "S", {}),
    ("S7007", "4:12", "SSW", {}),
    ("S8010", "5:12", "SSE", {"submit": ""}),
    ("S8011", "3:12", "S", {"submit": "The roof cannot be made steeper."}),
    ("S7001", "6:12", "242", {"submit": "", "return": "Use the south face.", "revise": "Moved."}),
    ("S8010", "3:12", "S", {"submit": "", "return": "Put the collector on a tilt frame."}),
    ("S7007", "5:12", "E", {"submit": "", "return": "The plan shows a south face. Which is it?"}),
    ("S8011", "6:12", "SW", {"submit": "", "approve": ""}),
    ("S8010", "5:12", "S", {"submit": "", "approve": "", "inspect": ""}),
    ("S7002", "5:12", "N", {"submit": "", "reject": "The collectors face north."}),
    ("S9999", "5:12", "S", {"submit": "", "reject": "No such system is listed."}),
    ("S7001", "4:12", "SE", {"submit": "", "withdraw": "The buyer chose another heater."}),
    ("S8010", "7:12", "S", {"submit": "", "approve": "", "withdraw": "The lot was sold."}),
)


def add_accounts() -> dict[Role, User]:
    company = BuilderCompany.objects.create(name="Demonstration Homes", is_demo=True)
    department = Department.objects.create(county="Orange", city="Demonstration City", is_demo=True)
    employers: dict[Role, dict[str, Any]] = {
        Role.BUILDER: {"company": company},
        Role.OFFICIAL: {"department": department},
    }
    return {
        role: create_account(
            username, role, name=f"Demonstration {role}", **employers.get(role, {})
        )
        for role, username in USERNAMES.items()
    }


def add_permits(builder: User, official: User) -> None:
    for lot, (system, tilt, azimuth, steps) in enumerate(_PERMITS, start=1):
        data = {
            "permit_number": f"DEMO-{lot:03}",
            "address": f"Lot {lot}, Demonstration Estates",
            "system": system,
            "county": "Orange",
            "arrays": [{"tilt": tilt, "azimuth": azimuth}],
            "epi": _POINTS,
        }
        submission = submitting.save_draft(builder, data)
        for step, comment in steps.items():
            _take(step, comment, submission, builder, official)


def _take(step: str, comment: str, submission: Submission, builder: User, official: User) -> None:
    match step:
        case "submit":
            submitting.revise(builder, submission, {"comment": comment})
        case "revise":
            arrays = [{"tilt": "6:12", "azimuth": "S"}]
            submitting.revise(builder, submission, {"comment": comment, "arrays": arrays})
        case "withdraw":
            submitting.withdraw(builder, submission, comment)
        case "inspect":
            measured = {"system": submission.system, "arrays": [{"tilt": 23, "azimuth": 184}]}
            inspecting.inspect(
                official, submission, InspectionSerializer().run_validation(measured)
            )
        case _:
            reviewing.decide(official, submission, submission.revision_number, step, comment)
