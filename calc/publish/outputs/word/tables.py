"""An HTML table as one of Word's, with columns so wide that no figure breaks over two lines."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from xml.etree.ElementTree import Element

from calc.errors import BijlageError
from calc.publish.content.printed.elements import classes
from calc.publish.outputs.word.ooxml import TWIPS, node
from calc.publish.outputs.word.pictures import length
from calc.publish.outputs.word.story import SPACE, Setting

SIZES = (18, 16, 14)  # of the type, in half points; the first is that of the style
PADDING = 150  # twips, on both sides of a cell together
MOST_COLUMNS = 63  # Word's limit
ROWS_TOGETHER, LETTERS_TOGETHER = 20, 1200  # a smaller table stays on one page
LONG_ROW = 400  # letters; Word cuts off a row that may not break and is taller than the page
RULE = {"val": "single", "sz": 4, "space": 0, "color": "CFD5DC"}


@dataclass(frozen=True, slots=True)
class Cell:
    element: Element | None  # None where the cell above goes on, or the row is short
    column: int
    across: int = 1
    merged: str | None = None  # "restart" or "continue"


@dataclass(frozen=True, slots=True)
class Row:
    element: Element
    heads: bool
    cells: list[Cell]


def fits(table: Element, room: int) -> bool:
    return _widths(_rows(table), room, SIZES[-1]) is not None


def table(
    html: Element, setting: Setting, fill: Callable[[Element | None, Setting], list[Element]]
) -> Element:
    """`fill` gives the paragraphs of a cell."""
    rows, room = _rows(html), setting.room - setting.indent
    size, widths = next(((s, found) for s in SIZES if (found := _widths(rows, room, s))), (0, []))
    if not 0 < len(widths) <= MOST_COLUMNS:
        raise BijlageError("it is too wide for the page; give it fewer columns")
    written = node(
        "w:tbl",
        node(
            "w:tblPr",
            node("w:tblStyle", val="Figures"),
            node("w:tblW", w=sum(widths), type="dxa"),
            node("w:tblInd", w=setting.indent, type="dxa"),
            node("w:tblLayout", type="fixed"),
            node("w:tblLook", val="0620" if rows[0].heads else "0600"),
        ),
        node("w:tblGrid", *(node("w:gridCol", w=width) for width in widths)),
    )
    small = len(rows) <= ROWS_TOGETHER and len("".join(html.itertext())) <= LETTERS_TOGETHER
    for n, row in enumerate(rows, 1):
        short = len("".join(row.element.itertext())) < LONG_ROW
        result = "result" in classes(row.element)
        together = short and (small or n in (1, len(rows) - 1))
        inner = Setting(
            "TableHeading" if row.heads else "TableText",
            with_next=row.heads or (together and n < len(rows)),
            looks=setting.looks | ({"bold"} if result else set()),
            size=None if size == SIZES[0] else size,
        )
        marks = node("w:cantSplit") if short else None, node("w:tblHeader") if row.heads else None
        written.append(node("w:tr", node("w:trPr", *marks)))
        for cell in row.cells:
            width = sum(widths[cell.column : cell.column + cell.across])
            properties = node(
                "w:tcPr",
                node("w:tcW", w=width, type="dxa"),
                node("w:gridSpan", val=cell.across) if cell.across > 1 else None,
                node("w:vMerge", val=cell.merged) if cell.merged else None,
                node("w:tcBorders", node("w:bottom", **RULE | {"color": "545D68"})) if row.heads else None,
                node("w:vAlign", val="bottom") if row.heads else None,
            )
            indent = PADDING if "member" in classes(row.element) and not cell.column else 0
            content = fill(cell.element, replace(inner, room=width - PADDING, indent=indent))
            written[-1].append(node("w:tc", properties, *content))
    return written


def _rows(table: Element) -> list[Row]:
    """Every row, with a cell for every column."""
    rows = []
    for group in sorted(table, key=lambda group: {"thead": 0, "tfoot": 2}.get(group.tag, 1)):
        lines = group.findall("tr")
        taken: list[list[Cell]] = [[] for _ in lines]
        for n, line in enumerate(lines):
            for element in (child for child in line if child.tag in ("td", "th")):
                column = next(_free(taken[n], None))
                across, below = _span(element, "colspan"), taken[n + 1 : n + _span(element, "rowspan")]
                taken[n].append(Cell(element, column, across, "restart" if below else None))
                for cells in below:
                    cells.append(Cell(None, column, across, "continue"))
        rows += [Row(line, group.tag == "thead", cells) for line, cells in zip(lines, taken, strict=True)]
    count = _count(rows)
    for row in rows:
        row.cells.extend([Cell(None, column) for column in _free(row.cells, count)])
        row.cells.sort(key=lambda cell: cell.column)
    return [row for row in rows if row.cells]


def _span(cell: Element, name: str) -> int:
    given = cell.get(name, "")
    return min(max(int(given), 1), 1000) if given.isdecimal() else 1


def _count(rows: Sequence[Row]) -> int:
    return max((cell.column + cell.across for row in rows for cell in row.cells), default=0)


def _free(cells: Sequence[Cell], count: int | None) -> Iterator[int]:
    used = {column for cell in cells for column in range(cell.column, cell.column + cell.across)}
    return (column for column in range(len(used) + 1 if count is None else count) if column not in used)


def _widths(rows: Sequence[Row], room: int, size: int) -> list[int] | None:
    """Each column gets what its longest word needs, and a share of the rest by the length of its text."""
    least, most = [float(PADDING)] * _count(rows), [float(PADDING)] * _count(rows)
    cells = sorted((cell for row in rows for cell in row.cells), key=lambda cell: cell.across)
    for cell in cells:
        columns = range(cell.column, cell.column + cell.across)
        for widths, ems in zip((least, most), _measures(cell.element), strict=True):
            lacking = ems * size / 2 * TWIPS + PADDING - sum(widths[column] for column in columns)
            for column in columns:
                widths[column] += max(lacking, 0) / cell.across
    if sum(least) > room:
        return None
    wishes = [max(high - low, 0) for low, high in zip(least, most, strict=True)]
    shares = wishes if sum(least) + sum(wishes) > room else most
    start = least if shares is wishes else most
    spare = room - sum(start)
    return [int(width + spare * share / sum(shares)) for width, share in zip(start, shares, strict=True)]


def _measures(cell: Element | None) -> tuple[float, float]:
    """In em, the widest thing that cannot break, and all on one line. A long word may break; a figure not."""
    if cell is None:
        return 0, 0
    lines = [SPACE.sub(" ", line).strip(" ") for line in _text(cell).split("\0")]
    # What is short and has a figure, as "+0,03 (4,4%)" or "(was: 4,9%)", stays on one line.
    parts = [
        part
        for line in lines
        for part in ([line] if len(line) <= 14 and re.search(r"\d\W*$", line) else line.split(" "))
    ]
    words = [_ems(part) if re.fullmatch(r"[\W\d]+", part) else min(_ems(part), 13) for part in parts]
    images = [
        (length(image, "width") or 0) / 10 if "data-latex" in image.attrib else 8
        for image in cell.iter("img")
    ]
    return max(words + images), min(max(map(_ems, lines)) + sum(images), 60)


def _text(element: Element) -> str:
    """With a null character where a line ends."""
    inner = "".join(_text(child) + (child.tail or "") for child in element)
    return (element.text or "") + inner + "\0" * (element.tag in ("br", "p", "li", "div", "td", "th"))


def _ems(text: str) -> float:
    """A little over the width in Calibri's bold."""
    return sum(
        0.3 if c in " \u00a0,.:;()ijlt" else 0.82 if c in "%mwMW" else 0.65 if c.isupper() else 0.54
        for c in text
    )
