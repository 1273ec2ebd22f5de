"""What an author's picture must be like to be printed whole."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from contextlib import suppress
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

from calc.publish.content.printed.elements import SVG, text_of


def unprintable(root: Element, files: Mapping[str, bytes]) -> Iterator[tuple[Element, str]]:
    """Each picture that would lose something, and why. Only a browser draws the HTML labels of draw.io."""
    for image in (*root.iter("img"), *root.iter(f"{SVG}svg")):
        content, drawing = files.get(image.get("src", ""), b""), image
        name = f"the image '{image.get('src', 'svg')[:70]}'"
        if image.tag == "img" and not image.get("alt"):
            yield image, f"{name} needs a description"
        if b"foreignObject" in content:
            with suppress(ElementTree.ParseError):  # what draws it will report that
                drawing = ElementTree.fromstring(content)
        for parent in drawing.iter():
            for label in parent.findall(f"{SVG}foreignObject"):
                spare = "".join(map(_letters, parent.findall(f"{SVG}text")))
                if _letters(label) not in spare:
                    cause = f"{name} would lose '{text_of(label)[:70]}', which stands in a foreignObject"
                    yield image, f"{cause}; export it as PNG, or as SVG with plain text"


def _letters(element: Element) -> str:
    return re.sub(r"\s", "", "".join(element.itertext()))
