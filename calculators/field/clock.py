"""A logger's timestamps, as seconds in UTC."""

import re
from collections.abc import Sequence
from datetime import UTC, date, datetime, timedelta, timezone, tzinfo
from functools import lru_cache
from zoneinfo import ZoneInfo, ZoneInfoNotFoundError

import numpy as np

from calculators.field.site import SECONDS_PER_DAY
from sunpermit.errors import InputError
from sunpermit.quantities.dates import parse_date
from sunpermit.quantities.numbers import clean_text
from sunpermit.wording import quoted

DATE_ORDERS = {"month_first": "Month first: 12/31/2026", "day_first": "Day first: 31/12/2026"}

_EPOCH = date(1970, 1, 1)
_SPREADSHEET_EPOCH_DAYS = 25_569
_YEAR_LAST = re.compile(r"(\d{1,2})([/.-])(\d{1,2})\2(\d{4}|\d{2})")
_CLOCK = re.compile(
    r"(\d{1,2}):(\d\d?)(?::(\d\d?(?:[.,]\d+)?))? ?(?:([ap])\.?m\.?)?"
    r" ?(?:(?:utc|gmt)? ?([+-])(\d\d?):?(\d\d)?(?: [a-z]{3,4})?|\(?([a-z]{1,4})\)?)?"
)
_COMPACT = re.compile(
    r"((?:19|20)\d\d)-?([01]\d)-?([0-3]\d)"
    r"(?:[T _-]?([0-2]\d)([0-5]\d)(\d\d(?:\.\d+)?)?( ?[A-Za-z]{1,4}|[+-][\d:]{2,5})?)?"
)
_UNIX = re.compile(r"[12]\d{9}(\d{3}|\d{6}|\d{9})?(\.\d+)?")
_STATED_OFFSET = re.compile(
    r"(?<![a-z])(?:utc|gmt)(?![a-z]) ?(?:([+-]) ?(\d\d?):?(\d\d)?)?|([+-])(\d\d):(\d\d)"
)
_ZONE_HOURS = {
    **{"z": 0, "ut": 0, "utc": 0, "gmt": 0, "wet": 0, "west": 1, "cet": 1, "cest": 2},
    **{"mez": 1, "mesz": 2, "eet": 2, "eest": 3, "jst": 9, "aest": 10, "aedt": 11},
    **{"est": -5, "edt": -4, "cdt": -5, "mst": -7, "mdt": -6, "pst": -8, "pdt": -7},
    **{"akst": -9, "akdt": -8, "hst": -10, "nzst": 12, "nzdt": 13},
}
# CST is Chicago's and China's, IST is India's and Ireland's, and so on.
_SHARED_LETTERS = ("cst", "ist", "bst", "ast", "adt", "gst", "sst")
_FIXED_ZONE = re.compile(r"(?:utc|gmt) ?(?:([+-])(1[0-4]|0?\d)(?::?([0-5]\d))?)?")
_UNREADABLE = (np.nan, np.nan)


def parse_zone(value: object) -> tzinfo:
    """Read America/New_York, or UTC-5 for a clock that never changes."""
    text = clean_text(value)
    if fixed := _FIXED_ZONE.fullmatch(text.lower()):
        offset = timedelta(hours=int(fixed[2] or 0), minutes=int(fixed[3] or 0))
        return timezone(-offset if fixed[1] == "-" else offset)
    try:
        return ZoneInfo(text.replace(" ", "_"))
    except (ZoneInfoNotFoundError, ValueError, OSError):
        raise InputError(
            f"{quoted(value)} is not a time zone. Give one such as America/New_York, or UTC-5."
        ) from None


