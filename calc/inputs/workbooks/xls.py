"""Excel's format until 2003. xlrd reads it, because calamine drops its number formats and error values."""

from __future__ import annotations

import io
from pathlib import Path

import xlrd

from calc.errors import Place
from calc.inputs.numbers import Stored
from calc.inputs.workbooks.sheets import DefinedName, format_of, general, letters_of, refusing_damage, texts


class Xls:
    def __init__(self, content: bytes, path: Path) -> None:
        self._path = path
        with refusing_damage(Place(path), Exception):  # xlrd fails on a damaged file in many ways
            self._book = book = xlrd.open_workbook(
                file_contents=content, formatting_info=True, ragged_rows=True, logfile=io.StringIO()
            )
            codes = {key: found.format_str or "" for key, found in book.format_map.items()}
            self._formats = [format_of(codes.get(style.format_key, "")) for style in book.xf_list]
        self.sheets = {sheet.name: not sheet.visibility for sheet in book.sheets()}

    def rows(self, sheet: str, as_shown: bool) -> list[list[str]]:
        cells, rows = self._book.sheet_by_name(sheet), []
        with refusing_damage(Place(self._path, sheet=sheet), OverflowError):
            for index in range(cells.nrows):
                row = texts(list(map(self._value, cells.row_types(index), cells.row_values(index))))
                for position, text in enumerate(row):
                    if isinstance(text, Stored):
                        shown = self._formats[cells.cell_xf_index(index, position)]
                        if shown and (as_shown or shown.percent):
                            row[position] = shown.applied(text)
                        elif as_shown:
                            row[position] = general(text)
                rows.append(row)
        return rows

    def _value(self, kind: int, value: float) -> object:
        if kind == xlrd.XL_CELL_DATE:
            return xlrd.xldate_as_datetime(value, self._book.datemode)
        if kind == xlrd.XL_CELL_ERROR:
            return xlrd.error_text_from_code[value]
        return bool(value) if kind == xlrd.XL_CELL_BOOLEAN else value

    def names(self) -> list[DefinedName]:
        sheets, found = self._book.sheet_names(), []
        for name in self._book.name_obj_list:
            try:
                sheet, top, bottom, left, right = name.area2d(clipped=False)
                reference = f"{sheet.name}!{letters_of(left)}{top + 1}:{letters_of(right - 1)}{bottom}"
            except (xlrd.XLRDError, IndexError):
                reference = "a formula"
            found.append(DefinedName(name.name, reference, sheets[name.scope] if name.scope >= 0 else ""))
        return found
