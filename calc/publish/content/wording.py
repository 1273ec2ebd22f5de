"""Dutch phrases about inputs and rounding steps, the same on the site, in the PDF and in the workbook."""

from __future__ import annotations

from calc.formula.cells import DUTCH_KIND, Cell, Given, Rounding
from calc.formula.quantity import Quantity
from calc.units import Unit, decimals_needed, dutch


def provenance(given: Given) -> str:
    """The source or the reason, and how the value was obtained or what is missing."""
    parts = (
        given.source,
        given.origin and given.origin.dutch,
        given.missing and f"ontbreekt: {given.missing}",
    )
    return "; ".join(part.rstrip(".") for part in parts if part)


def places(step: Rounding, unit: Unit) -> str:
    if step.decimals < 0:
        return f"veelvouden van {dutch(10.0 ** -(step.decimals + unit.power), unit, 0)}"
    return f"{step.decimals} {'decimaal' if step.decimals == 1 else 'decimalen'}"


def rounding(step: Rounding, unit: Unit) -> str:
    return f"Afgerond op {places(step, unit)} ({DUTCH_KIND[step.kind]}: {step.source.rstrip('.')})"


def lacking(cell: Cell) -> str:
    """Empty for a cell that has its value."""
    missing = "; ".join(what.rstrip(".") for what in cell.missing)
    return missing and f"Hiervoor ontbreekt: {missing}"


def limits(quantity: Quantity) -> str:
    """The quantity's range, as in "ten minste 0% en kleiner dan 100%"; empty if any value will do."""
    unit, within = quantity.unit, quantity.range
    ends = (
        ("ten minste", within.minimum),
        ("groter dan", within.above),
        ("ten hoogste", within.maximum),
        ("kleiner dan", within.below),
    )
    return " en ".join(
        f"{words} {dutch(end, unit, decimals_needed(end, unit, 0, 6))}"
        for words, end in ends
        if end is not None
    )


def allowed(quantity: Quantity) -> str:
    return f"De waarde moet {limits(quantity) or 'een getal'} zijn."
