"""The `computed` of a case file, its `methods`, and the formulas in its own formulas.py."""

from __future__ import annotations

import hashlib
import sys
import traceback
from collections.abc import Iterable, Iterator, Mapping, Sequence
from pathlib import Path
from types import ModuleType
from typing import cast

from calc.case import catalogue
from calc.case.catalogue import defined_in
from calc.case.quantities import Vocabulary, read_quantity
from calc.errors import BijlageError, Place, Problem, Problems, nearest
from calc.formula import Domain, Formula, Index, Quantity
from calc.formula.blueprint import Blueprint, Rule, Step
from calc.formula.cells import Kind, Rounding
from calc.formula.expressions import defined_by, given_by_name, names_in
from calc.formula.formulas import Expression, arguments_of
from calc.formula.model import Model
from calc.formula.parsing import mistake, parse
from calc.formula.quantity import worded
from calc.formula.selectors import misspelt_values, selection, split_name
from calc.inputs.text import MEGABYTE, read_text
from calc.inputs.yamlfile import Node
from calc.units import NUMBER, Unit

OWN_FORMULAS = "formulas.py"


def own_formulas(folder: Path) -> tuple[Formula, ...]:
    """Runs the case's formulas.py from its source each time, so that a preview is never stale."""
    path = folder / OWN_FORMULAS
    if not path.exists():
        return ()
    source = read_text(path, MEGABYTE)
    module = ModuleType(f"case_formulas_{hashlib.sha256(bytes(path)).hexdigest()[:8]}")
    module.__file__ = str(path)
    sys.modules[module.__name__] = module  # dataclasses look their module up
    try:
        exec(compile(source, path, "exec"), vars(module))
        formulas = defined_in([module], Formula)
        for formula in formulas:
            arguments_of(formula)
    except SyntaxError as error:
        raise BijlageError(f"this is not valid Python: {error.msg}", Place(path, error.lineno)) from None
    except (Exception, SystemExit) as error:  # a project's own code may do anything wrong
        lines = [f.lineno for f in traceback.extract_tb(error.__traceback__) if f.filename == str(path)]
        cause = str(error) if isinstance(error, BijlageError) else f"{type(error).__name__}: {error}"
        raise BijlageError(cause, Place(path, lines[-1] if lines else None)) from None
    if faults := [
        Problem(fault, place_of(f)) for f in formulas if f.defines and (fault := _fault(f.defines))
    ]:
        raise BijlageError(faults)
    return formulas


def place_of(formula: Formula) -> Place:
    code = formula.function.__code__
    return Place(Path(code.co_filename), code.co_firstlineno)


def _fault(quantity: Quantity) -> str | None:
    texts = (quantity.name, quantity.label, quantity.symbol, quantity.definition)
    if not (isinstance(quantity.unit, Unit) and all(isinstance(text, str) for text in texts)):
        return "a Quantity takes a name, a label and a symbol as text, and then a unit such as PERCENT"
    if any(character < " " for character in quantity.symbol):
        return 'Python took a backslash in this symbol for an escape; write it as r"..."'
    return None


def method_rules(formulas: Iterable[Formula], words: Vocabulary, place: Place) -> dict[str, Rule]:
    rules: dict[str, Rule] = {}
    for formula in formulas:
        if quantity := formula.defines:
            earlier = rules[quantity.name].steps if quantity.name in rules else ()
            rules[quantity.name] = Rule(
                worded(quantity, words.folder.language), (*earlier, Step(formula)), place=place
            )
    return rules


def read_rule(
    name: str, node: Node, words: Vocabulary, formulas: Mapping[str, Formula], default: Rule | None
) -> Rule:
    """`default` is the method's rule, which an entry without a formula only describes or rounds."""
    states_formula = any(key in node for key in ("expr", "formula", "with", "where"))
    if "cases" in node and (states_formula or not node["cases"].listed):
        raise BijlageError(
            f"'{name}' takes either a list of 'cases' or one 'expr', or one 'formula' with its 'with'"
        )
    if default and not states_formula and "cases" not in node:
        steps = default.steps
    else:
        steps = tuple(
            _step(name, case, str(n), words, formulas)
            for n, case in enumerate(node["cases"].listed or [node], start=1)
        )
        _require_every_member(name, steps, words)
    first = steps[0].formula
    defines = defined_by(first) if isinstance(first, Expression) else first.defines
    quantity = read_quantity(name, node, words, defines.unit if defines else NUMBER)
    rounding, step = None, node["round"]
    if "round" in node:
        rounding = Rounding(int(step["decimals"].text), cast("Kind", step["kind"].text), step["source"].text)
    open_unit = defines is None and name not in words.known and "unit" not in node
    return Rule(quantity, steps, rounding, node.place, open_unit, node["disclose"].text)


