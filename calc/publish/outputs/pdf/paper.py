"""Joins an annex's rendered chapters into what is printed: the annex, and its companion."""

from __future__ import annotations

import posixpath
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from html import escape
from typing import TYPE_CHECKING
from urllib.parse import quote

from markupsafe import Markup

from calc.language import Language
from calc.publish.content import prose, styles, templating
from calc.publish.content.addresses import companion_of, pdf_address, workbook_address
from calc.publish.content.chapters import layout, links
from calc.publish.content.chapters.rounds import Body
from calc.publish.content.document import Chapter, Document
from calc.publish.content.identity import Identity
from calc.publish.outputs.pdf.companion import DIFFERS, parted

if TYPE_CHECKING:
    from calc.case.case import Case

ATTACHED = 'class="print-only attached"'
FOR_THE_BROWSER = re.compile(r"<script\b.*?</script>|<link\b[^<>]*//[^<>]*>", re.DOTALL | re.IGNORECASE)


@dataclass(slots=True)
class _Part:
    """The chapters of one PDF, with their footnotes in place."""

    id: str
    bodies: Sequence[Body]
    texts: list[str]
    entrances: set[str] = field(default_factory=set)

    @property
    def file(self) -> str:
        return posixpath.basename(pdf_address(self.id))


def document(
    case: Case,
    identity: Identity,
    bodies: Sequence[Body],
    files: Mapping[str, bytes],
    style: Mapping[str, bytes],
) -> Document:
    """The annex, which holds its companion if it has one. `style` is its stylesheet with the fonts."""
    about, language = case.about, case.language
    printed = [body for body in bodies if body.source.in_pdf]
    annex, remarks = (
        _Part(id, own, [_with_footnotes(body, language) for body in own])
        for id, own in zip((case.id, companion_of(case.id)), parted(printed, language), strict=True)
    )
    homes = {id: part for part in (remarks, annex) for text in part.texts for id in layout.ids_in(text)}
    starts = {body.source.address: body.headings[0].id for body in printed}

    def joined(part: _Part, attachments: tuple[str, ...]) -> Document:
        used = {*attachments, *filter(None, [identity.logo])}
        chapters = tuple(
            Chapter(
                body.source.file.stem,
                body.title,
                _relink(text, body.source.address, starts, homes, part, used),
                body.source,
            )
            for body, text in zip(part.bodies, part.texts, strict=True)
        )
        return Document(
            id=part.id,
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
            headings=tuple(heading for body in part.bodies for heading in body.headings),
            stylesheet=styles.STYLESHEET,
            files={**style, **{name: files[name] for name in sorted(used)}},
            attachments=attachments,
            language=language,
        )

    def paired(document: Document, part: _Part, other: _Part) -> Document:
        guide = templating.render(
            "guide.html",
            language,
            is_companion=document.is_companion,
            other=other.file,
            differs=any(DIFFERS in text for text in part.texts),
            as_published="controle-not_recomputable" in homes,
        )
        return replace(document, guide=str(guide), other=other.file, entrances=tuple(sorted(part.entrances)))

    workbook = tuple(name for name in [workbook_address(case.id)] if name in files)
    main = joined(annex, workbook)
    if not remarks.bodies:
        return main
    # The workbook goes with the annex, and also with a companion that says that it is attached.
    companion = replace(
        joined(remarks, workbook if any(ATTACHED in text for text in remarks.texts) else ()),
        is_companion=True,
        title=language.say("companion.title", title=about.title),
        short_title=language.say("companion.title", title=about.short_title),
    )
    return replace(paired(main, annex, remarks), companion=paired(companion, remarks, annex))


def _with_footnotes(body: Body, language: Language) -> str:
    waiting = dict(body.notes)

    def place(call: re.Match[str]) -> str:
        note = Markup(waiting.pop(number := int(call[1]), ""))
        blocks = layout.BLOCK.search(note) is not None or "<hr" in note
        return templating.render("footnote-print.html", language, number=number, note=note, blocks=blocks)

    return FOR_THE_BROWSER.sub("", prose.CALL.sub(place, body.html))


def _relink(
    html: str,
    address: str,
    starts: Mapping[str, str],
    homes: Mapping[str, _Part],
    part: _Part,
    used: set[str],
) -> str:
    """Make links point within the document or to the other, and note the files that it shows in `used`."""

    def link(match: re.Match[str]) -> str:
        if links.ELSEWHERE.match(match[2]):
            return match[0]
        page, id = links.resolve(match[2], address)
        home = homes.get(id := id or starts[page]) if page in starts else None
        if home is None:
            return links.unlinked(match)
        if home is not part:
            home.entrances.add(id)
        file = "" if home is part else quote(home.file)
        return f'<a{match[1]} href="{file}#{quote(id)}"{match[3]}>{match[4]}</a>'

    def embedded(match: re.Match[str]) -> str:
        if links.ELSEWHERE.match(match[2]):
            return match[0]
        name, _ = links.resolve(match[2], address)
        used.add(name)
        return f"{match[1]}{escape(name)}{match[3]}"

    return links.EMBEDDED.sub(embedded, links.LINK.sub(link, html))
