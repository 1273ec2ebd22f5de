"""A formula as an annex fills it in: short, in one unit, and with just the digits that it takes to redo it.

The result reads as in the annex's text and tables. So does each operand, unless the line would then give
another result on a calculator.
"""

from __future__ import annotations

import math
from collections.abc import Container, Iterable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from typing import NamedTuple

from calc.errors import BijlageError
from calc.formula.cells import Cell, Use, cells_in
from calc.formula.notation import numerals
from calc.formula.notation.digits import MOST_MORE, Calculator, fewest
from calc.formula.notation.shortening import Rest, shortened, subtotal
from calc.formula.terms import Constant, Term
from calc.formula.tree import Fold, walk
from calc.units import BASIS_POINTS, NUMBER, PERCENT, Unit, decimals_needed, is_exact, round_half_away

BEFORE_ROUNDING = 2
"""The decimals that a result has more before its rounding step, where its operands are exact."""

Outcome = list[tuple[str, str]]
"""Numbers, each after its sign: "=" where it is just what stands before it, and else "≈"."""


class Operand(NamedTuple):
    text: str
    assumed: int = 0
    """How many of its last digits come from an unrounded input."""


class _Result(NamedTuple):
    value: float
    places: int
    text: str


@dataclass(frozen=True, eq=False)
class Filled:
    cell: Cell
    body: Term
    rate: Unit
    places: Mapping[Cell, int]
    """For each operand, counted on the value inside: 2 decimals of a percentage are 4."""
    results: Sequence[_Result]
    """The last is as tables show it. One before it has the operands' unit, or is not yet rounded."""
    assumed: Container[Cell]

    @property
    def has_rest(self) -> bool:
        return any(isinstance(node, Rest) for node in walk(self.body))

    @property
    def has_assumed_digits(self) -> bool:
        return not self.is_its_result and any(self.operand(cell).assumed for cell in self.places)

    @property
    def is_its_result(self) -> bool:
        """Whether it is one figure under another name, which no rounding step changes."""
        if not _is_one_figure(self.body):
            return False
        return not self.cell.rounding or self._outcome(self._calculator())[0][0] == "="

    @property
    def outcome(self) -> Outcome:
        (sign, first), *more = self._outcome(self._calculator())
        return [("=" if self.is_its_result else sign, first), *more]

    def operand(self, cell: Cell) -> Operand:
        if cell not in self.places:  # the unknown of an equation
            return Operand(cell.text)
        places, start = self.places[cell], _start(cell, self.rate)
        value = _keyed_in(cell, places, start)
        places = decimals_needed(value, NUMBER, start, places)
        text = _text(cell, value, self.rate, places)
        if places == start or cell not in self.assumed:
            return Operand(text)
        printed = cell.given.precision if cell.given and cell.given.precision is not None else cell.decimals
        return Operand(text, max(0, places) - min(printed, cell.decimals) - cell.quantity.unit.power)

    def with_totals(self, parts: Iterable[Term]) -> tuple[dict[Term, tuple[str, str]], Outcome]:
        """What these parts give, each with its sign, and the outcome with those numbers in their place."""
        totals = {}
        for part in parts:
            with suppress(BijlageError):  # it holds the unknown, or stands in a branch that is not taken
                totals[part] = subtotal(part, self._calculator().value(part), self.cell.language)
        start = {part: _start(total, self.rate) for part, total in totals.items()}
        found = fewest(start, lambda trial: self._calculator(trial).sides(self.body), self.results[0][:2])
        places = found or {part: first + MOST_MORE for part, first in start.items()}
        calculator, shown = self._calculator(places), {}
        for part, total in totals.items():
            with suppress(BijlageError):
                value = calculator.value(part)
                shown[part] = (
                    _sign(calculator.worked_out(part), value),
                    _text(total, value, self.rate, places[part]),
                )
        return shown, self._outcome(calculator)

    def _calculator(self, totals: Mapping[Term, int] | None = None) -> Calculator:
        return Calculator(lambda cell: _keyed_in(cell, self.places[cell], _start(cell, self.rate)), totals)

    def _outcome(self, calculator: Calculator) -> Outcome:
        before = [calculator.sides(self.body)[-1], *(result.value for result in self.results)]
        return [(_sign(value, one.value), one.text) for value, one in zip(before, self.results, strict=False)]


