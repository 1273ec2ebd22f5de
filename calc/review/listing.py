"""All figures of a case as plain data."""

from __future__ import annotations

from typing import NotRequired, TypedDict

from calc.case.case import Case
from calc.formula.cells import Cell


class Figure(TypedDict):
    value: float | None
    text: str
    printed: NotRequired[float]
    """Of an input whose value is the longer one that we assume."""


def listing(case: Case) -> dict[str, Figure]:
    """Each figure's value (a rate as a fraction; None where an input is missing) and its text."""
    return {name: _figure(cell) for name, cell in case.figures().items()}


def _figure(cell: Cell) -> Figure:
    figure: Figure = {"value": cell.number, "text": cell.shown}
    if cell.is_unrounded:
        figure["printed"] = cell.stated
    return figure
