"""A rendered page as the site's theme gets it."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass

from markupsafe import Markup

from calc.language import Language
from calc.publish.content import prose
from calc.publish.content.addresses import pdf_address, word_address, workbook_address
from calc.publish.content.chapters import layout
from calc.publish.content.chapters.rounds import Body
from calc.publish.content.document import Heading
from calc.publish.content.identity import Identity
from calc.publish.content.page import Page
from calc.publish.outputs.site.former import with_former_paragraphs


@dataclass(frozen=True, slots=True)
class WebPage:
    name: str  # of its Markdown file, from the docs folder
    title: str
    language: str
    theme_language: Language  # of the menus and buttons around it
    description: str | None
    html: str
    headings: tuple[Heading, ...]
    scripts: tuple[str, ...]
    annex: str | None  # its short title
    identity: Identity | None


def web_page(body: Body, page: Page, identity: Identity | None, files: Mapping[str, bytes]) -> WebPage:
    called: set[str] = set()

    def call(match: re.Match[str]) -> str:
        first = match[1] not in called
        called.add(match[1])
        return page.render("footnote-call.html", number=match[1], first=first)

    html = prose.CALL.sub(call, body.html)
    if body.notes:
        notes = {number: Markup(note) for number, note in body.notes.items()}
        html += str(page.render("footnotes.html", notes=notes))
    html = with_former_paragraphs(layout.LINE.sub("", html), page.meta.get("former_paragraphs", ""))
    if page.annex and page.group.targets[""].address == page.address:
        workbook, word = workbook_address(page.annex), word_address(page.annex)
        cover = page.render(
            "cover.html",
            about=page.case.about,
            date=page.case.about.date and page.language.date(page.case.about.date),
            logo=page.url(identity.logo) if identity and identity.logo else None,
            pdf=page.url(pdf_address(page.annex)) if page.site.pdf else None,
            companion=page.companion_url(page.annex),
            word=page.url(word) if word in files else None,
            workbook=page.url(workbook) if workbook in files else None,
        )
        html = html.replace("</h1>", f"</h1>\n{cover}", 1)
    if sign := page.site.extensions.get("toc", {}).get("permalink"):
        html = _with_permalinks(html, "¶" if sign is True else str(sign))
    source = body.source
    return WebPage(
        name=source.name,
        title=source.meta.get("title", body.title),
        language=source.language_code(page.project),
        theme_language=page.language if page.annex else page.project.language,
        description=source.meta.get("description"),
        html=html,
        headings=body.headings,
        scripts=body.scripts,
        annex=page.case.about.short_title if page.annex else None,
        identity=identity,
    )


def _with_permalinks(html: str, sign: str) -> str:
    link = Markup(r'<a class="headerlink" href="#\3" aria-hidden="true" tabindex="-1">{}</a>')
    return re.sub(
        r'(?s)(<(h[1-6])\b[^>]*?\sid="([^"]+)"[^>]*>.*?)(?=</\2>)',
        r"\1" + str(link.format(sign.replace("\\", ""))),
        html,
    )
