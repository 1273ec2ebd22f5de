"""The cells of an xlsx workbook as the user sees them.

calamine gives the values. It drops number formats and error values, which tell `2,78%` from
`0,0278`, `0,40` from `0,4` and `#DIV/0!` from an empty cell, so those come from the XML.
"""

from __future__ import annotations

import datetime
import functools
import io
import re
import zipfile
import zlib
from collections.abc import Iterator, Sequence
from decimal import Decimal
from pathlib import Path
from xml.etree import ElementTree

from python_calamine import CalamineError, CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

from calc.errors import BijlageError, Place
from calc.inputs.numbers import Stored
from calc.inputs.text import LIMIT, MEGABYTE

MOST_CELLS = 10_000_000
_LAST_ROW = 2**20
_DAMAGE = (
    CalamineError,
    zipfile.BadZipFile,
    zlib.error,
    ElementTree.ParseError,
    LookupError,
    ValueError,
    RuntimeError,
)

_BUILT_IN = {"2": "0.00", "4": "0.00", "9": "0%", "10": "0.00%", "39": "0.00", "40": "0.00", "43": "0.00"}
_LITERAL = re.compile(r'"[^"]*"|\[[^\]]*\]|[\\_*].')
_ADDRESS = re.compile(rb'<(?:\w+:)?c [^>]*?(?<= )r="([A-Z]+)(\d+)"')
_FAULTY = re.compile(rb' t="e"[^>]*>.{0,9000}?<(?:\w+:)?v>([^<]*)', re.DOTALL)
_UNCOMPUTED = re.compile(rb'(?<!t="str")><f[ >][^<]*(?:</f>)?(?:<v ?/>|<v></v>)?</c>')
_FILLED = re.compile(rb' r="([A-Z]+)(\d+)"[^>]*(?<!/)>')


def sheets_of(content: bytes, path: Path, zeros: bool) -> list[tuple[str, list[list[str]]]]:
    """The name and rows of each visible worksheet."""
    try:
        return list(_sheets(content, path, zeros))
    except _DAMAGE:
        raise BijlageError("this is not an xlsx workbook, or it is damaged", Place(path)) from None


def _sheets(content: bytes, path: Path, zeros: bool) -> Iterator[tuple[str, list[list[str]]]]:
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        if sum(member.file_size for member in archive.infolist()) > LIMIT:
            raise BijlageError(f"unpacked, the workbook is larger than {LIMIT // MEGABYTE} MB", Place(path))
        parts = _parts(archive)
        formats = {style: shown for style, shown in _formats(archive).items() if zeros or shown[1]}
        workbook = CalamineWorkbook.from_filelike(io.BytesIO(content))
        for sheet in workbook.sheets_metadata:
            if sheet.typ == SheetTypeEnum.WorkSheet and sheet.visible == SheetVisibleEnum.Visible:
                xml = archive.read(parts[sheet.name])
                _refuse_vast(xml, sheet.name, path)
                values = workbook.get_sheet_by_name(sheet.name).to_python(skip_empty_area=False)
                rows = list(map(_texts, values))
                _apply_formats(rows, xml, formats)
                yield sheet.name, rows


def _parts(archive: zipfile.ZipFile) -> dict[str, str]:
    """Where in the archive each sheet is."""
    links = ElementTree.fromstring(archive.read("xl/_rels/workbook.xml.rels"))
    targets = {link.attrib["Id"]: link.attrib["Target"] for link in links}
    parts = {}
    for sheet in ElementTree.fromstring(archive.read("xl/workbook.xml")).iterfind(".//{*}sheet"):
        target = targets[next((value for key, value in sheet.items() if key.endswith("}id")), "")]
        parts[sheet.attrib["name"]] = target[1:] if target.startswith("/") else f"xl/{target}"
    return parts


def _formats(archive: zipfile.ZipFile) -> dict[bytes, tuple[int, bool]]:
    """Per style that matters: its decimals, and whether it shows a percentage."""
    if "xl/styles.xml" not in archive.namelist():
        return {}
    styles = ElementTree.fromstring(archive.read("xl/styles.xml"))
    own = {f.attrib["numFmtId"]: f.attrib["formatCode"] for f in styles.iterfind("{*}numFmts/{*}numFmt")}
    formats = {}
    for index, style in enumerate(styles.iterfind("{*}cellXfs/{*}xf")):
        code = _LITERAL.sub("", (_BUILT_IN | own).get(style.get("numFmtId", ""), "")).partition(";")[0]
        zeros = re.search(r"\.(0+)", code)
        if (zeros or "%" in code) and "E" not in code.upper():
            formats[b"%d" % index] = (len(zeros[1]) if zeros else 0, "%" in code)
    return formats


def _refuse_vast(xml: bytes, name: str, path: Path) -> None:
    """calamine allocates the whole rectangle, so one far cell in a small file could exhaust memory."""
    width = max(map(_position, set(re.findall(rb' r="([A-Z]+)', xml))), default=0) + 1
    if width * max(map(int, re.findall(rb' r="([0-9]+)"', xml)), default=MOST_CELLS) <= MOST_CELLS:
        return
    filled = _FILLED.findall(xml)  # slower, but it leaves out the cells that only have a colour
    width = max(map(_position, {letters for letters, _ in filled}), default=0) + 1
    if width * max((int(row) for _, row in filled), default=0) > MOST_CELLS:
        raise BijlageError(f"sheet '{name}' spans more than {MOST_CELLS:,} cells", Place(path))


def _texts(row: Sequence[object]) -> list[str]:
    """Numbers get the 15 digits that Excel keeps. Formatting a row at once takes half the time."""
    floats = tuple([value for value in row if type(value) is float])
    numbers = map(Stored, ("%.15g " * len(floats) % floats).split())
    return [next(numbers) if type(value) is float else _text(value) for value in row]


def _text(value: object) -> str:
    if isinstance(value, datetime.datetime) and value.time() == datetime.time():
        return value.date().isoformat()
    return str(value)


def _apply_formats(rows: list[list[str]], xml: bytes, formats: dict[bytes, tuple[int, bool]]) -> None:
    styled = re.compile(rb' s="(%s)"' % b"|".join(formats))
    for row, position, found in _cells_at(styled, xml if formats else b"", rows):
        if isinstance(row[position], Stored):
            decimals, percent = formats[found[1]]
            # A format adds zeros, but digits that it hides are still part of the value.
            whole, _, fraction = f"{Decimal(row[position]).scaleb(2 * percent):f}".partition(".")
            fraction = fraction.rstrip("0").ljust(decimals, "0")
            row[position] = Stored(whole + "." * bool(fraction) + fraction + "%" * percent)
    for row, position, found in _cells_at(_FAULTY, xml, rows):
        row[position] = found[1].decode("ascii", "replace")
    for row, position, _found in _cells_at(_UNCOMPUTED, xml if b"<f" in xml else b"", rows):
        row[position] = "=(formula without a saved result)"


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


@functools.cache
def _position(letters: bytes) -> int:
    position = 0
    for letter in letters:
        position = position * 26 + letter - ord("A") + 1
    return position - 1
