"""Where a check gets the law and the directory, each cached until it changes."""

import os
from dataclasses import fields
from functools import lru_cache
from pathlib import Path

from django.conf import settings
from django.utils import timezone
from rest_framework import status
from rest_framework.exceptions import APIException

from compliance.rules.edition import Edition, edition_on
from compliance.rules.edition_files import SHIPPED_EDITIONS_DIR, EditionError, load_editions
from compliance.rules.listings import Directory, Listing
from directory.models import DirectoryStamp, ListingVersion
from sunpermit.credit import CreditTerms

_SHIPPED = tuple(sorted(SHIPPED_EDITIONS_DIR.glob("*.toml")))
_LISTING_COLUMNS = {
    "version_id": "id",
    "fsec_number": "listing__fsec_number",
    "company": "company__name",
}


class EditionsUnusableError(APIException):
    status_code = status.HTTP_503_SERVICE_UNAVAILABLE


def read_editions() -> tuple[Edition, ...]:
    """The shipped editions and the operator's. A new file counts at once, with no restart."""
    return _editions(tuple((path, path.stat().st_mtime_ns) for path in _added_files()))


def _added_files() -> list[Path]:
    folder = settings.EDITIONS_DIR
    try:
        names = os.listdir(folder)  # noqa: PTH208 - every check asks, and pathlib is slower
    except FileNotFoundError:
        return []
    return [Path(folder, n) for n in sorted(names) if n.endswith(".toml") and n[0] != "."]


def current_editions() -> tuple[Edition, ...]:
    try:
        return read_editions()
    except EditionError as error:
        # Skipping a broken edition would give verdicts under the wrong law.
        raise EditionsUnusableError(
            f"Checks are paused until the operator fixes an edition file. {error}"
        ) from None


def current_directory() -> Directory:
    return _directory(DirectoryStamp.read())


def current_credit_terms() -> CreditTerms:
    return edition_on(current_editions(), timezone.localdate())._terms


@lru_cache(maxsize=1)
def _editions(added: tuple[tuple[Path, int], ...]) -> tuple[Edition, ...]:
    return load_editions([*_SHIPPED, *(path for path, _ in added)])


@lru_cache(maxsize=1)
def _directory(stamp: str) -> Directory:
    columns = [_LISTING_COLUMNS.get(field.name, field.name) for field in fields(Listing)]
    return Directory(Listing(*row) for row in ListingVersion.objects.values_list(*columns))
