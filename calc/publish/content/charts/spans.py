"""Charts whose rows run from one value to another: bands, the tornado and the waterfall."""

from __future__ import annotations

import itertools
from collections.abc import Sequence
from dataclasses import replace

from calc.language import Language
from calc.publish.content.charts.canvas import Canvas, Key, Surface
from calc.publish.content.charts.kinds import Band, Bands, Tornado, Waterfall, present
from calc.publish.content.charts.palette import AXIS, HOLLOW, LIGHT, SOLID, Paint
from calc.publish.content.charts.rows import GAP, Frame, Row, Rows, frames

MIDDLE = Paint("second", "second")
Figures = list[tuple[float, str]]


def _figures(band: Band, anchor: float, language: Language) -> tuple[Figures, Figures]:
    """What stands left and right of a band. One without figures says so at `anchor`."""
    ends = sorted(present((band.first, band.second)), key=lambda mark: mark.value)
    if not ends:
        return [], [(anchor, language.say("charts.missing"))]
    low, high = ends[0], ends[-1]
    last = (
        language.say("charts.with_middle", end=high.text, middle=band.middle.text)
        if band.middle
        else high.text
    )
    if len(ends) == 1:
        return [], [(high.value, language.say("charts.one_end", end=high.text))]
    return [(low.value, "" if low.text == high.text else low.text)], [(high.value, last)]


def _write(frame: Frame, row: Row, before: Figures, after: Figures, gap: float) -> None:
    for value, text in before:
        if text:
            frame.write(text, value, -gap, row.y, row)
    for value, text in after:
        if text:
            frame.write(text, value, gap, row.y, row)


def _sides(figures: Sequence[tuple[Figures, Figures]]) -> tuple[Figures, Figures]:
    return [f for before, _ in figures for f in before], [f for _, after in figures for f in after]


def draw_bands(chart: Bands, surface: Surface) -> list[Canvas]:
    """Bands in the same unit share an axis."""
    keys = [
        Key(chart.ends[0], HOLLOW, "o"),
        Key(chart.ends[1], SOLID, "o"),
        Key(surface.language.say("charts.middle"), MIDDLE, "d"),
    ]
    names = [band.label for band in chart.bands]
    drawn: list[Canvas] = []
    for unit in dict.fromkeys(band.unit for band in chart.bands):
        bands = [band for band in chart.bands if band.unit == unit]
        anchor = min((mark.value for b in bands for mark in present((b.first, b.second))), default=0)
        figures = [_figures(band, anchor, surface.language) for band in bands]
        before, after = _sides(figures)
        before += [(band.middle.value, "") for band in bands if band.middle]
        legend = [] if drawn else keys
        numbers = [n for n, band in enumerate(chart.bands) if band.unit == unit]
        lines = [
            replace(r, skips=tuple(numbers.index(n) for n in r.skips if n in numbers))
            for r in chart.references
        ]
        rows = Rows([b.label for b in bands], 18, unit, before, after, legend, lines, names)
        for frame in frames(rows, surface):
            frame.draw_references()
            for row in frame.rows:
                _write(frame, row, *figures[row.index], gap=GAP + 3)
                _band(frame, bands[row.index], row.y)
            drawn.append(frame.canvas)
    return drawn


def _band(frame: Frame, band: Band, y: float) -> None:
    canvas, x = frame.canvas, frame.x
    if band.first and band.second:
        start, end = x(band.first.value), x(band.second.value)
        canvas.box(start, y - 2.5, end, y + 2.5, Paint("tint"))
        if band.middle or abs(end - start) > 14:
            canvas.marker(x(band.middle.value) if band.middle else (start + end) / 2, y, "d", MIDDLE)
    if band.first:
        canvas.marker(x(band.first.value), y, "o", HOLLOW, 7.5)
    if band.second:
        canvas.marker(x(band.second.value), y, "o", SOLID, 6)


def draw_tornado(chart: Tornado, surface: Surface) -> list[Canvas]:
    base, language = chart.base.mark.value, surface.language
    figures = []
    for swing in chart.swings:
        ends = sorted(present((swing.first, swing.second)), key=lambda mark: mark.value)
        below = language.listed(dict.fromkeys(mark.text for mark in ends if mark.value < base))
        above = language.listed(dict.fromkeys(mark.text for mark in ends if mark.value >= base))
        values = [base, *(mark.value for mark in ends)]
        remark = {0: language.say("charts.missing"), 1: " " + language.say("charts.one_side")}.get(
            len(ends), ""
        )
        figures.append(([(min(values), below)], [(max(values), (above + remark).strip())]))
    keys = [Key(chart.ends[0], LIGHT), Key(chart.ends[1], SOLID)]
    names = [swing.label for swing in chart.swings]
    drawn = []
    for frame in frames(Rows(names, 15, chart.swings[0].unit, *_sides(figures), keys, [chart.base]), surface):
        for row in frame.rows:
            swing = chart.swings[row.index]
            bars = [
                (mark.value, paint) for mark, paint in ((swing.first, LIGHT), (swing.second, SOLID)) if mark
            ]
            for value, paint in sorted(
                bars, key=lambda bar: -abs(bar[0] - base)
            ):  # the shorter stays in sight
                frame.canvas.box(frame.x(base), row.y - 4.2, frame.x(value), row.y + 4.2, paint)
        frame.draw_references()
        for row in frame.rows:
            _write(frame, row, *figures[row.index], gap=GAP)
        drawn.append(frame.canvas)
    return drawn


def draw_waterfall(chart: Waterfall, surface: Surface) -> list[Canvas]:
    """The axis need not start at zero, so the two totals are points and not bars."""
    start, end = chart.start.mark.value, chart.end.mark.value
    levels = list(itertools.accumulate((step.mark.value for step in chart.steps), initial=start))
    spans = [(start, start), *itertools.pairwise(levels), (end, end)]
    items = [chart.start, *chart.steps, chart.end]
    after = [(max(span), item.mark.text) for span, item in zip(spans, items, strict=True)]
    keys = [
        Key(surface.language.say("charts.raises"), SOLID),
        Key(surface.language.say("charts.lowers"), LIGHT),
    ]
    rows = Rows([item.label for item in items], 17, chart.unit, [(min(levels), "")], after, keys)
    drawn = []
    for frame in frames(rows, surface):
        canvas, x = frame.canvas, frame.x
        for row, following in itertools.pairwise(frame.rows):
            level = x(spans[row.index][1])
            canvas.line([(level, row.y), (level, following.y)], AXIS)
        for row in frame.rows:
            old, new = spans[row.index]
            _write(frame, row, [], [after[row.index]], gap=GAP + 3)
            if row.index in (0, len(items) - 1):
                canvas.marker(x(new), row.y, "D", MIDDLE, 6)
            else:
                canvas.box(x(old), row.y - 4.5, x(new), row.y + 4.5, SOLID if new >= old else LIGHT)
        drawn.append(canvas)
    return drawn
