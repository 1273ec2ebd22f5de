"""How far a figure can move when its observed inputs vary within their printed precision.

Plain interval arithmetic forgets that the r_f which CAPM subtracts is the r_f which it adds. So each value
is also kept as a centre plus a weighted sum of unknowns between -1 and 1 (affine arithmetic), in which such
a pair cancels. Both forms enclose the true range, and so does their intersection, which is what we keep.
"""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field

from calc.formula import tree
from calc.formula.cells import Cell
from calc.formula.evaluate import FOLDS, FUNCTIONS
from calc.formula.tree import Term
from calc.formula.units import COUNT, round_half_away

# 0,425 is no longer printed as 0,42, so the ends are left out: by less than a witness can be written down.
_OPEN_HALF = 0.5 - 1e-7


def last_place(cell: Cell) -> int | None:
    """The last written decimal place of an input that may vary, counted on its value. None if it is exact."""
    given, unit = cell.given, cell.quantity.unit
    if given is None or given.kind != "observed" or given.decimals is None or given.origin:
        return None
    if unit == COUNT and given.decimals == 0:  # a number of days or companies was counted, not rounded
        return None
    return given.decimals + unit.power


class _UnboundedError(Exception):
    """The expression has no usable bounds: a pole within reach, or an implicit equation."""


@dataclass(frozen=True, slots=True, eq=False)
class _Rest:
    """An unknown for what is not linear. It rises with `follows`, which only guides a search."""

    follows: Mapping[Cell | _Rest, float] = field(default_factory=dict)


@dataclass(frozen=True, slots=True)
class Enclosure:
    """Every value that an expression can take lies from `low` to `high`."""

    low: float
    high: float
    centre: float
    terms: Mapping[Cell | _Rest, float]

    @property
    def radius(self) -> float:
        return sum(map(abs, self.terms.values()))

    def pulls(self) -> dict[Cell, float]:
        """Roughly what raising each input to the end of its precision adds, also through a median."""
        found: dict[Cell, float] = {}
        stack = list(self.terms.items())
        for unknown, weight in stack:
            if isinstance(unknown, Cell):
                found[unknown] = found.get(unknown, 0.0) + weight
            elif size := sum(map(abs, unknown.follows.values())):
                stack.extend((inner, weight * share / size) for inner, share in unknown.follows.items())
        return found


class Bounds:
    """Encloses the cells of one model, each once."""

    def __init__(self) -> None:
        self._known: dict[Cell | Term, Enclosure] = {}

    def of(self, cell: Cell) -> Enclosure | None:
        try:
            return self._cell(cell)
        except (_UnboundedError, ValueError, OverflowError, ZeroDivisionError):
            return None

    def _cell(self, cell: Cell) -> Enclosure:
        if cell not in self._known:
            if cell.expr is not None:
                found = self._node(cell.expr)
            elif (place := last_place(cell)) is None:
                found = _point(cell.value)
            else:
                half = _OPEN_HALF * 10.0**-place
                found = Enclosure(cell.value - half, cell.value + half, cell.value, {cell: half})
            self._known[cell] = found
        return self._known[cell]

    def _node(self, node: Term) -> Enclosure:
        match node:
            case tree.Use(cell):
                return self._cell(cell)
            case tree.Binary(operator, left, right):
                return _binary(operator, self._node(left), self._node(right))
            case tree.Constant(value):
                return _point(value)
            case tree.Negative(operand):
                return _linear([(-1.0, self._node(operand))])
            case tree.Round(operand, places):
                x = self._node(operand)
                return _rising(round_half_away(x.low, places), round_half_away(x.high, places), [x])
            case tree.Fold(kind, terms):
                if node not in self._known:
                    self._known[node] = _fold(kind, [self._node(term) for term in terms])
                return self._known[node]
            case tree.Call(function, arguments):
                return _call(function, [self._node(argument) for argument in arguments])
            case tree.Chain(parts):
                return self._node(parts[0])
        raise _UnboundedError


def _point(value: float) -> Enclosure:
    return Enclosure(value, value, value, {})


def _enclosure(low: float, high: float, centre: float, terms: Mapping[Cell | _Rest, float]) -> Enclosure:
    radius = sum(map(abs, terms.values()))
    if not math.isfinite(centre + radius):
        raise _UnboundedError
    return Enclosure(max(low, centre - radius), min(high, centre + radius), centre, terms)


