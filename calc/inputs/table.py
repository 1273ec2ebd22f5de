"""A table with named columns, found among the titles, units and footers that a file may have."""

from __future__ import annotations

import functools
import math
import re
import statistics
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from calc.errors import BijlageError, Place, Problems, nearest
from calc.inputs import margins
from calc.inputs.grid import Grid, NotFound, Sheets, cell
from calc.inputs.headed import ANY, Wanted
from calc.inputs.numbers import POWERS, Mark, Number, is_blank, is_number, parse_number, settle_mark
from calc.inputs.text import fold, read_bytes, tidy
from calc.inputs.workbooks.sheets import letters_of

_HEADER_WITHIN = 200
_MOST_PROBLEMS = 20
_SUMMARIES: dict[str, Callable[[list[float]], float]] = {
    **dict.fromkeys(margins.TOTALS, math.fsum),
    **dict.fromkeys(margins.MEANS, statistics.fmean),
    **dict.fromkeys(margins.MEDIANS, statistics.median),
}


@dataclass(frozen=True, slots=True)
class Table:
    """The data rows of a file. Any column of the header can be asked for, in any letter case."""

    path: Path
    lines: list[int]
    header: list[str]
    header_line: int
    units: list[str]
    rows: list[list[str]]
    decimal: Mark | None
    sheet: str = ""

    def places(self, column: str) -> list[Place]:
        letters = letters_of(self.position(column)) if self.sheet else ""
        return [Place(self.path, line, self.sheet, letters) for line in self.lines]

    def has(self, column: str) -> bool:
        return bool(_positions(self.header, column))

    def texts(self, column: str) -> list[str]:
        return [tidy(text) for text in self._cells(self.position(column))]

    def numbers(self, column: str, wanted: Wanted = ANY) -> list[Number | None]:
        """The numbers of a column; None where a cell is empty or says that there is no value."""
        position = self.position(column)
        cells, problems = self._cells(position), Problems()
        unit = self.units[position] or margins.split_currency(self.header[position])[1]
        sign = wanted.sign(unit, column, Place(self.path, self.header_line, self.sheet))
        decimal = settle_mark(cells, self.decimal, self._numeric_cells())
        numbers: list[Number | None] = []
        for line, text in zip(self.lines, cells, strict=True):
            try:
                numbers.append(wanted.number(text, decimal, sign))
            except BijlageError as error:
                problems.add(f"column '{column}': {error}", Place(self.path, line, self.sheet))
                if len(problems.found) == _MOST_PROBLEMS:
                    break
        problems.raise_any()
        return numbers

    def position(self, column: str) -> int:
        found, place = _positions(self.header, column), Place(self.path, self.header_line, self.sheet)
        if not found:
            known = [tidy(text) for text in self.header if text.strip()]
            raise BijlageError(f"there is no column '{column}'{nearest(column, known)}", place)
        if len(found) > 1:
            raise BijlageError(f"the header has column '{column}' more than once", place)
        return found[0]

    def _cells(self, position: int) -> list[str]:
        return [cell(row, position) for row in self.rows]

    def _numeric_cells(self) -> Iterator[str]:
        for cells in map(self._cells, range(len(self.header))):
            if _is_numeric(cells):
                yield from cells


def read_table(path: Path, columns: Sequence[str], *, decimal: Mark | None = None) -> Table:
    return table_in(Sheets(read_bytes(path), path, as_shown=True), columns, decimal)


def table_in(sheets: Sheets, columns: Sequence[str], decimal: Mark | None, sheet: str | None = None) -> Table:
    """The table whose header holds `columns`."""
    grids = []

    def is_header(row: list[str]) -> bool:
        return all(_positions(row, column) for column in columns)

    def header_of(name: str) -> tuple[Grid, int] | None:
        grids.append(grid := sheets.grid(name, is_header))
        return next(((grid, i) for i, row in enumerate(grid.rows[:_HEADER_WITHIN]) if is_header(row)), None)

    if not (found := sheets.search(sheet, header_of)):
        if not any(grid.rows for grid in grids):
            raise BijlageError(
                f"the {'sheet' if sheet else 'file'} is empty", Place(sheets.path, sheet=sheet or "")
            )
        raise _no_header(grids, columns)
    grid, start = found
    header, body = grid.rows[start], _body(grid, start)
    units = [margins.split_unit(text)[1] for text in header]
    if body and margins.is_unit_row(grid.rows[body[0]], _positions(header, columns[0])[0]):
        below = grid.rows[body.pop(0)]
        units = [unit or tidy(cell(below, position)) for position, unit in enumerate(units)]
    body = _without_summaries(grid, body, decimal)
    _refuse_overflow(grid, header, body)
    rows, lines = [grid.rows[i] for i in body], [grid.lines[i] for i in body]
    return Table(grid.path, lines, header, grid.lines[start], units, rows, decimal, grid.sheet)


