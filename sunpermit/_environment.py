"""Every setting that an operator can give, and the one place that reads them.

A refusal names the setting and never repeats its value, which may hold a password.
"""

import difflib
import os
import re
from collections.abc import Callable
from email.utils import parseaddr
from pathlib import Path
from typing import Any, NamedTuple
from urllib.parse import SplitResult, urlsplit

import environ
from django.core.exceptions import ImproperlyConfigured

_LOG_LEVELS = ("DEBUG", "INFO", "WARNING", "WARN", "ERROR", "CRITICAL")
_YES, _NO = ("1", "true", "on", "ok", "y", "yes"), ("0", "false", "off", "n", "no")
_MINIMUM_SECRET_LENGTH = 32
_DEFAULT_SENDER = "Sunpermit <sunpermit@localhost>"
_ENCODING = "In a password, write / as %2F, # as %23, ? as %3F, [ as %5B and % as %25"


class Setting(NamedTuple):
    parse: Callable[[str], Any] = str
    """Raises ValueError."""
    default: Any = ""
    must_be: str = ""


def _require(condition: object) -> None:
    if not condition:
        raise ValueError


def _whole_number(default: int, minimum: int = 0, maximum: int = 10**9) -> Setting:
    def parse(text: str) -> int:
        _require(minimum <= int(text) <= maximum)
        return int(text)

    return Setting(parse, default, f"a whole number from {minimum} to {maximum:,}")


def _seconds(text: str) -> float:
    _require(0 < float(text) <= 86_400)
    return float(text)


def _switch(text: str) -> bool:
    _require(text.strip().lower() in (*_YES, *_NO))
    return text.strip().lower() in _YES


def _log_level(text: str) -> str:
    _require(text.strip().upper() in _LOG_LEVELS)
    return text.strip().upper()


def _sender(text: str) -> str:
    _require(re.fullmatch(r"[^@\s]+@[^@\s]+", parseaddr(text)[1]) and "\n" not in text)
    return text


def _split(url: str) -> SplitResult:
    """A bare / # or ? in a password ends the host early, and leaves the @ after it."""
    parts = urlsplit(url.strip())
    _require("@" not in parts.fragment)
    _require("@" in parts.netloc or not parts.netloc or "@" not in parts.path + parts.query)
    return parts


def _site_url(text: str) -> str:
    url = text.strip().rstrip("/")
    _require(re.fullmatch(r"https?://[^/@?#\s]+", url) and urlsplit(url).port != 0)
    return url


def _database(text: str) -> dict[str, Any]:
    _require(_split(text).scheme in (*environ.Env.POSTGRES_FAMILY, "sqlite"))
    return dict(environ.Env.db_url_config(text.strip()))


def _redis_url(text: str) -> str:
    parts = _split(text)
    _require(parts.scheme.startswith(("redis", "sentinel")))
    _require(parts.scheme == "sentinel" or parts.port != 0)
    return text.strip()


def _email(text: str) -> dict[str, Any]:
    parts = _split(text)
    _require(parts.scheme in environ.Env.EMAIL_SCHEMES)
    _require(parts.hostname or not parts.scheme.startswith("smtp"))
    return dict(environ.Env.email_url_config(text.strip()))


SETTINGS = {
    "SUNPERMIT_HOME": Setting(),
    "SUNPERMIT_URL": Setting(_site_url, "", "an address like https://permits.example.org"),
    "DATABASE_URL": Setting(
        _database, None, f"like postgres://user:password@host/database. {_ENCODING}"
    ),
    "REDIS_URL": Setting(_redis_url, "", f"like redis://host:6379/0. {_ENCODING}"),
    "EMAIL_URL": Setting(
        _email, _email("consolemail://"), f"like smtp+tls://user:password@host:587. {_ENCODING}"
    ),
    "SUNPERMIT_FROM_EMAIL": Setting(
        _sender, _DEFAULT_SENDER, "an email address like permits@example.org"
    ),
    "SUNPERMIT_SIGNING_KEY": Setting(),
    "SUNPERMIT_SIGNING_PASSWORD": Setting(),
    "SUNPERMIT_PROXIES": _whole_number(0),
    "SUNPERMIT_EDITIONS": Setting(),
    "SUNPERMIT_ANONYMOUS_JOBS_PER_HOUR": _whole_number(1000),
    "SUNPERMIT_RETENTION_DAYS": _whole_number(30, maximum=500_000),
    "SUNPERMIT_JOB_LEASE_SECONDS": Setting(
        _seconds, 20.0, "a number of seconds, above 0 and up to a day"
    ),
    "WEB_CONCURRENCY": _whole_number(2, minimum=1),
    "SUNPERMIT_SECRET_KEY": Setting(),
    "SUNPERMIT_LOG_LEVEL": Setting(_log_level, "INFO", "DEBUG, INFO, WARNING, ERROR or CRITICAL"),
    "SUNPERMIT_DEBUG": Setting(_switch, False, "true or false"),
}


def read(name: str) -> Any:
    """A blank counts as unset, since Compose passes one for each setting that is left out."""
    setting, text = SETTINGS[name], os.environ.get(name, "")
    if not text.strip():
        return setting.default
    try:
        return setting.parse(text)
    except ValueError:
        pass  # refused below, so that the library's error, which quotes the value, is not kept
    raise ImproperlyConfigured(f"{name} must be {setting.must_be}.")


def _setting_like(name: str) -> str | None:
    """A few settings have no prefix, so adding one is an easy mistake."""
    if (bare := name.removeprefix("SUNPERMIT_")) in SETTINGS:
        return bare
    return next(iter(difflib.get_close_matches(name, SETTINGS, n=1, cutoff=0.85)), None)


def warnings() -> list[str]:
    """Likely mistakes. They do not stop the start, since the site can still work."""
    found = [
        f"{name} is not a setting, so it has no effect. Did you mean {near}?"
        for name in sorted(os.environ.keys() - SETTINGS.keys())
        if name.startswith("SUNPERMIT_") and (near := _setting_like(name))
    ]
    if (folder := read("SUNPERMIT_EDITIONS")) and not Path(folder).is_dir():
        found.append("SUNPERMIT_EDITIONS names no folder, so only the shipped edition applies.")
    if 0 < len(read("SUNPERMIT_SECRET_KEY")) < _MINIMUM_SECRET_LENGTH:
        found.append(
            f"SUNPERMIT_SECRET_KEY could be guessed. Give it at least {_MINIMUM_SECRET_LENGTH} "
            "random characters, or leave it unset and Sunpermit will make one."
        )
    if read("EMAIL_URL").get("EMAIL_HOST") and read("SUNPERMIT_FROM_EMAIL") == _DEFAULT_SENDER:
        found.append("SUNPERMIT_FROM_EMAIL is not set, so mail servers may refuse the email.")
    return found
