"""Opens up the space between the blocks of a page a little, where that keeps the next block whole."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import pairwise
from typing import Any

from calc.publish.outputs.pdf.kinds import has_class, is_heading

WIDE, NARROW = 15, 4  # px that may be added: above a heading and around a figure, and elsewhere


@dataclass(frozen=True, slots=True)
class Gaps:
    """The blocks of a page but its first, each with the space that may be added above it."""

    above: list[tuple[Any, float]]

    @classmethod
    def on(cls, root: Any) -> Gaps:
        sections = (section for body in root.children for section in body.children)
        blocks = [block for section in sections for block in section.children if block.is_in_normal_flow()]
        return cls([(block, _allowance(before, block)) for before, block in pairwise(blocks)])

    def until(self, bottom: float) -> Gaps:
        return Gaps([(block, most) for block, most in self.above if block.border_box_y() < bottom - 1])

    @property
    def room(self) -> float:
        return sum(most for _, most in self.above)

    def widen(self, by: float) -> None:
        shift = 0.0
        for block, most in self.above:
            shift += by * most / self.room
            block.translate(dy=shift)


def _allowance(before: Any, block: Any) -> float:
    if is_heading(before) or has_class(block, "remark-links"):
        return 0
    return WIDE if is_heading(block) or "figure" in (before.element_tag, block.element_tag) else NARROW
