"""Cells of a workbook by their address or their defined name."""

from __future__ import annotations

import re
from bisect import bisect_left
from dataclasses import replace

from calc.errors import BijlageError, Place, nearest
from calc.inputs import margins
from calc.inputs.crossings import Figure, Finder, both_ways
from calc.inputs.grid import Grid, Sheets
from calc.inputs.text import fold
from calc.inputs.workbooks.sheets import letters_of, position_of

_CELL = r"\$?([A-Za-z]{1,3})\$?([1-9][0-9]{0,6})"
_ADDRESS = re.compile(rf"=?(?:('(?:[^']|'')+'|[^!']+)!)?{_CELL}(?::{_CELL})?")
_MOST_CELLS = 10_000


def figures_at(
    sheets: Sheets, reference: str, sheet: str | None, member_of: Finder | None = None
) -> list[tuple[str | None, Figure]]:
    """The cells of one row or column. Under a header, only those of members, each with its member."""
    grid, numbers, positions = _resolved(sheets, reference, sheet)
    across, down = both_ways(grid)
    found: list[tuple[str | None, Figure]] = []
    headed = False
    for number, position in ((number, position) for number in numbers for position in positions):
        row = bisect_left(grid.lines, number)
        if grid.lines[row : row + 1] != [number] or position >= len(down.cells):
            found.append((None, Figure("", "", Place(grid.path, number, grid.sheet, letters_of(position)))))
            continue
        figure, over = (
            across.figure(row, position, across.unit_before(row, position)),
            down.unit_before(position, row),
        )
        if not figure.unit and (len(numbers) > 1 or margins.is_scale(over)):
            figure = replace(figure, unit=over)
        header: dict[int, str | None] = {}
        lines, line, at = (down, position, row) if len(numbers) > 1 else (across, row, position)
        if member_of:
            header = lines.header_over(line, 0, member_of)[1]
        headed |= at in header
        found.append((header.get(at), figure))
    if headed and all(member is None for member, _ in found):
        raise BijlageError(
            f"'{reference}' stands under other years than those of the case", found[0][1].place
        )
    return [(member, figure) for member, figure in found if member is not None or not headed]


def _resolved(sheets: Sheets, reference: str, sheet: str | None) -> tuple[Grid, range, range]:
    place = Place(sheets.path)
    if not sheets.is_workbook:
        raise BijlageError("`cell` needs a workbook, and this is a text file", place)
    own, _, word = reference.strip().rpartition("!")
    if own and sheet and fold(_unquoted(own)) != fold(sheet):
        raise BijlageError(f"`cell` names the sheet {own}, but `sheet` is '{sheet}'")
    sheet = _unquoted(own) or sheet
    target = _defined(sheets, word, sheet)
    if not (address := _ADDRESS.fullmatch(target or word)):
        hint = nearest(word, dict.fromkeys(name.name for name in sheets.names() if name.name[:1] != "_"))
        cause = f"neither a cell, such as Sheet!D5, nor a defined name{hint}"
        raise BijlageError(
            f"'{reference}' is {f'{target}, not cells of a sheet' if target else cause}", place
        )
    names = sheets.asked(_unquoted(address[1] or "") or sheet)
    if len(names) != 1:
        raise BijlageError(f"say on which sheet '{reference}' is: {', '.join(names)}", place)
    left, right = sorted(position_of(letters) for letters in (address[2], address[4] or address[2]))
    top, bottom = sorted(int(number) for number in (address[3], address[5] or address[3]))
    if (left < right and top < bottom) or max(right - left, bottom - top) >= _MOST_CELLS:
        raise BijlageError(f"'{reference}' must be one cell, or a part of one row or one column", place)
    return sheets.grid(names[0]), range(top, bottom + 1), range(left, right + 1)


def _defined(sheets: Sheets, word: str, sheet: str | None) -> str | None:
    """What a name refers to. That of the sheet goes before that of the workbook, as in Excel."""
    named = {fold(name.sheet): name for name in sheets.names() if fold(name.name) == fold(word)}
    if chosen := named.get(fold(sheet or "")) or named.get(""):
        return chosen.reference
    if named and (sheet or len(named) > 1):
        where = ", ".join(f"'{name.sheet}'" for name in named.values())
        raise BijlageError(f"the name '{word}' holds on {where}; choose with `sheet`", Place(sheets.path))
    return next((name.reference for name in named.values()), None)


def _unquoted(sheet: str) -> str:
    return sheet.lstrip("=").removeprefix("'").removesuffix("'").replace("''", "'")
