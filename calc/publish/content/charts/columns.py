"""The frame of every chart with a vertical axis."""

from __future__ import annotations

import math
from collections.abc import Sequence

from calc.publish.content.charts.canvas import Canvas
from calc.publish.content.charts.kinds import Reference
from calc.publish.content.charts.lettering import LEADING, width_of, wrap
from calc.publish.content.charts.palette import AXIS, GRID, reference_paint
from calc.publish.content.charts.scale import Scale, Ticks


def vertical_axis(canvas: Canvas, ticks: Ticks, height: float, right: float) -> Scale:
    """Grid and tick labels under what is on the canvas. The plot starts at `left_of(ticks)`."""
    y = Scale(ticks, canvas.height + LEADING / 2 + height, canvas.height + LEADING / 2)
    left = left_of(ticks)
    for place, text in y.places():
        canvas.line([(left, place), (right, place)], GRID)
        canvas.text(text, left - 5, place, "right", "muted")
    if ticks.values[0] <= 0 <= ticks.values[-1]:
        canvas.line([(left, y(0)), (right, y(0))], AXIS)
    canvas.height = y.start + LEADING / 2
    return y


def left_of(ticks: Ticks) -> float:
    return ticks.widest + 6


def categories(canvas: Canvas, names: Sequence[str], left: float, right: float) -> list[float]:
    """Names under the plot, every so many where all would not fit. Gives the middle of each."""
    step = (right - left) / len(names)
    longest = min(max(width_of(word) for name in names for word in name.split(" ")), (right - left) / 2)
    every = math.ceil((longest + 4) / step)
    places = [left + (n + 0.5) * step for n in range(len(names))]
    tallest = 1
    for name, x in zip(names[::every], places[::every], strict=True):
        lines = wrap(name, every * step - 3)
        half = max(map(width_of, lines)) / 2
        if half <= x <= canvas.width - half:
            canvas.lines(lines, x, canvas.height + len(lines) * LEADING / 2, "center")
            tallest = max(tallest, len(lines))
    canvas.height += tallest * LEADING + 2
    return places


def draw_references(canvas: Canvas, references: Sequence[Reference], y: Scale, right: float) -> None:
    for n, reference in enumerate(references):
        place = y(reference.mark.value)
        canvas.line([(left_of(y.ticks), place), (right, place)], reference_paint(n))
