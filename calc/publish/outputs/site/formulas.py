"""A page's formulas, drawn in the page itself.

As images they are hundreds of requests, each with its own copy of every letter. In the page a letter's
outline stands once, and takes the colour of the text.
"""

from __future__ import annotations

import posixpath
import re
from collections.abc import Mapping
from html import escape, unescape
from urllib.parse import unquote

from calc.publish.content.math import as_mathml

IMAGE = re.compile(r'<img class="math" src="([^"]*)" alt="([^"]*)"([^>]*)>')
DRAWING = re.compile(r'<svg [^>]*?(viewBox="[^"]*")[^>]*>(.*)</svg>', re.DOTALL)
LETTER = re.compile(r'<path transform="translate\((\S+) (\S+)\)" d="([^"]*)"')
# A block's first lines are its formula in symbols.
COPYABLE = re.compile(
    r'(?s)<figure class="formula[ "](?:(?!</figure>).)*?'
    r'<div class="scroll lines[^"]*"(?P<block>>.*?</div>\s*</div>)'
    r'|<span class="math-display scroll"(?P<display>><img class="math"[^>]*>)'
)


def drawn_in(html: str, address: str, files: Mapping[str, bytes]) -> str:
    outlines: dict[str, int] = {}

    def letter(path: re.Match[str]) -> str:
        return (
            f'<use href="#letter-{outlines.setdefault(path[3], len(outlines))}" x="{path[1]}" y="{path[2]}"'
        )

    def drawn(image: re.Match[str]) -> str:
        source = posixpath.normpath(posixpath.join(posixpath.dirname(address), unquote(unescape(image[1]))))
        if not (svg := DRAWING.fullmatch(files.get(source, b"").decode(errors="replace"))):
            return image[0]
        shapes = LETTER.sub(letter, svg[2]).replace(' fill="black"', "").replace('"black"', '"currentColor"')
        return f'<svg class="math" role="img" aria-label="{image[2]}" {svg[1]}{image[3]}>{shapes}</svg>'

    before, end, after = html.rpartition("</body>")
    before = IMAGE.sub(drawn, COPYABLE.sub(_with_mathml, before))
    paths = "".join(f'<path id="letter-{number}" d="{outline}"/>' for outline, number in outlines.items())
    letters = f'<svg class="letters" aria-hidden="true"><defs>{paths}</defs></svg>' if paths else ""
    return before + letters + end + after


def _with_mathml(found: re.Match[str]) -> str:
    """For cite.js: Word makes an equation of MathML that is pasted as text."""
    part = "block" if found["block"] else "display"
    latex = " ".join(map(unescape, re.findall(r'data-latex="([^"]*)"', found[part])))
    opening = found[0].removesuffix(found[part])
    return (
        f'{opening} data-mathml="{escape(as_mathml(latex, display=True))}"{found[part]}'
        if latex
        else found[0]
    )