def _positions(header: list[str], column: str) -> list[int]:
    """Where a column is. Failing its exact name, `Asset beta (%)` answers for `asset_beta`."""
    name = fold(column)
    exact = [i for i, text in enumerate(header) if fold(text) == name]
    return (
        exact
        or [i for i, text in enumerate(header) if _bare(margins.split_unit(text)[0]) == _bare(name)]
        or [i for i, text in enumerate(header) if _bare(margins.split_currency(text)[0]) == _bare(name)]
    )


def label_finder(labels: Mapping[str, str]) -> Callable[[str], str | None]:
    """Finds what a label stands for, in the spellings in which a column is found."""
    exact = {fold(label): meant for label, meant in labels.items()}
    known = {_bare(label): meant for label, meant in exact.items()}

    def find(text: str) -> str | None:
        if fold(text) in exact or is_number(text):  # -2018 is not the year 2018
            return exact.get(fold(text))
        text = text.rstrip(":* ")
        names = (fold(text), margins.split_unit(text)[0], margins.split_currency(text)[0])
        return next((known[bare] for bare in map(_bare, names) if bare in known), None)

    return functools.cache(find)


def _bare(name: str) -> str:
    return re.sub("[ _-]", "", name)


def _is_numeric(cells: list[str]) -> bool:
    return all(is_blank(text) or is_number(text) for text in cells) and not all(map(is_blank, cells))


def _no_header(grids: list[Grid], columns: Sequence[str]) -> BijlageError:
    """Name what is missing from the row that is most like the header."""
    grid, index = max(
        ((grid, i) for grid in grids for i in range(min(len(grid.rows), _HEADER_WITHIN))),
        key=lambda at: sum(bool(_positions(at[0].rows[at[1]], column)) for column in columns),
    )
    row, problems = grid.rows[index], Problems()
    known = [tidy(text) for text in row if text.strip()]
    for column in columns:
        if not _positions(row, column):
            problems.add(f"there is no column '{column}'{nearest(column, known)}", grid.place(index))
    return NotFound(problems.found)


def _body(grid: Grid, start: int) -> list[int]:
    """The rows under the header, without repeats of it, comment lines and the notes at the end."""
    header = list(map(fold, grid.rows[start]))
    body = [
        i
        for i, row in enumerate(grid.rows[start + 1 :], start + 1)
        if not (fold(row[0]) == header[0] and list(map(fold, row)) == header)
        and not (row[0].startswith("# ") and not any(map(str.strip, row[1:])))
    ]
    last_full = max((i for i in body if any(map(str.strip, grid.rows[i][1:]))), default=len(grid.rows))
    apart = last_full + 1 < len(grid.rows) and grid.lines[last_full + 1] > grid.lines[last_full] + 1
    while body and margins.is_note(grid.rows[body[-1]], apart=apart):
        body.pop()
    return body


def _without_summaries(grid: Grid, body: list[int], decimal: Mark | None) -> list[int]:
    """Left in, the mean under a list of peers would count as one more peer."""
    end = len(body)
    while end and margins.label_of(grid.rows[body[end - 1]]) in _SUMMARIES:
        end -= 1
    data = body[:end]
    return data + [i for i in body[end:] if not _is_summary(grid, [*data, i], decimal)]


def _is_summary(grid: Grid, body: list[int], decimal: Mark | None) -> bool:
    """Whether the last row, named as a total or average, is that of the rows above it."""
    last = grid.rows[body[-1]]
    label = margins.label_of(last)
    if len(body) < 3:
        return False
    agrees = []
    for position in (p for p, text in enumerate(last) if is_number(text)):
        cells = [text for i in body if is_number(text := cell(grid.rows[i], position))]
        mark = settle_mark(cells, decimal) or ","
        *above, stated = (parse_number(text, mark) for text in cells)
        if above:
            computed = _SUMMARIES[label]([number.value for number in above])
            step = _half_step(stated) + _SUMMARIES[label](list(map(_half_step, above)))
            agrees.append(math.isclose(computed, stated.value, rel_tol=1e-9, abs_tol=step))
    # Among a few rows, such as low, high and mean, an average can be a member like the others.
    is_summary = label in margins.TOTALS or len(body) > 3
    if is_summary and not all(agrees):
        raise BijlageError(
            f"the row '{label}' does not follow from the rows above it; remove or rename it",
            grid.place(body[-1]),
        )
    return is_summary and bool(agrees)


def _half_step(number: Number) -> float:
    """How far the true value can be from a rounded one."""
    return 0.5 * 10.0 ** -(number.decimals + POWERS[number.unit])


def _refuse_overflow(grid: Grid, header: list[str], body: list[int]) -> None:
    """A cell beyond the header is usually the half of a number whose comma split it."""
    width = max(position for position, text in enumerate(header) if text.strip()) + 1
    for index in body:
        if extra := next((text for text in grid.rows[index][width:] if text.strip()), None):
            raise BijlageError(
                f"'{tidy(extra)}' stands beyond the last column of the header; give its column a name, "
                "or put quotes around a cell that holds the delimiter",
                grid.place(index),
            )
