"""Keeps the addresses that a chapter had when it was published before."""

from __future__ import annotations

import json
import re
from collections.abc import Collection, Mapping
from urllib.parse import quote

from calc.publish.content.numbering import each_of

PLACES = "adressen.js"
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


def places(annex: str, ids: Mapping[str, Collection[str]]) -> dict[str, bytes]:
    """For assets/moved.js: the ids on each page of an annex. A script also loads in a site on disk."""
    pages = {
        quote(address.removeprefix(f"{annex}/")): sorted(id for id in own if not id.startswith("__"))
        for address, own in ids.items()
        if address.startswith(f"{annex}/")
    }
    script = f"document.currentScript.places={json.dumps(pages, separators=(',', ':'))};\n"
    return {f"{annex}/{PLACES}": script.encode()}
