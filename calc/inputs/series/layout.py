"""Where the dates and the series are: a column each, a row each, or stacked in long form."""

from __future__ import annotations

import re
from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import pairwise, takewhile, zip_longest

from calc.errors import BijlageError, Place, Problem
from calc.inputs import margins
from calc.inputs.grid import Grid, cell
from calc.inputs.numbers import is_blank, is_number, without_flag
from calc.inputs.series.blocks import SAMPLE, Block, is_date_heading, is_summary, side_by_side
from calc.inputs.series.currencies import is_currency
from calc.inputs.series.parts import Part, overflow, parts_of
from calc.inputs.series.periods import readings
from calc.inputs.text import fold, tidy

_EDGE = 40  # the rows at the top and the bottom in which remarks are looked for
_KEY_HEADER = re.compile(r"country|land|geo|location|ref_area|ticker|symbol|isin|series|reeks|key|peer")
_REMARK_HEADER = re.compile(r"flag|status|comment|opmerking|remark|note|obs_conf")


@dataclass(frozen=True, slots=True)
class Column:
    """One series, still as text. `labels` are all the words that the file says about it."""

    name: str
    labels: tuple[str, ...]
    dates: tuple[str, ...]
    cells: tuple[str, ...]
    lines: tuple[int, ...]
    place: Place
    title: tuple[str, ...] = ()
    remarks: tuple[str, ...] = ()  # the lines of words above and below the data of its sheet
    currencies: tuple[str, ...] = ()  # per row, where the file has a column of them
    note: str = ""
    fault: Problem | None = None  # it counts only if this series is asked for

    def at(self, row: int) -> Place:
        return replace(self.place, line=self.lines[row])


def columns_of(grid: Grid) -> list[Column]:
    """The series of a sheet; none if it has no dates."""
    tables = [(_stacked(block), _words_over(block)) for block in side_by_side(grid)]
    columns = _across(grid) if not tables else tables[0][0] if len(tables) == 1 else _told_apart(tables)
    edges = (*grid.rows[:_EDGE], *grid.rows[_EDGE:][-_EDGE:])
    remarks = tuple(" ".join(row) for row in edges if not any(map(readings, row[:_EDGE])))
    return [replace(column, remarks=remarks) for column in columns]


def _told_apart(tables: list[tuple[list[Column], list[str]]]) -> list[Column]:
    """Side by side, tables have the same fields. A word that only one of them has names its security."""
    spread = Counter(word for _, words in tables for word in words)
    found = [(column, words) for columns, words in tables for column in columns]
    names, columns = Counter(column.name for column, _ in found), []
    for column, own in found:
        caption = [w for w in own if spread[w] == 1 and w not in names and not is_currency(w)]
        name = column.name
        if caption and (names[name] > 1 or not column.labels):
            name = f"{caption[-1]} {name}" if column.labels else caption[-1]
        columns.append(replace(column, name=name, labels=(*column.labels, column.name, *caption)))
    return columns


def _words_over(block: Block) -> list[str]:
    rows = block.grid.rows
    header = takewhile(lambda row: not readings(cell(row, block.position)), rows[:SAMPLE])
    texts = (tidy(text) for row in header for text in row if not (readings(text) or is_number(text)))
    return [text for text in dict.fromkeys(texts) if text and not is_date_heading(text)]


def _stacked(block: Block) -> list[Column]:
    """Parts under one another are one table, unless their headers differ or they give a date two values."""
    parts = parts_of(block)
    if all(part.same_header for part in parts):
        whole = replace(parts[0], body=[row for part in parts for row in part.body])
        columns = _down(block, replace(whole, left_out=[row for part in parts for row in part.left_out]))
        if len(parts) == 1 or not any(map(_has_conflict, columns)):
            return columns
    return [_titled(column) for part in parts for column in _down(block, part)]


def _titled(column: Column) -> Column:
    name = " ".join([*column.title[-1:], column.name])
    return replace(column, name=name, labels=(*column.labels, column.name, *column.title[-1:]))


def _has_conflict(column: Column) -> bool:
    pairs = zip(map(tidy, column.dates), map(tidy, column.cells), strict=True)
    filled = {(day, text) for day, text in pairs if not is_blank(text)}
    return len(filled) > len(dict(filled))


def _down(block: Block, part: Part) -> list[Column]:
    grid, position = block.grid, block.position
    rows, lines = [grid.rows[i] for i in part.body], tuple([grid.lines[i] for i in part.body])
    table: list[tuple[str, ...]] = list(zip_longest(*rows, fillvalue=""))
    if len(table) <= position:
        return []
    wide = [row for row in part.header if any(map(str.strip, row[1:]))]
    title = tuple(tidy(row[0]) for row in part.header if row not in wide)
    headings = [tuple(tidy(cell(row, p)) for row in wide) for p in range(len(table))]
    dates, others = table[position], [p for p in range(len(table)) if p != position]
    month = next((p for p in others if {"maand", "month"} & set(map(fold, headings[p]))), None)
    if month is not None and dates[0].strip().isdigit() and len(dates[0].strip()) == 4:
        dates = tuple(f"{y.strip()}-{m.strip()}" for y, m in zip(dates, table[month], strict=True))
        others.remove(month)
    keys = _key_positions(table, headings, dates, others)
    values = [p for p in others if p not in keys and _holds_numbers(table[p], headings[p])]
    money = [p for p in others if p not in values and _holds_currencies(table[p], headings[p])]
    names = _names(headings, values, position, block.offset)
    groups: dict[tuple[str, ...], Sequence[int]] = {(): range(len(rows))}
    if keys:
        grouped = defaultdict(list)
        for index in range(len(rows)):
            grouped[tuple(fold(table[p][index]) for p in keys)].append(index)
        groups = dict(grouped)
    shared = Column(
        "", (), (), (), (), Place(grid.path, sheet=grid.sheet), title, fault=overflow(block, part, table)
    )
    if part.left_out:
        left_out = ", ".join(
            f"'{tidy(margins.first_of(grid.rows[i]))}' on line {grid.lines[i]}" for i in part.left_out[:5]
        )
        shared = replace(
            shared, note=f"left out as a summary: {left_out}{', ...' * (len(part.left_out) > 5)}"
        )
    columns = []
    for members in groups.values():
        own = table if len(groups) == 1 else [tuple(cells[i] for i in members) for cells in table]
        when, where = dates, lines
        if len(groups) > 1:
            when, where = tuple(dates[i] for i in members), tuple(lines[i] for i in members)
        key = [tidy(own[p][0]) for p in keys]
        constant = [tidy(own[p][0]) for p in others if p not in values and len(set(own[p])) == 1]
        group = replace(shared, dates=when, lines=where, currencies=own[money[0]] if len(money) == 1 else ())
        for p in values:
            name = " ".join([*key, names[p]] if len(values) > 1 or not key else key)
            labels = tuple(filter(None, (*headings[p], *key, *constant)))
            columns.append(replace(group, name=name, labels=labels, cells=own[p]))
    return columns


