"""The words of an annex as a reader meets them, to compare with those of another version."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence

from calc.errors import Problems
from calc.publish.content import prose
from calc.publish.content.chapters import layout
from calc.publish.content.chapters.rounds import Draft
from calc.publish.content.stand_ins import STAND_IN
from calc.review.redline import Passage

_PART = re.compile(rf"(?P<heading><h[1-6][\s>].*?</h[1-6]>)|<p>(?P<macro>{STAND_IN.pattern})", re.DOTALL)
_NUMBER = re.compile(r'<span class="par-number".*?</span>', re.DOTALL)
_CAPTION = re.compile(r"<figure\b[^>]*>\s*(<figcaption.*?</figcaption>)", re.DOTALL)
_MARK = re.compile(r' ?<span class="(?:mark [^"]*|tag)">.*?</span>', re.DOTALL)
_CHANGES = '<div class="changes"'


def passages(drafts: Sequence[Draft], problems: Problems) -> list[Passage]:
    """What the author wrote, with its figures filled in. Of what a macro draws, only the caption counts."""
    return [passage for draft in drafts for passage in _of_chapter(draft, problems) if passage.text]


def _of_chapter(draft: Draft, problems: Problems) -> list[Passage]:
    found: list[Passage] = []
    running: int | None = None  # the passage that further text belongs to
    heading: int | None = None

    def add(html: str, number: str | None = None) -> int:
        found.append(Passage(number, _words(html, draft, problems)))
        return len(found) - 1

    for kind, html in _parts(draft):
        if kind == "heading":
            running, heading = None, add(html)
        elif kind == "text" and running is None:
            running = add(html)
        elif kind == "text" and running is not None:
            text = f"{found[running].text} {_words(html, draft, problems)}"
            found[running] = Passage(found[running].number, text.strip())
        elif layout.CONTENT in html:
            number = _NUMBER.search(html)
            running = add("", (number and _words(number[0], draft, problems)) or None)
        elif caption := _CAPTION.match(html):
            add(caption[1])
        elif html.startswith(_CHANGES) and heading is not None:  # the list of changes is no change itself
            found[heading] = Passage(None, "")
    return found


def _parts(draft: Draft) -> Iterator[tuple[str, str]]:
    """The chapter as headings, the blocks that macros gave, and the text between them."""
    html, position = draft.written, 0
    for part in _PART.finditer(html):
        held = part["heading"] or draft.page.stand_ins.held(int(part[3]))
        if part["macro"] and not layout.BLOCK.match(held):
            continue
        yield "text", html[position : part.start()]
        yield "heading" if part["heading"] else "block", held
        position = part.end()
    yield "text", html[position:]


def _words(html: str, draft: Draft, problems: Problems) -> str:
    page = draft.page
    html = prose.CALL.sub(
        lambda call: " " + page.say("changes.footnote", text=draft.prose.notes.get(call[1], "").strip()), html
    )
    html = _MARK.sub("", page.stand_ins.fill(html, problems))
    return layout.text_of(re.sub(r"</li>|<br\b", r" \g<0>", re.sub(r"</t[dh]>", " | ", html)))
