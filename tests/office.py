"""LibreOffice, a reader of our Word files and workbooks that knows nothing of our code."""

import io
import shutil
import subprocess
from functools import cache
from pathlib import Path
from tempfile import TemporaryDirectory

import openpyxl

from tests.support import needs, write_files

needs_libreoffice = needs(shutil.which("soffice"), "LibreOffice (soffice) is not on PATH")


@cache
def _profile():
    """One for all conversions, since making it takes longer than they do."""
    return TemporaryDirectory()


def converted(kind, files):
    """Each of the files, given by name and content, as LibreOffice saves it in another format."""
    with TemporaryDirectory() as folder:
        command = ["soffice", f"-env:UserInstallation={Path(_profile().name).as_uri()}", "--headless"]
        command += ["--convert-to", kind, "--outdir", "out", *files]
        subprocess.run(
            command, cwd=write_files(Path(folder), files), check=True, capture_output=True, timeout=600
        )
        return [Path(folder, "out", name).with_suffix(f".{kind}").read_bytes() for name in files]


def recalculated(xlsx, *scenarios):
    """The workbook's values in each scenario, which has what is typed in by (sheet, cell).

    LibreOffice would trust the values that are stored with the formulas, but openpyxl saves none.
    """
    book, files = openpyxl.load_workbook(io.BytesIO(xlsx)), {}
    for number, typed in enumerate(scenarios):
        before = {(sheet, at): book[sheet][at].value for sheet, at in typed}
        _type(book, typed)
        book.save(file := io.BytesIO())
        files[f"{number}.xlsx"] = file.getvalue()
        _type(book, before)
    return [openpyxl.load_workbook(io.BytesIO(one), data_only=True) for one in converted("xlsx", files)]


def _type(book, values):
    for (sheet, at), value in values.items():
        book[sheet][at] = value
