import gc
import os
import shutil
from contextlib import ExitStack
from functools import cache

import pytest
from rest_framework.test import APIClient

from tests.support.cast import Cast
from tests.support.helpers import unavailable
from tests.support.site import Site

# These start first, so that the quick files fill the end and the processes finish together.
SLOWEST = (
    "tests/operations/test_faults.py",
    "tests/browser/test_accessibility.py",
    "tests/operations/",
    "tests/browser/",
    "tests/upgrades/",
)
DATABASE_FIXTURES = {"db", "server_url", "transactional_db"}


def pytest_itemcollected(item):
    if item.get_closest_marker("django_db") or DATABASE_FIXTURES & set(item.fixturenames):
        item.add_marker("either_database")


def pytest_collection_modifyitems(items):
    items.sort(key=lambda item: [not item.nodeid.startswith(path) for path in SLOWEST])


def pytest_collection_finish():
    gc.freeze()  # what is imported lives to the end, so the garbage collector may pass over it


@pytest.fixture(autouse=True)
def _quick_settings(settings):
    settings.PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]
    settings.WHITENOISE_AUTOREFRESH = True  # or each new client would list every static file


@pytest.fixture(scope="session", autouse=True)
def _migrate_once(tmp_path_factory):
    """Let each new `Site` copy a migrated database, which is made when it is first needed."""
    with ExitStack() as templates:

        @cache
        def template_on(server_url):
            folder = tmp_path_factory.mktemp("template")
            template = templates.enter_context(Site(folder, server_url, migrates=True))
            template.python("pass")
            return template

        Site.template_on = staticmethod(template_on)
        yield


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
def server_url():
    """For a `Site` that is tested both ways: the PostgreSQL server, or None to be embedded."""
    return os.environ.get("TEST_DATABASE_URL")


@pytest.fixture(scope="session")
def postgres():
    """The address of a PostgreSQL server on which tests may make databases."""
    if not os.environ.get("TEST_DATABASE_URL"):
        unavailable("TEST_DATABASE_URL does not name a PostgreSQL server")
    if not shutil.which("redis-server"):
        unavailable("redis-server is not installed")
    return os.environ["TEST_DATABASE_URL"]


@pytest.fixture(scope="session")
def site(tmp_path_factory, server_url):
    """One running installation, with real workers, for the tests that only add to it."""
    with Site(tmp_path_factory.mktemp("site"), server_url) as running:
        yield running.serve()


@pytest.fixture
def cast(db):
    return Cast()
