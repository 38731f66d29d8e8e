import os
import shutil

import pytest

from tests.support.helpers import unavailable


@pytest.fixture
def postgres():
    """The address of a PostgreSQL server on which tests may make databases."""
    if not os.environ.get("TEST_DATABASE_URL"):
        unavailable("TEST_DATABASE_URL does not name a PostgreSQL server")
    if not shutil.which("redis-server"):
        unavailable("redis-server is not installed")
    return os.environ["TEST_DATABASE_URL"]
