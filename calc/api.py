"""The public API: what it takes to write a formula of your own, and to read a case from Python."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path

from calc.case.confidential.editions import for_caller
from calc.case.project import Project
from calc.errors import BijlageError
from calc.formula.formulas import formula
from calc.formula.functions import (
    count_over,
    exp,
    if_else,
    ln,
    max_over,
    maximum,
    mean_over,
    median_over,
    min_over,
    minimum,
    product_over,
    sqrt,
    sum_over,
)
from calc.formula.indices import Index
from calc.formula.quantity import Quantity
from calc.formula.terms import Term
from calc.review.listing import Figure, listing
from calc.units import BASIS_POINTS, COUNT, DOLLAR, EURO, NUMBER, PERCENT, POUND

__all__ = [
    "BASIS_POINTS",
    "COUNT",
    "DOLLAR",
    "EURO",
    "NUMBER",
    "PERCENT",
    "POUND",
    "BijlageError",
    "Index",
    "Quantity",
    "Term",
    "count_over",
    "exp",
    "formula",
    "if_else",
    "ln",
    "max_over",
    "maximum",
    "mean_over",
    "median_over",
    "min_over",
    "minimum",
    "product_over",
    "sqrt",
    "sum_over",
    "values",
]


def values(case: str | Path, changes: Mapping[str, str] | None = None) -> dict[str, Figure]:
    """Every figure of a case, as `bijlage values --json` gives them.

    `case` is an annex id or the path of a case folder. `changes` is as `--set`: `{"gearing": "60%"}`.
    In a macro or hook, while the public version is built, a confidential figure has no value.
    """
    found = for_caller(Project.find()).case(case)
    return listing(found.changed({name: str(text) for name, text in changes.items()}) if changes else found)
