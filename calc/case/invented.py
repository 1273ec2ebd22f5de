"""Which figures of a fictional case are invented."""

from __future__ import annotations

from collections.abc import Iterable
from weakref import WeakKeyDictionary

from calc.case.case import Case
from calc.formula.cells import Cell, ancestry

_FOUND: WeakKeyDictionary[Case, set[Cell]] = WeakKeyDictionary()


def is_invented(case: Case, cells: Iterable[Cell]) -> bool:
    """Whether any of these figures is an invented input or rests on one."""
    if not case.about.fictional:
        return False
    if case not in _FOUND:
        found = _FOUND[case] = set()
        for cell in ancestry(case.model):
            if not _is_real(case, cell) if cell.given else not found.isdisjoint(cell.operands):
                found.add(cell)
    return not _FOUND[case].isdisjoint(cells)


def _is_real(case: Case, cell: Cell) -> bool:
    """In doubt an input is invented: that mark does less harm where it is wrong than where it is missing."""
    if cell.quantity.name in case.about.real:
        return True
    if lent := case.lent(cell):
        return not is_invented(lent[0], [lent[1]])
    return bool(case.about.publication and cell.given and cell.given.kind == "adopted")
