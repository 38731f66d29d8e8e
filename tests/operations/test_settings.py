import re
import subprocess
import sys
import traceback
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest
import yaml
from django.core.exceptions import ImproperlyConfigured

from sunpermit._environment import SETTINGS, read, warnings
from sunpermit.home import stored_secret
from tests.support.helpers import ROOT
from tests.support.site import Site

SET_BY_COMPOSE = {"SUNPERMIT_HOME", "DATABASE_URL", "REDIS_URL"}


def test_the_docs_the_settings_and_compose_list_the_same_settings():
    section = (ROOT / "docs/operation.md").read_text().split("## Settings")[1].split("\n## ")[0]
    first_cells = " ".join(re.findall(r"^\| (.*?) \|", section, re.MULTILINE))
    assert set(re.findall(r"`(\w+)`", first_cells)) == SETTINGS.keys()
    services = yaml.safe_load((ROOT / "docker-compose.yml").read_text())["services"]
    for service in (each for each in services.values() if "build" in each):
        passed = service["environment"]
        assert passed.keys() - {"GUNICORN_CMD_ARGS"} == SETTINGS.keys()
        from_dot_env = {name for name, value in passed.items() if value.startswith(f"${{{name}:")}
        assert from_dot_env == SETTINGS.keys() - SET_BY_COMPOSE


def test_every_setting_is_used_and_none_is_read_anywhere_else():
    packages = ("calculators", "compliance", "directory", "sunpermit")
    source = "".join(each.read_text() for name in packages for each in (ROOT / name).rglob("*.py"))
    assert set(re.findall(r'\bread\("([A-Z_]+)"\)', source)) == SETTINGS.keys()
    direct = re.findall(r'(?:environ\.get\(|environ\[|getenv\(|\benv(?:\.\w+)?\()"(\w+)"', source)
    assert set(direct) <= {"PYTHONPATH"}


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("EMAIL_URL", "smtp+tls://user:Hush/word@mail.example.org:587"),
        ("EMAIL_URL", "smtp+tls://user:Hush#word@mail.example.org:587"),
        ("EMAIL_URL", "smtp+tls://user:123/Hush@mail.example.org:587"),
        ("EMAIL_URL", "smtp://user:[Hush@mail.example.org"),
        ("EMAIL_URL", "Hush://mail.example.org"),
        ("DATABASE_URL", "postgres://user:Hush?word@host/database"),
        ("DATABASE_URL", "postgres://user:Hush@host:port/database"),
        ("DATABASE_URL", "Hush"),
        ("REDIS_URL", "redis://:Hush/word@host:6379/0"),
        ("SUNPERMIT_URL", "https://user:Hush@example.org"),
        ("SUNPERMIT_URL", "https://example.org:Hush"),
        ("SUNPERMIT_FROM_EMAIL", "Hush"),
        ("SUNPERMIT_RETENTION_DAYS", "-1"),
        ("SUNPERMIT_RETENTION_DAYS", "999999999"),
        ("SUNPERMIT_JOB_LEASE_SECONDS", "nan"),
        ("SUNPERMIT_PROXIES", "Hush"),
        ("WEB_CONCURRENCY", "0"),
        ("SUNPERMIT_LOG_LEVEL", "Hush"),
        ("SUNPERMIT_DEBUG", "Hush"),
    ],
)
def test_a_bad_setting_is_named_and_its_value_is_not(monkeypatch, name, value):
    monkeypatch.setenv(name, value)
    with pytest.raises(ImproperlyConfigured, match=f"^{name} must be") as refusal:
        read(name)
    assert "Hush" not in "".join(traceback.format_exception(refusal.value))


def test_passwords_arrive_as_they_were_written(monkeypatch):
    monkeypatch.setenv("EMAIL_URL", "smtp+tls://user:a%2Fb%23c+d@mail.example.org:587")
    monkeypatch.setenv("SUNPERMIT_SIGNING_PASSWORD", "$HOME ")
    monkeypatch.setenv("SUNPERMIT_RETENTION_DAYS", "")
    assert read("EMAIL_URL")["EMAIL_HOST_PASSWORD"] == "a/b#c+d"
    assert read("SUNPERMIT_SIGNING_PASSWORD") == "$HOME "
    assert read("SUNPERMIT_RETENTION_DAYS") == 30


def test_a_misspelled_setting_or_folder_is_pointed_out(monkeypatch):
    monkeypatch.setenv("SUNPERMIT_SIGNING_KEYS", "site.p12")
    monkeypatch.setenv("SUNPERMIT_SERVICE_PORT", "80")
    monkeypatch.setenv("SUNPERMIT_EDITIONS", "/no/such/folder")
    misspelled, missing = warnings()
    assert misspelled.endswith("Did you mean SUNPERMIT_SIGNING_KEY?")
    assert missing.startswith("SUNPERMIT_EDITIONS names no folder")


@pytest.mark.parametrize(
    ("name", "value", "words"),
    [
        ("SUNPERMIT_EDITIONS", "/no/such/Hush", "SUNPERMIT_EDITIONS names no folder"),
        ("SUNPERMIT_SECRET_KEY", "Hush", "SUNPERMIT_SECRET_KEY could be guessed"),
        ("EMAIL_URL", "smtp://a:Hush@127.0.0.1", "SUNPERMIT_FROM_EMAIL is not set"),
    ],
)
def test_the_administrator_sees_a_doubtful_setting(cast, monkeypatch, name, value, words):
    assert words not in cast.admin.get("/jobs/").text
    monkeypatch.setenv(name, value)
    page = cast.admin.get("/jobs/").text
    assert words in page
    assert "Hush" not in page


@pytest.mark.parametrize(
    ("name", "command"), [("EMAIL_URL", "check"), ("WEB_CONCURRENCY", "serve")]
)
def test_a_bad_setting_stops_a_command_in_one_line(tmp_path, name, command):
    refusal = Site(tmp_path, **{name: "smtp://a:Hush/b@host"}).run(command, check=False)
    assert refusal.returncode == 1
    assert re.fullmatch(rf"sunpermit: {name} must be .*\n", refusal.stderr)


def test_the_database_stays_in_a_home_with_signs_in_its_name(tmp_path):
    home = tmp_path / "a+b#c%20d?e"
    code = "from sunpermit import settings; print(settings.DATABASES['default']['NAME'])"
    environment = Site(tmp_path, SUNPERMIT_HOME=str(home)).environment
    name = subprocess.check_output([sys.executable, "-c", code], env=environment, cwd=ROOT)
    assert name.decode().strip() == str(home / "sunpermit.sqlite3")


def test_one_private_secret_is_made_without_hard_links(tmp_path, monkeypatch):
    monkeypatch.delattr(Path, "hardlink_to")
    with ThreadPoolExecutor(8) as pool:
        (secret,) = set(pool.map(stored_secret, [tmp_path] * 8))
    assert len(secret) > 50
    assert (tmp_path / "secret-key").stat().st_mode & 0o777 == 0o600


def test_a_prefix_on_a_setting_that_has_none_is_pointed_out(monkeypatch):
    monkeypatch.setenv("SUNPERMIT_EMAIL_URL", "smtp://127.0.0.1")
    assert any(each.endswith("Did you mean EMAIL_URL?") for each in warnings())
