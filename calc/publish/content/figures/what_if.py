"""What the what-if page is made of: the WACC table, the inputs it rests on and the calculation between."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import asdict, dataclass

from calc.case.case import Case
from calc.case.result import result_of
from calc.formula.cells import Cell, ancestry
from calc.formula.formulas import Expression
from calc.formula.indices import COLUMN, Dimension
from calc.formula.model import Model
from calc.formula.program import program
from calc.formula.quantity import Quantity
from calc.language import Language
from calc.methods.wacc import PARAMETERS, PRIMARY, WACC, WACCS
from calc.publish.content import wording
from calc.publish.content.figures.slices import slice_of
from calc.publish.content.figures.tables import Row, member_labels
from calc.units import MINUS, POINTS, Unit, decimals_needed


@dataclass(frozen=True, slots=True)
class Field:
    cell: Cell
    members: str
    label: str
    text: str


@dataclass(frozen=True, slots=True)
class Group:
    """The fields of one quantity."""

    quantity: Quantity
    sources: list[str]
    fields: list[Field]


def table_rows(model: Model) -> list[Row]:
    """The WACC's parameters, the steps that the case's own formulas add, and last its result."""
    result = result_of(model)
    if result == "x_factor":
        result = next((name for name in WACCS if name in model.blueprint.rules), result)
    names = [name for name in (*PARAMETERS, WACC.name) if name in model.quantities and name != result]
    tops = [cell for name in (*names, result) for cell in model.cells(name).values()]
    data = {cell for name in PRIMARY if name in model.quantities for cell in model.cells(name).values()}
    in_method = set(ancestry(tops, data))
    own = [
        cell.quantity.name
        for cell in ancestry(tops)
        if (one := cell.definition)
        and (not one.formula.is_built_in or (isinstance(one.formula, Expression) and cell in in_method))
    ]
    at = next((n for n, name in enumerate(names) if name in WACCS), len(names))
    names[at:at] = [name for name in dict.fromkeys(own) if name not in (*names, result)]
    single = [name for name in names if model.quantity(name).per in ((), (COLUMN,))]
    return [row for name in (*single, result) for row in _rows(model, name) if any(row.cells)]


def _rows(model: Model, name: str) -> Iterator[Row]:
    found = slice_of(model, name, {})
    columns = model.blueprint.columns if COLUMN in found.free else [""]
    for members in found.combinations(model, COLUMN):
        label = found.label + (f" ({member_labels(model, members)})" if members else "")
        yield Row(label, [found.cell({**members, COLUMN: column}) for column in columns])


def published(case: Case, cell: Cell) -> str:
    """The figure as printed, as precisely as anywhere. An input is itself what was printed."""
    if printed := [figure.printed for figure in case.published_as(cell)]:
        return max(printed, key=lambda figure: (figure.unit == cell.quantity.unit, figure.decimals)).text
    stated = cell.given and cell.given.kind != "assumed" and not cell.given.origin
    return cell.text if stated and cell.number is not None else ""


def groups(model: Model, cells: Sequence[Cell]) -> list[Group]:
    """The inputs among these cells, in the order of the case."""
    wanted, found = set(cells), []
    for name, quantity in model.quantities.items():
        own = [cell for cell in model.cells(name).values() if cell.given and cell in wanted]
        sources: dict[str, dict[str, None]] = {}
        for given in filter(None, (cell.given for cell in own)):
            sources.setdefault(wording.kind(given, model.language), {})[given.source] = None
        said = [f"{kind}: {', '.join(places)}" for kind, places in sources.items()]
        if own:
            found.append(Group(quantity, said, [_field(model, cell) for cell in own]))
    return found


def _field(model: Model, cell: Cell) -> Field:
    members = [model.dimensions[name].label_of(member) for name, member in model.members(cell).items()]
    unit, text = cell.quantity.unit, ""
    if cell.number is not None:
        decimals = decimals_needed(cell.stated, unit, cell.decimals, cell.decimals + 2)
        text = model.language.number(cell.stated, unit, decimals, bare=True, grouped=False)
    return Field(cell, ", ".join(members), model.label(cell), text)


def removable(model: Model, cells: Sequence[Cell]) -> dict[Dimension, list[str]]:
    """The members that a reader may leave out, and that these cells have."""
    used = {pair for cell in cells for pair in model.members(cell).items()}
    found = {
        d: [m for m in d.members if (d.name, m) in used] for d in model.dimensions.values() if d.removable
    }
    return {dimension: members for dimension, members in found.items() if members}


def calculation(model: Model, cells: Sequence[Cell]) -> dict[str, object]:
    """These cells, which include all they rest on, as assets/what-if.js reads them."""
    exported = program(cells)
    quantities = {cell.quantity.name: cell.quantity for cell in cells}
    return {
        "cells": [
            {
                "quantity": cell.quantity.name,
                "key": cell.key,
                "label": model.label(cell),
                "decimals": cell.decimals,
                "tree": tree,
                "value": cell.number if cell.given else None,
            }
            for cell, tree in zip(cells, exported.trees, strict=True)
        ],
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
        "decimal": language.decimal_mark,
        "thousands": language.thousands_mark,
        "points": language.affixes(POINTS)[1].strip(),
    }
