"""Worksheets that are filled from top to bottom, and the looks of their cells."""

from __future__ import annotations

import textwrap
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import count, pairwise
from typing import Any

from xlsxwriter import Workbook
from xlsxwriter.utility import xl_rowcol_to_cell

from calc.errors import BijlageError
from calc.language import Language
from calc.units import Unit

LAST_ROW, LONGEST_NAME = 1_048_575, 31
FONT, LINE, TALLEST_ROW = 11, 15, 409  # points
UPRIGHT = 125  # characters that print legibly across an upright page
A4, MARGINS = (595, 842), (0.5, 0.5, 0.6, 0.7)  # points; inches at the left, right, top and bottom
SAFELY = 0.93  # of a page's height, since programs differ on the width of a column
_BOX = {"border": 1, "border_color": "#B8BFC7"}
LOOKS: dict[str, dict[str, object]] = {
    "plain": {},
    "strong": {"bold": True},
    "sheet": {"bold": True, "font_size": 15, "font_color": "#154273"},
    "title": {"bold": True, "font_color": "#154273"},
    "note": {"font_color": "#545D68"},
    "remark": {"font_color": "#545D68", "align": "left", "indent": 1},
    "warning": {"bold": True, "font_color": "#8A4200"},
    "link": {"font_color": "#154273", "underline": 1},
    "head": {"bold": True, "bottom": 1, "valign": "bottom"},
    "head_number": {"bold": True, "bottom": 1, "valign": "bottom", "align": "right"},
    "head_remark": {"bold": True, "bottom": 1, "valign": "bottom", "align": "left", "indent": 1},
    "total": {"bold": True, "top": 1},
    "input": {**_BOX, "bg_color": "#FFF9DB", "font_color": "#0000C0"},
    "assumed": {**_BOX, "bg_color": "#FDE3C8", "font_color": "#0000C0", "italic": True},
    "obtained": {**_BOX, "bg_color": "#DDEBF7", "font_color": "#0000C0", "bold": True},
}


def number_format(unit: Unit, decimals: int, language: Language) -> str:
    """Excel cannot show a fraction as basis points, so those show as a percentage."""
    decimals = max(0, decimals + (unit.power - 2 if unit.is_rate else 0))
    digits = "#,##0" + ("." + "0" * decimals if decimals else "")
    if unit.is_rate:
        return f"{digits}%"
    prefix, suffix = (f'"{text}"' if text else "" for text in language.affixes(unit))
    return f"{prefix}{digits}{',' * (-unit.power // 3)}{suffix}"


@lru_cache(maxsize=1024)
def _lines(text: str, width: int) -> int:
    return len(textwrap.wrap(text, width)) if len(text) > width else 1


@dataclass(frozen=True, slots=True)
class Address:
    sheet: str
    row: int
    column: int

    def seen_from(self, sheet: Sheet, to: Address | None = None) -> str:
        """The reference to this cell, or to the range that it starts, in a formula on `sheet`."""
        ends = [self] if to is None or to == self else [self, to]
        cells = ":".join(xl_rowcol_to_cell(corner.row, corner.column) for corner in ends)
        return cells if sheet.name == self.sheet else f"{self.sheet}!{cells}"


def corners(cells: Sequence[Address]) -> tuple[int, int, int, int]:
    """Top, left, bottom and right."""
    rows, columns = [cell.row for cell in cells], [cell.column for cell in cells]
    return min(rows), min(columns), max(rows), max(columns)


class Book:
    def __init__(self, workbook: Workbook, language: Language, warning: str) -> None:
        """`warning` stands at the top of every sheet."""
        self.workbook, self.language, self.warning = workbook, language, warning
        self.sheets: list[Sheet] = []
        self._formats: dict[tuple[str, str | None], Any] = {}

    def sheet_of(self, address: Address) -> Sheet:
        return next(sheet for sheet in self.sheets if sheet.name == address.sheet)

    def format(self, look: str, number: str | None) -> Any:
        """Without a number format it is for text."""
        if (look, number) not in self._formats:
            self._formats[look, number] = self.workbook.add_format(
                {"valign": "top", "num_format": number or "General", "text_wrap": not number, **LOOKS[look]}
            )
        return self._formats[look, number]


