"""The cells of a text file or a workbook, as text. Tables and series are both read from these."""

from __future__ import annotations

import csv
import io
import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from itertools import islice
from pathlib import Path
from typing import TypeVar

from calc.errors import BijlageError, Place, nearest
from calc.inputs.text import decode, fold
from calc.inputs.workbooks import open_workbook
from calc.inputs.workbooks.sheets import DefinedName, letters_of

Found = TypeVar("Found")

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
    delimiter: str = ""

    def place(self, row: int, position: int | None = None) -> Place:
        letters = letters_of(position) if self.sheet and position is not None else ""
        return Place(self.path, self.lines[row], self.sheet, letters)


def cell(row: Sequence[str], position: int) -> str:
    """A cell of a row that may stop early."""
    return row[position] if position < len(row) else ""


class NotFound(BijlageError):
    """No sheet that can be read holds the table that was asked for."""


class Sheets:
    """The sheets of a file, each read when it is first asked for. A text file has one, without a name.

    `as_shown` asks for the decimals that a workbook shows; a long series is read faster without.
    """

    def __init__(self, content: bytes, path: Path, *, as_shown: bool = False) -> None:
        self.path, self.content, self._as_shown = path, content, as_shown
        self._workbook = open_workbook(content, path)
        self._grids: dict[str, Grid] = {}

    @property
    def is_workbook(self) -> bool:
        return self._workbook is not None

    def asked(self, sheet: str | None = None) -> list[str]:
        """The sheet of this name, hidden or not; without a name, all that are visible."""
        if not self._workbook:
            if sheet:
                raise BijlageError(f"this is a text file, so it has no sheet '{sheet}'", Place(self.path))
            return [""]
        names = self._workbook.sheets
        if not sheet:
            return [name for name, visible in names.items() if visible]
        if found := [name for name in names if name == sheet] or [n for n in names if fold(n) == fold(sheet)]:
            return found[:1]
        hint = nearest(sheet, names) or f"; it has {', '.join(names)}"
        raise BijlageError(f"there is no sheet '{sheet}'{hint}", Place(self.path))

    def grid(self, sheet: str, is_header: Callable[[list[str]], bool] | None = None) -> Grid:
        """A caller that can tell its header helps to find the delimiter."""
        if not self._workbook:
            return _of_text(self.content, self.path, is_header)
        if sheet not in self._grids:
            rows = self._workbook.rows(sheet, self._as_shown)
            self._grids[sheet] = _grid(self.path, enumerate(rows, 1), sheet)
        return self._grids[sheet]

    def search(self, sheet: str | None, find: Callable[[str], Found | None]) -> Found | None:
        """What `find` gives for the only sheet where it gives anything. A faulty sheet counts last."""
        found, faults = {}, []
        for name in self.asked(sheet):
            try:
                if result := find(name):
                    found[name] = result
            except BijlageError as error:
                faults.append(error)
        if len(found) > 1:
            names = ", ".join(f"'{name}'" for name in found)
            raise BijlageError(
                f"the sheets {names} all hold this table; choose one with `sheet`", Place(self.path)
            )
        if faults and not found:
            raise NotFound(faults[0].problems)
        return next(iter(found.values()), None)

    def names(self) -> list[DefinedName]:
        return self._workbook.names() if self._workbook else []


def _of_text(content: bytes, path: Path, is_header: Callable[[list[str]], bool] | None) -> Grid:
    text = decode(content, path)
    if text.lstrip()[:15].lower().startswith(("<!doctype", "<html", "<?xml", "%pdf")):
        raise BijlageError("this is a web page or document, not a table; download CSV or xlsx", Place(path))
    if not text.strip(_DELIMITERS + " \n"):
        raise BijlageError("the file is empty", Place(path))
    if declared := _DECLARED.match(text):
        text, delimiter = text[declared.end() - 1 :], declared[1]
    else:
        delimiter = _delimiter(text, is_header)
    grid = _grid(path, _records(text, delimiter, path), delimiter=delimiter)
    if not grid.rows:
        raise BijlageError("the file is empty", Place(path))
    return grid


def _grid(path: Path, records: Iterator[tuple[int, list[str]]], sheet: str = "", delimiter: str = "") -> Grid:
    kept = [(line, row) for line, row in records if any(map(str.strip, row))]
    if len(kept) * max((len(row) for _, row in kept), default=0) > _MOST_CELLS:
        raise BijlageError(f"the table spans more than {_MOST_CELLS:,} cells", Place(path, sheet=sheet))
    return Grid(path, [row for _, row in kept], [line for line, _ in kept], sheet, delimiter)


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
