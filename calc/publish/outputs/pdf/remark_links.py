"""Puts the link to a remark on what the remark is about, once its text has left the annex."""

from __future__ import annotations

import re
from itertools import chain, takewhile

from calc.language import Language
from calc.publish.content import templating

REMARK = re.compile(
    r'<aside class="remark"[^>]*? id="([^"]*)" data-number="(\d+)" data-on="([^"]*)".*?</aside>', re.DOTALL
)
# What a link can close: a caption, a paragraph or a list item. Headings only divide.
_PART = re.compile(
    r"<h[1-6]\b.*?</h[1-6]>"
    r"|<figure\b(?:(?!</figure>).)*?(?P<caption></figcaption>).*?</figure>"
    r"|<(?P<whole>figure|table|details)\b.*?</(?P=whole)>"
    r"|(?:<p\b(?:(?!</p>).)*)?(?P<end></(?:p|li|dd)>(?:\s*</(?:li|dd|ul|ol|dl)>)*)",
    re.DOTALL,
)
_NO_TEXT = re.compile(
    r'<p\b[^>]*site-only|<p\b[^>]*>\s*(?:<a [^>]*>)?<(?:img (?![^>]*"math)|span class="math-d)'
)
MOST_BOUND = 3  # links that stay on one line with the last word before them


def in_place_of_remarks(html: str, language: Language) -> str:
    """The chapter with a link for each remark. One stands on its own only where no text can hold it."""
    remarks, taken = [], 0
    for remark in REMARK.finditer(html):
        remarks.append((remark, remark.start() - taken))
        taken += len(remark[0])
    if not remarks:
        return html
    html = REMARK.sub("", html)
    parts = [part for part in _PART.finditer(html) if not part["whole"] and not _NO_TEXT.match(part[0])]
    links: dict[tuple[int, bool], list[str]] = {}
    for remark, at in remarks:
        holder = _named(parts, remark[3]) or _nearest(parts, at)
        place = (holder.start("caption" if holder["caption"] else "end"), True) if holder else (at, False)
        link = templating.render("remark-link.html", language, id=remark[1], number=remark[2])
        links.setdefault(place, []).append(link)
    for (at, held), own in sorted(links.items(), reverse=True):
        text = ("&nbsp;" if len(own) <= MOST_BOUND else " ").join(own)
        html = (
            html[:at].rstrip()
            + (f"&nbsp;{text}" if held else f'\n<p class="remark-links">{text}</p>')
            + html[at:]
        )
    return html


def _holds(part: re.Match[str]) -> bool:
    return bool(part["caption"] or part["end"])


def _named(parts: list[re.Match[str]], id: str) -> re.Match[str] | None:
    return next((part for part in parts if id and _holds(part) and f' id="{id}"' in part[0]), None)


def _nearest(parts: list[re.Match[str]], at: int) -> re.Match[str] | None:
    """Under the same heading: the running text before it, else a caption before it, else what follows."""
    before = list(takewhile(_holds, (part for part in reversed(parts) if part.start() < at)))
    after = takewhile(_holds, (part for part in parts if part.start() >= at))
    return next(chain((part for part in before if part["end"]), before, after), None)
