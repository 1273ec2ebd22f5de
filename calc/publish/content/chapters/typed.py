"""The rule that no percentage, amount or decimal figure is typed in an annex's chapters."""

from __future__ import annotations

import re
from collections.abc import Iterator
from functools import cache
from pathlib import Path

from calc.errors import BijlageError, Place, Problem
from calc.language import Language

_NUMBER = r"\d+(?:[.,]\d+)*"
_GAP = r"(?:[ \t\u00a0\u202f\u2009*_-]|&nbsp;|\\[,; ]|\n(?!\n))*"
_SECTION = r"\d++[a-z]?(?:[.:]\d++[a-z]?)*+"


@cache
def _figure(language: Language) -> re.Pattern[str]:
    """Matches a figure in the group of that name, and without it what only looks like one."""
    words = language.entry("chapters.patterns")
    unit, cited = rf"%|‰|€|(?:{words['unit']})(?![^\W_])", rf"§+|\b(?:{words['cited']})"
    return re.compile(
        rf"""
          \]\([^)\n]*\) | \w+://\S+ | \{{[:\s]*\#[^}}\n]*\}} | \[\^[^\]\n]*\]
        | ^[ ]*\[[^\]\n]+\]:[ ]*\S+ | &\#\d+;
        | ^\#+[ ]+{_SECTION}(?![\d,]|{_GAP}(?:{unit}))
        | (?:{cited})(?:\s|&nbsp;)*{_SECTION}
          (?:(?:,\s+|\s*[-–]\s*|\s+(?:{words["joining"]})\s+){_SECTION}(?!,?\d|{_GAP}(?:{unit})))*
          (?!,?\d|{_GAP}(?:{unit}))
        | \b\d{{1,2}}\.\d{{1,2}}\.\d{{4}}\b
        | (?P<figure>
            (?:[€$£]|(?<![^\W_])(?:{words["currency"]})){_GAP}{_NUMBER}
          | (?<!\d)(?!(?:19|20)\d\d\s+(?:{words["price_level"]})){_NUMBER}{_GAP}(?:{unit})
          | (?<![^\W_])\d+(?:[.,]\d+)+
        )
        """,
        re.VERBOSE | re.IGNORECASE | re.MULTILINE,
    )


def find(prose: str, file: Path, language: Language) -> Iterator[Problem]:
    """Each typed figure in a chapter from which macros and code were removed.

    Years, dates, and the numbers of headings, sections and articles are text.
    """
    for match in _figure(language).finditer(prose):
        if match["figure"]:
            figure = " ".join(match[0].split())
            remedy = f'take it from the data with value(), or mark it as text: {{{{ plain("{figure}") }}}}'
            place = Place(file, prose.count("\n", 0, match.start()) + 1)
            yield Problem(f"the figure '{figure}' is typed; {remedy}", place)


def refuse(text: str, language: Language, *, math: bool = False) -> None:
    """The same rule for a title or a formula that is written in the chapter."""
    if math:
        text = re.sub(r"[_^]\{[^{}]*\}", "", text)  # an index such as x_{1,2}
    for match in _figure(language).finditer(text):
        if match["figure"]:
            remedy = (
                "use formula(), or put the figure outside the math"
                if math
                else f'join it in with value() or plain(), as in "text " ~ plain("{match[0]}")'
            )
            raise BijlageError(f"the figure '{match[0]}' is typed; {remedy}")
