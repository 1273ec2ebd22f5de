"""The annex as one HTML document for paper."""

from __future__ import annotations

import re
import textwrap
from xml.etree.ElementTree import Element, SubElement, tostring

from markupsafe import Markup

from calc.language import Language
from calc.publish.content import templating
from calc.publish.content.chapters.layout import BLOCK
from calc.publish.content.document import Document
from calc.publish.content.printed.elements import SVG, classes, leave_the_screen, with_class
from calc.publish.outputs.pdf import watermark

LONGEST_TITLE = 100  # letters; one line above a page
HINTS = frozenset(("start", "type", "value", "width", "height", "align", "valign", "border", "bgcolor"))
# Paper has no use for these, and they are a third of all that would have to be parsed.
FOR_SCRIPTS = re.compile(r'(<\w+ class="figure")(?: data-(?:figure|case)="[^"]*")+')


def html_of(document: Document) -> str:
    first = document.chapters[0].html if document.chapters and not document.is_companion else ""
    contents = [h for h in document.headings if h.level <= 2 and not _titles(h.id, first)]
    return templating.render(
        "pdf.html",
        document.language,
        document=document,
        date=document.language.date(document.date) if document.date else None,
        contents=contents,
        chapters=[Markup(FOR_SCRIPTS.sub(r"\1", chapter.html)) for chapter in document.chapters],
    )


def _titles(id: str, html: str) -> bool:
    """Whether this is the heading of the first page, which only repeats the title."""
    return bool(re.match(rf'\s*<h1[^>]* id="{re.escape(id)}"', html))


def stylesheet_of(document: Document) -> str:
    """The rules, with the variables of `:root` filled in: WeasyPrint resolves them anew for every box."""
    css = document.files[document.stylesheet].decode()
    roots = "".join(re.findall(r":root\s*\{([^}]*)\}", css))
    values = dict(re.findall(r"(--[\w-]+):\s*([^;]+);", roots)) | {
        "--accent": document.accent,
        "--page-number": _page_number(document.language),
    }
    css = re.sub(r":root\s*\{[^}]*\}", "", css) + watermark.rule(document)
    return re.sub(r"var\((--[\w-]+)\)", lambda found: values.get(found[1], found[0]), css)


def _page_number(language: Language) -> str:
    return '"{}"'.format(
        language.say("pdf.page_number", page='" counter(page) "', pages='" counter(pages) "')
    )


def add_class(element: Element, name: str) -> None:
    element.set("class", " ".join([*classes(element), name]))


def parents_in(root: Element) -> dict[Element, Element]:
    return {child: parent for parent in root.iter() for child in parent}


def has_hints(root: Element) -> bool:
    """Whether an attribute sets a size or a list's numbers. To look for those slows WeasyPrint down."""
    return any(not HINTS.isdisjoint(element.attrib) for element in root.iter())


def prepare(root: Element, language: Language) -> dict[str, bytes]:
    """Make the parsed chapters ready for paper. Gives the charts, now images, by their addresses."""
    leave_the_screen(root)
    for note in list(with_class(root, "footnote")):
        if (blocks := note.find("object")) is not None:
            note.text, note[:] = blocks.text, list(blocks)
            _close_up(note)
    for parent in list(root.iter()):
        for n, child in enumerate(parent):
            if "footnote" in classes(child) and n and parent[n - 1].tag == "img" and not parent[n - 1].tail:
                parent[n - 1].tail = "\u2060"  # the call must not wrap away from its formula
    for image in root.iter("img"):
        if "math" in classes(image):  # without a height, a formula that must shrink keeps its proportions
            image.set("style", re.sub(r"height:[^;]*;?", "", image.get("style", "")))
    for chapter in with_class(root, "chapter"):
        _title_the_parts(chapter, language)
    return _charts_as_images(root, language)


def _title_the_parts(parent: Element, language: Language) -> None:
    """A page that opens in the middle of a table or a formula block says which one that is."""
    for block in parent:
        if block.tag == "figure" and len(block) and block[0].tag == "figcaption":
            block[0].set("data-continued", "")
            for part in block[1:]:
                part.set("data-continued", language.say("pdf.continued", title=_title(block[0])))
        elif block.find(".//figure") is not None:
            _title_the_parts(block, language)
        elif block.tag != "h1":  # which has a rule of its own
            block.set("data-continued", "")


def _title(caption: Element) -> str:
    words = [caption.text or ""]
    for part in caption:
        words += ["" if {"mark", "tag"} & {*classes(part)} else "".join(part.itertext()), part.tail or ""]
    return textwrap.shorten("".join(words), LONGEST_TITLE, placeholder=" …")


def _close_up(note: Element) -> None:
    """In a footnote WeasyPrint gives the line ends between blocks a line of their own."""
    for parent in note.iter():
        for before, child in zip([None, *parent], parent, strict=False):
            if BLOCK.match(f"<{child.tag}>") or child.tag == "li":
                child.tail = (child.tail or "").lstrip()
                if before is None:
                    parent.text = (parent.text or "").rstrip()


def _charts_as_images(root: Element, language: Language) -> dict[str, bytes]:
    files: dict[str, bytes] = {}
    for chart in list(with_class(root, "chart-drawing")):
        parts, alt = list(chart.iter(f"{SVG}svg")), chart.attrib["aria-label"]
        del chart[:]
        for n, part in enumerate(parts):
            address = f"charts/{len(files)}.svg"
            part.tail = None
            files[address] = tostring(part)
            SubElement(chart, "img", src=address, alt=language.say("pdf.chart_continued") if n else alt)
    return files
