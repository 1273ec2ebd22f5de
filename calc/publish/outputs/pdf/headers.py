"""Which header cells belong to each cell of a table."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from xml.etree.ElementTree import Element


@dataclass(slots=True, eq=False)
class Cell:
    element: Element
    rows: range
    columns: range
    scope: str | None  # "Column" or "Row" for a header
    headers: list[Cell] = field(default_factory=list)


def cells_of(table: Element) -> list[Cell]:
    """Each cell with the headers to its left, and then those above it from the top down.

    A cell that stands before its row's headers belongs to the first of them.
    """
    cells: list[Cell] = []
    above: dict[int, list[Cell]] = {}
    group: list[Cell] = []
    for row in _grid(table):
        for cell in row:
            if cell.element.get("scope") == "rowgroup":
                group = [cell]
        left = [cell for cell in row if cell.scope == "Row"]
        for cell in row:
            if cell.rows.start != row[-1].rows.start:  # it hangs down from an earlier row
                continue
            over = dict.fromkeys(header for column in cell.columns for header in above.get(column, ()))
            beside = [header for header in left if header.columns.start < cell.columns.start]
            beside = beside if beside or cell.scope else left[:1]
            cell.headers = [h for h in dict.fromkeys([*group, *beside, *over]) if h is not cell]
            cells.append(cell)
            if cell.scope == "Column":
                # A header further down takes over from the ones that had figures under them.
                cell.headers = [h for h in cell.headers if _in_one_band(h, cell, above)]
                for column in cell.columns:
                    above[column] = [*(h for h in above.get(column, ()) if h in cell.headers), cell]
    return cells


def _in_one_band(header: Cell, cell: Cell, above: dict[int, list[Cell]]) -> bool:
    lowest = above.get(cell.columns.start, [header])[-1]
    return header.scope == "Column" and lowest.rows.stop == cell.rows.start


def _grid(table: Element) -> Iterator[list[Cell]]:
    """Row by row, the cells that hang down into it and then its own."""
    number = 0
    for part in (part for part in table if part.tag in ("thead", "tbody", "tfoot")):
        rows = part.findall("tr")
        end = number + len(rows)
        row: list[Cell] = []
        for line in rows:
            row = [cell for cell in row if number in cell.rows]
            taken, column = {column for cell in row for column in cell.columns}, 0
            own = [element for element in line if element.tag in ("td", "th")]
            heads = part.tag == "thead" or not any(e.tag == "td" and any(e.itertext()) for e in own)
            for element in own:
                while column in taken:
                    column += 1
                down = range(number, min(end, number + (_span(element, "rowspan") or end)))
                across = range(column, column := column + (_span(element, "colspan") or 1))
                scope = element.get("scope", "col" if heads else "row")
                kind = None if element.tag == "td" else "Column" if scope.startswith("col") else "Row"
                row.append(Cell(element, down, across, kind))
            if own:
                yield row
            number += 1


def _span(element: Element, name: str) -> int:
    span = element.get(name, "1").strip()
    return min(int(span), 1000) if span.isdecimal() else 1
