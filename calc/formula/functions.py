"""The functions of an `expr`, for a formula in Python."""

from __future__ import annotations

from calc.errors import BijlageError
from calc.formula.indices import Domain, Index, domain
from calc.formula.operators import COMPARISONS
from calc.formula.terms import Call, Operand, Term, term
from calc.formula.tree import Aggregate


def minimum(first: Operand, second: Operand, *more: Operand) -> Term:
    """The lowest of these figures."""
    return Call("min", tuple(map(term, (first, second, *more))))


def maximum(first: Operand, second: Operand, *more: Operand) -> Term:
    """The highest of these figures."""
    return Call("max", tuple(map(term, (first, second, *more))))


def sqrt(x: Operand) -> Term:
    """The square root."""
    return Call("sqrt", (term(x),))


def ln(x: Operand) -> Term:
    """The natural logarithm."""
    return Call("ln", (term(x),))


def exp(x: Operand) -> Term:
    """The number e to this power."""
    return Call("exp", (term(x),))


def if_else(condition: object, then: Operand, otherwise: Operand) -> Term:
    """One of two figures, shown with its condition: `if_else(rate < floor, floor, rate)`."""
    if isinstance(condition, bool):  # a comparison of settings
        return term(then if condition else otherwise)
    if not (isinstance(condition, Call) and condition.function in COMPARISONS):
        raise BijlageError("if_else() starts with a comparison, as in if_else(a < b, x, y)")
    return Call("if", (condition, term(then), term(otherwise)))


def sum_over(over: Index | Domain, body: Term) -> Term:
    """The sum of `body` over a dimension."""
    return Aggregate("sum", domain(over), term(body))


def product_over(over: Index | Domain, body: Term) -> Term:
    """The product of `body` over a dimension."""
    return Aggregate("product", domain(over), term(body))


def mean_over(over: Index | Domain, body: Term) -> Term:
    """The unweighted mean of `body` over a dimension."""
    return Aggregate("mean", domain(over), term(body))


def median_over(over: Index | Domain, body: Term) -> Term:
    """The median of `body` over a dimension."""
    return Aggregate("median", domain(over), term(body))


def min_over(over: Index | Domain, body: Term) -> Term:
    """The lowest `body` over a dimension."""
    return Aggregate("min", domain(over), term(body))


def max_over(over: Index | Domain, body: Term) -> Term:
    """The highest `body` over a dimension."""
    return Aggregate("max", domain(over), term(body))


def count_over(over: Index | Domain, body: Term) -> Term:
    """For how many members of a dimension `body` has a value."""
    return Aggregate("count", domain(over), term(body))
