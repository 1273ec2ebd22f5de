"""Runs a formula on the quantities, dimensions and settings that a case names for its arguments."""

from __future__ import annotations

import inspect
import re
import traceback
import unicodedata
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import get_type_hints

from calc.errors import BijlageError, Place, nearest
from calc.formula.blueprint import Blueprint, Step
from calc.formula.indices import COLUMN, Dimension, Domain, Index, Position, position
from calc.formula.quantity import Formula, Quantity
from calc.formula.tree import Aggregate, ForAll, Ref, Term, free_indices, term, walk

_INDEXED = re.compile(r"\s*([^\[\]]+?)\s*(?:\[(.*)\]\s*)?", re.DOTALL)
_CONDITION = re.compile(r"\s*(?:(\w*)\s*(!?=))?(.+)", re.DOTALL)


@dataclass(frozen=True, slots=True, eq=False)
class Definition:
    """A formula as one case applies it: the symbolic tree, and the members for which it holds."""

    formula: Formula
    body: Term
    domains: tuple[Domain, ...]
    place: Place | None

    @property
    def operands(self) -> list[Quantity]:
        """The quantities in the formula, once each, in reading order."""
        found = {node.quantity.name: node.quantity for node in walk(self.body) if isinstance(node, Ref)}
        return list(found.values())

    @property
    def dimensions(self) -> set[str]:
        return {index.name for index in free_indices(ForAll(self.domains, self.body))}


def split_name(text: str) -> tuple[str, str | None]:
    """`name[a,b]` as the name and what stands between the brackets."""
    if not (found := _INDEXED.fullmatch(text)):
        raise BijlageError(f"'{text}' is not a name; write name, name[index] or name[index,index]")
    return found[1], found[2]


@cache
def arguments_of(formula: Formula) -> dict[str, object]:
    """Each argument with its annotation; one without is a quantity."""
    hints = get_type_hints(formula.function)
    return {name: hints.get(name, Term) for name in inspect.signature(formula.function).parameters}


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
            return _dimension(text, blueprint).index
        if annotation in (int, str):
            return _setting(text, blueprint, literal=name in step.arguments, whole=annotation is int)
        return _operand(text, blueprint, refer)

    body = _run(step.formula, {name: argument(name, kind) for name, kind in wanted.items()})
    domains: tuple[Domain, ...] = (selection(step.where, blueprint),) if step.where else ()
    if isinstance(body, ForAll):
        domains, body = (*domains, *body.domains), body.body
    for node in walk(body):
        if isinstance(node, Aggregate) and (
            node.kind not in ("sum", "product") or isinstance(node.body, Ref)
        ):
            _require_variation(node)
    return Definition(step.formula, body, domains, step.place)


def _require_variation(node: Aggregate) -> None:
    """The median over peers of something that is not per peer is a slip, with a plausible result."""
    if node.over.index not in free_indices(node.body):
        raise BijlageError(f"the {node.kind} is taken over {node.over.index.name}, but its operand has none")


def _run(formula: Formula, arguments: dict[str, object]) -> Term:
    try:
        return term(formula(**arguments))
    except Exception as error:  # a project's own formula may do anything wrong
        code = formula.function.__code__
        lines = [
            f.lineno for f in traceback.extract_tb(error.__traceback__) if f.filename == code.co_filename
        ]
        own = not formula.is_built_in
        place = Place(Path(code.co_filename), lines[-1] if lines else code.co_firstlineno) if own else None
        raise BijlageError(f"formula '{formula.name}': {error}", place) from error


def _dimension(name: str, blueprint: Blueprint) -> Dimension:
    if name not in blueprint.dimensions:
        raise BijlageError(f"unknown dimension '{name}'{nearest(name, blueprint.dimensions)}")
    return blueprint.dimensions[name]


def _setting(text: str, blueprint: Blueprint, *, literal: bool, whole: bool) -> int | str:
    if text not in blueprint.settings and not literal:
        raise BijlageError(f"the setting '{text}' is missing{nearest(text, blueprint.settings)}")
    value = blueprint.settings.get(text, text)
    if whole and not re.fullmatch(r"-?\d{1,4}", value):
        raise BijlageError(f"'{text}' must be a whole number of at most four digits, not '{value}'")
    return int(value) if whole else value


