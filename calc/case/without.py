"""A case with some members of a dimension left out, such as a peer."""

from __future__ import annotations

from collections.abc import Collection, Iterable
from dataclasses import replace
from functools import cache

from calc.case.case import Case
from calc.case.dimensions import finder
from calc.case.result import result_of
from calc.errors import BijlageError
from calc.formula.cells import Cell, Given, Use
from calc.formula.model import Model
from calc.formula.terms import Term
from calc.formula.tree import Fold, children

Member = tuple[str, str]
"""A dimension's name, and one of its members."""


def without(case: Case, members: Iterable[Member]) -> Case:
    """A figure that cannot do without them has no value. For the case's result that is an error."""
    model = case.model
    gone = dict.fromkeys(_member(model, *member) for member in members)
    lost = _lost(model, gone)
    blueprint = model.blueprint
    pins = {name: dict(known) for name, known in blueprint.pins.items()}
    for cell, what in lost.items():
        pins.setdefault(cell.quantity.name, {})[cell.key] = Given(None, "assumed", "left out", missing=what)
    for dimension, member in gone:
        blueprint = blueprint.without(dimension, member)
    smaller = Model(replace(blueprint, pins=pins))
    for cell in smaller.cells(result_of(smaller)).values() if lost else ():
        if needed := [what for what in cell.missing if what in lost.values()]:
            raise BijlageError(f"{cell.name} cannot be computed without {'; '.join(needed)}")
    return replace(case, model=smaller)


def _member(model: Model, name: str, text: str) -> Member:
    if not (dimension := model.dimension(name)).removable:
        raise BijlageError(f"no {name} can be left out, since that dimension lacks `removable: true`")
    return name, finder(dimension)(text)


def _lost(model: Model, gone: Collection[Member]) -> dict[Cell, str]:
    """The figures that name such a member, or that aggregate over nothing else; each with what it lacks."""

    def is_gone(cell: Cell) -> bool:
        return any(member in gone for member in model.members(cell).items())

    @cache
    def lacks(node: Term) -> str:
        if isinstance(node, Use):
            return node.cell.name if is_gone(node.cell) else ""
        parts = children(node)
        if isinstance(node, Fold) and node.terms:
            over = node.dimension.name
            parts = tuple(t for m, t in zip(node.members, node.terms, strict=True) if (over, m) not in gone)
            if not parts:
                return f"at least one {over}"
        return next(filter(None, map(lacks, parts)), "")

    return {c: what for c in model if c.expr is not None and not is_gone(c) and (what := lacks(c.expr))}
