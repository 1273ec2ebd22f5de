"""Points, named where a name fits, with an optional straight line."""

from __future__ import annotations

from calc.publish.content.charts import columns
from calc.publish.content.charts.canvas import Canvas, Key, Label, Surface
from calc.publish.content.charts.kinds import Scatter
from calc.publish.content.charts.lettering import LEADING, wrap
from calc.publish.content.charts.palette import AXIS, GRID, Paint
from calc.publish.content.charts.scale import Scale, ticks, ticks_within

FIT = Paint(stroke="second", width=1.4)
Box = tuple[float, float, float, float]


def draw(chart: Scatter, surface: Surface) -> list[Canvas]:
    canvas = surface.canvas()
    canvas.legend([Key(chart.fit.label, FIT)] if chart.fit else [])
    canvas.paragraph(chart.y_label)
    xs = [point.x for point in chart.points]
    line = [(x, chart.fit.intercept + chart.fit.slope * x) for x in (min(xs), max(xs))] if chart.fit else []
    upward = ticks(
        [*(point.y for point in chart.points), *(y for _, y in line)], chart.y_unit, surface.language, 6
    )
    left = columns.left_of(upward)
    across = ticks_within(xs, chart.x_unit, surface.language, surface.width - left - 40)
    x = Scale(across, max(left, across.widest / 2), surface.width - across.widest / 2 - 2)
    y = columns.vertical_axis(canvas, upward, 200, x.end)
    for value, (place, text) in zip(across.values, x.places(), strict=True):
        canvas.line([(place, y.end), (place, y.start + 2)], GRID if value else AXIS)
        canvas.text(text, place, y.start + LEADING, "center", "muted")
    canvas.height += LEADING + 2
    for text in wrap(chart.x_label, surface.width - 2):
        canvas.text(text, surface.width - 1, canvas.height + LEADING / 2, "right", "muted")
        canvas.height += LEADING

    # A round line end is a dot, at a tenth of the bytes of a circle; a regression has hundreds.
    dot = Paint(stroke="accent", width=5.5 if len(xs) <= 60 else 2.2, rounded=True)
    places = [(x(point.x), y(point.y)) for point in chart.points]
    for px, py in places:
        canvas.line([(px, py), (px + 0.05, py)], dot)
    if line:
        canvas.line([(x(px), y(py)) for px, py in line], FIT)
    taken = [(px - 3, py - 3, px + 3, py + 3) for px, py in places]
    for point, dot_place in zip(chart.points, places, strict=True):
        if point.label:
            _name(canvas, point.label, dot_place, taken, (left, y.end - 5, surface.width, y.start))
    return [canvas]


def _name(canvas: Canvas, text: str, place: tuple[float, float], taken: list[Box], within: Box) -> None:
    x, y = place
    options = [Label(text, x + 5, y), Label(text, x - 5, y, "right")]
    for shift in (-9, 9):
        options += [Label(text, x, y + shift, align) for align in ("center", "left", "right")]
    for label in options:
        left, top, right, bottom = label.box
        inside = within[0] <= left and within[1] <= top and right <= within[2] and bottom <= within[3]
        if inside and not any(map(label.overlaps, taken)):
            taken.append((left - 2, top, right + 2, bottom))
            canvas.figure(text, label.x, label.y, label.align)
            return
