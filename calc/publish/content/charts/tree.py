"""How a result is made up: boxes from left to right where they fit, an indented outline where they do not."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

from calc.publish.content.charts.canvas import WIDE, Canvas, Surface
from calc.publish.content.charts.kinds import Branch, Tree
from calc.publish.content.charts.lettering import LEADING, width_of, wrap
from calc.publish.content.charts.palette import AXIS, SOLID, Paint

PAD = 3.5
GUTTER = 12.0
SPACE = 5.0
COMPUTED = Paint("wash", "accent")
GIVEN = Paint("paper", "muted", width=0.5)


@dataclass(frozen=True, slots=True)
class _Box:
    """A node as it is drawn, at the top left until it is placed."""

    node: Branch
    width: float
    result: bool = False

    @property
    def names(self) -> list[str]:
        return wrap(self.node.label, self.width - 2 * PAD)

    @property
    def figures(self) -> list[str]:
        return wrap(self.node.text.replace(" |", "\u00a0|"), self.width - 2 * PAD, bold=True)

    @property
    def height(self) -> float:
        return (len(self.names) + len(self.figures)) * LEADING + 2 * PAD - 1

    def draw(self, canvas: Canvas, left: float, middle: float) -> None:
        top, role = middle - self.height / 2, "paper" if self.result else "ink"
        canvas.box(left, top, left + self.width, top + self.height, _paint(self.node, self.result))
        x = left + self.width / 2
        canvas.lines(self.names, x, middle - len(self.figures) * LEADING / 2, "center", role)
        canvas.lines(self.figures, x, middle + len(self.names) * LEADING / 2, "center", role, bold=True)


def _paint(node: Branch, result: bool) -> Paint:
    return SOLID if result else COMPUTED if node.operands else GIVEN


def draw(chart: Tree, surface: Surface) -> list[Canvas]:
    canvas = surface.canvas()
    if chart.columns:
        canvas.paragraph(
            surface.language.say(
                "charts.columns", count=len(chart.columns), columns=" | ".join(chart.columns)
            )
        )
    trunk = [chart.root]  # a result with one operand stands above it, which saves a column
    while len(trunk[-1].operands) == 1:
        trunk.append(trunk[-1].operands[0])
    levels = list(_levels([trunk[-1]]))
    levels[0] = trunk
    widths = [
        max(width_of(word) for n in level for word in n.label.split(" ")) + 2 * PAD + 1 for level in levels
    ]
    widths = [max(width, 52) for width in widths]
    spare = surface.width - 2 - sum(widths) - GUTTER * (len(levels) - 1)
    if surface.width < WIDE or spare < 0:
        _outline(canvas, chart.root, 0)
    else:
        _branches(canvas, trunk, [min(width + spare / len(widths), 140) for width in widths])
    return [canvas]


def _levels(nodes: list[Branch]) -> Iterator[list[Branch]]:
    while nodes:
        yield nodes
        nodes = [operand for node in nodes for operand in node.operands]


def _branches(canvas: Canvas, trunk: list[Branch], widths: list[float]) -> None:
    lefts = [1 + sum(widths[:n]) + n * GUTTER for n in range(len(widths))]
    stack = [_Box(node, widths[0], node is trunk[0]) for node in trunk]
    free = [canvas.height + 1] * len(widths)  # per column, where the next box may start
    free[0] += sum(box.height + GUTTER for box in stack[:-1])

    def place(box: _Box, depth: int, wanted: float) -> float:
        """Each box stands level with the middle of its operands, and as high as its column allows."""
        middle = max(wanted, free[depth] + box.height / 2)
        operands = [_Box(node, widths[depth + 1]) for node in box.node.operands]
        if operands:
            reach = (
                sum(o.height + SPACE for o in operands)
                - SPACE
                - (operands[0].height + operands[-1].height) / 2
            )
            middles = [place(operand, depth + 1, middle - reach / 2) for operand in operands]
            middle = max(middle, (middles[0] + middles[-1]) / 2)
            x = lefts[depth + 1] - GUTTER / 2
            canvas.line([(x - GUTTER / 2, middle), (x, middle)], AXIS)
            canvas.line([(x, min(middle, middles[0])), (x, max(middle, middles[-1]))], AXIS)
            for y in middles:
                canvas.line([(x, y), (x + GUTTER / 2, y)], AXIS)
            free[depth + 1] = max(free[depth + 1], middle) + SPACE
        box.draw(canvas, lefts[depth], middle)
        free[depth] = middle + box.height / 2 + SPACE
        return middle

    top = place(stack[-1], 0, 0) - stack[-1].height / 2
    for box in reversed(stack[:-1]):
        canvas.line([(1 + box.width / 2, top), (1 + box.width / 2, top - GUTTER)], AXIS)
        top -= GUTTER + box.height
        box.draw(canvas, 1, top + box.height / 2)
    canvas.height = max(free) - SPACE


def _outline(canvas: Canvas, node: Branch, depth: int) -> float:
    """Draws the node and its operands under what is there, and gives the node's middle."""
    left, right = 1 + min(depth, 8) * 10, canvas.width - 1
    figures = wrap(node.text.replace(" |", "\u00a0|"), (right - left) * 0.4, bold=True)
    names = wrap(node.label, right - left - max(width_of(line, True) for line in figures) - 4 * PAD)
    top, height = canvas.height + 1, max(len(names), len(figures)) * LEADING + 2 * PAD - 1
    middle, role = top + height / 2, "ink" if depth else "paper"
    canvas.box(left, top, right, top + height, _paint(node, not depth))
    canvas.lines(names, left + PAD, middle, role=role)
    canvas.lines(figures, right - PAD, middle, "right", role, bold=True)
    canvas.height = top + height + 2
    for operand in node.operands:
        y = _outline(canvas, operand, depth + 1)
        canvas.line([(left + 5, top + height), (left + 5, y), (left + 10, y)], AXIS)
    return middle
