"""How a number is written in a derivation, which has more digits than an annex, and a constant anywhere."""

from __future__ import annotations

import math
from functools import lru_cache

from calc.errors import BijlageError
from calc.formula.cells import Cell
from calc.formula.evaluate import Evaluator
from calc.formula.terms import Constant, Term
from calc.formula.tree import Equation, Fold, Round
from calc.language import Language
from calc.units import BASIS_POINTS, NUMBER, PERCENT, UNITS, Unit, decimals_needed, is_exact, round_half_away

EXTRA_DECIMALS = 2
"""Operands show more decimals than tables do."""
SIGNIFICANT = 3
MOST_EXTRA = 8


def _decimals(value: float, unit: Unit, least: int, extra: int) -> int:
    size = abs(value) * 10**unit.power
    most = (
        least if size >= 10_000 else max(least, 2) + EXTRA_DECIMALS
    )  # cents add nothing to a sum of millions
    if 1e-12 < size < 1:
        most = max(most, SIGNIFICANT - 1 - math.floor(math.log10(size)))
    return decimals_needed(value, unit, least, most + extra)


def shown_decimals(cell: Cell, unit: Unit) -> int:
    """Those that tables show, counted in `unit`."""
    own = cell.quantity.unit
    return cell.decimals if unit == own else max(0, cell.decimals + own.power - unit.power)


def _as_operand(cell: Cell, extra: int) -> tuple[Unit, int]:
    unit = PERCENT if cell.quantity.unit.is_rate else NUMBER
    return unit, _decimals(cell.value, unit, max(0, shown_decimals(cell, unit)), extra)


def plain_unit(unit: Unit) -> Unit:
    """The like of `unit` that is on the scale of operands: percent for basis points, euros for millions."""
    return PERCENT if unit == BASIS_POINTS else UNITS[unit.currency] if unit.currency else unit


def operand(cell: Cell, extra: int = 0, *, as_printed: bool = False) -> tuple[str, bool]:
    """The cell's value as a bare number or a percentage, and whether that is exact.

    An annex shows an unrounded input `as_printed`; only a derivation gives its longer value.
    """
    unit, decimals = _as_operand(cell, extra)
    if as_printed and cell.is_unrounded:
        return cell.language.number(cell.stated, unit, max(0, shown_decimals(cell, unit))), False
    return cell.language.number(cell.value, unit, decimals), is_exact(cell.value, unit, decimals)


def unrounded(cell: Cell) -> float:
    """The value before the cell's own rounding step."""
    return Evaluator().value(cell.expr.operand) if isinstance(cell.expr, Round) else cell.value


def _result_decimals(cell: Cell, value: float, unit: Unit) -> int:
    """4,74996% must not be shown as 4,7500%, which would round the other way."""
    least = shown_decimals(cell, unit)
    options = (_decimals(value, unit, least, extra) for extra in range(MOST_EXTRA + 1))
    fitting = (d for d in options if _reads_alike(cell, round_half_away(value, d + unit.power), value))
    return next(fitting, least + MOST_EXTRA)


def _reads_alike(cell: Cell, first: float, second: float) -> bool:
    places = (cell.rounding.decimals if cell.rounding else cell.decimals) + cell.quantity.unit.power
    return round_half_away(first, places) == round_half_away(second, places)


def result(cell: Cell, unit: Unit | None = None) -> tuple[str, bool]:
    """The value before the cell's own rounding step, by default in its unit, and whether that is exact."""
    value, unit = unrounded(cell), unit or cell.quantity.unit
    decimals = _result_decimals(cell, value, unit)
    return cell.language.number(value, unit, decimals), is_exact(value, unit, decimals)


class _Calculator(Evaluator):
    """Computes with the operands as they are shown."""

    def __init__(self, extra: int) -> None:
        super().__init__()
        self._extra = extra

    def cell(self, cell: Cell) -> float:
        return _keyed_in(cell, self._extra)

    def value(self, node: Term, unknown: float | None = None) -> float:
        return _total(node, self._extra) if isinstance(node, Fold) else super().value(node, unknown)


@lru_cache(maxsize=16384)
def _keyed_in(cell: Cell, extra: int) -> float:
    unit, decimals = _as_operand(cell, extra)
    return round_half_away(cell.value, decimals + unit.power)


@lru_cache(maxsize=1024)
def _total(node: Fold, extra: int) -> float:
    """Many cells may share one long sum."""
    return Evaluator.value(_Calculator(extra), node)


def extra_digits(cell: Cell) -> int:
    """How many more decimals its operands need to give the result as shown, but for its last digit."""
    if cell.number is None or cell.expr is None or isinstance(cell.body, Equation):
        return 0
    value = unrounded(cell)
    units = cell.quantity.unit, plain_unit(cell.quantity.unit)
    step = min(10.0 ** -(_result_decimals(cell, value, unit) + unit.power) for unit in units)
    for extra in range(MOST_EXTRA):
        try:
            redone = _Calculator(extra).value(cell.body)
        except BijlageError:  # a denominator that reads as zero
            continue
        if abs(redone - value) <= step and _reads_alike(cell, redone, value):
            return extra
    return MOST_EXTRA


def constant(node: Constant, language: Language) -> str:
    """A year gets no thousands mark."""
    unit, value = PERCENT if node.is_rate else NUMBER, node.value
    most = 12 if abs(value) > 1e-4 or not value else 8 - math.floor(math.log10(abs(value)))
    return language.number(value, unit, _as_written(value, unit, most), grouped=abs(value) >= 10_000)


def _as_written(value: float, unit: Unit, most: int) -> int:
    return next((d for d in range(most) if round_half_away(value, d + unit.power) == value), most)
