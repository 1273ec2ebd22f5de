"""From an element of the printed document back to the file and line where it was written."""

from __future__ import annotations

import posixpath
import re
from xml.etree.ElementTree import Element

from calc.errors import Place
from calc.publish.content.document import Document
from calc.publish.content.printed.elements import classes, text_of, with_class
from calc.publish.content.sources import Source


def place_of(element: Element, root: Element, document: Document, sign: str = "") -> Place | None:
    """None for what stands in no chapter. `sign` is the part of the element's text that is meant."""
    for section, chapter in zip(with_class(root, "chapter"), document.chapters, strict=False):
        line = 1
        for part in section.iter() if chapter.source else ():
            line = int(part.get("data-line", line))
            made = "data-line" in part.attrib and "par" not in classes(part)
            if chapter.source and (part is element or (made and element in part.iter())):
                return _search(element, chapter.source, line, sign, by_macro=made)
    return None


def _search(element: Element, source: Source, line: int, sign: str, *, by_macro: bool) -> Place:
    """`line` is that of the last macro before it."""
    start = len("\n".join(source.text.split("\n")[: line - 1]))
    words = re.findall(r"[^\W\d_]+", text_of(element))
    signs = [sign, posixpath.basename(element.get("src", "")), element.get("alt", "")]
    patterns = [re.escape(text) for text in signs if text]
    if words and not by_macro:
        patterns += [r"[\W\d_]+".join(words[:count]) for count in (8, 4, 2, 1)]
    for pattern in patterns:
        if found := re.compile(pattern).search(source.text, start):
            return source.place_at(found.start())
        if not by_macro and (found := re.search(pattern, source.text)):
            return source.place_at(found.start())
    return source.place(line)
