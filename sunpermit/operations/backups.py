"""A whole installation in one ZIP file that any later version, on either database, can restore.

`manifest.json` names the migrations that were applied. `tables/` has each model's rows as JSON
lines under a line of field names; `files/` and `editions/` have those files as they were.
"""

import base64
import io
import itertools
import json
import os
import shutil
import tempfile
import zipfile
from collections.abc import Iterable, Iterator
from contextlib import closing, contextmanager, suppress
from datetime import date
from pathlib import Path, PurePosixPath
from typing import IO, Any

from django.apps import apps
from django.apps.registry import Apps
from django.conf import settings
from django.core.files import File
from django.core.files.storage import default_storage
from django.core.management import call_command
from django.core.management.color import no_style
from django.db import connection, models, transaction
from django.db.migrations.executor import MigrationExecutor
from django.db.migrations.loader import MigrationLoader
from django.utils import timezone

from sunpermit import __version__
from sunpermit.errors import InputError

FORMAT = 1
_ROWS_AT_ONCE = 200
_REBUILT_APPS = {"auth", "axes", "contenttypes", "sessions"}
# What an installation holds before anyone has used it.
_ROWS_WHEN_NEW = {
    **{"directory.company": 2, "directory.listing": 5, "directory.listingversion": 5},
    **{"directory.directorystamp": 1, "accounts.invitation": 1},
}


def write_backup(path: Path) -> list[str]:
    """Safe while the service runs. Gives the names of any uploads that were missing."""
    if path.exists() and not path.is_file():
        raise InputError(f"{path} is not a file. Name the backup, such as sunpermit.zip.")
    try:
        with _whole_or_absent(path) as file:
            return _write_archive(file)
    except OSError as error:
        raise InputError(f"Cannot write {path}: {_reason(error, path)}.") from None


def restore_backup(file: IO[bytes]) -> None:
    """Restore into an installation that nobody has used, and then migrate to this version."""
    with _opened(file) as (archive, migrations):
        executor = MigrationExecutor(connection)
        if migrations - executor.loader.graph.nodes.keys():
            raise InputError("This backup is from a later version. Upgrade Sunpermit first.")
        _require_unused()
        leaves = _latest(migrations)
        executor.migrate(leaves)
        _restore_files(archive)
        then = _models(executor.loader.project_state(leaves).apps)
        with transaction.atomic(), connection.cursor() as cursor:
            for model in then:
                cursor.execute(f"DELETE FROM {connection.ops.quote_name(model._meta.db_table)}")
            for model in then:
                _restore_table(archive, model)
            for statement in connection.ops.sequence_reset_sql(no_style(), then):
                cursor.execute(statement)
    call_command("migrate", verbosity=0)


@contextmanager
def _whole_or_absent(path: Path) -> Iterator[IO[bytes]]:
    """Write to a private draft, and rename it to `path` only when all of it is on the disk."""
    descriptor, name = tempfile.mkstemp(dir=path.parent, prefix=f".{path.name}")
    try:
        with os.fdopen(descriptor, "wb") as draft:
            yield draft
            draft.flush()
            os.fsync(descriptor)
        Path(name).replace(path)
    finally:
        Path(name).unlink(missing_ok=True)
    with suppress(OSError):  # some network shares cannot sync a folder
        folder = os.open(path.parent, os.O_RDONLY)
        try:
            os.fsync(folder)
        finally:
            os.close(folder)


def _reason(error: OSError, path: Path) -> str:
    """The cause, with the file at fault unless that is only the backup's draft."""
    if error.filename is None or Path(error.filename).name.startswith(f".{path.name}"):
        return str(error.strerror)
    return f"{error.strerror} ({error.filename})"


def _write_archive(file: IO[bytes]) -> list[str]:
    """The database as it stands, which may be behind this version's models."""
    with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive, _snapshot():
        loader = MigrationLoader(connection)
        applied = set(loader.applied_migrations)
        if applied - loader.graph.nodes.keys():
            raise InputError("The database is from a later version. Back it up with that version.")
        stored = _models(loader.project_state(_latest(applied)).apps)
        for model in stored:
            _write_table(archive, model)
        missing = _write_files(archive, _uploads(stored))
        # The manifest goes last, so that a stream that failed partway cannot pass for a backup.
        manifest = {"format": FORMAT, "version": __version__, "migrations": sorted(applied)}
        archive.writestr("manifest.json", json.dumps(manifest | {"made": str(timezone.now())}))
    return missing


def _write_files(archive: zipfile.ZipFile, uploads: Iterable[str]) -> list[str]:
    missing = []
    for name in uploads:
        try:
            with default_storage.open(name) as source, _entry(archive, f"files/{name}") as target:
                shutil.copyfileobj(source, target)
        except FileNotFoundError:
            missing.append(name)
    for edition in Path(settings.EDITIONS_DIR).glob("[!.]*.toml"):
        archive.write(edition, f"editions/{edition.name}")
    return missing


