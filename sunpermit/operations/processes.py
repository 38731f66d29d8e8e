"""Child processes that are restarted when they die and never outlive their parent."""

import logging
import os
import signal
import subprocess
import sys
import time
from collections.abc import Mapping, Sequence
from contextlib import suppress

from celery import platforms

logger = logging.getLogger(__name__)

_RESTART_DELAY_S = 1.0
_GRACE_S = 5.0


class Child:
    """`python -m …` in a process group of its own, so that its whole tree can be ended."""

    def __init__(self, name: str, arguments: Sequence[str], environment: Mapping[str, str]) -> None:
        self.name = name
        # -P keeps a folder in the working directory from standing in for an installed package.
        self._command = [sys.executable, "-P", "-m", *arguments]
        self._environment = environment
        self._start()

    def _start(self) -> None:
        self._started = time.monotonic()
        self.process = subprocess.Popen(
            self._command,
            env=self._environment,
            stdin=subprocess.DEVNULL,
            start_new_session=True,
            preexec_fn=_end_with_parent,
        )

    def restart_if_dead(self) -> None:
        status = self.process.poll()
        if status is not None and time.monotonic() - self._started > _RESTART_DELAY_S:
            logger.warning("%s ended with status %d and is being restarted", self.name, status)
            self.kill()
            self._start()

    def kill(self) -> None:
        with suppress(ProcessLookupError, PermissionError):
            os.killpg(self.process.pid, signal.SIGKILL)
        self.process.wait()


def stop_all(children: Sequence[Child]) -> None:
    """Ask the children to finish, and kill those that hang. The sweep resumes their jobs later."""
    for child in children:
        child.process.terminate()
    deadline = time.monotonic() + _GRACE_S
    for child in children:
        with suppress(subprocess.TimeoutExpired):
            child.process.wait(max(0.0, deadline - time.monotonic()))
        child.kill()


def _end_with_parent() -> None:
    # Linux only; elsewhere it does nothing.
    platforms.set_pdeathsig("SIGKILL")  # type: ignore[attr-defined]
