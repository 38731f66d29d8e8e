"""Times the count of permits touched, among simulated ones. It runs inside the installation."""

import json
import random
from collections.abc import Iterator, Sequence
from datetime import timedelta
from functools import partial
from typing import Any

from django.db import connection
from django.utils import timezone

from benchmarks.inputs import LISTINGS
from benchmarks.measuring import seconds_for
from compliance.checks.sources import current_directory
from compliance.models import Submission
from directory.listings._reach import reach_of
from directory.listings.changes import Amendment
from sunpermit.accounts.models import BuilderCompany, Department

PERMITS = 100_000
RUNS = 9
TARGET_MS = 200
POPULAR = "SIM00000"
STATUSES = ("submitted", "returned", "approved", "final")


def timings() -> str:
    """Half of the permits name one system, and the rest are spread over all the others."""
    _fill()
    today, revoked = timezone.localdate(), {"status": "revoked", "reason": "Simulated"}
    last_year = {"effective_date": today - timedelta(days=365)}
    imported = [
        {"fsec_number": f"SIM{n:05}", "effective_date": today - timedelta(days=n % 365), **revoked}
        for n in range(5000)
    ]
    cases: dict[str, Sequence[dict[str, Any]]] = {
        "Revoking an ordinary system": [{"fsec_number": "SIM00001", **revoked}],
        "Revoking the popular system": [{"fsec_number": POPULAR, **revoked}],
        "Backdating its change of band": [{"fsec_number": POPULAR, "fef_north": 9, **last_year}],
        "Importing 5,000 revocations with 365 dates": imported,
    }
    return json.dumps(dict(_time(name, entries) for name, entries in cases.items()))


def _time(name: str, entries: Sequence[dict[str, Any]]) -> tuple[str, Any]:
    amendment = Amendment()
    count = partial(reach_of, [amendment.add(each) for each in entries])
    reach = count()
    assert reach
    waits_ms = [1000 * seconds_for(count) for _ in range(RUNS)]
    target_ms = TARGET_MS if len(entries) == 1 else None
    return f"{name}, {reach['open'] + reach['approved']:,} permits", (waits_ms, target_ms)


def _fill() -> None:
    Submission.objects.bulk_create(_permits(), batch_size=2000)
    if connection.vendor == "postgresql":
        with connection.cursor() as cursor:
            cursor.execute("VACUUM ANALYZE")  # as autovacuum would have by now


def _permits() -> Iterator[Submission]:
    chance, today, directory = random.Random(5), timezone.localdate(), current_directory()
    company = BuilderCompany.objects.create(name="Simulated Builder")
    departments = [Department.objects.named("Orange", f"Simulated {n}") for n in range(200)]
    for number in range(PERMITS):
        system = POPULAR if number % 2 else f"SIM{chance.randrange(1, LISTINGS):05}"
        yield Submission(
            company=company,
            department=chance.choice(departments),
            status=chance.choice(STATUSES),
            system=system,
            application_date=today - timedelta(days=chance.randrange(1000)),
            listing_version_id=directory.history(system)[0].version_id,
        )
