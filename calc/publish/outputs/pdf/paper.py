"""Joins an annex's rendered chapters into the one document that the PDF step prints."""

from __future__ import annotations

import re
from collections.abc import Collection, Mapping, Sequence
from html import escape
from typing import TYPE_CHECKING
from urllib.parse import quote

from markupsafe import Markup

from calc.language import Language
from calc.publish.content import prose, styles, templating
from calc.publish.content.addresses import workbook_address
from calc.publish.content.chapters import layout, links
from calc.publish.content.chapters.rounds import Body
from calc.publish.content.document import Chapter, Document
from calc.publish.content.identity import Identity

if TYPE_CHECKING:
    from calc.case.case import Case

FOR_THE_BROWSER = re.compile(r"<script\b.*?</script>|<link\b[^<>]*//[^<>]*>", re.DOTALL | re.IGNORECASE)


def document(case: Case, identity: Identity, bodies: Sequence[Body], files: Mapping[str, bytes]) -> Document:
    printed = [body for body in bodies if body.source.in_pdf]
    texts = [_with_footnotes(body, case.language) for body in printed]
    ids = {id for text in texts for id in layout.ID.findall(text)}
    starts = {body.source.address: body.headings[0].id for body in printed}
    attachments = tuple(name for name in [workbook_address(case.id)] if name in files)
    used = {*attachments, *filter(None, [identity.logo])}
    chapters = tuple(
        Chapter(
            body.source.file.stem,
            body.title,
            _relink(text, body.source.address, starts, ids, used),
            body.source,
        )
        for body, text in zip(printed, texts, strict=True)
    )
    about = case.about
    return Document(
        id=case.id,
        title=about.title,
        short_title=about.short_title,
        subtitle=about.subtitle,
        organisation=about.organisation,
        reference=about.reference,
        date=about.date,
        publication=about.publication,
        accent=identity.accent,
        logo=identity.logo,
        notices=identity.notices,
        chapters=chapters,
        headings=tuple(heading for body in printed for heading in body.headings),
        stylesheet=styles.STYLESHEET,
        files={**styles.files("print"), **{name: files[name] for name in sorted(used)}},
        attachments=attachments,
        language=case.language,
    )


def _with_footnotes(body: Body, language: Language) -> str:
    waiting = dict(body.notes)

    def place(call: re.Match[str]) -> str:
        note = Markup(waiting.pop(number := int(call[1]), ""))
        blocks = layout.BLOCK.search(note) is not None or "<hr" in note
        return templating.render("footnote-print.html", language, number=number, note=note, blocks=blocks)

    return FOR_THE_BROWSER.sub("", prose.CALL.sub(place, body.html))


def _relink(html: str, address: str, starts: Mapping[str, str], ids: Collection[str], used: set[str]) -> str:
    """Make links point within the document, and note the files that it shows in `used`."""

    def link(match: re.Match[str]) -> str:
        if links.ELSEWHERE.match(match[2]):
            return match[0]
        page, id = links.resolve(match[2], address)
        if page not in starts or (id and id not in ids):
            return links.unlinked(match)
        return f'<a{match[1]} href="#{quote(id or starts[page])}"{match[3]}>{match[4]}</a>'

    def embedded(match: re.Match[str]) -> str:
        if links.ELSEWHERE.match(match[2]):
            return match[0]
        name, _ = links.resolve(match[2], address)
        used.add(name)
        return f"{match[1]}{escape(name)}{match[3]}"

    return links.EMBEDDED.sub(embedded, links.LINK.sub(link, html))
