import errno
import io
import json
import os
import pty
import sqlite3
import subprocess
import zipfile
from contextlib import nullcontext
from pathlib import Path

import pytest
from django.apps import apps
from django.core.management import CommandError, call_command
from django.db import connection

from sunpermit.errors import InputError
from sunpermit.operations import backups
from tests.support.cast import permit
from tests.support.helpers import LATER_EDITION, ROOT, installation
from tests.support.site import Site

FIXTURES = sorted((ROOT / "tests" / "fixtures").glob("backup-*.zip"))
OPEN_EVERY_RECORD = """
from django.test import Client
client = Client(headers={"host": "localhost"})
def status(user, url):
    client.force_login(user, "django.contrib.auth.backends.ModelBackend")
    return client.get(url, follow=True).status_code
roles = ("builder", "official", "staff")
builder, official, staff = (User.objects.get(username=f"demo-{role}") for role in roles)
pages = [(official if p.company.is_paper else builder, p) for p in Submission.objects.all()]
pages += [(builder, each) for m in (Attachment, Sizing) for each in m.objects.all()]
pages += [(staff, each) for m in (Listing, RatingRun, Component) for each in m.objects.all()]
pages += [(job.owner, job) for job in Job.objects.exclude(owner=None)]
print(len(pages) > 40, {status(user, each.get_absolute_url()) for user, each in pages})
assert Submission.objects.exclude(inspection="").count() == Inspection.objects.count() > 0
"""
ADD_SECOND_STEP = """
user = User.objects.get(username="builder")
TOTPDevice.objects.create(user=user, key="ab" * 20, confirmed=False)
StaticDevice.objects.create(user=user, confirmed=False).token_set.create(token="recovery")
"""


def run_with(site, *arguments, **streams):
    streams = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE} | streams
    return subprocess.run([*site.program, *arguments], env=site.environment, timeout=600, **streams)


def contents(path):
    with zipfile.ZipFile(path) as archive:
        return {
            name: list(map(json.loads, archive.open(name)))
            if name.endswith(".jsonl")
            else archive.read(name)
            for name in archive.namelist()
            if name != "manifest.json"
        }


@pytest.fixture(params=["sqlite", "postgres"])
def empty(request, tmp_path):
    server_url = request.getfixturevalue("postgres") if request.param == "postgres" else None
    with Site(tmp_path / "new", server_url) as site:
        yield site


@pytest.mark.parametrize("fixture", FIXTURES, ids=lambda path: path.stem)
def test_each_released_versions_backup_opens_whole(empty, fixture):
    empty.run("restore", fixture)
    stored = contents(fixture)
    reports = len(stored["tables/compliance.report.jsonl"]) - 1
    assert f"{reports} reports verified" in empty.run("verify_reports").stdout
    assert empty.python(OPEN_EVERY_RECORD) == "True {200}"


def test_a_backup_moves_everything_to_an_empty_installation(empty, tmp_path):
    with Site(tmp_path / "old") as old:
        token = old.token("builder", "builder")
        (old.home / "editions").mkdir()
        (old.home / "editions" / "later.toml").write_text(LATER_EDITION)
        report = old.serve().finish(old.api("reports/", installation()))
        url = (
            f"{old.url}/api/v1/submissions/{old.api('submissions/', permit(), token).json()['id']}/"
        )
        plan, headers = (
            {"file": ("plan.pdf", b"%PDF-1.7 plan")},
            {"Authorization": f"Token {token}"},
        )
        attachment = old.http.post(f"{url}attachments/", files=plan, headers=headers).json()["url"]
        old.python(ADD_SECOND_STEP)
        piped = run_with(old, "backup", "-", check=True).stdout
        (tmp_path / "old.zip").write_bytes(piped)
    assert piped.startswith(b"PK")
    for table in ("otp_totp.totpdevice", "otp_static.staticdevice", "otp_static.statictoken"):
        assert len(contents(tmp_path / "old.zip")[f"tables/{table}.jsonl"]) == 2

    empty.run("migrate")
    run_with(empty, "restore", "-", input=piped, check=True)
    assert not list(empty.home.glob("before-upgrade*"))
    empty.run("backup", tmp_path / "new.zip")
    assert contents(tmp_path / "new.zip") == contents(tmp_path / "old.zip")
    assert "1 report verified" in empty.run("verify_reports").stdout
    empty.serve()
    assert empty.api(f"verify/{report['code']}/").json()["sha256"] == report["sha256"]
    assert empty.api(empty.url + attachment, token=token).content == b"%PDF-1.7 plan"
    assert empty.api("submissions/", permit(), token).json()["result"]["edition"] == "test-2020"
    assert "already holds" in empty.run("restore", tmp_path / "old.zip", check=False).stderr


