import gc
import os
from contextlib import ExitStack
from functools import cache

import pytest
from rest_framework.test import APIClient

from tests.support.cast import Cast
from tests.support.site import Site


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
def site(tmp_path_factory):
    """One running installation, with real workers, for the tests that only add to it."""
    with Site(tmp_path_factory.mktemp("site"), os.environ.get("TEST_DATABASE_URL")) as running:
        yield running.serve()


@pytest.fixture
def cast(db):
    return Cast()
