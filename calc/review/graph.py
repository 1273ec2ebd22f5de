"""Figures as one flat list of operations, each after its operands, to be computed many times over."""

from __future__ import annotations

import math
from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from operator import itemgetter
from typing import Any

from calc.errors import BijlageError
from calc.formula import tree
from calc.formula.cells import Cell, Use, cells_in
from calc.formula.enclosures import Enclosure, UnboundedError, between, linear, point
from calc.formula.evaluate import Scenario
from calc.formula.operators import OPERATORS
from calc.formula.terms import Binary, Call, Constant, Negative, Term
from calc.units import round_half_away

NO_VALUE = (ArithmeticError, ValueError, BijlageError)
NO_BOUNDS = (UnboundedError, *NO_VALUE)


@dataclass(frozen=True, slots=True, eq=False)
class Step:
    node: int
    name: str
    """That of an operator, or `round`, or `solve`."""
    operands: tuple[int, ...]
    value: Callable[..., float]
    bounds: Callable[..., Enclosure]
    fetch: Callable[[Any], Sequence[float]]
    """Its operands, from all values by node."""
    places: int = 0
    """Of a rounding step. An equation has a serial number here, to tell it from one on the same operands."""


class Graph:
    """A node is a place in `values`. What rests on no variable is a constant, and equal work is done once.

    A node without a value, as after a division by zero, holds NaN.
    """

    def __init__(self, *, rounding: bool = True) -> None:
        self.values: list[float] = []
        self.support: list[int] = []
        """For each node a bit for each variable that it rests on."""
        self.steps: dict[int, Step] = {}
        self.variables: list[int] = []
        self.nodes: dict[Cell | Term, int] = {}
        """Put a variable here before adding what rests on it. Any other input is a constant."""
        self._rounding = rounding
        self._known: dict[Hashable, int] = {}
        self._users: list[set[int]] = []

    def variable(self, value: float) -> int:
        self.variables.append(self._node(value, 1 << len(self.variables)))
        return self.variables[-1]

    def add(self, cell: Cell) -> int:
        waiting = [cell]
        while waiting:
            if (top := waiting[-1]) in self.nodes:
                waiting.pop()
            elif lacking := [operand for operand in top.operands if operand not in self.nodes]:
                waiting += reversed(lacking)
            elif top.expr is None:
                self.nodes[top] = self._constant(math.nan if top.number is None else top.number)
            else:
                self.nodes[top] = self.term(top.expr)
        return self.nodes[cell]

    def term(self, term: Term) -> int:
        """The node of a tree whose cells have been added."""
        match term:
            case Use(cell):
                return self.nodes[cell]
            case Binary(operator, left, right):
                return self._operation(operator, (left, right))
            case Constant(value):
                return self._constant(float(value))
            case Negative(operand):
                return self._operation("negative", (operand,))
            case Call(function, arguments):
                return self._operation(function, arguments)
            case tree.Chain(parts):
                return self.term(parts[0])
            case tree.Round(operand, places):
                node = self.term(operand)
                rounded, bounds = partial(round_half_away, places=places), partial(_rounded, places)
                return self._step("round", (node,), rounded, bounds, places) if self._rounding else node
            case tree.Fold(kind, terms) if term not in self.nodes:
                self.nodes[term] = self._operation(kind, terms)
            case tree.Equation() if term not in self.nodes:
                root = _Root(term)
                operands = tuple(self.nodes[cell] for cell in root.cells)
                self.nodes[term] = self._step("solve", operands, root.value, root.bounds, len(self._known))
        return self.nodes[term]

    def behind(self, nodes: Iterable[int]) -> list[Step]:
        """The steps that these nodes rest on, with their own, in order."""
        found, waiting = set(), list(nodes)
        while waiting:
            if (node := waiting.pop()) not in found and node in self.steps:
                found.add(node)
                waiting += self.steps[node].operands
        return [self.steps[node] for node in sorted(found)]

    def after(self, nodes: Iterable[int]) -> list[Step]:
        """The steps that rest on any of these nodes, in order."""
        found, waiting = set[int](), list(nodes)
        while waiting:
            new = self._users[waiting.pop()] - found
            found |= new
            waiting += new
        return [self.steps[node] for node in sorted(found)]

    def variables_of(self, support: int) -> list[int]:
        return [self.variables[at] for at, bit in enumerate(reversed(f"{support:b}")) if bit == "1"]

    def enclose(self, variables: Mapping[int, Enclosure]) -> Callable[[int], Enclosure | None]:
        """For any node, all that it can be while the variables stay in theirs. None if it has no bounds."""
        known: dict[int, Enclosure | None] = dict(variables)

        def of(node: int) -> Enclosure | None:
            return known[node] if self.support[node] else constant(self.values[node])

        for step in self.steps.values():
            known[step.node] = bounded(step, [of(node) for node in step.operands])
        return of

    def _node(self, value: float, support: int) -> int:
        self.values.append(value)
        self.support.append(support)
        self._users.append(set())
        return len(self.values) - 1

    def _constant(self, value: float) -> int:
        if value not in self._known:
            self._known[value] = self._node(value, 0)
        return self._known[value]

    def _operation(self, name: str, terms: Iterable[Term]) -> int:
        operator, operands = OPERATORS[name], tuple([self.term(term) for term in terms])
        return self._step(name, operands, _choose if name == "if" else operator.value, operator.bounds)

    def _step(
        self,
        name: str,
        operands: tuple[int, ...],
        value: Callable[..., float],
        bounds: Callable[..., Enclosure],
        places: int = 0,
    ) -> int:
        if (key := (name, operands, places)) not in self._known:
            support = 0
            for operand in operands:
                support |= self.support[operand]
            result = applied(value, [self.values[operand] for operand in operands])
            node = self._known[key] = self._node(result, support) if support else self._constant(result)
            if support:
                fetch = itemgetter(*operands) if len(operands) > 1 else lambda values: (values[operands[0]],)
                self.steps[node] = Step(node, name, operands, value, bounds, fetch, places)
                for operand in operands:
                    self._users[operand].add(node)
        return self._known[key]


