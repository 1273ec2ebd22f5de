"""Gives every figure that a publication prints its verdict.

`check(case)` is computed once per case: `.findings` in the order of published.csv, `.of(cell)` for one
figure, and `.departures` for what fails `bijlage check` and `build --strict`.
"""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass
from functools import cached_property
from typing import Literal, get_args
from weakref import WeakKeyDictionary

from calc.case.case import Case
from calc.case.published import Printed, Published
from calc.errors import Problem
from calc.formula.cells import Cell
from calc.review.bounds import Bounds
from calc.review.witness import Witness, find_witness
from calc.units import decimals_needed

Verdict = Literal["exact", "rounding", "differs", "not_recomputable"]


@dataclass(frozen=True, slots=True)
class Finding:
    """The verdict on one figure in one place. `calc.review.reasons` puts it in words."""

    published: Published
    cell: Cell | None
    """None where the case no longer has this figure, as when a peer has been removed."""
    verdict: Verdict
    witness: Witness | None = None
    """For `rounding`: inputs that give the printed figure."""
    bounds: tuple[float, float] | None = None
    """For a proven `differs`: no inputs take the figure outside these. None where a search found none."""

    @property
    def computed(self) -> float | None:
        return self.cell.number if self.cell else None

    @property
    def decimals(self) -> int:
        """For showing the computed value: as printed, and one more if it reads differently and has one."""
        printed = self.published.printed
        if self.computed is None or self.verdict == "exact":
            return printed.decimals
        return decimals_needed(self.computed, printed.unit, printed.decimals, printed.decimals + 1)

    @property
    def computed_text(self) -> str:
        return (
            ""
            if self.computed is None
            else self.published.printed.language.number(
                self.computed, self.published.printed.unit, self.decimals
            )
        )

    @property
    def note(self) -> str:
        """The case's own explanation, as long as it applies."""
        dormant = self.published.computed is not None and self.verdict != "differs"
        return "" if dormant or self.departure else self.published.note

    @property
    def departure(self) -> Problem | None:
        """Why this finding fails the check, if it does."""
        cause = self._cause()
        figure = self.published
        return Problem(f"{figure.name} ({figure.source}) {cause}", figure.place) if cause else None

    def _cause(self) -> str | None:
        figure, stated = self.published, self.published.computed
        if self.cell is None:
            return "is published, but the case has no such figure; remove the row or restore its inputs"
        if self.cell.number is None:  # an acknowledgement may be waiting for a download
            return None
        if self.verdict != "differs":
            stale = f"no longer differs from {figure.printed.text}; remove its 'computed' and 'note'"
            return stale if stated else None
        if stated and stated.side(self.cell.number):
            return f"is now {stated.like(self.cell.number)}, but its note applies to {stated.text}"
        if stated and figure.note:
            return None
        return (
            f"is computed as {self.computed_text} but printed as {figure.printed.text}; "
            "if that is right, acknowledge it in the columns 'computed' and 'note'"
        )


@dataclass(frozen=True)
class Check:
    findings: tuple[Finding, ...]

    def of(self, cell: Cell) -> tuple[Finding, ...]:
        """A finding for each place where the publication prints this figure."""
        return self._by_cell.get(cell, ())

    @cached_property
    def departures(self) -> tuple[Problem, ...]:
        """Where the case departs from its publication without saying so. Empty if the check passes."""
        return tuple(problem for finding in self.findings if (problem := finding.departure))

    @property
    def counts(self) -> dict[Verdict, int]:
        counted = Counter(finding.verdict for finding in self.findings)
        return {verdict: counted[verdict] for verdict in get_args(Verdict)}

    @cached_property
    def _by_cell(self) -> dict[Cell | None, tuple[Finding, ...]]:
        found: dict[Cell | None, tuple[Finding, ...]] = {}
        for finding in self.findings:
            found[finding.cell] = (*found.get(finding.cell, ()), finding)
        return found


_CHECKED: WeakKeyDictionary[Case, Check] = WeakKeyDictionary()
_Judgement = tuple[Verdict, Witness | None, tuple[float, float] | None]


def check(case: Case) -> Check:
    if case not in _CHECKED:
        bounds, findings = Bounds(), []
        judged: dict[tuple[Cell | None, Printed], _Judgement] = {}
        for figure in case.published:
            cell = case.model.find(figure.name)
            if (cell, figure.printed) not in judged:
                judged[cell, figure.printed] = _judge(cell, figure.printed, bounds)
            findings.append(Finding(figure, cell, *judged[cell, figure.printed]))
        _CHECKED[case] = Check(tuple(findings))
    return _CHECKED[case]


def _judge(cell: Cell | None, printed: Printed, bounds: Bounds) -> _Judgement:
    if cell is None or cell.number is None:
        return "not_recomputable", None, None
    if printed.side(cell.number) == 0:
        return "exact", None, None
    reach = bounds.of(cell)
    if reach and (printed.side(reach.low) > 0 or printed.side(reach.high) < 0):
        return "differs", None, (reach.low, reach.high)
    witness = find_witness(cell, printed, reach.pulls() if reach else None)
    return "rounding" if witness else "differs", witness, None
