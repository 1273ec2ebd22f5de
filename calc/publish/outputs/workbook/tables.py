"""Lays the quantities out: one with a single figure per column as a row, any other as a table."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence

from calc.formula.cells import Cell
from calc.formula.indices import COLUMN, Key
from calc.formula.model import Model
from calc.formula.quantity import Quantity
from calc.publish.outputs.workbook.sheets import LINE, Address, Sheet

FIRST = 2  # the column of the first figure
WIDEST = 8  # figures side by side
WIDTHS = (42, 26, *[15] * 7)
ROOM = 3  # the columns that a row's last note needs; with fewer left, the notes go on a row of their own

Put = Callable[[Sheet, int, Cell], None]
Notes = Callable[[Cell], tuple[str, ...]]


def lay_out(
    sheet: Sheet, model: Model, names: Iterable[str], put: Put, notes: Notes, heads: Sequence[str]
) -> dict[str, Address]:
    """Write the quantities, each figure by `put`, and return where each starts.

    `notes` gives the texts that go with a figure, and `heads` their headings.
    """
    starts: dict[str, Address] = {}
    shape: tuple[str, ...] | None = None  # that of the rows under the last heading
    for name in names:
        quantity, cells = model.quantity(name), model.cells(name)
        if not cells:
            continue
        single = quantity.per in ((), (COLUMN,))
        headed = single and shape == quantity.per and not sheet.table_is_full
        if not headed:
            if starts:
                sheet.down()
            sheet.start_table()
        if single:
            across = model.blueprint.columns if quantity.per else [""]
            labels = [
                model.dimensions[COLUMN].label_of(m) if m else sheet.say("common.value") for m in across
            ]
            if not headed:
                _heading(sheet, (sheet.say("common.quantity"), sheet.say("workbook.name")), labels, heads)
            starts[name] = sheet.at(0)
            sheet.text(0, quantity.label)
            sheet.text(1, name, "note")
            _row(sheet, [cells.get((m,) if m else ()) for m in across], labels, put, notes)
        else:
            starts[name] = _table(sheet, model, quantity, put, notes, heads)
        shape = quantity.per if single else None
    return starts


def _table(
    sheet: Sheet, model: Model, quantity: Quantity, put: Put, notes: Notes, heads: Sequence[str]
) -> Address:
    """One with more rows than a printed page gets a sheet of its own, where its headings can repeat."""
    cells, dimensions = model.cells(quantity.name), [model.dimensions[name] for name in quantity.per]
    members = [_in_order({key[at] for key in cells}, d.members) for at, d in enumerate(dimensions)]
    top = _across(quantity, members)
    side = [at for at in range(len(dimensions)) if at != top]
    rows: dict[Key, dict[str, Cell]] = {}
    for key, cell in cells.items():
        rows.setdefault(tuple(key[at] for at in side), {})["" if top is None else key[top]] = cell
    across = [""] if top is None else list(members[top])

    said = {cell: notes(cell) for cell in cells.values()}
    shared = set(said.values())
    if apart := (len(rows) + 4) * LINE > sheet.page:
        index, sheet = sheet, sheet.annex(quantity.name)
        index.link(0, quantity.label, sheet.at(0))
        index.text(1, quantity.name, "note")
        index.across(FIRST, index.say("workbook.on_own_sheet", sheet=sheet.name), "note")
        index.down()
    start = sheet.at(0)
    sheet.text(0, quantity.label, "title")
    sheet.text(1, quantity.name, "note")
    if len(shared) == 1:
        sheet.across(FIRST, "; ".join(filter(None, next(iter(shared)))), "note")
    sheet.down()
    labels = (
        [sheet.say("common.value")]
        if top is None
        else [dimensions[top].label_of(member) for member in across]
    )
    sides = _sides([dimensions[at].label for at in side])
    _heading(sheet, sides, labels, heads if len(shared) > 1 else ())
    if apart:
        sheet.repeat_headings()
    for key in sorted(rows, key=lambda key: [members[at][m] for at, m in zip(side, key, strict=True)]):
        if len(shared) > 1 and sheet.table_is_full:  # of notes
            sheet.start_table()
            sheet.text(0, quantity.label, "title")
            sheet.down()
            _heading(sheet, sides, labels, heads)
        for column, text in enumerate(
            _sides([dimensions[at].label_of(m) for at, m in zip(side, key, strict=True)])
        ):
            sheet.text(column, text)
        _row(
            sheet,
            [rows[key].get(member) for member in across],
            labels,
            put,
            said.__getitem__ if len(shared) > 1 else None,
        )
    return start


def _in_order(used: set[str], known: Iterable[str]) -> dict[str, int]:
    """Each member with its rank. A formula may reach years that its dimension does not list."""
    listed = [member for member in known if member in used]
    return {member: rank for rank, member in enumerate([*listed, *sorted(used.difference(listed))])}


def _across(quantity: Quantity, members: Sequence[Mapping[str, int]]) -> int | None:
    """The dimension that runs along the top: the case's columns, or else years, or else the last."""
    if len(members) == 1:
        return None
    if COLUMN in quantity.per:
        return quantity.per.index(COLUMN)
    narrow = [at for at, found in enumerate(members) if len(found) <= WIDEST]
    years = [at for at in narrow if all(member.isdigit() for member in members[at])]
    return min(years, key=lambda at: len(members[at])) if years else max(narrow, default=None)


def _sides(texts: Sequence[str]) -> tuple[str, str]:
    """The keys of a row in two columns."""
    return (", ".join(texts[:-1]), texts[-1]) if len(texts) > 1 else (texts[0], "")


def _heading(sheet: Sheet, sides: Sequence[str], labels: Sequence[str], heads: Sequence[str]) -> None:
    for column, text in enumerate([*sides, *labels]):
        sheet.text(column, text, "head_number" if column >= FIRST else "head")
    if _fit_beside(len(labels), len(heads)):
        _notes(sheet, FIRST + len(labels), heads, "head_remark")
    sheet.down()


def _fit_beside(figures: int, notes: int) -> bool:
    return FIRST + figures + notes - 1 + ROOM <= len(WIDTHS)


def _notes(sheet: Sheet, first: int, texts: Sequence[str], look: str) -> None:
    for column, text in enumerate(texts, start=first):
        (sheet.across if column == first + len(texts) - 1 else sheet.text)(column, text, look)


def _row(
    sheet: Sheet, cells: Sequence[Cell | None], labels: Sequence[str], put: Put, notes: Notes | None
) -> None:
    for column, cell in enumerate(cells, start=FIRST):
        if cell:
            put(sheet, column, cell)
    if notes:
        present = [label for label, cell in zip(labels, cells, strict=True) if cell]
        said = zip(*(notes(cell) for cell in cells if cell), strict=True)
        texts = [_joined(present, own) for own in said]
        if not (beside := _fit_beside(len(cells), len(texts))):
            sheet.down()
        _notes(sheet, FIRST + len(cells) * beside, texts, "remark")
    sheet.down()


def _joined(labels: Sequence[str], texts: Sequence[str]) -> str:
    """One text for a row; where its figures have different ones, each says for which it holds."""
    holders: dict[str, list[str]] = {}
    for label, text in zip(labels, texts, strict=True):
        holders.setdefault(text, []).append(label)
    if len(holders) == 1:
        return texts[0]
    return " | ".join(f"{', '.join(found)}: {text}" for text, found in holders.items())
