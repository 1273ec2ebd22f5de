"""Applies each rule's formulas to the quantities of a case, before any cell is computed."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace

from calc.errors import BijlageError, Problem, Problems, nearest
from calc.formula import measures
from calc.formula.binding import bind, names_used
from calc.formula.blueprint import Blueprint, Rule
from calc.formula.formulas import Definition, Expression
from calc.formula.indices import COLUMN, position
from calc.formula.like_units import require_like_units
from calc.formula.limits import Budget
from calc.formula.ordering import a_circle, in_order
from calc.formula.quantity import Quantity, with_settings
from calc.formula.selectors import split_name
from calc.formula.tree import Ref


class FailedOperandError(BijlageError):
    """An operand's fault has been reported already, so this one has nothing to add."""

    def __init__(self) -> None:
        super().__init__([])


@dataclass(frozen=True, slots=True)
class Plan:
    quantities: Mapping[str, Quantity]
    """With their dimensions, units and texts in this case. Those with a fault are absent."""
    definitions: Mapping[str, tuple[Definition, ...]]
    groups: Sequence[Sequence[str]]
    """The computed quantities, each after those it needs; together where they need each other."""
    needs: Mapping[str, Sequence[str]]
    too_large: bool


def plan(blueprint: Blueprint, failed: Iterable[str], problems: Problems) -> Plan:
    """`failed` names the quantities whose faults are known already."""
    planner, groups = _Planner(blueprint, set(failed)), []
    for name, source in blueprint.inputs.items():
        planner.quantities[name] = quantity = planner.described(source.quantity, source.quantity.per)
        copies = 1 if quantity.per == source.quantity.per else len(blueprint.columns)
        with problems.collecting(source.place):
            planner.budget.spend(name, len(source.values) * copies)
    for group in in_order(planner.needs):
        if group[0] in blueprint.inputs:
            continue
        with problems.collecting(blueprint.rules[group[0]].place):
            planner.plan(group)
            groups.append(group)
        if groups[-1:] != [group]:
            planner.failed.update(group)
    quantities = {
        name: quantity for name, quantity in planner.quantities.items() if name not in planner.failed
    }
    return Plan(quantities, planner.definitions, groups, planner.needs, planner.budget.exceeded)


