"""From a description to its drawings. Importing this module imports matplotlib."""

from __future__ import annotations

from calc.language import Language
from calc.publish.content.charts import bars, kinds, lines, scatter, spans, staircase, tree
from calc.publish.content.charts.canvas import NARROW, WIDE, Canvas, Surface
from calc.publish.content.charts.svg import to_svg


def lay_out(chart: kinds.Chart, surface: Surface) -> list[Canvas]:
    match chart:
        case kinds.Bars():
            return bars.draw(chart, surface)
        case kinds.Lines():
            return lines.draw(chart, surface)
        case kinds.Bands():
            return spans.draw_bands(chart, surface)
        case kinds.Tornado():
            return spans.draw_tornado(chart, surface)
        case kinds.Waterfall():
            return spans.draw_waterfall(chart, surface)
        case kinds.Staircase():
            return staircase.draw(chart, surface)
        case kinds.Scatter():
            return scatter.draw(chart, surface)
        case kinds.Tree():
            return tree.draw(chart, surface)


def drawings(chart: kinds.Chart, accent: str, language: Language, fictional: bool) -> dict[str, list[str]]:
    """The SVG parts for a wide screen or paper, and those for a phone, where shrinking would not do."""
    return {
        name: [to_svg(canvas, accent) for canvas in lay_out(chart, Surface(width, language, fictional))]
        for name, width in (("wide", WIDE), ("narrow", NARROW))
    }