class Stamps:
    """Reads timestamps in two passes, since the order of day and month may show only later."""

    def __init__(self, zone: tzinfo = UTC) -> None:
        """The site's `zone` settles letters, such as CST, that several zones share."""
        self._zone = zone
        self._dates: dict[str, int] = {}

    def split(self, texts: Sequence[str]) -> np.ndarray:
        """For each text: its date's index, seconds into the day, and UTC offset (or NaN)."""
        dates, parts = self._dates, list[float]()
        for day, clock in map(_split, texts):
            parts.append(dates.setdefault(day, len(dates)))
            parts += clock
        stamps = np.array(parts, dtype=float).reshape(-1, 3)
        for row in np.flatnonzero(np.isinf(stamps[:, 2])).tolist():
            stamps[row, 2] = _shared_offset_s(texts[row], self._zone)
        return stamps

    def _settle_order(self, date_order: str) -> str:
        """The order that was given or that the dates show, or "" if they can be read either way."""
        matches = [match for text in self._dates if (match := _year_last(text))]
        # Periods are used as separators only where the day comes first.
        is_day_first = any(int(match[1]) > 12 or match[2] == "." for match in matches)
        is_month_first = any(int(match[3]) > 12 for match in matches)
        if date_order:
            return date_order
        if is_day_first != is_month_first:
            return "day_first" if is_day_first else "month_first"
        return "" if any(int(match[1]) != int(match[3]) for match in matches) else "month_first"

    def midnights_s(self, date_order: str) -> np.ndarray:
        """The start of each date by its index, on the logger's clock. NaN if it is not a date."""
        if not (order := self._settle_order(date_order)):
            example = next(filter(_year_last, self._dates)).strip()
            raise InputError(
                f"Dates such as {quoted(example)} could have the day or the month first. Choose "
                "the order of the dates. In a site file, set date_order to day_first or "
                "month_first.",
                "log.date_order",
            )
        return np.array([_midnight_s(text, order) for text in self._dates], dtype=float)


def is_timestamp(text: str) -> bool:
    day, (seconds, _) = _split(text)
    return not np.isnan(seconds) and is_date(day)


def is_date(text: str) -> bool:
    return any(not np.isnan(_midnight_s(text, order)) for order in DATE_ORDERS)


def is_time_of_day(text: str) -> bool:
    return not np.isnan(_clock(text)[0])


def stated_offset_s(heading: str) -> float | None:
    """The offset in a heading such as "Date Time, GMT-05:00", "time_utc" or "Time (EDT)"."""
    if match := _STATED_OFFSET.search(heading.lower().replace("−", "-")):
        return _signed_s(*(match.group(4, 5, 6) if match[4] else match.group(1, 2, 3)))
    letters = {word.lower() for word in re.findall(r"[A-Z]{3,}", heading)} & _ZONE_HOURS.keys()
    # "EST/EDT" is a clock that changes.
    return _ZONE_HOURS[letters.pop()] * 3600.0 if len(letters) == 1 else None


def without_offset(heading: str) -> str:
    return _STATED_OFFSET.sub("", heading.lower())


