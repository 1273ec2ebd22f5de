"""What each input does to a result, and how far it must move before the rounded result changes."""

from __future__ import annotations

import math
from bisect import bisect_left
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass

from calc.errors import BijlageError
from calc.formula.cells import Cell, ancestry
from calc.formula.evaluate import Scenario
from calc.formula.model import Model
from calc.formula.tree import Round
from calc.methods.wacc import GEARING, TAX_RATE
from calc.units import COUNT, round_half_away

RATE_STEP = 0.001
TICKS_PER_STEP = 10
FURTHEST = 10_000
"""In ticks: for a rate a hundred percentage points, for a beta ten."""


@dataclass(frozen=True, slots=True)
class Turn:
    """The smallest move of an input that changes the rounded result, and that result."""

    move: float
    result: float


@dataclass(frozen=True, slots=True)
class Swing:
    """One input, or all inputs of one quantity together, moved down and up. None where that is impossible."""

    cells: tuple[Cell, ...]
    step: float
    effects: tuple[float | None, float | None]
    """Of one step, without rounding steps: these would hide a small effect or magnify it."""
    turns: tuple[Turn | None, Turn | None]
    """With all rounding steps, to a tick: a tenth of a step."""

    @property
    def idle(self) -> bool:
        return not any(self.turns) and not any(self.effects)


@dataclass(frozen=True, slots=True)
class Sensitivity:
    result: Cell
    unrounded: float
    swings: dict[Swing, tuple[Swing, ...]]
    """For each input quantity, strongest first: all its cells together, and each alone if it has several."""


def sensitivity(result: Cell) -> Sensitivity:
    operands = {cell: cell.operands for cell in ancestry([result])}
    smooth = Scenario({}, rounding=False)
    inputs: dict[str, list[Cell]] = {}
    for cell in operands:
        if cell.given:
            inputs.setdefault(cell.quantity.name, []).append(cell)

    def swing(cells: Sequence[Cell]) -> Swing:
        lever = _Lever(result, cells, operands)
        down, up = (lever.effect(way, smooth) for way in (-1, 1))
        return Swing(tuple(cells), lever.step, (down, up), (lever.turn(-1), lever.turn(1)))

    swings = {swing(cells): tuple(swing([c]) for c in cells if len(cells) > 1) for cells in inputs.values()}
    order = sorted(swings, key=lambda s: -round(max(abs(effect or 0) for effect in s.effects), 12))
    return Sensitivity(result, smooth.cell(result), {s: swings[s] for s in order})


@dataclass(frozen=True, slots=True)
class WaccEffect:
    """What a WACC that is one step lower, and one step higher, does to one operator."""

    x_factor: Cell
    x_changes: tuple[float, ...]
    revenue: float
    """Allowed over all years of the period."""
    revenue_changes: tuple[float, ...]


def wacc_effects(model: Model) -> list[WaccEffect]:
    waccs = model.cells("wacc").values()
    scenarios = [Scenario({cell: cell.value + way * RATE_STEP for cell in waccs}) for way in (-1, 1)]
    years: dict[str, list[Cell]] = {}
    for cell in model.cells("allowed_revenue").values():
        years.setdefault(cell.key[0], []).append(cell)

    def effect(x: Cell) -> WaccEffect:
        revenue = math.fsum(cell.value for cell in years[x.key[0]])
        revenues = tuple(math.fsum(map(s.cell, years[x.key[0]])) - revenue for s in scenarios)
        return WaccEffect(x, tuple(s.cell(x) - x.value for s in scenarios), revenue, revenues)

    return [effect(x) for x in model.cells("x_factor").values()]


def step_of(cell: Cell) -> float:
    """A small round step, from which a reader can scale. It says nothing about the input's uncertainty."""
    quantity = cell.quantity
    if quantity.name in (GEARING.name, TAX_RATE.name):
        return 0.01
    if quantity.unit.is_rate:
        return RATE_STEP
    if quantity.unit == COUNT:
        return TICKS_PER_STEP
    return 10.0 ** (math.floor(math.log10(max(abs(cell.value), 1.0))) - 2)


class _Lever:
    """Recomputes only what lies between some inputs and the result."""

    def __init__(self, result: Cell, cells: Sequence[Cell], operands: dict[Cell, list[Cell]]) -> None:
        self.result, self.cells, self.step = result, cells, max(map(step_of, cells))
        self.tick = self.step / TICKS_PER_STEP
        moving = set(cells)
        for cell, used in operands.items():  # each comes after its operands
            if not moving.isdisjoint(used):
                moving.add(cell)
        self.stepped = any(cell.rounding for cell in moving if cell is not result)
        self.still = {c: c.value for cell in moving for c in operands[cell] if c not in moving}

    def _moved(self, ticks: int) -> dict[Cell, float]:
        return {cell: round(cell.value + ticks * self.tick, 12) for cell in self.cells}

    def _allowed(self, ticks: int) -> bool:
        return not any(c.quantity.range.fault(v, c.quantity.unit) for c, v in self._moved(ticks).items())

    def effect(self, way: int, smooth: Scenario) -> float | None:
        if not self._allowed(way * TICKS_PER_STEP):
            return None
        values = {cell: smooth.cell(cell) for cell in self.still} | self._moved(way * TICKS_PER_STEP)
        try:
            return Scenario(values, rounding=False).cell(self.result) - smooth.cell(self.result)
        except BijlageError:
            return None

    def _value(self, ticks: int) -> float:
        """The result before its own rounding, but after all earlier steps. Where undefined, unchanged."""
        scenario, expr = Scenario(self.still | self._moved(ticks)), self.result.expr
        try:
            return scenario.value(expr.operand) if isinstance(expr, Round) else scenario.cell(self.result)
        except BijlageError:
            return self.result.value

    def turn(self, way: int) -> Turn | None:
        seen = {0: self._value(0)}

        def turned(ticks: int) -> bool:
            if ticks not in seen:
                seen[ticks] = self._value(way * ticks)
            return self._rounded(seen[ticks]) != self._rounded(seen[0])

        room = FURTHEST
        if not self._allowed(way * room):
            room = bisect_left(range(room), True, lo=1, key=lambda n: not self._allowed(way * n)) - 1
        first = _first(turned, _ever_further(room, 4))
        # Where the result both rises and falls, long strides can pass a turn. A rounded equity beta makes
        # the WACC a sawtooth in the gearing; a standard error in Vasicek's correction only bends it.
        path = [round(seen[ticks], 12) for ticks in sorted(seen)]
        if path not in (sorted(path), sorted(path, reverse=True)):
            first = _first(turned, _ever_further(first or room, 1.002 if self.stepped else 1.3))
        return None if first is None else Turn(way * first * self.tick, self._rounded(seen[first]))

    def _rounded(self, value: float) -> float:
        expr, unit = self.result.expr, self.result.quantity.unit
        return round_half_away(
            value, expr.places if isinstance(expr, Round) else self.result.decimals + unit.power
        )


def _first(turned: Callable[[int], bool], strides: Iterable[int]) -> int | None:
    """Stride until it has turned, then halve the last stride."""
    before = 0
    for ticks in strides:
        if turned(ticks):
            return bisect_left(range(ticks), True, lo=before + 1, key=turned)
        before = ticks
    return None


def _ever_further(limit: int, growth: float) -> Iterator[int]:
    ticks = 1
    while ticks < limit:
        yield ticks
        ticks = max(ticks + 1, int(ticks * growth))
    if limit:
        yield limit
