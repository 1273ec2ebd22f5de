"""The LaTeX of one symbol with its indices, and of text that has to stay text."""

from __future__ import annotations

import re
from collections.abc import Mapping

from calc.formula.indices import COLUMN, Bound, Dimension, Position
from calc.formula.quantity import Quantity

# Inside \text{} the typesetter's converter knows no escapes, so what LaTeX or XML would read as markup
# travels through it as a private-use character. `SHOW` turns it back just before drawing.
_HIDE = {ord(c): 0xF0000 + ord(c) for c in "\\{}$%&#_^~<>|\"'`"}
SHOW = {hidden: shown for shown, hidden in _HIDE.items()}
_PLACEHOLDER = re.compile(r"<(\w+)([+-]\d+)?>")


def text(words: str) -> str:
    """LaTeX that shows `words` upright and literally, whatever characters they hold."""
    return f"\\text{{{words.translate(_HIDE)}}}"


def _member(dimension: Dimension | None, member: str) -> str:
    if member.isascii() and member.isdigit():
        return member
    return text(dimension.label_of(member) if dimension else member)


def index(place: Position, dimensions: Mapping[str, Dimension], bound: Bound) -> str:
    """The letter of a position, or its member where that is fixed or `bound`."""
    if place.index is None or place.index.name in bound:
        return _member(dimensions.get(place.dimension), place.resolve(bound))
    letter = dimensions[place.dimension].letter if place.attribute else place.index.letter
    return f"{letter}{place.offset:+d}" if place.offset else letter


def symbol(
    quantity: Quantity,
    dimensions: Mapping[str, Dimension],
    bound: Bound | None = None,
    positions: tuple[Position, ...] | None = None,
) -> str:
    """A quantity's symbol, with a letter for each index or the member that `bound` gives it."""
    bound = bound or {}
    if positions is None:
        positions = tuple(Position(name, dimensions[name].index) for name in quantity.per)
    places = {place.dimension: place for place in positions}

    def filled(found: re.Match[str]) -> str:
        if found[1] in places:
            return index(places[found[1]] + int(found[2] or 0), dimensions, bound)
        return dimensions[found[1]].letter + (found[2] or "") if found[1] in dimensions else found[0]

    # Two cells of one quantity in a formula must look different, also if its symbol has no such index.
    apart = [
        index(place, dimensions, bound)
        for place in positions
        if place.dimension not in placeholders(quantity.symbol)
        and (place.index is None or place.offset or (place.index.name in bound and place.dimension != COLUMN))
    ]
    return _PLACEHOLDER.sub(filled, quantity.symbol) + (f"({','.join(apart)})" if apart else "")


def placeholders(template: str) -> list[str]:
    return [name for name, _ in _PLACEHOLDER.findall(template)]


def shifts(template: str) -> dict[str, int]:
    """The dimensions that a symbol names once, and then shifted, as in `<year+1>`."""
    found = _PLACEHOLDER.findall(template)
    return {name: int(shift) for name, shift in found if shift and placeholders(template).count(name) == 1}
