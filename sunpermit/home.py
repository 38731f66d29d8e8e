"""The folder that holds an installation's database, files and secret."""

import fcntl
import os
import secrets
import tempfile
from pathlib import Path

from django.core.exceptions import ImproperlyConfigured

from sunpermit._environment import read

PROJECT_DIR = Path(__file__).resolve().parent.parent


def prepare_home() -> Path:
    is_checkout = (PROJECT_DIR / "manage.py").exists()
    default = PROJECT_DIR / ".sunpermit" if is_checkout else Path("~/.local/share/sunpermit")
    home = Path(read("SUNPERMIT_HOME") or default).expanduser().resolve()
    try:
        home.mkdir(mode=0o700, parents=True, exist_ok=True)
        for folder in ("files", "broker"):
            (home / folder).mkdir(exist_ok=True)
    except OSError as error:
        raise ImproperlyConfigured(
            f"Cannot use {home} for data ({error.strerror}). Set SUNPERMIT_HOME to another folder."
        ) from None
    return home


def stored_secret(home: Path) -> str:
    """The installation's secret key, made on first use."""
    path = home / "secret-key"
    if not path.exists():
        # Processes that start together take turns, and so agree on one whole key.
        with (home / "secret-key.lock").open("w") as lock:
            fcntl.flock(lock, fcntl.LOCK_EX)
            if not path.exists():
                with tempfile.NamedTemporaryFile("w", dir=home, delete=False) as draft:
                    draft.write(secrets.token_urlsafe(50))
                    draft.flush()
                    os.fsync(draft.fileno())
                Path(draft.name).rename(path)
    return path.read_text().strip()
