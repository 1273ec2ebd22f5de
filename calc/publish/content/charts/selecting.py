"""The figures of a case that a chart's names stand for."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace

from calc.errors import BijlageError
from calc.formula.cells import Cell, ancestry
from calc.formula.indices import COLUMN
from calc.formula.model import Model
from calc.publish.content.charts.kinds import Band, Mark, Reference, Series
from calc.publish.content.figures.slices import Slice, members_over, slice_of
from calc.units import Unit

Names = str | Sequence[str] | Mapping[str, str | Sequence[str]]


@dataclass(frozen=True, slots=True)
class Axis:
    dimension: str
    members: tuple[str, ...]
    labels: tuple[str, ...]


@dataclass(frozen=True, slots=True)
class Selector:
    model: Model
    fixed: Mapping[str, str]
    decimals: int | None = None
    column: str | None = None
    """The one that applies, for a chart that shows only one."""
    drawn: dict[Cell, None] = field(default_factory=dict)
    """The figures that got a mark."""

    def slices(self, names: Names | None) -> list[Slice]:
        if isinstance(names, Mapping):
            return [replace(self.slice(name), label=str(label)) for label, name in names.items()]
        return [] if names is None else [self.slice(name) for name in listed(names)]

    def slice(self, name: object) -> Slice:
        if not isinstance(name, str) or not name:
            raise BijlageError(f"a chart takes the names of quantities, in quotes, not {name!r}")
        found = slice_of(self.model, name, self.fixed)
        if not found.cells:
            raise BijlageError(f"'{name}' has no figures to draw")
        return found

    def axis(self, over: str, slices: Iterable[Slice]) -> Axis:
        """The members that `over` selects and for which there is a cell, in the case's order."""
        slices = list(slices)
        dimension, members = members_over(self.model, over, slices, self.fixed)
        if not members or not any(dimension.name in found.free for found in slices):
            raise BijlageError(f"the chart's quantities have no figures over '{over}'")
        return Axis(dimension.name, tuple(members), tuple(map(dimension.label_of, members)))

    def split(self, slices: Sequence[Slice], keep: str | None = None) -> list[Slice]:
        """A slice for each member of every free dimension but `keep`, labelled by what sets it apart."""
        parts = []
        for found in slices:
            others = [dimension for dimension in found.free if dimension != keep]
            keys = dict.fromkeys(tuple(key[found.free.index(d)] for d in others) for key in found.cells)
            for key in keys:
                part = found
                for dimension, member in zip(others, key, strict=True):
                    part = part.at(dimension, member)
                members = ", ".join(
                    self.model.dimension(d).label_of(m) for d, m in zip(others, key, strict=True)
                )
                if members:
                    part = replace(part, label=f"{found.label} ({members})" if len(slices) > 1 else members)
                parts.append(part)
        return parts

    def mark(self, cell: Cell | None) -> Mark | None:
        if cell is None or (cell.number is None and not cell.withheld):  # which withholds the whole chart
            return None
        self.drawn[cell] = None
        text = (
            cell.text
            if self.decimals is None
            else cell.language.number(cell.stated, cell.quantity.unit, self.decimals)
        )
        return Mark(cell.value, text)

    def series(self, slices: Sequence[Slice], axis: Axis) -> tuple[Series, ...]:
        parts = [
            p
            for p in self.split(slices, axis.dimension)
            if not p.free or p.members(axis.dimension) & set(axis.members)
        ]
        return tuple(
            Series(
                part.label, tuple(self.mark(part.cells.get((m,) if part.free else ())) for m in axis.members)
            )
            for part in parts
        )

    def references(self, slices: Sequence[Slice], rows: Sequence[set[Cell]] = ()) -> tuple[Reference, ...]:
        """A line per figure; a quantity that is the same for all its members gives one.

        Of `rows` it skips those that only lead up to its own row, as a nominal WACC does to the real one.
        """
        lines = []
        for found in slices:
            marks = {self.mark(cell) for cell in found.cells.values()}
            for part in [found] if len(marks) == 1 else self.split([found]):
                label = found.label if part is found else f"{found.label} ({part.label})"
                if mark := self.mark(cell := next(iter(part.cells.values()))):
                    lines.append(Reference(label, mark, _earlier_steps(cell, rows)))
        if len(lines) > 4:
            raise BijlageError(f"line= gives {len(lines)} lines, and a chart can tell four apart; name fewer")
        return tuple(lines)


def _earlier_steps(cell: Cell, rows: Sequence[set[Cell]]) -> tuple[int, ...]:
    behind = set(ancestry([cell])) if rows else set()
    earlier = set(ancestry(operand for row in rows for used in row & behind for operand in used.operands))
    return tuple(n for n, row in enumerate(rows) if row and row <= earlier)


def listed(names: object) -> Sequence[object]:
    return names if isinstance(names, list | tuple) else [names]


def main_dimension(slices: Iterable[Slice]) -> str | None:
    """The first free dimension that is not the case's columns."""
    return next((d for found in slices for d in found.free if d != COLUMN), None)


def common_unit(slices: Sequence[Slice | Band]) -> Unit:
    """Rates can share an axis, and so can amounts."""
    first = slices[0]
    for other in slices:
        if not other.unit.is_like(first.unit):
            raise BijlageError(f"'{first.label}' and '{other.label}' differ in unit and cannot share an axis")
    return first.unit
