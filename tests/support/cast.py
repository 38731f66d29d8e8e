"""The people whom tests act as."""

from functools import cached_property

from rest_framework.test import APIClient

from sunpermit.accounts.membership import create_account
from sunpermit.accounts.models import Department
from tests.support.helpers import installation

SUBMISSIONS = "/api/v1/submissions/"


def permit(**changes):
    return installation(**{"permit_number": "B-1", "address": "12 Secret Lane", **changes})


def signed_in(name, role, **employer):
    client = APIClient()
    client.user = create_account(name, role, email=f"{name}@example.com", **employer)
    client.force_login(client.user, "django.contrib.auth.backends.ModelBackend")
    return client


def page_of(url):
    """The page for a submission's address in the API."""
    return url.replace(SUBMISSIONS, "/permits/")


class Cast:
    """Each attribute is a client, signed in to the pages and the API."""

    @cached_property
    def anonymous(self):
        return APIClient()

    @cached_property
    def owner(self):
        return signed_in("owner", "builder", company="Test Homes")

    @cached_property
    def colleague(self):
        return signed_in("colleague", "builder", company=self.owner.user.company)

    @cached_property
    def other_builder(self):
        return signed_in("rival", "builder", company="Test Homes")  # the name opens nothing

    @cached_property
    def official(self):
        return signed_in("official", "official", department=Department.objects.named("Orange"))

    @cached_property
    def other_official(self):
        department = Department.objects.named("Orange", "Orlando")
        return signed_in("city-official", "official", department=department)

    @cached_property
    def staff(self):
        return signed_in("staff", "staff")

    @cached_property
    def admin(self):
        return signed_in("admin", "admin")

    def submit(self, **changes):
        """Submit a permit as the owner, and give its address in the API."""
        response = self.owner.post(SUBMISSIONS, permit(**changes))
        assert response.status_code == 201, response.json()
        return f"{SUBMISSIONS}{response.json()['id']}/"

    def decide(self, url, action="approve", revision=1, comment=""):
        decision = {"revision": revision, "action": action, "comment": comment}
        return self.official.post(f"{url}decisions/", decision)
