"""The cells of an xlsx, xls or ods workbook as the user sees them. A sheet is read when it is asked for."""

from __future__ import annotations

import io
import zipfile
from pathlib import Path

from calc.errors import BijlageError, Place
from calc.inputs.text import LIMIT, MEGABYTE
from calc.inputs.workbooks.sheets import Workbook, refusing_damage


def open_workbook(content: bytes, path: Path) -> Workbook | None:
    """None for a text file. The content decides, as downloads often have the wrong extension."""
    if content.startswith(b"\xd0\xcf\x11\xe0"):
        from calc.inputs.workbooks.xls import Xls

        return Xls(content, path)
    if not content.startswith(b"PK\x03\x04"):
        return None
    from calc.inputs.workbooks.ods import Ods
    from calc.inputs.workbooks.xlsx import Xlsx

    with refusing_damage(Place(path)):
        archive = zipfile.ZipFile(io.BytesIO(content))
        if sum(member.file_size for member in archive.infolist()) > LIMIT:
            raise BijlageError(f"unpacked, the workbook is larger than {LIMIT // MEGABYTE} MB", Place(path))
        return Ods(archive, path) if "content.xml" in archive.namelist() else Xlsx(archive, content, path)
