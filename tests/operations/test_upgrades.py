"""What a newer version does with the database that an older one left."""

import json
import resource
import shutil
import sqlite3
import subprocess
import zipfile
from contextlib import closing

import pytest

from tests.support.helpers import ROOT
from tests.support.site import Site

FIXTURE = ROOT / "tests" / "fixtures" / "backup-1.1.0.zip"
# A restore, without the migration to this version that ends it.
LOAD_AS_RELEASED = f"""
import django, os
os.environ["DJANGO_SETTINGS_MODULE"] = "sunpermit.settings"
django.setup()
from sunpermit.operations import backups
backups.call_command = lambda *args, **options: None
backups.restore_backup(open({str(FIXTURE)!r}, "rb"))
"""


def held(path):
    """A backup's migrations, rows and files, whatever the order of its columns."""
    with zipfile.ZipFile(path) as archive:
        found = {name: archive.read(name) for name in archive.namelist()}
    for name, content in found.items():
        if name.endswith(".jsonl"):
            names, *rows = map(json.loads, content.splitlines())
            found[name] = [dict(zip(names, row, strict=True)) for row in rows]
    return found | {"manifest.json": json.loads(found["manifest.json"])["migrations"]}


def load_as_released(site):
    subprocess.run(
        [site.program[0], "-c", LOAD_AS_RELEASED], env=site.environment, cwd=ROOT, check=True
    )


def is_behind(site):
    return site.run("migrate", "--check", check=False).returncode == 1


def own_backups(site):
    return list(site.home.glob("*before-upgrade*"))


@pytest.fixture(scope="module")
def released_home(tmp_path_factory):
    with Site(tmp_path_factory.mktemp("released")) as site:
        load_as_released(site)
    return site.home


@pytest.fixture
def old(released_home, tmp_path):
    with Site(tmp_path) as site:
        shutil.copytree(released_home, site.home)
        yield site


def test_a_backup_of_an_earlier_sqlite_database_leaves_it_as_it_was(old, tmp_path):
    old.run("backup", "saved.zip")
    assert held(tmp_path / "saved.zip") == held(FIXTURE)
    assert is_behind(old)
    assert not own_backups(old)


def test_a_backup_of_an_earlier_postgres_database_leaves_it_as_it_was(postgres, tmp_path):
    with Site(tmp_path, postgres) as site:
        load_as_released(site)
        site.run("backup", "saved.zip")
        assert held(tmp_path / "saved.zip") == held(FIXTURE)
        assert is_behind(site)


@pytest.mark.parametrize("command", ["migrate", "verify_reports"])
def test_an_upgrade_first_takes_one_backup_and_says_where(old, command):
    remarks = old.run(command).stderr
    assert "No migrations to apply" in old.run("migrate").stdout
    (backup,) = own_backups(old)
    assert str(backup) in remarks
    assert held(backup) == held(FIXTURE)
    assert backup.stat().st_mode & 0o777 == 0o600


@pytest.mark.parametrize("command", ["migrate", "verify_reports"])
def test_nothing_is_upgraded_if_there_is_no_room_for_the_backup(old, command):
    outcome = subprocess.run(
        [*old.program, command],
        env=old.environment | {"PYTHONDONTWRITEBYTECODE": "1"},  # the limit could cut it short
        capture_output=True,
        text=True,
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (100_000, 100_000)),
    )
    assert outcome.returncode == 1
    assert "not upgraded, because its backup failed" in outcome.stderr
    assert "File too large" in outcome.stderr
    assert "Traceback" not in outcome.stderr
    assert is_behind(old)
    assert not own_backups(old)


def test_a_database_from_a_later_version_is_not_saved_in_part(old, tmp_path):
    with closing(sqlite3.connect(old.home / "sunpermit.sqlite3")) as database, database:
        database.execute(
            "INSERT INTO django_migrations VALUES (999, 'jobs', '9999_later', '2030-01-01')"
        )
    assert "from a later version" in old.run("backup", "saved.zip", check=False).stderr
    assert not list(tmp_path.glob("*saved*"))
