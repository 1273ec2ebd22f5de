"""Puts blocks, numbered paragraphs, captions and headings in place in the HTML that Markdown gave."""

from __future__ import annotations

import re
import unicodedata
from html import unescape

from calc.errors import Problems
from calc.publish.content.document import Heading
from calc.publish.content.page import Page
from calc.publish.content.sources import Source
from calc.publish.content.stand_ins import STAND_IN

BLOCK = re.compile(
    r"<(?:aside|blockquote|details|div|dl|figure|form|h[1-6]|nav|ol|p|pre|section|table|ul)[\s>]"
)
CONTENT, TABLE = "<!--content-->", "<!--table-->"  # where par.html and caption.html take what follows them
HEADING = re.compile(r"<h([1-6])((?:\s[^>]*)?)>(.*?)</h\1>", re.DOTALL)
ID = re.compile(r'<[A-Za-z][^<>]*?\sid="([^"]*)"')
NUMBER = re.compile(r"(\d{1,2}(?:\.\d+)*)\.?\s+")


def check_stand_ins(markdown: str, html: str, page: Page, problems: Problems) -> None:
    """Markdown drops a table's surplus cells without a word, and an attribute cannot hold HTML."""
    for lost in set(STAND_IN.findall(markdown)) - set(STAND_IN.findall(html)):
        cause = "Markdown leaves this out of the page; has a table row more cells than its header?"
        problems.add(cause, page.stand_ins.places[int(lost)])
    for index in STAND_IN.findall("".join(re.findall(r"<[^<>]*>", html))):
        held = page.stand_ins.held(int(index))
        if not held or "<" in held or STAND_IN.search(held):
            cause = "this cannot stand in a link's address or an image's description"
            problems.add(cause, page.stand_ins.places[int(index)])


def place_blocks(html: str, page: Page, problems: Problems) -> str:
    """Take each block out of the paragraph that Markdown put around its stand-in."""

    def place(match: re.Match[str]) -> str:
        index, rest, table = int(match[1]), match["rest"], match["table"] or ""
        held = page.stand_ins.held(index)
        if CONTENT in held:
            return held.replace(CONTENT, rest.strip()) + table
        if TABLE in held and table:
            return held.replace(TABLE, table)
        return held + table if BLOCK.match(held) and TABLE not in held and not rest.strip() else match[0]

    html = re.sub(r'<th((?: style="[^"]*")?)>', r'<th scope="col"\1>', html)
    html = html.replace('<th scope="col"></th>', "<td></td>")
    html = re.sub(
        r"(?s)<table>(.*?)</table>", r'<div class="scroll"><table class="data words">\1</table></div>', html
    )
    following = r'(?P<table>\s*<div class="scroll">.*?</table></div>)?'
    html = re.sub(rf"<p>{STAND_IN.pattern}(?P<rest>.*?)</p>{following}", place, html, flags=re.DOTALL)
    for left in STAND_IN.finditer(html):
        index = int(left[1])
        if TABLE in page.stand_ins.held(index):
            problems.add("caption() must be followed by a Markdown table", page.stand_ins.places[index])
        elif BLOCK.match(page.stand_ins.held(index)):
            cause = "this macro gives a block, which cannot stand here; is the line indented?"
            problems.add(cause, page.stand_ins.places[index])
    return html


def claim_ids(html: str, page: Page, source: Source, problems: Problems) -> None:
    """Make each `{#id}` of the chapter a target. These go first: other headings can take another id."""
    for _, attributes, inner in HEADING.findall(html):
        if given := ID.match(f"<h{attributes}"):
            id = unescape(given[1])
            page.line = source.place_of(f"#{id}}}", f"#{id} ").line
            with problems.collecting(page.place):
                page.target(id, _label(_words(inner, page), page))
    page.line = None


def name_headings(html: str, page: Page, taken: set[str]) -> str:
    """Give the other headings an id from their words, and set each heading's number apart."""

    def name(match: re.Match[str]) -> str:
        level, attributes, inner = match.groups()
        if not ID.match(f"<h{attributes}"):
            words = _words(inner, page)
            stem = id = _slug(words[number.end() :] if (number := NUMBER.match(words)) else words)
            count = 1
            while id in taken or id in page.group.targets:
                count += 1
                id = f"{stem}-{count}"
            attributes += f' id="{page.target(id, _label(words, page))}"'
        if page.annex and (number := NUMBER.match(inner)):
            inner = f'<span class="heading-number">{number[1]}</span> {inner[number.end() :]}'
        return f"<h{level}{attributes}>{inner}</h{level}>"

    return HEADING.sub(name, html)


def headings(html: str) -> tuple[Heading, ...]:
    """The headings of a finished page that have an id, those from macros included."""
    return tuple(
        Heading(int(level), unescape(given[1]), text_of(inner))
        for level, attributes, inner in HEADING.findall(html)
        if (given := ID.match(f"<h{attributes}"))
    )


def text_of(html: str) -> str:
    html = re.sub(r'<img [^>]*?alt="([^"]*)"[^>]*>', r"\1", html)
    return " ".join(unescape(re.sub(r"<[^>]*>", "", html)).split())


def _words(html: str, page: Page) -> str:
    """The text of a heading before the second round, so without what is put off until then."""
    return text_of(STAND_IN.sub(lambda found: _words(page.stand_ins.held(int(found[1])), page), html))


def _label(words: str, page: Page) -> str:
    if number := NUMBER.match(words):
        return page.say("chapters.section" if "." in number[1] else "chapters.chapter", number=number[1])
    appendix = re.match(rf"(?:{page.say('chapters.patterns.appendix')}) (?:\d+|[A-Z]|[IVX]+)\b", words)
    return appendix[0] if appendix else words


def _slug(words: str) -> str:
    letters = unicodedata.normalize("NFKD", words).encode("ascii", "ignore").decode().lower()
    return re.sub(r"[-\s]+", "-", re.sub(r"[^\w\s-]", "", letters)).strip("-") or "kop"