def _choose(test: float, then: float, otherwise: float) -> float:
    """The one operator that needs no value for some of its operands."""
    return then if test else otherwise


def applied(value: Callable[..., float], operands: Sequence[float]) -> float:
    try:
        needed = operands[:1] if value is _choose else operands
        result = math.nan if any(map(math.isnan, needed)) else value(*operands)
    except NO_VALUE:
        return math.nan
    return result if math.isfinite(result) else math.nan


def run(steps: Sequence[Step], values: list[float] | dict[int, float]) -> None:
    """Bring `values` up to date. The quick way serves as long as everything has a value."""
    try:
        total = 0.0
        for step in steps:
            values[step.node] = result = step.value(*step.fetch(values))
            total += result
        if math.isfinite(total):
            return
    except NO_VALUE:
        pass
    for step in steps:
        values[step.node] = applied(step.value, step.fetch(values))


def constant(value: float) -> Enclosure | None:
    return None if math.isnan(value) else point(value)


def bounded(step: Step, operands: Sequence[Enclosure | None]) -> Enclosure | None:
    if step.value is _choose and (test := operands[0]) and not test.terms:
        return operands[1 if test.centre else 2]
    try:
        return None if any(x is None for x in operands) else step.bounds(*operands)
    except NO_BOUNDS:
        return None


def _rounded(places: int, x: Enclosure) -> Enclosure:
    return between(round_half_away(x.low, places), round_half_away(x.high, places))


class _Root:
    """An implicit equation as an operator on the cells in it."""

    def __init__(self, equation: tree.Equation) -> None:
        self.equation, self.cells = equation, cells_in(equation)

    def value(self, *operands: float) -> float:
        return Scenario(dict(zip(self.cells, operands, strict=True))).value(self.equation)

    def bounds(self, *operands: Enclosure) -> Enclosure:
        """The root's tangent, widened until the sides have changed order for all operands."""
        graph, middle = Graph(), [x.centre for x in operands]
        root = self.value(*middle)
        for cell, value in zip(self.cells, middle, strict=True):
            graph.nodes[cell] = graph.variable(value)
        unknown = graph.variable(root)
        for term in tree.walk(self.equation):
            if isinstance(term, tree.Unknown):
                graph.nodes[term] = unknown
        node = graph.term(Binary("-", self.equation.left, self.equation.right))
        tangent = linear([(1.0, point(root)), *_tangent(self.value, middle, root, operands)])

        def sign(offset: float) -> int:
            beside = linear([(1.0, tangent), (1.0, point(offset))])
            gap = graph.enclose(dict(zip(graph.variables, (*operands, beside), strict=True)))(node)
            return (gap.low > 0) - (gap.high < 0) if gap else 0

        for power in range(-12, 4):
            width = max(tangent.radius, 1e-9) * 2.0**power
            if sign(-width) * sign(width) < 0:
                return linear([(1.0, tangent), (1.0, between(-width, width))])
        raise UnboundedError


def tangent(step: Step, values: Sequence[float], operands: Sequence[Enclosure]) -> Enclosure:
    """The step as a linear function of its operands, around these values."""
    result = values[step.node]
    return linear([(1.0, point(result)), *_tangent(step.value, step.fetch(values), result, operands)])


def _tangent(
    value: Callable[..., float], at: Sequence[float], result: float, operands: Sequence[Enclosure]
) -> Iterable[tuple[float, Enclosure]]:
    for n, x in enumerate(operands):
        nudge = max(1e-5 * (x.high - x.low), 1e-8 * abs(at[n]))
        for change in (nudge, -nudge) if x.terms and nudge else ():
            slope = (applied(value, [*at[:n], at[n] + change, *at[n + 1 :]]) - result) / change
            if math.isfinite(slope):
                yield from ((slope, x), (-slope, point(at[n])))
                break
