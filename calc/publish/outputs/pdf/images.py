"""What an author's picture must be like to be printed whole, and in an archive's colours."""

from __future__ import annotations

import io
import re
from collections.abc import Iterator, Mapping
from contextlib import suppress
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

from PIL import Image, ImageOps

from calc.publish.outputs.pdf.markup import SVG, text_of


def unprintable(root: Element, files: Mapping[str, bytes]) -> Iterator[tuple[Element, str]]:
    """Each picture that would lose something, and why. WeasyPrint skips the HTML labels of draw.io."""
    for image in (*root.iter("img"), *root.iter(f"{SVG}svg")):
        content, drawing = files.get(image.get("src", ""), b""), image
        name = f"the image '{image.get('src', 'svg')[:70]}'"
        if image.tag == "img" and not image.get("alt"):
            yield image, f"{name} needs a description"
        if b"foreignObject" in content:
            with suppress(ElementTree.ParseError):  # WeasyPrint will report that
                drawing = ElementTree.fromstring(content)
        for parent in drawing.iter():
            for label in parent.findall(f"{SVG}foreignObject"):
                spare = "".join(map(_letters, parent.findall(f"{SVG}text")))
                if _letters(label) not in spare:
                    cause = f"{name} would lose '{text_of(label)[:70]}', which stands in a foreignObject"
                    yield image, f"{cause}; export it as PNG, or as SVG with plain text"


def _letters(element: Element) -> str:
    return re.sub(r"\s", "", "".join(element.itertext()))


def in_rgb(content: bytes) -> bytes:
    """A JPEG in printer's inks as a PNG: PDF/A allows only the colours that the file declares."""
    if content.startswith(b"\xff\xd8"):
        with suppress(OSError, Image.DecompressionBombError), Image.open(io.BytesIO(content)) as image:
            if image.mode == "CMYK":
                ImageOps.exif_transpose(image).convert("RGB").save(converted := io.BytesIO(), "PNG")
                return converted.getvalue()
    return content
