"""Markdown to HTML, with the footnotes taken apart so that an annex can number them."""

from __future__ import annotations

import json
import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache, partial
from typing import TYPE_CHECKING

from calc.errors import BijlageError
from calc.language import Language
from calc.publish.content.cache import Cache
from calc.units import NO_BREAK

if TYPE_CHECKING:
    from markdown import Markdown

Extensions = Mapping[str, Mapping[str, object]]

CALL = re.compile(r"<!--note:(.*?)-->")
ALWAYS = ("admonition", "attr_list", "def_list", "footnotes", "sane_lists", "tables")
# Each of these costs time, so only a chapter that holds its sign gets it.
ON_SIGHT = {
    "md_in_html": r"<[^<>]*\smarkdown\b",
    "pymdownx.blocks.caption": r"///",
    "pymdownx.caret": r"(?<!\[)\^",
    "pymdownx.critic": r"\{(?:--|\+\+|~~|==)",
    "pymdownx.details": r"\?\?\?",
    "pymdownx.highlight": r"```|~~~",
    "pymdownx.mark": r"==",
    "pymdownx.superfences": r"```|~~~",
    "pymdownx.tabbed": r"===",
    "pymdownx.tilde": r"~",
}
# Headings, snippets and math are done before or after Markdown, for the annex as a whole.
DONE_ELSEWHERE = ("toc", "meta", "pymdownx.snippets", "pymdownx.arithmatex")
FIXED: Extensions = {"footnotes": {}, "pymdownx.tabbed": {"alternate_style": True}}

_converters: dict[str, tuple[Markdown, list[str]]] = {}


@dataclass(frozen=True, slots=True)
class Prose:
    html: str  # with a `CALL` comment where a footnote is called
    notes: dict[str, str]  # by label; the first paragraph of each stands without its `<p>`
    dropped: tuple[str, ...] = ()  # the cells for which a table has no column


def convert(markdown: str, cache: Cache, language: Language, own: Extensions) -> Prose:
    """`own` are the project's extensions, which come on top of ours."""
    wanted = [*ALWAYS, *(name for name, sign in ON_SIGHT.items() if re.search(sign, markdown))]
    extensions: dict[str, Mapping[str, object]] = {name: {} for name in wanted}
    extensions |= {name.removeprefix("markdown.extensions."): options for name, options in own.items()}
    extensions = {
        name: FIXED.get(name, options) for name, options in extensions.items() if name not in DONE_ELSEWHERE
    }
    key = json.dumps(extensions, default=_described)
    html, notes, dropped = json.loads(
        cache.get("prose", [markdown, language, key], lambda: _convert(markdown, language, extensions, key))
    )
    return Prose(html, notes, tuple(dropped))


def _described(option: object) -> object:
    """An option that is no plain data, as it reads in every run."""
    if isinstance(option, partial):
        return [option.func, option.args, option.keywords]
    if isinstance(option, Mapping):
        return dict(option)
    name = getattr(option, "__qualname__", None)
    return f"{option.__module__}.{name}" if name else repr(option)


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


def _convert(markdown: str, language: Language, extensions: Extensions, key: str) -> bytes:
    if key not in _converters:
        _converters[key] = _converter(extensions)
    converter, dropped = _converters[key]
    dropped.clear()
    html = converter.reset().convert(markdown)
    html = re.sub(r'<sup id="fnref\d*:([^"]*)">.*?</sup>', r"<!--note:\1-->", html)
    html = re.sub(r'(?:&#160;)?<a class="footnote-backref".*?</a>', "", html)
    body, _, foot = unbroken(html, language).partition('<div class="footnote">\n<hr>')
    _, *parts = re.split(r'<li id="fn:([^"]*)">', foot)
    notes = {
        label: re.sub(
            r"(?s)\A<p>(.*?)</p>", r"\1", note.rpartition("</li>")[0].replace("<p></p>", "").strip()
        )
        for label, note in zip(parts[::2], parts[1::2], strict=True)
    }
    return json.dumps([body, notes, dropped]).encode()


def _converter(extensions: Extensions) -> tuple[Markdown, list[str]]:
    from markdown import Markdown

    from calc.publish.content import blocks

    options = {name: dict(given) for name, given in extensions.items()}
    try:
        converter = Markdown(extensions=list(extensions), extension_configs=options, output_format="html")
    except (ImportError, AttributeError, KeyError, TypeError, ValueError) as error:
        raise BijlageError(f"cannot use the markdown_extensions of mkdocs.yml: {error}") from None
    return converter, blocks.install(converter)
