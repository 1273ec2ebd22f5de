"""A watermark. It is drawn as outlines, so that no letter of it ends up in text that is copied."""

from __future__ import annotations

import io
from urllib.parse import quote

from fontTools.pens.svgPathPen import SVGPathPen
from fontTools.pens.transformPen import TransformPen
from fontTools.ttLib import TTFont

from calc.publish.content.document import Document

FONT = "assets/fonts/SourceSansPro-Semibold.ttf"
WIDTH = 180  # mm


def rule(document: Document) -> str:
    """The CSS that puts the word behind every page of a draft or of the confidential version."""
    words = {notice.kind: notice.label.upper() for notice in document.notices}
    word = words.get("confidential") or words.get("draft")
    if word is None:
        return ""
    font = TTFont(io.BytesIO(document.files[FONT]))
    glyphs, names = font.getGlyphSet(), font.getBestCmap()
    pen, width = SVGPathPen(glyphs), 0
    for letter in word:
        glyph = glyphs[names[ord(letter)]]
        glyph.draw(TransformPen(pen, (1, 0, 0, -1, width, 0)))
        width += glyph.width
    half, middle = width / 2, font["OS/2"].sCapHeight / 2
    svg = (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{WIDTH}mm" height="{WIDTH}mm" '
        f'viewBox="{-half} {-half} {width} {width}">'
        f'<path fill="#e9ebee" transform="rotate(-45) translate({-half} {middle})" d="{pen.getCommands()}"/>'
        "</svg>"
    )
    return f'@page {{ background: url("data:image/svg+xml,{quote(svg)}") center no-repeat; }}'
