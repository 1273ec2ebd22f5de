"""Gives every figure that a publication prints its verdict, from the printed inputs alone.

`check(case)` is computed once per case: `.findings` in the order of published.csv, `.of(cell)` for one
figure, and `.departures` for what fails `bijlage check` and `build --strict`.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import get_args
from weakref import WeakKeyDictionary

from calc.case.case import Case
from calc.case.published import Printed, Published
from calc.errors import Problem
from calc.formula.cells import Cell, ancestry
from calc.review.claims import Claim, Span, System, claims_of
from calc.review.findings import Figure, Finding, Verdict, Witness
from calc.review.joint import Outcome, together
from calc.review.lineage import Lineage


@dataclass(frozen=True)
class Check:
    findings: tuple[Finding, ...] = ()
    inputs: Mapping[Cell, float] = field(default_factory=dict)
    """One set that gives all figures which are `exact`, or `rounding` and not undecided."""
    borrowed: Mapping[Cell, Problem] = field(default_factory=dict)
    """The inputs that come from a case which departs from its own publication."""

    def of(self, cell: Cell) -> tuple[Finding, ...]:
        """A finding for each place where the publication prints this figure."""
        return self._by_name.get(cell.name, ())

    @cached_property
    def departures(self) -> tuple[Problem, ...]:
        """Where the case departs from its publication without saying so. Empty if the check passes."""
        own = (problem for finding in self.findings if (problem := finding.departure))
        return (*own, *dict.fromkeys(self.borrowed.values()))

    @property
    def doubts(self) -> tuple[Problem, ...]:
        return tuple(problem for finding in self.findings if (problem := finding.doubt))

    @property
    def counts(self) -> dict[Verdict, int]:
        counted = Counter(finding.verdict for finding in self.findings)
        return {verdict: counted[verdict] for verdict in get_args(Verdict)}

    @cached_property
    def _by_name(self) -> dict[str, tuple[Finding, ...]]:
        found: dict[str, tuple[Finding, ...]] = {}
        for finding in self.findings:
            if finding.cell:
                found[finding.cell.name] = (*found.get(finding.cell.name, ()), finding)
        return found


_CHECKED: WeakKeyDictionary[Case, Check] = WeakKeyDictionary()


def check(case: Case) -> Check:
    if not case.published and not case.lenders:
        return Check()
    case = case.as_printed
    if case not in _CHECKED:
        findings, inputs = _judged(case) if case.published else ([], {})
        _CHECKED[case] = Check(tuple(findings), inputs, dict(_borrowed(case)))
    return _CHECKED[case]


def warnings_of(case: Case) -> tuple[Problem, ...]:
    """The case's own, and the doubts of its check."""
    return (*case.warnings, *check(case).doubts)


def _judged(case: Case) -> tuple[list[Finding], dict[Cell, float]]:
    system = System(case)
    claims = claims_of(system)
    outcome = together(system, list(claims.values()))
    moved = system.moved(outcome.values)
    judged: dict[Claim, Finding] = {}
    findings = []
    for figure in case.published:
        cell = case.model.find(figure.name)
        if cell and (claim := claims.get((cell, figure.printed))):
            if claim not in judged:
                judged[claim] = _verdict(figure, claim, system, outcome, moved)
            findings.append(replace(judged[claim], published=figure))
        else:
            findings.append(Finding(figure, cell, "not_recomputable"))
    return _traced(case, findings), moved


def _verdict(
    figure: Published, claim: Claim, system: System, outcome: Outcome, moved: Mapping[Cell, float]
) -> Finding:
    if claim.holds(system.graph.values):
        return Finding(figure, claim.cell, "exact")
    conflicts = tuple((other.cell, other.printed) for other in outcome.conflicts.get(claim, ()))
    if claim in outcome.refuted:
        return Finding(figure, claim.cell, "differs", bounds=outcome.refuted[claim], conflicts=conflicts)
    values = outcome.values
    if undecided := claim in outcome.undecided:
        values = together(system, [claim]).values
        moved = system.moved(values)
    inputs = {cell: moved[cell] for cell in ancestry([claim.cell]) if cell in moved}
    witness = Witness(inputs, values[claim.node]) if claim.holds(values) else None
    return Finding(figure, claim.cell, "rounding", witness, conflicts=conflicts, undecided=undecided)


