"""The entries of a case file as a blueprint, as far as they are free of faults."""

from __future__ import annotations

import re
from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace
from functools import partial

from calc.case import catalogue
from calc.case.inputs import Borrow, read_input
from calc.case.quantities import Vocabulary
from calc.case.rules import method_rules, read_rule
from calc.case.schema import QUANTITY
from calc.errors import BijlageError, Problems
from calc.formula import Formula
from calc.formula.blueprint import Blueprint, Input
from calc.formula.expressions import FUNCTIONS
from calc.formula.formulas import arguments_of
from calc.formula.indices import COLUMN
from calc.formula.limits import Budget
from calc.inputs.yamlfile import Node


def read_entries(
    root: Node,
    words: Vocabulary,
    of_methods: Sequence[Formula],
    own: Sequence[Formula] | None,
    borrow: Borrow,
    problems: Problems,
) -> tuple[Blueprint, set[str]]:
    """The blueprint, and the names that had to stay out of it. `own` is None if formulas.py is faulty.

    An entry that would only repeat the fault of a dimension or of formulas.py stays out without a word.
    """
    formulas = {**catalogue.FORMULAS, **{formula.name: formula for formula in (*of_methods, *(own or ()))}}
    defaults = method_rules(of_methods, words, root["methods"].place)
    stated = {**root["inputs"].mapping, **root["computed"].mapping}
    broken = {*root["dimensions"].mapping, *[COLUMN] * ("columns" in root)} - words.dimensions.keys()
    inputs, rules = {}, {name: rule for name, rule in defaults.items() if name not in stated and not broken}

    def readable(name: str, node: Node) -> bool:
        implied = words.known[name].per if name in words.known else ()
        return node.valid and broken.isdisjoint(implied) and not _mentions(node, broken)

    _require_room(root["inputs"], words)
    for name, node in root["inputs"].mapping.items():
        with problems.collecting(node.place):
            if name in root["computed"]:
                raise BijlageError(f"'{name}' is both an input and computed")
            if name in words.settings:
                raise BijlageError(f"'{name}' is both an input and a setting")
            if readable(name, node):
                inputs[name] = _input(name, node, words, borrow, words.settings)
    for name, node in root["computed"].mapping.items():
        steps = node["cases"].listed or [node]
        named = {step["formula"].text or name for step in steps if "expr" not in step}
        named |= {called for step in steps for called in re.findall(r"\b(\w+)\s*\(", step["expr"].text)} - {
            *FUNCTIONS
        }
        arguments = {argument for one in named & formulas.keys() for argument in arguments_of(formulas[one])}
        if readable(name, node) and not arguments & broken and (own is not None or named <= formulas.keys()):
            with problems.collecting(node.place):
                rules[name] = read_rule(name, node, words, formulas, defaults.get(name))
    return Blueprint(words.dimensions, words.settings, inputs, rules, language=words.folder.language), {
        *stated,
        *defaults,
    } - {
        *inputs,
        *rules,
    }


def _require_room(inputs: Node, words: Vocabulary) -> None:
    """Before any is read: one `value` can stand for millions of cells. A table is as large as its file."""
    budget, problems = Budget(words.dimensions), Problems()
    for name, node in inputs.mapping.items():
        known = words.known.get(name)
        per = [item.text for item in node["per"].listed] or (known.per if known else ())
        listed = ("table" in node or "values" in node) and (node.flag("gaps") or (known and known.sparse))
        with problems.collecting(node.place):
            budget.spend(name, 0 if listed else budget.combinations(d for d in per if d in words.dimensions))
        problems.raise_any()


def _input(name: str, node: Node, words: Vocabulary, borrow: Borrow, settings: Mapping[str, str]) -> Input:
    """An input that knows which settings it follows, and how to follow them."""
    source = read_input(name, node, replace(words, settings=settings), borrow)
    ways = (value.text for key, way in node.mapping.items() if key not in QUANTITY for value in way.values())
    follows = frozenset(re.findall(r"<(\w+)>", " ".join(ways))).intersection(settings)
    return (
        replace(source, settings=follows, under=partial(_input, name, node, words, borrow))
        if follows
        else source
    )


def _mentions(node: Node, names: Collection[str]) -> bool:
    if isinstance(node.content, str):
        return any(word in names for word in re.findall(r"\w+", node.content))
    children = node.content.values() if isinstance(node.content, dict) else node.content
    return any(_mentions(child, names) for child in children)
