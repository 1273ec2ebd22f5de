"""The rule that no percentage, amount or decimal figure is typed in an annex's chapters."""

from __future__ import annotations

import re
from collections.abc import Iterator
from pathlib import Path

from calc.errors import BijlageError, Place, Problem

_NUMBER = r"\d+(?:[.,]\d+)*"
_GAP = r"(?:[ \t\u00a0\u202f\u2009*_-]|&nbsp;|\\[,; ]|\n(?!\n))*"
_UNIT = (
    r"%|‰|€|(?:procent(?:punt(?:en)?)?|percent|basispunt(?:en)?|bps?|euro(?:'s|cent)?|EUR|dollar"
    r"|miljoen|miljard|mln|mld)(?![^\W_])"
)
_SECTION = r"\d++[a-z]?(?:[.:]\d++[a-z]?)*+"
_CITED = (
    r"§+|\b(?:(?:sub)?paragra(?:af|fen)|par\.|hoofdstuk(?:ken)?|artikel(?:en)?|art\.|randnummers?|secties?"
    r"|tabel(?:len)?|figu(?:ur|ren)|bijlagen?|formules?|versie|nr\.|nummer|onderdeel|lid|overweging|r\.o\."
    r"|sections?|articles?|version)"
)
FIGURE = re.compile(
    rf"""
      \]\([^)\n]*\) | \w+://\S+ | \{{[:\s]*\#[^}}\n]*\}} | \[\^[^\]\n]*\]
    | ^[ ]*\[[^\]\n]+\]:[ ]*\S+ | &\#\d+;
    | ^\#+[ ]+{_SECTION}(?![\d,]|{_GAP}(?:{_UNIT}))
    | (?:{_CITED})(?:\s|&nbsp;)*{_SECTION}
      (?:(?:,\s+|\s*[-–]\s*|\s+(?:en|of|tot\s+en\s+met|t/m|tot|and|to)\s+){_SECTION}(?!,?\d|{_GAP}(?:{_UNIT})))*
      (?!,?\d|{_GAP}(?:{_UNIT}))
    | \b\d{{1,2}}\.\d{{1,2}}\.\d{{4}}\b
    | (?P<figure>
        (?:[€$£]|(?<![^\W_])EUR){_GAP}{_NUMBER}
      | (?<!\d)(?!(?:19|20)\d\d\s+euro's){_NUMBER}{_GAP}(?:{_UNIT})
      | (?<![^\W_])\d+(?:[.,]\d+)+
    )
    """,
    re.VERBOSE | re.IGNORECASE | re.MULTILINE,
)


def find(prose: str, file: Path) -> Iterator[Problem]:
    """Each typed figure in a chapter from which macros and code were removed.

    Years, dates, and the numbers of headings, sections and articles are text.
    """
    for match in FIGURE.finditer(prose):
        if match["figure"]:
            figure = " ".join(match[0].split())
            remedy = f'take it from the data with value(), or mark it as text: {{{{ plain("{figure}") }}}}'
            place = Place(file, prose.count("\n", 0, match.start()) + 1)
            yield Problem(f"the figure '{figure}' is typed; {remedy}", place)


def refuse(text: str, *, math: bool = False) -> None:
    """The same rule for a title or a formula that is written in the chapter."""
    if math:
        text = re.sub(r"[_^]\{[^{}]*\}", "", text)  # an index such as x_{1,2}
    for match in FIGURE.finditer(text):
        if match["figure"]:
            remedy = (
                "use formula(), or put the figure outside the math"
                if math
                else f'join it in with value() or plain(), as in "tekst " ~ plain("{match[0]}")'
            )
            raise BijlageError(f"the figure '{match[0]}' is typed; {remedy}")
