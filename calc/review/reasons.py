"""The verdicts of the check in Dutch, for a reader who is no economist."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence

from calc.case.published import Printed
from calc.formula.cells import Cell
from calc.formula.model import Model
from calc.review.check import Finding, Verdict
from calc.review.witness import Witness
from calc.units import dutch, is_exact, round_half_away

VERDICTS: Mapping[Verdict, str] = {
    "exact": "gelijk",
    "rounding": "afrondingsverschil",
    "differs": "wijkt af",
    "not_recomputable": "niet na te rekenen",
}


def reason(finding: Finding, model: Model) -> str:
    """The case's own note, then what the check established. Empty for a plain `exact`."""
    return " ".join(filter(None, (finding.note, grounds(finding, model))))


def listed(items: Sequence[str]) -> str:
    """A Dutch enumeration: "a, b en c"."""
    return " en ".join(filter(None, (", ".join(items[:-1]), *items[-1:])))


def members_of(cell: Cell, model: Model) -> str:
    """What tells a figure from the others of its quantity: "Terna, dagelijks"."""
    return ", ".join(model.dimension(d).label_of(member) for d, member in model.members(cell).items())


def grounds(finding: Finding, model: Model) -> str:
    """What the check itself established: the witness, the bounds or the missing input."""
    printed = finding.published.printed
    if finding.cell is None:
        return "Dit cijfer komt in de berekening niet meer voor."
    if finding.cell.missing:
        return f"Hiervoor ontbreekt: {'; '.join(what.rstrip('.') for what in finding.cell.missing)}."
    if finding.witness:
        return _witnessed(finding.witness, printed, model)
    if finding.verdict == "exact":
        return ""
    unexplained = "Dit verschil is niet toegelicht. " if finding.departure else ""
    return unexplained + _excluded(finding.bounds, printed)


def _witnessed(witness: Witness, printed: Printed, model: Model) -> str:
    changes: dict[str, list[str]] = {}
    for cell in witness.inputs:
        change = f"{witness.text(cell)} in plaats van {cell.text}"
        named = members_of(cell, model)
        changes.setdefault(cell.quantity.label, []).append(f"{change} ({named})" if named else change)
    inputs = " en met ".join(f"{listed(texts)} voor \u2018{label}\u2019" for label, texts in changes.items())
    if is_exact(witness.value, printed.unit, printed.decimals):
        return f"Met {inputs} is de uitkomst {printed.text}."
    decimals = printed.decimals + 1
    # 2,7849% must not be shown as 2,785%, which would round the other way.
    while printed.side(round_half_away(witness.value, decimals + printed.unit.power)):
        decimals += 1
    result = dutch(witness.value, printed.unit, decimals)
    return f"Met {inputs} is de uitkomst {result}, afgerond {printed.text}."


def _excluded(bounds: tuple[float, float] | None, printed: Printed) -> str:
    if bounds is None:
        return (
            "Binnen de afronding van de invoer zijn geen waarden gevonden die het gedrukte cijfer geven; "
            "dat zij niet bestaan, is daarmee niet bewezen."
        )
    if bounds[0] == bounds[1]:
        return "Afronding van de invoer speelt hier geen rol."
    # Rounded outwards, so that the statement stays true.
    scale = 10.0 ** (printed.decimals + 1 + printed.unit.power)
    low, high = math.floor(bounds[0] * scale + 1e-9) / scale, math.ceil(bounds[1] * scale - 1e-9) / scale
    ends = [dutch(end, printed.unit, printed.decimals + 1) for end in (low, high)]
    span = f"de uitkomst blijft tussen {ends[0]} en {ends[1]}"
    return f"Afronding van de invoer verklaart het verschil niet: {span}."
