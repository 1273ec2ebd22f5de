"""A canvas as SVG that can stand in a page: drawn by matplotlib, with classes for the themes and no ids."""

from __future__ import annotations

import io
import itertools
import re
from xml.etree import ElementTree

import matplotlib
from matplotlib.artist import Artist
from matplotlib.backends.backend_svg import FigureCanvasSVG
from matplotlib.figure import Figure
from matplotlib.patches import PathPatch
from matplotlib.path import Path
from matplotlib.transforms import Affine2D

from calc.publish.content.charts.canvas import Canvas, Label
from calc.publish.content.charts.lettering import SIZE
from calc.publish.content.charts.palette import Paint, colours

_SVG = "{http://www.w3.org/2000/svg}"
_KEPT = ("fill", "stroke", "stroke-width", "stroke-dasharray", "stroke-linecap")
_ANCHORS = {"left": {}, "center": {"text-anchor": "middle"}, "right": {"text-anchor": "end"}}
# A user's matplotlibrc must not change the output.
_SETTINGS = {
    **{key: value for key, value in matplotlib.rcParamsDefault.items() if key.startswith("path.")},
    "figure.autolayout": False,
    "figure.constrained_layout.use": False,
    "lines.scale_dashes": False,
}


def to_svg(canvas: Canvas, accent: str) -> str:
    """The text stays text, so it can be selected and takes the font of the page."""
    palette = colours(accent)
    with matplotlib.rc_context(_SETTINGS):
        figure = Figure((canvas.width / 72, canvas.height / 72), dpi=72, frameon=False)
        downwards = Affine2D().scale(1, -1).translate(0, canvas.height)
        runs = itertools.groupby(canvas.shapes + canvas.patches, key=lambda shape: shape[0])
        for paint, run in runs:
            artist = _patch([path for _, path in run], paint, palette)
            artist.set_transform(downwards)
            figure.add_artist(artist)
        drawn = io.StringIO()
        FigureCanvasSVG(figure).print_svg(drawn, metadata={"Date": None})  # type: ignore[no-untyped-call]
    root = _inline(ElementTree.fromstring(drawn.getvalue()), canvas)
    root.extend(_text(label, palette) for label in canvas.labels)
    return ElementTree.tostring(root, encoding="unicode")


def _patch(paths: list[Path], paint: Paint, palette: dict[str, str]) -> Artist:
    roles = [f"{kind}-{role}" for kind, role in (("fill", paint.fill), ("line", paint.stroke)) if role]
    return PathPatch(
        Path.make_compound_path(*paths),
        facecolor=palette[paint.fill] if paint.fill else "none",
        edgecolor=palette[paint.stroke] if paint.stroke else "none",
        linewidth=paint.width,
        linestyle=(0, paint.dashes) if paint.dashes else "solid",
        capstyle="round" if paint.rounded else "butt",
        gid=" ".join(roles),
    )


def _text(label: Label, palette: dict[str, str]) -> ElementTree.Element:
    """The canvas has placed it. Matplotlib would measure it again, which takes most of a chart's time."""
    text = ElementTree.Element(
        "text",
        {
            "class": f"fill-{label.role}" + (" strong" if label.bold else ""),
            "x": f"{round(label.x, 2):g}",
            "y": f"{round(label.y + SIZE * 0.32, 2):g}",
            "fill": palette[label.role],
            **_ANCHORS[label.align],
            **({"font-weight": "600"} if label.bold else {}),
        },
    )
    text.text = label.text
    return text


def _short(numbers: str) -> str:
    return re.sub(r"\d+\.\d+", lambda found: f"{round(float(found[0]), 2):g}", " ".join(numbers.split()))


def _inline(drawn: ElementTree.Element, canvas: Canvas) -> ElementTree.Element:
    """Styles become attributes, which a theme's rules for the classes can override."""
    size = {"viewBox": _short(f"0 0 {canvas.width} {canvas.height}")}
    font = {"font-family": "Source Sans Pro, sans-serif", "font-size": str(SIZE)}
    root = ElementTree.Element("svg", size | font)
    for group in drawn.iterfind(f"{_SVG}g/{_SVG}g"):
        for shape in group:
            style = dict(re.findall(r"([\w-]+): ([^;]+)", shape.get("style", "")))
            attributes = {"class": group.attrib["id"], "d": _short(shape.get("d", ""))}
            ElementTree.SubElement(root, "path", attributes | {k: style[k] for k in _KEPT if k in style})
    return root