def selection(text: str, blueprint: Blueprint) -> Domain:
    """`peer`, `peer[region=west]`, `peer[region!=a|b, listed=yes]`, `peer[!=Envestra]` or `column[low]`."""
    name, inside = split_name(text)
    dimension = _dimension(name, blueprint)
    over = Domain(dimension.index)
    for part in inside.split(",") if inside else ():
        if not (found := _CONDITION.fullmatch(part)):
            raise BijlageError(f"'{text}' has an empty condition")
        attribute, values = found[1] or "", [value.strip() for value in found[3].split("|")]
        attribute = "" if attribute == name else attribute
        if values[0] in blueprint.dimensions and attribute:
            over = over.where(attribute, blueprint.dimensions[values[0]].index, negated=found[2] == "!=")
            continue
        shown = {v: v if attribute else dimension.label_of(v) for v in values}
        over = over.where(attribute, shown, negated=found[2] == "!=")
    return over


def misspelt_values(text: str, blueprint: Blueprint) -> list[str]:
    """The faults of a selection that names a value which no member has.

    Apart from `selection`, because such a value is no fault once a reader has left a member out.
    """
    over = selection(text, blueprint)
    dimension, faults = over.index.dimension, []
    for condition in over.conditions:
        if not isinstance(condition.among, Index):
            name = condition.attribute
            known = dict.fromkeys(dimension.attribute_of(m, name) if name else m for m in dimension.members)
            faults += [
                f"no {dimension.name} has {name or 'the name'} '{value}'{nearest(value, known)}"
                for value in condition.among
                if value.casefold() not in map(str.casefold, known)
            ]
            faults += [
                f"{name or dimension.name} is written both '{value}' and '{other}'; make them the same"
                for value in condition.among
                for other in known
                if value in known and _bare(other) == _bare(value) and other.casefold() != value.casefold()
            ]
    fixed = [condition for condition in over.conditions if not isinstance(condition.among, Index)]
    if not faults and not any(all(c.holds(dimension, m, {}) for c in fixed) for m in dimension.members):
        faults.append(f"'{text}' selects nothing; a comma means 'and', and a bar 'or'")
    return faults


def _bare(text: str) -> str:
    """Without accents and capitals."""
    return "".join(c for c in unicodedata.normalize("NFD", text.casefold()) if not unicodedata.combining(c))


def _operand(text: str, blueprint: Blueprint, refer: Callable[[str], Ref]) -> Term:
    """`name`, `name[member]`, `name[column.window]`, `name[year-1]` or `name[loan_year=year]`."""
    name, inside = split_name(text)
    ref = refer(name)
    if inside is None:
        return ref
    own = [blueprint.dimensions[p.dimension] for p in ref.positions]
    parts = [inside] if any(inside in d.members for d in own) else [p.strip() for p in inside.split(",")]
    places = []
    for at, part in enumerate(parts):
        target, _, part = part.rpartition("=")
        if target.strip():
            choices = [_dimension(target.strip(), blueprint)]
        else:
            choices = [own[at]] if len(parts) == len(own) else own
        places.append(_position(part.strip(), name, choices, blueprint))
    return ref[tuple(places)]


def _position(text: str, name: str, choices: list[Dimension], blueprint: Blueprint) -> Position:
    """The place that `text` names, in the one dimension of `choices` that has it."""
    found = re.fullmatch(r"(\w+)(?:\.(\w+))?\s*([+-]\s*\d+)?", text)
    offset = int(found[3].replace(" ", "")) if found and found[3] else 0
    if found and found[1] in blueprint.dimensions and not any(text in d.members for d in choices):
        source = blueprint.dimensions[found[1]]
        place = (source.index.attribute(found[2]) if found[2] else position(source.index)) + offset
        reached = (
            {m.attributes.get(found[2]) for m in source.members.values()} if found[2] else source.members
        )
        fitting = [d for d in choices if any(member in d.members for member in reached)]
        fitting = [source] if source in fitting and not found[2] else fitting
    else:
        if found and found[1] in blueprint.settings and not any(text in d.members for d in choices):
            text = (Position("", member=blueprint.settings[found[1]]) + offset).resolve({})
        place = Position("", member=text)
        fitting = [d for d in choices if text in d.members]
    if not fitting and text in blueprint.columns:
        fitting = [blueprint.dimensions[COLUMN]]
    if not fitting:
        members = [member for d in choices for member in d.members]
        raise BijlageError(f"'{name}' has no index '{text}'{nearest(text, members)}")
    if len(fitting) > 1:
        raise BijlageError(f"'{text}' fits several dimensions of '{name}'; write {fitting[0].name}={text}")
    return fitting[0].index(place)
