"""The frame of every chart with a name per row and a horizontal axis."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby, pairwise

from calc.language import Language
from calc.publish.content.charts.canvas import TALLEST, WIDE, Canvas, Key, Surface
from calc.publish.content.charts.kinds import Reference
from calc.publish.content.charts.lettering import LEADING, width_of, wrap
from calc.publish.content.charts.palette import AXIS, GRID, reference_paint
from calc.publish.content.charts.scale import Scale, ticks_within
from calc.units import Unit

GAP = 4.0  # between a mark and its figure


@dataclass(frozen=True, slots=True)
class Rows:
    """`before` and `after` are the figures that stand left and right of a value, and need room there."""

    names: Sequence[str]
    height: float
    unit: Unit
    before: Sequence[tuple[float, str]]
    after: Sequence[tuple[float, str]]
    keys: Sequence[Key] = ()
    references: Sequence[Reference] = ()
    beside: Sequence[str] = ()  # names in another frame of the same chart, to line up with


@dataclass(frozen=True, slots=True)
class Row:
    index: int
    y: float


@dataclass(frozen=True, slots=True)
class Frame:
    """A canvas with names, grid and axis drawn, for the marks of `rows`."""

    canvas: Canvas
    x: Scale
    rows: Sequence[Row]
    top: float
    bottom: float
    references: Sequence[Reference]

    def draw_references(self) -> None:
        edges = [self.top, *((a.y + b.y) / 2 for a, b in pairwise(self.rows)), self.bottom]
        for n, reference in enumerate(self.references):
            x, crossed = self.x(reference.mark.value), [row.index not in reference.skips for row in self.rows]
            for drawn, run in groupby(range(len(crossed)), key=crossed.__getitem__):
                if drawn and (rows := list(run)):
                    self.canvas.line([(x, edges[rows[0]]), (x, edges[rows[-1] + 1])], reference_paint(n))

    def write(self, text: str, value: float, gap: float, y: float, row: Row, role: str = "ink") -> None:
        """A figure beside its value, to the left with a negative `gap`, past any line that would hit it."""
        way, place, width = math.copysign(1, gap), self.x(value) + gap, width_of(text)
        lines = (self.x(r.mark.value) for r in self.references if row.index not in r.skips)
        for line in sorted(lines, reverse=way < 0):
            past = line + way * (GAP - 1)
            if 1 - GAP < (line - place) * way < width + 2 and 0 <= past + way * width <= self.canvas.width:
                place = past
        self.canvas.figure(text, place, y, "left" if way > 0 else "right", role)


def frames(rows: Rows, surface: Surface) -> Iterator[Frame]:
    """One frame, or several with the same axis where the rows would not fit on a page."""
    widest = max(map(width_of, (*rows.names, *rows.beside)))
    above = (
        surface.width < WIDE and widest > 0.33 * surface.width
    )  # a phone has no room for names beside bars
    name_width = surface.width - 2 if above else min(widest + 0.5, 0.36 * surface.width)
    names = [wrap(name, name_width) for name in rows.names]
    heights = [
        len(lines) * LEADING + rows.height + 1 if above else max(len(lines) * LEADING + 3, rows.height)
        for lines in names
    ]
    x = _scale(rows, surface.language, 1 if above else name_width + 8, surface.width - 1)
    for part in _parts(heights):
        canvas = surface.canvas()
        canvas.legend([*rows.keys, *(Key(r.text, reference_paint(n)) for n, r in enumerate(rows.references))])
        top = canvas.height
        bottom = top + sum(heights[index] for index in part) + 2
        _axis(canvas, x, top, bottom)
        placed, y = [], top + 1
        for index in part:
            if above:
                for n, line in enumerate(names[index]):
                    canvas.figure(line, 1, y + (n + 0.5) * LEADING + 1)
                placed.append(Row(index, y + heights[index] - rows.height / 2))
            else:
                canvas.lines(names[index], name_width + 1, y + heights[index] / 2, "right")
                placed.append(Row(index, y + heights[index] / 2))
            y += heights[index]
        canvas.height = bottom + LEADING + 4
        yield Frame(canvas, x, placed, top, bottom, rows.references)


def _parts(heights: Sequence[float]) -> Iterator[range]:
    share = sum(heights) / math.ceil(sum(heights) / TALLEST)
    start, filled = 0, 0.0
    for index, height in enumerate(heights, start=1):
        filled += height
        if filled >= share or index == len(heights):
            yield range(start, index)
            start, filled = index, 0


def _scale(rows: Rows, language: Language, left: float, right: float) -> Scale:
    """The longest axis that leaves room for every figure."""
    values = [value for value, _ in (*rows.before, *rows.after)] + [r.mark.value for r in rows.references]
    # A figure may have to move past a line.
    after = [*rows.after, *((r.mark.value, text) for r in rows.references for text in _widest(rows.after))]
    length = right - left
    while True:
        found = ticks_within(values, rows.unit, language, length)
        x = Scale(found, left + width_of(found.texts[0]) / 2, right - width_of(found.texts[-1]) / 2)
        for _ in range(12):  # each round takes what still sticks out off the axis
            short = max(
                (left - x(v) + width_of(text) + 2 * GAP for v, text in rows.before if text), default=0
            )
            over = max((x(v) + width_of(text) + 2 * GAP - right for v, text in after if text), default=0)
            x = Scale(found, x.start + max(short, 0), x.end - max(over, 0))
        if len(found.values) == 2 or x.end - x.start >= (found.widest + 4) * (len(found.values) - 1):
            return x
        length *= 0.8


def _widest(figures: Sequence[tuple[float, str]]) -> list[str]:
    return sorted((text for _, text in figures), key=width_of)[-1:]


def _axis(canvas: Canvas, x: Scale, top: float, bottom: float) -> None:
    crowded = x.end - x.start < x.ticks.widest + 4
    for place, text in x.places():
        canvas.line([(place, top), (place, bottom + 2)], GRID)
        if not crowded:
            canvas.text(text, place, bottom + LEADING / 2 + 3, "center", "muted")
    if x.ticks.values[0] <= 0 <= x.ticks.values[-1]:
        canvas.line([(x(0), top), (x(0), bottom + 2)], AXIS)
