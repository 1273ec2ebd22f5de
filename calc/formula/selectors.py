"""Names as a case writes them: `rate[year-1]` for a figure, `peer[country=GB]` for part of a dimension."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Callable

from calc.errors import BijlageError, nearest
from calc.formula.blueprint import Blueprint
from calc.formula.indices import COLUMN, Dimension, Domain, Index, Position, position
from calc.formula.terms import Term
from calc.formula.tree import Ref

_INDEXED = re.compile(r"\s*([^\[\]]+?)\s*(?:\[(.*)\]\s*)?", re.DOTALL)


_CONDITION = re.compile(r"\s*(?:(\w*)\s*(!?=))?(.+)", re.DOTALL)


def split_name(text: str) -> tuple[str, str | None]:
    """`name[a,b]` as the name and what stands between the brackets."""
    if not (found := _INDEXED.fullmatch(text)):
        raise BijlageError(f"'{text}' is not a name; write name, name[index] or name[index,index]")
    return found[1], found[2]


def dimension_named(name: str, blueprint: Blueprint) -> Dimension:
    if name not in blueprint.dimensions:
        raise BijlageError(f"unknown dimension '{name}'{nearest(name, blueprint.dimensions)}")
    return blueprint.dimensions[name]


def selection(text: str, blueprint: Blueprint) -> Domain:
    """`peer`, `peer[region=west]`, `peer[region!=a|b, listed=yes]`, `peer[!=Envestra]` or `column[low]`."""
    name, inside = split_name(text)
    dimension = dimension_named(name, blueprint)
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
                for value in condition.values()
                if value.casefold() not in map(str.casefold, known)
            ]
            faults += [
                f"{name or dimension.name} is written both '{value}' and '{other}'; make them the same"
                for value in condition.values()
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


def operand(text: str, blueprint: Blueprint, refer: Callable[[str], Ref]) -> Term:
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
            choices = [dimension_named(target.strip(), blueprint)]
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
