"""LibreOffice's format. calamine cannot tell its `2,78%` from `0,0278`, and the XML says so in each cell."""

from __future__ import annotations

import re
import zipfile
from decimal import ROUND_HALF_UP, Context, Decimal
from pathlib import Path
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

from calc.errors import Place
from calc.inputs.numbers import Stored
from calc.inputs.workbooks.sheets import (
    MOST_CELLS,
    UNCOMPUTED,
    DefinedName,
    Format,
    general,
    refusing_damage,
    too_vast,
)

_OFFICE, _STYLE, _TABLE, _TEXT = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{part}:1.0}}" for part in ("office", "style", "table", "text")
)
_FAULTY = "{urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0}value-type"
_VALUE, _TYPE, _NAME = f"{_OFFICE}value", f"{_OFFICE}value-type", f"{_TABLE}name"
_REPEATED = f"{_TABLE}number-columns-repeated"
_ROUNDING = Context(prec=400, rounding=ROUND_HALF_UP)


class Ods:
    def __init__(self, archive: zipfile.ZipFile, path: Path) -> None:
        root = ElementTree.fromstring(archive.read("content.xml"))
        hidden = {
            style.get(f"{_STYLE}name")
            for style in root.iterfind(f"{_OFFICE}automatic-styles/*")
            if any(part.get(f"{_TABLE}display") == "false" for part in style)
        }
        self._path, self._body = path, root.findall(f"{_OFFICE}body/{_OFFICE}spreadsheet")[0]
        self._tables = {table.attrib[_NAME]: table for table in self._body.iterfind(f"{_TABLE}table")}
        self.sheets = {
            name: t.get(f"{_TABLE}style-name", "") not in hidden for name, t in self._tables.items()
        }

    def rows(self, sheet: str, as_shown: bool) -> list[list[str]]:
        """Empty cells are repeated up to the edge of the sheet, so they count only before a filled one."""
        rows: list[list[str]] = []
        place, height, width = Place(self._path, sheet=sheet), 0, 0
        with refusing_damage(place, ArithmeticError):
            for element in self._tables[sheet].iter(f"{_TABLE}table-row"):
                row: list[str] = []
                times, position = int(element.get(f"{_TABLE}number-rows-repeated", 1)), 0
                for cell in element:
                    repeats = int(cell.get(_REPEATED, 1))
                    if text := _text(cell, as_shown):
                        width = max(width, position + repeats)
                        if width * (height + times) > MOST_CELLS:
                            raise too_vast(place)
                        row += [""] * (position - len(row)) + [text] * repeats
                    position += repeats
                if row:
                    rows += [[]] * (height - len(rows)) + [row] * times
                height += times
        return rows

    def names(self) -> list[DefinedName]:
        return [
            DefinedName(name.get(_NAME, ""), _as_excel(name.get(f"{_TABLE}cell-range-address", "")), sheet)
            for sheet, holder in (("", self._body), *self._tables.items())
            for name in holder.iterfind(f"{_TABLE}named-expressions/*")
        ]


def _as_excel(address: str) -> str:
    """`$Result.$D$5:.$E$5` as `Result!$D$5:$E$5`."""
    found = re.fullmatch(r"\$?('.*?'|[^.]*)\.([$\w]+)(?::(?:\$?\1)?\.([$\w]+))?", address)
    return f"{found[1]}!{found[2]}:{found[3] or found[2]}" if found else "a formula"


def _text(cell: Element, as_shown: bool) -> str:
    kind = cell.get(_TYPE)
    if kind in ("float", "currency", "percentage") and cell.get(_FAULTY) != "error":
        number, percent = Stored(f"{float(cell.attrib[_VALUE]):.15g}"), kind == "percentage"
        if not (as_shown or percent):
            return number
        places = _decimals_shown(number, percent, _shown(cell)) if as_shown else None
        if places is not None:
            return Format(places, places, percent).applied(number)
        return Format(0, 15, True).applied(number) if percent else general(number)
    if kind == "date":
        return cell.attrib[f"{_OFFICE}date-value"].replace("T", " ").removesuffix(" 00:00:00")
    return _shown(cell) or (UNCOMPUTED if not kind and f"{_TABLE}formula" in cell.attrib else "")


def _shown(cell: Element) -> str:
    for space in cell.iter(f"{_TEXT}s"):
        space.text = " "
    return " ".join("".join(paragraph.itertext()) for paragraph in cell.iterfind(f"{_TEXT}p"))


def _decimals_shown(number: str, percent: bool, shown: str) -> int | None:
    """The text is in the user's locale, so its digits are compared and its marks are not."""
    value, digits = abs(Decimal(number)).scaleb(2 * percent), re.sub("[^0-9]", "", shown)
    for places in range(min(len(digits), 16)):
        if f"{value.quantize(Decimal(1).scaleb(-places), context=_ROUNDING):f}".replace(".", "") == digits:
            return places
    return None
