"""A formula as an annex fills it in: short, in one unit, and with all that it takes to redo it."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, reduce

from calc.errors import BijlageError
from calc.formula.cells import Cell, Use, cells_in
from calc.formula.evaluate import Evaluator
from calc.formula.notation import numerals
from calc.formula.operators import OPERATORS
from calc.formula.quantity import Quantity
from calc.formula.terms import Binary, Call, Constant, Negative, Term
from calc.formula.tree import Chain, Equation, Fold, Round, walk
from calc.units import BASIS_POINTS, NUMBER, PERCENT, is_exact

LONGEST_AMOUNTS, LONGEST_SUM, LONGEST_LIST = 4, 12, 24
LARGE = 1000


@dataclass(frozen=True, slots=True, eq=False)
class Rest(Use):
    """The terms of a long sum or product that are not written out, taken together."""


@dataclass(frozen=True, slots=True, eq=False)
class Dots(Use):
    """In a sorted list, terms that decide nothing. Each is one of these, and a run of them shows once."""


@dataclass(frozen=True, eq=False)
class Filled:
    cell: Cell
    body: Term

    @cached_property
    def extra(self) -> int:
        return numerals.extra_digits(self.cell, self.body)

    @cached_property
    def in_basis_points(self) -> bool:
        rates = {used.quantity.unit for used in self.cell.operands if used.quantity.unit.is_rate}
        stated = any(isinstance(node, Constant) and node.is_rate for node in walk(self.body))
        return self.cell.quantity.unit == BASIS_POINTS and rates <= {BASIS_POINTS} and not stated

    @property
    def has_rest(self) -> bool:
        return any(isinstance(node, Rest) for node in walk(self.body))

    @property
    def on_unrounded(self) -> bool:
        return any(_as_printed(Use(used)).cell.is_unrounded for used in self.cell.operands)

    def operand(self, cell: Cell) -> tuple[str, bool]:
        """Its text, and whether that is exact."""
        rate = BASIS_POINTS if self.in_basis_points else PERCENT
        return numerals.operand(cell, self.extra, as_printed=True, rate=rate)

    @cached_property
    def outcome(self) -> list[tuple[str, str]]:
        """The result in the unit of the operands, and then as tables show it if that is another matter."""
        cell, own = self.cell, self.cell.quantity.unit
        operands = cells_in(self.body)
        if self.on_unrounded:  # further digits would only be our assumption
            return [("≈", cell.text)]
        unit = own if self.in_basis_points else numerals.plain_unit(own)
        text, exact = numerals.result(cell, unit)
        found = [("=" if exact and all(self.operand(used)[1] for used in operands) else "≈", text)]
        whole = is_exact(numerals.unrounded(cell), own, cell.decimals)
        if unit != own or (cell.rounding and not whole):
            found.append(("=" if whole else "≈", cell.text))
        return found

    def with_totals(self, parts: Iterable[Term]) -> tuple[Filled, dict[Term, Use]]:
        """The formula with one number for each of these parts: what its operands, as shown, give."""
        totals = {part: Use(_subtotal(self.cell, part, numerals.Calculator(self.extra))) for part in parts}

        def swapped(node: Term) -> Term:
            return totals[node] if node in totals else _with_children(node, swapped)

        return Filled(self.cell, swapped(self.body)), totals


def filled(cell: Cell, longest: int | None = None) -> Filled:
    """A sum of more than `longest` terms shows its largest. By default fewer for large amounts."""

    def shortened(node: Term) -> Term:
        if isinstance(node, Use):
            return _as_printed(node)
        node = _with_children(node, shortened)
        if not isinstance(node, Fold) or node.kind == "count" or not node.terms:
            return node
        try:
            values = [Evaluator().value(term) for term in node.terms]
        except BijlageError:  # it holds the unknown of an equation, or stands in a branch that is not taken
            return node
        if node.kind == "mean" or OPERATORS[node.kind].repeats:
            large = any(abs(value) >= LARGE for value in values)
            return _largest(cell, node, values, longest or (LONGEST_AMOUNTS if large else LONGEST_SUM))
        return _deciding(cell, node, values) if len(values) > LONGEST_LIST else node

    return Filled(cell, shortened(cell.body))


def _as_printed(use: Use) -> Use:
    """An unrounded input under another name is still that input, and an annex shows it as printed."""
    source = use
    while isinstance(source.cell.expr, Use):
        source = source.cell.expr
    return source if source.cell.is_unrounded else use


def _largest(cell: Cell, fold: Fold, values: Sequence[float], longest: int) -> Term:
    """The terms that matter most, in their own order, and one number for all the others."""
    product = fold.kind == "product"
    terms = list(fold.terms)
    if len(terms) > longest:
        weights = [abs(value - 1 if product else value) for value in values]
        order = sorted((n for n, weight in enumerate(weights) if weight), key=lambda n: -weights[n]) or [0]
        kept = order if len(order) <= longest else order[: longest - 1]
        terms = [fold.terms[n] for n in sorted(kept)]
        if others := tuple(fold.terms[n] for n in order[len(kept) :]):
            terms.append(
                Rest(_subtotal(cell, replace(fold, kind="product" if product else "sum", terms=others)))
            )
    if product:  # as plain factors these need no brackets of their own
        return reduce(lambda left, right: Binary("*", left, right), terms)
    if fold.kind == "mean":
        return Binary("/", replace(fold, kind="sum", terms=tuple(terms)), Constant(len(values)))
    return replace(fold, terms=tuple(terms))


def _deciding(cell: Cell, fold: Fold, values: Sequence[float]) -> Term:
    """In order of size, with both ends, and of a median the middle."""
    order, last = sorted(range(len(values)), key=values.__getitem__), len(values) - 1
    shown = {0, last, *((last // 2, (last + 1) // 2) if fold.kind == "median" else (1, last - 1))}
    terms = (
        fold.terms[n] if rank in shown else Dots(_subtotal(cell, fold.terms[n]))
        for rank, n in enumerate(order)
    )
    return replace(fold, terms=tuple(terms))


def _subtotal(of: Cell, node: Term, evaluator: Evaluator | None = None) -> Cell:
    """It reads as a percentage where it is made of rates and is no factor such as 1,05."""
    value = (evaluator or Evaluator()).value(node)
    rates = [used.quantity.unit.is_rate for used in cells_in(node)]
    only_adds = all(isinstance(n, Use) or (isinstance(n, Fold) and n.kind == "sum") for n in walk(node))
    unit = PERCENT if any(rates) and (abs(value) < 0.5 or (only_adds and all(rates))) else NUMBER
    return Cell(Quantity("", "", "", unit, decimals=0), (), value, language=of.language)


def _with_children(node: Term, change: Callable[[Term], Term]) -> Term:
    match node:
        case Binary(left=left, right=right) | Equation(left=left, right=right):
            return replace(node, left=change(left), right=change(right))
        case Negative(operand=only) | Round(operand=only):
            return replace(node, operand=change(only))
        case Fold(terms=many):
            return replace(node, terms=tuple(map(change, many)))
        case Call(arguments=many):
            return replace(node, arguments=tuple(map(change, many)))
        case Chain(parts=many):
            return Chain(tuple(map(change, many)))
    return node
