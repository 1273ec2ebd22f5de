"""Where the dates and the series are: a column each, a row each, or stacked in long form."""

from __future__ import annotations

import re
from collections import defaultdict
from dataclasses import dataclass, replace
from datetime import date, timedelta
from itertools import zip_longest
from pathlib import Path

from calc.errors import BijlageError, Place
from calc.inputs import margins
from calc.inputs.grid import Grid, cell
from calc.inputs.numbers import is_blank, is_number
from calc.inputs.series.periods import readings
from calc.inputs.text import fold, tidy

_SAMPLE = 300
_DATE_WITHIN = 40
_DATES_TRIED = 100
_SERIAL = re.compile(r" *([1-6][0-9]{4})([.,][0-9]+)? *")
_SERIAL_ZERO = date(1899, 12, 30)
_DATE_HEADER = re.compile(
    r"((observation|obs|trade|trading|handels)[ _]?)?(date|datum|dag|day|time|tijd|datetime|time[ _]period"
    r"|period|periode|perioden|jaar|year|maand|month|kwartaal|quarter|week)s?"
)
_KEY_HEADER = re.compile(r"country|land|geo|location|ref_area|ticker|symbol|isin|series|reeks|key|peer")
_REMARK_HEADER = re.compile(r"flag|status|comment|opmerking|remark|note|obs_conf")
_FLAG = re.compile(r"(?<=[\d:])( [bcdefnprsuz]{1,3}| ?\*{1,3})$")


@dataclass(frozen=True, slots=True)
class Column:
    """One series, still as text. `labels` are all the words that the file says about it."""

    name: str
    labels: tuple[str, ...]
    dates: tuple[str, ...]
    cells: tuple[str, ...]
    lines: tuple[int, ...]
    path: Path


def without_flag(text: str) -> str:
    """A value without the letters or stars that mark it as provisional, estimated and so on."""
    return _FLAG.sub("", text.strip())


def columns_of(grid: Grid) -> list[Column]:
    """The series of a sheet; none if it has no dates."""
    grid = _with_serials_as_dates(grid)
    position = _date_position(grid.rows[:_SAMPLE])
    return _across(grid) if position is None else _down(grid, position)


def _with_serials_as_dates(grid: Grid) -> Grid:
    """Under the heading `Date`, 39629 is a date that lost its format in a spreadsheet."""
    for index, row in enumerate(grid.rows[:_SAMPLE][:-1]):
        for p, text in enumerate(row[:_DATE_WITHIN]):
            if fold(text) in ("date", "datum") and _SERIAL.fullmatch(cell(grid.rows[index + 1], p)):
                rows = [list(row) for row in grid.rows]
                for below in rows[index + 1 :]:
                    if serial := _SERIAL.fullmatch(cell(below, p)):
                        below[p] = str(_SERIAL_ZERO + timedelta(int(serial[1])))
                return replace(grid, rows=rows)
    return grid


def _date_position(rows: list[list[str]]) -> int | None:
    """The column of dates: one headed as such (the finest, if several are), or else the leftmost."""
    found = []
    for position in range(min(max(map(len, rows)), _DATE_WITHIN)):
        cells = [text for row in rows if (text := cell(row, position)).strip()][:_DATES_TRIED]
        start = next((i for i, text in enumerate(cells) if readings(text)), len(cells))
        dates = [text for text in cells[start:] if readings(text)]
        named = any(_DATE_HEADER.fullmatch(fold(text)) for text in cells[:start])
        enough = 2 * len(dates) >= len(cells) - start and len(dates) > (0 if named or not position else 1)
        # Prices around 2000 look like years, so bare numbers count only in front or under a heading.
        if enough and (named or not position or not all(map(is_number, dates))):
            found.append((named, named * len(set(dates)), -position))
    return -max(found)[2] if found else None


def _down(grid: Grid, position: int) -> list[Column]:
    header, body = _split(grid, position)
    rows, lines = [grid.rows[i] for i in body], tuple(grid.lines[i] for i in body)
    table: list[tuple[str, ...]] = list(zip_longest(*rows, fillvalue=""))
    wide = [row for row in header if any(map(str.strip, row[1:]))]
    headings = [tuple(tidy(cell(row, p)) for row in wide) for p in range(len(table))]
    _refuse_overflow(grid, body, header)
    dates, others = table[position], [p for p in range(len(table)) if p != position]
    month = next((p for p in others if {"maand", "month"} & set(map(fold, headings[p]))), None)
    if month is not None and dates[0].strip().isdigit() and len(dates[0].strip()) == 4:
        dates = tuple(f"{y.strip()}-{m.strip()}" for y, m in zip(dates, table[month], strict=True))
        others.remove(month)
    keys = _key_positions(table, headings, dates, others)
    values = [p for p in others if p not in keys and _holds_numbers(table[p], headings[p])]
    names = _names(headings, values, position)
    groups: dict[tuple[str, ...], list[int]] = defaultdict(list)
    for index in range(len(rows)):
        groups[tuple(fold(table[p][index]) for p in keys)].append(index)
    columns = []
    for members in groups.values():
        part = table if len(groups) == 1 else [tuple(cells[i] for i in members) for cells in table]
        when, where = tuple(dates[i] for i in members), tuple(lines[i] for i in members)
        key = [tidy(part[p][0]) for p in keys]
        constant = [tidy(part[p][0]) for p in others if p not in values and len(set(part[p])) == 1]
        for p in values:
            name = " ".join([*key, names[p]] if len(values) > 1 or not key else key)
            labels = tuple(filter(None, (*headings[p], *key, *constant)))
            columns.append(Column(name, labels, when, part[p], where, grid.path))
    return columns


