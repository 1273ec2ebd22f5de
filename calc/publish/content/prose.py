"""Markdown to HTML, with the footnotes taken apart so that an annex can number them."""

from __future__ import annotations

import json
import re
from dataclasses import dataclass
from functools import cache
from typing import TYPE_CHECKING

from calc.language import Language
from calc.publish.content.cache import Cache
from calc.units import NO_BREAK

if TYPE_CHECKING:
    from markdown import Markdown

CALL = re.compile(r"<!--note:(.*?)-->")


@dataclass(frozen=True, slots=True)
class Prose:
    html: str  # with a `CALL` comment where a footnote is called
    notes: dict[str, str]  # by label, as inline HTML


def convert(markdown: str, cache: Cache, language: Language) -> Prose:
    html, notes = json.loads(cache.get("prose", [markdown, language], lambda: _convert(markdown, language)))
    return Prose(html, notes)


@cache
def _reference(language: Language) -> re.Pattern[str]:
    words = language.entry("chapters.patterns.numbered")
    return re.compile(
        rf"<(pre|code|h\d)\b.*?</\1>|<[^>]*>|\b(?P<word>{words}) (?=\(?\d|[IVX]+\b)",
        re.IGNORECASE | re.DOTALL,
    )


def unbroken(html: str, language: Language) -> str:
    """Keep a reference, as "Tabel 1" or "formule (2)", on one line; not in tags, code or headings."""
    return _reference(language).sub(
        lambda found: found["word"] + NO_BREAK if found["word"] else found[0], html
    )


def _convert(markdown: str, language: Language) -> bytes:
    html = _converter("```" in markdown or "~~~" in markdown).reset().convert(markdown)
    html = re.sub(r'<sup id="fnref\d*:([^"]*)">.*?</sup>', r"<!--note:\1-->", html)
    html = re.sub(r'(?:&#160;)?<a class="footnote-backref".*?</a>', "", html)
    body, _, foot = unbroken(html, language).partition('<div class="footnote">')
    notes = {}
    for label, note in re.findall(
        r'<li id="fn:([^"]*)">(.*?)</li>\s*(?=<li id="fn:|</ol>\s*</div>)', foot, re.S
    ):
        notes[label] = re.sub(r"</?p>", "", re.sub(r"</p>\s*<p>", "<br>", note)).strip()
    return json.dumps([body, notes]).encode()


@cache
def _converter(with_code: bool) -> Markdown:
    from markdown import Markdown

    extensions = ["admonition", "attr_list", "def_list", "footnotes", "sane_lists", "tables"]
    if with_code:  # these load Pygments, which an annex seldom needs
        extensions += ["pymdownx.highlight", "pymdownx.superfences"]
    return Markdown(extensions=extensions, output_format="html")
