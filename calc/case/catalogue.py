"""What a case file can name: formulas, well-known quantities and whole methods."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from types import ModuleType
from typing import TypeVar

from calc.case.xfactor.omissions import omissions
from calc.errors import Problem
from calc.estimation import formulas as statistics
from calc.formula import Formula, Quantity
from calc.formula.blueprint import Blueprint
from calc.methods import beta, debt, equity, general, peers, staircase, wacc
from calc.methods.xfactor import costs, efficiency, ehd, output, productivity, revenue, sector, tariffs

T = TypeVar("T")


@dataclass(frozen=True, slots=True)
class Method:
    """A set of formulas that a case takes as a whole, with `methods:` in its case file."""

    formulas: tuple[Formula, ...]
    """Each is computed under the name it `defines`, unless the case gives or computes that itself."""
    inputs: tuple[Quantity, ...] = ()
    choices: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    """The settings that take one of a few words. The first is the default."""
    validate: Callable[[Blueprint], Iterable[Problem]] = lambda _: ()
    """Finds the faults between tables that no single table shows, before anything is computed."""
    warnings: Callable[[Blueprint], Iterable[Problem]] = lambda _: ()
    """Finds what is allowed but may be a slip, in data that `validate` accepts."""


def defined_in(modules: Iterable[ModuleType], kind: type[T]) -> tuple[T, ...]:
    """The formulas or quantities at the top level of these modules, in order and once each."""
    found = {id(v): v for module in modules for v in vars(module).values() if isinstance(v, kind)}
    return tuple(found.values())


def _sector_faults(blueprint: Blueprint) -> Iterable[Problem]:
    from calc.case.xfactor.consistency import faults  # imports pandas, which a WACC case does without

    return faults(blueprint)


_XFACTOR = Method(
    formulas=defined_in((costs, tariffs, output, ehd, productivity, efficiency, revenue), Formula),
    inputs=defined_in((sector,), Quantity),
    choices={"productivity_reading": productivity.READINGS},
    validate=_sector_faults,
    warnings=omissions,
)
_WACC = (debt, staircase, equity, beta, wacc)

FORMULAS: Mapping[str, Formula] = {
    f.name: f for f in defined_in((*_WACC, general, statistics, peers), Formula)
}
QUANTITIES: Mapping[str, Quantity] = {
    quantity.name: quantity
    for quantity in (*defined_in(_WACC, Quantity), *(f.defines for f in FORMULAS.values() if f.defines))
}
METHODS: Mapping[str, Method] = {"xfactor": _XFACTOR}
