"""Lays out a chart for `figures/chart.html`, which pages and PDFs both include."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, Literal

from sunpermit.quantities.numbers import show_number

COLOURS = ("#0b5a8a", "#d98a00", "#5b6770", "#1a6b3c", "#a3326b")
_DASHES = ("none", "7 3", "2 3", "9 3 2 3", "4 4")
_WIDTH, _PLOT_HEIGHT = 560, 220
_LEFT, _RIGHT, _TOP = 56, _WIDTH - 16, 28
_BOTTOM = _TOP + _PLOT_HEIGHT
_LEGEND_LINE, _LETTER_WIDTH = 20, 6.8

Point = tuple[float, float | None]


@dataclass(frozen=True)
class Series:
    """Bars stack on earlier bars at the same x. A y of None leaves a gap.

    A band shades the whole width between the least and the greatest y of its points.
    """

    label: str
    kind: Literal["line", "points", "bars", "band"]
    points: Sequence[Point]


@dataclass(frozen=True)
class Chart:
    title: str
    description: str
    """What the chart shows, for those who cannot see it. Put the figures in a table beside it."""
    x_label: str
    y_label: str
    series: Sequence[Series]
    categories: Sequence[str] = field(default=())
    """Names for x = 0, 1, 2…, in place of a numbered axis."""
    y_from_zero: bool = True

    width, left, right, top, bottom = _WIDTH, _LEFT, _RIGHT, _TOP, _BOTTOM
    centre = (_LEFT + _RIGHT) / 2

    @property
    def height(self) -> float:
        return float(self.shapes[-1]["legend_y"]) + 12

    @property
    def x_ticks(self) -> list[tuple[float, str]]:
        if self.categories:
            longest = max(map(len, self.categories)) * _LETTER_WIDTH + 6
            every = math.ceil(len(self.categories) * longest / (self.right - self.left))
            return [(self._x(x), name) for x, name in enumerate(self.categories)][::every]
        return [(self._x(x), show_number(x, 6)) for x in self._x_scale]

    @property
    def y_ticks(self) -> list[tuple[float, str]]:
        return [(self._y(y), show_number(y, 6)) for y in self._y_scale]

    @cached_property
    def shapes(self) -> list[dict[str, Any]]:
        shapes: list[dict[str, Any]] = []
        legend_x, legend_y = float(self.left), self.bottom + 58
        colour_index = 0
        for series, marks in zip(self.series, self._marks, strict=True):
            legend_width = 40 + len(series.label) * _LETTER_WIDTH
            if legend_x > self.left and legend_x + legend_width > self.width:
                legend_x, legend_y = self.left, legend_y + _LEGEND_LINE
            shapes.append(
                {
                    "label": series.label,
                    "kind": series.kind,
                    "colour": COLOURS[colour_index % len(COLOURS)],
                    "dashes": _DASHES[
                        sum(each["kind"] == "line" for each in shapes) % len(_DASHES)
                    ],
                    "path": " ".join(getattr(self, f"_{series.kind}_path")(marks)),
                    "legend_x": round(legend_x),
                    "legend_y": legend_y,
                }
            )
            legend_x += legend_width
            colour_index += series.kind != "band"
        return shapes

    @cached_property
    def _marks(self) -> list[list[tuple[float, float, float] | None]]:
        """For each series, (x, foot, head) of each point."""
        stacked: dict[tuple[float, bool], float] = {}
        marks: list[list[tuple[float, float, float] | None]] = []
        for series in self.series:
            marks.append([])
            for x, y in series.points:
                if y is None:
                    marks[-1].append(None)
                elif series.kind == "bars":
                    foot = stacked.get((x, y < 0), 0.0)
                    stacked[x, y < 0] = foot + y
                    marks[-1].append((x, foot, foot + y))
                else:
                    marks[-1].append((x, y, y))
        return marks

    @cached_property
    def _x_scale(self) -> list[float]:
        if self.categories:
            return [-0.5, len(self.categories) - 0.5]
        return _round_steps([x for series in self.series for x, _ in series.points])

    @cached_property
    def _y_scale(self) -> list[float]:
        heights = [y for marks in self._marks for mark in marks if mark for y in mark[1:]]
        for band in (series for series in self.series if series.kind == "band"):
            # Room on both sides, or a band that holds every point would fill the plot.
            edges = [y for _, y in band.points if y is not None]
            margin = (max(edges) - min(edges)) / 4
            heights += [min(edges) - margin, max(edges) + margin]
        return _round_steps([*heights, 0] if self.y_from_zero else heights)

    def _x(self, x: float) -> float:
        low, high = self._x_scale[0], self._x_scale[-1]
        return round(self.left + (x - low) / (high - low) * (self.right - self.left), 1)

    def _y(self, y: float) -> float:
        low, high = self._y_scale[0], self._y_scale[-1]
        return round(self.bottom - (y - low) / (high - low) * (self.bottom - self.top), 1)

    def _line_path(self, marks: list[tuple[float, float, float] | None]) -> Iterator[str]:
        for previous, mark in zip([None, *marks], marks, strict=False):
            if mark:
                yield f"{'L' if previous else 'M'}{self._x(mark[0])} {self._y(mark[2])}"

    def _points_path(self, marks: list[tuple[float, float, float] | None]) -> Iterator[str]:
        radius = 3.5 if len(marks) < 100 else 1.5
        for x, _, y in filter(None, marks):
            arc, across = f"a{radius} {radius} 0 1 0", 2 * radius
            yield f"M{self._x(x) - radius:.1f} {self._y(y)}{arc} {across} 0{arc} {-across} 0"

    def _bars_path(self, marks: list[tuple[float, float, float] | None]) -> Iterator[str]:
        slots = len(self.categories) or len(marks) + 1
        half = min(24, 0.36 * (self.right - self.left) / slots)
        for x, foot, head in filter(None, marks):
            left, right = self._x(x) - half, self._x(x) + half
            yield f"M{left:.1f} {self._y(foot)}V{self._y(head)}H{right:.1f}V{self._y(foot)}Z"

    def _band_path(self, marks: list[tuple[float, float, float] | None]) -> Iterator[str]:
        heights = [self._y(y) for _, _, y in filter(None, marks)]
        yield f"M{self.left} {min(heights)}H{self.right}V{max(heights)}H{self.left}Z"


def _round_steps(values: Sequence[float]) -> list[float]:
    """About six round numbers that span the values."""
    low, high = min(values, default=0), max(values, default=1)
    if math.isclose(low, high, abs_tol=1e-9):
        high = low + 1
    magnitude = 10 ** math.floor(math.log10((high - low) / 6))
    step = next(each * magnitude for each in (1, 2, 5, 10) if each * magnitude * 6 >= high - low)
    first, last = math.floor(low / step + 1e-9), math.ceil(high / step - 1e-9)
    return [count * step for count in range(first, last + 1)]
