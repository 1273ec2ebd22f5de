"""One series of a file, as dates and numbers in the file's own unit."""

from __future__ import annotations

import functools
import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date
from pathlib import Path

from calc.errors import BijlageError, Place
from calc.inputs import margins
from calc.inputs.grid import grids_of
from calc.inputs.numbers import POWERS, Mark, Stored, UnitSign, is_blank, parse_number, settle_mark
from calc.inputs.series import periods
from calc.inputs.series.choice import choose, setting, volume_beside
from calc.inputs.series.layout import Column, columns_of, no_series, without_flag
from calc.inputs.series.periods import FREQUENCIES, Frequency, Order, Period
from calc.inputs.text import fold, read_bytes, tidy

_PLAIN = {
    mark: re.compile(
        rf"-?(?:[0-9]{{1,30}}|[1-9][0-9]{{0,2}}(?:[{other}][0-9]{{3}}){{1,9}})(?:[{mark}][0-9]+)?"
    )
    for mark, other in (",.", ".,")
}


@dataclass(frozen=True, slots=True)
class Reading:
    """The settings that settle what a file leaves open."""

    frequency: Frequency | None = None
    decimal: Mark | None = None
    dates: Order | None = None
    sheet: str | None = None


@dataclass(frozen=True, slots=True)
class Series:
    """Values in rising order of date. A month, quarter or year is dated on its last day."""

    path: Path
    name: str
    frequency: Frequency
    unit: UnitSign
    values: dict[date, float]
    lines: dict[date, int]  # of every dated row, also one without a value
    written: frozenset[date]  # the days as the file gives them
    untraded: frozenset[date]  # the days with a volume of zero
    notes: tuple[str, ...]


def read_series(
    path: Path, column: str | None = None, reading: Reading | None = None, option: str = "column"
) -> Series:
    """Read the series that `column` names. `option` is what the user calls that setting."""
    reading = reading or Reading()
    columns = _sheet(_parsed(read_bytes(path), path), reading.sheet, path)
    chosen, choice_note = choose(columns, column, option)
    stated = _periods(chosen, reading.dates)
    frequency, rows, frequency_note = _rows_of_one_frequency(stated, reading.frequency, path)
    numbers, unit = _numbers(chosen, reading.decimal, columns)
    values: dict[date, float] = {}
    lines: dict[date, int] = {}
    for day, row in sorted(rows):
        if (number := numbers[row]) is None:
            lines.setdefault(day, chosen.lines[row])
        elif values.setdefault(day, number) == number:
            lines[day] = chosen.lines[row]
        else:
            raise BijlageError(
                f"'{tidy(chosen.dates[row])}' is also on line {lines[day]}, with another value",
                Place(path, chosen.lines[row]),
            )
    if not values:
        raise BijlageError(f"column '{chosen.name}' has no {frequency} values", Place(path))
    volume = volume_beside(columns, chosen)
    untraded = frozenset(
        day for day, row in rows if volume and re.fullmatch("0[0.,]*", volume.cells[row].strip())
    )
    written = frozenset(stated[row].end for _, row in rows)
    notes = tuple(filter(None, (choice_note, frequency_note)))
    return Series(path, chosen.name, frequency, unit, values, lines, written, untraded, notes)


@functools.lru_cache(maxsize=8)
def _parsed(content: bytes, path: Path) -> dict[str, list[Column]]:
    """The series per sheet. The key is the content, so a changed file is never answered from here."""
    return {grid.sheet: columns for grid in grids_of(content, path) if (columns := columns_of(grid))}


def _sheet(sheets: dict[str, list[Column]], wanted: str | None, path: Path) -> list[Column]:
    if not sheets:
        raise no_series(path)
    found = [columns for name, columns in sheets.items() if not name or fold(wanted or name) == fold(name)]
    if len(found) != 1:
        cause = f"there is no sheet '{wanted}' with a series" if wanted else "several sheets hold series"
        raise BijlageError(f"{cause}; choose from {', '.join(sheets)} ({setting('sheet')})", Place(path))
    return found[0]