def filled(cell: Cell, on_unrounded: Container[Cell] = (), decimals: int | None = None) -> Filled:
    """`on_unrounded` has the figures that rest on an unrounded input, whose further digits we assume.

    `decimals` are those of the result, where not as in tables.
    """
    if decimals is None:
        decimals = cell.rounding.decimals if cell.rounding else cell.decimals
    body = shortened(cell)
    rate = BASIS_POINTS if _in_basis_points(cell) else PERCENT
    start = {used: _start(used, rate) for used in cells_in(body)}
    assumed = {used for used in start if used.is_unrounded or used in on_unrounded}
    rests = (node.cell for node in walk(body) if isinstance(node, Rest))
    assumed |= {rest for rest in rests if any(used in on_unrounded for used in rest.operands)}

    rounded = {
        used: places
        for used, places in start.items()
        if used.is_unrounded or not is_exact(used.value, NUMBER, places)
    }

    def redo(places: Mapping[Cell, int]) -> list[float]:
        return Calculator(lambda used: _keyed_in(used, places.get(used, start[used]), start[used])).sides(
            body
        )

    value = numerals.unrounded(cell)
    exact = not assumed and not rounded
    least = BEFORE_ROUNDING if cell.rounding and exact and not _is_one_figure(body) else 0
    for finer in range(least, MOST_MORE):
        first, *_ = results = _results(cell, value, rate, decimals, finer)
        if round_half_away(first.value, results[-1].places) != results[-1].value:
            continue  # 4,74996% must not read 4,750%, which would round the other way
        if not (first.value or cell.rounding) and abs(value) > 1e-12:
            continue
        # Operands such as a third may never reach a result that lies halfway. Then it shows that half.
        halfway = is_exact(2 * value, NUMBER, first.places) and not is_exact(value, NUMBER, first.places)
        if (places := fewest(rounded, redo, first[:2], assumed, 0 if halfway else MOST_MORE)) is not None:
            return Filled(cell, body, rate, start | places, results, assumed)
    longest = {used: first + MOST_MORE for used, first in start.items()}
    return Filled(cell, body, rate, longest, _results(cell, value, rate, decimals, 0), assumed)


def _results(cell: Cell, value: float, rate: Unit, decimals: int, finer: int) -> list[_Result]:
    own, number = cell.quantity.unit, cell.language.number
    places = decimals + own.power
    last = _Result(round_half_away(value, places), places, number(value, own, decimals))
    unit = own if own == rate else numerals.plain_unit(own)
    decimals = max(0, places - unit.power) if unit != own else decimals
    first = round_half_away(value, decimals + finer + unit.power)
    if unit == own and first == last.value:
        return [last]
    decimals = decimals_needed(first, unit, decimals, decimals + finer)
    return [_Result(first, decimals + unit.power, number(first, unit, decimals)), last]


def _in_basis_points(cell: Cell) -> bool:
    rates = {used.quantity.unit for used in cell.operands if used.quantity.unit.is_rate}
    stated = any(isinstance(node, Constant) and node.is_rate for node in walk(cell.body))
    return cell.quantity.unit == BASIS_POINTS and rates <= {BASIS_POINTS} and not stated


def _is_one_figure(body: Term) -> bool:
    alone = isinstance(body, Fold) and body.kind == "sum" and len(body.terms) == 1
    return isinstance(body.terms[0] if isinstance(body, Fold) and alone else body, Use)


def _unit(cell: Cell, rate: Unit) -> Unit:
    return rate if cell.quantity.unit.is_rate else NUMBER


def _start(cell: Cell, rate: Unit) -> int:
    """The places that tables show."""
    own = cell.quantity.unit
    return max(cell.decimals + own.power, rate.power) if own.is_rate else cell.decimals + own.power


def _keyed_in(cell: Cell, places: int, start: int) -> float:
    return round_half_away(cell.stated if places == start else cell.value, places)


def _text(cell: Cell, value: float, rate: Unit, places: int) -> str:
    return cell.language.number(value, unit := _unit(cell, rate), max(0, places - unit.power))


def _sign(before: float, after: float) -> str:
    return "=" if math.isclose(before, after, rel_tol=1e-13) else "≈"
