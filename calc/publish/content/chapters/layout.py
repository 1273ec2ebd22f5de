"""Puts blocks, numbered paragraphs, captions and headings in place in the HTML that Markdown gave."""

from __future__ import annotations

import re
import unicodedata
from dataclasses import replace
from html import unescape

from calc.errors import Problems
from calc.publish.content.document import Heading
from calc.publish.content.numbering import Paragraphs
from calc.publish.content.page import Page
from calc.publish.content.prose import Prose
from calc.publish.content.sources import Source
from calc.publish.content.stand_ins import STAND_IN

BLOCK = re.compile(
    r"<(?:/?aside|blockquote|details|div|dl|figure|form|h[1-6]|nav|ol|p|pre|section|table|ul)[\s>]"
)
CONTENT, TABLE = "<!--content-->", "<!--table-->"  # where par.html and caption.html take what follows them
BODY = "<!--body-->"  # where a macro takes the Markdown between its {% call %} and {% endcall %}
QUOTED = "<!--plain-->"  # in a caption whose table is text as a whole
LINE = re.compile(r' data-line="\d+"')
PICTURE = re.compile(r"\s*<p>(?:\s*(?:<a [^>]*>)?<img [^>]*>(?:</a>)?)+\s*</p>")
HEADING = re.compile(r"<h([1-6])((?:\s[^>]*)?)>(.*?)</h\1>", re.DOTALL)
_ID = re.compile(r'id="(?<=\sid=")([^"]*)"')  # starting with letters, it is found many times quicker
NUMBER = re.compile(r"(\d{1,2}(?:\.\d+)*)\.?\s+")


def with_line(html: str, line: int) -> str:
    """Note on a macro's HTML the line of its call, by which the PDF step says where a fault is."""
    return re.sub(
        r"\A<(?:p|figure|div|section|table|img|span class=.math)[^<>]*", rf'\g<0> data-line="{line}"', html
    )


def check_losses(markdown: str, prose: Prose, page: Page, source: Source, problems: Problems) -> None:
    """Markdown drops a table's surplus cells without a word, and an attribute cannot hold HTML."""
    html = "".join([prose.html, *prose.notes.values()])
    cause = "Markdown leaves {} out of the page; has a table row more cells than its header?"
    for lost in set(STAND_IN.findall(markdown)) - set(STAND_IN.findall(html)):
        problems.add(cause.format("this"), page.stand_ins.places[int(lost)])
    for cell in prose.dropped:
        if not STAND_IN.search(cell):
            problems.add(cause.format(f"'{cell}'"), source.place_of(f"| {cell} |", f"|{cell}", cell))
    for index in STAND_IN.findall("".join(re.findall(r"<[^<>]*>", html))):
        held = page.stand_ins.held(int(index))
        if not held or "<" in held or STAND_IN.search(held):
            cause = "this cannot stand in a link's address or an image's description"
            problems.add(cause, page.stand_ins.places[int(index)])


def place_blocks(html: str, page: Page, problems: Problems) -> str:
    """Take each block out of the paragraph that Markdown put around its stand-in."""

    parts, position = [], 0
    for match in re.finditer(rf"<p>{STAND_IN.pattern}(.*?)</p>", html, flags=re.DOTALL):
        held, rest, end = page.stand_ins.held(int(match[1])), match[2].strip(), match.end()
        if match.start() < position or not BLOCK.match(held) or (rest and CONTENT not in held):
            continue
        if TABLE in held and (end := _end_of_exhibit(html, end)) == match.end():
            continue
        filled = held.replace(CONTENT, rest).replace(TABLE, html[match.end() : end])
        parts += [html[position : match.start()], filled]
        position = end
    html = "".join([*parts, html[position:]])
    for left in STAND_IN.finditer(html):
        index = int(left[1])
        if TABLE in page.stand_ins.held(index):
            problems.add(
                "caption() must be followed by a Markdown table or a picture", page.stand_ins.places[index]
            )
        elif BLOCK.match(page.stand_ins.held(index)):
            cause = "this macro gives a block, which cannot stand here; is the line indented?"
            problems.add(cause, page.stand_ins.places[index])
    return html


def _end_of_exhibit(html: str, start: int) -> int:
    """Where the table or picture ends that stands at `start`; `start` itself if there is none."""
    if picture := PICTURE.match(html, start):
        return picture.end()
    depth = 0
    if re.compile(r'\s*(?:<div class="scroll">)?<table').match(html, start):
        for tag in re.compile(r"<table\b|</table>(?:</div>)?").finditer(html, start):
            depth += -1 if tag[0].startswith("</") else 1
            if not depth:
                return tag.end()
    return start


def claim_ids(html: str, page: Page, source: Source, problems: Problems) -> None:
    """Make each `{#id}` of the chapter a target. These go first: other headings can take another id."""
    for _, attributes, inner in HEADING.findall(html):
        if given := _ID.search(attributes):
            id = unescape(given[1])
            place = source.place_of(f"#{id}}}", f"#{id} ")
            page.file, page.line = place.file, place.line
            with problems.collecting(page.place):
                page.target(id, _label(_words(inner, page), page))
    page.file, page.line = source.file, None


def name_headings(html: str, page: Page, taken: set[str]) -> str:
    """Give the other headings an id from their words, and set each heading's number apart."""

    def name(match: re.Match[str]) -> str:
        level, attributes, inner = match.groups()
        if not _ID.search(attributes):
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

    named = HEADING.sub(name, html)
    _note_sections(named, page)
    return named


def _note_sections(html: str, page: Page) -> None:
    """Where each paragraph stands. One without a number in the margin is referred to by that heading."""
    targets, state = page.group.targets, page.state(Paragraphs)
    section, numbered = "", False
    for part in re.finditer(f"{HEADING.pattern}|{STAND_IN.pattern}", html, re.DOTALL):
        if part[4]:
            for id in ids_in(page.stand_ins.held(int(part[4]))):
                state.under[id] = section
                if state.randnummers and id in state.counted:
                    targets[id] = replace(targets[id], label=section)
        elif (label := _label(words := _words(part[3], page), page)) != words or not numbered:
            section, numbered = label, label != words


def ids_in(html: str) -> list[str]:
    def is_in_tag(at: int) -> bool:
        start = html.rfind("<", 0, at)
        return start > html.rfind(">", 0, at) and html[start + 1].isalpha()

    return [found[1] for found in _ID.finditer(html) if is_in_tag(found.start())]


def headings(html: str) -> tuple[Heading, ...]:
    """The headings of a finished page that have an id, those from macros included."""
    return tuple(
        Heading(int(level), unescape(given[1]), text_of(inner))
        for level, attributes, inner in HEADING.findall(html)
        if (given := _ID.search(attributes))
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
