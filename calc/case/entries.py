"""The entries of a case file as a blueprint, as far as they are free of faults."""

from __future__ import annotations

import re
from collections.abc import Collection, Sequence

from calc.case import catalogue
from calc.case.inputs import Borrow, read_input
from calc.case.quantities import Vocabulary
from calc.case.rules import method_rules, read_rule
from calc.errors import BijlageError, Problems
from calc.formula import Formula
from calc.formula.blueprint import Blueprint
from calc.formula.formulas import arguments_of
from calc.formula.indices import COLUMN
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

    for name, node in root["inputs"].mapping.items():
        with problems.collecting(node.place):
            if name in root["computed"]:
                raise BijlageError(f"'{name}' is both an input and computed")
            if name in words.settings:
                raise BijlageError(f"'{name}' is both an input and a setting")
            if readable(name, node):
                inputs[name] = read_input(name, node, words, borrow)
    for name, node in root["computed"].mapping.items():
        named = {step["formula"].text or name for step in node["cases"].listed or [node]}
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


def _mentions(node: Node, names: Collection[str]) -> bool:
    if isinstance(node.content, str):
        return any(word in names for word in re.findall(r"\w+", node.content))
    children = node.content.values() if isinstance(node.content, dict) else node.content
    return any(_mentions(child, names) for child in children)