def to_utc_s(clock_s: np.ndarray, zone: tzinfo) -> np.ndarray:
    """Convert one file's local times. Their order tells the fall's two repeated hours apart."""
    if len(clock_s) > 1 and np.median(np.diff(clock_s)) < 0:
        return to_utc_s(clock_s[::-1], zone)[::-1]
    hours, hour_of_row = np.unique(clock_s // 3600, return_inverse=True)
    moments = [
        datetime.fromtimestamp(hour * 3600 + 1800, UTC).replace(tzinfo=zone) for hour in hours
    ]
    first, second = (
        np.array([_offset_s(moment.replace(fold=fold)) for moment in moments]) for fold in (0, 1)
    )
    if (skipped := first < second).any():
        raise InputError(
            f"The log has times in the hour that {zone} skipped on "
            f"{moments[skipped.argmax()]:%Y-%m-%d}, so its clock does not change for daylight "
            "saving time. Give its zone as a fixed offset, such as "
            f"UTC{first[skipped][0] / 3600:+g}.",
            "log.time_zone",
        )
    offsets = first[hour_of_row]
    for hour in np.flatnonzero(first > second):
        rows = np.flatnonzero(hour_of_row == hour)
        steps = np.diff(clock_s[rows])
        turned_back = np.flatnonzero(steps < 0 if len(rows) > 2 else steps <= 0)
        if len(turned_back):
            offsets[rows[turned_back[0] + 1 :]] = second[hour]
    return np.asarray(clock_s - offsets)


def _offset_s(moment: datetime) -> float:
    return (moment.utcoffset() or timedelta()).total_seconds()


def _signed_s(sign: str | None, hours: str | None, minutes: str | None) -> float:
    return (int(hours or 0) * 3600.0 + int(minutes or 0) * 60) * (-1 if sign == "-" else 1)


@lru_cache(maxsize=100)
def _offsets_by_letters_s(zone: tzinfo) -> dict[str, float]:
    seasons = (datetime(2025, month, 15, tzinfo=zone) for month in (1, 7))
    return {(moment.tzname() or "").lower(): _offset_s(moment) for moment in seasons}


def _shared_offset_s(text: str, zone: tzinfo) -> float:
    letters = re.findall("[a-z]+", text.lower())[-1][-3:]
    if (offset_s := _offsets_by_letters_s(zone).get(letters)) is None:
        raise InputError(
            f"In times such as {quoted(text.strip())}, {letters.upper()} could mean more than "
            "one time zone, and it is not the site's. Export the times in UTC, or with an offset.",
            "log.time",
        )
    return offset_s


def _split(text: str) -> tuple[str, tuple[float, float]]:
    colon = text.find(":")
    if colon < 1 or (colon > 14 and text[colon - 3] in "+-" and _COMPACT.fullmatch(text)):
        return _split_without_clock(text.strip())
    cut = colon - 2 if colon > 1 and text[colon - 2].isdigit() else colon - 1
    return text[:cut], _clock(text[cut:])


def _split_without_clock(text: str) -> tuple[str, tuple[float, float]]:
    """Unix time, compact ISO, a spreadsheet's serial day, or a date alone, which is midnight."""
    if unix := _UNIX.fullmatch(text):
        return "1970-01-01", (float(text) / 10 ** len(unix[1] or ""), 0.0)
    if compact := _COMPACT.fullmatch(text):
        year, month, day, hour, minute, second, zone = compact.groups("")
        time = f"{hour or 0}:{minute or 0}:{second or 0}{zone}"
        return f"{year}-{month}-{day}", _clock(time)
    if re.fullmatch(r"[2-7]\d{4}([.,]\d+)?", text):
        days = float(text.replace(",", ".")) - _SPREADSHEET_EPOCH_DAYS
        return _EPOCH.isoformat(), (round(days * SECONDS_PER_DAY), np.nan)
    return (text, (0.0, np.nan)) if 6 <= len(text) <= 30 else ("", _UNREADABLE)


@lru_cache(maxsize=100_000)
def _clock(text: str) -> tuple[float, float]:
    match = _CLOCK.fullmatch(" ".join(text.lower().split()))
    if not match:
        return _UNREADABLE
    hour, minute, second = int(match[1]), int(match[2]), float((match[3] or "0").replace(",", "."))
    if hour > (12 if match[4] else 24) or minute > 59 or second > 60:
        return _UNREADABLE
    if match[4]:
        hour = hour % 12 + 12 * (match[4] == "p")
    offset_s = _signed_s(*match.group(5, 6, 7)) if match[5] else np.nan
    if (letters := match[8]) in _SHARED_LETTERS:
        offset_s = np.inf  # for `Stamps` to settle
    elif letters in _ZONE_HOURS:
        offset_s = _ZONE_HOURS[letters] * 3600
    elif letters:
        return _UNREADABLE
    return hour * 3600 + minute * 60 + second, offset_s


def _year_last(text: str) -> re.Match[str] | None:
    return _YEAR_LAST.fullmatch(text.strip(" ,T'\xa0"))


def _midnight_s(text: str, order: str) -> float:
    if match := _year_last(text):
        month, day = (match[3], match[1]) if order == "day_first" else (match[1], match[3])
        text = f"{month}/{day}/{match[4]}"
    try:
        return (parse_date(text.strip(" ,T")) - _EPOCH).days * float(SECONDS_PER_DAY)
    except InputError:
        return np.nan