def _weighted(parts: Iterable[tuple[float, Enclosure]]) -> dict[Cell | _Rest, float]:
    terms: dict[Cell | _Rest, float] = {}
    for factor, part in parts:
        for unknown, weight in part.terms.items():
            terms[unknown] = terms.get(unknown, 0.0) + factor * weight
    return terms


def _linear(parts: Sequence[tuple[float, Enclosure]]) -> Enclosure:
    low = sum(factor * (x.low if factor > 0 else x.high) for factor, x in parts)
    high = sum(factor * (x.high if factor > 0 else x.low) for factor, x in parts)
    return _enclosure(low, high, sum(factor * x.centre for factor, x in parts), _weighted(parts))


def _rising(low: float, high: float, operands: Iterable[Enclosure], sign: float = 1.0) -> Enclosure:
    """A value known only by its ends, which rises (or with `sign` -1 falls) with its operands."""
    if low == high:
        return _point(low)
    rest = _Rest(_weighted((sign, x) for x in operands))
    return Enclosure(low, high, (low + high) / 2, {rest: (high - low) / 2})


def _times(a: Enclosure, b: Enclosure) -> Enclosure:
    corners = (a.low * b.low, a.low * b.high, a.high * b.low, a.high * b.high)
    terms = _weighted([(b.centre, a), (a.centre, b)])
    if a.terms and b.terms:
        terms[_Rest()] = a.radius * b.radius
    return _enclosure(min(corners), max(corners), a.centre * b.centre, terms)


def _power(x: Enclosure, exponent: float) -> Enclosure:
    """The tangent at the centre, with Taylor's remainder."""
    if not x.terms or exponent == 0:
        return _point(math.pow(x.centre, exponent))
    if exponent == 1:
        return x
    ends = [math.pow(x.low, exponent), math.pow(x.high, exponent)]
    if x.low <= 0 <= x.high:
        ends.append(math.pow(0.0, exponent))  # a negative exponent raises here: the pole is within reach
    reach = (x.centre - x.radius, x.centre + x.radius)
    if exponent != 2 and reach[0] <= 0 <= reach[1]:
        return _rising(min(ends), max(ends), [x], math.copysign(1.0, ends[1] - ends[0]))
    bend = max(abs(exponent * (exponent - 1) * math.pow(end, exponent - 2)) for end in reach)
    terms = _weighted([(exponent * math.pow(x.centre, exponent - 1), x)])
    terms[_Rest()] = bend * x.radius**2 / 2
    return _enclosure(min(ends), max(ends), math.pow(x.centre, exponent), terms)


def _binary(operator: tree.Operator, a: Enclosure, b: Enclosure) -> Enclosure:
    if operator in "+-":
        return _linear([(1.0, a), (1.0 if operator == "+" else -1.0, b)])
    if operator in "*/":
        return _times(a, b if operator == "*" else _power(b, -1.0))
    if b.terms:
        raise _UnboundedError
    return _power(a, b.centre)


def _fold(kind: str, parts: Sequence[Enclosure]) -> Enclosure:
    if kind == "count":
        return _point(len(parts))
    if kind in ("sum", "mean"):
        return _linear([(1.0 if kind == "sum" else 1 / len(parts), x) for x in parts])
    if kind == "product":
        product = _point(1.0)
        for x in parts:
            product = _times(product, x)
        return product
    lows, highs = sorted(x.low for x in parts), sorted(x.high for x in parts)
    ranks = {"min": (0, 0), "max": (-1, -1), "median": ((len(parts) - 1) // 2, len(parts) // 2)}[kind]
    deciding = [x for x in parts if x.high >= lows[ranks[0]] and x.low <= highs[ranks[1]]]
    return _rising(FOLDS[kind](lows), FOLDS[kind](highs), deciding)


def _call(function: str, arguments: Sequence[Enclosure]) -> Enclosure:
    if function in ("min", "max"):
        return _fold(function, arguments)
    if function == "sqrt":
        return _power(arguments[0], 0.5)
    f, *freedom = arguments
    if function != "f_tail" or any(x.terms for x in freedom):
        raise _UnboundedError
    low, high = (FUNCTIONS[function](max(end, 0.0), *(x.centre for x in freedom)) for end in (f.high, f.low))
    return _rising(low, high, [f], -1.0)
