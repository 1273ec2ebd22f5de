"""unrounded.csv: the longer values that we assume behind printed inputs."""

from __future__ import annotations

import csv
import io
import math
import re
from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path

from calc.case.case import Case
from calc.case.folder import in_unit
from calc.case.precision import last_place
from calc.errors import BijlageError, Place, Problem, Problems
from calc.formula.cells import Cell, Given
from calc.inputs.numbers import Mark
from calc.inputs.table import read_table
from calc.units import BASIS_POINTS, decimals_needed, round_half_away

FILE = "unrounded.csv"
COLUMNS = ("name", "printed", "value")
MOST_DECIMALS = 15


def printed_place(case: Case, cell: Cell) -> int | None:
    """The last printed place of an observed input, which may be another case's. None if it is exact."""
    while (lent := case.lent(cell)) and cell.given and cell.given.kind == "observed":
        case, cell = lent
    return last_place(cell)


def with_borrowed(case: Case) -> Case:
    """The case in which an input that another case has unrounded shows as printed too."""
    return case.with_inputs(
        {
            cell: replace(cell.given, printed=lent[1].stated)
            for cell in (case.model if case.lenders else ())
            if cell.given and (lent := case.lent(cell)) and lent[1].is_unrounded
        }
    )


def with_unrounded(case: Case) -> Case:
    """The case that computes with its unrounded.csv. Each row that has lapsed is a warning."""
    path = case.folder / FILE
    if not path.exists():
        return case
    table = read_table(path, COLUMNS, decimal=case.files.decimal)
    rows = zip(table.lines, table.texts("name"), *map(table.numbers, COLUMNS[1:]), strict=True)
    longer: dict[int, tuple[Given, int]] = {}  # by the printed number, which several cells may share
    problems, lapsed = Problems(), []
    for line, name, printed, value in rows:
        with problems.collecting(Place(path, line)):
            if not name or printed is None or value is None:
                raise BijlageError("an unrounded input needs its name, what is printed and its value")
            cell = _find(case, name)
            if cell is None or cell.given is None or (place := printed_place(case, cell)) is None:
                lapsed.append((line, f"{name} is no observed input with a printed value"))
                continue
            unit = cell.quantity.unit
            (stated, decimals), (assumed, _) = in_unit(printed, name, unit), in_unit(value, name, unit)
            if not _reads_as(assumed, stated, min(place, decimals + unit.power)):
                raise BijlageError(
                    f"{typed(cell, assumed)} does not round to the printed {typed(cell, stated)} of {name}"
                )
            if fault := cell.quantity.range.fault(assumed, unit):
                raise BijlageError(f"{name} {fault}")
            if not (_reads_as(assumed, cell.stated, place) and math.isclose(stated, cell.stated)):
                lapsed.append((line, f"{name} now reads {cell.text}"))
                continue
            given = replace(cell.given, value=assumed, printed=cell.stated)
            earlier, first = longer.setdefault(id(cell.given), (given, line))
            if earlier.value != assumed:
                raise BijlageError(f"{name} is one printed number, to which line {first} gives another value")
    problems.raise_any()
    again = "so this row has lapsed; run `bijlage reconcile` again"
    warnings = (Problem(f"{cause}, {again}", Place(path, line)) for line, cause in lapsed)
    changes = {c: longer[id(c.given)][0] for c in case.model if id(c.given) in longer}
    try:
        case = case.with_inputs({c: given for c, given in changes.items() if given.value != given.printed})
    except BijlageError as error:
        causes = (Problem(f"with these values, {p.message}", Place(path)) for p in error.problems)
        raise BijlageError(causes) from None
    return replace(case, warnings=(*case.warnings, *warnings))


def _find(case: Case, name: str) -> Cell | None:
    try:
        return case.model.find(name)
    except BijlageError:
        return None


def _reads_as(value: float, printed: float, place: int) -> bool:
    return round_half_away(value, place) == round_half_away(printed, place)


def write_unrounded(case: Case, values: Mapping[Cell, float]) -> Path:
    text, mark = io.StringIO(), case.files.decimal
    writer = csv.writer(text, delimiter=";", lineterminator="\n")
    writer.writerow(COLUMNS)
    for cell, value in values.items():
        decimals = (printed_place(case, cell) or 0) - cell.quantity.unit.power
        writer.writerow([cell.name, _written(cell, cell.stated, decimals, mark), typed(cell, value, mark)])
    path = case.folder / FILE
    draft = path.with_name(f".{FILE}.new")
    try:
        draft.write_text(text.getvalue(), encoding="utf-8", newline="")
        draft.replace(path)
    except OSError as error:
        if draft.is_file():
            draft.unlink()
        raise BijlageError(f"this file cannot be written: {error.strerror}", Place(path)) from None
    return path


def in_full(cell: Cell, value: float) -> str:
    """A value of this cell with all its digits, for a reader."""
    return cell.language.number(value, cell.quantity.unit, decimals_of(cell, value))


def decimals_of(cell: Cell, value: float) -> int:
    return decimals_needed(value, cell.quantity.unit, 0, MOST_DECIMALS)


def typed(cell: Cell, value: float, mark: Mark | None = None) -> str:
    """The same for a file or for `--set`, where 1,447 could be a thousand and more, and 1,4470 cannot."""
    text = _written(cell, value, decimals := decimals_of(cell, value), mark)
    open_to_doubt = re.fullmatch(r"-?[1-9]\d{0,2}[.,]\d{3}( bp)?", text)
    return _written(cell, value, decimals + 1, mark) if open_to_doubt else text


def _written(cell: Cell, value: float, decimals: int, mark: Mark | None) -> str:
    unit = cell.quantity.unit
    digits = f"{value * 10**unit.power:.{max(decimals, 0)}f}".replace(".", mark or cell.language.decimal_mark)
    return digits + (" bp" if unit == BASIS_POINTS else "%" * unit.is_rate)
