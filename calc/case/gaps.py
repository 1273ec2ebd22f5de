"""Finds totals that leave out different members, in data with `gaps`."""

from __future__ import annotations

from collections.abc import Iterator

from calc.errors import Problem
from calc.formula.cells import Cell, Use, ancestry, cells_in
from calc.formula.model import Model
from calc.formula.terms import Binary, Term
from calc.formula.tree import Fold, children

_MOST = 20  # totals followed per figure


def unlike_totals(model: Model) -> tuple[list[Problem], list[Problem]]:
    """The errors and the warnings, one per quantity at most.

    A total divided by its own weights, or by a count, is a mean: with other members above the line than
    below, it is wrong. Any other ratio of such totals may be meant: a gap can stand for nothing.
    """
    errors: dict[str, Problem] = {}
    warnings: dict[str, Problem] = {}
    totals: dict[Cell, list[Fold]] = {}
    if not any(source.gaps for source in model.blueprint.inputs.values()):
        return [], []
    for cell in ancestry(model):
        ratios: list[tuple[Fold, Fold]] = []
        totals[cell] = [] if cell.expr is None else _totals(cell.expr, totals, ratios, {})
        for above, below in ratios:
            if found := next(_mismatches(above, below), None):
                name, place = cell.quantity.name, cell.definition.place if cell.definition else None
                wrong = _is_mean(above, below)
                (errors if wrong else warnings).setdefault(name, Problem(f"{cell.name} {found}", place))
    return list(errors.values()), [problem for name, problem in warnings.items() if name not in errors]


def _totals(
    node: Term, known: dict[Cell, list[Fold]], ratios: list[tuple[Fold, Fold]], seen: dict[Term, list[Fold]]
) -> list[Fold]:
    """The sums and counts that grow this node with their number of members. Notes each ratio of two."""
    if isinstance(node, Use):
        return known[node.cell]
    if node not in seen:
        parts = [_totals(child, known, ratios, seen) for child in children(node)]
        seen[node] = list(dict.fromkeys(fold for part in parts for fold in part))[:_MOST]
        if isinstance(node, Fold):
            seen[node] = [node] if node.kind in ("sum", "count") else []
        elif isinstance(node, Binary) and node.operator == "/":
            pairs = [(a, b) for a in parts[0] for b in parts[1] if a.dimension is b.dimension]
            ratios += pairs
            seen[node] = [] if pairs else parts[0]
    return seen[node]


def _mismatches(above: Fold, below: Fold) -> Iterator[str]:
    for lacking, having, sides in (
        (above, below, "above the line but counts below"),
        (below, above, "below the line but counts above"),
    ):
        for member in (m for m in lacking.left_out if m in having.members and above.kind != "count"):
            yield (
                f"divides totals over different members: the {above.dimension.name} '{member}' "
                f"has no value {sides} it; "
                "use weighted_mean, take both over the same members, or give it a value"
            )


def _is_mean(above: Fold, below: Fold) -> bool:
    weights = dict(zip(below.members, below.terms, strict=True))
    for member, term in zip(above.members, above.terms, strict=True):
        if member in weights:
            return below.kind == "count" or not set(cells_in(weights[member])).isdisjoint(
                ancestry(cells_in(term))
            )
    return False
