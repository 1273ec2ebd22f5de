"""Lines over time, each named at its end."""

from __future__ import annotations

import itertools
from collections.abc import Sequence

from calc.publish.content.charts import columns
from calc.publish.content.charts.canvas import Canvas, Key, Surface
from calc.publish.content.charts.kinds import Lines, Series, present
from calc.publish.content.charts.lettering import LEADING, width_of, wrap
from calc.publish.content.charts.palette import MARKERS, Paint, line_paint, reference_paint
from calc.publish.content.charts.scale import Scale, ticks

OTHERS = Paint(stroke="tint", width=0.8)
LEADER = Paint(stroke="muted", width=0.4)


def draw(chart: Lines, surface: Surface) -> list[Canvas]:
    canvas = surface.canvas()
    known = sorted((s for s in chart.series if present(s.marks)), key=lambda s: -present(s.marks)[-1].value)
    # More lines than markers cannot be told apart: then only the outer ones are named.
    named, others = (known, []) if len(known) <= len(MARKERS) else ([known[0], known[-1]], known[1:-1])
    keys = [Key(r.text, reference_paint(n)) for n, r in enumerate(chart.references)]
    canvas.legend(
        [*keys, Key(surface.language.say("charts.others", count=len(others)), OTHERS)] if others else keys
    )
    if chart.axis:
        canvas.paragraph(chart.axis)

    names = [wrap(_end_text(series, len(known) > 1), surface.width * 0.3) for series in named]
    right = surface.width - max((width_of(line) for name in names for line in name), default=0) - 14
    values = [mark.value for series in known for mark in present(series.marks)]
    found = ticks([*values, *(r.mark.value for r in chart.references)], chart.unit, surface.language, 6)
    heights = [len(name) * LEADING + 2 for name in names]
    y = columns.vertical_axis(canvas, found, max(165, sum(heights)), right)
    places = columns.categories(canvas, chart.categories, columns.left_of(found), right)
    columns.draw_references(canvas, chart.references, y, right)

    for series in others:
        _line(canvas, series, places, y, OTHERS, "")
    ends = [_line(canvas, s, places, y, line_paint(n), MARKERS[n]) for n, s in enumerate(named)]
    middles = _apart([end for _, end in ends], heights, y.end - LEADING / 2, y.start + LEADING / 2)
    for name, (end_x, end_y), middle in zip(names, ends, middles, strict=True):
        canvas.line([(end_x + 4, end_y), (max(right, end_x + 4), end_y), (right + 10, middle)], LEADER)
        canvas.lines(name, right + 13, middle)
    if unknown := [series.label for series in chart.series if not present(series.marks)]:
        canvas.paragraph(surface.language.say("charts.unknown_series", labels=", ".join(unknown)))
    return [canvas]


def _end_text(series: Series, with_name: bool) -> str:
    last = present(series.marks)[-1].text
    return f"{series.label}: {last}" if with_name else last


def _line(
    canvas: Canvas, series: Series, places: Sequence[float], y: Scale, paint: Paint, marker: str
) -> tuple[float, float]:
    """A missing figure breaks the line. Gives the last point."""
    points = [(x, y(mark.value)) if mark else None for x, mark in zip(places, series.marks, strict=True)]
    runs = [[p for p in run if p] for known, run in itertools.groupby(points, key=bool) if known]
    for run in runs:
        canvas.line(run, paint)
    for run in runs:
        for point in run if len(run) == 1 or (marker and len(points) <= 24) else ():
            canvas.marker(*point, marker or "o", Paint(paint.stroke), 4.5)
    return runs[-1][-1]


def _apart(wanted: Sequence[float], heights: Sequence[float], top: float, bottom: float) -> list[float]:
    """Middles near the wanted ones, which run from top to bottom, such that the labels stay clear."""
    middles = []
    for middle, height in zip(wanted, heights, strict=True):
        middles.append(max(middle, top + height / 2))
        top = middles[-1] + height / 2
    for n in reversed(range(len(middles))):
        middles[n] = min(middles[n], bottom - heights[n] / 2)
        bottom = middles[n] - heights[n] / 2
    return middles