def _traced(case: Case, findings: list[Finding]) -> list[Finding]:
    """Each finding with the printed figures that it follows from. Those are traced before it."""
    rows: dict[Cell, list[int]] = {}
    for at, finding in enumerate(findings):
        if finding.cell:
            rows.setdefault(finding.cell, []).append(at)
    lineage = Lineage(case, ((f.cell, f.published.printed) for f in findings if f.cell))
    unequal: dict[Cell, Printed] = {}
    unexplained: dict[Cell, Printed] = {}  # of those, the ones that rounding does not account for
    for cell in (cell for cell in case.model if cell in rows):
        traced: dict[Printed, Finding] = {}
        for at in sorted(rows[cell], key=lambda at: findings[at].published.printed.width):
            finding, printed = findings[at], findings[at].published.printed
            if finding.verdict == "exact":
                continue
            if printed not in traced:
                traced[printed] = _trace(finding, cell, lineage, unequal, unexplained)
            finding = replace(traced[printed], published=finding.published)
            if cell.number is None and cell in unequal and not (finding.follows_from or finding.conflicts):
                finding = _restated(finding, (cell, unequal[cell]))
            causes = [
                findings[n] for c, p in finding.follows_from for n in rows[c] if _prints(findings[n], p)
            ]
            findings[at] = _in_the_light_of(finding, causes)
            unequal.setdefault(cell, printed)
            if findings[at].verdict != "rounding":
                unexplained.setdefault(cell, printed)
    return findings


def _prints(finding: Finding, printed: Printed) -> bool:
    return finding.published.printed == printed


def _trace(
    finding: Finding,
    cell: Cell,
    lineage: Lineage,
    unequal: Mapping[Cell, Printed],
    unexplained: Mapping[Cell, Printed],
) -> Finding:
    printed = finding.published.printed
    if taken := lineage.directly(cell, printed, unequal):
        return replace(finding, follows_from=tuple(taken.items()))
    taken = {} if finding.verdict == "rounding" else lineage.nearest(cell, unexplained)
    holds = lineage.within_rounding(cell, printed, taken) if taken else None
    if holds:
        return replace(finding, follows_from=tuple(taken.items()))
    if holds is False and cell.number is None and not finding.published.other_method:
        return replace(finding, verdict="differs", conflicts=tuple(taken.items()))
    return finding


def _restated(finding: Finding, earlier: Figure) -> Finding:
    """A figure that we cannot compute can still be held against itself as printed elsewhere."""
    if Span.of(finding.published.printed).meets(Span.of(earlier[1])):
        return replace(finding, follows_from=(earlier,))
    return (
        finding
        if finding.published.other_method
        else replace(finding, verdict="differs", conflicts=(earlier,))
    )


def _in_the_light_of(finding: Finding, causes: list[Finding]) -> Finding:
    """What follows from a figure that we cannot recompute, or from a known difference, is no new fault."""
    verdicts = {cause.verdict for cause in causes}
    if finding.verdict != "differs":
        return finding
    if "not_recomputable" in verdicts and "differs" not in verdicts:
        return replace(finding, verdict="not_recomputable", bounds=None, conflicts=())
    if "differs" in verdicts:
        return replace(finding, excused=not any(cause.departure for cause in causes))
    return replace(finding, rounded_on_the_way=bool(causes and finding.conflicts))


def _borrowed(case: Case) -> Iterator[tuple[Cell, Problem]]:
    for cell in case.model if case.lenders else ():
        if cell.given and (lent := case.lent(cell)) and (problem := _departure_behind(*lent)):
            cause = (
                f"{cell.name} is taken from '{lent[0].id}', which departs from its publication ({problem})"
            )
            yield cell, Problem(cause, cell.given.place)


def _departure_behind(lender: Case, cell: Cell) -> Problem | None:
    """A figure that is printed answers for itself. For another, those before and after it must."""
    result = check(lender)
    if not result.departures:
        return None
    if own := [finding for finding in result.of(cell) if finding.computed is not None]:
        return next((finding.departure for finding in own if finding.departure), None)
    before = set(ancestry([cell]))
    related = (
        *(problem for borrowed, problem in result.borrowed.items() if borrowed in before),
        *(
            finding.departure
            for finding in result.findings
            if finding.departure
            and (not finding.cell or finding.cell in before or cell in ancestry([finding.cell]))
        ),
    )
    return next(iter(related), None)
