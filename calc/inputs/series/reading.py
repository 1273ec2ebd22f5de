"""One series of a file, as dates and numbers in the file's own unit."""

from __future__ import annotations

import functools
import re
from dataclasses import dataclass, field, replace
from datetime import date
from pathlib import Path

from calc.errors import BijlageError, Place
from calc.inputs.grid import Sheets
from calc.inputs.numbers import Mark, UnitSign
from calc.inputs.series.choice import choose, is_close, volume_beside
from calc.inputs.series.codes import without_codes, without_declared
from calc.inputs.series.currencies import currencies_of
from calc.inputs.series.dating import FILES_KEPT, Calendar, calendar_of
from calc.inputs.series.figures import numbers_of
from calc.inputs.series.layout import Column, columns_of, no_series
from calc.inputs.series.periods import Frequency, Order
from calc.inputs.text import read_bytes, tidy
from calc.patches.stdlib import without_collection

_ZERO = re.compile(" *0[0.,]* *")


@dataclass(frozen=True, slots=True)
class Reading:
    """The settings that settle what a file leaves open."""

    frequency: Frequency | None = None
    decimal: Mark | None = None
    dates: Order | None = None
    sheet: str | None = None
    timezone: str | None = None
    no_value: str | None = None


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
    currencies: dict[date, str]  # each from its first day, as far as the file says
    is_price: bool  # whether the file calls it one


@dataclass(frozen=True, slots=True)
class Download:
    """A file, with the sheets and the series that have been read so far."""

    sheets: Sheets
    _columns: dict[str | None, list[Column]] = field(default_factory=dict)
    _read: dict[tuple[str | None, Reading], Series] = field(default_factory=dict)

    def series(self, column: str | None, reading: Reading, option: str = "column") -> Series:
        """The series that `column` names. `option` is what the user calls that setting."""
        with without_collection():
            if reading.sheet not in self._columns:
                self._columns[reading.sheet] = _columns(self.sheets, reading.sheet)
            if (column, reading) not in self._read:
                self._read[column, reading] = _series(self._columns[reading.sheet], column, reading, option)
        return self._read[column, reading]


def open_download(path: Path) -> Download:
    """A file is parsed once. Its content is compared, so a changed one is never answered from here."""
    content, last = read_bytes(path), _last_opened(path)
    if not last or last[0].sheets.content != content:
        last[:] = [Download(Sheets(content, path))]
    return last[0]


@functools.lru_cache(maxsize=FILES_KEPT)
def _last_opened(path: Path) -> list[Download]:
    return []


def read_series(path: Path, column: str | None = None, reading: Reading | None = None) -> Series:
    return open_download(path).series(column, reading or Reading())


def _columns(sheets: Sheets, asked: str | None) -> list[Column]:
    found, unread = {}, []
    for sheet in sheets.asked(asked):
        try:
            if columns := columns_of(sheets.grid(sheet)):
                found[sheet] = columns
        except BijlageError as error:
            place = Place(sheets.path, sheet=sheet)
            unread.append(Column(sheet, (sheet,), (), (), (), place, fault=error.problems[0]))
    if not found and not unread:
        raise no_series(Place(sheets.path, sheet=asked or ""))
    is_named = len(found) > 1 or asked
    return [
        replace(column, name=f"{sheet} {column.name}", labels=(sheet, column.name, *column.labels))
        if is_named
        else column
        for sheet, columns in found.items()
        for column in columns
    ] + unread


def _series(columns: list[Column], wanted: str | None, reading: Reading, option: str) -> Series:
    chosen, choice_note = choose(columns, wanted, option)
    if chosen.fault:
        raise BijlageError([chosen.fault])
    calendar = calendar_of(
        chosen.dates, chosen.lines, chosen.place, reading.dates, reading.frequency, reading.timezone
    )
    numbers, unit = numbers_of(without_declared(chosen, reading.no_value), reading.decimal, columns)
    numbers, code_note = without_codes(chosen, numbers, reading.no_value)
    values = {day: number for day, row in calendar if (number := numbers[row]) is not None}
    if not values:
        raise BijlageError(f"column '{chosen.name}' has no {calendar.frequency} values", chosen.place)
    if len(values) < len(calendar.days):
        _refuse_conflicts(chosen, calendar, numbers)
    untraded: frozenset[date] = frozenset()
    if volume := volume_beside(columns, chosen):
        untraded = frozenset(day for day, row in calendar if _ZERO.fullmatch(volume.cells[row]))
    return Series(
        chosen.place.file,
        chosen.name,
        calendar.frequency,
        unit,
        values,
        calendar.written,
        untraded,
        tuple(filter(None, (choice_note, chosen.note, *calendar.notes, code_note))),
        currencies_of(chosen.name, chosen.labels, chosen.title, chosen.currencies or chosen.cells, calendar),
        is_close(chosen),
    )


def _refuse_conflicts(column: Column, calendar: Calendar, numbers: list[float | None]) -> None:
    """Downloads that overlap repeat a row, which does no harm if the value is the same."""
    first: dict[date, int] = {}
    for day, row in calendar:
        if numbers[row] is not None and numbers[first.setdefault(day, row)] != numbers[row]:
            raise BijlageError(
                f"'{tidy(column.dates[row])}' is also on line {column.lines[first[day]]}, with another value",
                column.at(row),
            )
