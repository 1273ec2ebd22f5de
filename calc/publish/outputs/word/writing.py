"""Joins the title page, the contents and the chapters into one Word file."""

from __future__ import annotations

import itertools
from urllib.parse import unquote
from xml.etree.ElementTree import Element

from markupsafe import Markup

from calc.publish.content import templating
from calc.publish.content.document import Document
from calc.publish.content.printed.images import unprintable
from calc.publish.content.printed.places import place_of
from calc.publish.outputs.word import markup
from calc.publish.outputs.word.flow import Flow
from calc.publish.outputs.word.ooxml import NAMESPACES, field_mark, field_start, node, part
from calc.publish.outputs.word.story import LANDSCAPE, UPRIGHT, Setting, Story

A4 = 11906, 16838  # twips
LEFT = 1588  # twips, with room for the numbers of the paragraphs


def docx_bytes(document: Document) -> bytes:
    """The same bytes for the same document. What Word cannot hold is an error."""

    def filled(template: str, **context: object) -> str:
        return str(templating.render(template, document.language, document=document, **context))

    chapters = [Markup(chapter.html) for chapter in document.chapters]
    root = markup.parse(filled("word.html", chapters=chapters), document.language)
    for link in root.iter("a"):  # the file travels without the companion
        if unquote(link.get("href", "").partition("#")[0]) == document.other:
            del link.attrib["href"]
    flow, body = Flow(document, root), Story("document")
    for image, cause in unprintable(root, document.files):
        flow.problems.add(cause, place_of(image, root, document))
    flow.inside(root, body, Setting())
    flow.problems.raise_any()
    blocks = body.finished(Setting())
    _make_contents_a_field(blocks)
    separators = [
        node("w:footnote", node("w:p", node("w:r", node(f"w:{kind}"))), type=kind, id=id)
        for id, kind in ((-1, "separator"), (0, "continuationSeparator"))
    ]
    parts = {
        "document": part("w:document", [node("w:body", *_in_sections(blocks, flow))]),
        "footnotes": part("w:footnotes", separators + flow.notes),
        "numbering": flow.numbering.xml(),
        **{
            kind: filled(f"word-{kind}.xml", namespace=NAMESPACES["xmlns:w"])
            for kind in ("styles", "settings", "header", "footer")
        },
    }
    return flow.package.zipped(parts, filled("word-properties.xml"))


def _style(block: Element) -> str:
    return block[0][0].get("w:val", "") if block.tag == "w:p" else ""


def _make_contents_a_field(blocks: list[Element]) -> None:
    """It has no page numbers (\\n): only the program that lays out the pages knows them."""
    if lines := [block for block in blocks if _style(block) in ("TOC1", "TOC2")]:
        lines[0][1:1] = field_start(r'TOC \o "1-2" \h \n')
        lines[-1].append(field_mark("end"))


def _in_sections(blocks: list[Element], flow: Flow) -> list[Element]:
    """A section for each stretch of upright or landscape pages. A heading goes with what follows it."""
    for after, block in itertools.pairwise(reversed(blocks)):
        if after in flow.landscape and _style(block).startswith("Heading"):
            flow.landscape.add(block)
    written: list[Element] = []
    for turned, stretch in itertools.groupby(blocks, key=lambda block: block in flow.landscape):
        if written:
            written.append(node("w:p", node("w:pPr", node("w:pStyle", val="TableText"), written.pop())))
        written += [*stretch, _section(flow, turned=turned)]
    return written


def _section(flow: Flow, *, turned: bool) -> Element:
    margins = [
        Element(
            f"w:{kind}Reference",
            {"w:type": "default", "r:id": flow.package.relate("document", kind, f"{kind}.xml")},
        )
        for kind in ("header", "footer")
    ]
    width, height = reversed(A4) if turned else A4
    right = width - LEFT - (LANDSCAPE if turned else UPRIGHT)
    return node(
        "w:sectPr",
        *margins,
        node("w:pgSz", w=width, h=height, orient="landscape" if turned else "portrait"),
        node("w:pgMar", top=1418, right=right, bottom=1304, left=LEFT, header=680, footer=624, gutter=0),
    )
