"""The verdicts of the check in words, for a reader who is no economist."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence

from calc.case.published import Printed
from calc.case.unrounded import MOST_DECIMALS, in_full
from calc.formula.cells import Cell
from calc.formula.model import Model
from calc.review.findings import Figure, Finding, Witness
from calc.units import decimals_needed, is_exact, round_half_away

MOST_NAMED = 4


def reason(finding: Finding, model: Model) -> str:
    """The case's own note, then what the check established. Empty for a plain `exact`."""
    return " ".join(filter(None, (finding.note, grounds(finding, model))))


def members_of(cell: Cell, model: Model) -> str:
    """What tells a figure from the others of its quantity: "Terna, daily"."""
    return ", ".join(model.labels(model.members(cell)).values())


def lacking(cell: Cell) -> str:
    """Empty for a cell that has its value."""
    if cell.withheld:
        return cell.language.say("confidential.rests_on")
    missing = "; ".join(what.rstrip(".") for what in cell.missing)
    return missing and cell.language.say("inputs.lacking", missing=missing)


def verdict_of(finding: Finding) -> str:
    return finding.published.printed.language.say(f"check.verdict.{finding.verdict}")


def grounds(finding: Finding, model: Model) -> str:
    """What the check itself established: a witness, a proof, a figure that it follows from, or a lack."""
    return " ".join(filter(None, _grounds(finding, model)))


def _grounds(finding: Finding, model: Model) -> Iterator[str]:
    printed, say = finding.published.printed, model.language.say
    yield coarseness(printed)
    if finding.verdict == "not_recomputable":
        yield why_not(finding)
    if finding.verdict == "differs" and (finding.departure or finding.doubt):
        yield say("check.unexplained")
    if finding.follows_from:
        yield follows(finding, model)
    elif finding.witness:
        yield _witnessed(finding.witness, printed, model)
    elif finding.verdict == "differs":
        yield proof(finding, model)
    if finding.undecided:
        yield doubt(finding, model)


def coarseness(printed: Printed) -> str:
    """Empty for a figure that is as precise as its last digit."""
    if not printed.circa:
        return ""
    low, high = (printed.value + way * printed.width / 2 for way in (-1, 1))
    ends = [
        printed.language.number(v, printed.unit, decimals_needed(v, printed.unit, 0, 9)) for v in (low, high)
    ]
    return printed.language.say("check.read_as", printed=printed.text, low=ends[0], high=ends[1])


def why_not(finding: Finding) -> str:
    """Why a figure cannot be recomputed. Empty if only because it follows from one that cannot."""
    say, method = finding.published.printed.language.say, finding.published.other_method
    if finding.cell is None:
        return say("check.gone")
    if method:
        return say("check.other_method", reason=method.rstrip("."))
    return lacking(finding.cell) + "." if finding.cell.missing else ""


def follows(finding: Finding, model: Model) -> str:
    if finding.follows_from[0][0] is finding.cell:
        return model.language.say("check.restates", printed=finding.follows_from[0][1].text)
    return model.language.say("check.follows", figures=_listed(finding.follows_from, model))


def doubt(finding: Finding, model: Model) -> str:
    if finding.conflicts:
        return model.language.say("check.not_found_with", figures=_listed(finding.conflicts, model))
    return model.language.say("check.not_found")


def proof(finding: Finding, model: Model) -> str:
    bounds, printed, language = finding.bounds, finding.published.printed, model.language
    if finding.conflicts:
        return language.say("check.conflict", figures=_listed(finding.conflicts, model))
    if bounds is None:
        return language.say("check.impossible")
    if bounds[0] == bounds[1]:
        return language.say("check.no_rounding")
    # Rounded outwards, so that the statement stays true.
    scale = 10.0 ** (printed.decimals + 1 + printed.unit.power)
    low, high = math.floor(bounds[0] * scale + 1e-9) / scale, math.ceil(bounds[1] * scale - 1e-9) / scale
    ends = [language.number(end, printed.unit, printed.decimals + 1) for end in (low, high)]
    return language.say("check.bounded", low=ends[0], high=ends[1])


def _listed(figures: Sequence[Figure], model: Model) -> str:
    say, named = model.language.say, figures if len(figures) <= MOST_NAMED + 1 else figures[:MOST_NAMED]
    parts = [
        say("check.printed_for", printed=printed.text, label=model.label(cell)) for cell, printed in named
    ]
    if len(named) < len(figures):
        parts.append(say("check.other_figures", count=len(figures) - len(named)))
    return model.language.listed(parts)


def _witnessed(witness: Witness, printed: Printed, model: Model) -> str:
    language, changes = model.language, dict[str, list[str]]()
    for cell, value in witness.inputs.items() if len(witness.inputs) <= MOST_NAMED else ():
        change = language.say("check.instead", value=in_full(cell, value), printed=cell.text)
        named = members_of(cell, model)
        changes.setdefault(cell.quantity.label, []).append(f"{change} ({named})" if named else change)
    said = language.listed(
        language.say("check.with_input", changes=language.listed(texts), label=label)
        for label, texts in changes.items()
    ) or language.say("check.with_inputs", count=len(witness.inputs))
    inputs = said[0].upper() + said[1:]
    if is_exact(witness.value, printed.unit, printed.decimals) and not printed.circa:
        return language.say("check.gives", inputs=inputs, printed=printed.text)
    decimals = printed.decimals + 1
    # 2,7849% must not be shown as 2,785%, which would round the other way.
    while decimals < MOST_DECIMALS and printed.side(
        round_half_away(witness.value, decimals + printed.unit.power)
    ):
        decimals += 1
    result = language.number(witness.value, printed.unit, decimals)
    return language.say("check.gives_rounded", inputs=inputs, result=result, printed=printed.text)
