"""What we add to Material's search index: each result's annex, its weight, and the numbered paragraphs."""

from __future__ import annotations

import copy
import json
import re
import textwrap
from collections.abc import Iterable, Iterator
from html import escape
from pathlib import Path
from typing import Any
from urllib.parse import unquote

from mkdocs.structure.pages import Page

from calc.publish.content.addresses import page_address
from calc.publish.content.chapters.layout import text_of
from calc.publish.outputs.site.pages import WebPage

INDEX = "search/search_index.json"
WORKER = Path(__file__).with_name("search.js")
PARAGRAPH = re.compile(
    r'<span class="par-number"[^>]*><a href="#([^"]*)" aria-label="([^"]*)">([^<]*)</a>(.*?)</p>', re.DOTALL
)
_TAGS = r"(?:a|dd|dt|img|input|label|path|span|tbody|td|text|th|tr)(?![\w-])"
MUTE = re.compile(rf"""</?{_TAGS}(?:[^>"']++|"[^"]*"|'[^']*')*+>""")
TELLING = re.compile(rf'<{_TAGS}[^>]*?(?:data-search-|class="headerlink")')
SPAN = re.compile(r"(\d+)[a-z]*(?:–(\d+))?")
SOURCE = re.compile(r'<span class="par-source">(.*?)</span>', re.DOTALL)


def prepare(plugin: object) -> None:
    """If this is a search plugin, have it index a page's `words` instead of the page."""
    index: Any = getattr(plugin, "search_index", None)
    if add := getattr(index, "add_entry_from_context", None):

        def add_words(page: Page) -> None:
            (shown := copy.copy(page)).content = words(page.content or "")
            add(shown)

        index.add_entry_from_context = add_words


def words(html: str) -> str:
    """A page less the tags that mean nothing to the index, which would spend most of its time on them.

    Cells get a gap, or 0,27 and 0,54 would read 0,270,54.
    """
    html = re.sub(r"</(?:td|th|dt|dd)>", r"\g<0> ", html)
    return html if TELLING.search(html) else MUTE.sub("", html)


def enriched(index: bytes, pages: Iterable[WebPage], *, paragraphs: bool) -> bytes:
    content = json.loads(index)
    by_address = {page_address(page.name): page for page in pages}
    docs = []
    for doc in content["docs"]:
        address, _, section = doc["location"].partition("#")
        page = by_address[unquote(address)]
        docs.append(doc)
        if page.annex:
            doc["annex"] = page.annex
            if not section:
                doc["title"] = f"{escape(page.annex, quote=False)} · {doc['title']}"
        else:
            doc.setdefault("boost", 0.01 if page.name.startswith("manual/") else 0.5)
        if paragraphs and not section:
            docs += _paragraphs(page, address)
    return as_file({**content, "docs": docs})


def as_file(index: object) -> bytes:
    return json.dumps(index, separators=(",", ":")).encode()


def _paragraphs(page: WebPage, address: str) -> Iterator[dict[str, Any]]:
    """An entry that is found by the number in its margin, and by the randnummers that it covers."""
    say = page.theme_language.say
    ours = say("chapters.paragraph", number="").strip()
    theirs = say("chapters.covers", count=1, numbers="").strip()
    for id, spoken, number, html in PARAGRAPH.findall(page.html):
        source, shown = text_of("".join(SOURCE.findall(html))), SPAN.findall(number)
        # Without a publication behind it, an annex's paragraphs are the randnummers themselves.
        covered = SPAN.findall(source.partition(theirs)[2]) if SOURCE.search(html) else shown
        yield {
            "location": f"{address}#{id}",
            "title": escape(f"{spoken[:1].upper()}{spoken[1:]} {source}".strip(), quote=False),
            "text": escape(
                textwrap.shorten(text_of(SOURCE.sub("", html)), 160, placeholder=" …"), quote=False
            ),
            "annex": page.annex,
            "numbers": [
                (word, int(first), int(last or first))
                for word, spans in ((ours, shown), (theirs, covered))
                for first, last in spans
            ],
        }
