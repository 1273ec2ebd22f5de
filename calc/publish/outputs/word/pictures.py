"""A chart or an author's image as a picture that every version of Word shows."""

from __future__ import annotations

import io
import re
from collections.abc import Mapping
from dataclasses import dataclass
from urllib.request import DataHandler, Request
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

import resvg_py
from PIL import Image, ImageOps

from calc.errors import BijlageError
from calc.publish.content import styles
from calc.publish.content.printed.elements import SVG, text_of
from calc.publish.outputs.word.ooxml import SCHEMAS, node

DOTS = 3.5  # to a point: about 250 to an inch
EMU = 12700  # in a point
POINTS = {"": 0.75, "px": 0.75, "pt": 1, "em": 10, "mm": 72 / 25.4, "cm": 72 / 2.54, "in": 72}
FONT = "Source Sans Pro"


@dataclass(frozen=True, slots=True)
class Picture:
    content: bytes
    suffix: str
    width: float  # in points
    height: float


def picture(element: Element, files: Mapping[str, bytes], room: float, tallest: float) -> Picture:
    """An `<img>` or `<svg>` at the size that it asks for, within `room` and `tallest` points."""
    try:
        content = _content(element, files)
        if content.lstrip(b"\xef\xbb\xbf \t\r\n").startswith((b"<", b"\xff\xfe", b"\xfe\xff")):
            svg = ElementTree.fromstring(content)
            width, height = _fitted(element, _size_of(svg, room), room, tallest)
            return Picture(_drawn(svg, width), "png", width, height)
        Image.open(io.BytesIO(content)).verify()  # WeasyPrint tells Pillow to load what is cut short
        with Image.open(io.BytesIO(content)) as image:
            upright = ImageOps.exif_transpose(image)
            width, height = _fitted(element, (upright.width * 0.75, upright.height * 0.75), room, tallest)
            if image.format in ("PNG", "JPEG") and image.mode != "CMYK" and not image.getexif():
                return Picture(content, image.format.lower(), width, height)
            kind, mode = ("jpeg", "RGB") if image.format == "JPEG" else ("png", "RGBA")
            upright.convert(mode).save(converted := io.BytesIO(), kind, quality=92)
            return Picture(converted.getvalue(), kind, width, height)
    except (KeyError, OSError, ValueError, ZeroDivisionError, SyntaxError, Image.DecompressionBombError):
        raise BijlageError("it is damaged, or no picture of the project") from None


def _content(element: Element, files: Mapping[str, bytes]) -> bytes:
    if element.tag != "img":
        element.tail, tail = None, element.tail
        content: bytes = ElementTree.tostring(element)
        element.tail = tail
        return content
    address = element.get("src", "")
    return DataHandler().data_open(Request(address)).read() if address.startswith("data:") else files[address]


def length(element: Element, name: str, room: float = 0) -> float | None:
    """The element's "width" or "height" in points, from its style or its attribute."""
    styled = re.search(rf"(?<![\w-]){name}\s*:([^;]*)", element.get("style", ""))
    given = re.fullmatch(r"(\d*\.?\d+)([a-z%]*)", (styled[1] if styled else element.get(name, "")).strip())
    return (float(given[1]) * {**POINTS, "%": room / 100}.get(given[2], 0) or None) if given else None


def _size_of(svg: Element, room: float) -> tuple[float, float]:
    box = [float(number) for number in svg.get("viewBox", "0 0 2 1").replace(",", " ").split()]
    _, _, across, down = box
    width = length(svg, "width", room) or room
    return width, length(svg, "height") or width * down / across


def _fitted(element: Element, size: tuple[float, float], room: float, tallest: float) -> tuple[float, float]:
    width, height = size
    asked = (length(element, "width", room) or 0) / width or (length(element, "height") or height) / height
    scale = min(asked, room / width, tallest / height)
    return width * scale, height * scale


def _drawn(svg: Element, width: float) -> bytes:
    for element in svg.iter():
        for name, address in element.items():
            # resvg would read any file on this machine
            if name.endswith("href") and element.tag != f"{SVG}a" and not address.startswith(("#", "data:")):
                raise BijlageError(f"it loads '{address}'; put that inside it")
    fonts = [str(path) for path in styles.font_files("print") if path.suffix == ".ttf"]
    return resvg_py.svg_to_bytes(
        ElementTree.tostring(svg, encoding="unicode"),
        width=max(1, round(width * DOTS)),
        dpi=96,
        skip_system_fonts=all(letter < "\u0250" or letter in "–—‘’“”…€−" for letter in text_of(svg)),
        font_files=fonts,
        **dict.fromkeys(("font_family", "serif_family", "sans_serif_family", "monospace_family"), FONT),  # type: ignore[arg-type]
    )


def drawing(shown: Picture, relation: str, number: int, description: str) -> Element:
    """The picture in the line of text. `number` is unique in the file."""
    main = f"{SCHEMAS}/drawingml/2006"
    size = {"cx": str(round(shown.width * EMU)), "cy": str(round(shown.height * EMU))}
    name = {"id": str(number), "name": str(number), "descr": description}
    frame = node("a:xfrm", Element("a:off", x="0", y="0"), Element("a:ext", size))
    image = node(
        "pic:pic",
        node("pic:nvPicPr", Element("pic:cNvPr", name), node("pic:cNvPicPr")),
        node("pic:blipFill", Element("a:blip", {"r:embed": relation}), node("a:stretch", node("a:fillRect"))),
        node("pic:spPr", frame, Element("a:prstGeom", prst="rect")),
    )
    data = node("a:graphicData", image)
    data.set("uri", f"{main}/picture")
    inline = node("wp:inline", Element("wp:extent", size), Element("wp:docPr", name), node("a:graphic", data))
    spaces = {"wp": "wordprocessingDrawing", "a": "main", "pic": "picture"}
    inline.attrib = {f"xmlns:{prefix}": f"{main}/{space}" for prefix, space in spaces.items()}
    inline.attrib |= {f"dist{side}": "0" for side in "TBLR"}
    return node("w:drawing", inline)
