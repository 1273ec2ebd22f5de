"""How a figure is computed: a function (`Formula`), and that function applied to a case (`Definition`)."""

from __future__ import annotations

import inspect
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from functools import cache, cached_property
from typing import ClassVar, get_type_hints

from calc.errors import BijlageError, Place
from calc.formula.indices import Domain, Index
from calc.formula.parsing import Syntax
from calc.formula.quantity import Quantity
from calc.formula.terms import Term
from calc.formula.tree import ForAll, Ref, free_indices, walk

Scope = Callable[..., Index | Domain | tuple[Index | Domain, ...]]
"""Gives the members for which a formula holds. Its arguments are found as the formula's own are."""


@dataclass(frozen=True, slots=True)
class Formula:
    """A function over named quantities, and the quantity it gives unless a case names another.

    Arguments are found by name and annotation: a `Term` is a quantity, an `Index` or `Domain` a
    dimension, an `int` or `str` a setting.
    """

    function: Callable[..., Term]
    defines: Quantity | None = None
    scope: Scope | None = None

    @property
    def name(self) -> str:
        return self.function.__name__

    @property
    def is_built_in(self) -> bool:
        return self.function.__module__.startswith("calc.")

    def __call__(self, *operands: object, **named: object) -> Term:
        """The expression itself, for use inside another formula."""
        return self.function(*operands, **named)


@dataclass(frozen=True, slots=True, eq=False)
class Expression:
    """A formula that a case file writes out, with the formulas that it may call."""

    text: str
    syntax: Syntax
    formulas: Mapping[str, Formula]
    name: str
    """Its number among the quantity's `cases`."""
    defines: ClassVar[None] = None
    is_built_in: ClassVar[bool] = True
    """As with our own formulas, no code of the project has run."""


def formula(defines: Quantity | None = None) -> Callable[[Callable[..., Term]], Formula]:
    """Make a function a formula. Several formulas may each define a part of one quantity."""
    if not isinstance(defines, Quantity | None):
        raise BijlageError("write @formula(Quantity(name, label, symbol, unit)), or @formula() without one")
    return lambda function: Formula(function, defines)


def holds_for(scope: Scope) -> Callable[[Formula], Formula]:
    """Limit the formula under it to some members, as an annex does with "for t = 2011, 2012, 2013"."""
    return lambda whole: replace(whole, scope=scope)


@cache
def parameters_of(function: Callable[..., object]) -> dict[str, object]:
    """Each argument with its annotation; one without is a quantity."""
    hints = get_type_hints(function)
    return {name: hints.get(name, Term) for name in inspect.signature(function).parameters}


def arguments_of(formula: Formula) -> dict[str, object]:
    """What a case can name in `with`."""
    return parameters_of(formula.function) | (parameters_of(formula.scope) if formula.scope else {})


@dataclass(frozen=True, eq=False)
class Definition:
    """A formula as one case applies it: the symbolic tree, and the members for which it holds."""

    formula: Formula | Expression
    body: Term
    domains: tuple[Domain, ...]
    place: Place | None

    @cached_property
    def operands(self) -> tuple[Quantity, ...]:
        """The quantities in the formula, once each, in reading order."""
        found = {node.quantity.name: node.quantity for node in walk(self.body) if isinstance(node, Ref)}
        return tuple(found.values())

    @property
    def dimensions(self) -> set[str]:
        return {index.name for index in free_indices(ForAll(self.domains, self.body))}
