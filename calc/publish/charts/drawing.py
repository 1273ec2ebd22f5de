"""From a description to its drawings. Importing this module imports matplotlib."""

from __future__ import annotations

from calc.publish.charts import bars, kinds, lines, scatter, spans, staircase, tree
from calc.publish.charts.canvas import NARROW, WIDE, Canvas, Sheet
from calc.publish.charts.svg import to_svg


def lay_out(chart: kinds.Chart, sheet: Sheet) -> list[Canvas]:
    match chart:
        case kinds.Bars():
            return bars.draw(chart, sheet)
        case kinds.Lines():
            return lines.draw(chart, sheet)
        case kinds.Bands():
            return spans.draw_bands(chart, sheet)
        case kinds.Tornado():
            return spans.draw_tornado(chart, sheet)
        case kinds.Waterfall():
            return spans.draw_waterfall(chart, sheet)
        case kinds.Staircase():
            return staircase.draw(chart, sheet)
        case kinds.Scatter():
            return scatter.draw(chart, sheet)
        case kinds.Tree():
            return tree.draw(chart, sheet)


def drawings(chart: kinds.Chart, accent: str, fictional: bool) -> dict[str, list[str]]:
    """The SVG parts for a wide screen or paper, and those for a phone, where shrinking would not do."""
    return {
        name: [to_svg(canvas, accent) for canvas in lay_out(chart, Sheet(width, fictional))]
        for name, width in (("wide", WIDE), ("narrow", NARROW))
    }
