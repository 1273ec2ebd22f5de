"""The verdicts of the check in words, for a reader who is no economist."""

from __future__ import annotations

import math

from calc.case.published import Printed
from calc.formula.cells import Cell
from calc.formula.model import Model
from calc.review.check import Finding
from calc.review.witness import Witness
from calc.units import is_exact, round_half_away


def reason(finding: Finding, model: Model) -> str:
    """The case's own note, then what the check established. Empty for a plain `exact`."""
    return " ".join(filter(None, (finding.note, grounds(finding, model))))


def members_of(cell: Cell, model: Model) -> str:
    """What tells a figure from the others of its quantity: "Terna, daily"."""
    return ", ".join(model.dimension(d).label_of(member) for d, member in model.members(cell).items())


def lacking(cell: Cell) -> str:
    """Empty for a cell that has its value."""
    missing = "; ".join(what.rstrip(".") for what in cell.missing)
    return missing and cell.language.say("inputs.lacking", missing=missing)


def verdict_of(finding: Finding) -> str:
    return finding.published.printed.language.say(f"check.verdict.{finding.verdict}")


def grounds(finding: Finding, model: Model) -> str:
    """What the check itself established: the witness, the bounds or the missing input."""
    printed, language = finding.published.printed, model.language
    if finding.cell is None:
        return language.say("check.gone")
    if finding.cell.missing:
        return lacking(finding.cell) + "."
    if finding.witness:
        return _witnessed(finding.witness, printed, model)
    if finding.verdict == "exact":
        return ""
    unexplained = f"{language.say('check.unexplained')} " if finding.departure else ""
    return unexplained + _excluded(finding.bounds, printed)


def _witnessed(witness: Witness, printed: Printed, model: Model) -> str:
    changes: dict[str, list[str]] = {}
    language = model.language
    for cell in witness.inputs:
        change = language.say("check.instead", value=witness.text(cell), printed=cell.text)
        named = members_of(cell, model)
        changes.setdefault(cell.quantity.label, []).append(f"{change} ({named})" if named else change)
    said = language.listed(
        language.say("check.with_input", changes=language.listed(texts), label=label)
        for label, texts in changes.items()
    )
    inputs = said[0].upper() + said[1:]
    if is_exact(witness.value, printed.unit, printed.decimals):
        return language.say("check.gives", inputs=inputs, printed=printed.text)
    decimals = printed.decimals + 1
    # 2,7849% must not be shown as 2,785%, which would round the other way.
    while printed.side(round_half_away(witness.value, decimals + printed.unit.power)):
        decimals += 1
    result = language.number(witness.value, printed.unit, decimals)
    return language.say("check.gives_rounded", inputs=inputs, result=result, printed=printed.text)


def _excluded(bounds: tuple[float, float] | None, printed: Printed) -> str:
    language = printed.language
    if bounds is None:
        return language.say("check.not_found")
    if bounds[0] == bounds[1]:
        return language.say("check.no_rounding")
    # Rounded outwards, so that the statement stays true.
    scale = 10.0 ** (printed.decimals + 1 + printed.unit.power)
    low, high = math.floor(bounds[0] * scale + 1e-9) / scale, math.ceil(bounds[1] * scale - 1e-9) / scale
    ends = [language.number(end, printed.unit, printed.decimals + 1) for end in (low, high)]
    return language.say("check.bounded", low=ends[0], high=ends[1])
