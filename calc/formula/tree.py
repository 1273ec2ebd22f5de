"""The expression tree.

A formula function that runs on `Ref`s gives a *symbolic* tree, with indices and aggregates. Grounding
it for one cell gives a *ground* tree, in which each `Ref` has become a `Use` of a cell and each
`Aggregate` a `Fold` of its terms. Every output is a walk over one of the two.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from operator import attrgetter
from typing import Any

from calc.errors import BijlageError
from calc.formula.indices import COLUMN, Dimension, Domain, Index, IndexValue, Position, domain, position
from calc.formula.quantity import Quantity
from calc.formula.terms import Binary, Call, Negative, Subscript, Term
from calc.language import Language


@dataclass(frozen=True, slots=True, eq=False)
class Ref(Term):
    """A quantity, at the current member of each of its dimensions unless indexed otherwise."""

    quantity: Quantity
    positions: tuple[Position, ...]

    def __getitem__(self, places: Subscript | tuple[Subscript, ...]) -> Ref:
        wanted = {p.dimension: p for p in map(position, places if isinstance(places, tuple) else (places,))}
        if absent := wanted.keys() - {p.dimension for p in self.positions} - {COLUMN}:
            raise BijlageError(f"'{self.quantity.name}' has no value per {min(absent)}")
        return Ref(self.quantity, tuple(wanted.get(p.dimension, p) for p in self.positions))


@dataclass(frozen=True, slots=True, eq=False)
class Aggregate(Term):
    kind: str
    over: Domain
    body: Term
    left_out: set[tuple[str, ...]] = field(default_factory=set)
    """Filled by grounding: for each time it was written out, the members that had no value."""

    def shown_over(self, language: Language) -> Domain:
        """Its members for a reader, who has to see that some do not count."""
        if not any(self.left_out):
            return self.over
        if len(self.left_out) > 1 or len(lacking := max(self.left_out)) > 3:
            return self.over.where(" ", language.say("operators.with_a_value"))
        return self.over.where("", {m: self.over.index.dimension.label_of(m) for m in lacking}, negated=True)


@dataclass(frozen=True, slots=True, eq=False)
class Fold(Term):
    """An aggregate written out: one term for each of `members`."""

    kind: str
    terms: tuple[Term, ...]
    dimension: Dimension
    members: tuple[str, ...]
    left_out: tuple[str, ...] = ()
    """Those that have no value, in data with `gaps`."""


@dataclass(frozen=True, slots=True, eq=False)
class Round(Term):
    """A declared rounding step. `places` counts on the value inside: 2 decimals of a percentage are 4."""

    operand: Term
    places: int
    assumed: bool


@dataclass(frozen=True, slots=True, eq=False)
class Unknown(Term):
    """The quantity that an implicit equation defines."""


@dataclass(frozen=True, slots=True, eq=False)
class Equation(Term):
    """An implicit equation. Its value is the `Unknown` for which both sides are equal."""

    left: Term
    right: Term


@dataclass(frozen=True, slots=True, eq=False)
class Chain(Term):
    """`a = b = c`, as an annex prints it. The first part gives the value; the others must agree."""

    parts: tuple[Term, ...]


@dataclass(frozen=True, slots=True, eq=False)
class ForAll(Term):
    """A whole formula that holds for these members only."""

    domains: tuple[Domain, ...]
    body: Term


UNKNOWN: Term = Unknown()


def for_all(*domains: Index | Domain, holds: Term) -> Term:
    return ForAll(tuple(map(domain, domains)), holds)


_CHILDREN: dict[type, Callable[[Any], tuple[Term, ...]]] = {
    **dict.fromkeys((Binary, Equation), attrgetter("left", "right")),
    **dict.fromkeys((Negative, Round), lambda node: (node.operand,)),
    **dict.fromkeys((Aggregate, ForAll), lambda node: (node.body,)),
    Fold: attrgetter("terms"),
    Call: attrgetter("arguments"),
    Chain: attrgetter("parts"),
}


def children(node: Term) -> tuple[Term, ...]:
    return of(node) if (of := _CHILDREN.get(type(node))) else ()


def walk(node: Term) -> Iterator[Term]:
    """Every node, in reading order."""
    stack = [node]
    while stack:
        yield (top := stack.pop())
        stack += children(top)[::-1]


def free_indices(node: Term) -> set[Index]:
    """The indices that no aggregate in the tree runs over."""
    if isinstance(node, Ref | IndexValue):
        places = node.positions if isinstance(node, Ref) else (node.position,)
        return {p.index for p in places if p.index}
    free = {index for child in children(node) for index in free_indices(child)}
    if isinstance(node, Aggregate):
        return (free | _needed_by(node.over)) - {node.over.index}
    if isinstance(node, ForAll):
        return free.union(*(_needed_by(over) | {over.index} for over in node.domains))
    return free


def _needed_by(over: Domain) -> set[Index]:
    limits = {p.index for p in over.limits or () if p.index}
    return limits | {c.among for c in over.conditions if isinstance(c.among, Index)}
