"""The rows of a table with a column of dates: headers, data, summaries, and further tables under it."""

from __future__ import annotations

import re
from dataclasses import dataclass
from itertools import compress, count, pairwise
from operator import not_

from calc.errors import Problem
from calc.inputs import margins
from calc.inputs.grid import cell
from calc.inputs.numbers import is_blank, is_number, without_flag
from calc.inputs.series.blocks import SAMPLE, Block, is_date_heading, is_summary
from calc.inputs.series.periods import readings
from calc.inputs.text import fold

_WHOLE = re.compile(r"[^0-9]*[0-9][0-9.]*")
_THOUSANDS = re.compile(r"[^0-9]*[0-9]{1,3},[0-9]{3}(\.[0-9]+)?")


@dataclass(frozen=True, slots=True)
class Part:
    """Rows of data, by their index, with the rows of words above them."""

    header: list[list[str]]
    body: list[int]
    left_out: list[int]
    same_header: bool = True  # whether its columns are headed as those of the first part


def parts_of(block: Block) -> list[Part]:
    """A part ends where words interrupt the data. A row with figures is kept even if its date is bad."""
    rows, lines, position = block.grid.rows, block.grid.lines, block.position
    start = _start(rows, position)
    parts, apart = [Part(rows[:start], [], [])], False
    words: list[list[str]] = []
    first = parts[0].header
    data_from = start
    dates = [row[position] if position < len(row) else "" for row in rows[start:]]
    undated = compress(count(start), map(not_, map(readings, dates)))
    for index in (*undated, len(rows)):
        if index > data_from:
            if words and parts[-1].body:
                parts.append(_under(words, first, position))
            parts[-1].body.extend(range(data_from, index))
            words, apart = [], False
        if index == len(rows):
            break
        data_from, row = index + 1, rows[index]
        when, apart = cell(row, position).strip(), apart or bool(words) or lines[index] > lines[index - 1] + 1
        has_figures = any(is_number(without_flag(text)) for text in row) or _begins_as_data(row, position)
        if row in first or is_date_heading(when) or margins.is_note(row) or not has_figures:
            words.append(row)
        # Words in the place of a date may be a misspelt month, unless they stand apart from the data.
        elif is_summary(when or margins.first_of(row)) or (apart and when and not re.search("[0-9]", when)):
            parts[-1].left_out.append(index)
        else:
            data_from = index
    return parts


def _begins_as_data(row: list[str], position: int) -> bool:
    return cell(row, position).strip()[:1].isdigit() and any(map(str.strip, row[position + 1 :]))


def _start(rows: list[list[str]], position: int) -> int:
    dated = [i for i, row in enumerate(rows[:SAMPLE]) if readings(cell(row, position))]
    if not dated:
        return len(rows)
    # A date that stands alone, with no date under it, belongs to the title.
    start = next((i for i in dated if i + 1 in dated or any(map(is_number, rows[i][1:]))), dated[-1])
    while start and _is_misdated(rows[start - 1], position):
        start -= 1
    return start


def _is_misdated(row: list[str], position: int) -> bool:
    """Whether a row above the first good date is data, and not the last row of the header."""
    figures = [text for p, text in enumerate(row) if p != position and not is_blank(text)]
    return any(map(str.isdigit, cell(row, position))) and bool(figures) and all(map(is_number, figures))


def _under(words: list[list[str]], first: list[list[str]], position: int) -> Part:
    """The part under these rows. Without a header of its own, it has that of the first."""
    known = [_trimmed(row) for row in first if any(map(str.strip, row[1:]))]
    over_dates = {cell(row, position) for row in known}
    own = [
        row
        for row in words
        if not all(map(is_blank, row[1:]))
        and (fold(cell(row, position)) in {"", *over_dates} or is_date_heading(cell(row, position)))
    ]
    titles = [row for row in words if not any(map(str.strip, row[1:])) and not margins.is_note(row)]
    header = own or [row for row in first if any(map(str.strip, row[1:]))]
    # Under a header that starts with `Date`, a row that starts empty is sooner a remark than another header.
    headers = [row for row in own if cell(row, position).strip() or "" in over_dates]
    return Part([*titles, *header], [], [], all(_trimmed(row) in known for row in headers))


def _trimmed(row: list[str]) -> list[str]:
    return list(map(fold, row[: _width(row)]))


def _width(row: list[str]) -> int:
    return max((p + 1 for p, text in enumerate(row) if text.strip()), default=0)


def overflow(block: Block, part: Part, columns: list[tuple[str, ...]]) -> Problem | None:
    """Numbers beyond the header are a column without a name, unless the cells may have shifted."""
    grid, width = block.grid, max(map(_width, part.header), default=0)
    if not any(map(any, columns[width:])):
        return None
    rows = [grid.rows[index] for index in part.body]
    beyond = [
        n for n, row in enumerate(rows) if width > 1 and any(row[width:]) and any(map(is_number, row[width:]))
    ]
    if not beyond:
        return None
    # Some programs leave the dates without a heading, so that each name stands one column too far left.
    over_dates = cell([row for row in part.header if _width(row) == width][-1], block.position)
    shifted = len(beyond) == len(rows) and bool(over_dates.strip()) and not is_date_heading(over_dates)
    detached = not any(cell(row, width).strip() for row in rows)
    uneven = not grid.sheet and len({len(row) for row in rows if any(map(is_number, row[1:]))}) > 1
    cut = grid.delimiter == "," and any(_may_be_cut(rows[n][block.position + 1 :]) for n in beyond)
    if detached or not (shifted or uneven or cut):
        return None
    cause = "this row has a number beyond the last column of the header; give each column a name"
    hint = ", or put quotes around numbers with a comma" if grid.delimiter == "," else ""
    return Problem(cause + hint, grid.place(part.body[beyond[0]]))


def _may_be_cut(cells: list[str]) -> bool:
    """In `2008-06,4,73` and `2008-06,1,234.5` an unquoted comma has cut the value in two."""
    has_point = any(re.search(r"\.([0-9]{1,2}|[0-9]{4,})\b", text) for text in cells)
    return any(
        _THOUSANDS.fullmatch(f"{left},{right}")
        or (not has_point and _WHOLE.fullmatch(left) and re.fullmatch("[0-9]+[^.]*", right))
        for left, right in pairwise(map(str.strip, cells))
    )
