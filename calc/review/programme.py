"""A mixed-integer linear programme over enclosures, for HiGHS to solve."""

from __future__ import annotations

import math
from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass
from itertools import accumulate
from typing import TYPE_CHECKING

from calc.formula.enclosures import Enclosure, between, linear, point
from calc.patches.highs import QUICK, silenced
from calc.review.claims import Span
from calc.review.graph import Step
from calc.units import round_half_away

if TYPE_CHECKING:
    from highspy import Highs

MOST_NODES = 200
"""Of a search tree. A limit on time would give another answer on another machine."""
MOST_LEVELS = 10_000
LONGEST = 12
"""A sum of more unknowns is given a name, which keeps the programme sparse."""
_UNKNOWN = (-1.0, 1.0, 0.0, False)


@dataclass(frozen=True, slots=True)
class Solution:
    values: Mapping[Hashable, float] | None
    infeasible: bool = False
    """Whether it is proven that there is none."""

    def of(self, x: Enclosure) -> float:
        assert self.values is not None
        return x.centre + sum(weight * self.values.get(key, 0.0) for key, weight in x.terms.items())


class Programme:
    """Its variables are the unknowns of the enclosures, each from -1 to 1, and those that are asked for."""

    def __init__(self) -> None:
        self._variables: dict[Hashable, tuple[float, float, float, bool]] = {}
        self._rows: list[tuple[Mapping[Hashable, float], float, float]] = []

    def variable(self, high: float = math.inf, *, cost: float = 0.0, whole: bool = False) -> Hashable:
        self._variables[key := object()] = (0.0, high, cost, whole)
        return key

    def row(self, terms: Mapping[Hashable, float], low: float = -math.inf, high: float = math.inf) -> None:
        self._rows.append((terms, low, high))

    def require(
        self,
        x: Enclosure,
        low: float = -math.inf,
        high: float = math.inf,
        plus: Mapping[Hashable, float] | None = None,
        scale: float = 0.0,
    ) -> None:
        """That x, plus these variables times their weights, lies between two ends."""
        scale = scale or x.radius or 1.0
        terms = {key: weight / scale for key, weight in (*x.terms.items(), *(plus or {}).items())}
        self.row(terms, (low - x.centre) / scale, (high - x.centre) / scale)

    def named(self, x: Enclosure, low: float, high: float) -> Enclosure:
        """One new unknown that equals x, and so keeps it between these ends."""
        name = between(low, high)
        self.require(linear([(1.0, x), (-1.0, name)]), 0.0, 0.0)
        return name

    def brief(self, x: Enclosure) -> Enclosure:
        return self.named(x, x.low, x.high) if len(x.terms) > LONGEST and x.low < x.high else x

    def stepwise(self, step: Step, operands: Sequence[Enclosure], margin: float) -> Enclosure | None:
        """A step with a jump or a kink, exactly. None for any other step."""
        first, last = operands[0], len(operands) - 1
        match step.name:
            case "round":
                return self._rounded(first, step.places, margin)
            case "min" | "max":
                return self._ranked(operands, 0 if step.name == "min" else last)
            case "median":
                ranks = sorted({last // 2, (last + 1) // 2})
                return linear([(1 / len(ranks), self._ranked(operands, rank)) for rank in ranks])
            case "abs":
                return self._ranked([first, linear([(-1.0, first)])], 1)
            case "<" | "<=" | ">" | ">=" if (outcomes := step.bounds(*operands)).terms:
                way = 1.0 if ">" in step.name else -1.0
                return self._positive(linear([(way, first), (-way, operands[1])]), outcomes, margin)
            case "if" if first.terms:
                return self._either(*operands)
            case "if" | "<" | "<=" | ">" | ">=":
                return step.bounds(*operands)
        return None

    def _switch(self, test: Enclosure) -> Hashable:
        self.require(test, 0.0, 0.0, {(switch := self.variable(1, whole=True)): -1.0})
        return switch

    def _positive(self, x: Enclosure, outcome: Enclosure, margin: float) -> Enclosure:
        """1 if x is above zero and 0 if it is below. At zero it may be either."""
        switch, room = self._switch(outcome), margin * x.radius
        self.require(x, low=x.low, plus={switch: x.low - room})
        self.require(x, high=-room, plus={switch: -x.high - room})
        return outcome

    def _either(self, test: Enclosure, then: Enclosure, otherwise: Enclosure) -> Enclosure:
        result = between(min(then.low, otherwise.low), max(then.high, otherwise.high))
        switch, most = self._switch(test), result.high - result.low
        for way in (1.0, -1.0):
            self.require(linear([(way, result), (-way, then)]), high=most, plus={switch: most})
            self.require(linear([(way, result), (-way, otherwise)]), high=0.0, plus={switch: -most})
        return result

    def _rounded(self, x: Enclosure, places: int, margin: float) -> Enclosure:
        low, high, width = round_half_away(x.low, places), round_half_away(x.high, places), 10.0**-places
        if low == high:
            return point(low)
        levels, result = round((high - low) / width), between(low, high)
        if levels <= MOST_LEVELS:
            self.require(result, low, low, {self.variable(levels, whole=True): -width}, width)
        ends = Span(-width / 2, width / 2, high <= 0, low >= 0).inner(margin, x.radius)
        self.require(linear([(1.0, x), (-1.0, result)]), *ends, scale=min(width / 2, x.radius))
        return result

    def _ranked(self, parts: Sequence[Enclosure], rank: int) -> Enclosure:
        """The value that enough parts are not above, and enough are not below."""
        low, high = sorted(x.low for x in parts)[rank], sorted(x.high for x in parts)[rank]
        deciding = [x for x in parts if x.high >= low and x.low <= high]
        if low == high or all(x is deciding[0] for x in deciding):
            return point(low) if low == high else deciding[0]
        result, below = between(low, high), sum(x.high < low for x in parts)
        for way, needed in ((1.0, rank - below + 1), (-1.0, len(deciding) - rank + below)):
            excused = {}
            for x in deciding:
                excess = linear([(way, x), (-way, result)])
                if excess.high > 0 and needed == len(deciding):
                    self.require(excess, high=0.0)
                elif excess.high > 0:
                    excused[switch := self.variable(1, whole=True)] = 1.0
                    self.require(excess, high=0.0, plus={switch: -excess.high})
            self.row(excused, high=len(deciding) - needed)
        return result

    def include(self, other: Programme) -> None:
        self._variables |= other._variables
        self._rows += other._rows

    def solve(self, gap: float = 0.0) -> Solution:
        """The cheapest solution, or one within `gap` of it, as far as a bounded search finds it."""
        columns, highs = self._run({"mip_max_nodes": MOST_NODES, "mip_rel_gap": gap})
        status = highs.getModelStatus().name
        cut_short = status == "kSolutionLimit" and math.isfinite(highs.getObjectiveValue())
        if status != "kOptimal" and not cut_short:
            return Solution(None, status == "kInfeasible")
        return Solution(dict(zip(columns, highs.getSolution().col_value, strict=True)))

    def binding(self, x: Enclosure) -> set[Hashable]:
        """The variables whose ends keep x from being lower, if whole numbers may be fractions."""
        columns, highs = self._run({"solve_relaxation": True}, x)
        if highs.getModelStatus().name != "kOptimal":
            return set()
        prices = zip(columns, highs.getSolution().col_dual, strict=True)
        return {key for key, price in prices if abs(price) > 1e-9}

    def _run(
        self, options: Mapping[str, float], lowest: Enclosure | None = None
    ) -> tuple[list[Hashable], Highs]:
        """The variables, and the solver when it has minimised the costs, or else this enclosure."""
        import highspy  # which brings numpy; many checks need neither

        columns = {key: n for n, key in enumerate(self._variables or [None])}
        model, highs = highspy.HighsLp(), highspy.Highs()
        matrix = model.a_matrix_
        matrix.format_ = highspy.MatrixFormat.kRowwise
        matrix.start_ = [0, *accumulate(len(terms) for terms, _, _ in self._rows)]
        matrix.index_ = [columns.setdefault(key, len(columns)) for terms, _, _ in self._rows for key in terms]
        matrix.value_ = [weight for terms, _, _ in self._rows for weight in terms.values()]
        model.num_row_, model.num_col_ = len(self._rows), len(columns)
        model.row_lower_, model.row_upper_ = [row[1] for row in self._rows], [row[2] for row in self._rows]
        low, high, cost, whole = zip(*[self._variables.get(key, _UNKNOWN) for key in columns], strict=True)
        if lowest:
            scale = lowest.radius or 1.0
            cost = tuple(lowest.terms.get(key, 0.0) / scale for key in columns)
        model.col_lower_, model.col_upper_, model.col_cost_ = low, high, cost
        kinds = (highspy.HighsVarType.kContinuous, highspy.HighsVarType.kInteger)
        model.integrality_ = [kinds[is_whole] for is_whole in whole]
        for name, value in {"output_flag": False, **QUICK, **options}.items():
            highs.setOptionValue(name, value)
        with silenced():
            if highs.passModel(model) != highspy.HighsStatus.kError:
                highs.run()
        return list(columns), highs
