"""All that the Word file takes from the classes and tags of the chapters. What is not here is plain text."""

from __future__ import annotations

import itertools
import re
from dataclasses import replace
from xml.etree.ElementTree import Element

import tinyhtml5

from calc.language import Language
from calc.publish.content.printed.elements import classes, leave_the_screen
from calc.publish.outputs.word.numbering import STEP
from calc.publish.outputs.word.pictures import length
from calc.publish.outputs.word.story import SPACE, Setting

HEADINGS = {f"h{level}": f"Heading{level}" for level in range(1, 7)}
BLOCKS = {
    *HEADINGS,
    *("address", "article", "aside", "blockquote", "caption", "center", "dd", "details", "div", "dl", "dt"),
    *("fieldset", "figcaption", "figure", "footer", "form", "header", "hr", "legend", "li", "main", "nav"),
    *("ol", "p", "pre", "section", "summary", "table", "ul"),
}
# By tag or .class: the paragraph style, the character style, and the looks that are added.
STYLES = {
    **HEADINGS,
    **dict.fromkeys(("figcaption", "caption", ".formula-table-title"), "Caption"),
    **dict.fromkeys(("blockquote", "details", ".admonition", ".tabbed-block"), "Quote"),
    **dict.fromkeys((".math-display", ".line"), "Equation"),
    "pre": "Code",
    ".par": "NumberedParagraph",
    ".exhibit-source": "Source",
    ".formula-note": "FormulaNote",
    ".legend": "Legend",
}
LETTERING = {
    **dict.fromkeys(("code", "kbd", "samp"), "CodeText"),
    **dict.fromkeys((".mark", ".par-source", ".places", "small"), "Remark"),
    **dict.fromkeys((".exhibit-number", ".formula-number"), "Reference"),
    ".symbol": "Symbol",
    ".tag": "Warning",
}
LOOKS = {
    **dict.fromkeys(("b", "strong", "dt", "summary", ".admonition-title"), "bold"),
    **dict.fromkeys(("i", "em", "cite", "var"), "italic"),
    **dict.fromkeys(("del", "s", "strike"), "struck"),
    **dict.fromkeys(("ins", "u"), "underlined"),
    "mark": "marked",
    "sub": "lowered",
    "sup": "raised",
}
WITH_NEXT = ("dt", "summary", ".admonition-title")
TOGETHER = {"exhibit", "formula-side", "formula-whole"}  # classes that stay on one page
LONGEST_LINE = 360  # points, of a formula
UNSEEN = ("script", "style", "template", ".headerlink")


def _names(element: Element) -> list[str]:
    return [element.tag, *(f".{name}" for name in classes(element))]


def line_of(element: Element) -> str:
    """Its text as it reads, no-break spaces included."""
    return SPACE.sub(" ", "".join(element.itertext())).strip(" ")


def margin_number(paragraph: Element) -> Element | None:
    """What a numbered paragraph opens with."""
    first = paragraph[0] if len(paragraph) and not (paragraph.text or "").strip() else None
    return first if first is not None and "par-number" in classes(first) and line_of(first) else None


def setting_of(element: Element, outer: Setting) -> Setting:
    setting = outer
    for name in _names(element):
        if name in STYLES:
            setting = replace(setting, style=STYLES[name], verbatim=name == "pre")
        if name in LETTERING:
            setting = replace(setting, lettering=LETTERING[name])
        if name in LOOKS:
            opposite = {"sub": {"raised"}, "sup": {"lowered"}}.get(name, set())
            setting = replace(setting, looks=setting.looks - opposite | {LOOKS[name]})
        if name in WITH_NEXT:
            setting = replace(setting, with_next=True)
        if name in (".number", ".math-display"):
            setting = replace(setting, align="right" if name == ".number" else "center")
        if name in ("dd", "blockquote"):
            setting = replace(setting, indent=setting.indent + STEP)
        if name == "li" and setting.style == "BodyText":
            setting = replace(setting, style="ListParagraph")
    if side := re.search(r"text-align:\s*(left|center|right)", element.get("style", "")):
        setting = replace(setting, align=side[1])
    return replace(setting, style=element.get("data-word-style", setting.style))


def parse(html: str, language: Language) -> Element:
    """The body of the page, without what only a screen shows."""
    body: Element = tinyhtml5.parse(html, namespace_html_elements=False).find("body")
    _shorten_lines(body)
    leave_the_screen(body)
    for element in list(body.iter()):
        names = _names(element)
        if not isinstance(element.tag, str) or "hidden" in element.attrib or set(names) & set(UNSEEN):
            _empty(element, "")
        elif ".attached" in names:  # the workbook is attached to the PDF alone
            _empty(element, language.say("word.downloads"), "p")
        elif ".formula" in names:
            for title in element.findall("figcaption"):
                title.set("data-word-style", "FormulaTitle")
        elif ".number" in names:  # a remark goes under its figure, so that the figures line up
            for n, child in reversed(list(enumerate(element))):
                if n and "mark" in classes(child):
                    element.insert(n, Element("br"))
        elif ".legend" in names:  # a symbol and its meaning share a line
            for part in (*element.iter("dt"), *element.iter("dd")):
                part.tail, part.tag = "\u2003" if part.tag == "dt" else part.tail, "span"
    return body


def _shorten_lines(body: Element) -> None:
    """LibreOffice sets an equation larger than the text and breaks no line, so prefer a phone's lines."""
    for parent in body.iter():
        for full, narrow in itertools.pairwise(parent):
            widths = (length(image, "width") or 0 for image in full.iter("img"))
            if "lines-narrow" in classes(narrow) and max(widths, default=0) > LONGEST_LINE:
                full[:] = narrow


def _empty(element: Element, text: str, tag: str = "span") -> None:
    tail = element.tail
    element.clear()
    element.tag, element.text, element.tail = tag, text, tail
