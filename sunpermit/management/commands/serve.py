import logging
import os
import signal
import socket
import threading
import time
from argparse import ArgumentParser
from typing import Any

from django.conf import settings
from django.core.management import CommandError
from django.db import DatabaseError, close_old_connections

from sunpermit import commands
from sunpermit._environment import read
from sunpermit.accounts.membership import first_administrator_link
from sunpermit.home import PROJECT_DIR
from sunpermit.jobs.kinds import Queue
from sunpermit.jobs.sweep import sweep, sweep_interval_s
from sunpermit.operations.processes import Child, stop_all

logger = logging.getLogger(__name__)

_WORKER_POOLS = {
    Queue.QUICK: "--concurrency=2",
    Queue.LONG: "--concurrency=2",
    Queue.MAIL: "--pool=solo",  # one process with no children, to spare memory
}
_TICK_S = 0.2


class Command(commands.Command):
    help = "Run the web server, the workers and the sweep until Ctrl-C."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--port", type=int, default=8000)
        parser.add_argument("--host", default="127.0.0.1", help="the IPv4 address to listen on")

    def handle(self, *args: Any, host: str, port: int, **options: Any) -> None:
        self.check()
        read("WEB_CONCURRENCY")  # or the web server would fail, and be started again and again
        _require_free(host, port)
        if not read("SUNPERMIT_URL"):
            settings.SITE_URL = f"http://127.0.0.1:{port}"
        stopping = threading.Event()
        for signal_number in (signal.SIGINT, signal.SIGTERM, signal.SIGHUP):
            signal.signal(signal_number, lambda *_: stopping.set())

        environment = {**os.environ, "SUNPERMIT_URL": settings.SITE_URL}
        environment["PYTHONPATH"] = os.pathsep.join(
            filter(None, [str(PROJECT_DIR), os.environ.get("PYTHONPATH")])
        )
        environment["C_FORCE_ROOT"] = "1"  # Celery's warning is about pickle, which is not accepted
        children = [Child(*each, environment) for each in _processes(host, port).items()]
        try:
            self.tell(f"Sunpermit is at {settings.SITE_URL}/ (Ctrl-C stops it)")
            if link := first_administrator_link():
                self.tell(f"To become its first administrator, open {link}")
            _supervise(children, stopping)
        finally:
            stop_all(children)


def _processes(host: str, port: int) -> dict[str, list[str]]:
    web = ["gunicorn", "--config=python:sunpermit.operations.gunicorn", f"--bind={host}:{port}"]
    worker = ["celery", "--app=sunpermit.celery", "--quiet", "worker"]
    return {"The web server": web} | {
        f"The {queue} worker": [*worker, f"--queues={queue}", pool]
        for queue, pool in _WORKER_POOLS.items()
    }


def _supervise(children: list[Child], stopping: threading.Event) -> None:
    next_sweep = 0.0
    while not stopping.wait(_TICK_S):
        for child in children:
            child.restart_if_dead()
        if time.monotonic() >= next_sweep:
            next_sweep = time.monotonic() + sweep_interval_s()
            try:
                close_old_connections()
                sweep()
            except DatabaseError as error:
                logger.warning("The sweep could not reach the database: %s", error)


def _require_free(host: str, port: int) -> None:
    try:
        socket.create_server((host, port)).close()
    except (OSError, OverflowError) as error:
        raise CommandError(
            f"Cannot listen on {host}:{port} ({error}). Choose another port with --port."
        ) from None
