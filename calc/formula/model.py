"""A computed blueprint: every figure, by name."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import replace
from functools import cached_property

from calc.errors import BijlageError, nearest
from calc.formula.blueprint import Blueprint
from calc.formula.cells import Cell, Given, cell_name
from calc.formula.compute import Computation
from calc.formula.formulas import Definition
from calc.formula.indices import COLUMN, Dimension, Key
from calc.formula.quantity import Quantity
from calc.formula.selectors import split_name
from calc.language import Language
from calc.patches.stdlib import without_collection


class Model:
    """Computes all cells at once, so that a model that exists has no fault left to find."""

    def __init__(self, blueprint: Blueprint, _like: Model | None = None) -> None:
        self._computation: Computation = Computation(blueprint, like=_like._computation if _like else None)
        with without_collection():
            self._computation.run()
        self.blueprint, self._earlier = blueprint, _like
        self._tables = self._computation.tables
        self._definitions = self._computation.definitions

    def with_inputs(self, changes: Mapping[Cell, Given]) -> Model:
        """With these inputs replaced. Cells that shared one printed number still do.

        Both models have the very same cells of each quantity that rests on none of them.
        """
        new, inputs = {id(cell.given): given for cell, given in changes.items()}, dict(self.blueprint.inputs)
        for name, one in inputs.items():
            if not new.keys().isdisjoint(map(id, one.values.values())):
                inputs[name] = replace(one, values={k: new.get(id(v), v) for k, v in one.values.items()})
        blueprint = replace(self.blueprint, inputs=inputs)
        undone = self._earlier if self._earlier and self._earlier.blueprint == blueprint else None
        return undone or Model(blueprint, self)

    def without_assumed_rounding(self) -> Model:
        return Model(self.blueprint.without_assumed_rounding(), self)

    @property
    def dimensions(self) -> Mapping[str, Dimension]:
        return self.blueprint.dimensions

    @property
    def language(self) -> Language:
        return self.blueprint.language

    @cached_property
    def quantities(self) -> Mapping[str, Quantity]:
        """Inputs first, then each computed quantity after its operands."""
        return {name: table.quantity for name, table in self._tables.items()}

    @property
    def disclosed(self) -> list[str]:
        """In a public version, the quantities with figures that no longer follow their operands."""
        return [name for name, rule in self.blueprint.rules.items() if rule.disclosed]

    @property
    def given(self) -> list[str]:
        """The inputs, and in a public version the quantities that are disclosed as a whole."""
        rules = self.blueprint.rules
        whole = (name for name in self.disclosed if len(rules[name].disclosed) == len(self.cells(name)))
        return [*self.blueprint.inputs, *whole]

    def quantities_behind(self, name: str) -> set[str]:
        """All that its formulas rest on, also behind a disclosed figure."""
        found, waiting = set[str](), [name]
        while waiting:
            new = {q.name for one in self.definitions(waiting.pop()) for q in one.operands} - found
            found |= new
            waiting += new
        return found

    def __iter__(self) -> Iterator[Cell]:
        return (cell for table in self._tables.values() for cell in table.cells.values())

    def quantity(self, name: str) -> Quantity:
        if name not in self._tables:
            raise BijlageError(f"unknown name '{name}'{nearest(name, self._tables)}")
        return self._tables[name].quantity

    def dimension(self, name: str) -> Dimension:
        if name not in self.dimensions:
            raise BijlageError(f"unknown dimension '{name}'{nearest(name, self.dimensions)}")
        return self.dimensions[name]

    def cells(self, name: str) -> Mapping[Key, Cell]:
        """The cells of a quantity; a key follows the order of `quantity.per`."""
        return self._tables[self.quantity(name).name].cells

    def definitions(self, name: str) -> tuple[Definition, ...]:
        """The formulas that give a quantity; none for an input."""
        return self._definitions.get(self.quantity(name).name, ())

    def at(self, name: str, members: Mapping[str, str]) -> Cell | None:
        """The cell at these members, by dimension. Dimensions that the quantity lacks are ignored."""
        return self.cells(name).get(tuple(members.get(d, "") for d in self.quantity(name).per))

    def members(self, cell: Cell) -> dict[str, str]:
        return dict(zip(cell.quantity.per, cell.key, strict=True))

    def labels(self, members: Mapping[str, str]) -> dict[str, str]:
        """Two bare numbers cannot be told apart, so they get their names: "year 2009", "vintage 2004"."""
        labels = {d: self.dimensions[d].label_of(member) for d, member in members.items()}
        if len(numbers := [d for d, label in labels.items() if label.isdecimal()]) > 1:
            labels |= {d: f"{self.dimensions[d].label.lower()} {labels[d]}" for d in numbers}
        return labels

    def label(self, cell: Cell) -> str:
        """The name of one figure for a reader: "Asset beta (Terna, daily)"."""
        members = self.labels(self.members(cell)).values()
        return cell.quantity.label + (f" ({', '.join(members)})" if members else "")

    def cell(self, name: str) -> Cell:
        """The figure `name` or `name[index,index]`."""
        if cell := self.find(name):
            return cell
        raise self._no_such(name, *self._parse(name))

    def find(self, name: str) -> Cell | None:
        """As `cell`, but None where the quantity is known and has no such cell."""
        quantity, key = self._parse(name)
        return self.cells(quantity.name).get(key[:-1] if self._adds_column(quantity, key) else key)

    def _parse(self, name: str) -> tuple[Quantity, Key]:
        base, inside = split_name(name)
        quantity = self.quantity(base)
        if inside is None:
            return quantity, ()
        key = tuple(part.strip() for part in inside.split(","))
        if len(key) > len(quantity.per) > 0:  # a member's own name may hold a comma
            key = next((k for k in self.cells(base) if ",".join(k) == inside), key)
        if len(key) > len(quantity.per) and inside in self.blueprint.columns:
            key = (inside,)
        return quantity, key

    def _adds_column(self, quantity: Quantity, key: Key) -> bool:
        """Whether the key asks for one column of a quantity that is the same in all."""
        fits = COLUMN not in quantity.per and key[:-1] in self.cells(quantity.name)
        return fits and bool(key) and key[-1] in self.blueprint.columns

    def _no_such(self, name: str, quantity: Quantity, key: Key) -> BijlageError:
        names = [cell_name(quantity.name, k) for k in self.cells(quantity.name)]
        if not key and names:
            return BijlageError(f"'{name}' has a value per {' and '.join(quantity.per)}, as in '{names[0]}'")
        return BijlageError(f"there is no '{name}'{nearest(name, names)}")

    def pinned(self, values: Mapping[str, Given]) -> Blueprint:
        """The blueprint with these figures replaced. A name without index pins all its cells."""
        pins = {name: dict(known) for name, known in self.blueprint.pins.items()}
        per_column = set(self.blueprint.per_column)
        for name, given in values.items():
            quantity, key = self._parse(name)
            cells = self.cells(quantity.name)
            if self._adds_column(quantity, key):
                per_column.add(quantity.name)
            elif (
                key
                and key not in cells
                and not (quantity.per[-1:] == (COLUMN,) and key in {k[:-1] for k in cells})
            ):
                raise self._no_such(name, quantity, key)
            pins.setdefault(quantity.name, {})[key] = given
        return replace(self.blueprint, pins=pins, per_column=frozenset(per_column))
