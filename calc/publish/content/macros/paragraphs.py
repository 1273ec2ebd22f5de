"""Macros for numbered paragraphs, and for our remarks on them."""

from __future__ import annotations

import re
from dataclasses import dataclass

from markupsafe import Markup

from calc.publish.content.numbering import Paragraphs, each_of
from calc.publish.content.page import Page


@dataclass(slots=True)
class _Remarks:
    count: int = 0


def par(
    page: Page,
    covers: str | int | None = None,
    *,
    section: str | int | None = None,
    id: str | None = None,
    number: str | int | None = None,
) -> Markup:
    """Open a numbered paragraph that can be linked to.

    `par("20-24")` names the randnummers of the publication that it covers. Those then stand in the margin
    instead of our count, and `ref("randnummer-22")` refers to one. `par(section="6.1")` names its section,
    which shows only under a heading with another number. `par()` is a paragraph of our own, which a
    reconstruction marks as such. With `id="rente"`, `ref("rente")` refers to it. `number="8a"` inserts a
    paragraph without renumbering the rest. After a whole number, as in `number=10` where paragraph 9 was
    taken out, the count goes on from there.
    """
    state, given = page.state(Paragraphs), number is not None
    number = state.next(number)
    reconstruction = bool(page.annex and page.case.about.publication)
    spans = None if covers is None else re.sub(r"(?<=\w)\s*-\s*(?=\d)", "–", str(covers).strip())
    covered = each_of(spans) if spans and reconstruction else []
    # In a chapter that says where its former addresses lead, the count would take them over.
    anchor = f"passage-{number}" if "=" in page.meta.get("former_paragraphs", "") else f"alinea-{number}"
    counted = not given and not covered
    label = _randnummers(page, spans) if spans and covered else page.say("chapters.paragraph", number=number)
    ids = [page.target(name, label) for name in (anchor, id) if name is not None]
    jumps = [
        page.target(f"randnummer-{one}", _randnummers(page, one))
        for one in covered
        if f"randnummer-{one}" not in page.group.targets  # the first paragraph that covers it keeps it
    ]
    state.randnummers |= bool(covered)
    state.counted.update(ids if counted else ())
    href = jumps[0] if jumps else anchor
    if not counted or section is not None or not state.randnummers:
        state.last[page.address] = anchor

    def margin() -> Markup:
        if counted and state.randnummers:
            return Markup()
        spoken = label if covered else page.say("chapters.paragraph_link", number=number)
        return page.render("par-number.html", number=spans if covered else number, href=href, spoken=spoken)

    def source() -> str:
        parts = [_section(page, str(section), anchor)] if section is not None else []
        if spans is not None and not covered:
            parts.append(_randnummers(page, spans))
        if reconstruction and not parts and not covered:
            parts.append(page.say("chapters.own_paragraph"))
        return f" [{said}]" if (said := ", ".join(filter(None, parts))) else ""

    return page.render(
        "par.html",
        # Whether the publication has randnummers may only show further on.
        margin=page.later(margin) if reconstruction and counted else margin(),
        anchor=anchor,
        alias=id,
        jumps=jumps,
        source=source() if section is None else page.later(source),
    )


def _section(page: Page, section: str, anchor: str) -> str:
    """Nothing where the heading above the paragraph already says so."""
    cited = [section, *(page.say(f"chapters.{kind}", number=section) for kind in ("chapter", "section"))]
    if page.state(Paragraphs).under.get(anchor) in cited:
        return ""
    return f"§\u00a0{section}" if section[:1].isdigit() else section


def _randnummers(page: Page, spans: str) -> str:
    several = re.search(page.say("chapters.patterns.several"), spans)
    return page.say("chapters.covers", count=2 if several else 1, numbers=spans)


def remark(page: Page, text: str | None = None, *, on: str | None = None, id: str | None = None) -> Markup:
    """Our own remark on the source: `remark("…")`, or Markdown between `call remark()` and `endcall`.

    It is about the numbered paragraph before it, or about what `on="tabel-6"` names. On paper it moves to
    the companion, if the annex has one. With `id="rente"`, `ref("rente")` refers to it.
    """
    state = page.state(_Remarks)
    state.count += 1
    label = page.say("companion.remark", number=state.count)
    subject = on or page.state(Paragraphs).last.get(page.address)
    return page.render(
        "remark.html",
        number=state.count,
        anchor=page.target(f"opmerking-{state.count}", label),
        alias=None if id is None else page.target(id, label),
        on=on,
        subject=subject and _cited(page, subject),
        text=text,
    )


def _cited(page: Page, id: str) -> Markup:
    """A link to what a remark is about. A title needs quotation marks to stand in a sentence."""
    link = page.link(id)

    def cited() -> Markup:
        target = page.group.targets.get(id)
        numbered = rf"(?i)(?:{page.say('chapters.patterns.numbered')})\s"
        titled = target is not None and not re.match(numbered, target.label)
        return Markup(page.say("common.quoted", words=link)) if titled else link

    return page.later(cited)
