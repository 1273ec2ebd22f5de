"""How far a figure can move when its observed inputs vary within their printed precision."""

from __future__ import annotations

from calc.formula import tree
from calc.formula.cells import Cell, Use
from calc.formula.enclosures import Enclosure, UnboundedError, point, rising
from calc.formula.operators import OPERATORS
from calc.formula.terms import Binary, Call, Constant, Negative, Term
from calc.units import COUNT, round_half_away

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


class Bounds:
    """Encloses the cells of one model, each once."""

    def __init__(self) -> None:
        self._known: dict[Cell | Term, Enclosure] = {}

    def of(self, cell: Cell) -> Enclosure | None:
        try:
            return self._cell(cell)
        except (UnboundedError, ValueError, OverflowError, ZeroDivisionError):
            return None

    def _cell(self, cell: Cell) -> Enclosure:
        if cell not in self._known:
            if cell.expr is not None:
                found = self._node(cell.expr)
            elif (place := last_place(cell)) is None:
                found = point(cell.value)
            else:
                half = _OPEN_HALF * 10.0**-place
                found = Enclosure(cell.value - half, cell.value + half, cell.value, {cell: half})
            self._known[cell] = found
        return self._known[cell]

    def _node(self, node: Term) -> Enclosure:
        match node:
            case Use(cell):
                return self._cell(cell)
            case Binary(operator, left, right):
                return OPERATORS[operator].bounds(self._node(left), self._node(right))
            case Constant(value):
                return point(value)
            case Negative(operand):
                return OPERATORS["negative"].bounds(self._node(operand))
            case tree.Round(operand, places):
                x = self._node(operand)
                return rising(round_half_away(x.low, places), round_half_away(x.high, places), [x])
            case tree.Fold(kind, terms):
                if node not in self._known:
                    self._known[node] = OPERATORS[kind].bounds(*map(self._node, terms))
                return self._known[node]
            case Call(function, arguments):
                return OPERATORS[function].bounds(*map(self._node, arguments))
            case tree.Chain(parts):
                return self._node(parts[0])
        raise UnboundedError
