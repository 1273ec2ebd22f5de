"""LaTeX, typeset at build time for both site and PDF."""

from __future__ import annotations

import json
import re
import unicodedata
import xml.etree.ElementTree as ET
from dataclasses import dataclass
from functools import lru_cache

from markupsafe import Markup

from calc.errors import BijlageError
from calc.formula.notation.symbols import SHOW, text
from calc.language import DEFAULT, Language
from calc.publish.content import mathml
from calc.publish.content.cache import Cache

SIZE = 16  # SVG units in an em

ENVIRONMENTS = ("aligned", "align*", "array", "cases", "split", "matrix", "pmatrix", "bmatrix", "vmatrix")
TEXT = re.compile(r"\\text\s*\{((?:[^{}\\]|\\[%&#_${} ])*)\}")

TAG = re.compile(r"\\tag(\*?)\s*\{([^{}]*)\}")
NEGATED = re.compile(r"\\not(?![A-Za-z])\s*(\\[A-Za-z]+|.?)")


@dataclass(frozen=True, slots=True)
class Image:
    """A typeset formula. Its measures are in em; `depth` is what hangs below the baseline."""

    svg: bytes
    width: float
    height: float
    depth: float
    spoken: str


@lru_cache(maxsize=4096)
def as_html(latex: str) -> Markup | None:
    """A simple inline symbol as HTML text, which can be searched and is quick to print; else None."""
    return mathml.as_html(_parse(latex, display=False), latex)


@lru_cache(maxsize=4096)
def as_mathml(latex: str, *, display: bool) -> str:
    """For a browser to typeset, where drawing every formula at build time would take too long."""
    tree = _parse(latex, display=display)
    tree.attrib = {"displaystyle": "true"} if display else {}
    return ET.tostring(tree, encoding="unicode", short_empty_elements=False)


def typeset(latex: str, *, display: bool, cache: Cache, language: Language = DEFAULT) -> Image:
    """Draw a formula. LaTeX that cannot be read, an unknown command included, is an error."""
    svg, spoken = json.loads(
        cache.get("math", [latex, display, language], lambda: _draw(latex, display, language))
    )
    box = re.search(r'viewBox="([^"]+)"', svg)
    assert box is not None
    _, top, width, height = (float(number) / SIZE for number in box[1].split())
    return Image(svg.encode(), round(width, 3), round(height, 3), round(top + height, 3), spoken)


def _draw(latex: str, display: bool, language: Language) -> bytes:
    from calc.patches import ziamath  # slow to import, and not needed for what is in the cache

    tree = _parse(latex, display=display)
    spoken = mathml.spoken(tree, language)
    if letter := ziamath.unknown_letter(tree):
        cause = f"the font for math has no '{letter}', which is in the formula {_shown(latex)}"
        raise BijlageError(f"{cause}; put it outside the math")
    mathml.space_names(tree)
    try:
        svg = ziamath.draw(tree, SIZE)
    except Exception as error:  # ziamath has no error class of its own
        raise BijlageError(f"cannot typeset the formula {_shown(latex)}") from error
    return json.dumps([svg, spoken]).encode()


def _parse(latex: str, *, display: bool) -> ET.Element:
    from latex2mathml.converter import convert

    source = TEXT.sub(lambda match: text(re.sub(r"\\(.)", r"\1", match[1])), latex)
    source = NEGATED.sub(lambda match: _negated(match[1], latex), source)
    if tag := TAG.search(source):  # it goes behind the formula, wherever it was written
        rest = source[: tag.start()] + source[tag.end() :]
        label = text(tag[2] if tag[1] else f"({tag[2]})")
        source = TAG.sub(r"\\qquad\\text{(\2)}", source) if TAG.search(rest) else rf"{rest}\qquad{label}"
    source = re.sub(r"\\(?:nonumber|notag)\b", "", source)
    bare = re.sub(r"\\.", "", source)
    if bare.count("{") != bare.count("}"):
        raise BijlageError(f"the braces do not match in the formula {_shown(latex)}")
    if "%" in bare:
        raise BijlageError(f"write \\% for a percent sign in the formula {_shown(latex)}")
    for name in re.findall(r"\\(?:begin|end)\s*\{(.*?)\}", source):
        if name not in ENVIRONMENTS:
            raise BijlageError(f"unknown LaTeX environment '{name}' in the formula {_shown(latex)}")
    # A comma inside a number takes no space after it.
    source = re.sub(r"(\\text\{[^{}]*\})|(?<=\d),(?=\d)", lambda match: match[1] or "{,}", source)
    source = source.replace("{aligned}", "{align*}").replace("\\mathrm{", "\\mathrm {")
    try:
        markup = convert(source, display="block" if display else "inline")
        tree = ET.fromstring(re.sub(r"&(?!#?\w+;)", "&amp;", markup))
    except Exception as error:  # the converter's errors share no base class
        raise BijlageError(f"cannot read the formula {_shown(latex)}") from error
    for node in tree.iter():
        node.tag = node.tag.rpartition("}")[2]
        if node.get("columnspacing") == "0em 2em":
            node.set("columnspacing", "0em 0.3em")
        if node.tag == "mo" and node.text == "^":
            node.text = "\u02c6"  # a hat; the font's caret would sit on the letter
        if node.text:
            if command := re.search(r"\\[A-Za-z]+", node.text):
                raise BijlageError(f"unknown LaTeX command {command[0]} in the formula {_shown(latex)}")
            node.text = node.text.translate(SHOW)
    for node in list(tree.iter("mo")):
        if len(node):  # as from \mathrel{..}; the typesetter would skip what it holds
            node.tag, node.text = ("mo", "".join(node.itertext())) if mathml.is_flat(node) else ("mrow", None)
            node[:] = [] if node.text else list(node)
    for node in (*tree.iter("mrow"), *tree.iter("mtd")):
        mathml.mark_signs(node)
    return tree


def _negated(relation: str, latex: str) -> str:
    """The sign with a stroke through it, as one letter: the typesetter would put the stroke beside it."""
    sign = unicodedata.normalize(
        "NFC", "".join(_parse(relation or "{}", display=False).itertext()) + "\u0338"
    )
    if len(sign) > 1:
        raise BijlageError(f"there is no sign for \\not{relation} in the formula {_shown(latex)}")
    return "\\neq " if sign == "≠" else f"\\mathrel{{{sign}}}"


def _shown(latex: str) -> str:
    return f"'{' '.join(latex.translate(SHOW).split())}'"