def _holds_currencies(cells: tuple[str, ...], heading: tuple[str, ...]) -> bool:
    texts = set(map(str.strip, set(cells))) - {""}
    is_key = any(_KEY_HEADER.fullmatch(fold(text)) for text in heading)
    return bool(texts) and not is_key and all(map(is_currency, texts))


def _holds_numbers(cells: tuple[str, ...], heading: tuple[str, ...]) -> bool:
    if heading and is_date_heading(heading[-1]):
        return False
    filled = (text for text in map(without_flag, filter(None, cells)) if not is_blank(text))
    return any(is_number(text) for _, text in zip(range(50), filled, strict=False))


def _key_positions(
    table: list[tuple[str, ...]], headings: list[tuple[str, ...]], dates: tuple[str, ...], others: list[int]
) -> list[int]:
    """In long form, the columns that tell apart the rows of one date."""
    named = [p for p in others if any(_KEY_HEADER.fullmatch(fold(text)) for text in headings[p][-1:])]
    keys = [p for p in named if len(set(map(fold, table[p]))) > 1][:1]
    if not keys and len(set(dates)) == len(dates):
        return keys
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


def _names(headings: list[tuple[str, ...]], values: list[int], position: int, offset: int) -> dict[int, str]:
    """A short name per column, from the header rows that tell the columns apart."""
    levels = [
        level
        for level in range(len(headings[position]))
        if all(headings[p][level] for p in values)
        and not all(margins.is_unit(headings[p][level]) for p in values)
    ]
    telling = [level for level in levels if len({headings[p][level] for p in values}) > 1]
    beside_date = [level for level in levels if is_date_heading(headings[position][level])]
    used = telling[:2] or beside_date[-1:] or levels[:1]
    return {
        p: " ".join(headings[p][level] for level in used)
        or next(filter(None, reversed(headings[p])), f"column {offset + p + 1}")
        for p in values
    }


def _across(grid: Grid) -> list[Column]:
    """A series per row, under a header of periods, as Eurostat and the World Bank have it."""
    tables: list[list[Column]] = []
    positions: list[int] = []
    dates: tuple[str, ...] = ()
    title: list[str] = []
    shared = Column("", (), (), (), (), Place(grid.path, sheet=grid.sheet))
    for index, (row, line) in enumerate(zip(grid.rows, grid.lines, strict=True)):
        if not tables and index == SAMPLE:
            break
        if found := _periods_in(row, is_first=not tables):
            positions, dates = found, tuple(row[p] for p in found)
            corner = [tidy(text) for text in row[: found[0]] if text.strip() and not is_date_heading(text)]
            shared, title = replace(shared, dates=dates, title=(*corner, *title)), []
            tables.append([])
        elif tables and _holds_numbers(cells := tuple(cell(row, p) for p in positions), ()):
            keys = [tidy(text) for text in row[: positions[0]] if text.strip()]
            labels = (*keys, *(part.strip() for key in keys for part in key.split(",")))
            name, lines = " ".join(keys) or f"row {line}", (line,) * len(cells)
            tables[-1].append(replace(shared, name=name, labels=labels, cells=cells, lines=lines))
        elif sum(map(bool, map(str.strip, row))) == 1:
            title.append(tidy(margins.first_of(row)))
    columns = [column for table in tables for column in table]
    repeats = len(tables) > 1 and len({column.name for column in columns}) < len(columns)
    return list(map(_titled, columns)) if repeats else columns


def _periods_in(row: list[str], *, is_first: bool) -> list[int]:
    """The positions of a header's periods. Further down, numbers must be successive years to be a header."""
    filled = [p for p, text in enumerate(row) if text.strip() and not is_summary(text)]
    if not is_first and not (filled and readings(row[filled[-1]])):
        return []
    dated = [p for p in filled if readings(row[p])]
    positions = [p for p in filled if dated and p >= dated[0]]
    if len(dated) < 2 or len(dated) * (2 if is_first else 1) < len(positions):
        return []
    if not is_first and all(is_number(row[p]) for p in dated):
        years = [int(text) for p in dated if margins.is_year(text := row[p].strip())]
        if len(years) < len(dated) or {b - a for a, b in pairwise(years)} not in ({1}, {-1}):
            return []
    return positions


def no_series(place: Place) -> BijlageError:
    return BijlageError(
        "no series found: it needs a column or header row of dates (2008-06-30, 30-06-2008, juni 2008, 2008) "
        "with numbers beside or under them",
        place,
    )
