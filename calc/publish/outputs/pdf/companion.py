"""Takes what we say about an annex out of its chapters, for the companion."""

from __future__ import annotations

import re
from collections.abc import Collection, Sequence
from dataclasses import replace

from markupsafe import Markup

from calc.language import Language
from calc.publish.content import templating
from calc.publish.content.chapters import layout
from calc.publish.content.chapters.rounds import Body

REMARK = re.compile(r'<aside class="remark"[^>]*? id="([^"]*)" data-number="(\d+)".*?</aside>', re.DOTALL)
MARK = re.compile(r' <span class="(?:mark )?(published differs|published|unverified)">.*?</span>', re.DOTALL)
LISTING = re.compile(r'<table class="data [^"]* listing">.*?</table>', re.DOTALL)
LONGEST = 40  # rows of a listing, which is a page
DIFFERS = 'class="differs"'


def parted(bodies: Sequence[Body], language: Language) -> tuple[list[Body], list[Body]]:
    """The chapters of the annex, and those of its companion: our remarks, and then its own."""
    own = [body for body in bodies if body.source.in_companion]
    if not own:
        return list(bodies), []
    ids = {id for body in bodies for id in layout.ID.findall(body.html)}
    annex: list[Body] = []
    remarks: list[Body] = []
    for body in bodies:
        if body.source.in_companion:
            continue
        if found := [Markup(remark[0]) for remark in REMARK.finditer(body.html)]:
            html = templating.render(
                "remarks.html", language, first=not remarks, chapter=body.headings[0], remarks=found
            )
            remarks.append(replace(body, html=html, notes={}, headings=layout.headings(html)))
        annex.append(
            replace(
                body,
                html=_marked(_without_remarks(body.html, language), ids, language),
                notes={number: _marked(note, ids, language) for number, note in body.notes.items()},
            )
        )
    return annex, remarks + [replace(body, html=_shortened(body.html, language)) for body in own]


def _shortened(html: str, language: Language) -> str:
    """Of a listing that is too long to read, paper only says where it is."""

    def shortened(listing: re.Match[str]) -> str:
        count = listing[0].count('scope="row"')
        return listing[0] if count <= LONGEST else templating.render("elsewhere.html", language, count=count)

    return LISTING.sub(shortened, html)


def _without_remarks(html: str, language: Language) -> str:
    """Each leaves a link, at the end of the paragraph before it if there is one."""
    while remark := REMARK.search(html):
        link = str(templating.render("remark-link.html", language, id=remark[1], number=remark[2]))
        before = html[: remark.start()].rstrip()
        if before.endswith("</p>"):
            html = f"{before.removesuffix('</p>')} {link}</p>{html[remark.end() :]}"
        else:
            html = f'{before}\n<p class="remark-links">{link}</p>{html[remark.end() :]}'
    return html


def _marked(html: str, ids: Collection[str], language: Language) -> str:
    """What the check says in full needs no words beside each figure. Without a check they stay."""

    def mark(found: re.Match[str]) -> str:
        if found[1] == "unverified":
            return "" if "controle-not_recomputable" in ids else found[0]
        if found[1] == "published":
            return ""
        return templating.render("differs.html", language) if "controle-differs" in ids else found[0]

    return MARK.sub(mark, html)
