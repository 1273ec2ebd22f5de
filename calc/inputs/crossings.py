"""Figures in a spreadsheet model, where a row with a label crosses a column with a year, or the reverse."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import pairwise, zip_longest

from calc.errors import Place
from calc.inputs import margins
from calc.inputs.grid import Grid, cell
from calc.inputs.numbers import is_blank, is_number
from calc.inputs.text import tidy

Finder = Callable[[str], str | None]
"""What a cell's text stands for, if it is one of the texts that are looked for."""


@dataclass(frozen=True, slots=True)
class Figure:
    """A cell, and the unit that stands beside its label."""

    text: str
    unit: str
    place: Place


@dataclass(frozen=True, slots=True)
class Lines:
    """The rows of a sheet, or else its columns, so that one rule finds years across and years down."""

    grid: Grid
    turned: bool
    cells: Sequence[Sequence[str]]
    _headers: dict[tuple[int, int, Finder], dict[int, str | None]] = field(default_factory=dict)

    def figure(self, line: int, position: int, unit: str) -> Figure:
        place = self.grid.place(position, line) if self.turned else self.grid.place(line, position)
        return Figure(cell(self.cells[line], position), unit, place)

    def header_over(self, line: int, start: int, member_of: Finder) -> tuple[int, dict[int, str | None]]:
        """The nearest header above a line, with the member (or None, for another year) at each position."""
        for above in range(line - 1, -1, -1):
            if (key := (above, start, member_of)) not in self._headers:
                self._headers[key] = _as_header(self.cells[above], start, member_of)
            if header := self._headers[key]:
                return (0, {}) if self._is_interrupted(above, line, header) else (above, header)
        return 0, {}

    def _is_interrupted(self, above: int, line: int, positions: Iterable[int]) -> bool:
        """Words such as `Low` and `High`, set apart from the figures above them, head another table."""
        positions, any_figures, after_figures = list(positions), False, False
        for at in range(above + 1, line):
            texts = [cell(self.cells[at], position) for position in positions]
            adjoins = after_figures and (self.turned or self.grid.lines[at] == self.grid.lines[at - 1] + 1)
            after_figures = any(map(is_number, texts))
            if any_figures and not adjoins and not after_figures and any(map(_is_words, texts)):
                return True
            after_figures |= adjoins and any(map(_is_words, texts))
            any_figures |= after_figures
        return False

    def unit_before(self, line: int, position: int) -> str:
        """The unit in the words to the left of a figure: in a cell of its own, or in the label."""
        for text in reversed(self.cells[line][:position]):
            if not is_blank(text) and not is_number(text):
                return margins.unit_in(text)
        return ""


def both_ways(grid: Grid) -> tuple[Lines, Lines]:
    return Lines(grid, False, grid.rows), Lines(grid, True, list(zip_longest(*grid.rows, fillvalue="")))


def crossings(grid: Grid, label_of: Finder, member_of: Finder) -> Iterator[tuple[str, str, Figure]]:
    """Each figure that has one of the labels on one side, and one of the members on the other."""
    for lines in both_ways(grid):
        for line, cells in enumerate(lines.cells):
            for start, text in enumerate(cells, 1):
                if text and (label := label_of(text)) is not None:
                    yield from ((label, *found) for found in _along(lines, line, start, member_of))


def _along(lines: Lines, line: int, start: int, member_of: Finder) -> Iterator[tuple[str, Figure]]:
    above, header = lines.header_over(line, start, member_of)
    cells, first = lines.cells[line], min(header, default=0)
    heading = cell(lines.cells[above], start - 1).strip()

    def starts_another(p: int) -> bool:
        return p not in header and (
            _is_words(cells[p]) or bool(heading and cell(lines.cells[above], p).strip() == heading)
        )

    end = next(filter(starts_another, range(first, len(cells))), len(cells))
    filled = [cell(cells, position) for position in header if position < end]
    if all(not text.strip() or _is_words(text) for text in filled):
        return  # a title
    corner = (text for text in lines.cells[above][:first] if margins.is_scale(text))
    unit = next(filter(None, map(margins.unit_in, cells[start - 1 : first])), "") or tidy(next(corner, ""))
    for position, member in header.items():
        if member is not None and position < end:
            yield member, lines.figure(line, position, unit)


def _is_words(text: str) -> bool:
    return not (is_blank(text) or is_number(text) or text.startswith(("#", "=")))


def _as_header(cells: Sequence[str], start: int, member_of: Finder) -> dict[int, str | None]:
    """A header has successive years, or else members and no other numbers."""
    filled = {p: text for p in range(start, len(cells)) if (text := cells[p].strip())}
    members = {p: member for p, text in filled.items() if (member := member_of(text)) is not None}
    years = {p: int(text) for p, text in filled.items() if margins.is_year(text)}
    years |= {p: int(member) for p, member in members.items() if margins.is_year(member)}
    if any(abs(a - b) == 1 for a, b in pairwise(years[p] for p in sorted(years))):
        return {p: members.get(p) for p in sorted(years.keys() | members.keys())}
    return {} if any(is_number(text) for p, text in filled.items() if p not in members) else dict(members)


def beside_label(grid: Grid, label_of: Finder) -> Iterator[Figure]:
    """The numbers that follow a label in its row."""
    lines = Lines(grid, False, grid.rows)
    for line, cells in enumerate(grid.rows):
        start = next((p for p, text in enumerate(cells) if label_of(text) is not None), len(cells))
        for position in range(start + 1, len(cells)):
            if not (is_blank(cells[position]) or _is_words(cells[position])):
                yield lines.figure(line, position, lines.unit_before(line, position))
