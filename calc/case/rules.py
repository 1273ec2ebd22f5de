"""The `computed` of a case file, its `methods`, and the formulas in its own formulas.py."""

from __future__ import annotations

import hashlib
import sys
import traceback
from collections.abc import Iterable, Mapping
from pathlib import Path
from types import ModuleType
from typing import cast

from calc.case.quantities import Vocabulary, read_quantity
from calc.errors import BijlageError, Place, nearest
from calc.formula import Domain, Formula
from calc.formula.binding import arguments_of, misspelt_values
from calc.formula.blueprint import Blueprint, Rounding, Rule, Step
from calc.formula.cells import Kind
from calc.formula.units import NUMBER
from calc.inputs.text import MEGABYTE, read_text
from calc.inputs.yamlfile import Node
from calc.methods.method import defined_in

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
    except Exception as error:  # a project's own code may do anything wrong
        lines = [f.lineno for f in traceback.extract_tb(error.__traceback__) if f.filename == str(path)]
        raise BijlageError(
            f"{type(error).__name__}: {error}", Place(path, lines[-1] if lines else None)
        ) from None
    return formulas


def method_rules(formulas: Iterable[Formula], place: Place) -> dict[str, Rule]:
    rules: dict[str, Rule] = {}
    for formula in formulas:
        if quantity := formula.defines:
            earlier = rules[quantity.name].steps if quantity.name in rules else ()
            rules[quantity.name] = Rule(quantity, (*earlier, Step(formula)), place=place)
    return rules


def read_rule(
    name: str, node: Node, words: Vocabulary, formulas: Mapping[str, Formula], default: Rule | None
) -> Rule:
    """`default` is the method's rule, which an entry without a formula only describes or rounds."""
    states_formula = any(key in node for key in ("formula", "with", "where"))
    if "cases" in node and (states_formula or not node["cases"].listed):
        raise BijlageError(f"'{name}' takes either a list of 'cases' or one 'formula' with its 'with'")
    if default and not states_formula and "cases" not in node:
        steps = default.steps
    else:
        steps = tuple(_step(name, case, words, formulas) for case in node["cases"].listed or [node])
    defines = steps[0].formula.defines
    quantity = read_quantity(name, node, words, defines.unit if defines else NUMBER)
    rounding, step = None, node["round"]
    if "round" in node:
        rounding = Rounding(int(step["decimals"].text), cast("Kind", step["kind"].text), step["source"].text)
    open_unit = defines is None and name not in words.known and "unit" not in node
    return Rule(quantity, steps, rounding, node.place, open_unit)


def _step(name: str, node: Node, words: Vocabulary, formulas: Mapping[str, Formula]) -> Step:
    wanted = node["formula"].text or name
    if wanted not in formulas:
        raise BijlageError(f"unknown formula '{wanted}'{nearest(wanted, formulas)}", node["formula"].place)
    kinds = arguments_of(formulas[wanted])
    selections = [value for key, value in node["with"].mapping.items() if kinds.get(key) is Domain]
    for selection in (*selections, node["where"]):
        if selection.text and (faults := misspelt_values(selection.text, Blueprint(words.dimensions))):
            raise BijlageError(faults[0], selection.place)
    return Step(formulas[wanted], node["with"].texts(), node["where"].text, node["with"].place)
