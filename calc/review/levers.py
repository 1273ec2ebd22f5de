"""A result as a function of how far some inputs move, for many inputs and results at once.

All that a peer's beta does passes through one figure, such as the median. The way there is the same for
every result, and the way on is the same for every peer, so each is computed once.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cache

from calc.formula.cells import Cell, ancestry
from calc.review.graph import Graph, Step, run

_Values = tuple[float, ...]


@dataclass(frozen=True, slots=True)
class Lever:
    value: Callable[[int], float]
    """After so many ticks, before the result's own rounding step. NaN where it has none."""
    start: float
    tick: float
    stepped: bool
    """Whether a rounding step lies on the way."""


class Levers:
    def __init__(self, results: Sequence[Cell], *, rounding: bool) -> None:
        self.graph = graph = Graph(rounding=rounding)
        cells = ancestry(results)
        used = {operand for cell in cells for operand in cell.operands}
        self.rounds = any(cell.rounding for cell in used)
        """Whether any rounding step comes before those of the results."""
        for cell in cells:
            if cell.given:
                graph.nodes[cell] = graph.variable(cell.value)
            graph.add(cell)
        self._ends = {c: graph.nodes[c] if c.expr is None else graph.term(c.body) for c in results}
        self._behind = {node: set(graph.behind([node])) for node in self._ends.values()}
        self._there, self._on = cache(self._way_there), cache(self._way_on)

    def value_of(self, result: Cell) -> float:
        return self.graph.values[self._ends[result]]

    def lever(self, cells: tuple[Cell, ...], tick: float, result: Cell) -> Lever:
        neck, there, stepped = self._there(cells, tick)
        on, stepped_on = self._on(neck, self._ends[result])
        return Lever(lambda ticks: on(there(ticks))[0], self.value_of(result), tick, stepped or stepped_on)

    def _way_there(
        self, cells: tuple[Cell, ...], tick: float
    ) -> tuple[tuple[int, ...], Callable[[int], _Values], bool]:
        """As far as the last node that everything passes through, if there is one."""
        inputs = tuple(self.graph.nodes[cell] for cell in cells)
        steps = self.graph.after(inputs)
        last_use = {node: at for at, step in enumerate(steps) for node in step.operands}
        last_use |= dict.fromkeys(self._behind, len(steps))
        neck, length, needed = inputs, 0, max(last_use.get(node, 0) for node in inputs)
        for at, step in enumerate(steps):
            if needed <= at:
                neck, length = (step.node,), at + 1
            if last_use.get(step.node, 0) > needed:
                needed = last_use[step.node]
        compute, stepped = self._function(inputs, steps[:length], neck)
        starts = [cell.value for cell in cells]
        return neck, cache(lambda n: compute([round(start + n * tick, 12) for start in starts])), stepped

    def _way_on(self, neck: tuple[int, ...], end: int) -> tuple[Callable[[_Values], _Values], bool]:
        steps = [step for step in self.graph.after(neck) if step in self._behind[end]]
        compute, stepped = self._function(neck, steps, (end,))
        return cache(compute), stepped

    def _function(
        self, given: Sequence[int], steps: Sequence[Step], wanted: Sequence[int]
    ) -> tuple[Callable[[Sequence[float]], _Values], bool]:
        nodes = (*wanted, *(node for step in steps for node in step.operands))
        values = {node: self.graph.values[node] for node in nodes}

        def compute(arguments: Sequence[float]) -> _Values:
            values.update(zip(given, arguments, strict=True))
            run(steps, values)
            return tuple([values[node] for node in wanted])

        return compute, any(step.name == "round" for step in steps)