@functools.lru_cache(maxsize=8)
def _meanings(dates: tuple[str, ...]) -> list[dict[Order, Period]]:
    """Shared by the columns of a file, for which reading the dates is most of the work."""
    return list(map(periods.readings, dates))


def _periods(column: Column, stated: Order | None) -> list[Period]:
    meanings = _meanings(column.dates)

    def refuse(row: int, cause: str) -> BijlageError:
        return BijlageError(f"'{tidy(column.dates[row])}' {cause}", Place(column.path, column.lines[row]))

    if not all(meanings):
        raise refuse(
            meanings.index({}), "is not a date or period, but there are figures with it; mend or remove it"
        )
    order = stated or _order(column.dates)
    if order is None:
        row = next(i for i, both in enumerate(meanings) if len(set(both.values())) > 1)
        raise refuse(row, f"can be day-first or month-first; say which ({setting('dates')})")
    for row, both in enumerate(meanings):
        if order not in both:
            raise refuse(row, f"is not {order}, as {'the setting says' if stated else 'the other dates are'}")
    return [both[order] for both in meanings]


@functools.lru_cache(maxsize=8)
def _order(dates: tuple[str, ...]) -> Order | None:
    return periods.settle_order(_meanings(dates))


def _rows_of_one_frequency(
    stated: list[Period], wanted: Frequency | None, path: Path
) -> tuple[Frequency, list[tuple[date, int]], str]:
    """The frequency to use, the date and index of its rows, and a note if other rows are left out."""
    days = [period.end for period in stated if period.frequency == "daily"]
    of_days = periods.frequency_of(days)
    kinds = [of_days if period.frequency == "daily" else period.frequency for period in stated]
    counts = Counter(kinds)
    present = [frequency for frequency in FREQUENCIES if frequency in counts]
    summary = ", ".join(f"{counts[frequency]} {frequency}" for frequency in present)
    frequency = wanted or present[0]
    if frequency not in counts:
        raise BijlageError(f"there are no {frequency} rows; the file has {summary}", Place(path))
    if not wanted and 2 * counts[frequency] <= len(stated):
        raise BijlageError(
            f"the rows are of mixed frequency ({summary}); choose one ({setting('frequency')})", Place(path)
        )
    rows = [(period.end, row) for row, period in enumerate(stated) if kinds[row] == frequency]
    if frequency in periods.MONTHS_IN:
        rows = [(periods.period_around(day, frequency).end, row) for day, row in rows]
    note = f"took the {frequency} rows of {summary}; for others set the frequency ({setting('frequency')})"
    return frequency, rows, note if len(present) > 1 and not wanted else ""


def _numbers(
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
            raise BijlageError(f"column '{column.name}': {error}", Place(column.path, line)) from None
        numbers.append(round(number.value * 10 ** POWERS[number.unit], number.decimals) if number else None)
        if number:
            units.setdefault(number.unit, line)
    if len({POWERS[sign] for sign in units}) > 1:
        raise BijlageError(
            f"column '{column.name}' mixes units: this value has another than the one on line "
            f"{min(units.values())}",
            Place(column.path, max(units.values())),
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
    texts = ["" if is_blank(text) else text.strip() for text in cells]
    fitting = [mark for mark, form in _PLAIN.items() if all(map(form.fullmatch, filter(None, texts)))]
    if fitting == [","] and not any(isinstance(text, Stored) and "." in text for text in cells):
        return [float(text.replace(".", "").replace(",", ".")) if text else None for text in texts]
    if fitting == ["."] or (len(fitting) == 2 and all(text.isdigit() for text in texts if text)):
        return [float(text.replace(",", "")) if text else None for text in texts]
    return None


def _labelled_unit(column: Column) -> UnitSign:
    signs = {margins.unit_sign(margins.split_unit(label)[1] or label) for label in column.labels} - {""}
    return signs.pop() if len(signs) == 1 else ""
