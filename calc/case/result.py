"""Which figure a case decides."""

from __future__ import annotations

from calc.errors import BijlageError
from calc.formula.model import Model
from calc.methods.wacc import WACCS


def result_of(model: Model) -> str:
    """The case's `result`; or else its x-factor or a WACC; or else the last figure that it computes."""
    known = (model.blueprint.result, "x_factor", *WACCS)
    if name := next((name for name in known if name in model.quantities), None):
        return name
    used = {
        q.name
        for name in model.quantities
        for d in model.definitions(name)
        for q in d.operands
        if q.name != name
    }
    if not (ends := [name for name in model.blueprint.rules if name not in used] or [*model.blueprint.rules]):
        raise BijlageError("this case computes nothing, so it has no result")
    return ends[-1]


def has_wacc(model: Model) -> bool:
    """Whether it computes one, for itself and not on the way to an x-factor."""
    return "x_factor" not in model.quantities and any(name in model.blueprint.rules for name in WACCS)
