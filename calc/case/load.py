"""From a case folder to a computed case, or to all that is wrong with it."""

from __future__ import annotations

import datetime
import difflib
import re
from collections.abc import Sequence
from pathlib import Path
from typing import cast

from calc.case import schema
from calc.case.case import ACCENT, About, Case, chosen
from calc.case.dimensions import read_dimensions
from calc.case.doubts import doubts
from calc.case.folder import Folder
from calc.case.givens import Borrow, read_input
from calc.case.quantities import Vocabulary
from calc.case.rules import method_rules, own_formulas, rates_that_are_none, read_rule
from calc.errors import BijlageError, Problem, Problems, nearest
from calc.formula import Formula
from calc.formula.blueprint import Blueprint
from calc.formula.compute import Computation
from calc.formula.model import Model
from calc.inputs.numbers import Mark
from calc.inputs.validation import validate
from calc.inputs.yamlfile import Node, read_yaml
from calc.methods import catalogue
from calc.methods.method import Method

CASE_FILE = "case.yml"


def load(path: Path, borrow: Borrow) -> Case:
    problems = Problems()
    root = read_yaml(path / CASE_FILE, problems)
    _require_our_format(root)
    validate(root, schema.CASE, CASE_FILE, problems)
    decimal = root["decimal"]
    folder = Folder(path, cast("Mark", decimal.text) if decimal.valid and decimal.text else None)
    about = _about(root, folder, problems)

    before = len(problems.found)
    methods = _methods(root["methods"], problems)
    choices = {name: words for method in methods for name, words in method.choices.items()}
    if len(problems.found) > before:
        raise _in_order(problems)  # without the method, each of its inputs would be unknown too
    dimensions = read_dimensions(root, folder, problems)
    own: tuple[Formula, ...] = ()
    with problems.collecting():
        own = own_formulas(path)
    unsound = len(problems.found) > before or not (root["dimensions"].valid and root["columns"].valid)

    formulas = [*(f for method in methods for f in method.formulas), *own]
    described = [
        *(q for method in methods for q in method.inputs),
        *(f.defines for f in formulas if f.defines),
    ]
    known = {**catalogue.QUANTITIES, **{quantity.name: quantity for quantity in described}}
    words = Vocabulary(folder, dimensions, _settings(root["settings"], choices, problems), known)
    if unsound:  # the rules would only repeat these faults
        _try_inputs(root, words, borrow, problems)
        raise _in_order(problems)
    blueprint = _blueprint(root, words, methods, formulas, borrow, problems)

    if failed := {*root["inputs"].mapping, *root["computed"].mapping} - {*blueprint.inputs, *blueprint.rules}:
        with problems.collecting():
            Computation(blueprint, failed).run()
        raise _in_order(problems)
    if between_tables := [problem for method in methods for problem in method.validate(blueprint)]:
        problems.found += [Problem(p.message, p.place or root["methods"].place) for p in between_tables]
        raise _in_order(problems)
    with problems.collecting(root.place):
        model = Model(blueprint)
        problems.found += rates_that_are_none(model)
    if problems.found:
        raise _in_order(problems)
    warnings = (
        *doubts(root, model, own),
        *(doubt for method in methods for doubt in method.doubts(blueprint)),
    )
    return Case(path.name, folder, about, model, choices, warnings, tuple(methods))


def _try_inputs(root: Node, words: Vocabulary, borrow: Borrow, problems: Problems) -> None:
    """Adds the faults of the inputs that rest on no faulty dimension."""
    inputs = {}
    for name, node in root["inputs"].mapping.items():
        named = {item.text for item in node["per"].listed} | {*re.findall(r"<(\w+)", node["symbol"].text)}
        named.update(words.known[name].per if name in words.known else ())
        if node.valid and named <= {*words.dimensions, *words.settings}:
            with problems.collecting(node.place):
                inputs[name] = read_input(name, node, words, borrow)
    with problems.collecting():
        Computation(Blueprint(words.dimensions, words.settings, inputs)).run()


