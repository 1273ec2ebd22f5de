"""Builds every cell of a blueprint, each after those it rests on."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence

from calc.errors import BijlageError, Place, Problems
from calc.formula.blueprint import Blueprint
from calc.formula.cells import Cell, Given, ancestry, cell_name, cells_in
from calc.formula.evaluate import Evaluator, UndefinedError
from calc.formula.formulas import Definition
from calc.formula.ground import AbsentError, CellTable, Grounder, PendingError
from calc.formula.indices import COLUMN, Bound, Domain, Key
from calc.formula.limits import Budget
from calc.formula.notation.plain import with_names
from calc.formula.planning import Plan, plan
from calc.formula.quantity import Quantity
from calc.formula.terms import Term
from calc.formula.tree import Chain, Round
from calc.patches.stdlib import allow_deep_trees


class Computation:
    def __init__(
        self, blueprint: Blueprint, failed: Iterable[str] = (), like: Computation | None = None
    ) -> None:
        """`failed` names the quantities whose faults are known already.

        `like` has run, on a blueprint that differs only in the inputs' values and in rounding steps. Its
        plan serves again, and so do its cells of the quantities that rest on no difference.
        """
        allow_deep_trees()
        self.blueprint = blueprint
        self.tables: dict[str, CellTable] = {}
        self._problems = Problems()
        self._plan: Plan = like._plan if like else plan(blueprint, failed, self._problems)
        self._unchanged = like._unchanged_in(blueprint) if like else {}
        self.definitions = self._plan.definitions
        self._any_missing: bool = like._any_missing if like else False

    def run(self) -> None:
        if self._plan.too_large:
            self._problems.raise_any()
        self._budget = Budget(self.blueprint.dimensions)
        self._grounder, self._evaluator = Grounder(self.tables, self._budget), Evaluator()
        for name, source in self.blueprint.inputs.items():
            with self._problems.collecting(source.place):
                self.tables[name] = self._unchanged.get(name) or self._input(name)
        for group in self._plan.groups:
            needed = {other for name in group for other in self._plan.needs[name]}
            if group[0] in self._unchanged:
                self.tables |= {name: self._unchanged[name] for name in group}
            elif all(name in self.tables or name in group for name in needed):  # or else a fault is known
                with self._problems.collecting(self.blueprint.rules[group[0]].place):
                    self._group(group)
        del self._grounder, self._evaluator  # with all that they remember
        self._problems.raise_any()

    def _unchanged_in(self, other: Blueprint) -> dict[str, CellTable]:
        own = self.blueprint
        same = {name for name, source in own.inputs.items() if other.inputs[name] is source}
        for group in self._plan.groups:
            needed = {operand for name in group for operand in self._plan.needs[name]}.difference(group)
            if needed <= same and all(other.rules[name] is own.rules[name] for name in group):
                same.update(group)
        return {name: self.tables[name] for name in same}

    def _input(self, name: str) -> CellTable:
        source, quantity = self.blueprint.inputs[name], self._plan.quantities[name]
        values = source.values
        if quantity.per != source.quantity.per:
            values = {(*k, column): v for k, v in values.items() for column in self.blueprint.columns}
        table, problems = CellTable(quantity, gaps=source.gaps, place=source.place), Problems()
        for key, given in values.items():
            table.cells[key] = cell = self._given(quantity, key, self._pin(quantity, key) or given)
            if fault := _out_of_range(cell):
                problems.add(fault, cell.given.place if cell.given else None)
        problems.raise_any()
        return table

    def _given(self, quantity: Quantity, key: Key, given: Given) -> Cell:
        self._any_missing |= given.value is None
        missing = (given.missing,) if given.value is None else ()
        return Cell(quantity, key, given.value, given, missing=missing, language=self.blueprint.language)

    def _pin(self, quantity: Quantity, key: Key) -> Given | None:
        return _among(self.blueprint.pins.get(quantity.name), quantity, key)

    def _group(self, names: Sequence[str]) -> None:
        """Usually one quantity. Where a cell needs another of the group, that one is computed first."""
        tables = {n: CellTable(self._plan.quantities[n], place=self.blueprint.rules[n].place) for n in names}
        for table in tables.values():
            table.pending = self._wanted(table.quantity)
        orders = {name: list(table.pending) for name, table in tables.items()}
        self.tables |= tables
        try:
            for name, keys in orders.items():
                for key in keys:
                    self._with_operands(tables[name], key)
        except BijlageError:
            for name in names:
                del self.tables[name]
            raise
        for name, table in tables.items():
            table.cells = {key: table.cells[key] for key in orders[name] if key in table.cells}

    def _wanted(self, quantity: Quantity) -> dict[Key, tuple[Definition, Bound]]:
        """Each cell that the quantity's formulas define, in the order of the dimensions."""
        found: dict[Key, tuple[Definition, Bound]] = {}
        definitions = self.definitions[quantity.name]
        for definition in definitions:
            for bound in self._bindings(quantity, definition):
                if (key := tuple([bound[d] for d in quantity.per])) in found:
                    raise BijlageError(
                        f"two formulas define {cell_name(quantity.name, key)}", definition.place
                    )
                found[key] = definition, bound
                self._budget.spend(quantity.name, 1)
        if len(definitions) == 1:
            return found
        ranks = [{m: n for n, m in enumerate(self.blueprint.dimensions[d].members)} for d in quantity.per]
        order = sorted(found, key=lambda k: [r.get(m, len(r)) for r, m in zip(ranks, k, strict=True)])
        return {key: found[key] for key in order}

    def _bindings(self, quantity: Quantity, definition: Definition) -> Iterator[Bound]:
        covered = {over.index.name for over in definition.domains}
        rest = [Domain(self.blueprint.dimensions[d].index) for d in quantity.per if d not in covered]
        return self._grounder.bindings([*rest, *definition.domains], {})

    def _with_operands(self, table: CellTable, key: Key) -> None:
        waiting = {(table.quantity.name, key): table} if key in table.pending else {}
        while waiting:
            (_, key), table = next(reversed(waiting.items()))
            try:
                self._cell(table, key)
            except PendingError as error:
                if (needed := (error.table.quantity.name, error.key)) in waiting:
                    circle = [*list(waiting)[list(waiting).index(needed) :], needed]
                    names = " -> ".join(cell_name(*cell) for cell in circle)
                    raise BijlageError(f"circular reference: {names}", table.place) from None
                waiting[needed] = error.table
            else:
                waiting.popitem()
                del table.pending[key]

    def _cell(self, table: CellTable, key: Key) -> None:
        quantity, (definition, bound) = table.quantity, table.pending[key]
        if pin := self._pin(quantity, key):
            cell = self._given(quantity, key, pin)
        elif leaf := _among(self.blueprint.rules[quantity.name].disclosed, quantity, key):
            cell = self._given(quantity, key, leaf)
            cell.definition = definition  # its formula is no secret
        else:
            try:
                expr = self._grounder.ground(definition.body, bound)
            except AbsentError as error:
                if error.allowed and key:
                    table.gaps = True
                    return
                need = f"{error.problems[0].message}, which {cell_name(quantity.name, key)} needs"
                raise BijlageError(need, error.problems[0].place) from None
            if step := self.blueprint.rules[quantity.name].rounding:
                expr = Round(expr, step.decimals + quantity.unit.power, step.kind == "assumed")
            cell = Cell(quantity, key, None, None, expr, definition, step, language=self.blueprint.language)
            self._evaluate(cell, expr)
        if fault := _out_of_range(cell):
            raise BijlageError(fault, pin.place if pin else table.place)
        table.cells[key] = cell

    def _evaluate(self, cell: Cell, expr: Term) -> None:
        if self._any_missing:
            cell.missing = tuple(dict.fromkeys(what for c in cell.operands for what in c.missing))
            if cell.missing:
                return
        try:
            cell.number = self._evaluator.value(expr)
            # A pin may well cut an identity that the chain states; that is the user's what-if.
            if isinstance(expr, Chain) and not self.blueprint.pins:
                for part in expr.parts[1:]:
                    if not math.isclose(
                        self._evaluator.value(part), cell.number, rel_tol=1e-9, abs_tol=1e-12
                    ):
                        raise UndefinedError("the sides of its formula differ", part)
        except UndefinedError as error:
            where = with_names(error.node, cell.language, longest=3)
            cause = f"{cell.name} cannot be computed: {error} ({where})"
            raise BijlageError(cause, _blame(error.node)) from None


def _among(values: Mapping[Key, Given] | None, quantity: Quantity, key: Key) -> Given | None:
    if not values:
        return None
    every_column = tuple(member for d, member in zip(quantity.per, key, strict=True) if d != COLUMN)
    return values.get(key) or values.get(every_column) or values.get(())


def _out_of_range(cell: Cell) -> str | None:
    fault = None if cell.number is None else cell.quantity.range.fault(cell.number, cell.quantity.unit)
    return f"{cell.name} {fault}" if fault else None


def _blame(node: Term) -> Place | None:
    """The input to look at first: a zero that made the node zero, if there is one."""
    suspects = cells_in(node)
    while zero := next((cell for cell in suspects if cell.number == 0), None):
        if zero.given and zero.given.place:
            return zero.given.place
        suspects = zero.operands
    return next((c.given.place for c in ancestry(cells_in(node)) if c.given and c.given.place), None)
