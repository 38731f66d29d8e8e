"""A whole installation in processes of its own, on spare loopback ports."""

import os
import secrets
import shutil
import signal
import socket
import subprocess
import sys
import time
from contextlib import suppress
from pathlib import Path
from urllib.parse import urlsplit

import psycopg
import requests

ROOT = Path(__file__).parents[2]
_TAKE_THE_DATABASE_AS_IT_IS = ("backup", "check", "migrate", "restore")
_HAS_TABLES = "SELECT to_regclass('django_migrations') IS NOT NULL"


def spare_port():
    with socket.create_server(("127.0.0.1", 0)) as listener:
        return listener.getsockname()[1]


def is_listening(port):
    with socket.socket() as probe:
        return probe.connect_ex(("127.0.0.1", port)) == 0


def wait_for_port(port, process):
    deadline = time.monotonic() + 120
    while not is_listening(port):
        assert process.poll() is None, f"{process.args} ended with status {process.returncode}"
        assert time.monotonic() < deadline, f"Nothing is listening on port {port}"
        time.sleep(0.05)


class Redis:
    def __init__(self, folder):
        self.folder, self.port = folder, spare_port()
        self.url = f"redis://127.0.0.1:{self.port}/0"

    def start(self, *options):
        address = ["--bind", "127.0.0.1", "--port", str(self.port), "--dir", str(self.folder)]
        self.process = subprocess.Popen(
            ["redis-server", *(options or ["--appendonly", "yes"]), *address],
            stdout=subprocess.DEVNULL,
        )
        wait_for_port(self.port, self.process)

    def stop(self):
        self.process.kill()
        self.process.wait()


class Site:
    """Embedded, or with its own Redis and a new database on the PostgreSQL at `server_url`.

    Under pytest it copies a migrated database, unless it `migrates` or has its own `program`.
    """

    template_on = None  # tests/conftest.py sets this to a function that gives the site to copy

    def __init__(self, folder, server_url=None, program=None, migrates=False, **environment):
        self._copies_template = self.template_on and not (migrates or program)
        self.folder = Path(folder)
        self.folder.mkdir(parents=True, exist_ok=True)
        self.home, self.log = self.folder / "home", self.folder / "log"
        self.port = spare_port()
        self.url = f"http://127.0.0.1:{self.port}"
        self.program = program or [sys.executable, str(ROOT / "manage.py")]
        self.server_url, self.redis, self.processes = server_url, None, []
        self.environment = {
            **os.environ,
            "SUNPERMIT_HOME": str(self.home),
            "SUNPERMIT_URL": self.url,
            "DATABASE_URL": "",
            "REDIS_URL": "",
            **environment,
        }
        self.http = requests.Session()
        self.http.trust_env = False

    def __enter__(self):
        if self.server_url:
            self.database = f"sunpermit_test_{secrets.token_hex(6)}"
            self._on_server(f"CREATE DATABASE {self.database}")
            address = urlsplit(self.server_url)._replace(path=f"/{self.database}")
            self.environment["DATABASE_URL"] = address.geturl()
        if self.server_url and shutil.which("redis-server"):
            self.redis = Redis(self.folder)
            self.redis.start()
            self.environment["REDIS_URL"] = self.redis.url
        return self

    def __exit__(self, *error):
        self.stop()
        if self.redis:
            self.redis.stop()
        if self.server_url:
            self._on_server(f"DROP DATABASE {self.database} WITH (FORCE)")

    def _on_server(self, statement):
        with psycopg.connect(self.server_url, autocommit=True) as connection:
            connection.execute(statement)

    def _skip_first_migration(self):
        """If there is no database yet, copy the one that a first command would have made."""
        if not self._copies_template:
            return
        if self.server_url:
            with psycopg.connect(self.environment["DATABASE_URL"]) as connection:
                (has_tables,) = connection.execute(_HAS_TABLES).fetchone()
            if not has_tables:
                template = self.template_on(self.server_url)
                self._on_server(f"DROP DATABASE {self.database} WITH (FORCE)")
                self._on_server(f"CREATE DATABASE {self.database} TEMPLATE {template.database}")
        elif not (self.home / "sunpermit.sqlite3").exists():
            self.home.mkdir(mode=0o700, exist_ok=True)
            for file in self.template_on(None).home.glob("sunpermit.sqlite3*"):
                shutil.copy(file, self.home)
        self._copies_template = False

    def run(self, *arguments, check=True):
        if arguments[0] not in _TAKE_THE_DATABASE_AS_IT_IS:
            self._skip_first_migration()
        finished = subprocess.run(
            [*self.program, *map(str, arguments)],
            env=self.environment,
            cwd=self.folder,
            capture_output=True,
            text=True,
            timeout=600,
        )
        assert not check or finished.returncode == 0, finished.stderr
        return finished

    def python(self, code):
        return self.run("shell", "--verbosity=0", "--command", code).stdout.strip()

    def token(self, name, role, *options):
        return self.run("add_user", name, "--role", role, *options, "--token").stdout.split()[-1]

    def start(self, command):
        with self.log.open("a") as log:
            process = subprocess.Popen(
                command,
                env=self.environment,
                cwd=self.folder,
                stdout=log,
                stderr=log,
                start_new_session=True,
            )
        self.processes.append(process)
        return process

    def serve(self):
        self._skip_first_migration()
        self.server = self.start([*self.program, "serve", "--port", str(self.port)])
        wait_for_port(self.port, self.server)
        return self

    def stop(self):
        for process in self.processes:
            process.terminate()
        while self.processes:
            process = self.processes.pop()
            with suppress(subprocess.TimeoutExpired):
                process.wait(15)
            with suppress(ProcessLookupError):
                os.killpg(process.pid, signal.SIGKILL)

    def api(self, path, data=None, token=None, **headers):
        if token:
            headers["Authorization"] = f"Token {token}"
        url = path if path.startswith("http") else f"{self.url}/api/v1/{path}"
        method = "GET" if data is None else "POST"
        return self.http.request(method, url, json=data, headers=headers, timeout=60)

    def finish(self, response, token=None):
        """Wait for the job that a 202 names, and give its result."""
        assert response.status_code == 202, response.text
        job, deadline = response.json(), time.monotonic() + 120
        while job["status"] in ("queued", "running"):
            assert time.monotonic() < deadline, self.log.read_text()
            time.sleep(0.02)
            job = self.api(f"jobs/{job['id']}/", token=token).json()
        assert job["status"] == "done", job["error"]
        return job["result"]


def descendants(pid):
    """The ids of a process's children, their children, and so on, with each one's command."""
    listing = subprocess.check_output(["ps", "-axww", "-o", "pid=,ppid=,args="], text=True)
    rows = [line.split(None, 2) for line in listing.splitlines()]
    found, parents = {}, [pid]
    for parent in parents:
        for child, its_parent, arguments in rows:
            if int(its_parent) == parent:
                found[int(child)] = arguments
                parents.append(int(child))
    return found
