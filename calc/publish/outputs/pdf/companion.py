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
from calc.publish.outputs.pdf.remark_links import REMARK, in_place_of_remarks

# Not `published decided`: a case's result never reads otherwise than the publication without saying so.
MARK = re.compile(r' <span class="(?:mark )?(published differs|published|unverified)">.*?</span>', re.DOTALL)
NOTE = re.compile(r'<span class="(missing|rounded)-note">.*?</span>', re.DOTALL)
HOMES = {"missing": "invoer-die-ontbreekt", "rounded": "invoer-en-afronding"}  # in the list of inputs
LISTING = re.compile(r'<table class="data [^"]*" data-count="(\d+)">.*?</table>', re.DOTALL)
LONGEST = 40  # figures in a listing, which is a page
OTHER_FORMULAS = re.compile(r'<figure class="exhibit other-formulas site-only".*?</figure>', re.DOTALL)
DIFFERS = 'class="differs"'


def parted(bodies: Sequence[Body], language: Language) -> tuple[list[Body], list[Body]]:
    """The chapters of the annex, and those of its companion: our remarks, and then its own."""
    # Taken out and not just hidden, so that no figure links to it.
    bodies = [replace(body, html=OTHER_FORMULAS.sub("", body.html)) for body in bodies]
    own = [body for body in bodies if body.source.in_companion]
    if not own:
        return list(bodies), []
    ids = {id for body in bodies for id in layout.ids_in(body.html)}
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
                html=_marked(in_place_of_remarks(body.html, language), ids, language),
                notes={number: _marked(note, ids, language) for number, note in body.notes.items()},
            )
        )
    return annex, remarks + [replace(body, html=_shortened(body.html, language)) for body in own]


def _shortened(html: str, language: Language) -> str:
    """Of a listing that is too long to read, paper only says where it is."""

    def shortened(listing: re.Match[str]) -> str:
        count = int(listing[1])
        return listing[0] if count <= LONGEST else templating.render("elsewhere.html", language, count=count)

    return LISTING.sub(shortened, html)


def _marked(html: str, ids: Collection[str], language: Language) -> str:
    """What the check or the list of inputs says in full needs no words here. Without those they stay."""

    def mark(found: re.Match[str]) -> str:
        if found[1] == "unverified":
            return "" if "controle-not_recomputable" in ids else found[0]
        if found[1] == "published":
            return ""
        return templating.render("differs.html", language) if "controle-differs" in ids else found[0]

    def note(found: re.Match[str]) -> str:
        if (home := HOMES[found[1]]) not in ids:
            return found[0]
        return templating.render("rounded.html", language, id=home) if found[1] == "rounded" else ""

    return NOTE.sub(note, MARK.sub(mark, html))
