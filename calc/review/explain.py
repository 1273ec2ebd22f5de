"""The derivation of one figure, down to its sources, as text."""

from __future__ import annotations

from collections.abc import Iterator

from calc.case.case import Case
from calc.case.unrounded import FILE, in_full
from calc.formula.cells import Cell
from calc.formula.notation import numerals
from calc.formula.notation.plain import with_names, with_numbers
from calc.formula.tree import Equation, Ref

LONGEST = 16


def explain(case: Case, name: str) -> str:
    return "\n".join(_lines(case, case.model.cell(name), "", set()))


def _lines(case: Case, cell: Cell, indent: str, seen: set[Cell]) -> Iterator[str]:
    head = f"{indent}{cell.name} " + ("cannot be computed" if cell.number is None else f"= {cell.text}")
    if cell in seen:
        yield f"{head}  (see above)"
        return
    seen.add(cell)
    yield f"{head}  ({cell.quantity.label})"
    yield from (f"{indent}  | {line}" for line in _details(case, cell))
    for operand in cell.operands:
        yield from _lines(case, operand, indent + "    ", seen)


def _details(case: Case, cell: Cell) -> Iterator[str]:
    if given := cell.given:
        yield f"{given.kind}: {given.source}" + (f"  [{given.place}]" if given.place else "")
        if given.origin:
            yield given.origin.english
        if cell.is_unrounded:
            longer = in_full(cell, cell.value)
            yield f"computed with as {longer}: our assumption, one possibility among many  [{FILE}]"
    if cell.definition and cell.expr is not None:
        body = cell.definition.body
        lead = "solves" if isinstance(body, Equation) else "="
        yield f"{lead} {with_names(cell.expr if isinstance(body, Ref) else body, cell.language, cell.name)}"
        if cell.number is not None:
            if not isinstance(body, Ref):
                yield f"{lead} {with_numbers(cell.expr, cell, for_reader=False, longest=LONGEST)}"
            result, exact = numerals.result(cell)
            yield f"= {result}" if exact else f"≈ {result}  ({numerals.unrounded(cell):.12g})"
    if step := cell.rounding:
        yield f"rounded to {step.decimals} decimal{'s' * (step.decimals != 1)}; {step.kind}: {step.source}"
    if cell.missing:
        yield f"missing: {'; '.join(cell.missing)}"
    published = case.published_as(cell)
    for text in dict.fromkeys(figure.printed.text for figure in published):
        yield f"published as {text} ({'; '.join(f.source for f in published if f.printed.text == text)})"
