"""All figures of a case as plain data."""

from __future__ import annotations

from typing import TypedDict

from calc.case.case import Case

NOT_RECOMPUTABLE = "niet herberekenbaar"


class Figure(TypedDict):
    value: float | None
    text: str


def listing(case: Case) -> dict[str, Figure]:
    """Each figure's value (a rate as a fraction; None where an input is missing) and its Dutch text."""
    return {
        name: {"value": cell.number, "text": NOT_RECOMPUTABLE if cell.number is None else cell.text}
        for name, cell in case.figures().items()
    }
