"""Phrases about inputs and rounding steps, the same on the site, in the PDF and in the workbook."""

from __future__ import annotations

from calc.case.unrounded import in_full
from calc.formula.cells import Cell, Given, Rounding
from calc.formula.quantity import Quantity
from calc.language import Language
from calc.units import Unit, decimals_needed


def kind(of: Given | Rounding, language: Language) -> str:
    return language.say(f"inputs.kind.{of.kind}")


def origin(given: Given, language: Language) -> str | None:
    """How the value was obtained, or in which cell of a workbook it stands."""
    if given.origin or not (given.place and given.place.cell):
        return given.origin.text if given.origin else None
    place = given.place
    return language.say("estimates.in_cell", cell=place.cell, sheet=place.sheet, file=place.file.name)


def provenance(given: Given, language: Language) -> str:
    """The source or the reason, and how the value was obtained or what is missing."""
    parts = (
        given.source,
        given.origin and given.origin.text,
        given.missing not in ("", given.source) and language.say("inputs.absent", missing=given.missing),
    )
    return "; ".join(part.rstrip(".") for part in parts if isinstance(part, str) and part)


def unrounded(cell: Cell) -> str:
    """Whose the longer value of an input is. Empty if it computes as printed."""
    if not cell.is_unrounded:
        return ""
    return cell.language.say("inputs.unrounded", printed=cell.text, value=in_full(cell, cell.value))


def places(step: Rounding, unit: Unit, language: Language) -> str:
    if step.decimals < 0:
        return language.say(
            "inputs.multiples", step=language.number(10.0 ** -(step.decimals + unit.power), unit, 0)
        )
    return language.say("inputs.decimals", count=step.decimals)


def rounding(step: Rounding, unit: Unit, language: Language) -> str:
    return language.say(
        "inputs.rounded",
        places=places(step, unit, language),
        kind=kind(step, language),
        source=step.source.rstrip("."),
    )


def allowed(quantity: Quantity, language: Language) -> str:
    """The quantity's range, in a sentence."""
    unit = quantity.unit
    limits = [
        language.say(
            f"inputs.limit.{side}", value=language.number(end, unit, decimals_needed(end, unit, 0, 6))
        )
        for side in ("minimum", "above", "maximum", "below")
        if (end := getattr(quantity.range, side)) is not None
    ]
    return (
        language.say("inputs.allowed", limits=language.listed(limits))
        if limits
        else language.say("inputs.any_number")
    )
