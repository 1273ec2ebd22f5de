"""Pinned figures that leave a case's result where it was."""

from __future__ import annotations

from calc.errors import Problem
from calc.formula.cells import ancestry, cell_name
from calc.formula.model import Model

_RESULTS = ("x_factor", "wacc")
"""The result of a case is the first of these that it has."""


def idle_pins(model: Model) -> list[Problem]:
    """Such a pin is accepted and shows in the listing, so the result would seem to have taken it in."""
    result = next((name for name in _RESULTS if name in model.quantities), None)
    if result is None or not model.blueprint.pins:
        return []
    used = {id(cell.given) for cell in ancestry(model.cells(result).values())}
    return [
        Problem(f"{result} does not rest on '{cell_name(name, key)}', so setting that does not move it")
        for name, pins in model.blueprint.pins.items()
        for key, pin in pins.items()
        if id(pin) not in used
    ]
