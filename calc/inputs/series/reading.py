"""One series of a file, as dates and numbers in the file's own unit."""

from __future__ import annotations

import functools
import re
from dataclasses import dataclass, field, replace
from datetime import date
from pathlib import Path

from calc.errors import BijlageError, Place
from calc.inputs.grid import grids_of
from calc.inputs.numbers import Mark, UnitSign
from calc.inputs.series.choice import choose, volume_beside
from calc.inputs.series.dating import FILES_KEPT, Calendar, calendar_of
from calc.inputs.series.figures import numbers_of
from calc.inputs.series.layout import Column, columns_of, no_series
from calc.inputs.series.periods import Frequency, Order
from calc.inputs.text import read_bytes, tidy

_ZERO = re.compile(" *0[0.,]* *")


@dataclass(frozen=True, slots=True)
class Reading:
    """The settings that settle what a file leaves open."""

    frequency: Frequency | None = None
    decimal: Mark | None = None
    dates: Order | None = None


@dataclass(frozen=True, slots=True)
class Series:
    """Values in rising order of date. A month, quarter or year is dated on its last day."""

    path: Path
    name: str
    frequency: Frequency
    unit: UnitSign
    values: dict[date, float]
    written: frozenset[date]  # the days as the file gives them
    untraded: frozenset[date]  # the days with a volume of zero
    notes: tuple[str, ...]


@dataclass(frozen=True, slots=True)
class _Download:
    """The series of all the sheets of a file, and those that have been read so far."""

    columns: list[Column]
    read: dict[tuple[str | None, Reading], Series] = field(default_factory=dict)


def read_series(
    path: Path, column: str | None = None, reading: Reading | None = None, option: str = "column"
) -> Series:
    """Read the series that `column` names. `option` is what the user calls that setting."""
    download, key = _parsed(read_bytes(path), path), (column, reading or Reading())
    if key not in download.read:
        download.read[key] = _series(download.columns, *key, option)
    return download.read[key]


def _series(columns: list[Column], wanted: str | None, reading: Reading, option: str) -> Series:
    chosen, choice_note = choose(columns, wanted, option)
    path = chosen.path
    calendar = calendar_of(chosen.dates, chosen.lines, path, reading.dates, reading.frequency)
    numbers, unit = numbers_of(chosen, reading.decimal, columns)
    filled = [(day, number) for day, row in calendar.rows if (number := numbers[row]) is not None]
    values = dict(filled)
    if not values:
        raise BijlageError(f"column '{chosen.name}' has no {calendar.frequency} values", Place(path))
    if len(values) < len(filled):
        _refuse_conflicts(chosen, calendar, numbers)
    untraded: frozenset[date] = frozenset()
    if volume := volume_beside(columns, chosen):
        untraded = frozenset(day for day, row in calendar.rows if _ZERO.fullmatch(volume.cells[row]))
    notes = tuple(filter(None, (choice_note, calendar.note)))
    return Series(path, chosen.name, calendar.frequency, unit, values, calendar.written, untraded, notes)


def _refuse_conflicts(column: Column, calendar: Calendar, numbers: list[float | None]) -> None:
    """Downloads that overlap repeat a row, which does no harm if the value is the same."""
    first: dict[date, int] = {}
    for day, row in calendar.rows:
        if numbers[row] is not None and numbers[first.setdefault(day, row)] != numbers[row]:
            raise BijlageError(
                f"'{tidy(column.dates[row])}' is also on line {column.lines[first[day]]}, with another value",
                Place(column.path, column.lines[row]),
            )


@functools.lru_cache(maxsize=FILES_KEPT)
def _parsed(content: bytes, path: Path) -> _Download:
    """The key is the content, so a file is parsed once and a changed one is never answered from here."""
    sheets = {grid.sheet: columns for grid in grids_of(content, path) if (columns := columns_of(grid))}
    if not sheets:
        raise no_series(path)
    if len(sheets) == 1:
        return _Download(sheets.popitem()[1])
    return _Download(
        [
            replace(column, name=f"{sheet} {column.name}", labels=(sheet, column.name, *column.labels))
            for sheet, columns in sheets.items()
            for column in columns
        ]
    )