def test_damage_is_noticed(tmp_path):
    with Site(tmp_path) as site:
        (tmp_path / "cut.zip").write_bytes(FIXTURES[-1].read_bytes()[:-500])
        assert "it is damaged" in site.run("restore", tmp_path / "cut.zip", check=False).stderr
        site.run("restore", FIXTURES[-1])
        with sqlite3.connect(site.home / "sunpermit.sqlite3") as database:
            database.execute("UPDATE compliance_report SET pdf = x'00' WHERE rowid = 1")
        outcome = site.run("verify_reports", check=False)
    assert (outcome.returncode, outcome.stdout.count("does not match")) == (1, 1)


@pytest.mark.parametrize(("command", "stream"), [("backup", "stdout"), ("restore", "stdin")])
def test_a_terminal_is_not_taken_for_a_pipe(tmp_path, command, stream):
    keyboard, terminal = pty.openpty()
    with Site(tmp_path) as site, os.fdopen(keyboard), os.fdopen(terminal):
        outcome = run_with(site, command, "-", **{stream: terminal})
    assert outcome.returncode == 1
    assert b"sunpermit.zip`, and give Docker -T." in outcome.stderr


@pytest.fixture
def database(db, monkeypatch):
    """The test is already in a transaction, so the backup cannot begin its own."""
    monkeypatch.setattr(backups, "_snapshot", nullcontext)


def test_a_backup_has_every_table_that_is_not_rebuilt(database, tmp_path):
    call_command("backup", tmp_path / "all.zip")
    names = [name for name in contents(tmp_path / "all.zip") if name.startswith("tables/")]
    saved = {apps.get_model(Path(name).stem)._meta.db_table for name in names}
    unused = {"accounts_user_groups", "accounts_user_user_permissions"}  # roles do their work
    others = set(connection.introspection.table_names()) - saved - unused
    assert {name.partition("_")[0] for name in others} == {"auth", "axes", "django"}


def test_a_drive_without_hard_links_takes_a_backup(database, tmp_path, monkeypatch):
    def refuse(*args, **options):
        raise OSError(errno.EPERM, "Operation not permitted")

    monkeypatch.setattr(os, "link", refuse)
    call_command("backup", tmp_path / "drive.zip")
    assert [path.name for path in tmp_path.glob("*drive*")] == ["drive.zip"]
    assert "tables/accounts.user.jsonl" in contents(tmp_path / "drive.zip")


def test_a_failed_backup_spares_the_last_and_cannot_be_restored(database, tmp_path, settings):
    settings.EDITIONS_DIR = tmp_path
    (tmp_path / "gone.toml").symlink_to("nowhere")
    (tmp_path / "last.zip").write_bytes(b"last night's")
    with pytest.raises(CommandError, match=r"Cannot write .*last\.zip: No such .*gone\.toml"):
        call_command("backup", tmp_path / "last.zip")
    assert [path.read_bytes() for path in tmp_path.glob("*last*")] == [b"last night's"]

    stream = io.BytesIO()
    with pytest.raises(FileNotFoundError):
        backups._write_archive(stream)
    with pytest.raises(InputError, match="it is damaged"):
        backups.restore_backup(stream)


@pytest.mark.parametrize(
    ("name", "message"),
    [(".", "is not a file"), ("absent/a.zip", r"absent/a\.zip: No such file or directory\.$")],
)
def test_a_wrong_place_for_a_backup_is_named(database, tmp_path, name, message):
    with pytest.raises(CommandError, match=message):
        call_command("backup", tmp_path / name)


def test_a_mistyped_home_does_not_replace_a_good_backup(tmp_path):
    (tmp_path / "good.zip").write_bytes(b"good")
    refusal = Site(tmp_path).run("backup", "good.zip", check=False)
    assert (refusal.returncode, "The database is empty" in refusal.stderr) == (1, True)
    assert (tmp_path / "good.zip").read_bytes() == b"good"
