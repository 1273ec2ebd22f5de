"""Which figures of a case are confidential, and what a disclosed one gives away."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from weakref import WeakKeyDictionary

from calc.case.case import Case
from calc.errors import Problem
from calc.formula.cells import Cell, Given, ancestry

FEWEST_RANKED = 4


@dataclass(frozen=True, slots=True)
class Secrets:
    withheld: set[Cell] = field(default_factory=set)
    """The confidential inputs and all that rests on them, up to a `disclose`."""
    disclosed: set[Cell] = field(default_factory=set)


_FOUND: WeakKeyDictionary[Case, Secrets] = WeakKeyDictionary()


def is_marked(case: Case) -> bool:
    """Whether it, or a case that it takes figures from, calls anything confidential."""
    plan = case.model.blueprint
    return (
        any(source.confidential for source in plan.inputs.values())
        or any(dimension.confidential for dimension in plan.dimensions.values())
        or any(map(is_marked, case.lenders.values()))
    )


def secrets_of(case: Case) -> Secrets:
    if case not in _FOUND:
        found, plan = Secrets(), case.model.blueprint
        for cell in ancestry(case.model) if is_marked(case) else ():
            if cell.given:
                source = plan.inputs.get(cell.quantity.name)
                if (source and source.confidential) or is_borrowed_secret(case, cell.given):
                    found.withheld.add(cell)
            elif not found.withheld.isdisjoint(cell.operands):
                (found.disclosed if plan.rules[cell.quantity.name].disclose else found.withheld).add(cell)
        _FOUND[case] = found
    return _FOUND[case]


def is_borrowed_secret(case: Case, given: Given) -> bool:
    if not given.origin or not given.origin.case:
        return False
    lender = case.lenders[given.origin.case]
    return lender.model.cell(given.origin.name) in secrets_of(lender).withheld


def with_doubts(case: Case) -> Case:
    """With a warning for each mark that protects less than it seems to."""
    doubts = tuple(_doubts(case))
    return replace(case, warnings=(*case.warnings, *doubts)) if doubts else case


def _doubts(case: Case) -> Iterator[Problem]:
    plan, secrets = case.model.blueprint, secrets_of(case)
    for name, source in plan.inputs.items():
        for cell in case.model.cells(name).values() if source.confidential else ():
            if (lent := case.lent(cell)) and lent[1] not in secrets_of(lent[0]).withheld:
                cause = f"'{name}' is confidential here, but {lent[1].name} of '{lent[0].id}' is public"
                yield Problem(cause, source.place)
                break
        if source.confidential and (dimension := _ranked_by(case, name)):
            cause = f"the members of '{dimension}' are listed in the order of the confidential '{name}'"
            yield Problem(f"{cause}, which the public version shows", source.place)
    disclosed = {
        name: [cell for cell in case.model.cells(name).values() if cell in secrets.disclosed]
        for name, rule in plan.rules.items()
        if rule.disclose
    }
    behind = {cell: _inputs_behind(cell, secrets) for cells in disclosed.values() for cell in cells}
    for name, cells in disclosed.items():
        causes = (_gives_away(cell, behind) for cell in cells)
        if not cells:
            cause = f"'{name}' rests on nothing confidential, so 'disclose' has no effect"
            yield Problem(cause, plan.rules[name].place)
        elif cause := next(filter(None, causes), ""):
            yield Problem(cause, plan.rules[name].place)


def _ranked_by(case: Case, name: str) -> str:
    """Its one dimension, if that has public names whose order is hardly chance and is not their own."""
    per, cells = case.model.quantity(name).per, case.model.cells(name)
    if len(per) != 1 or (dimension := case.model.dimensions[per[0]]).confidential:
        return ""
    members = [*dimension.members]
    values = [cell.value for m in members if (cell := cells.get((m,))) and cell.number is not None]
    ranked = len(set(values)) >= FEWEST_RANKED and sorted(values) in (values, values[::-1])
    return dimension.name if ranked and members != sorted(members, key=str.casefold) else ""


def _inputs_behind(cell: Cell, secrets: Secrets) -> dict[int, Cell]:
    """The confidential numbers that it rests on. One number may serve several cells."""
    found, seen, waiting = dict[int, Cell](), set[Cell](), cell.operands
    while waiting:
        if (one := waiting.pop()) in secrets.withheld and one not in seen:
            seen.add(one)
            waiting += one.operands
            found |= {id(one.given): one} if one.given else {}
    return found


def _gives_away(cell: Cell, behind: dict[Cell, dict[int, Cell]]) -> str:
    inputs = list(behind[cell].values())
    if len(inputs) == 1:
        return (
            f"{cell.name} is disclosed and rests on the single confidential figure {inputs[0].name}, "
            "which can be worked back from it"
        )
    for one in inputs:
        if cell.number is not None and one.number is not None and math.isclose(cell.number, one.number):
            return f"{cell.name} is disclosed and equals one of the confidential figures that it rests on"
    alike = {other.number for other, own in behind.items() if own.keys() <= behind[cell].keys()}
    if len(alike) >= len(inputs):
        return (
            f"{cell.name} is one of {len(alike)} disclosed figures that rest on the same {len(inputs)} "
            "confidential ones, which may be worked back from them"
        )
    return ""
