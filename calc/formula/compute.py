"""Builds every cell of a blueprint, each quantity after those it rests on."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable
from dataclasses import replace

from calc.errors import BijlageError, Place, Problem, Problems, nearest
from calc.formula.binding import bind
from calc.formula.blueprint import Blueprint, Input, Rule
from calc.formula.cells import Cell, Given, ancestry, cell_name, cells_in
from calc.formula.evaluate import Evaluator, UndefinedError
from calc.formula.formulas import Definition
from calc.formula.ground import AbsentError, CellTable, Grounder
from calc.formula.indices import COLUMN, Domain, Key, position
from calc.formula.like_units import require_like_units
from calc.formula.notation.plain import with_names
from calc.formula.quantity import Quantity
from calc.formula.terms import Term
from calc.formula.tree import Chain, Ref, Round, walk
from calc.units import Unit

_SETTING = re.compile(r"<(\w+)([+-]\d+)?>")


class _FailedOperandError(BijlageError):
    """An operand's fault has been reported already, so this one has nothing to add."""

    def __init__(self) -> None:
        super().__init__([])


class Computation:
    def __init__(self, blueprint: Blueprint, failed: Iterable[str] = ()) -> None:
        """`failed` names the quantities whose faults are known already."""
        self.blueprint = blueprint
        self.tables: dict[str, CellTable] = {}
        self.definitions: dict[str, tuple[Definition, ...]] = {}
        self._problems = Problems()
        self._failed = set(failed)
        self._under_way: list[str] = []
        self._grounder = Grounder(self.tables)
        self._evaluator = Evaluator()
        self._any_missing = False

    def run(self) -> None:
        for name in (*self.blueprint.inputs, *self.blueprint.rules):
            self._build(name)
        self._problems.raise_any()

    def _refer(self, name: str) -> Ref:
        plan = self.blueprint
        if name in self._under_way:
            circle = [*self._under_way[self._under_way.index(name) :], name]
            raise BijlageError(f"circular reference: {' -> '.join(circle)}")
        if name not in plan.inputs and name not in plan.rules and name not in self._failed:
            raise BijlageError(
                f"'{self._under_way[-1]}' needs '{name}', which is neither an input nor computed"
                + nearest(name, (n for n in (*plan.inputs, *plan.rules) if n not in self._under_way))
            )
        self._build(name)
        if name in self._failed:
            raise _FailedOperandError
        quantity = self.tables[name].quantity
        return Ref(quantity, tuple(position(plan.dimensions[d].index) for d in quantity.per))

    def _build(self, name: str) -> None:
        if name in self.tables or name in self._failed:
            return
        source = self.blueprint.inputs.get(name) or self.blueprint.rules[name]
        self._under_way.append(name)
        with self._problems.collecting(source.place):
            self.tables[name] = self._input(source) if isinstance(source, Input) else self._rule(source)
        self._under_way.pop()
        if name not in self.tables:
            self._failed.add(name)

    def _described(self, quantity: Quantity, per: tuple[str, ...]) -> Quantity:
        """The quantity with its dimensions in this case, and the case's settings in its texts."""

        def setting(found: re.Match[str]) -> str:
            value = self.blueprint.settings.get(found[1])
            if value is None or (found[2] and not value.isdigit()):
                return found[0]
            return str(int(value) + int(found[2])) if found[2] else value

        if quantity.name in self.blueprint.per_column and COLUMN not in per:
            per = (*per, COLUMN)
        label, symbol, definition = (
            _SETTING.sub(setting, text) for text in (quantity.label, quantity.symbol, quantity.definition)
        )
        return replace(quantity, label=label, symbol=symbol, definition=definition, per=per)

    def _input(self, source: Input) -> CellTable:
        quantity = self._described(source.quantity, source.quantity.per)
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
        if not (pins := self.blueprint.pins.get(quantity.name)):
            return None
        every_column = tuple(member for d, member in zip(quantity.per, key, strict=True) if d != COLUMN)
        return pins.get(key) or pins.get(every_column) or pins.get(())

    def _rule(self, rule: Rule) -> CellTable:
        plan, definitions = self.blueprint, []
        for step in rule.steps:
            try:
                definitions.append(bind(step, plan, self._refer))
            except BijlageError as error:
                raise BijlageError(
                    Problem(p.message, p.place or step.place) for p in error.problems
                ) from None
        used = {name for definition in definitions for name in definition.dimensions}
        if unknown := (used | set(rule.quantity.per)) - plan.dimensions.keys():
            raise BijlageError(f"'{rule.quantity.name}' needs the dimension '{min(unknown)}'")
        added = [d for d in plan.dimensions if d in used and d not in rule.quantity.per]
        per = (*rule.quantity.per, *sorted(added, key=lambda d: d == COLUMN))
        quantity = self._described(rule.quantity, per)
        if rule.unit_of_operands:
            units = [node.quantity.unit for node in walk(definitions[0].body) if isinstance(node, Ref)]
            quantity = replace(quantity, unit=max(units, key=_unit_rank, default=quantity.unit))
        require_like_units(quantity, definitions)
        table = CellTable(quantity, place=rule.place)
        for definition in definitions:
            self._fill(table, rule, definition)
        if len(definitions) > 1:
            ranks = [{m: n for n, m in enumerate(plan.dimensions[d].members)} for d in table.quantity.per]
            order = sorted(
                table.cells, key=lambda k: [r.get(m, len(r)) for r, m in zip(ranks, k, strict=True)]
            )
            table.cells = {key: table.cells[key] for key in order}
        self.definitions[rule.quantity.name] = tuple(definitions)
        return table

    def _fill(self, table: CellTable, rule: Rule, definition: Definition) -> None:
        quantity = table.quantity
        covered = {over.index.name for over in definition.domains}
        rest = [Domain(self.blueprint.dimensions[d].index) for d in quantity.per if d not in covered]
        for bound in self._grounder.bindings([*rest, *definition.domains], {}):
            key = tuple([bound[d] for d in quantity.per])
            if key in table.cells:
                raise BijlageError(f"two formulas define {cell_name(quantity.name, key)}", definition.place)
            if pin := self._pin(quantity, key):
                cell = self._given(quantity, key, pin)
            else:
                try:
                    expr = self._grounder.ground(definition.body, bound)
                except AbsentError as error:
                    if error.allowed and key:
                        table.gaps = True
                        continue
                    need = f"{error.problems[0].message}, which {cell_name(quantity.name, key)} needs"
                    raise BijlageError(need, error.problems[0].place) from None
                if step := rule.rounding:
                    expr = Round(expr, step.decimals + quantity.unit.power, step.kind == "assumed")
                cell = Cell(
                    quantity, key, None, None, expr, definition, step, language=self.blueprint.language
                )
                self._evaluate(cell, expr)
            if fault := _out_of_range(cell):
                raise BijlageError(fault, pin.place if pin else None)
            table.cells[key] = cell

    def _evaluate(self, cell: Cell, expr: Term) -> None:
        if self._any_missing:
            cell.missing = tuple(dict.fromkeys(what for c in cells_in(expr) for what in c.missing))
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


def _unit_rank(unit: Unit) -> tuple[bool, bool]:
    """A rate of an amount is an amount, and a multiple of a rate is a rate."""
    return bool(unit.currency), unit.is_rate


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
