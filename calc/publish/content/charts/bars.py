"""Bars, upright where names and figures fit side by side and lying otherwise."""

from __future__ import annotations

from calc.publish.content.charts import columns
from calc.publish.content.charts.canvas import Canvas, Key, Surface
from calc.publish.content.charts.kinds import Bars, Series, present
from calc.publish.content.charts.lettering import LEADING, width_of
from calc.publish.content.charts.palette import FILLS, reference_paint
from calc.publish.content.charts.rows import GAP, Rows, frames
from calc.publish.content.charts.scale import ticks


def draw(chart: Bars, surface: Surface) -> list[Canvas]:
    if len(chart.series) > len(FILLS):
        chart = _ungrouped(chart)
    keys = [Key(s.label, fill) for s, fill in zip(chart.series, FILLS, strict=False) if len(chart.series) > 1]
    step = (surface.width - 45) / len(chart.categories)
    figures = max(width_of(surface.text_of(mark)) for series in chart.series for mark in series.marks)
    short_names = max(map(width_of, chart.categories)) + 4 <= min(step, 45)
    if short_names and len(chart.categories) > 3 and (figures + 3) * len(chart.series) <= step * 0.85:
        return [_upright(chart, keys, surface)]
    return _lying(chart, keys, surface)


def _ungrouped(chart: Bars) -> Bars:
    """With more series than fills that can be told apart, each bar gets its own name."""
    names = tuple(f"{name}: {series.label}" for name in chart.categories for series in chart.series)
    marks = tuple(series.marks[n] for n in range(len(chart.categories)) for series in chart.series)
    return Bars(names, (Series("", marks),), chart.unit, chart.references)


def _lying(chart: Bars, keys: list[Key], surface: Surface) -> list[Canvas]:
    count = len(chart.series)
    figures = [
        (mark.value if mark else 0, surface.text_of(mark)) for series in chart.series for mark in series.marks
    ]
    before = [(0.0, ""), *(figure for figure in figures if figure[0] < 0)]
    after = [figure for figure in figures if figure[0] >= 0]
    rows = Rows(chart.categories, count * 10 + 4 + count, chart.unit, before, after, keys, chart.references)
    drawn = []
    for frame in frames(rows, surface):
        canvas, x = frame.canvas, frame.x
        bars = [
            (series.marks[row.index], row.y + (n - (count - 1) / 2) * 10.5, FILLS[n], row)
            for n, series in enumerate(chart.series)
            for row in frame.rows
        ]
        for mark, y, fill, _ in bars:
            if mark:
                canvas.box(x(0), y - 4.2, x(mark.value), y + 4.2, fill)
        frame.draw_references()
        for mark, y, _, row in bars:
            value = mark.value if mark else 0
            frame.write(
                surface.text_of(mark), value, -GAP if value < 0 else GAP, y, row, "ink" if mark else "muted"
            )
        drawn.append(canvas)
    return drawn


def _upright(chart: Bars, keys: list[Key], surface: Surface) -> Canvas:
    canvas, count = surface.canvas(), len(chart.series)
    canvas.legend([*keys, *(Key(r.text, reference_paint(n)) for n, r in enumerate(chart.references))])
    values = [mark.value for series in chart.series for mark in present(series.marks)]
    found = ticks([0, *values, *(r.mark.value for r in chart.references)], chart.unit, surface.language)
    left, right = columns.left_of(found), surface.width - 1
    canvas.height += LEADING / 2 + 2
    y = columns.vertical_axis(canvas, found, 135, right)
    canvas.height += LEADING if min(values, default=0) < 0 else 0
    places = columns.categories(canvas, chart.categories, left, right)
    pitch = (right - left) / len(places) * 0.85 / count
    half = min(pitch * 0.44, 20)
    bars = [
        (mark, place + (n - (count - 1) / 2) * pitch, FILLS[n])
        for n, series in enumerate(chart.series)
        for mark, place in zip(series.marks, places, strict=True)
    ]
    for mark, x, fill in bars:
        if mark:
            canvas.box(x - half, y(0), x + half, y(mark.value), fill)
    columns.draw_references(canvas, chart.references, y, right)
    for mark, x, _ in bars:
        value = mark.value if mark else 0
        way = 1 if value < 0 else -1
        place = y(value) + way * 7
        for line in sorted((y(r.mark.value) for r in chart.references), reverse=way < 0):
            place = line + way * 7 if abs(line - place) < 6 else place
        canvas.figure(surface.text_of(mark), x, place, "center")
    return canvas
