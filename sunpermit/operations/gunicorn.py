"""The web server's settings: `gunicorn --config python:sunpermit.operations.gunicorn`."""

import gc

from sunpermit._environment import read

wsgi_app = "sunpermit.wsgi"
workers = read("WEB_CONCURRENCY")
# Threads keep a slow upload, or a browser's idle connection, from holding up a whole process.
threads = 4
preload_app = True
graceful_timeout = 3
loglevel = "warning"
control_socket_disable = True


def when_ready(server: object) -> None:
    """Load every view before forking, and spare the garbage collector from walking them."""
    from django.urls import reverse

    from sunpermit._signing import log_key_problem

    log_key_problem()
    reverse("check")
    gc.freeze()
