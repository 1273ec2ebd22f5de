"""What a case may have but is more often a slip: things that were stated and have no effect."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterator, Sequence

from calc.case import catalogue
from calc.case.rules import place_of
from calc.errors import Problem, nearest
from calc.formula import Formula
from calc.formula.blueprint import Step
from calc.formula.cells import cell_name
from calc.formula.expressions import names_in
from calc.formula.formulas import Expression, arguments_of
from calc.formula.indices import Key
from calc.formula.model import Model
from calc.inputs.yamlfile import Node
from calc.language import LANGUAGES


def warnings_about(root: Node, model: Model, own: Sequence[Formula]) -> Iterator[Problem]:
    yield from _unused_inputs(root, model)
    yield from _unused_settings(root, model)
    yield from _unused_formulas(model, own)
    yield from _years_left_aside(model)
    yield from _years_skipped(model)
    if not root.flag("draft"):
        drafted = (
            one.phrase(key) for one in LANGUAGES.values() for key in ("draft.to_replace", "draft.to_confirm")
        )
        starts = tuple(phrase.partition("{")[0] for phrase in drafted)
        for node in root.values():
            if node.text.startswith(starts):
                yield Problem("this is no draft any more, but this source is still the draft's", node.place)


def _unused_inputs(root: Node, model: Model) -> Iterator[Problem]:
    used = {q.name for name in model.quantities for d in model.definitions(name) for q in d.operands}
    for name, node in root["inputs"].mapping.items():
        if name not in used and not node.flag("shown_only") and "missing" not in node:
            cause = f"no formula uses the input '{name}'; if that is intended, add `shown_only: true`"
            yield Problem(cause, node.place)


def settings_in_use(model: Model, names: Collection[str], texts: Sequence[str]) -> set[str]:
    """Those that these quantities take, or that their descriptions or `texts` have between `<>`."""
    plan = model.blueprint
    steps = [step for name in names if name in plan.rules for step in plan.rules[name].steps]
    taken = [text for step in steps for text in _taken(step)]
    taken += [setting for name in names if name in plan.inputs for setting in plan.inputs[name].settings]
    quantities = [(plan.inputs.get(name) or plan.rules[name]).quantity for name in names]
    described = [text for q in quantities for text in (q.label, q.symbol, q.definition)]
    words = re.findall(r"\w+", " ".join(taken)) + re.findall(r"<(\w+)", " ".join([*described, *texts]))
    return set(plan.settings).intersection(words)


def _taken(step: Step) -> list[str]:
    if isinstance(step.formula, Expression):
        return names_in(step.formula)
    return [step.arguments.get(name, name) for name in arguments_of(step.formula)]


def _unused_settings(root: Node, model: Model) -> Iterator[Problem]:
    used = settings_in_use(model, model.quantities, [node.text for node in root["inputs"].values()])
    for name, node in root["settings"].mapping.items():
        if name not in used:
            yield Problem(f"no formula or estimate uses the setting '{name}'", node.place)


def _unused_formulas(model: Model, own: Sequence[Formula]) -> Iterator[Problem]:
    """A formula that was meant to replace a built-in one does so only under exactly its name."""
    applied = [step.formula for rule in model.blueprint.rules.values() for step in rule.steps]
    texts = (one.text if isinstance(one, Expression) else one.name for one in applied)
    used = set(re.findall(r"\w+", " ".join(texts)))
    called = {name for formula in own for name in formula.function.__code__.co_names}
    for formula in own:
        if formula.name not in used | called and not formula.is_built_in:
            hint = nearest(formula.name, catalogue.FORMULAS)
            yield Problem(
                f"nothing under `computed` uses the formula '{formula.name}'{hint}", place_of(formula)
            )


def _years_skipped(model: Model) -> Iterator[Problem]:
    """`gaps` lets a series start late or end early. A hole in it is more likely a cell that was forgotten."""
    for name, source in model.blueprint.inputs.items():
        for at, dimension in enumerate(source.quantity.per if source.gaps else ()):
            members = model.dimensions[dimension].members
            if not all(map(str.isdecimal, members)):
                continue
            series: dict[Key, set[int]] = {}
            for key in source.values:
                series.setdefault((*key[:at], *key[at + 1 :]), set()).add(int(key[at]))
            for rest, years in series.items():
                first, last = min(years), max(years)
                if hole := next((m for m in members if first < int(m) < last and int(m) not in years), None):
                    absent = cell_name(name, (*rest[:at], hole, *rest[at:]))
                    yield Problem(
                        f"there is no {absent}, though the years around it have a value", source.place
                    )


def _years_left_aside(model: Model) -> Iterator[Problem]:
    """New years were added to the rates, but the staircase still stops at the old last one."""
    last, plan = model.blueprint.settings.get("last_realised_year", ""), model.blueprint
    for name, source in plan.inputs.items():
        if last.isdecimal() and source.quantity.per == ("market_year",):
            for (year,), given in source.values.items():
                if year == str(int(last) + 1):
                    yield Problem(
                        f"{name} has a value for {year}, but last_realised_year is {last}", given.place
                    )
