"""The figures that a name in a table or chart stands for."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass, replace

from calc.errors import BijlageError, nearest
from calc.formula.cells import Cell
from calc.formula.indices import Dimension
from calc.formula.model import Model
from calc.formula.quantity import Quantity
from calc.formula.selectors import misspelt_values, selection, split_name
from calc.units import Unit


@dataclass(frozen=True, slots=True)
class Slice:
    """Cells of one quantity, by their members in the dimensions that are still `free`."""

    label: str
    quantity: Quantity
    free: tuple[str, ...]
    cells: Mapping[tuple[str, ...], Cell]

    @property
    def unit(self) -> Unit:
        return self.quantity.unit

    def at(self, dimension: str, member: str) -> Slice:
        """A quantity without this dimension answers for each member."""
        if dimension not in self.free:
            return self
        n = self.free.index(dimension)
        cells = {key[:n] + key[n + 1 :]: cell for key, cell in self.cells.items() if key[n] == member}
        return replace(self, free=self.free[:n] + self.free[n + 1 :], cells=cells)

    def among(self, dimension: str, members: Collection[str]) -> Slice:
        if dimension not in self.free:
            return self
        n = self.free.index(dimension)
        return replace(self, cells={key: cell for key, cell in self.cells.items() if key[n] in members})

    def members(self, dimension: str) -> set[str]:
        return {key[self.free.index(dimension)] for key in self.cells} if dimension in self.free else set()

    def cell(self, members: Mapping[str, str]) -> Cell | None:
        return self.cells.get(tuple(members.get(dimension, "") for dimension in self.free))

    def combinations(self, model: Model, besides: str | None) -> list[dict[str, str]]:
        """The members that occur together in its free dimensions but `besides`, in the case's order."""
        others = [dimension for dimension in self.free if dimension != besides]
        ranks = [{m: n for n, m in enumerate(model.dimensions[d].members)} for d in others]
        keys = {tuple(key[self.free.index(d)] for d in others) for key in self.cells}
        ordered = sorted(
            keys, key=lambda key: [(r.get(m, len(r)), m) for r, m in zip(ranks, key, strict=True)]
        )
        return [dict(zip(others, key, strict=True)) for key in ordered]


def fixed_members(model: Model, at: Mapping[str, str | int] | None) -> dict[str, str]:
    """A macro's `at=`, checked."""
    fixed = {dimension: str(member) for dimension, member in (at or {}).items()}
    for dimension, member in fixed.items():
        if member not in (known := model.dimension(dimension).members):
            raise BijlageError(f"{dimension} has no member '{member}'{nearest(member, known)}")
    return fixed


def slice_of(model: Model, name: str, fixed: Mapping[str, str]) -> Slice:
    """A quantity, one figure of it, or a part such as `beta[daily]`, at the members that are `fixed`."""
    base, index = split_name(name)
    quantity = model.quantity(base)
    found = Slice(quantity.label, quantity, quantity.per, model.cells(base))
    if index is not None:
        if cell := model.find(name):
            return Slice(model.label(cell), quantity, (), {(): cell})
        labels = []
        for member in map(str.strip, index.split(",")):
            holders = [d for d in found.free if member in model.dimensions[d].members]
            if len(holders) != 1 or len(found.free) == 1:
                model.cell(name)  # says what is wrong with it
            found = found.at(holders[0], member)
            labels.append(model.dimensions[holders[0]].label_of(member))
        found = replace(found, label=f"{quantity.label} ({', '.join(labels)})")
    for dimension, member in fixed.items():
        found = found.at(dimension, member)
    return found


def members_over(
    model: Model, over: str, slices: Iterable[Slice], fixed: Mapping[str, str]
) -> tuple[Dimension, list[str]]:
    """The members that `over` selects, less those that the slices over that dimension all lack."""
    if faults := misspelt_values(over, model.blueprint):
        raise BijlageError(faults[0])
    domain = selection(over, model.blueprint)
    dimension = domain.index.dimension
    having = [found.members(dimension.name) for found in slices if dimension.name in found.free]
    return dimension, [
        member
        for member in dimension.members
        if (not having or any(member in members for members in having))
        and all(test.holds(dimension, member, fixed) for test in domain.conditions)
    ]
