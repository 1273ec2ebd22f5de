"""The cells of a CSV, TSV or xlsx file, as text. Tables and series are both read from these."""

from __future__ import annotations

import csv
import io
import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from itertools import islice
from pathlib import Path

from calc.errors import BijlageError, Place
from calc.inputs.text import decode

_DELIMITERS = "\t;,|"
_DECLARED = re.compile(r'"?sep=([\t;,|])"?[;,\t]*\n', re.IGNORECASE)
_SAMPLE = 200
_MOST_CELLS = 50_000_000  # short rows count in full, since columns are padded
_END = "\x00end"


@dataclass(frozen=True, slots=True)
class Grid:
    """The rows that hold something, each with its line in the file. Cells are not trimmed."""

    path: Path
    rows: list[list[str]]
    lines: list[int]
    sheet: str = ""

    def place(self, row: int) -> Place:
        return Place(self.path, self.lines[row])


def cell(row: list[str], position: int) -> str:
    """A cell of a row that may stop early."""
    return row[position] if position < len(row) else ""


def grids_of(
    content: bytes, path: Path, is_header: Callable[[list[str]], bool] | None = None, *, zeros: bool = False
) -> list[Grid]:
    """A grid per sheet. A caller that can tell its header helps to find the delimiter.

    `zeros` asks for the trailing zeros that a workbook shows; a long series is read faster without.
    """
    if content.startswith(b"PK\x03\x04"):
        from calc.inputs.spreadsheet import sheets_of

        grids = [_grid(path, enumerate(rows, 1), name) for name, rows in sheets_of(content, path, zeros)]
        return _filled(grids, path)
    if content.startswith(b"\xd0\xcf\x11\xe0"):
        raise BijlageError("this is an old or password-protected workbook; save it as xlsx", Place(path))
    text = decode(content, path)
    if text.lstrip()[:15].lower().startswith(("<!doctype", "<html", "<?xml", "%pdf")):
        raise BijlageError("this is a web page or document, not a table; download CSV or xlsx", Place(path))
    if not text.strip(_DELIMITERS + " \n"):
        raise BijlageError("the file is empty", Place(path))
    if declared := _DECLARED.match(text):
        text, delimiter = text[declared.end() - 1 :], declared[1]
    else:
        delimiter = _delimiter(text, is_header)
    return _filled([_grid(path, _records(text, delimiter, path))], path)


def _filled(grids: list[Grid], path: Path) -> list[Grid]:
    if filled := [grid for grid in grids if grid.rows]:
        return filled
    raise BijlageError("the file is empty", Place(path))


def _grid(path: Path, records: Iterator[tuple[int, list[str]]], sheet: str = "") -> Grid:
    kept = [(line, row) for line, row in records if any(map(str.strip, row))]
    if len(kept) * max((len(row) for _, row in kept), default=0) > _MOST_CELLS:
        raise BijlageError(f"the table spans more than {_MOST_CELLS:,} cells", Place(path))
    return Grid(path, [row for _, row in kept], [line for line, _ in kept], sheet)


def _delimiter(text: str, is_header: Callable[[list[str]], bool] | None) -> str:
    samples = {}
    for delimiter in _DELIMITERS:
        reader = csv.reader(io.StringIO(text[:100_000]), delimiter=delimiter, skipinitialspace=True)
        samples[delimiter] = list(islice(reader, _SAMPLE))
    split = {
        delimiter: sum(any(map(str.strip, row[1:])) and _is_whole(row) for row in rows)
        for delimiter, rows in samples.items()
    }
    # Commas also occur in numbers and names, so a tab or semicolon wins unless it is much rarer.
    ranked = sorted(_DELIMITERS, key=lambda delimiter: split[delimiter] * 1.5 < max(split.values()))
    if is_header:
        return next((d for d in ranked if any(map(is_header, samples[d]))), ranked[0])
    return ranked[0]


def _is_whole(row: list[str]) -> bool:
    """A wrong delimiter cuts through quoted cells, and leaves their quotes behind."""
    return not any(text.count('"') % 2 for text in row)


def _records(text: str, delimiter: str, path: Path) -> Iterator[tuple[int, list[str]]]:
    lines = [*text.split("\n"), _END]
    reader = csv.reader((line + "\n" for line in lines), delimiter=delimiter, skipinitialspace=True)
    start = 1
    try:
        for row in reader:
            if reader.line_num > start:
                # A quote that is left open would swallow the rows after it; the strict reader notices.
                spanned = [line + "\n" for line in lines[start - 1 : reader.line_num]]
                list(csv.reader(spanned, delimiter=delimiter, skipinitialspace=True, strict=True))
            if row != [_END]:
                yield start, row
            start = reader.line_num + 1
    except csv.Error:
        raise BijlageError(
            "a quotation mark is opened here and not closed, or a cell is far too long", Place(path, start)
        ) from None
