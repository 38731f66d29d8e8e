"""Reading JSON and TOML files with the same tolerance, and the same errors, as tables."""

import json
import tomllib
from typing import IO, Any

from sunpermit.errors import InputError
from sunpermit.tables._limits import too_many
from sunpermit.tables.encoding import read_text
from sunpermit.tables.sheets import DEFAULT_LIMITS, Limits, check_size
from sunpermit.wording import quoted

_VALUES_PER_ROW = 22


def is_json(file: IO[bytes]) -> bool:
    """Whether a file starts as a JSON object, or a list of them, in any encoding."""
    file.seek(0)
    start = bytes(byte for byte in file.read(1024) if 32 < byte < 127)
    return start.startswith((b"{", b"[{", b"[]"))


def read_json(file: IO[bytes]) -> Any:
    check_size(file)
    return _parse_within(DEFAULT_LIMITS, read_text(file))


def read_json_rows(file: IO[bytes], limits: Limits = DEFAULT_LIMITS) -> list[Any]:
    """The items of a JSON list. Any other document is one row."""
    check_size(file, limits)
    document = _parse_within(limits, read_text(file))
    rows = document if isinstance(document, list) else [document]
    if len(rows) > limits.rows:
        raise too_many(limits.rows, "rows")
    return rows


def _parse_within(limits: Limits, text: str) -> Any:
    """Count before parsing, since `{},` takes 3 bytes in a file and over 70 in memory."""
    values = text.count(",") + 2 * (text.count("{") + text.count("["))
    if values > _VALUES_PER_ROW * max(limits.rows, DEFAULT_LIMITS.rows):
        raise InputError(
            f"The file has too many values for the limit of {limits.rows:,} rows. "
            "Split it into smaller files."
        )
    return parse_json(text)


def parse_json(text: str) -> Any:
    try:
        return json.loads(text, object_pairs_hook=_refusing_repeats)
    except json.JSONDecodeError as error:
        raise InputError(
            f"The JSON is not valid at line {error.lineno}, column {error.colno}: {error.msg}."
        ) from None
    except InputError:
        raise
    except (RecursionError, ValueError):
        raise InputError("The JSON is nested too deeply or has too long a number.") from None


def read_toml(file: IO[bytes]) -> dict[str, Any]:
    check_size(file)
    try:
        return tomllib.loads(read_text(file))
    except tomllib.TOMLDecodeError as error:
        raise InputError(f"The file is not valid TOML: {error}.") from None


def _refusing_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    document: dict[str, Any] = {}
    for name, value in pairs:
        if name in document and document[name] != value:
            raise InputError(f"The JSON gives {quoted(name)} twice, with different values.")
        document[name] = value
    return document
