"""From a case folder to a computed case, or to all that is wrong with it."""

from __future__ import annotations

import datetime
import difflib
import re
from dataclasses import replace
from pathlib import Path
from typing import cast

from calc.case import catalogue, schema
from calc.case.case import ACCENT, About, Case, chosen
from calc.case.catalogue import Method
from calc.case.dimensions import read_dimensions
from calc.case.doubts import idle_acknowledgements, open_doubts, read_acknowledged
from calc.case.entries import read_entries
from calc.case.folder import Folder
from calc.case.gaps import unlike_totals
from calc.case.inputs import Borrow
from calc.case.quantities import Vocabulary
from calc.case.rules import own_formulas, rates_that_are_none
from calc.case.warnings import warnings_about
from calc.case.wiring import wiring
from calc.errors import BijlageError, Problem, Problems, nearest
from calc.formula import Formula
from calc.formula.compute import Computation
from calc.formula.model import Model
from calc.formula.quantity import worded
from calc.inputs.numbers import Mark
from calc.inputs.validation import validate
from calc.inputs.yamlfile import Node, read_yaml
from calc.language import DEFAULT, LANGUAGES, Language

CASE_FILE = "case.yml"


def language_in(root: Node) -> Language:
    return LANGUAGES.get(root["language"].text, DEFAULT)


def load(path: Path, borrow: Borrow, language: Language | None = None) -> Case:
    """With `language`, our words and the numbers are in that one instead of the case's own."""
    problems = Problems()
    root = read_yaml(path / CASE_FILE, problems)
    _require_our_format(root)
    validate(root, schema.CASE, CASE_FILE, problems)
    decimal = root["decimal"]
    folder = Folder(
        path,
        cast("Mark", decimal.text) if decimal.valid and decimal.text else None,
        language or language_in(root),
        read_acknowledged(root["doubts"]),
    )
    about = _about(root, folder, problems)

    before = len(problems.found)
    methods = _methods(root["methods"], problems)
    choices = {name: words for method in methods for name, words in method.choices.items()}
    if len(problems.found) > before:
        raise _in_order(problems)  # without the method, each of its inputs would be unknown too
    dimensions = read_dimensions(root, folder, problems)
    own: tuple[Formula, ...] | None = None
    with problems.collecting():
        own = own_formulas(path)

    of_methods = [formula for method in methods for formula in method.formulas]
    described = [
        *(quantity for method in methods for quantity in method.inputs),
        *(formula.defines for formula in (*of_methods, *(own or ())) if formula.defines),
    ]
    known = {q.name: worded(q, folder.language) for q in (*catalogue.QUANTITIES.values(), *described)}
    named = frozenset({*root["inputs"].mapping, *root["computed"].mapping})
    words = Vocabulary(folder, dimensions, _settings(root["settings"], choices, problems), known, named)
    blueprint, failed = read_entries(root, words, of_methods, own, borrow, problems)

    if failed:
        with problems.collecting():
            Computation(blueprint, failed).run()
        raise _in_order(problems)
    if between_tables := [problem for method in methods for problem in method.validate(blueprint)]:
        problems.found += [Problem(p.message, p.place or root["methods"].place) for p in between_tables]
        raise _in_order(problems)
    with problems.collecting(root.place):
        model = Model(replace(blueprint, result=root["result"].text))
        if root["result"].text:
            with problems.collecting(root["result"].place):
                model.quantity(root["result"].text)
        _require_known(root, model, problems)
        wrong_totals, doubtful_totals = unlike_totals(model)
        problems.found += [*rates_that_are_none(model), *wrong_totals]
    if problems.found:
        raise _in_order(problems)
    warnings = (
        *open_doubts(model),
        *idle_acknowledgements(model, folder.acknowledged),
        *warnings_about(root, model, own or ()),
        *doubtful_totals,
        *wiring(model),
        *(warning for method in methods for warning in method.warnings(blueprint)),
    )
    return Case(path.name, folder, about, model, choices, warnings, tuple(methods))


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
    if "publication_url" in root and not re.fullmatch(r"https?://\S+", texts.get("publication_url", "")):
        problems.add(
            "'publication_url' is an address that starts with https://", root["publication_url"].place
        )
    return About(
        title=root["title"].text,
        short_title=root["short_title"].text or root["title"].text,
        subtitle=texts.get("subtitle"),
        organisation=texts.get("organisation"),
        reference=texts.get("reference"),
        date=texts.get("date"),
        logo=logo,
        accent=texts.get("accent", ACCENT),
        publication=texts.get("publication"),
        publication_url=texts.get("publication_url"),
        draft=root.flag("draft"),
        fictional=texts.get("fictional"),
        real=tuple(item.text for item in root["real"].listed),
        filled_for=root["filled_for"].texts(),
        amends=texts.get("amends"),
        mark_changes="mark_changes" not in root or root.flag("mark_changes"),
    )


def _require_known(root: Node, model: Model, problems: Problems) -> None:
    for item in root["real"].listed:
        if item.text not in (inputs := model.blueprint.inputs):
            problems.add(f"'{item.text}' is no input{nearest(item.text, inputs)}", item.place)
    for name, member in root["filled_for"].mapping.items():
        with problems.collecting(member.place):
            if member.text not in (known := model.dimension(name).members):
                raise BijlageError(f"{name} has no member '{member.text}'{nearest(member.text, known)}")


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
