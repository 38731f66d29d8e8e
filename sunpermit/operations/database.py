"""Creating and upgrading the database on first use."""

import fcntl
import sys
from collections.abc import Sequence
from typing import Any

from django.apps import apps
from django.conf import settings
from django.core.management import CommandError, call_command
from django.db import DatabaseError, connection
from django.db.migrations.executor import MigrationExecutor
from django.db.migrations.recorder import MigrationRecorder
from django.db.models.signals import pre_migrate
from django.utils import timezone

from sunpermit.errors import InputError
from sunpermit.operations.backups import write_backup


def prepare_database(may_upgrade: bool) -> None:
    """Migrate an embedded or empty database. A shared one is upgraded only on purpose."""
    with (settings.HOME / "migrate.lock").open("w") as lock:
        fcntl.flock(lock, fcntl.LOCK_EX)
        _connect()
        executor = MigrationExecutor(connection)
        if not (plan := executor.migration_plan(executor.loader.graph.leaf_nodes())):
            return
        if connection.vendor != "sqlite" and executor.loader.applied_migrations and not may_upgrade:
            raise CommandError("The database is from an earlier version. Run `sunpermit migrate`.")
        _back_up_first(plan)
        print("Preparing the database…", file=sys.stderr)
        call_command("migrate", verbosity=0)


def _prepare_for(command: str) -> None:
    if command in ("backup", "restore"):
        _connect()  # they take the database as they find it
    elif command == "migrate":
        _connect()
        # Django signals once for each app, and not for --plan or --check, which change nothing.
        pre_migrate.connect(_back_up_first, sender=apps.get_app_config("accounts"))
    else:
        prepare_database(may_upgrade=command == "serve")


def _connect() -> None:
    try:
        connection.ensure_connection()
    except DatabaseError as error:
        reason = str(error).splitlines()[0]
        raise CommandError(f"Cannot open the database ({reason}). See DATABASE_URL.") from None


def _back_up_first(plan: Sequence[object], **signal_arguments: Any) -> None:
    """Leave a way back from an upgrade of the embedded database, which happens unasked."""
    if not (plan and connection.vendor == "sqlite" and _has_tables()):
        return
    path = settings.HOME / f"before-upgrade-{timezone.localtime():%Y-%m-%d-%H%M%S}.zip"
    print("Taking a backup before the database is upgraded…", file=sys.stderr)
    try:
        missing = write_backup(path)
    except (InputError, DatabaseError) as error:
        raise CommandError(
            f"The database was not upgraded, because its backup failed. {error}"
        ) from None
    for name in missing:
        print(f"The upload {name} is missing from storage.", file=sys.stderr)
    print(f"The backup is {path}. Delete it once you trust the upgrade.", file=sys.stderr)


def _has_tables() -> bool:
    return bool(MigrationRecorder(connection).applied_migrations())
