"""Keeps the addresses of paragraphs that a chapter had when it was published before."""

from __future__ import annotations

import re

from calc.publish.content.numbering import each_of

_PARAGRAPH = re.compile(r'<p class="par" id="\w+-(\d+)[^>]*><span class="par-number".*?</span>', re.DOTALL)


def with_former_paragraphs(html: str, former: str) -> str:
    """`former` is the front matter.

    "16=25" leads to randnummer 25, "16=#12" to paragraph 12 of our count, and "4-9" to the nearest paragraph.
    """
    for entry in former.replace(",", " ").split():
        numbers, _, target = entry.partition("=")
        for number in each_of(numbers):
            if f' id="alinea-{number}"' not in html:
                at = _place(html, number, target)
                html = f'{html[:at]}<span id="alinea-{number}"></span>{html[at:]}'
    return html


def _place(html: str, number: str, target: str) -> int:
    if (at := html.find(f'<span id="randnummer-{target}">')) >= 0:
        return at
    counted = {int(paragraph[1]): paragraph.end() for paragraph in _PARAGRAPH.finditer(html)}
    wanted = int(re.sub(r"\D", "", target if target.startswith("#") else number))
    return counted[min(counted, key=lambda own: (abs(own - wanted), -own))] if counted else 0
