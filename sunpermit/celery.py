"""The Celery application: `celery --app sunpermit.celery worker`."""

import os

from celery import Celery
from celery.signals import setup_logging

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "sunpermit.settings")

app = Celery("sunpermit", include=["sunpermit.jobs.worker"])
app.config_from_object("django.conf:settings", namespace="CELERY")


@setup_logging.connect
def keep_djangos_logging(**kwargs: object) -> None:
    """Celery leaves logging alone when this signal has a receiver."""
