"""The form of the what-if page, and the calculation behind it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import asdict, dataclass

from calc.formula.cells import Cell
from calc.formula.indices import Dimension
from calc.formula.model import Model
from calc.formula.program import program
from calc.formula.quantity import Quantity
from calc.language import Language
from calc.methods.wacc import PRIMARY, WACC
from calc.publish.content import wording
from calc.publish.content.figures.results import Results
from calc.publish.content.figures.tables import member_labels
from calc.units import MINUS, PERCENT, POINTS, Unit, decimals_needed

MOST_COMPUTED = 16
"""A computed quantity with more cells than this gets no fields, unless the tables show it."""


@dataclass(frozen=True, slots=True)
class Field:
    cell: Cell
    members: str
    label: str
    text: str
    """Empty for a computed figure: it follows its formula until a reader fills it in."""


@dataclass(frozen=True, slots=True)
class Group:
    """The fields of one quantity."""

    quantity: Quantity
    sources: list[str]
    fields: list[Field]


@dataclass(frozen=True, slots=True)
class Form:
    main: list[Group]
    inputs: list[Group]
    computed: list[Group]


def form(model: Model, found: Results, cells: Sequence[Cell]) -> Form:
    """The fields for these cells, which are all that the results rest on."""
    ends = found.operators.cells if found.operators else found.decided
    wanted = set(cells).difference(cell for cell in ends if not cell.given)
    own = {name: [cell for cell in model.cells(name).values() if cell in wanted] for name in model.quantities}
    own = {name: some for name, some in own.items() if some}
    shown = dict.fromkeys(cell.quantity.name for cell in found.parameters.cells)
    inputs = [name for name in own if name in model.given]
    main = [name for name in shown if name in own and name in (*PRIMARY, WACC.name, *inputs)]
    main = main or [name for name in inputs if len(own[name]) == 1]
    computed = [
        name for name in own if name not in inputs and (name in shown or len(own[name]) <= MOST_COMPUTED)
    ]
    return Form(
        [_group(model, own[name]) for name in main],
        [_group(model, own[name]) for name in inputs if name not in main],
        [_group(model, own[name]) for name in computed if name not in main],
    )


def _group(model: Model, cells: Sequence[Cell]) -> Group:
    sources: dict[str, dict[str, None]] = {}
    for given in filter(None, (cell.given for cell in cells)):
        sources.setdefault(wording.kind(given, model.language), {})[given.source] = None
    said = [f"{kind}: {', '.join(places)}" for kind, places in sources.items()]
    return Group(cells[0].quantity, said, [_field(model, cell) for cell in cells])


def _field(model: Model, cell: Cell) -> Field:
    unit, text = cell.quantity.unit, ""
    if cell.given and cell.number is not None:
        decimals = decimals_needed(cell.stated, unit, cell.decimals, cell.decimals + 2)
        text = model.language.number(cell.stated, unit, decimals, bare=True, grouped=False)
    return Field(cell, member_labels(model, model.members(cell)), model.label(cell), text)


def removable(model: Model, cells: Sequence[Cell]) -> dict[Dimension, list[str]]:
    """The members that a reader may leave out, and that these cells have."""
    used = {pair for cell in cells for pair in model.members(cell).items()}
    found = {
        d: [m for m in d.members if (d.name, m) in used] for d in model.dimensions.values() if d.removable
    }
    return {dimension: members for dimension, members in found.items() if members}


def calculation(model: Model, found: Results, cells: Sequence[Cell]) -> dict[str, object]:
    """These cells, which include all they rest on, as assets/what-if.js reads them."""
    exported, place = program(cells), {cell: n for n, cell in enumerate(cells)}
    quantities = {cell.quantity.name: cell.quantity for cell in cells}
    return {
        "cells": [
            {
                "quantity": cell.quantity.name,
                "key": cell.key,
                "label": model.label(cell),
                "decimals": cell.decimals,
                "tree": tree,
                "value": cell.number,
            }
            | ({"printed": cell.stated} if cell.is_unrounded else {})
            for cell, tree in zip(cells, exported.trees, strict=True)
        ],
        "decided": [place[cell] for cell in found.decided],
        "words": model.language.entry("what_if.summary"),
        "language": model.language.code,
        "folds": exported.folds,
        "quantities": {
            name: {
                "per": quantity.per,
                "unit": _notation(quantity.unit, model.language),
                "decimals": quantity.decimals,
                "range": asdict(quantity.range),
                "allowed": wording.allowed(quantity, model.language),
            }
            for name, quantity in quantities.items()
        },
    }


def _notation(unit: Unit, language: Language) -> dict[str, object]:
    """How assets/calculation.js writes a number in this unit, and what-if.js reads one."""
    prefix, suffix = language.affixes(unit)
    return {
        "power": unit.power,
        "prefix": prefix,
        "negative": language.say("numbers.negative", minus=MINUS, currency=prefix, digits=""),
        "suffix": suffix,
        "gap": language.affixes(POINTS if unit == PERCENT else unit)[1],
        "decimal": language.decimal_mark,
        "thousands": language.thousands_mark,
        "points": language.affixes(POINTS)[1].strip(),
    }
