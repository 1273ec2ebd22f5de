"""A set of formulas that a case takes as a whole, with `methods:` in its case file."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from types import ModuleType
from typing import TypeVar

from calc.errors import Problem
from calc.formula import Formula, Quantity
from calc.formula.blueprint import Blueprint

T = TypeVar("T")


@dataclass(frozen=True, slots=True)
class Method:
    formulas: tuple[Formula, ...]
    """Each is computed under the name it `defines`, unless the case gives or computes that itself."""
    inputs: tuple[Quantity, ...] = ()
    choices: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    """The settings that take one of a few words. The first is the default."""
    validate: Callable[[Blueprint], Iterable[Problem]] = lambda _: ()
    """Finds the faults between tables that no single table shows, before anything is computed."""
    doubts: Callable[[Blueprint], Iterable[Problem]] = lambda _: ()
    """Finds what is allowed but may be a slip, in data that `validate` accepts."""


def defined_in(modules: Iterable[ModuleType], kind: type[T]) -> tuple[T, ...]:
    """The formulas or quantities at the top level of these modules, in order and once each."""
    found = {id(v): v for module in modules for v in vars(module).values() if isinstance(v, kind)}
    return tuple(found.values())
