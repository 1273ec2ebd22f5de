"""A formula's lines as images, at a width that suits half a page, a whole page or a phone."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from markupsafe import Markup

from calc.formula.notation.latex import Line
from calc.publish.content import math
from calc.publish.content.page import Page

# In em of the formula's type. Half a page is also about the width of a phone.
HALF, WHOLE = 22.0, 45.0


@dataclass(frozen=True, slots=True)
class Typeset:
    html: Markup
    wide: bool
    """Whether it needs the whole width of the page."""


def _fitted(
    page: Page, lines_for: Callable[[float], Sequence[Line]], room: float
) -> tuple[Sequence[Line], float]:
    """The lines and their true width. Breaks follow an estimate, so too long a line is tried again."""
    for share in (1.0, 0.85, 0.7):
        lines = lines_for(room * share)
        width = max(
            math.typeset(line.latex, display=True, cache=page.site.cache, language=page.language).width
            for line in lines
        )
        if width <= room:
            break
    return lines, width


def typeset(
    page: Page, lines_for: Callable[[float], Sequence[Line]], alt: str, *, whole: bool = False
) -> Typeset:
    """Half a page wide if that breaks no fraction or bracket; else whole, with a phone's version."""

    def images(lines: Sequence[Line]) -> list[tuple[Markup, bool]]:
        return [
            (
                page.math(line.latex, page.say("formulas.continued") if n else alt, display=True),
                line.continues,
            )
            for n, line in enumerate(lines)
        ]

    narrow, width = _fitted(page, lines_for, HALF)
    wide = (
        width > HALF
        or len(narrow) > 4
        or any(line.aside or r"\begin{array}" in line.latex for line in narrow)
    )
    full = _fitted(page, lines_for, WHOLE)[0] if wide or (whole and len(narrow) > 1) else narrow
    html = page.render("lines.html", full=images(full), narrow=images(narrow) if full != narrow else [])
    return Typeset(html, wide)
