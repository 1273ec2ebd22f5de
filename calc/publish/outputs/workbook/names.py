"""Defined names, by which a reader's own formulas can refer to the figures."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Mapping
from itertools import count

from xlsxwriter.utility import xl_range_abs

from calc.formula.cells import Cell
from calc.formula.model import Model
from calc.publish.outputs.workbook.sheets import Address, Book, corners

MOST_NAMED = 32
"""A table with more cells has a name as a whole only."""
# What Excel would read as a cell (q1, r2c3, and r2k3 in Dutch) or as a truth value.
_RESERVED = re.compile(r"([a-z]{1,3}\d+|r|r?[ck]|true|false|waar|onwaar)$|r?[rck]\d|\d", re.IGNORECASE)


def define_names(book: Book, model: Model, where: Mapping[Cell, Address]) -> dict[Cell, str]:
    """Name each quantity, as `gearing`, and each figure of a short table, as `gearing_low`."""
    taken: set[str] = set()

    def define(words: str, cells: list[Cell]) -> str:
        letters = unicodedata.normalize("NFKD", words)
        stem = re.sub(r"\W+", "_", letters.encode("ascii", "ignore").decode()).rstrip("_")[:240]
        stem = f"_{stem}" if not stem or _RESERVED.match(stem) else stem
        tries = (stem if n == 1 else f"{stem}_{n}" for n in count(1))
        name = next(name for name in tries if name.lower() not in taken)
        taken.add(name.lower())
        places = [where[cell] for cell in cells]
        book.workbook.define_name(name, f"={places[0].sheet}!{xl_range_abs(*corners(places))}")
        return name

    tables = {name: cells for name in model.quantities if (cells := [*model.cells(name).values()])}
    wholes = {name: define(name, cells) for name, cells in tables.items()}
    return {
        cell: define("_".join([name, *cell.key]), [cell]) if cell.key else wholes[name]
        for name, cells in tables.items()
        if len(cells) <= MOST_NAMED
        for cell in cells
    }
