"""Finds inputs within their printed precision that give a printed figure.

Every candidate is written down in decimals and the figure recomputed from it, rounding steps included, so
a witness that is returned can be checked by anyone with `--set`.
"""

from __future__ import annotations

import math
import random
import re
from bisect import bisect_left
from collections.abc import Hashable, Iterator, Mapping
from dataclasses import dataclass

from calc.case.published import Printed
from calc.errors import BijlageError
from calc.formula.cells import Cell, ancestry
from calc.formula.evaluate import Scenario
from calc.review.bounds import last_place
from calc.units import BASIS_POINTS, decimals_needed, round_half_away

MOST_EXTRA_DECIMALS = 5
TRIALS = 400
"""How many sets of inputs the seeded search tries before it gives up."""

_Values = dict[Cell, float]


@dataclass(frozen=True, slots=True)
class Witness:
    """Inputs that read as the printed ones when rounded, and the value that they give the figure."""

    inputs: Mapping[Cell, float]
    value: float

    def text(self, cell: Cell) -> str:
        """One of the inputs, with all its digits."""
        return cell.language.number(self.inputs[cell], cell.quantity.unit, self._decimals(cell))

    def typed(self, cell: Cell) -> str:
        """The same for `--set`, where 1,447 could be a thousand and more, and 1,4470 cannot."""
        unit, decimals = cell.quantity.unit, self._decimals(cell)
        digits = cell.language.number(self.inputs[cell], unit, decimals, bare=True, grouped=False)
        open_to_doubt = re.fullmatch(r"\D?[1-9]\d{0,2}[.,]\d{3}", digits)
        return (
            digits + "0" * bool(open_to_doubt) + ("\u00a0bp" if unit == BASIS_POINTS else "%" * unit.is_rate)
        )

    def _decimals(self, cell: Cell) -> int:
        return decimals_needed(self.inputs[cell], cell.quantity.unit, 0, cell.decimals + MOST_EXTRA_DECIMALS)


def find_witness(cell: Cell, printed: Printed, pulls: Mapping[Hashable, float] | None) -> Witness | None:
    """`pulls` says which way each input moves the figure, and how strongly; without it we probe."""
    search = _Search(cell, printed)
    leads = search.leads(search.probe() if pulls is None else pulls)
    found = None
    for extra in range(1, MOST_EXTRA_DECIMALS + 1):
        pushed = search.push(leads, extra)
        if pushed and len(pushed) > 1:  # the strongest input may need company where a weaker one does not
            alone = (search.push({lead: way}, extra) for lead, way in leads.items())
            pushed = next(filter(None, alone), pushed)
        if pushed and (found is None or len(pushed) < len(found)):
            found = pushed
        if found and (len(found) == 1 or extra > 1):  # one more digit is worth it if it spares an input
            break
    if not (found := found or search.wander()):
        return None
    return Witness({c: found[c] for c in search.places if c in found}, search.value(found))


class _Search:
    def __init__(self, cell: Cell, printed: Printed) -> None:
        self.cell, self.printed = cell, printed
        self.places = {c: place for c in ancestry([cell]) if (place := last_place(c)) is not None}
        self.way = 1 if printed.value > cell.value else -1

    def value(self, values: _Values) -> float:
        try:
            return Scenario(values).cell(self.cell)
        except BijlageError:
            return math.inf

    def progress(self, values: _Values) -> int:
        """-1 if these values fall short of the printed figure, 0 if they give it, 1 if they overshoot."""
        value = self.value(values)
        return self.printed.side(value) * self.way if math.isfinite(value) else 1

    def moved(self, cell: Cell, steps: int, extra: int) -> _Values:
        """An input moved by steps of the `extra`th decimal after its last, unless its range forbids that."""
        place = self.places[cell] + extra
        value = round_half_away(cell.value + steps * 10.0**-place, place)
        return {} if not steps or cell.quantity.range.fault(value, cell.quantity.unit) else {cell: value}

    def probe(self) -> dict[Hashable, float]:
        return {c: self.value(self.moved(c, 4, 1)) - self.value(self.moved(c, -4, 1)) for c in self.places}

    def leads(self, pulls: Mapping[Hashable, float]) -> dict[Cell, int]:
        """The way that each input must go, the strongest first."""
        useful = [c for c in self.places if math.isfinite(pull := pulls.get(c, 0.0)) and pull]
        # Equal pulls must keep their reading order on every machine, whatever their last bits are.
        useful.sort(key=lambda c: -float(f"{abs(pulls[c]):.6g}"))
        return {c: self.way if pulls[c] > 0 else -self.way for c in useful}

    def push(self, leads: Mapping[Cell, int], extra: int) -> _Values | None:
        """Move one input after another as far as it may go, and the last one no further than needed."""
        values: _Values = {}
        furthest = 5 * 10 ** (extra - 1) - 1
        for cell, way in leads.items():

            def progress(steps: int, cell: Cell = cell, way: int = way) -> int:
                return self.progress(values | self.moved(cell, way * steps, extra))

            steps = furthest
            if progress(furthest) >= 0:
                steps = bisect_left(range(furthest), 0, lo=1, key=progress)
                if progress(steps) == 0:
                    return self.pruned(values | self.moved(cell, way * steps, extra))
                steps -= 1  # it jumped over the figure, so a weaker input has to do the rest
            values.update(self.moved(cell, way * steps, extra))
        return None

    def pruned(self, values: _Values) -> _Values:
        for cell in reversed(list(values)):
            if self.progress(fewer := {c: v for c, v in values.items() if c is not cell}) == 0:
                values = fewer
        return values

    def wander(self) -> _Values | None:
        """A seeded search for where pushing fails: an input works both ways, or steps must combine."""
        best: _Values = {}
        gap = math.inf
        for changes in self._changes():
            values = {c: v for c, v in best.items() if c not in changes}
            for cell, steps in changes.items():
                values |= self.moved(cell, steps, 2)
            value = self.value(values)
            if math.isfinite(value) and self.printed.side(value) == 0:
                return self.pruned(values)
            if abs(value - self.printed.value) <= gap:
                best, gap = values, abs(value - self.printed.value)
        return None

    def _changes(self) -> Iterator[dict[Cell, int]]:
        chance, cells = random.Random(0), list(self.places)
        for trial in range(TRIALS if cells else 0):
            share = max(1 / len(cells), 1 - 4 * trial / TRIALS)  # at first all inputs, later a few
            some = [c for c in cells if chance.random() < share] or [cells[trial % len(cells)]]
            yield {c: max(-49, min(49, int((chance.random() - 0.5) * 200))) for c in some}
