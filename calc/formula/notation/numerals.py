"""How a number is written inside a formula."""

from __future__ import annotations

from calc.formula.cells import Cell
from calc.formula.evaluate import Evaluator
from calc.formula.tree import Round
from calc.language import Language
from calc.units import NUMBER, PERCENT, Unit, decimals_needed, is_exact

EXTRA_DECIMALS = 2
"""Operands show more decimals than tables do, so that a reader can redo the sum."""


def _written(value: float, unit: Unit, least: int, language: Language) -> tuple[str, bool]:
    large = abs(value) * 10**unit.power >= 10_000  # cents add nothing to a sum of millions
    decimals = decimals_needed(value, unit, least, least if large else max(least, 2) + EXTRA_DECIMALS)
    return language.number(value, unit, decimals), is_exact(value, unit, decimals)


def operand(cell: Cell) -> tuple[str, bool]:
    """The cell's value as a bare number or a percentage, and whether that is exact."""
    shown = cell.quantity.unit
    unit = PERCENT if shown.is_rate else NUMBER
    text, exact = _written(cell.stated, unit, max(0, cell.decimals + shown.power - unit.power), cell.language)
    return text, exact and not cell.is_unrounded


def unrounded(cell: Cell) -> float:
    """The value before the cell's own rounding step."""
    return Evaluator().value(cell.expr.operand) if isinstance(cell.expr, Round) else cell.value


def result(cell: Cell) -> tuple[str, bool]:
    """The value before the cell's own rounding step, in its unit, and whether that is exact."""
    return _written(unrounded(cell), cell.quantity.unit, cell.decimals, cell.language)


def constant(value: float, language: Language) -> str:
    """A year gets no thousands mark."""
    return language.number(value, NUMBER, decimals_needed(value, NUMBER, 0, 12), grouped=abs(value) >= 10_000)
