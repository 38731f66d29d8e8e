"""Loaded before Django, so that no test touches the developer's own installation."""

import atexit
import gc
import os
import shutil
import sys
import tempfile

from hypothesis import settings

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")

# Without stored bytecode, each of several hundred subprocesses would compile the project again.
os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
sys.dont_write_bytecode = False
# At its default of 700 objects, the garbage collector takes a fifth of the tests' time.
gc.set_threshold(50_000)

home = tempfile.mkdtemp(prefix="sunpermit-tests-")
atexit.register(shutil.rmtree, home, ignore_errors=True)
for name in list(os.environ):
    if name.startswith("SUNPERMIT_") or name in ("DATABASE_URL", "REDIS_URL", "EMAIL_URL"):
        del os.environ[name]
os.environ["SUNPERMIT_HOME"] = home
os.environ["DATABASE_URL"] = os.environ.get("TEST_DATABASE_URL", "")
