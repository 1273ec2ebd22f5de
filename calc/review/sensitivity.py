"""What each input does to a result, and how far it must move before the rounded result changes."""

from __future__ import annotations

import math
from bisect import bisect_left
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cache
from itertools import pairwise

from calc.formula.cells import Cell, ancestry
from calc.formula.evaluate import Scenario
from calc.formula.model import Model
from calc.formula.tree import Round
from calc.methods.wacc import GEARING, TAX_RATE
from calc.review.levers import Lever, Levers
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
    """With all rounding steps, to a tick: a tenth of a step. A tooth that rounding alone makes is none."""

    @property
    def idle(self) -> bool:
        return not any(self.turns) and not any(self.effects)


@dataclass(frozen=True, slots=True)
class Sensitivity:
    result: Cell
    unrounded: float
    swings: dict[Swing, tuple[Swing, ...]]
    """For each input quantity, strongest first: all its cells together, and each alone if it has several."""


def sensitivity(result: Cell, study: Study | None = None) -> Sensitivity:
    """Several results are measured quicker in one `study` of them all."""
    study = study or Study([result])
    inputs: dict[str, list[Cell]] = {}
    for cell in ancestry([result]):
        if cell.given:
            inputs.setdefault(cell.quantity.name, []).append(cell)
    swings = {
        study.swing(result, tuple(cells)): tuple(study.swing(result, (c,)) for c in cells if len(cells) > 1)
        for cells in inputs.values()
    }
    order = sorted(swings, key=lambda s: -round(max(abs(effect or 0) for effect in s.effects), 12))
    return Sensitivity(result, study.smooth.value_of(result), {s: swings[s] for s in order})


class Study:
    def __init__(self, results: Iterable[Cell]) -> None:
        results = [result for result in results if result.number is not None]
        self.stepped = Levers(results, rounding=True)
        self.smooth = Levers(results, rounding=False) if self.stepped.rounds else self.stepped
        self._reach = cache(_reach)

    def swing(self, result: Cell, cells: tuple[Cell, ...]) -> Swing:
        step, rooms = self._reach(cells)
        tick, expr = step / TICKS_PER_STEP, result.expr
        places = expr.places if isinstance(expr, Round) else result.decimals + result.quantity.unit.power
        free, lever = self.smooth.lever(cells, tick, result), self.stepped.lever(cells, tick, result)

        def effect(way: int) -> float | None:
            value = free.value(way * TICKS_PER_STEP) if rooms[way] >= TICKS_PER_STEP else math.nan
            return None if math.isnan(value) else value - free.start

        down, up = effect(-1), effect(1)
        turns = _turn(lever, free, -1, rooms[-1], places, down), _turn(lever, free, 1, rooms[1], places, up)
        return Swing(cells, step, (down, up), turns)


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
    yearly = [(cell, model.members(cell)) for cell in model.cells("allowed_revenue").values()]

    def effect(x: Cell) -> WaccEffect:
        own = model.members(x).items()
        years = [cell for cell, members in yearly if all(members.get(d, m) == m for d, m in own)]
        revenue = math.fsum(cell.value for cell in years)
        revenues = tuple(math.fsum(map(s.cell, years)) - revenue for s in scenarios)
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


def _reach(cells: tuple[Cell, ...]) -> tuple[float, dict[int, int]]:
    """The step of these inputs of one quantity, and for each way how many ticks their range allows."""
    step, allowed = max(map(step_of, cells)), cells[0].quantity.range

    def room(way: int) -> int:
        outer = (max if way > 0 else min)(cell.value for cell in cells)

        def refused(ticks: int) -> bool:
            return not allowed.allows(round(outer + way * ticks * step / TICKS_PER_STEP, 12))

        return bisect_left(range(1, FURTHEST + 1), True, key=refused) if refused(FURTHEST) else FURTHEST

    return step, {way: room(way) for way in (-1, 1)}


def _turn(lever: Lever, free: Lever, way: int, room: int, places: int, effect: float | None) -> Turn | None:
    """Where the result has no value, it counts as unchanged."""
    start, half = lever.start, 10.0**-places / 2
    seen, shown = {0: start}, round_half_away(start, places)

    def turned(ticks: int) -> bool:
        if ticks not in seen:
            seen[ticks] = start if math.isnan(value := lever.value(way * ticks)) else value
        return abs(seen[ticks] - shown) > 0.99 * half and round_half_away(seen[ticks], places) != shown

    def carried(ticks: int) -> bool:
        """Whether the move itself takes the result there, and not just a rounding step on the way."""
        if not turned(ticks):
            return False
        value = start + free.value(way * ticks) - free.start
        return not math.isnan(value) and (round_half_away(value, places) - shown) * (seen[ticks] - shown) > 0

    def first(strides: Iterable[int]) -> int | None:
        """Stride until it has turned, then close in: along the line between both ends, or by halves."""
        before, attempts = 0, 0
        for ticks in strides:
            while turned(ticks):
                if ticks - before == 1:
                    return ticks
                rise, attempts = seen[ticks] - seen[before], attempts + 1
                share = (shown + math.copysign(half, rise) - seen[before]) / rise if attempts < 5 else 0.5
                middle = min(max(before + math.ceil(share * (ticks - before)), before + 1), ticks - 1)
                before, ticks = (before, middle) if turned(middle) else (middle, ticks)
            before = ticks
        return None

    near = 1.0
    if effect and not lever.stepped:  # it will not turn long before a straight line would
        near = (shown + math.copysign(half, effect) - start) / effect * TICKS_PER_STEP / 3
    found = first(_ever_further(room, 4, max(1, int(min(near, room / 16)))))
    if found and lever.stepped and not carried(found):  # see whether it stays
        for further in (1, 3, TICKS_PER_STEP, found):
            turned(min(found + further, room))
    # Where the result both rises and falls, long strides can pass a turn. A rounded equity beta makes
    # the WACC a sawtooth in the gearing; a standard error in Vasicek's correction only bends it.
    path = [seen[ticks] for ticks in sorted(seen)]
    changes = [after - before for before, after in pairwise(path)] or [0.0]
    if min(changes) < -1e-12 and max(changes) > 1e-12:
        if lever.stepped:
            found = next(filter(carried, _ever_further(room, 1.002)), None)
        else:
            found = first(_ever_further(found or room, 1.3))
    return None if found is None else Turn(way * found * lever.tick, round_half_away(seen[found], places))


def _ever_further(limit: int, growth: float, ticks: int = 1) -> Iterator[int]:
    while ticks < limit:
        yield ticks
        ticks = max(ticks + 1, int(ticks * growth))
    if limit:
        yield limit
