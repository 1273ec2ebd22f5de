"""Finds the ranges in what a sum or a mean runs over."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import cast

from calc.formula import tree
from calc.formula.cells import Cell, Use
from calc.formula.terms import Binary, Term
from calc.publish.outputs.workbook.sheets import Address


@dataclass(frozen=True, slots=True, eq=False)
class Span(Term):
    """Adjacent cells in one row or column, as a node of a tree."""

    first: Address
    last: Address


def spans(addresses: Sequence[Address]) -> list[Span]:
    """The same cells in the same order, with neighbours joined."""
    found: list[Span] = []
    for address in addresses:
        if found and _continues(found[-1], address):
            found[-1] = Span(found[-1].first, address)
        else:
            found.append(Span(address, address))
    return found


def _continues(span: Span, to: Address) -> bool:
    first, last = span.first, span.last
    below = first.column == to.column == last.column and to.row == last.row + 1
    beside = first.row == to.row == last.row and to.column == last.column + 1
    return to.sheet == last.sheet and (below or beside)


def as_one(terms: Sequence[Term], where: Mapping[Cell, Address]) -> Term | None:
    """Terms of one shape as a single tree over parallel ranges, if their cells lie that way."""
    merged = _merged(terms, where)
    if merged is None:
        return None
    directions = {node.first.row == node.last.row for node in tree.walk(merged) if isinstance(node, Span)}
    return merged if len(directions) == 1 else None


def _merged(terms: Sequence[Term], where: Mapping[Cell, Address]) -> Term | None:
    first = terms[0]
    if all(term is first for term in terms):
        return first
    if any(type(term) is not type(first) for term in terms):
        return None
    if isinstance(first, Use):
        cells = [term.cell for term in cast("Sequence[Use]", terms)]
        if all(cell is first.cell for cell in cells):
            return first
        found = spans([where[cell] for cell in cells])
        return found[0] if len(found) == 1 else None
    if isinstance(first, Binary):
        pairs = cast("Sequence[Binary]", terms)
        if any(pair.operator != first.operator for pair in pairs):  # a test on years chose other branches
            return None
        left, right = _merged([p.left for p in pairs], where), _merged([p.right for p in pairs], where)
        if left is not None and right is not None:
            return Binary(first.operator, left, right)
    return None
