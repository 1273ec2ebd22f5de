"""The x-factor of the regional gas operators, from their costs and volumes to their allowed revenue.

Numbers in parentheses are those of Bijlage 1 to the NMa's method decision for 2011-2013. The years are
settings: `base_year` is the last year before the period, so the latest data is of `base_year - 1`.
"""

from __future__ import annotations

from collections.abc import Iterable

from calc.errors import Problem
from calc.formula import Formula, Quantity
from calc.formula.blueprint import Blueprint
from calc.methods.method import Method, defined_in
from calc.methods.xfactor import costs, efficiency, ehd, output, productivity, revenue, sector, tariffs
from calc.methods.xfactor.omissions import omissions


def _validate(blueprint: Blueprint) -> Iterable[Problem]:
    from calc.methods.xfactor.consistency import faults  # imports pandas, which a WACC case does without

    return faults(blueprint)


XFACTOR = Method(
    formulas=defined_in((costs, tariffs, output, ehd, productivity, efficiency, revenue), Formula),
    inputs=defined_in((sector,), Quantity),
    choices={"productivity_reading": productivity.READINGS},
    validate=_validate,
    doubts=omissions,
)
