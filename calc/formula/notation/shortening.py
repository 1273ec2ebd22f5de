"""A ground tree without what a reader does not need, such as most of a long sum or list."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import reduce

from calc.errors import BijlageError
from calc.formula.cells import Cell, Use, cells_in
from calc.formula.evaluate import Evaluator
from calc.formula.notation import numerals
from calc.formula.notation.digits import Dots
from calc.formula.operators import OPERATORS
from calc.formula.quantity import Quantity
from calc.formula.terms import Binary, Call, Constant, Negative, Term
from calc.formula.tree import Aggregate, Chain, Equation, Fold, Round, walk
from calc.language import Language
from calc.units import NUMBER, PERCENT, decimals_needed

LONGEST_AMOUNTS, LONGEST_SUM, LONGEST_LIST = 4, 12, 24
LARGE = 1000


@dataclass(frozen=True, slots=True, eq=False)
class Rest(Use):
    """The terms of a long sum or product that are not written out, taken together."""


def shortened(cell: Cell) -> Term:
    """A sum of many terms shows its largest, and fewer of them where they are large amounts."""

    def short(node: Term) -> Term:
        if not isinstance(node, Fold) or node.kind == "count" or not node.terms:
            return with_children(node, short)
        try:
            values = [Evaluator().value(term) for term in node.terms]
        except BijlageError:  # it holds the unknown of an equation, or stands in a branch that is not taken
            return with_children(node, short)
        if node.kind == "mean" or OPERATORS[node.kind].repeats:
            terms = tuple(map(short, _largest(node, values, cell.language)))
            if node.kind == "product":  # as plain factors these need no brackets of their own
                return reduce(lambda left, right: Binary("*", left, right), terms)
            total = replace(node, kind="sum", terms=terms)
            return Binary("/", total, Constant(len(values))) if node.kind == "mean" else total
        return with_children(_deciding(node, values) if len(values) > LONGEST_LIST else node, short)

    body = short(cell.body)
    return _telling(body) if isinstance(body, Chain) else body


def subtotal(node: Term, value: float, language: Language) -> Cell:
    """A part of a formula as a figure: a percentage where it is made of rates and no factor such as 1,05."""
    used = cells_in(node)
    rates = [cell.quantity.unit.is_rate for cell in used]
    only_adds = all(isinstance(n, Use) or (isinstance(n, Fold) and n.kind == "sum") for n in walk(node))
    unit = PERCENT if any(rates) and (abs(value) < 0.5 or (only_adds and all(rates))) else NUMBER
    if only_adds and used:
        decimals = max(numerals.shown_decimals(cell, unit) for cell in used)
    else:
        size = abs(value) * 10**unit.power
        most = 0 if size >= LARGE else max(2, 2 - math.floor(math.log10(size))) if size > 1e-12 else 0
        decimals = decimals_needed(value, unit, 0, most)
    return Cell(Quantity("", "", "", unit, decimals=decimals), (), value, expr=node, language=language)


def with_children(node: Term, change: Callable[[Term], Term]) -> Term:
    match node:
        case Binary(left=left, right=right) | Equation(left=left, right=right):
            return replace(node, left=change(left), right=change(right))
        case Negative(operand=only) | Round(operand=only):
            return replace(node, operand=change(only))
        case Aggregate(body=only):
            return replace(node, body=change(only))
        case Fold(terms=many):
            return replace(node, terms=tuple(map(change, many)))
        case Call(arguments=many):
            return replace(node, arguments=tuple(map(change, many)))
        case Chain(parts=many):
            return Chain(tuple(map(change, many)))
    return node


def _largest(fold: Fold, values: Sequence[float], language: Language) -> list[Term]:
    """The terms that matter most, in their own order, and one number for all the others."""
    product = fold.kind == "product"
    terms = list(fold.terms)
    longest = LONGEST_AMOUNTS if any(abs(value) >= LARGE for value in values) else LONGEST_SUM
    if len(terms) > longest:
        weights = [abs(value - 1 if product else value) for value in values]
        order = sorted((n for n, weight in enumerate(weights) if weight), key=lambda n: -weights[n]) or [0]
        kept = order if len(order) <= longest else order[: longest - 1]
        terms = [fold.terms[n] for n in sorted(kept)]
        if others := order[len(kept) :]:
            rest = replace(
                fold, kind="product" if product else "sum", terms=tuple(fold.terms[n] for n in others)
            )
            value = OPERATORS[rest.kind].value(*(values[n] for n in others))
            terms.append(Rest(subtotal(rest, value, language)))
    return terms


def _deciding(fold: Fold, values: Sequence[float]) -> Term:
    """In order of size, with both ends, and of a median the middle."""
    order, last = sorted(range(len(values)), key=values.__getitem__), len(values) - 1
    shown = {0, last, *((last // 2, (last + 1) // 2) if fold.kind == "median" else (1, last - 1))}
    ranks = (rank for rank in range(last + 1) if rank in shown or rank - 1 in shown)
    return replace(fold, terms=tuple(fold.terms[order[n]] if n in shown else Dots() for n in ranks))


def _telling(chain: Chain) -> Term:
    """Sides that differ in symbols may be alike in numbers, and one that is one figure is the result."""

    def read(node: Term) -> object:
        named = (getattr(node, name, None) for name in ("cell", "value", "operator", "function", "kind"))
        return type(node), *named

    sides = {tuple(map(read, walk(side))): side for side in chain.parts if not isinstance(side, Use)}
    first, *more = sides.values() or chain.parts[:1]
    return Chain((first, *more)) if more else first
