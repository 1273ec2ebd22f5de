"""One set of unrounded inputs for a whole publication."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace

from calc.case.case import Case
from calc.formula.cells import Cell
from calc.review.causes import off_as_shown
from calc.review.check import check
from calc.review.claims import System, claims_of
from calc.review.findings import Finding
from calc.review.joint import together


@dataclass(frozen=True, slots=True)
class Reconciled:
    inputs: Mapping[Cell, float]
    given: int
    """How many printed figures they give."""
    left_over: tuple[Finding, ...]


def reconcile(case: Case) -> Reconciled:
    """`case` is read without its own unrounded.csv. The result is verified by computing the case with it."""
    if case.lenders:  # what the lenders have settled stands, and their inputs are not ours to move
        system = System(case, lenders=False)
        inputs = system.moved(together(system, list(claims_of(system).values())).values)
    else:
        inputs = dict(check(case).inputs)
    longer = case.with_inputs({c: replace(c.given, value=v) for c, v in inputs.items() if c.given})
    findings = check(case).findings
    left_over = tuple(off_as_shown(longer, findings))
    return Reconciled(inputs, sum(f.computed is not None for f in findings) - len(left_over), left_over)
