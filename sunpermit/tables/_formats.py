"""A stored number as its cell's format shows it, but never rounded."""

import operator
import re
from collections.abc import Callable
from dataclasses import dataclass
from datetime import datetime, time, timedelta
from fractions import Fraction
from functools import lru_cache, partial

from openpyxl.utils.datetime import MAC_EPOCH, WINDOWS_EPOCH, from_excel

from sunpermit.tables._cells import Unreadable

Show = Callable[[float], str]

_TOKEN = re.compile(r'"[^"]*"|\[[^\]]*\]|[\\_*].|general|e[+-]0+|/[1-9]\d*|.', re.I | re.S)
_CONDITION = re.compile(r"\[(<=|>=|<>|<|>|=) *(-?\d+(?:\.\d+)?)\]")
_COMPARISONS = {
    **{"<": operator.lt, "<=": operator.le, "=": operator.eq},
    **{">": operator.gt, ">=": operator.ge, "<>": operator.ne},
}
_LONGEST_CODE = 255  # Excel's own limit
_STEEPEST_PITCH = 2  # 24:12


def plain(value: float) -> str:
    return f"{value:.15g}"  # the figures that a spreadsheet keeps


def moment_text(value: object) -> str:
    if isinstance(value, datetime) and value.time() == time():
        return value.date().isoformat()
    if isinstance(value, timedelta):
        minutes, seconds = divmod(round(value.total_seconds()), 60)
        return f"{minutes // 60}:{minutes % 60:02}:{seconds:02}"
    return str(value)


@lru_cache(maxsize=1024)
def formatter(code: str, from_1904: bool = False, as_shown: bool = True) -> Show:
    """How to write numbers under an Excel format. Without `as_shown`, only dates differ."""
    sections: list[list[str]] = [[]]
    for token in _TOKEN.findall(code[:_LONGEST_CODE]):
        if token == ";":
            sections.append([])
        else:
            sections[-1].append(token)
    is_elapsed = any(re.fullmatch(r"\[(h+|m+|s+)\]", token, re.I) for token in sections[0])
    if is_elapsed or _is_date(sections[0]):
        return partial(_moment, MAC_EPOCH if from_1904 else WINDOWS_EPOCH, is_elapsed)
    if not as_shown or code.lower() in ("general", "@", ""):
        return plain
    parts = [_section(tokens) for tokens in sections[:3] if "@" not in tokens]
    if not parts:
        return plain
    return parts[0].show if len(parts) == 1 else partial(_by_section, parts)


def _is_date(tokens: list[str]) -> bool:
    has_letters = any(token.lower() in ("d", "m", "y", "h", "s") for token in tokens)
    return has_letters and not re.search(r"(?<![.0])[0#?]", "".join(t[0] for t in tokens))


def _moment(epoch: datetime, is_elapsed: bool, value: float) -> str:
    try:
        return moment_text(from_excel(value, epoch, timedelta=is_elapsed))
    except (OverflowError, ValueError):
        return Unreadable.error("#####")


@dataclass(frozen=True, slots=True)
class _Section:
    before: str
    digits: Show | None
    after: str
    condition: tuple[str, float] | None

    @property
    def words(self) -> str:
        return "".join(filter(str.isalpha, self.before + self.after))

    def show(self, value: float) -> str:
        if self.digits is None:  # a dash for zero still means zero
            return self.before.strip() if self.words else plain(value)
        return f"{self.before}{self.digits(value)}{self.after}".strip()


def _by_section(parts: list[_Section], value: float) -> str:
    defaults = [(">" if len(parts) == 3 else ">=", 0.0), ("<", 0.0)]
    chosen = parts[-1]
    for part, default in zip(parts[:-1], defaults, strict=False):
        sign, bound = part.condition or default
        if _COMPARISONS[sign](value, bound):
            chosen = part
            break
    if value < 0 and chosen is parts[1] and (parts[0].condition or defaults[0])[1] == 0:
        # Words can stand for the sign, as in 0"°W";0"°E". Red or brackets are a plain minus.
        has_own_words = parts[0].words and chosen.words not in ("", parts[0].words)
        return chosen.show(-value) if has_own_words else parts[0].show(value)
    return chosen.show(value)


def _section(tokens: list[str]) -> _Section:
    condition = next(((m[1], float(m[2])) for m in map(_CONDITION.fullmatch, tokens) if m), None)
    places = [i for i, token in enumerate(tokens) if _is_place(token)]
    if not places:
        return _Section(_literal(tokens), None, "", condition)
    start, end = places[0], places[-1] + 1
    if tokens[start - 1 : start] == ["."]:
        start -= 1
    while tokens[end : end + 1] in ([","], ["."]):
        end += 1
    before, body, after = _literal(tokens[:start]), tokens[start:end], _literal(tokens[end:])
    pattern = "".join(body)
    digits: Show
    if any(token[0] == "/" for token in body):
        digits = plain if (before + after).strip() else partial(_fraction, pattern)
    elif re.search(r"[^0#?,.]", _literal(body)) and not re.search(r"general|e[+-]", pattern, re.I):
        digits = partial(_spread, body)
    else:
        thousands = len(pattern) - len(pattern.rstrip(","))
        scale = 100 ** tokens.count("%") / 1000**thousands
        width = len(pattern) if set(pattern) == {"0"} else 0
        digits = partial(_scaled, scale, width)
    return _Section(before, digits, after, condition)


def _is_place(token: str) -> bool:
    return bool(re.fullmatch(r"[0#?]|general|e[+-]0+|/\d+", token, re.I))


def _literal(tokens: list[str]) -> str:
    """Colors, locales and padding add no text."""
    shown = (token for token in tokens if token[0] not in "[_*")
    return "".join(token[1:] if token[0] == "\\" else token.strip('"') for token in shown)


def _scaled(scale: float, width: int, value: float) -> str:
    return plain(value * scale).zfill(width)


def _fraction(pattern: str, value: float) -> str:
    """Use twelfths for what may be a roof pitch, since a spreadsheet reduces 6/12 to 1/2."""
    if re.fullmatch(r"[0#?]+/12", pattern):
        is_pitch = True
    else:
        is_pitch = 0 < value <= _STEEPEST_PITCH if pattern.endswith("/12") else 0 < value < 1
    if is_pitch:
        return f"{value * 12:.12g}/12"
    if 1 < value < _STEEPEST_PITCH:  # 1 1/2 may be a rise of 1.5 or of 18, so it is left as seen
        return f"1 {Fraction(value - 1).limit_denominator(1000)}"
    return plain(value)


def _spread(body: list[str], value: float) -> str:
    """Digits with text between them, such as 00-0000 for a permit number."""
    if value < 0 or not float(value).is_integer() or "." in body:
        return plain(value)
    digits, shown = list(f"{value:.0f}"), []
    for token in reversed(body):
        if _is_place(token):
            shown.append(digits.pop() if digits else "0" * (token == "0"))
        elif token != ",":
            shown.append(_literal([token]))
    return "".join([*digits, *reversed(shown)])
