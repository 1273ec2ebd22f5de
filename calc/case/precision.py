"""How precisely an input is known. An observed one may have been rounded for print; any other is exact."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace

from calc.formula.cells import Cell, Given
from calc.formula.indices import Key
from calc.formula.quantity import Quantity
from calc.units import COUNT, is_exact


def with_precision(quantity: Quantity, values: Mapping[Key, Given], *, single: bool) -> dict[Key, Given]:
    """The values of one input, which come with their decimals as written, with those to show.

    Spreadsheets drop trailing zeros, so the case may state the decimals. That counts as precision only as
    far as some value has that many: beyond it, it is a wish about display.
    A `single` number that serves all cells is one `Given`, since it can only have been rounded in one way.
    """
    stated = quantity.decimals
    most = max((g.decimals for g in values.values() if g.decimals is not None), default=0)

    def settled(given: Given) -> Given:
        if given.decimals is None or given.origin or stated is None or stated <= given.decimals:
            return given
        return replace(given, decimals=stated, precision=max(given.decimals, min(stated, most)))

    if single and values:
        return dict.fromkeys(values, settled(next(iter(values.values()))))
    return {key: settled(given) for key, given in values.items()}


def last_place(cell: Cell) -> int | None:
    """The last printed decimal place of a stated input, counted on its value. None if it is exact."""
    given, unit = cell.given, cell.quantity.unit
    if given is None or given.kind != "observed" or given.decimals is None or given.origin:
        return None
    decimals = given.decimals if given.precision is None else given.precision
    if unit == COUNT and decimals == 0:  # a number of days or companies was counted, not rounded
        return None
    return decimals + unit.power if is_exact(cell.stated, unit, decimals) else None