def _split(grid: Grid, position: int) -> tuple[list[list[str]], list[int]]:
    """The rows above the data, and the data rows. A row with figures is kept even if its date is bad."""
    dated = [i for i, row in enumerate(grid.rows[:_SAMPLE]) if readings(cell(row, position))]
    # A date that stands alone, with no date under it, belongs to the title.
    start = next((i for i in dated if i + 1 in dated or any(map(is_number, grid.rows[i][1:]))), dated[-1])
    while start and _is_misdated(grid.rows[start - 1], position):
        start -= 1
    header, body = grid.rows[:start], []
    for index, row in enumerate(grid.rows[start:], start):
        when = cell(row, position).strip()
        begins_as_data = when[:1].isdigit() and any(map(str.strip, row[position + 1 :]))
        if begins_as_data or readings(when) or _holds_figures(row, header):
            body.append(index)
    return header, body


def _is_misdated(row: list[str], position: int) -> bool:
    """Whether a row above the first good date is data, and not the last row of the header."""
    figures = [text for p, text in enumerate(row) if p != position and not is_blank(text)]
    return any(map(str.isdigit, cell(row, position))) and bool(figures) and all(map(is_number, figures))


def _holds_figures(row: list[str], header: list[list[str]]) -> bool:
    if margins.label_of(row) in margins.TOTALS | margins.MEANS | margins.MEDIANS:
        return False
    return (
        any(is_number(without_flag(text)) for text in row) and row not in header and not margins.is_note(row)
    )


def _refuse_overflow(grid: Grid, body: list[int], header: list[list[str]]) -> None:
    """In `2008-06,4,73` an unquoted decimal comma has cut the value in two."""
    width = max((p + 1 for row in header for p, text in enumerate(row) if text.strip()), default=0)
    for index in body if width > 1 else ():
        if any(map(is_number, grid.rows[index][width:])):
            raise BijlageError(
                "this row has a number beyond the last column of the header; give its column a name, "
                "or put quotes around numbers with a decimal comma",
                grid.place(index),
            )


def _holds_numbers(cells: tuple[str, ...], heading: tuple[str, ...]) -> bool:
    if heading and _DATE_HEADER.fullmatch(fold(heading[-1])):
        return False
    filled = (text for text in map(without_flag, cells) if not is_blank(text))
    return any(is_number(text) for _, text in zip(range(50), filled, strict=False))


def _key_positions(
    table: list[tuple[str, ...]], headings: list[tuple[str, ...]], dates: tuple[str, ...], others: list[int]
) -> list[int]:
    """In long form, the columns that tell apart the rows of one date."""
    named = [p for p in others if any(_KEY_HEADER.fullmatch(fold(text)) for text in headings[p][-1:])]
    keys = [p for p in named if len(set(map(fold, table[p]))) > 1][:1]
    distinct = len(set(zip(dates, *(table[p] for p in keys), strict=True)))
    if distinct == len(dates):
        return keys
    texts = [p for p in others if not _holds_numbers(table[p], headings[p])]
    # A number can be a key too, as a maturity is; it then has few values, each on many dates.
    codes = [p for p in others[:-1] if p not in texts and len(set(table[p])) * len(set(dates)) <= len(dates)]
    for p in texts + codes:
        count = len(set(zip(dates, *(table[k] for k in (*keys, p)), strict=True)))
        if count > distinct and not _REMARK_HEADER.search(fold(" ".join(headings[p]))):
            keys, distinct = [*keys, p], count
    return keys


def _names(headings: list[tuple[str, ...]], values: list[int], position: int) -> dict[int, str]:
    """A short name per column, from the header rows that tell the columns apart."""
    levels = [
        level
        for level in range(len(headings[position]))
        if all(headings[p][level] for p in values)
        and not all(margins.is_unit(headings[p][level]) for p in values)
    ]
    telling = [level for level in levels if len({headings[p][level] for p in values}) > 1]
    beside_date = [level for level in levels if _DATE_HEADER.fullmatch(fold(headings[position][level]))]
    used = telling[:2] or beside_date[-1:] or levels[:1]
    return {
        p: " ".join(headings[p][level] for level in used)
        or next(filter(None, reversed(headings[p])), f"column {p + 1}")
        for p in values
    }


def _across(grid: Grid) -> list[Column]:
    """A series per row, under a header of periods, as Eurostat and the World Bank have it."""
    for index, row in enumerate(grid.rows[:_SAMPLE]):
        dated = [p for p, text in enumerate(row) if readings(text)]
        if len(dated) > 1 and 2 * len(dated) >= sum(map(bool, map(str.strip, row[dated[0] :]))):
            positions = [p for p in range(dated[0], len(row)) if row[p].strip()]
            return _rows_under(grid, index, positions)
    return []


def _rows_under(grid: Grid, header: int, positions: list[int]) -> list[Column]:
    dates = tuple(grid.rows[header][p] for p in positions)
    columns = []
    for row, line in zip(grid.rows[header + 1 :], grid.lines[header + 1 :], strict=True):
        cells = tuple(cell(row, p) for p in positions)
        if _holds_numbers(cells, ()):
            keys = [tidy(text) for text in row[: positions[0]] if text.strip()]
            labels = (*keys, *(part.strip() for key in keys for part in key.split(",")))
            name = " ".join(keys) or f"row {line}"
            columns.append(Column(name, labels, dates, cells, (line,) * len(cells), grid.path))
    return columns


def no_series(path: Path) -> BijlageError:
    return BijlageError(
        "no series found: it needs a column or header row of dates (2008-06-30, 30-06-2008, juni 2008, 2008) "
        "with numbers beside or under them",
        Place(path),
    )
