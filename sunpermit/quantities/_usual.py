"""A quantity's usual range, and the question to ask about a figure outside it."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

from sunpermit.quantities.numbers import show_number
from sunpermit.quantities.units import convert, units_like

HOME_COLLECTOR_FT2 = (10, 200)
HOME_TANK_GAL = (15, 140)

# Nobody types a home's figures in these, so they are never offered as what was meant.
_UNLIKELY_UNITS = {"K", "s"}


@dataclass(frozen=True, slots=True)
class Usual:
    """Sunpermit's own judgment of what is ordinary, in the field's unit. It decides nothing."""

    low: float
    high: float
    slip: str = ""
    """A sentence about a common mistake, other than using the wrong unit."""
    only_if: Callable[[Mapping[str, Any]], bool] | None = None
    """Whether the range applies, given the other inputs."""

    def __contains__(self, number: float) -> bool:
        return self.low <= number <= self.high

    def question(self, label: str, number: float, unit: str, typed_unit: str) -> str:
        """Question a number that is stored in `unit`, using the unit that was typed."""
        typed, low, high = (
            convert(each, unit, typed_unit) if unit else each
            for each in (number, self.low, self.high)
        )
        advice = self.other_unit(typed, unit, typed_unit) or self.slip or "Check the figure."
        return (
            f"{label}: {_shown(typed, typed_unit, 6)} is unusually "
            f"{'low' if number < self.low else 'high'}. The usual range is {_shown(low)} to "
            f"{_shown(high, typed_unit)}. {advice}"
        )

    def other_unit(self, typed: float, unit: str, typed_unit: str) -> str:
        """A sentence on the unit that would make the typed number usual, if there is one."""
        # A number with many decimals has been converted already, so nobody typed it.
        if not unit or abs(typed - round(typed, 3)) > 1e-6:
            return ""
        for other in units_like(unit):
            if other not in (typed_unit, *_UNLIKELY_UNITS) and convert(typed, other, unit) in self:
                return f"If you meant {_shown(typed, other, 6)}, enter it with that unit."
        return ""


def _shown(number: float, unit: str = "", figures: int = 3) -> str:
    text = show_number(float(f"{number:.{figures}g}"), 4)
    return f"{text} {unit}".strip()
