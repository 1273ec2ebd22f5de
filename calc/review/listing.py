"""All figures of a case as plain data."""

from __future__ import annotations

from typing import TypedDict

from calc.case.case import Case


class Figure(TypedDict):
    value: float | None
    text: str


def listing(case: Case) -> dict[str, Figure]:
    """Each figure's value (a rate as a fraction; None where an input is missing) and its text."""
    return {name: {"value": cell.number, "text": cell.shown} for name, cell in case.figures().items()}
