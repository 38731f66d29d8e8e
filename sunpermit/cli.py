"""The `sunpermit` command: Django's, with the database made ready first."""

import gc
import io
import os
import sys
import textwrap

import django
from django.core.exceptions import ImproperlyConfigured
from django.core.management import (
    CommandError,
    execute_from_command_line,
    get_commands,
    load_command_class,
)

from sunpermit import __version__

_WITHOUT_DATABASE = {"check", "makemigrations", "showmigrations", "spectacular"}
_OUR_PACKAGES = ("calculators", "compliance", "directory", "sunpermit")
_USEFUL_FROM_DJANGO = {
    "changepassword": "Set an account's password.",
    "migrate": "Upgrade the database to this version.",
}


def main() -> None:
    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "sunpermit.settings")
    arguments = sys.argv[1:]
    if arguments in (["--version"], ["version"]):
        print(__version__)
        return
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8")  # results hold ° and ², whatever the locale
    try:
        _set_up_django()
        if _needs_database(arguments):
            from sunpermit.operations.database import _prepare_for

            _prepare_for(arguments[0])
    except (CommandError, ImproperlyConfigured) as error:
        sys.exit(f"sunpermit: {error}")
    try:
        if arguments in ([], ["help"], ["--help"], ["-h"]):
            print(_overview())
        else:
            execute_from_command_line(["sunpermit", *arguments])
        sys.stdout.flush()
    except ImproperlyConfigured as error:
        sys.exit(f"sunpermit: {error}")
    except BrokenPipeError:
        # The reader, such as `head`, has had enough. Python would complain again as it exits.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        sys.exit(1)


def _set_up_django() -> None:
    """Imported modules are never freed, so the garbage collector is told to skip them."""
    gc.disable()
    django.setup()
    gc.freeze()
    gc.enable()


def _overview() -> str:
    """Django's own list gives no descriptions, and is mostly commands that no operator needs."""
    described = _USEFUL_FROM_DJANGO | {
        name: load_command_class(app, name).help
        for name, app in get_commands().items()
        if app.startswith(_OUR_PACKAGES)
    }
    lines = [
        textwrap.fill(text, 100, initial_indent=f"  {name:22}", subsequent_indent=" " * 24)
        for name, text in sorted(described.items())
    ]
    more = "Add --help to a command to see its options. `help --commands` also lists Django's."
    return "\n".join(["Sunpermit's commands:", "", *lines, "", more])


def _needs_database(arguments: list[str]) -> bool:
    if not arguments or {"-h", "--help"} & set(arguments):
        return False
    return arguments[0] in get_commands().keys() - _WITHOUT_DATABASE
