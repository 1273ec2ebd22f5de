"""Codes such as -99.99 that stand for a missing value."""

from __future__ import annotations

import re
from dataclasses import replace

from calc.inputs.numbers import is_number
from calc.inputs.series.choice import setting
from calc.inputs.series.layout import Column
from calc.inputs.text import fold

NONE = "none"
_EXPLAINS = re.compile(r"missing|ontbre|fehlend|manquant|not available|no (data|value)|geen (data|waarde)")
_NUMBER = re.compile(r"(?<![\w.,-])[-−]?[0-9]+(?:[.,][0-9]+)?")
_NINES = frozenset(
    float(f"{sign}{'9' * whole}.{'9' * part}") for sign in "+-" for whole in range(2, 10) for part in range(5)
)


def without_declared(column: Column, no_value: str | None) -> Column:
    """Without the cells that read as the setting says."""
    if not no_value:
        return column
    codes = set(map(fold, no_value.split(";")))
    return replace(column, cells=tuple("" if fold(text) in codes else text for text in column.cells))


def without_codes(
    column: Column, numbers: list[float | None], no_value: str | None
) -> tuple[list[float | None], str]:
    """Without the numbers that the setting or the file calls missing, or else nines far from all data."""
    present = {number for number in numbers if number is not None}
    if no_value:
        codes = {_value(text) for text in no_value.split(";") if _NUMBER.fullmatch(text.strip())}
    else:
        codes = _explained(column) & present or _far_nines(present)
    if not codes:
        return numbers, ""
    listed = " and ".join(f"{code:.15g}" for code in sorted(codes))
    note = f"took {listed} as no value; if it is data, set {NONE} ({setting('no_value')})"
    return [None if number in codes else number for number in numbers], "" if no_value else note


def _value(text: str) -> float:
    return float(text.replace(",", ".").replace("−", "-"))


def _explained(column: Column) -> set[float]:
    """The codes in a line such as `Missing data are indicated by -99.99`. A count of such data is none."""
    lines = [text for text in column.remarks if _EXPLAINS.search(fold(text))]
    numbers = {_value(text) for line in lines for text in _NUMBER.findall(line) if is_number(text)}
    return {number for number in numbers if number < 0 or number in _NINES}


def _far_nines(present: set[float]) -> set[float]:
    nines = present & _NINES
    if not nines or not (data := present - nines):
        return set()
    largest, lowest = max(map(abs, data)), min(data)
    return {
        code
        for code in nines
        if code > max(10 * largest, 100) or code < -2 * largest or code < min(-99.5, 1.2 * lowest)
    }
