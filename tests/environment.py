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
os.environ["SUNPERMIT_HOME"] = home
