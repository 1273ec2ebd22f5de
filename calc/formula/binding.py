"""Runs a formula on the quantities, dimensions and settings that a case names for its arguments."""

from __future__ import annotations

import re
import traceback
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import TypeVar

from calc.errors import BijlageError, Place, nearest
from calc.formula import expressions
from calc.formula.blueprint import Blueprint, Step
from calc.formula.formulas import Definition, Expression, Formula, arguments_of, parameters_of
from calc.formula.indices import Domain, Index
from calc.formula.limits import require_modest
from calc.formula.operators import COMPARISONS, OPERATORS
from calc.formula.selectors import dimension_named, operand, selection, split_name
from calc.formula.terms import Call, Term, running_a_formula, term
from calc.formula.tree import Aggregate, ForAll, Ref, for_all, walk

T = TypeVar("T")


def names_used(step: Step) -> list[tuple[str, str]]:
    """The names that may be quantities, each with what stands between its brackets."""
    if isinstance(step.formula, Expression):
        texts = expressions.names_in(step.formula)
    else:
        kinds = arguments_of(step.formula).items()
        texts = [
            step.arguments.get(name, name) for name, kind in kinds if kind not in (Domain, Index, int, str)
        ]
    return [
        (name.strip(), inside.removesuffix("]"))
        for name, _, inside in (text.partition("[") for text in texts)
    ]


def bind(step: Step, blueprint: Blueprint, refer: Callable[[str], Ref]) -> Definition:
    names = _Names(blueprint, refer)
    if isinstance(step.formula, Expression):
        body = expressions.tree_of(step.formula, names)
    else:
        wanted = arguments_of(step.formula)
        for name in step.arguments:
            if name not in wanted:
                raise BijlageError(f"formula '{step.formula.name}' takes no '{name}'{nearest(name, wanted)}")
        arguments = {
            name: names.argument(step.arguments.get(name, name), kind, stated=name in step.arguments)
            for name, kind in wanted.items()
        }
        body = names.run(step.formula, arguments)
    require_modest(body)
    domains: tuple[Domain, ...] = (selection(step.where, blueprint),) if step.where else ()
    if isinstance(body, ForAll):
        domains, body = (*domains, *body.domains), body.body
    nodes = list(walk(body))
    tested = {node.arguments[0] for node in nodes if isinstance(node, Call) and node.function == "if"}
    for node in nodes:
        if isinstance(node, Aggregate) and (not OPERATORS[node.kind].repeats or isinstance(node.body, Ref)):
            expressions.require_variation(node)
        if isinstance(node, Call) and node.function in COMPARISONS and node not in tested:
            raise BijlageError("a comparison is no number; use it as in if_else(a < b, x, y)")
    return Definition(step.formula, body, domains, step.place)


@dataclass(frozen=True, slots=True)
class _Names:
    blueprint: Blueprint
    refer: Callable[[str], Ref]

    def figure(self, text: str) -> Term:
        """In an expression: a quantity, or else a setting or an index as a number."""
        plan, (name, _, attribute) = self.blueprint, split_name(text)[0].partition(".")
        if name in plan.inputs or name in plan.rules or name not in (*plan.settings, *plan.dimensions):
            return operand(text, plan, self.refer)
        if name in plan.settings:
            if text != name or (number := expressions.number_in(plan.settings[name])) is None:
                raise BijlageError(
                    f"the setting '{name}' is '{plan.settings[name]}', which is no clear number"
                )
            return number
        dimension = plan.dimensions[name]
        for member in dimension.members:
            value = dimension.attribute_of(member, attribute) if attribute else member
            if "[" in text or not value.removeprefix("-").isdecimal():
                raise BijlageError(
                    f"'{text}' is no whole number; for some members only, use `cases` with `where`"
                )
        return term(dimension.index.attribute(attribute) if attribute else dimension.index)

    def argument(self, text: str, kind: object, *, stated: bool) -> object:
        if kind is Domain:
            return selection(text, self.blueprint)
        if kind is Index:
            return dimension_named(text, self.blueprint).index
        if kind in (int, str):
            return _setting(text, self.blueprint, literal=stated, whole=kind is int)
        return operand(text, self.blueprint, self.refer)

    def run(self, formula: Formula, arguments: dict[str, object]) -> Term:
        return _run(formula, arguments)


def _called(function: Callable[..., T], arguments: dict[str, object]) -> T:
    with running_a_formula():
        return function(**{name: arguments[name] for name in parameters_of(function)})


def _run(formula: Formula, arguments: dict[str, object]) -> Term:
    try:
        body = term(_called(formula.function, arguments))
        if formula.scope is None:
            return body
        scope = _called(formula.scope, arguments)
        return for_all(*(scope if isinstance(scope, tuple) else (scope,)), holds=body)
    except Exception as error:  # a project's own formula may do anything wrong
        code = formula.function.__code__
        lines = [
            f.lineno for f in traceback.extract_tb(error.__traceback__) if f.filename == code.co_filename
        ]
        own = not formula.is_built_in
        place = Place(Path(code.co_filename), lines[-1] if lines else code.co_firstlineno) if own else None
        raise BijlageError(f"formula '{formula.name}': {error}", place) from error


def _setting(text: str, blueprint: Blueprint, *, literal: bool, whole: bool) -> int | str:
    if text not in blueprint.settings and not literal:
        raise BijlageError(f"the setting '{text}' is missing{nearest(text, blueprint.settings)}")
    value = blueprint.settings.get(text, text)
    if whole and not re.fullmatch(r"-?\d{1,4}", value):
        raise BijlageError(f"'{text}' must be a whole number of at most four digits, not '{value}'")
    return int(value) if whole else value