def _in_order(problems: Problems) -> BijlageError:
    def position(problem: Problem) -> tuple[str, int]:
        return (str(problem.place.file), problem.place.line or 0) if problem.place else ("", 0)

    return BijlageError(sorted(problems.found, key=position))


def _require_our_format(root: Node) -> None:
    stated = root["format"]
    if stated.text.isdecimal() and int(stated.text[:9]) > schema.FORMAT:
        cause = f"this is format {stated.text}, from a later Bijlage; this one reads format {schema.FORMAT}"
        raise BijlageError(f"{cause}. Upgrade Bijlage", stated.place)
    if stated.text and stated.text != str(schema.FORMAT):
        raise BijlageError(f"'format' must be {schema.FORMAT}, not '{stated.text}'", stated.place)


def _about(root: Node, folder: Folder, problems: Problems) -> About:
    texts, logo = root.texts(), None
    if "logo" in root and root["logo"].valid:
        with problems.collecting():
            logo = folder.file(root["logo"])
    if "date" in root and root["date"].valid:
        try:
            datetime.date.fromisoformat(texts["date"])
        except ValueError:
            problems.add(f"there is no date {texts['date']}", root["date"].place)
    return About(
        title=root["title"].text,
        short_title=root["short_title"].text or root["title"].text,
        subtitle=texts.get("subtitle"),
        organisation=texts.get("organisation"),
        reference=texts.get("reference"),
        date=texts.get("date"),
        logo=logo,
        accent=texts.get("accent", ACCENT),
        pdf=texts.get("pdf", "pdf/ua-1"),
        publication=texts.get("publication"),
        draft=root.flag("draft"),
        fictional=texts.get("fictional"),
    )


def _methods(node: Node, problems: Problems) -> list[Method]:
    for item in node.listed:
        if item.text not in catalogue.METHODS:
            problems.add(f"unknown method '{item.text}'{nearest(item.text, catalogue.METHODS)}", item.place)
    return [catalogue.METHODS[item.text] for item in node.listed if item.text in catalogue.METHODS]


def _settings(node: Node, choices: dict[str, tuple[str, ...]], problems: Problems) -> dict[str, str]:
    settings = {name: words[0] for name, words in choices.items()}
    for name, value in node.mapping.items():
        with problems.collecting(value.place):
            # A slip in the name of a setting that has a default would quietly give the default.
            if name not in choices and (meant := difflib.get_close_matches(name, choices, 1, 0.75)):
                raise BijlageError(f"unknown setting '{name}'; did you mean '{meant[0]}'?")
            if name in catalogue.QUANTITIES:
                raise BijlageError(f"'{name}' is a figure and no setting; put it under `inputs`")
            settings[name] = chosen(name, value.text, choices)
    return settings


def _blueprint(
    root: Node,
    words: Vocabulary,
    methods: Sequence[Method],
    formulas: Sequence[Formula],
    borrow: Borrow,
    problems: Problems,
) -> Blueprint:
    """With the inputs and rules that are free of faults."""
    by_name = {**catalogue.FORMULAS, **{formula.name: formula for formula in formulas}}
    defaults = method_rules((f for method in methods for f in method.formulas), root["methods"].place)
    stated = {**root["inputs"].mapping, **root["computed"].mapping}
    inputs, rules = {}, {name: rule for name, rule in defaults.items() if name not in stated}
    for name, node in root["inputs"].mapping.items():
        with problems.collecting(node.place):
            if name in root["computed"]:
                raise BijlageError(f"'{name}' is both an input and computed")
            if name in words.settings:
                raise BijlageError(f"'{name}' is both an input and a setting")
            if node.valid:
                inputs[name] = read_input(name, node, words, borrow)
    for name, node in root["computed"].mapping.items():
        with problems.collecting(node.place):
            if node.valid:
                rules[name] = read_rule(name, node, words, by_name, defaults.get(name))
    return Blueprint(words.dimensions, words.settings, inputs, rules)
