"""The staircase: a row per loan, a column per year, a step where the year's portfolio holds the loan."""

from __future__ import annotations

from calc.publish.content.charts.canvas import Canvas, Key, Surface
from calc.publish.content.charts.kinds import Portfolio, Staircase, present
from calc.publish.content.charts.lettering import width_of
from calc.publish.content.charts.palette import AXIS, LIGHT, SOLID, Paint

ROW = 12.0


def draw(chart: Staircase, surface: Surface) -> list[Canvas]:
    """Years that do not fit beside each other continue in a next part."""
    names = max(width_of(surface.language.say("charts.mean"), True), *map(width_of, chart.loans))
    rates = max(width_of(surface.text_of(mark)) for mark in chart.rates.marks)
    column = max(width_of(t, True) for p in chart.portfolios for t in (p.label, surface.text_of(p.mean))) + 3
    left = max(names, max(map(width_of, chart.loans)) + rates + 8) + 6
    fitting = max(1, int((surface.width - left) / column))
    parts = [chart.portfolios[n : n + fitting] for n in range(0, len(chart.portfolios), fitting)]
    column = min((surface.width - left) / len(parts[0]), max(column, 42))
    return [_part(chart, part, surface, surface.width - column * len(parts[0]), column) for part in parts]


def _part(
    chart: Staircase, portfolios: tuple[Portfolio, ...], surface: Surface, left: float, column: float
) -> Canvas:
    canvas, say = surface.canvas(), surface.language.say
    values = [0, *(mark.value for mark in present(chart.rates.marks))]
    start = max(map(width_of, chart.loans)) + max(width_of(surface.text_of(m)) for m in chart.rates.marks) + 9
    room = left - start - 18
    per_unit = room / ((max(values) - min(values)) or 1)
    zero = start + 6 - min(values) * per_unit
    keys = [Key(say("charts.loan_held"), LIGHT)]
    if room > 30:
        canvas.legend([Key(chart.rates.label, SOLID), *keys])
    else:
        canvas.legend(keys)
        canvas.paragraph(say("charts.on_the_left", label=chart.rates.label))

    top = canvas.height + ROW + 2
    loans = sorted({loan for portfolio in portfolios for loan in portfolio.loans})
    middles = {loan: top + (n + 0.5) * ROW + 2 for n, loan in enumerate(loans)}
    bottom = top + len(loans) * ROW + 4
    canvas.text(say("charts.loan_from"), 1, top - ROW / 2 - 1, bold=True)
    canvas.text(say("charts.mean"), 1, bottom + ROW / 2 + 1, bold=True)
    canvas.box(0, bottom, canvas.width, bottom + ROW + 2, Paint("wash"))
    for y in (top, bottom):
        canvas.line([(0, y), (canvas.width, y)], AXIS)
    for loan, y in middles.items():
        rate = chart.rates.marks[loan]
        canvas.text(chart.loans[loan], 1, y)
        canvas.text(surface.text_of(rate), start, y, "right")
        if rate and room > 30:
            canvas.box(zero, y - 3.8, zero + rate.value * per_unit, y + 3.8, SOLID)
    for n, portfolio in enumerate(portfolios):
        x = left + (n + 0.5) * column
        canvas.text(portfolio.label, x, top - ROW / 2 - 1, "center", bold=True)
        canvas.text(surface.text_of(portfolio.mean), x, bottom + ROW / 2 + 1, "center", bold=True)
        for loan in portfolio.loans:
            canvas.box(
                x - column / 2 + 1.5, middles[loan] - 4.5, x + column / 2 - 1.5, middles[loan] + 4.5, LIGHT
            )
    canvas.height = bottom + ROW + 3
    return canvas
