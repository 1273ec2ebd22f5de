"""A drawing in points, from the top left, whose height follows from what is put on it.

Matplotlib's axes place labels without regard to each other and take most of a chart's time, so the
charts lay themselves out here and matplotlib draws the result.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import Literal

from matplotlib.markers import MarkerStyle
from matplotlib.path import Path
from matplotlib.transforms import Affine2D

from calc.language import Language
from calc.publish.content.charts.kinds import Mark, text_of
from calc.publish.content.charts.lettering import LEADING, SIZE, width_of, wrap
from calc.publish.content.charts.palette import Paint

Align = Literal["left", "center", "right"]
NARROW = 250.0
WIDE = 453.0
TALLEST = 520.0  # what a sheet of A4 holds, with room for legend, caption and source


@dataclass(frozen=True, slots=True)
class Label:
    """One line of text; `y` is its middle."""

    text: str
    x: float
    y: float
    align: Align = "left"
    role: str = "ink"
    bold: bool = False

    @property
    def box(self) -> tuple[float, float, float, float]:
        width = width_of(self.text, self.bold)
        left = self.x - width * {"left": 0, "center": 0.5, "right": 1}[self.align]
        return left, self.y - SIZE / 2, left + width, self.y + SIZE / 2

    def overlaps(self, box: tuple[float, float, float, float]) -> bool:
        left, top, right, bottom = self.box
        return left < box[2] and box[0] < right and top < box[3] and box[1] < bottom


@dataclass(frozen=True, slots=True)
class Key:
    """An entry of a legend: a marker, or else a swatch if the paint has a fill, or else a line."""

    text: str
    paint: Paint
    marker: str = ""


def _rectangle(x0: float, y0: float, x1: float, y1: float) -> Path:
    return Path([(x0, y0), (x1, y0), (x1, y1), (x0, y1), (x0, y0)], closed=True)


@dataclass(slots=True)
class Canvas:
    width: float
    height: float = 0
    shapes: list[tuple[Paint, Path]] = field(default_factory=list)
    patches: list[tuple[Paint, Path]] = field(default_factory=list)  # over all shapes, under the labels
    labels: list[Label] = field(default_factory=list)

    def line(self, points: Sequence[tuple[float, float]], paint: Paint) -> None:
        self.shapes.append((paint, Path(points, [Path.MOVETO] + [Path.LINETO] * (len(points) - 1))))

    def box(self, x0: float, y0: float, x1: float, y1: float, paint: Paint) -> None:
        self.shapes.append((paint, _rectangle(x0, y0, x1, y1)))

    def marker(self, x: float, y: float, shape: str, paint: Paint, size: float = 5.5) -> None:
        style = MarkerStyle(shape)
        place = style.get_transform() + Affine2D().scale(size, -size).translate(x, y)
        self.shapes.append((paint, style.get_path().transformed(place)))

    def text(
        self, text: str, x: float, y: float, align: Align = "left", role: str = "ink", bold: bool = False
    ) -> None:
        self.lines(wrap(text, float("inf")), x, y, align, role, bold)

    def lines(
        self,
        lines: Sequence[str],
        x: float,
        y: float,
        align: Align = "left",
        role: str = "ink",
        bold: bool = False,
    ) -> None:
        """Several lines, centred on `y`."""
        top = y - (len(lines) - 1) * LEADING / 2
        self.labels += [Label(t, x, top + n * LEADING, align, role, bold) for n, t in enumerate(lines) if t]

    def figure(self, text: str, x: float, y: float, align: Align = "left", role: str = "ink") -> None:
        """Text on a patch of paper, so that no line runs through it."""
        left, top, right, bottom = Label(text, x, y, align).box
        self.patches.append((Paint("paper"), _rectangle(left - 1, top, right + 1, bottom)))
        self.text(text, x, y, align, role)

    def paragraph(self, text: str, role: str = "muted", bold: bool = False) -> None:
        """Text over the full width, under what is there."""
        for line in wrap(text, self.width - 2, bold):
            self.text(line, 1, self.height + LEADING / 2, role=role, bold=bold)
            self.height += LEADING
        self.height += 4

    def legend(self, keys: Iterable[Key]) -> None:
        """Keys in rows, under what is there."""
        x, row_height = 1.0, 0.0
        for key in keys:
            indent = 12 if key.paint.fill else 22
            lines = wrap(key.text, self.width - indent - 2)
            width = indent + max(map(width_of, lines))
            if x > 1 and x + width > self.width:
                x, self.height, row_height = 1, self.height + row_height, 0
            y = self.height + LEADING / 2 + 1
            if key.marker:
                self.marker(x + 4, y, key.marker, key.paint)
            elif key.paint.fill:
                self.box(x, y - 3.5, x + 8, y + 3.5, key.paint)
            else:
                self.line([(x, y), (x + 18, y)], key.paint)
            self.lines(lines, x + indent, y + (len(lines) - 1) * LEADING / 2)
            x, row_height = x + width + 12, max(row_height, len(lines) * LEADING + 2)
        self.height += row_height + 5 if row_height else 0


@dataclass(frozen=True, slots=True)
class Surface:
    """The width to draw for, and what every part of the drawing must say."""

    width: float
    language: Language
    fictional: bool = False

    def text_of(self, mark: Mark | None) -> str:
        return text_of(mark, self.language)

    def canvas(self) -> Canvas:
        canvas = Canvas(self.width)
        if self.fictional:
            canvas.paragraph(self.language.say("common.fictional_data"), role="ink", bold=True)
        return canvas
