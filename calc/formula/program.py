"""Ground trees as plain lists, for a browser to evaluate and for a fingerprint to digest.

A node is a number, or a list that starts with its kind: `["cell", n]`, `["fold", n]`, `["+", a, b]`,
`["negative", a]`, `["round", a, places]`, `["call", name, a, ...]`, `["solve", left, right]`, `["unknown"]`.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from calc.formula import tree
from calc.formula.cells import Cell, Use
from calc.formula.terms import Binary, Call, Constant, Negative, Term

Encoded = float | list[object]


@dataclass(frozen=True, slots=True)
class Program:
    trees: list[Encoded | None]
    """One for each cell; None for an input."""
    folds: list[dict[str, object]]
    """Listed apart, because many cells may share one."""


def program(cells: Sequence[Cell]) -> Program:
    """The trees of these cells, which must include all that they rest on."""
    place = {cell: n for n, cell in enumerate(cells)}
    known: dict[Term, int] = {}
    folds: list[dict[str, object]] = []

    def listed(node: Term) -> Encoded:
        match node:
            case Use(cell):
                return ["cell", place[cell]]
            case Binary(operator, left, right):
                return [operator, listed(left), listed(right)]
            case Constant(value):
                return float(value)
            case tree.Fold(kind, terms, dimension, members):
                if node not in known:
                    inner = [listed(term) for term in terms]
                    known[node] = len(folds)
                    folds.append({"kind": kind, "over": dimension.name, "members": members, "terms": inner})
                return ["fold", known[node]]
            case Negative(operand):
                return ["negative", listed(operand)]
            case tree.Round(operand, places):
                return ["round", listed(operand), places]
            case Call(function, arguments):
                return ["call", function, *map(listed, arguments)]
            case tree.Equation(left, right):
                return ["solve", listed(left), listed(right)]
            case tree.Chain(parts):
                return listed(parts[0])
            case tree.Unknown():
                return ["unknown"]
        raise TypeError(f"a {type(node).__name__} is no part of a ground tree")

    return Program([None if cell.expr is None else listed(cell.expr) for cell in cells], folds)
