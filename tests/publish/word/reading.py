"""Reads a Word file as it is written, and as LibreOffice understands it."""

import io
import shutil
import subprocess
import zipfile
from xml.etree import ElementTree

from tests.support import needs

needs_libreoffice = needs(shutil.which("soffice"), "LibreOffice (soffice) is not on PATH")


def plain(xml):
    """The tree without its namespaces."""
    root = ElementTree.fromstring(xml)
    for element in root.iter():
        element.tag = element.tag.rpartition("}")[2]
        element.attrib = {name.rpartition("}")[2]: value for name, value in element.items()}
    return root


def part(docx, name="document"):
    return plain(zipfile.ZipFile(io.BytesIO(docx)).read(f"word/{name}.xml"))


def written(element):
    return "".join(text.text or "" for text in element.iter("t"))


def converted(folder, kind, **files):
    """Each Word file as LibreOffice saves it again, as "fodt" or "pdf"."""
    for name, content in files.items():
        (folder / f"{name}.docx").write_bytes(content)
    command = ["soffice", f"-env:UserInstallation={(folder / 'profile').as_uri()}", "--headless"]
    command += ["--convert-to", kind, *(f"{name}.docx" for name in files)]
    subprocess.run(command, cwd=folder, check=True, capture_output=True, timeout=600)
    return {name: folder / f"{name}.{kind}" for name in files}


def shown(element, without=()):
    """The text of a part of a converted file."""
    inner = "".join(
        (" " if child.tag in without else shown(child, without)) + (child.tail or "") for child in element
    )
    apart = " " if element.tag in ("p", "h", "s", "tab", "line-break", "note", "mtext", "mn") else ""
    return f"{apart}{element.text or ''}{inner}{apart}"
