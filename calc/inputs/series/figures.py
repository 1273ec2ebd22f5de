"""The numbers of a column, in the file's own unit."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import replace

from calc.errors import BijlageError
from calc.inputs import margins
from calc.inputs.numbers import (
    POWERS,
    Mark,
    Stored,
    UnitSign,
    is_blank,
    is_number,
    parse_number,
    settle_mark,
    without_flag,
)
from calc.inputs.series.choice import setting
from calc.inputs.series.layout import Column

_LARGEST = 1e30  # beyond it, sums of squares could overflow
_NO_DIGITS = re.compile(r"\n[^0-9\n]++(?![0-9])")
_PLAIN = {
    mark: re.compile(
        rf"(?:(?:-?(?:[1-9][0-9]{{0,2}}(?:[{other}][0-9]{{3}}){{1,9}}|[0-9]{{1,30}})"
        rf"(?:[{mark}][0-9]{{1,30}})?)?\n)*+"
    )
    for mark, other in (",.", ".,")
}


def numbers_of(
    column: Column, stated: Mark | None, columns: list[Column]
) -> tuple[list[float | None], UnitSign]:
    unit = _labelled_unit(column)
    if (plain := _plain_numbers(column.cells)) is not None:
        return plain, unit
    cells = list(map(_bare, column.cells))
    if all(text.strip().endswith("bp") for text in column.cells if not is_blank(text)):
        unit = "bp"  # on some values only, these letters are Eurostat's flags for break and provisional
    mark = settle_mark(cells, stated, _other_cells(columns))
    numbers: list[float | None] = []
    units: dict[UnitSign, int] = {}
    for text, line in zip(cells, column.lines, strict=True):
        try:
            number = None if is_blank(text) else parse_number(text, mark, unit)
        except BijlageError as error:
            hint = "" if is_number(text) else f"; if it stands for no value, say so ({setting('no_value')})"
            raise BijlageError(
                f"column '{column.name}': {error}{hint}", replace(column.place, line=line)
            ) from None
        numbers.append(round(number.value * 10 ** POWERS[number.unit], number.decimals) if number else None)
        if number and number.value and not 1 / _LARGEST < abs(number.value) < _LARGEST:
            raise BijlageError(
                f"{number.value:g} is too large or small to be data", replace(column.place, line=line)
            )
        if number:
            units.setdefault(number.unit, line)
    if len({POWERS[sign] for sign in units}) > 1:
        raise BijlageError(
            f"column '{column.name}' mixes units: this value has another than the one on line "
            f"{min(units.values())}",
            replace(column.place, line=max(units.values())),
        )
    return numbers, max(units, default=unit)


def _bare(text: str) -> str:
    return text if isinstance(text, Stored) else without_flag(text)


def _other_cells(columns: list[Column]) -> Iterator[str]:
    """Enough of every column to show the file's decimal mark."""
    for column in columns[:200]:
        yield from map(_bare, column.cells[:: len(column.cells) // 100 + 1])


def _plain_numbers(cells: tuple[str, ...]) -> list[float | None] | None:
    """The quick way, for a column of bare numbers that only one decimal mark fits."""
    text = (
        _NO_DIGITS.sub(lambda line: "\n" if is_blank(line[0]) else line[0], "\n".join(("", *cells)))[1:]
        + "\n"
    )
    fitting = [mark for mark, form in _PLAIN.items() if form.fullmatch(text)]
    if fitting == [","] and not any(isinstance(cell, Stored) for cell in cells):
        text = text.replace(".", "").replace(",", ".")
    elif fitting == ["."]:
        text = text.replace(",", "")
    elif not fitting or "," in text or "." in text:
        return None
    numbers = [float(number) if number else None for number in text.split("\n")[:-1]]
    return numbers if len(numbers) == len(cells) else None


def _labelled_unit(column: Column) -> UnitSign:
    """A label `EUR` is no unit: downloads of yields give it as the currency."""
    signs = {margins.unit_sign(margins.split_unit(label)[1] or label) for label in column.labels} - {"", "€"}
    return signs.pop() if len(signs) == 1 else ""
