"""Formulas that belong to no one parameter. A case gives their result its name and meaning."""

from __future__ import annotations

from calc.formula import (
    COUNT,
    Domain,
    Term,
    formula,
    mean_over,
    median_over,
    sum_over,
    well_known,
)
from calc.formula.functions import count_over, max_over, min_over, minimum, sqrt


@formula()
def same(of: Term) -> Term:
    """Another name for a figure, as for a rounded or selected one."""
    return of


@formula()
def sum_of(first: Term, second: Term) -> Term:
    """Two figures added."""
    return first + second


@formula()
def difference(first: Term, second: Term) -> Term:
    """The first figure less the second."""
    return first - second


@formula()
def product(first: Term, second: Term) -> Term:
    """Two figures multiplied."""
    return first * second


@formula(well_known("ratio"))
def ratio(first: Term, second: Term) -> Term:
    """The first figure divided by the second."""
    return first / second


@formula()
def midpoint(low: Term, high: Term) -> Term:
    """The middle of a band (middelpunt)."""
    return (low + high) / 2


@formula()
def lower_of(first: Term, second: Term) -> Term:
    """The lower of two figures."""
    return minimum(first, second)


@formula()
def total(of: Term, over: Domain) -> Term:
    """The sum over a dimension."""
    return sum_over(over, of)


@formula()
def mean(of: Term, over: Domain) -> Term:
    """The unweighted mean over a dimension."""
    return mean_over(over, of)


@formula()
def median(of: Term, over: Domain) -> Term:
    """The median over a dimension."""
    return median_over(over, of)


@formula()
def lowest(of: Term, over: Domain) -> Term:
    """The lowest value over a dimension."""
    return min_over(over, of)


@formula()
def highest(of: Term, over: Domain) -> Term:
    """The highest value over a dimension."""
    return max_over(over, of)


@formula(well_known("count", COUNT))
def count(of: Term, over: Domain) -> Term:
    """How many members of a dimension have a value."""
    return count_over(over, of)


@formula()
def weighted_mean(of: Term, weight: Term, over: Domain) -> Term:
    """The mean over a dimension, with weights that need not add up to one."""
    present = over.of(of)
    return sum_over(present, weight * of) / sum_over(present, weight)


@formula()
def standard_deviation(of: Term, average: Term, size: Term, over: Domain) -> Term:
    """The sample standard deviation, given the mean and the count."""
    return sqrt(sum_over(over, (of - average) ** 2) / (size - 1))
