"""Loaded before Django, so that no test touches the developer's own installation."""

import atexit
import os
import shutil
import tempfile

from hypothesis import settings

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")

home = tempfile.mkdtemp(prefix="sunpermit-tests-")
atexit.register(shutil.rmtree, home, ignore_errors=True)
for name in list(os.environ):
    if name.startswith("SUNPERMIT_") or name in ("DATABASE_URL", "REDIS_URL", "EMAIL_URL"):
        del os.environ[name]
os.environ["SUNPERMIT_HOME"] = home
os.environ["DATABASE_URL"] = os.environ.get("TEST_DATABASE_URL", "")
