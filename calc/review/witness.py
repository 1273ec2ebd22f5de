"""Finds inputs within their printed precision that give printed figures.

The figures are linearised, HiGHS moves the inputs as little as will do, and that is repeated from where it
ended. The solver is not trusted: only what holds when the figures are recomputed from the result counts.
"""

from __future__ import annotations

import math
import random
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import combinations

from calc.formula.enclosures import Enclosure, between, point
from calc.review.claims import HAIR, Claim, System, Unknown, linked, support_of
from calc.review.graph import bounded, run, tangent
from calc.review.programme import Programme, Solution
from calc.units import round_half_away

MARGINS = ((0.2, 0.1), (0.02, 0.02), (0.001, 0.001), (HAIR, 0.0), (0.0, 0.0))
"""How far inputs and figures stay from their ends, as long as they can: room to write few digits."""
ROUNDS = 25
RESTARTS = 4
MANY = 50
"""Linked figures in doubt. Of so many, nearly the fewest to give up will do."""
MOST_EXTRA_DECIMALS = 11
_MISS = 1e4  # the cost of missing a figure, beside 1 for moving an input to its end
_LINEAR = ("+", "-", "negative", "sum", "mean")


class Search:
    def __init__(self, system: System) -> None:
        self.system, self.graph = system, system.graph
        self.values = list(self.graph.values)
        self._active: set[Claim] = set()
        """Each claim that has ever been off. The solver need not know of the others."""

    def fit(self, claims: Sequence[Claim]) -> list[Claim]:
        """Move towards inputs for which all these claims hold, and return those that do not."""
        misses: dict[tuple[Claim, ...], int] = {}
        for _ in range(ROUNDS):
            off = {claim for claim in claims if not claim.holds(self.values)}
            self._active |= off
            groups = [tuple(g) for g in linked([c for c in claims if c in self._active]) if off & {*g}]
            if not (groups := [group for group in groups if misses.get(group, 0) < 2]):
                break
            for group in groups:
                misses[group] = misses.get(group, 0) + (not self._approach(group))
        return [claim for claim in claims if not claim.holds(self.values)]

    def extend(self, claims: Sequence[Claim], new: Claim) -> bool:
        """Make one more claim hold, also from other starting points, or else leave all as it was."""
        before, chance = list(self.values), random.Random(0)
        group = next((group for group in linked([*claims, new]) if new in group), [new])
        spans = {node: self.system.unknowns[node].span for node in self.graph.variables_of(new.support)}
        for _ in range(1 + RESTARTS):
            if not self.fit(group):
                return True
            self.values = list(before)
            self.move({node: chance.uniform(*span.inner(0.02)) for node, span in spans.items()})
        self.values = before
        return False

    def in_the_way(self, claims: Sequence[Claim], new: Claim) -> list[Claim]:
        """The claims that break when the new one is made to hold without regard for them."""
        before = list(self.values)
        broken = [c for c in claims if not c.holds(self.values)] if self.extend([], new) else []
        self.values = before
        return broken

    def move(self, inputs: Mapping[int, float]) -> None:
        for node, value in inputs.items():
            self.values[node] = value
        run(self.graph.after(inputs), self.values)

    def fewest(self, claims: Sequence[Claim], costs: Mapping[Claim, float]) -> list[Claim]:
        """Of the claims that have a cost, the cheapest to give up so that the others can hold."""
        given_up = []
        for group in linked([claim for claim in claims if claim in self._active]):
            if all(claim.holds(self.values) for claim in group):
                continue
            programme, forms = self._linearised(group, MARGINS[-1])
            switches = {c: programme.variable(1, cost=costs[c], whole=True) for c in group if c in costs}
            for claim in group:
                x = forms[claim.node]
                (low, high), scale = claim.span.inner(0.0, x.radius), _scale(claim, x)
                under, over = (
                    {switches[claim]: room} if claim in costs else {} for room in _room(x, low, high)
                )
                programme.require(x, low=low, plus=under, scale=scale)
                programme.require(x, high=high, plus=over, scale=scale)
            for one, other in combinations(switches, 2):  # implied, but it saves the solver a long search
                if one.node == other.node and not one.span.meets(other.span):
                    programme.row({switches[one]: 1.0, switches[other]: 1.0}, low=1.0)
            if found := programme.solve(gap=0.0 if len(switches) < MANY else 0.03).values:
                given_up += [claim for claim, switch in switches.items() if found[switch] > 0.5]
        return given_up

    def shorten(self, claims: Sequence[Claim]) -> None:
        """Put back each input that need not have moved, and give the others as few digits as will do."""
        digits: dict[int, int] = {}
        for _ in range(2):
            for node, unknown in self.system.unknowns.items():
                printed, value, bit = self.graph.values[node], self.values[node], self.graph.support[node]
                if value == printed:
                    continue
                steps, affected = self.graph.after([node]), [c for c in claims if c.support & bit]
                shorter = _shorter(unknown, printed, value, digits.get(node, MOST_EXTRA_DECIMALS + 1))
                for extra, self.values[node] in shorter:
                    run(steps, self.values)
                    if not (broken := next((c for c in affected if not c.holds(self.values)), None)):
                        digits[node] = extra
                        break
                    affected.insert(0, broken)  # it will likely stop the next value too
                else:
                    self.values[node] = value
                    run(steps, self.values)

    def _approach(self, claims: Sequence[Claim]) -> bool:
        """One step, with the widest margins that allow it. If none do, as near as it can get, and False."""
        if self._step(claims, MARGINS[0]):
            return True
        if self._possible(claims) and any(self._step(claims, margins) for margins in MARGINS[1:]):
            return True
        self._step(claims, MARGINS[0], _MISS)
        return False

    def _possible(self, claims: Sequence[Claim]) -> bool:
        """Without any margin. That is much quicker to ask than what the cheapest step is."""
        programme, forms = self._linearised(claims, MARGINS[-1])
        for claim in claims:
            x = forms[claim.node]
            programme.require(x, *claim.span.inner(0.0, x.radius), scale=_scale(claim, x))
        return not programme.solve().infeasible

    def _step(self, claims: Sequence[Claim], margins: tuple[float, float], miss: float = 0.0) -> bool:
        programme, forms = self._linearised(claims, margins)
        inputs = self.graph.variables_of(support_of(claims))

        def near(x: Enclosure, low: float, high: float, cost: float, scale: float) -> None:
            slack = {programme.variable(cost=cost): way * scale for way in (1, -1) if cost}
            programme.require(x, low, high, slack, scale)

        for node in inputs:
            near(forms[node], self.values[node], self.values[node], 1.0, forms[node].radius)
            for wider, _ in MARGINS[:3]:  # one tight spot should not send all inputs to their ends
                if wider > margins[0]:
                    ends = self.system.unknowns[node].span.inner(wider)
                    near(forms[node], *ends, 0.5 / wider, forms[node].radius)
        for claim in claims:
            x = forms[claim.node]
            near(x, *claim.span.inner(margins[1], x.radius), miss, _scale(claim, x))
        if (solution := programme.solve(gap=0.2)).values:
            self.move({node: _chosen(solution, forms[node], self.values[node]) for node in inputs})
        return bool(solution.values)

    def _linearised(
        self, claims: Iterable[Claim], margins: tuple[float, float]
    ) -> tuple[Programme, dict[int, Enclosure]]:
        programme, forms, values = Programme(), {}, self.values
        for node in self.graph.variables_of(support_of(claims)):
            low, high = self.system.unknowns[node].span.inner(margins[0])
            forms[node] = between(min(low, values[node]), max(high, values[node]))
        for step in self.graph.behind(claim.node for claim in claims):
            operands = [forms.get(node) or point(values[node]) for node in step.operands]
            if math.isnan(values[step.node]):
                found = point(0.0)
            elif step.name in _LINEAR:
                found = bounded(step, operands) or point(values[step.node])
            else:
                found = programme.stepwise(step, operands, margins[1]) or tangent(step, values, operands)
            forms[step.node] = programme.brief(found)
        return programme, forms


