import os
import re
import shlex
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
import yaml

from tests.support.helpers import EXAMPLES, ROOT, installation, pdf_text, unavailable, wait_for
from tests.support.site import Site, wait_for_port

COMPOSE = yaml.safe_load((ROOT / "docker-compose.yml").read_text())["services"]
DOT_ENV = {"SUNPERMIT_URL": "https://permits.example.org", "POSTGRES_PASSWORD": "test"}


def test_the_deployment_check_is_clean_behind_https(tmp_path):
    with Site(tmp_path, SUNPERMIT_URL=DOT_ENV["SUNPERMIT_URL"]) as site:
        assert "no issues" in site.run("check", "--deploy", "--fail-level=WARNING").stdout


def test_composes_client_accepts_the_file():
    for client in (["docker", "compose"], ["docker-compose"]):
        if shutil.which(client[0]) and not _run(*client, "version").returncode:
            validation = _run(*client, "config", "--quiet")
            assert (validation.returncode, validation.stderr) == (0, "")
            return
    unavailable("Docker Compose's client is not installed")


def _run(*command):
    return subprocess.run(
        command, cwd=ROOT, env=os.environ | DOT_ENV, capture_output=True, text=True
    )


def test_the_compose_files_commands_and_settings_work_as_plain_processes(postgres, tmp_path):
    with Site(tmp_path / "site", postgres) as site:
        site.redis.stop()
        site.redis.start(*shlex.split(COMPOSE["redis"]["command"])[1:])

        def here(text):
            """Only the addresses differ from the containers'."""
            text = re.sub(r"\$\{(\w+):([-?])([^}]*)\}", lambda m: DOT_ENV.get(m[1], m[3]), text)
            text = re.sub(r"(0\.0\.0\.0|127\.0\.0\.1):8000", f"127.0.0.1:{site.port}", text)
            text = re.sub(r"postgres://.*", site.environment["DATABASE_URL"], text)
            return text.replace("redis://redis:6379/0", site.redis.url).replace("$$", "$")

        (tmp_path / "sunpermit").symlink_to(ROOT / "manage.py")
        site.environment |= {
            name: here(value) for name, value in COMPOSE["web"]["environment"].items()
        }
        site.environment["SUNPERMIT_HOME"] = str(site.home)
        site.environment["PATH"] = f"{tmp_path}:{Path(sys.executable).parent}:{os.environ['PATH']}"
        site.environment["PYTHONPATH"] = str(ROOT)
        assert site.start(shlex.split(COMPOSE["migrate"]["command"])).wait(120) == 0
        # Accepted with no message at all, so only beat's sweep can get it done.
        site.python(
            "Job.objects.create(kind_name='calculation', queue='quick', input={'method': 'demand', "
            "'data': {'use': 'office', 'units': 1, 'cold_water_c': 9}})"
        )
        names = ("web", "worker", "long-worker", "mail-worker", "beat")
        started = [site.start(shlex.split(COMPOSE[name]["command"])) for name in names]
        wait_for_port(site.port, started[0])
        for name in names:
            health_check = ["sh", "-c", here(COMPOSE[name]["healthcheck"]["test"])]
            wait_for(lambda command=health_check: site.start(command).wait(60) == 0)

        assert (
            site.http.get(site.url, allow_redirects=False).headers["Location"].startswith("https:")
        )
        site.http.headers["X-Forwarded-Proto"] = "https"
        report = site.finish(site.api("reports/", installation()))
        assert report["verify_url"].startswith("https://permits.example.org/verify/")
        wait_for(
            lambda: site.python("print(Job.objects.get(kind_name='calculation').status)") == "done"
        )


@pytest.mark.parametrize("source", ["wheel", "git"])
def test_an_installed_package_works_outside_the_checkout(tmp_path, source):
    if not os.environ.get("TEST_PACKAGING"):
        pytest.skip("It downloads every dependency, so it runs only with TEST_PACKAGING=1")
    target = f"git+file://{ROOT}"
    if source == "wheel":
        subprocess.run(
            [sys.executable, "-m", "build", "--outdir", tmp_path, ROOT],
            check=True,
            capture_output=True,
        )
        (target,) = tmp_path.glob("*.whl")
    subprocess.run([sys.executable, "-m", "venv", tmp_path / "venv"], check=True)
    programs = tmp_path / "venv" / "bin"
    subprocess.run(
        [programs / "pip", "install", "--quiet", "--no-compile", target],
        check=True,
        capture_output=True,
    )

    with Site(tmp_path / "site", program=[str(programs / "sunpermit")], PYTHONPATH="") as site:
        site.run("check_installations", EXAMPLES / "permits.csv", "--pdf-dir", "out")
        site.run("calculate", "florida-sizing", EXAMPLES / "florida-sizing.json")
        assert len(list((site.folder / "out").glob("*.pdf"))) == 6
        report = site.serve().finish(site.api("reports/", installation()))
        assert "Qualifies for the credit" in pdf_text(site.api(report["pdf_url"]).content)
        for path in ("/", "/static/sunpermit/site.css", "/calculators/f-chart/", "/api/v1/docs/"):
            assert site.api(site.url + path).status_code == 200