def _require_every_member(name: str, steps: Sequence[Step], words: Vocabulary) -> None:
    """A member that no case takes would have no value, and with `gaps` a mean would go on without it."""
    if len(steps) < 2 or not all(step.where for step in steps):
        return
    parts = [selection(step.where, Blueprint(words.dimensions)) for step in steps]
    dimension, conditions = parts[0].index.dimension, [c for part in parts for c in part.conditions]
    if any(p.index.dimension is not dimension for p in parts) or any(
        isinstance(c.among, Index) for c in conditions
    ):
        return
    for member, about in dimension.members.items():
        if not any(all(c.holds(dimension, member, {}) for c in part.conditions) for part in parts):
            has = {
                f" with {c.attribute} '{about.attributes.get(c.attribute, '')}'": 0
                for c in conditions
                if c.attribute
            }
            cause = f"no case of '{name}' applies to the {dimension.name} '{member}'{''.join(has)}"
            raise BijlageError(cause, about.place)


def rates_that_are_none(model: Model) -> Iterator[Problem]:
    """Where a case puts a bare number in the place of a well-known rate, 1,5 would count as 150%."""
    for rule in model.blueprint.rules.values():
        for step in rule.steps:
            stated = list(step.arguments.items()) if step.formula.is_built_in else []
            for argument, text in (
                given_by_name(step.formula) if isinstance(step.formula, Expression) else stated
            ):
                known = catalogue.QUANTITIES.get(argument)
                if known and known.unit.is_rate and (name := split_name(text)[0]) in model.quantities:
                    given = model.quantity(name)
                    if not given.unit.is_rate:
                        cause = (
                            f"'{argument}' takes a rate, but '{given.name}' has the unit '{given.unit.name}'"
                        )
                        yield Problem(cause, step.place)


def _step(name: str, node: Node, number: str, words: Vocabulary, formulas: Mapping[str, Formula]) -> Step:
    if "expr" in node:
        return _expression(node, number, words, formulas)
    wanted = node["formula"].text or name
    if wanted not in formulas:
        giving = [
            key for key, formula in formulas.items() if formula.defines and formula.defines.name == wanted
        ]
        hint = (
            nearest(wanted, formulas)
            or f"; write it as an `expr`, or as a function with @formula() in {OWN_FORMULAS}"
        )
        hint = f"; write `formula: {giving[0]}`, after the function's name" if giving else hint
        raise BijlageError(f"unknown formula '{wanted}'{hint}", node["formula"].place)
    kinds = arguments_of(formulas[wanted])
    selections = [value for key, value in node["with"].mapping.items() if kinds.get(key) is Domain]
    for stated in (*selections, node["where"]):
        _require_members(stated.text, words, stated.place)
    return Step(formulas[wanted], node["with"].texts(), node["where"].text, node["with"].place)


def _require_members(selection: str, words: Vocabulary, place: Place) -> None:
    if selection and (faults := misspelt_values(selection, Blueprint(words.dimensions))):
        raise BijlageError(faults[0], place)


def _expression(node: Node, number: str, words: Vocabulary, formulas: Mapping[str, Formula]) -> Step:
    text, place = node["expr"].text, node["expr"].place
    if other := next((key for key in ("formula", "with") if key in node), None):
        raise BijlageError(f"an 'expr' is the whole formula, so it takes no '{other}'", node[other].place)
    _require_members(node["where"].text, words, node["where"].place)
    problems = Problems()
    with problems.collecting(place):
        expression = Expression(text, parse(text), formulas, number)
        for named in names_in(expression):
            if "[" in named and split_name(named)[0] in words.dimensions.keys() - words.quantities:
                try:
                    _require_members(named, words, place)
                except BijlageError as error:
                    raise mistake(text, text.index(named), error.problems[0].message) from None
    problems.raise_any()
    return Step(expression, {}, node["where"].text, place)
