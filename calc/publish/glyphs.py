"""Writes a glyph's outline as an SVG path: the same text as ziafont's, but formatted in one go."""

from __future__ import annotations

from functools import lru_cache
from xml.etree.ElementTree import Element

from ziafont.glyph import SimpleGlyph


def svg_path(glyph: SimpleGlyph, x0: float = 0, y0: float = 0, scale_factor: float = 1) -> Element | None:
    """As `SimpleGlyph.svgpath` with two decimals, which formats each number by itself."""
    pattern, points = _outline(glyph)
    if not points:
        return None
    scale = glyph.funits_to_points(1, scale_factor)
    path = pattern % tuple([number for x, y in points for number in (x0 + x * scale, y0 - y * scale)])
    return Element("path", d=path.replace(".00 ", "_ ").replace("0 ", " ").replace("_", ""))


@lru_cache(maxsize=1024)
def _outline(glyph: SimpleGlyph) -> tuple[str, list[tuple[float, float]]]:
    """The path with a blank for each number, and the points that fill those."""
    pattern, points = "", []
    for operator in glyph.operators:
        letter, own = operator.path()[0], operator.points()[0]
        pattern += ("Z " if letter == "M" and pattern else "") + f"{letter} " + "%.2f %.2f " * len(own)
        points += [(point.x, point.y) for point in own]
    return pattern + "Z ", points
