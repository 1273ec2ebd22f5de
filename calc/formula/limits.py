"""How large a case may be. What is larger is refused before anything is computed."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping

from calc.errors import BijlageError
from calc.formula.formulas import Definition
from calc.formula.indices import Dimension, Domain, Index, whole
from calc.formula.terms import Term
from calc.formula.tree import Aggregate, children, free_indices

MOST_CELLS = 1_000_000
MOST_STEPS = 20_000_000
"""Operands and operators in all formulas together, with every cell and sum written out."""
LONGEST_SPAN = 10_000
DEEPEST_FORMULA = 500
LARGEST_FORMULA = 100_000


def require_modest(body: Term) -> None:
    """A part that a formula uses twice is written out twice, so a loop in Python can double it each round."""
    sizes: dict[Term, tuple[int, int]] = {}
    stack = [body]
    while stack:
        if waiting := [child for child in children(stack[-1]) if child not in sizes]:
            stack += waiting
            continue
        below = [sizes[child] for child in children(stack[-1])]
        size, depth = 1 + sum(s for s, _ in below), 1 + max((d for _, d in below), default=0)
        if size > LARGEST_FORMULA or depth > DEEPEST_FORMULA:
            raise BijlageError(
                f"written out, this formula passes the limit of {LARGEST_FORMULA:,} parts or "
                f"{DEEPEST_FORMULA} levels; name a part of it, sum over a dimension, or let a quantity "
                "rest on its own earlier year"
            )
        sizes[stack.pop()] = size, depth


def require_short(first: int, last: int) -> None:
    if last - first >= LONGEST_SPAN:
        raise BijlageError(f"the span from {first} to {last} passes the limit of {LONGEST_SPAN:,} members")


class Budget:
    """Adds up the cells and steps of a case."""

    def __init__(self, dimensions: Mapping[str, Dimension]) -> None:
        self._dimensions, self._cells, self._steps = dimensions, 0, 0
        self.exceeded = False

    def spend(self, name: str, cells: int, steps: int = 0) -> None:
        self.exceeded |= self._cells + cells > MOST_CELLS or self._steps + steps > MOST_STEPS
        if self._cells + cells > MOST_CELLS:
            raise BijlageError(
                f"with the {cells:,} cells of '{name}', the case passes the limit of {MOST_CELLS:,} cells"
            )
        if self._steps + steps > MOST_STEPS:
            raise BijlageError(
                f"with '{name}', the formulas written out pass the limit of {MOST_STEPS:,} steps"
            )
        self._cells, self._steps = self._cells + cells, self._steps + steps

    def combinations(self, per: Iterable[str]) -> int:
        return math.prod(len(self._dimensions[name].members) for name in per)

    def plan(self, name: str, per: Iterable[str], definition: Definition) -> None:
        """Spend what this formula takes at the least: how many rows a sparse table has shows only later."""
        sizes = {dimension: len(self._dimensions[dimension].members) for dimension in per}
        sizes |= {over.index.name: _least(over) for over in definition.domains}
        cells = math.prod(sizes.values())
        self.spend(name, cells, _steps(definition.body, cells, sizes))


def _least(over: Domain) -> int:
    dimension = over.index.dimension
    if over.limits and not any(limit.index for limit in over.limits):
        first, last = (whole(limit.resolve({})) for limit in over.limits)
        require_short(first, last)
        return 1 if over.rows is not None or over.conditions else max(0, last - first + 1)
    if over.limits or over.rows is not None or any(isinstance(c.among, Index) for c in over.conditions):
        return 1
    return sum(all(c.holds(dimension, member, {}) for c in over.conditions) for member in dimension.members)


def _steps(node: Term, times: int, sizes: Mapping[str, int]) -> int:
    if not isinstance(node, Aggregate):
        return times + sum(_steps(child, times, sizes) for child in children(node))
    members = _least(node.over)
    written = math.prod(sizes.get(index.name, 1) for index in free_indices(node))  # the rest is shared
    return times + _steps(node.body, written * members, {**sizes, node.over.index.name: members})
