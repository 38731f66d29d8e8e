import os

import pytest
from rest_framework.test import APIClient

from tests.support.cast import Cast
from tests.support.site import Site


@pytest.fixture(autouse=True)
def _quick_passwords(settings):
    settings.PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]


@pytest.fixture
def api(db):
    return APIClient()


@pytest.fixture
def check(api):
    def post(data):
        response = api.post("/api/v1/checks/", data)
        assert response.status_code == 200, response.json()
        return response.json()

    return post


@pytest.fixture(scope="session")
def site(tmp_path_factory):
    """One running installation, with real workers, for the tests that only add to it."""
    with Site(tmp_path_factory.mktemp("site"), os.environ.get("TEST_DATABASE_URL")) as running:
        yield running.serve()


@pytest.fixture
def cast(db):
    return Cast()
