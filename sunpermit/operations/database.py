"""Creating and upgrading the database on first use."""

import fcntl
import sys

from django.conf import settings
from django.core.management import CommandError, call_command
from django.db import OperationalError, connection
from django.db.migrations.executor import MigrationExecutor


def prepare_database(may_upgrade: bool) -> None:
    """Migrate an embedded or empty database. A shared one is upgraded only on purpose."""
    with (settings.HOME / "migrate.lock").open("w") as lock:
        fcntl.flock(lock, fcntl.LOCK_EX)
        try:
            executor = MigrationExecutor(connection)
        except OperationalError as error:
            reason = str(error).splitlines()[0]
            raise CommandError(f"Cannot open the database ({reason}). See DATABASE_URL.") from None
        if not executor.migration_plan(executor.loader.graph.leaf_nodes()):
            return
        if connection.vendor != "sqlite" and executor.loader.applied_migrations and not may_upgrade:
            raise CommandError("The database is from an earlier version. Run `sunpermit migrate`.")
        print("Preparing the database…", file=sys.stderr)
        call_command("migrate", verbosity=0)