class Sheet:
    """Everything is written in the current row; `down` moves on. No text runs past its columns."""

    def __init__(
        self, book: Book, key: str, widths: tuple[int, ...], title: str = "", name: str = ""
    ) -> None:
        """`key` finds its name and title in the catalogue. The last of `widths` holds for further columns."""
        self.say = book.language.say
        name, title = name or self.say(f"workbook.sheet.{key}"), title or self.say(f"workbook.title.{key}")
        self.book, self.key, self.name, self.row = book, key, name, 0
        book.sheets.append(self)
        self._widths, self._height, self._top = widths, LINE, 0
        self._tables: list[tuple[int, int]] = []  # the row at which each starts, and how far down that is
        self.worksheet = book.workbook.add_worksheet(name)
        self.worksheet.hide_gridlines(2)
        wide, high = A4
        if sum(widths) > UPRIGHT:
            self.worksheet.set_landscape()
            high, wide = A4
        self.worksheet.set_paper(9)  # A4
        self.worksheet.set_margins(*MARGINS)
        self.worksheet.fit_to_pages(1, 0)
        self.worksheet.repeat_rows(0, 1)
        self.worksheet.set_footer("&L&F, &A&R&P / &N")
        self.worksheet.freeze_panes(2, 0)
        for column, width in enumerate(widths):
            self.worksheet.set_column(column, column if column < len(widths) - 1 else 30, width)
        self.paragraph(title, "sheet")
        self.paragraph(book.warning, "warning")
        scale = min(1, (wide - 72 * sum(MARGINS[:2])) / sum(5.25 * width + 3.75 for width in widths))
        self._titles = self._top
        self.page = SAFELY * (high - 72 * sum(MARGINS[2:])) / scale - self._titles
        """The height that a printed page has under its titles."""
        self.down()

    def annex(self, name: str) -> Sheet:
        """A further sheet of this kind, for one table."""
        stem, taken = f"{self.name}_{name}", {sheet.name.lower() for sheet in self.book.sheets}
        tries = (stem[:LONGEST_NAME] if n == 1 else f"{stem[: LONGEST_NAME - 5]}_{n}" for n in count(1))
        return Sheet(self.book, self.key, self._widths, name=next(t for t in tries if t.lower() not in taken))

    def start_table(self) -> None:
        """What follows is printed on one page with its headings, if a page holds it."""
        self._tables.append((self.row, self._top))

    @property
    def table_is_full(self) -> bool:
        """Whether a list should go on under new headings, lest a page lack them."""
        return bool(self._tables) and self._top - self._tables[-1][1] > self.page - 8 * LINE

    def repeat_headings(self) -> None:
        """All rows so far stand on every printed page, and stay in view."""
        self.worksheet.repeat_rows(0, self.row - 1)
        self.worksheet.freeze_panes(self.row, 0)

    def break_pages(self) -> None:
        """A sheet can repeat the headings of one table only. So a page ends between tables."""
        breaks, page_top = [], self._titles
        for (row, top), (_, bottom) in pairwise([*self._tables, (0, self._top)]):
            if bottom - page_top > self.page and top > page_top + LINE:
                breaks.append(row)
                page_top = top
        self.worksheet.set_h_pagebreaks(breaks)

    def down(self) -> None:
        self._top += min(self._height, TALLEST_ROW)
        self.row, self._height = self.row + 1, LINE
        if self.row > LAST_ROW:
            raise BijlageError(f"the workbook's sheet {self.name} needs more rows than Excel has")

    def at(self, column: int) -> Address:
        return Address(self.name, self.row, column)

    def text(self, column: int, text: str, look: str = "plain", last: int | None = None) -> None:
        """Text stays text, whatever it starts with. It wraps in its column, or in those up to `last`."""
        if text.startswith("<r>"):  # XlsxWriter would take it for the XML of a rich string
            text = f" {text}"
        style, last = self.book.format(look, None), max(column, last or 0)
        if text and last > column:
            self.worksheet.merge_range(self.row, column, self.row, last, "", style)
        if text:
            self.worksheet.write_string(self.row, column, text, style)
            self._make_room(self._widths[column : last + 1] or self._widths[-1:], text, LOOKS[look])
        elif look == "head":
            self.worksheet.write_blank(self.row, column, None, style)

    def across(self, column: int, text: str, look: str = "plain") -> None:
        """Text from this column to the edge of the printed page."""
        self.text(column, text, look, len(self._widths) - 1)

    def _make_room(self, widths: Sequence[int], text: str, look: Mapping[str, Any]) -> None:
        """Not every program heightens a row for wrapped text when it opens a file."""
        size = look.get("font_size", FONT) / FONT
        width = int(sum(widths) / size) - 2 * look.get("indent", 0)
        lines = _lines(text, width)
        if (height := round(lines * size * LINE)) > self._height:
            self._height = height
            self.worksheet.set_row(self.row, min(height, TALLEST_ROW))

    def paragraph(self, text: str, look: str = "plain") -> None:
        self.across(0, text, look)
        self.down()

    def line(self, *texts: str, look: str = "plain") -> None:
        for column, text in enumerate(texts):
            self.text(column, text, look)
        self.down()

    def number(self, column: int, value: float, number: str = "General", look: str = "plain") -> Address:
        self.worksheet.write_number(self.row, column, value, self.book.format(look, number))
        return self.at(column)

    def formula(
        self,
        column: int,
        formula: str,
        value: float | str | None,
        number: str = "General",
        look: str = "plain",
    ) -> Address:
        """A live formula, with its value stored for readers that do not calculate."""
        stored = "#N/A" if value is None else value
        self.worksheet.write_formula(self.row, column, f"={formula}", self.book.format(look, number), stored)
        return self.at(column)

    def link(self, column: int, text: str, to: Address) -> None:
        self.worksheet.write_url(
            self.row, column, f"internal:{to.seen_from(self)}", self.book.format("link", None)
        )
        self.text(column, text, "link")
