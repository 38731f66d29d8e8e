"""Made-up components and systems, marked as such, for staff to try the rating on."""

from typing import Any

from directory.components.changes import save_component
from directory.components.serializers import SERIALIZERS
from directory.models import Component, Origin, RatingRun
from directory.ratings.designs import apply_for_listing
from directory.ratings.jobs import rate_design
from directory.ratings.publishing import publish
from directory.ratings.serializers import ApplicationSerializer, PublicationSerializer
from sunpermit.accounts.models import User
from sunpermit.jobs.models import Job

_TEST_DAY = {
    "test_irradiation_kwh_m2": 4.73,
    "test_draw_gal": 100,
    "test_cold_water_f": 72,
    "test_air_f": 72,
}
_COMPONENTS: dict[str, tuple[str, dict[str, Any]]] = {
    "plate A": ("collector", {"collector_area_ft2": 40, "frta": 0.72, "frul_w_m2k": 4.5}),
    "plate B": ("collector", {"collector_area_ft2": 40, "frta": 0.76, "frul_w_m2k": 4.2}),
    "tank": ("tank", {"tank_gal": 80, "tank_ua_w_k": 2.1}),
    "AC pump": ("pump", {"pump_w": 35}),
    "PV pump": ("pump", {"pump_w": 10, "power": "pv"}),
    "control": ("control", {}),
    "storage collector": (
        "unit",
        {"unit_type": "ics", "collector_area_ft2": 32, "tank_gal": 40, "qnet_btu_day": 22000}
        | {"loss_w_k": 9, **_TEST_DAY},
    ),
}
_PUMPED = {"collectors": ["plate A", "plate B"], "tanks": ["tank"]}
# The kind, the alternates by role, and whether it is published.
_SYSTEMS = {
    "DEMO1": ("direct", _PUMPED | {"pumps": ["AC pump"], "controls": ["control"]}, True),
    "DEMO2": ("indirect", _PUMPED | {"pumps": ["PV pump"]}, True),
    "DEMO3": ("thermosiphon", _PUMPED, False),
    "DEMO4": ("ics", {"units": ["storage collector"]}, False),
}


def add_systems(staff: User) -> None:
    for name, (kind, figures) in _COMPONENTS.items():
        validated = SERIALIZERS[kind]().run_validation({"name": f"Demonstration {name}", **figures})
        save_component(Component(kind=kind), validated, staff)
    for number, (kind, roles, is_published) in _SYSTEMS.items():
        application = {
            "fsec_number": number,
            "company": "Demonstration Solar",
            "model": f"Demonstration {kind.replace('ics', 'ICS')}",
            "kind": kind,
            **{
                r: [{"component": f"Demonstration {n}"} for n in names]
                for r, names in roles.items()
            },
        }
        given = ApplicationSerializer().run_validation(application) | {"origin": Origin.DEMO}
        design = apply_for_listing(given, staff)
        rated = rate_design.run(Job(owner=staff, input={"design_id": design.pk}))
        if is_published:
            run = RatingRun.objects.get(pk=rated["rating"])
            publish([run], PublicationSerializer().run_validation({}), staff)
