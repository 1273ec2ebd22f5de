"""Changes that leave a case's result where it was."""

from __future__ import annotations

from calc.case.result import result_of
from calc.errors import Problem
from calc.formula.cells import ancestry, cell_name
from calc.formula.model import Model
from calc.methods.wacc import WACCS


def idle_pins(model: Model) -> list[Problem]:
    """Such a pin is accepted and shows in the listing, so the result would seem to have taken it in."""
    plan = model.blueprint
    stale = [
        Problem(
            f"'{name}' is stated for {setting} {value}, and does not follow the setting",
            plan.inputs[name].place,
        )
        for name, setting, value in plan.left_behind
    ]
    if (
        not plan.pins
        or not plan.rules
        or (result := result_of(model)) not in (plan.result, "x_factor", *WACCS)
    ):
        return stale
    used = {id(cell.given) for cell in ancestry(model.cells(result).values())}
    return stale + [
        Problem(f"{result} does not rest on '{cell_name(name, key)}', so setting that does not move it")
        for name, pins in plan.pins.items()
        for key, pin in pins.items()
        if id(pin) not in used
    ]