class _Planner:
    def __init__(self, blueprint: Blueprint, failed: set[str]) -> None:
        self.blueprint, self.failed = blueprint, failed
        self.quantities: dict[str, Quantity] = {}
        self.definitions: dict[str, tuple[Definition, ...]] = {}
        self.budget = Budget(blueprint.dimensions)
        known = {*blueprint.inputs, *blueprint.rules}
        self.uses = {
            name: [used for step in rule.steps for used in names_used(step) if used[0] in known]
            for name, rule in blueprint.rules.items()
        }
        self.needs = {
            name: [other for other, _ in self.uses.get(name, ())]
            for name in (*blueprint.inputs, *blueprint.rules)
        }
        self.open_units: set[str] = set()

    def described(self, quantity: Quantity, per: tuple[str, ...]) -> Quantity:
        """The quantity with its dimensions in this case, and the case's settings in its texts."""
        if quantity.name in self.blueprint.per_column and COLUMN not in per:
            per = (*per, COLUMN)
        quantity = with_settings(quantity, self.blueprint.settings)
        return quantity if per == quantity.per else replace(quantity, per=per)

    def plan(self, group: Sequence[str]) -> None:
        if len(group) > 1 or group[0] in self.needs[group[0]]:
            self.settle(group)
        for name in group:
            self.apply(name)
        for name in group:
            quantity, definitions = self.quantities[name], self.definitions[name]
            require_like_units(quantity, definitions)
            for definition in definitions:
                self.budget.plan(name, quantity.per, definition)

    def settle(self, group: Sequence[str]) -> None:
        """Quantities that rest on each other get their dimensions and units from each other, in rounds."""
        indexed = [
            (other, inside)
            for name in group
            for other, inside in self.uses[name]
            if other in group and inside
        ]
        in_python = any(_may_index(self.blueprint.rules[name]) for name in group)
        if not indexed and not in_python:
            raise BijlageError(f"circular reference: {' -> '.join(a_circle(group, self.needs))}")
        for name in group:
            rule = self.blueprint.rules[name]
            named = [split_name(step.where)[0] for step in rule.steps if step.where]
            named += [
                w for other, inside in indexed if other == name for w in re.findall(r"(\w+) *[-+]", inside)
            ]
            self.quantities[name] = self.described(rule.quantity, self.dimensions(rule, named))
        self.open_units = {name for name in group if self.blueprint.rules[name].unit_of_operands}
        for _ in range(2 * len(group) + len(self.blueprint.dimensions)):
            before = [self.quantities[name] for name in group], len(self.open_units)
            for name in group:
                self.apply(name)
            if before == ([self.quantities[name] for name in group], len(self.open_units)):
                break
        self.open_units = set()

    def dimensions(self, rule: Rule, used: Iterable[str]) -> tuple[str, ...]:
        wanted = set(used) - set(rule.quantity.per)
        added = [name for name in self.blueprint.dimensions if name in wanted]
        return (*rule.quantity.per, *sorted(added, key=lambda name: name == COLUMN))

    def apply(self, name: str) -> None:
        rule, definitions = self.blueprint.rules[name], []
        for step in rule.steps:
            try:
                definitions.append(bind(step, self.blueprint, lambda other: self.refer(other, name)))
            except BijlageError as error:
                raise BijlageError(
                    Problem(p.message, p.place or step.place) for p in error.problems
                ) from None
        used = {dimension for definition in definitions for dimension in definition.dimensions}
        if unknown := (used | set(rule.quantity.per)) - self.blueprint.dimensions.keys():
            raise BijlageError(f"'{name}' needs the dimension '{min(unknown)}'", rule.place)
        earlier = self.quantities[name].per if name in self.quantities else ()
        quantity = self.described(rule.quantity, self.dimensions(rule, used.union(earlier)))
        self.quantities[name] = self.with_unit(quantity, definitions) if rule.unit_of_operands else quantity
        self.definitions[name] = tuple(definitions)

    def with_unit(self, quantity: Quantity, definitions: Sequence[Definition]) -> Quantity:
        if not any(isinstance(definition.formula, Expression) for definition in definitions):
            self.open_units.discard(quantity.name)
            return replace(quantity, unit=measures.as_in_format_1(definitions[0].body, quantity.unit))
        try:
            found = measures.measure((definition.body for definition in definitions), self.open_units)
            if found and found.unit is None:
                raise measures.UnclearError("it multiplies amounts, or divides by one")
        except measures.UnclearError as error:
            require_like_units(quantity, definitions)  # which names the two, if it can
            cause = f"the unit of '{quantity.name}' does not follow from its expr: {error}; give it a `unit`"
            raise BijlageError(cause, definitions[0].place) from None
        if found is None or found.unit is None:
            return quantity
        self.open_units.discard(quantity.name)
        per_unit = found.money and found.kind == "factor" and quantity.decimals is None  # a price has cents
        return replace(quantity, unit=found.unit, decimals=2 if per_unit else quantity.decimals)

    def refer(self, name: str, user: str) -> Ref:
        if name in self.failed:
            raise FailedOperandError
        if name not in self.quantities:
            known = (n for n in (*self.blueprint.inputs, *self.blueprint.rules) if n != user)
            hint = nearest(name, [*known, *self.blueprint.settings, *self.blueprint.dimensions])
            raise BijlageError(f"'{user}' needs '{name}', which is neither an input nor computed{hint}")
        quantity = self.quantities[name]
        return Ref(quantity, tuple(position(self.blueprint.dimensions[d].index) for d in quantity.per))


def _may_index(rule: Rule) -> bool:
    """A function of the project's own can take an earlier year without the case file showing it."""
    return any(not step.formula.is_built_in for step in rule.steps)
