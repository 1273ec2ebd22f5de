"""Which printed figures a printed figure follows from, so that one cause counts once."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping

from calc.case.case import Case
from calc.case.published import Printed
from calc.formula.cells import Cell, ancestry
from calc.formula.evaluate import Scenario
from calc.review.claims import System
from calc.review.graph import NO_VALUE
from calc.review.joint import together

MOST_PRUNED = 12
_Taken = Mapping[Cell, Printed]


class Lineage:
    def __init__(self, case: Case, printed: Iterable[tuple[Cell, Printed]]) -> None:
        self.case = case
        self._finest = dict(sorted(printed, key=lambda figure: -figure[1].width))

    def directly(self, cell: Cell, printed: Printed, unequal: _Taken) -> dict[Cell, Printed]:
        """The earlier figures that give this one, if the calculation goes on with them as printed.

        First those that are not as computed; failing that all, since an author may go on with a rounded one.
        """
        tried: list[_Taken] = [{}]
        for taken in (self.nearest(cell, unequal), self.nearest(cell, self._finest)):
            taken = {c: form for c, form in taken.items() if form.value != c.number}
            if taken not in tried and self._gives(cell, printed, taken):
                for other in list(taken) if 1 < len(taken) <= MOST_PRUNED else ():
                    if self._gives(
                        cell, printed, fewer := {c: p for c, p in taken.items() if c is not other}
                    ):
                        taken = fewer
                return taken
            tried.append(taken)
        return {}

    def within_rounding(self, cell: Cell, printed: Printed, taken: _Taken) -> bool | None:
        """Whether the figure can hold with these as observed inputs. None if that cannot be told."""
        system = System(self.case, taken=taken, only=set(_between(cell, taken)))
        claim = system.claim(cell, printed)
        if math.isnan(system.graph.values[claim.node]):
            return None
        outcome = together(system, [claim])
        return None if outcome.undecided else not outcome.refuted

    def nearest(self, cell: Cell, among: _Taken) -> dict[Cell, Printed]:
        """Those that the figure rests on, with none of the others in between."""
        return {c: among[c] for c in _between(cell, among) if c in among and c is not cell}

    def _gives(self, cell: Cell, printed: Printed, taken: _Taken) -> bool:
        values, moved = {}, set(taken)
        for one in _between(cell, taken):
            if one in taken:
                values[one] = taken[one].value
            elif not moved.isdisjoint(one.operands):
                moved.add(one)
            elif one.number is not None:
                values[one] = one.number
        try:
            return printed.side(Scenario(values).cell(cell)) == 0
        except NO_VALUE:
            return False


def _between(cell: Cell, ends: _Taken) -> list[Cell]:
    """The cell and what it rests on as far as these. It may be one of them itself."""
    return [*ancestry(cell.operands, ends=ends), cell]
