"""The findings of a check by what causes them, and what the count of equal figures is worth."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field

from calc.case.case import Case
from calc.errors import BijlageError
from calc.review.check import Check
from calc.review.findings import Finding, Verdict

Places = list[Finding]
"""One figure, in each place that prints it alike."""


@dataclass(frozen=True, slots=True)
class Cause:
    """Figures that one note explains, or else a single figure, and all that follow from them."""

    figures: list[Places] = field(default_factory=list)
    followers: list[Places] = field(default_factory=list)


def notes_of(findings: Iterable[Finding]) -> str:
    return " ".join(dict.fromkeys(finding.note for finding in findings if finding.note))


def causes(findings: Sequence[Finding], verdict: Verdict) -> list[Cause]:
    figures: dict[object, Places] = {}
    for finding in findings:
        if finding.verdict == verdict:
            figures.setdefault(
                (finding.cell or finding.published.name, finding.published.printed), []
            ).append(finding)

    def first(places: Places) -> Places:
        while earlier := next((figures[key] for key in places[0].follows_from[::-1] if key in figures), None):
            if earlier is places:
                break
            places = earlier
        return places

    found: dict[object, Cause] = {}
    for places in figures.values():
        root = first(places)
        cause = found.setdefault(notes_of(root) or id(root), Cause())
        (cause.figures if root is places else cause.followers).append(places)
    return list(found.values())


def distinct(findings: Iterable[Finding]) -> int:
    """How many figures remain if a number that recurs for one quantity counts once."""
    return len({(f.cell and f.cell.quantity.name, f.published.printed) for f in findings})


def equal_by_assumption(case: Case, result: Check) -> int:
    """How many equal figures would not be so without the rounding steps that are only assumed."""
    model = case.as_printed.model
    if not any(rule.rounding and rule.rounding.kind == "assumed" for rule in model.blueprint.rules.values()):
        return 0
    equal = [(f.cell.name, f.published.printed) for f in result.findings if f.cell and f.verdict == "exact"]
    try:
        model = model.without_assumed_rounding()
    except BijlageError:  # without them there is no calculation at all
        return len(equal)
    return sum(bool(printed.side(model.cell(name).value)) for name, printed in equal)


def off_as_shown(case: Case, findings: Iterable[Finding]) -> list[Finding]:
    """Of the figures that can be compared, those that this case does not compute as they are printed."""
    compared = ((f, case.model.cell(f.cell.name)) for f in findings if f.cell and f.computed is not None)
    return [finding for finding, cell in compared if finding.published.printed.side(cell.value)]
