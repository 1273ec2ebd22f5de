"""Draws our own formulas and charts straight into the PDF.

WeasyPrint's general SVG code parses and writes out every glyph of a formula at each use, and sets a
chart's text letter by letter, without kerning. Here a glyph is stored once and a label is one line of
text. An SVG that uses anything else than these two kinds do is left to WeasyPrint.
"""

from __future__ import annotations

import math
import re
from dataclasses import dataclass, field
from typing import Any
from xml.etree import ElementTree

import pydyf
from weasyprint.css.properties import INITIAL_VALUES
from weasyprint.draw.text import draw_first_line
from weasyprint.matrix import Matrix
from weasyprint.svg.text import Style, TextBox
from weasyprint.text.line_break import split_first_line

_PAINT = {"class", "fill", "stroke", "stroke-width", "stroke-dasharray", "stroke-linecap"}
_KNOWN = {
    "path": _PAINT | {"d", "transform"},
    "rect": {"x", "y", "width", "height", "fill"},
    "text": {"class", "fill", "x", "y", "text-anchor", "font-weight"},
}
INK = "#1c2229"  # of the text: in pure black a drawn letter looks bolder than one that is set beside it
_COLOUR = re.compile("black|none|#[0-9a-f]{6}")
_PATH = re.compile(r"[MLQCZz\d .-]*")
_LETTERS = str.maketrans("", "", "0123456789 .-")
_NUMBERS = str.maketrans("MLQCZz", "      ")
_MOVED = re.compile(r"translate\((-?[\d.]+ -?[\d.]+)\)")


@dataclass(slots=True)
class Studio:
    """What the drawings of one document share. `font_config` is all that WeasyPrint asks of a context."""

    font_config: Any
    language: str
    glyphs: dict[tuple[int, str], str] = field(default_factory=dict)

    def glyph(self, stream: Any, path: str) -> str:
        """The name of the form that has this outline."""
        forms = stream._resources["XObject"]
        if (key := (id(forms), path)) not in self.glyphs:
            xs, ys = _points(path)[::2], _points(path)[1::2]
            box = pydyf.Array([min(xs) - 1, min(ys) - 1, max(xs) + 1, max(ys) + 1])
            name = self.glyphs[key] = f"g{len(forms)}"
            extra = {"Type": "/XObject", "Subtype": "/Form", "BBox": box}
            forms[name] = pydyf.Stream([_outline(path), "f"], extra, compress=True)
        return self.glyphs[key]


@dataclass(frozen=True, slots=True)
class Drawing:
    """An image as WeasyPrint's layout and drawing code expect one."""

    svg: ElementTree.Element
    studio: Studio

    @property
    def view(self) -> list[float]:
        return [float(number) for number in self.svg.attrib["viewBox"].split()]

    def get_intrinsic_size(self, _resolution: float, _font_size: float) -> tuple[float, float, float]:
        _, _, width, height = self.view
        return width, height, width / height

    def draw(self, stream: Any, width: float, height: float, _style: object) -> None:
        left, top, across, down = self.view
        scale = min(width / across, height / down)
        stream.transform(a=scale, d=scale, e=-left * scale, f=(height - down * scale) / 2 - top * scale)
        stream.stream.append(f"{_rgb(INK)} rg")
        for shape in self.svg:
            if shape.tag.endswith("text"):
                self._text(stream, shape)
            elif shape.tag.endswith("rect"):
                box = " ".join(shape.attrib[side] for side in ("x", "y", "width", "height"))
                stream.stream.append(f"q {_rgb(shape.get('fill', 'black'))} rg {box} re f Q")
            else:
                stream.stream.append(self._path(stream, shape))

    def _path(self, stream: Any, shape: ElementTree.Element) -> str:
        path, fill, stroke = shape.attrib["d"], shape.get("fill", "black"), shape.get("stroke", "none")
        moved = _MOVED.fullmatch(shape.get("transform", ""))
        start = f"q 1 0 0 1 {moved[1]} cm" if moved else "q"
        if moved and path and (fill, stroke) == ("black", "none"):
            return f"{start} /{self.studio.glyph(stream, path)} Do Q"
        state = [] if fill == "none" else [f"{_rgb(fill)} rg"]
        if stroke != "none":
            state += [f"{_rgb(stroke)} RG {shape.get('stroke-width', 1)} w"]
            state += [f"[{shape.get('stroke-dasharray', '').replace(',', ' ')}] 0 d"]
            state += [f"{int(shape.get('stroke-linecap') == 'round')} J"]
        paint = "nfSB"[(fill != "none") + 2 * (stroke != "none")]
        return f"{start} {' '.join(state)} {_outline(path)} {paint} Q"

    def _text(self, stream: Any, shape: ElementTree.Element) -> None:
        style = Style(
            INITIAL_VALUES, lang=self.studio.language, font_size=float(self.svg.attrib["font-size"])
        )
        style["font_family"] = [name.strip() for name in self.svg.attrib["font-family"].split(",")]
        style["font_weight"] = int(shape.get("font-weight", 400))
        style.font_config = self.studio.font_config
        layout, _, _, width, _, baseline = split_first_line(shape.text or "", style, self.studio, math.inf, 0)
        shift = {"middle": width / 2, "end": width}.get(shape.get("text-anchor", ""), 0)
        place = Matrix(d=-1, e=float(shape.attrib["x"]) - shift, f=float(shape.attrib["y"]))
        line = TextBox(layout, style)
        line.baseline = baseline
        layout.reactivate(style)
        with stream.stacked():
            stream.stream.append(f"{_rgb(shape.get('fill', 'black'))} rg")
            stream.begin_text()
            draw_first_line(stream, line, "none", "none", place)
            stream.end_text()


def is_plain(svg: ElementTree.Element) -> bool:
    """Whether `Drawing` knows everything that this SVG uses."""
    return set(svg.attrib) <= {"viewBox", "width", "height", "font-family", "font-size"} and all(
        not len(shape)
        and set(shape.attrib) <= _KNOWN.get(shape.tag.rpartition("}")[2], set())
        and shape.attrib
        and _PATH.fullmatch(shape.get("d", ""))
        and _MOVED.fullmatch(shape.get("transform", "translate(0 0)"))
        and all(_COLOUR.fullmatch(shape.get(paint, "none")) for paint in ("fill", "stroke"))
        for shape in svg
    )


def _rgb(colour: str) -> str:
    channels = bytes(3) if colour == "black" else bytes.fromhex(colour[1:])
    return " ".join(f"{channel / 255:.3f}" for channel in channels)


def _points(path: str) -> list[float]:
    return list(map(float, path.translate(_NUMBERS).split()))


def _outline(path: str) -> str:
    """An SVG path in PDF operators, which have cubic curves only."""
    parts, at, points = [], 0, _points(path)
    for command in path.translate(_LETTERS).upper():
        count = {"M": 2, "L": 2, "Q": 4, "C": 6, "Z": 0}[command]
        numbers = points[at : at + count]
        if command == "Q":
            x0, y0, x1, y1, x2, y2 = points[at - 2 : at + 4]
            numbers = [(x0 + 2 * x1) / 3, (y0 + 2 * y1) / 3, (x2 + 2 * x1) / 3, (y2 + 2 * y1) / 3, x2, y2]
        parts += [f"{number:.2f}" for number in numbers]
        parts.append({"M": "m", "L": "l", "Z": "h"}.get(command, "c"))
        at += count
    return " ".join(parts)
