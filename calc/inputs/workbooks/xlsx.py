"""Excel's present format.

calamine gives the values. It drops number formats and error values, which tell `2,78%` from
`0,0278`, `0,40` from `0,4` and `#DIV/0!` from an empty cell, so those come from the XML.
"""

from __future__ import annotations

import io
import re
import zipfile
from collections.abc import Iterator
from pathlib import Path
from xml.etree import ElementTree

from python_calamine import CalamineError, CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

from calc.errors import Place
from calc.inputs.numbers import Stored
from calc.inputs.workbooks.sheets import (
    MOST_CELLS,
    UNCOMPUTED,
    DefinedName,
    Format,
    format_of,
    general,
    position_of,
    refusing_damage,
    texts,
    too_vast,
)

_LAST_ROW = 2**20
_BUILT_IN = {
    **dict.fromkeys(("1", "3", "5", "6", "37", "38", "41", "42"), "0"),
    **dict.fromkeys(("2", "4", "7", "8", "39", "40", "43", "44"), "0.00"),
    "9": "0%",
    "10": "0.00%",
}
_ADDRESS = re.compile(rb'<(?:\w+:)?c [^>]*?(?<= )r="([A-Z]+)(\d+)"')
_FAULTY = re.compile(rb' t="e"[^>]*>.{0,9000}?<(?:\w+:)?v>([^<]*)', re.DOTALL)
_UNCOMPUTED = re.compile(rb'(?<!t="str")><f[ >][^<]*(?:</f>)?(?:<v ?/>|<v></v>)?</c>')
_FILLED = re.compile(rb' r="([A-Z]+)(\d+)"[^>]*(?<!/)>')


class Xlsx:
    def __init__(self, archive: zipfile.ZipFile, content: bytes, path: Path) -> None:
        self._archive, self._path = archive, path
        self._contents = ElementTree.fromstring(archive.read("xl/workbook.xml"))
        self._parts, self._formats = _parts(archive, self._contents), _formats(archive)
        with refusing_damage(Place(path), CalamineError):
            self._values = CalamineWorkbook.from_filelike(io.BytesIO(content))
        self.sheets = {
            sheet.name: sheet.visible == SheetVisibleEnum.Visible
            for sheet in self._values.sheets_metadata
            if sheet.typ == SheetTypeEnum.WorkSheet
        }

    def rows(self, sheet: str, as_shown: bool) -> list[list[str]]:
        place = Place(self._path, sheet=sheet)
        with refusing_damage(place, CalamineError, ArithmeticError):
            xml = self._archive.read(self._parts[sheet])
            _refuse_vast(xml, place)
            rows = list(map(texts, self._values.get_sheet_by_name(sheet).to_python(skip_empty_area=False)))
            if as_shown:
                rows = [[general(text) if isinstance(text, Stored) else text for text in row] for row in rows]
            _apply_formats(
                rows, xml, {s: shown for s, shown in self._formats.items() if as_shown or shown.percent}
            )
        return rows

    def names(self) -> list[DefinedName]:
        scopes = {str(number): sheet for number, sheet in enumerate(self._parts)}
        return [
            DefinedName(name.get("name", ""), name.text or "", scopes.get(name.get("localSheetId", ""), ""))
            for name in self._contents.iterfind(".//{*}definedName")
        ]


def _parts(archive: zipfile.ZipFile, contents: ElementTree.Element) -> dict[str, str]:
    """Where in the archive each sheet is."""
    links = ElementTree.fromstring(archive.read("xl/_rels/workbook.xml.rels"))
    targets = {link.attrib["Id"]: link.attrib["Target"] for link in links}
    parts = {}
    for sheet in contents.iterfind(".//{*}sheet"):
        target = targets[next((value for key, value in sheet.items() if key.endswith("}id")), "")]
        parts[sheet.attrib["name"]] = target[1:] if target.startswith("/") else f"xl/{target}"
    return parts


def _formats(archive: zipfile.ZipFile) -> dict[bytes, Format]:
    """Per style that has one."""
    if "xl/styles.xml" not in archive.namelist():
        return {}
    styles = ElementTree.fromstring(archive.read("xl/styles.xml"))
    own = {f.attrib["numFmtId"]: f.attrib["formatCode"] for f in styles.iterfind("{*}numFmts/{*}numFmt")}
    codes = _BUILT_IN | own
    found = (
        format_of(codes.get(style.get("numFmtId", ""), "")) for style in styles.iterfind("{*}cellXfs/{*}xf")
    )
    return {b"%d" % index: shown for index, shown in enumerate(found) if shown}


def _refuse_vast(xml: bytes, place: Place) -> None:
    """calamine allocates the whole rectangle, so one far cell in a small file could exhaust memory."""
    width = max(map(_position, set(re.findall(rb' r="([A-Z]+)', xml))), default=0) + 1
    if width * max(map(int, re.findall(rb' r="([0-9]+)"', xml)), default=MOST_CELLS) <= MOST_CELLS:
        return
    filled = _FILLED.findall(xml)  # slower, but it leaves out the cells that only have a colour
    width = max(map(_position, {letters for letters, _ in filled}), default=0) + 1
    if width * max((int(row) for _, row in filled), default=0) > MOST_CELLS:
        raise too_vast(place)


def _apply_formats(rows: list[list[str]], xml: bytes, formats: dict[bytes, Format]) -> None:
    styled = re.compile(rb' s="(%s)"' % b"|".join(formats))
    for row, position, found in _cells_at(styled, xml if formats else b"", rows):
        if isinstance(row[position], Stored):
            row[position] = formats[found[1]].applied(row[position])
    for row, position, found in _cells_at(_FAULTY, xml, rows):
        row[position] = found[1].decode("ascii", "replace")
    for row, position, _found in _cells_at(_UNCOMPUTED, xml if b"<f" in xml else b"", rows):
        row[position] = UNCOMPUTED


def _cells_at(
    pattern: re.Pattern[bytes], xml: bytes, rows: list[list[str]]
) -> Iterator[tuple[list[str], int, re.Match[bytes]]]:
    """The row and position of each cell in whose opening tag `pattern` starts."""
    for found in pattern.finditer(xml):
        if address := _ADDRESS.match(xml, xml.rfind(b"<", 0, found.start())):
            index, position = int(address[2]) - 1, _position(address[1])
            if index < _LAST_ROW and (index + 1) * position < MOST_CELLS:
                # calamine's rectangle ends at the last value, and a faulty cell has none.
                rows.extend([] for _ in range(index + 1 - len(rows)))
                rows[index].extend([""] * (position + 1 - len(rows[index])))
                yield rows[index], position, found


def _position(letters: bytes) -> int:
    return position_of(letters.decode())
