"""What a case file can name: formulas, well-known quantities and whole methods."""

from __future__ import annotations

from collections.abc import Mapping

from calc.formula import Formula, Quantity
from calc.methods import anova, beta, debt, diagnostics, equity, general, peers, staircase, wacc
from calc.methods.method import Method, defined_in
from calc.methods.xfactor import XFACTOR

_WACC = (debt, staircase, equity, beta, wacc)

FORMULAS: Mapping[str, Formula] = {
    f.name: f for f in defined_in((*_WACC, general, anova, diagnostics, peers), Formula)
}
QUANTITIES: Mapping[str, Quantity] = {
    quantity.name: quantity
    for quantity in (*defined_in(_WACC, Quantity), *(f.defines for f in FORMULAS.values() if f.defines))
}
METHODS: Mapping[str, Method] = {"xfactor": XFACTOR}