def _latest(migrations: set[tuple[str, str]]) -> list[tuple[str, str]]:
    """Each app's latest migration. They are numbered, so it is the last by name."""
    return list(dict(sorted(migrations)).items())


def _models(registry: Apps) -> list[type[models.Model]]:
    return [model for model in registry.get_models() if model._meta.app_label not in _REBUILT_APPS]


@contextmanager
def _snapshot() -> Iterator[None]:
    """Read one moment of the database without holding up its writers."""
    with connection.cursor() as cursor:
        cursor.execute(
            "BEGIN" if connection.vendor == "sqlite" else "BEGIN ISOLATION LEVEL REPEATABLE READ"
        )
        try:
            yield
        finally:
            cursor.execute("ROLLBACK")


def _entry(archive: zipfile.ZipFile, name: str) -> IO[bytes]:
    return archive.open(name, "w", force_zip64=True)


def _write_table(archive: zipfile.ZipFile, model: type[models.Model]) -> None:
    names = [field.attname for field in model._meta.concrete_fields]
    rows: Any = model._base_manager.order_by("pk").values_list(*names).iterator(_ROWS_AT_ONCE)
    entry = _entry(archive, f"tables/{model._meta.label_lower}.jsonl")
    with io.TextIOWrapper(entry, "utf-8") as text, closing(rows):
        text.writelines(
            json.dumps(row, default=_as_text) + "\n" for row in itertools.chain([names], rows)
        )


def _as_text(value: object) -> str:
    if isinstance(value, bytes | memoryview):
        return base64.b64encode(value).decode()
    return value.isoformat() if isinstance(value, date) else str(value)


def _uploads(stored: list[type[models.Model]]) -> Iterator[str]:
    for model in stored:
        for field in model._meta.concrete_fields:
            if isinstance(field, models.FileField):
                yield from model._base_manager.values_list(field.name, flat=True)


@contextmanager
def _opened(file: IO[bytes]) -> Iterator[tuple[zipfile.ZipFile, set[tuple[str, str]]]]:
    try:
        archive = zipfile.ZipFile(file)
        manifest = json.loads(archive.read("manifest.json"))
        migrations = {(app, name) for app, name in manifest["migrations"]}
        if archive.testzip():
            raise zipfile.BadZipFile
    except Exception:  # a damaged archive fails in as many ways as its decompressor can
        raise InputError("This is not a Sunpermit backup, or it is damaged.") from None
    with archive:
        yield archive, migrations


def _require_unused() -> None:
    tables = connection.introspection.table_names()
    for model in _models(apps):
        allowed = _ROWS_WHEN_NEW.get(model._meta.label_lower, 0)
        if model._meta.db_table in tables and model._base_manager.count() > allowed:
            raise InputError(
                f"This installation already holds {model._meta.verbose_name_plural}, so nothing "
                "was restored. Restore into a new SUNPERMIT_HOME or a new database."
            )


def _restore_files(archive: zipfile.ZipFile) -> None:
    for entry in archive.namelist():
        folder, _, name = entry.partition("/")
        if folder == "files":
            default_storage.delete(name)  # left by an earlier try
            with archive.open(entry) as source:
                default_storage.save(name, File(source))
        elif folder == "editions":
            editions = Path(settings.EDITIONS_DIR)
            editions.mkdir(parents=True, exist_ok=True)
            (editions / PurePosixPath(name).name).write_bytes(archive.read(entry))


def _restore_table(archive: zipfile.ZipFile, model: type[models.Model]) -> None:
    """Plain SQL, since saving through a model would stamp rows with the present time."""
    by_name: dict[str, Any] = {field.attname: field for field in model._meta.concrete_fields}
    quote = connection.ops.quote_name
    with (
        archive.open(f"tables/{model._meta.label_lower}.jsonl") as lines,
        connection.cursor() as cursor,
    ):
        fields = [by_name[name] for name in json.loads(next(lines))]
        columns = ", ".join(quote(field.column) for field in fields)
        slots = ", ".join(["%s"] * len(fields))
        insert = f"INSERT INTO {quote(model._meta.db_table)} ({columns}) VALUES ({slots})"
        while chunk := list(itertools.islice(lines, _ROWS_AT_ONCE)):
            cursor.executemany(insert, [_stored_values(fields, line) for line in chunk])


def _stored_values(fields: list[models.Field], line: bytes) -> list[Any]:
    return [
        field.get_db_prep_save(field.to_python(value), connection)
        for field, value in zip(fields, json.loads(line), strict=True)
    ]
