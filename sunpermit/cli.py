"""The `sunpermit` command: Django's, with the database made ready first."""

import gc
import io
import os
import sys

import django
from django.core.exceptions import ImproperlyConfigured
from django.core.management import CommandError, execute_from_command_line, get_commands

from sunpermit import __version__

_WITHOUT_DATABASE = {"check", "makemigrations", "showmigrations", "spectacular"}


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
        execute_from_command_line(["sunpermit", *arguments])
        sys.stdout.flush()
    except BrokenPipeError:
        # The reader, such as `head`, has had enough. Python would complain again as it exits.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        sys.exit(1)


def _set_up_django() -> None:
    """What is imported lives to the end, so the garbage collector is told to pass over it."""
    gc.disable()
    django.setup()
    gc.freeze()
    gc.enable()


def _needs_database(arguments: list[str]) -> bool:
    if not arguments or {"-h", "--help"} & set(arguments):
        return False
    return arguments[0] in get_commands().keys() - _WITHOUT_DATABASE
