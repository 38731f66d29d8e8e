"""Fills one department's queue with simulated submissions. It runs inside the installation."""

import json
import random
from datetime import timedelta

from django.db import connection
from django.test import Client
from django.utils import timezone

from compliance.models import Submission
from sunpermit.accounts.models import BuilderCompany, User

SUBMISSIONS = 100_000


def fill() -> str:
    """Gives the official's session key. A list reads no revision, so none is made."""
    official, chance, now = User.objects.get(), random.Random(4), timezone.now()
    companies = BuilderCompany.objects.bulk_create(
        BuilderCompany(name=f"Simulated Builder {number}") for number in range(500)
    )

    def submission(number: int) -> Submission:
        company, address = chance.choice(companies), f"{number % 9000} Simulated Street"
        return Submission(
            company=company,
            department=official.department,
            status=chance.choice(["submitted", "returned", "approved", "approved"]),
            revision_number=1,
            permit_number=f"P-{number:06}",
            address=address,
            system="S8010",
            credit=chance.choice(["granted", "granted", "denied"]),
            search_text=f"P-{number:06} {address} {company.name} S8010".casefold(),
            submitted_at=now - timedelta(minutes=15 * (SUBMISSIONS - number)),
        )

    Submission.objects.bulk_create(map(submission, range(SUBMISSIONS)), batch_size=2000)
    if connection.vendor == "postgresql":
        with connection.cursor() as cursor:
            cursor.execute("VACUUM ANALYZE")  # as autovacuum would have by now
    client = Client()
    client.force_login(official, "django.contrib.auth.backends.ModelBackend")
    return json.dumps(client.session.session_key)
