"""The columns of dates in a sheet, and the table that belongs to each."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from datetime import datetime, timedelta
from itertools import compress, islice, pairwise, takewhile, zip_longest

from calc.inputs import margins
from calc.inputs.grid import Grid
from calc.inputs.numbers import is_blank, is_number
from calc.inputs.series.periods import readings
from calc.inputs.text import fold

SAMPLE = 300
_DATE_WITHIN = 40
_DATES_TRIED = 100
_SERIAL = re.compile(r" *([1-6][0-9]{4})(?:[.,]([0-9]+))? *")
_SERIAL_ZERO = datetime(1899, 12, 30)
_DATE_HEADER = re.compile(
    r"((observation|obs|trade|trading|handels)[ _]?)?(date|datum|dag|day|time|tijd|datetime|time[ _]period"
    r"|timestamp|period|periode|perioden|jaar|year|maand|month|kwartaal|quarter|week)s?([._ ]?[0-9]{1,3})?"
)
_SUMMARY = re.compile(
    rf"\b({'|'.join(sorted(margins.TOTALS | margins.MEANS | margins.MEDIANS))}|avg|gem|min|max|minimum"
    r"|maximum|highest|lowest|hoogste|laagste|count|aantal|st\.? ?dev|std|standard deviation|variance"
    r"|standaard(afwijking|deviatie)|variantie|ytd|cagr|subtota+l|mittelwert|durchschnitt|summe|moyenne)\b"
)
_BETWEEN = re.compile(r" ?(?:[-–—]|\b(?:to|t/m|tot en met|tot|bis)\b) ?")
_ABOUT_THE_ROW = re.compile(
    r"settle|maturity|expir|publish|publicat|release|update|revis|vintage|realtime|value.date|valuta"
    r"|payment|issue|verval|afloop|uitgifte"
)


@dataclass(frozen=True, slots=True)
class Block:
    """A table with one column of dates."""

    grid: Grid
    position: int
    offset: int = 0  # of its first column in the sheet


@dataclass(frozen=True, slots=True)
class _Dates:
    position: int
    above: tuple[str, ...]
    count: int
    distinct: int

    @property
    def is_named(self) -> bool:
        return any(map(is_date_heading, self.above))


def is_date_heading(text: str) -> bool:
    return bool(_DATE_HEADER.fullmatch(fold(text)))


def is_summary(label: str) -> bool:
    """`Average` or `2020-2022`, in the place of a date."""
    text = fold(label)
    if readings(label):
        return False
    ends = ((text[: found.start()], text[found.end() :]) for found in _BETWEEN.finditer(text[:60]))
    return bool(_SUMMARY.search(text)) or any(readings(first) and readings(last) for first, last in ends)


def side_by_side(grid: Grid) -> Iterator[Block]:
    """A series takes the dates on its left; or those on its right, if the sheet starts with values.

    The tables come one at a time, as the rows of fifty at once are too many for the processor's cache.
    """
    columns: list[Sequence[str]] = list(zip_longest(*grid.rows, fillvalue=""))
    if not any(_dates_in(_restored(cells[:SAMPLE]), p) for p, cells in enumerate(columns[:_DATE_WITHIN])):
        return
    restored = list(map(_restored, columns))
    if any(new is not old for new, old in zip(restored, columns, strict=True)):
        columns, grid = restored, replace(grid, rows=list(map(list, zip(*restored, strict=True))))
    groups: list[list[_Dates]] = []
    for dates in filter(None, map(_dates_in, columns, range(len(columns)))):
        if not groups:
            groups.append([dates])
        elif not _has_figures(columns[groups[-1][-1].position + 1 : dates.position]):
            groups[-1].append(dates)
        elif _is_empty(columns[dates.position - 1]):
            groups.append([dates])
        elif _are_nested(columns[groups[-1][0].position], columns[dates.position]):
            groups[-1].append(dates)
        elif not _describes_rows(dates, groups[0][0]):
            groups.append([dates])
    # Of dates that belong together: those headed as such (the finest, if several are), or else the leftmost.
    chosen = [
        max(group, key=lambda d: (d.is_named, d.is_named * d.distinct, -d.position)) for group in groups
    ]
    if len(groups) < 2:
        yield from (Block(grid, dates.position) for dates in chosen)
        return
    # One word, such as `Average`, names a closing row for all the tables.
    for row in range(max(len(grid.rows) - _DATES_TRIED, 0), len(grid.rows)):
        if is_summary(label := columns[chosen[0].position][row]):
            for at in (dates.position for dates in chosen if not columns[dates.position][row].strip()):
                columns[at] = [*columns[at][:row], label, *columns[at][row + 1 :]]
    borders = [0, *_borders(groups, columns), len(columns)]
    for dates, (start, end) in zip(chosen, pairwise(borders), strict=True):
        yield _block(grid, dates, start, columns[start:end])


def _describes_rows(dates: _Dates, first: _Dates) -> bool:
    """The day of settlement or of publication dates no series."""
    heading = fold(" ".join(dates.above[-1:]))
    is_other = bool(_ABOUT_THE_ROW.search(heading)) and dates.above[-1:] != first.above[-1:]
    return is_other or (dates.distinct == 1 < dates.count)


def _are_nested(one: Sequence[str], other: Sequence[str]) -> bool:
    """As a day and its year are, in every row."""
    rows = zip(map(readings, one[:SAMPLE]), map(readings, other[:SAMPLE]), strict=True)
    nested = [
        any(a != b and a.start <= b.end and b.start <= a.end for a in first.values() for b in second.values())
        for first, second in rows
        if first and second
    ]
    return bool(nested) and all(nested)


def _borders(groups: list[list[_Dates]], columns: list[Sequence[str]]) -> list[int]:
    lead = groups[0][0].position
    if _has_figures(columns[:lead]) and not _has_figures(columns[groups[-1][-1].position + 1 :]):
        return [group[-1].position + 1 for group in groups[:-1]]
    borders = []
    for before, group in pairwise(groups):
        start = group[0].position - lead
        # Where the first table has columns before its dates, such as a ticker, the others may have too.
        alike = start > before[-1].position + 1 and (
            _is_empty(columns[start - 1]) or not _has_figures(columns[start : start + lead])
        )
        borders.append(start if alike else group[0].position)
    return borders


def _block(grid: Grid, dates: _Dates, start: int, columns: list[Sequence[str]]) -> Block:
    if grid.delimiter:  # copies lie together in memory, which makes every later pass down a column quicker
        columns = ["\0".join(cells).split("\0") for cells in columns]
    rows = list(map(list, zip(*columns, strict=True)))
    filled = list(map(str.strip, map("".join, rows)))
    own = replace(grid, rows=list(compress(rows, filled)), lines=list(compress(grid.lines, filled)))
    return Block(own, dates.position - start, start)


def _is_empty(cells: Sequence[str]) -> bool:
    return not any(map(str.strip, cells))


def _has_figures(columns: list[Sequence[str]]) -> bool:
    filled = (islice((text for text in cells if not is_blank(text)), _DATES_TRIED) for cells in columns)
    return any(is_number(text) for cells in filled for text in cells)


def _dates_in(column: Sequence[str], position: int) -> _Dates | None:
    cells = list(islice(filter(str.strip, column), _DATES_TRIED))
    above = tuple(takewhile(lambda text: not readings(text), cells))
    dates = [text for text in cells[len(above) :] if readings(text)]
    found = _Dates(position, above, len(dates), len(set(dates)))
    # Prices around 2000 look like years, so bare numbers count only in front, under a heading, or as days.
    plain = found.is_named or not position
    if len(dates) <= (0 if plain else 1):
        return None
    others = [text for text in cells[len(above) :] if not readings(text) and not is_summary(text)]
    # As many numbers as dates: these are the headers of tables that run across.
    if len(others) > len(dates) or (not plain and sum(map(is_number, others)) == len(dates)):
        return None
    as_days = len(dates) > 4 and all(
        len(text.strip()) == 8 and text.strip().isdigit() for text in cells[len(above) :]
    )
    return found if plain or as_days or not all(map(is_number, dates)) else None


def _restored(column: Sequence[str]) -> Sequence[str]:
    """39629 is a date that lost its format, under the heading `Date` or among the days of a calendar."""
    cells = list(islice(filter(str.strip, column), _DATES_TRIED))
    start = next((i for i, text in enumerate(cells) if _SERIAL.fullmatch(text)), None)
    if start is None:
        return column
    is_headed = start and re.fullmatch(r"(dates?|datum)([._ ]?[0-9]+)?", fold(cells[start - 1]))
    if not is_headed and not _are_weekdays(cells[start:]):
        return column
    return [_as_moment(serial) if (serial := _SERIAL.fullmatch(text)) else text for text in column]


def _are_weekdays(cells: list[str]) -> bool:
    days = [int(text) for text in cells if text.strip().isdecimal() and _SERIAL.fullmatch(text)]
    steps = {b - a for a, b in pairwise(days)}
    in_order = steps <= set(range(1, 8)) or steps <= set(range(-7, 0))
    return len(days) == len(cells) >= 10 and in_order and all(day % 7 > 1 for day in days)


def _as_moment(serial: re.Match[str]) -> str:
    minutes = round(float(f"0.{serial[2] or 0}") * 24 * 60)
    return str(_SERIAL_ZERO + timedelta(int(serial[1]), minutes=min(minutes, 24 * 60 - 1))).removesuffix(
        " 00:00:00"
    )