def _scale(claim: Claim, x: Enclosure) -> float:
    return max(min(claim.span.half, x.radius), 1e-9 * x.radius) or claim.span.half


def _room(x: Enclosure, low: float, high: float) -> tuple[float, float]:
    """What x needs at most to reach the low end, and the high one."""
    return max(low - x.low, 0.0), min(high - x.high, 0.0)


def _chosen(solution: Solution, x: Enclosure, before: float) -> float:
    value = min(max(solution.of(x), x.low), x.high)
    return before if abs(value - before) <= max(1e-12 * x.radius, 4e-16 * abs(before)) else value


def _shorter(unknown: Unknown, printed: float, value: float, digits: int) -> Iterator[tuple[int, float]]:
    """Values near this one with fewer extra digits, the shortest and the nearest to the printed one first."""
    yield 0, printed
    way, (low, high) = math.copysign(1.0, value - printed), unknown.span.inner()
    for extra in range(1, digits):
        width = 10.0 ** -(unknown.place + extra)
        steps = math.floor(abs(value - printed) / width + 1e-6)
        for count in range(max(steps, 1), steps + 3):
            shorter = round_half_away(printed + way * count * width, unknown.place + extra)
            at_end = count == 5 * 10 ** (extra - 1)  # there only if nothing else would do
            if math.isclose(shorter, value, rel_tol=1e-14) if at_end else low <= shorter <= high:
                yield extra, shorter
