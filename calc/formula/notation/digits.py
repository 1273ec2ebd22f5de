"""The fewest digits with which a filled-in formula gives its result on a calculator."""

from __future__ import annotations

import math
from collections.abc import Callable, Container, Mapping
from dataclasses import replace
from typing import TypeVar

from calc.errors import BijlageError
from calc.formula.cells import Cell
from calc.formula.evaluate import Evaluator
from calc.formula.terms import Term
from calc.formula.tree import Chain, Fold
from calc.units import round_half_away

K = TypeVar("K")

MOST_MORE = 13


class Dots(Term):
    """Terms that are left out. In a filled-in formula those are of a sorted list, and decide nothing."""

    __slots__ = ()


class Calculator(Evaluator):
    """A reader who keys in what is shown. The parts in `places` are worked out first, and rounded."""

    def __init__(self, keyed_in: Callable[[Cell], float], places: Mapping[Term, int] | None = None) -> None:
        super().__init__()
        self._keyed_in, self._places = keyed_in, places or {}

    def cell(self, cell: Cell) -> float:
        return self._keyed_in(cell)

    def value(self, node: Term, unknown: float | None = None) -> float:
        found = self.worked_out(node, unknown)
        return round_half_away(found, self._places[node]) if self._places and node in self._places else found

    def worked_out(self, node: Term, unknown: float | None = None) -> float:
        if isinstance(node, Fold) and any(isinstance(term, Dots) for term in node.terms):
            node = replace(node, terms=tuple(term for term in node.terms if not isinstance(term, Dots)))
        return super().value(node, unknown)

    def sides(self, body: Term) -> list[float]:
        """What each side of `a = b = c` gives. Infinite where a denominator reads as zero."""
        try:
            return [self.value(side) for side in (body.parts if isinstance(body, Chain) else (body,))]
        except BijlageError:
            return [math.inf]


def fewest(
    start: Mapping[K, int],
    redo: Callable[[Mapping[K, int]], list[float]],
    result: tuple[float, int],
    reluctant: Container[K] = (),
    most: int = MOST_MORE,
) -> dict[K, int] | None:
    """For each number its places, from `start` up, so that `redo` rounds to the result at its own places.

    None of them can then do with fewer. Where there is a choice, the `reluctant` ones stay short, and then
    those that matter least.
    """
    wanted, rounded_at = result

    def gives(places: Mapping[K, int]) -> bool:
        return all(math.isfinite(v) and round_half_away(v, rounded_at) == wanted for v in redo(places))

    alike = ({key: first + more for key, first in start.items()} for more in range(most + 1))
    if (found := next(filter(gives, alike), None)) is None or found == start:
        return found
    places, whole = found, redo(found)[0]

    def weight(key: K) -> tuple[bool, float]:
        return key not in reluctant, max(abs(v - whole) for v in redo({**places, key: start[key]}))

    order, before = sorted(start, key=weight), None
    while places != before:
        before = dict(places)
        for key in order:
            fewer = range(start[key], places[key])
            places[key] = next((n for n in fewer if gives({**places, key: n})), places[key])
    return places
