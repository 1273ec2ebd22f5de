"""Draws MathML with ziamath. What we change in it and in ziafont is why their versions have upper bounds."""

from __future__ import annotations

import re
from functools import cache, lru_cache
from itertools import groupby
from xml.etree.ElementTree import Element, SubElement

from ziafont.font import Font
from ziafont.glyph import SimpleGlyph
from ziamath import styles
from ziamath.config import config
from ziamath.nodes.mnode import Mnode
from ziamath.nodes.mrow import Mrow
from ziamath.zmath import Math, loadedfonts

AROUND_BAR = 240  # thousandths of an em; at the font's 150 the limit of a sum seems to touch a fraction's bar
ROWS = ("math", "mrow", "mtd")


SELF_CONTAINED = ("mi", "mn", "mtext", "mrow", "mfrac", "msub", "msup", "msubsup", "mtable")
RIGID = "=<>≤≥≈+−×·⋅,;.…∈"


def draw(tree: Element, size: int) -> str:
    """The SVG, with `size` units in an em. It changes the tree."""
    for node in list(tree.iter("msub")):
        if node[0].text in ("∑", "∏"):  # with a lower limit alone, brackets around it stretch off the page
            node.tag = "msubsup"
            SubElement(node, "mspace")
    flatten(tree)
    for node in (*tree.iter("msub"), *tree.iter("msubsup")):
        if node[0].tag == "mtext" and (node[0].text or "").isalpha():  # else its index hangs below a letter's
            node[0].tag = "mn"
            node[0].attrib.setdefault("mathvariant", "normal")
    _skip_repeated_work()
    config.svg2 = False  # WeasyPrint misplaces SVG 2 symbols
    config.precision = 2
    measures = loadedfonts["default"].math.consts
    measures.fractionNumDisplayStyleGapMin = measures.fractionDenomDisplayStyleGapMin = AROUND_BAR
    return Math(tree, size=size).svg()


def unknown_letter(tree: Element) -> str | None:
    """The first that the font lacks. ziamath would draw an empty box for it."""
    font = loadedfonts["default"]
    letters = (letter for letter in "".join(tree.itertext()) if letter > "~" and letter.isprintable())
    return next((letter for letter in letters if not font.glyphindex(letter)), None)


class _Row(Mrow, tag="mrow"):
    """ziamath lays out each row on trial to size its brackets; we skip that in a row that has none.

    A subclass takes over its tag. Should ziamath rename the method, drawing only gets slower again.
    """

    def _get_height_nostretch(self, line: list[Element], **kwargs: object) -> tuple[float, float]:
        if any(map(may_stretch, line)):
            return super()._get_height_nostretch(line, **kwargs)
        return 0.0, 0.0


def _skip_repeated_work() -> None:
    """Half of ziamath's time goes to glyphs, kerning and lengths that it has had, and to copying styles."""
    Font.advance = _advance  # type: ignore[method-assign, assignment]
    Mnode.size_px = _length  # type: ignore[method-assign, assignment]
    SimpleGlyph.svgpath = svg_path  # type: ignore[method-assign, assignment]
    styles.asdict = vars  # type: ignore[attr-defined, assignment]


_ADVANCE, _LENGTH = Font.advance, Mnode.size_px


def _advance(font: Font, glyph: int, following: int | None) -> int:
    """Text is kerned and math is not, which ziamath switches with the font's script."""
    return _advance_in(font, font.gpos and font.gpos.language.script, glyph, following)


@cache
def _advance_in(font: Font, script: object, glyph: int, following: int | None) -> int:
    return _ADVANCE(font, glyph, following)


def _length(node: Mnode, size: str, fontsize: float | None = None) -> float:
    return _length_at(size, node.glyphsize if fontsize is None else fontsize)


@cache
def _length_at(size: str, fontsize: float) -> float:
    return _LENGTH(None, size, fontsize)  # type: ignore[arg-type]  # the node only gives the font's size


def may_stretch(node: Element) -> bool:
    """Whether this part of a row holds a sign that could grow with that row."""
    if node.tag == "mrow":  # its signs grow with itself
        return False
    if node.tag == "mo":
        return node.get("stretchy") != "false" and node.text not in [*RIGID]
    if node.tag == "mi":
        return not (node.text or "").isalnum() and node.text != "%"
    return any(map(may_stretch, node))


def flatten(node: Element) -> None:
    """Remove the nesting that changes nothing: the typesetter lays out a row twice for each row around it."""
    for index, child in enumerate(node):
        flatten(child)
        if child.tag == "mrow" and not child.attrib and len(child) == 1 and child[0].tag in SELF_CONTAINED:
            node[index] = child[0]
    if node.tag not in ROWS:
        return
    if len(node) == 1 and node[0].tag == "mrow" and not node[0].attrib and node[0].find("mspace") is None:
        node[:] = list(node[0])
    # A number with its separators is one word, and so is a name such as WACC.
    words: list[Element] = []
    for kind, group in groupby(node, key=_word):
        run = list(group)
        if kind is None or len(run) == 1:
            words += run
        else:
            words.append(Element("mn", {"mathvariant": kind}))  # an identifier would get space around it
            words[-1].text = "".join("".join(part.itertext()) for part in run)
    node[:] = words


def _word(node: Element) -> str | None:
    """The style of the word that this can be part of."""
    if node.tag == "mi" and (node.text or "").isalpha() and node.get("mathvariant") in ("italic", "normal"):
        return node.get("mathvariant")
    digits = node.tag == "mn" and not node.attrib and re.fullmatch(r"[0-9.]+", node.text or "")
    separator = node.tag == "mrow" and len(node) == 1 and node[0].tag == "mo" and node[0].text in (",", ".")
    return "normal" if digits or separator else None


def svg_path(glyph: SimpleGlyph, x0: float = 0, y0: float = 0, scale_factor: float = 1) -> Element | None:
    """As `SimpleGlyph.svgpath`, but moved into place, so that a page or PDF needs each outline only once."""
    outline = _outline(glyph, glyph.funits_to_points(1, scale_factor))
    return Element("path", transform=f"translate({x0:.2f} {y0:.2f})", d=outline) if outline else None


@lru_cache(maxsize=2048)
def _outline(glyph: SimpleGlyph, scale: float) -> str:
    parts: list[str] = []
    for operator in glyph.operators:
        letter, points = operator.path()[0], operator.points()[0]
        parts += ["Z"] * (letter == "M" and bool(parts)) + [letter]
        parts += [f"{round(number * scale, 2):g}" for point in points for number in (point.x, -point.y)]
    return " ".join([*parts, "Z"]) if parts else ""
