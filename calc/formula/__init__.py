"""Quantities, expressions and what derives from them. Knows no regulation.

This module holds what it takes to write a formula.
"""

from calc.formula.formulas import Formula, formula, holds_for
from calc.formula.functions import mean_over, median_over, product_over, sum_over
from calc.formula.indices import Domain, Index, counter
from calc.formula.quantity import Quantity, Range, well_known
from calc.formula.terms import Call, Term
from calc.formula.tree import UNKNOWN, Aggregate, Chain, Equation, for_all
from calc.units import BASIS_POINTS, COUNT, EURO, NUMBER, PERCENT, POINTS

__all__ = [
    "BASIS_POINTS",
    "COUNT",
    "EURO",
    "NUMBER",
    "PERCENT",
    "POINTS",
    "UNKNOWN",
    "Aggregate",
    "Call",
    "Chain",
    "Domain",
    "Equation",
    "Formula",
    "Index",
    "Quantity",
    "Range",
    "Term",
    "counter",
    "for_all",
    "formula",
    "holds_for",
    "mean_over",
    "median_over",
    "product_over",
    "sum_over",
    "well_known",
]
