"""Reading and showing plain numbers."""

import math
import re
import unicodedata
from collections.abc import Iterable
from decimal import Decimal
from functools import lru_cache

from sunpermit.errors import InputError
from sunpermit.wording import is_storable, quoted

# Replaced before NFKC, which would turn "º" into "o" and "4½" into "41⁄2".
_LOOKALIKES = str.maketrans(
    {"º": "°", "˚": "°", "−": "-", "–": "-", "—": "-", "\u2010": "-", "\u2011": "-"}
    | {"’": "'", "‘": "'", "′": "'", "″": '"', "“": '"', "”": '"'}
    | {"¼": " 1/4", "½": " 1/2", "¾": " 3/4", "⁄": "/"}
    | dict.fromkeys("\u200b\u200e\u200f\u2060\ufeff", "")
)
_LONGEST_VALUE = 200

_PLAIN = re.compile(r"[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?", re.IGNORECASE)
_GROUPED_BEFORE_POINT = re.compile(r"[+-]?[1-9]\d{0,2}([, ']\d{3})+(\.\d+)?")
_DECIMAL_COMMA = re.compile(r"[+-]?(\d*|[1-9]\d{0,2}([. ']\d{3})+),\d+(e[+-]?\d+)?", re.IGNORECASE)
_GROUPED_BY_POINTS = re.compile(r"[+-]?[1-9]\d{0,2}(\.\d{3}){2,}")
_LEADING_NUMBER = re.compile(r"([+-]?[.,]?\d(?:[\d.,']| (?=\d))*(?:[eE][+-]?\d+)?) ?(.*)")

THOUSANDS_OR_DECIMALS = re.compile(r"[+-]?[1-9]\d{0,2}[.,]\d{3}")
"""A number such as 2,564 or 2.564, whose meaning depends on the writer's country."""


def clean_text(value: object) -> str:
    """Undo what keyboards and word processors do to a short typed value."""
    text = str(value)
    if len(text) > _LONGEST_VALUE:
        raise InputError(f"{quoted(text)} is too long for this field.")
    if not text.isascii():
        text = unicodedata.normalize("NFKC", text.translate(_LOOKALIKES))
    if not is_storable(text):
        raise InputError(f"{quoted(text)} contains a character that is not text.")
    # Spreadsheet users type a leading apostrophe to keep a cell as text.
    return " ".join(text.split()).removeprefix("'")


def parse_number(value: object) -> float:
    """Read 22.6, "22,6" or "30,000". A comma before exactly three digits groups thousands."""
    text = clean_text(value)
    if _PLAIN.fullmatch(text):
        number = float(text)
    elif _GROUPED_BEFORE_POINT.fullmatch(text):
        number = float(re.sub("[, ']", "", text))
    elif _DECIMAL_COMMA.fullmatch(text) or _GROUPED_BY_POINTS.fullmatch(text):
        number = float(re.sub("[. ']", "", text).replace(",", "."))
    else:
        raise InputError(f"{quoted(text)} is not a number. Write it in digits, such as 32 or 2.5.")
    if not math.isfinite(number):
        raise InputError(f"{quoted(text)} is too large a number.")
    return number + 0.0  # -0 becomes 0


def split_number(value: object) -> tuple[str, str]:
    """Split "3 m2" into "3" and "m2". The first part is empty when no number leads."""
    text = clean_text(value)
    match = _LEADING_NUMBER.fullmatch(text)
    return (match[1], match[2]) if match else ("", text)


def with_unit(text: str, unit: str) -> str:
    """Give a bare number its unit. Anything else is left for its field to read or refuse."""
    try:
        number_text, own_unit = split_number(text)
    except InputError:
        return text
    return f"{number_text} {unit}" if number_text and not own_unit else text


def decimal_mark_of(number_text: str) -> str | None:
    """Tell whether a number proves that its writer uses "." or "," for decimals."""
    if THOUSANDS_OR_DECIMALS.fullmatch(number_text):
        return None
    if _DECIMAL_COMMA.fullmatch(number_text) or _GROUPED_BY_POINTS.fullmatch(number_text):
        return ","
    return "." if "." in number_text or "," in number_text else None


@lru_cache(maxsize=256, typed=True)  # one check repeats a few values about fifty times
def exact(number: float) -> Decimal:
    """The decimal that was typed, so that sums on a limit do not drift across it."""
    return Decimal(repr(number))


def show_number(number: float, decimals: int = 2) -> str:
    """Group thousands and drop trailing zeros: 30,000 or 22.6."""
    text = f"{round(number, decimals) + 0.0:,.{decimals}f}"
    return text.rstrip("0").rstrip(".") if "." in text else text


def decimals_to_tell_apart(number: float, limits: Iterable[float], at_least: int = 1) -> int:
    """How many decimals keep a shown number on its own side of every limit."""
    limits = tuple(limits)
    for decimals in range(at_least, 16):
        shown = round(number, decimals)
        low, high = (shown, number) if shown < number else (number, shown)
        if shown == number or not [limit for limit in limits if low <= limit <= high]:
            return decimals
    return 16
