"""Runs a formula on the quantities, dimensions and settings that a case names for its arguments."""

from __future__ import annotations

import re
import traceback
from collections.abc import Callable
from pathlib import Path
from typing import TypeVar

from calc.errors import BijlageError, Place, nearest
from calc.formula.blueprint import Blueprint, Step
from calc.formula.formulas import Definition, Formula, arguments_of, parameters_of
from calc.formula.indices import Domain, Index
from calc.formula.operators import OPERATORS
from calc.formula.selectors import dimension_named, operand, selection
from calc.formula.terms import Term, term
from calc.formula.tree import Aggregate, ForAll, Ref, for_all, free_indices, walk

T = TypeVar("T")


def bind(step: Step, blueprint: Blueprint, refer: Callable[[str], Ref]) -> Definition:
    wanted = arguments_of(step.formula)
    for name in step.arguments:
        if name not in wanted:
            raise BijlageError(f"formula '{step.formula.name}' takes no '{name}'{nearest(name, wanted)}")

    def argument(name: str, annotation: object) -> object:
        text = step.arguments.get(name, name)
        if annotation is Domain:
            return selection(text, blueprint)
        if annotation is Index:
            return dimension_named(text, blueprint).index
        if annotation in (int, str):
            return _setting(text, blueprint, literal=name in step.arguments, whole=annotation is int)
        return operand(text, blueprint, refer)

    body = _run(step.formula, {name: argument(name, kind) for name, kind in wanted.items()})
    domains: tuple[Domain, ...] = (selection(step.where, blueprint),) if step.where else ()
    if isinstance(body, ForAll):
        domains, body = (*domains, *body.domains), body.body
    for node in walk(body):
        if isinstance(node, Aggregate) and (not OPERATORS[node.kind].repeats or isinstance(node.body, Ref)):
            _require_variation(node)
    return Definition(step.formula, body, domains, step.place)


def _require_variation(node: Aggregate) -> None:
    """The median over peers of something that is not per peer is a slip, with a plausible result."""
    if node.over.index not in free_indices(node.body):
        raise BijlageError(f"the {node.kind} is taken over {node.over.index.name}, but its operand has none")


def _called(function: Callable[..., T], arguments: dict[str, object]) -> T:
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
