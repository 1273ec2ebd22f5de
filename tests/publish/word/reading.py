"""Reads a Word file as it is written, and as LibreOffice understands it."""

import io
import zipfile
from xml.etree import ElementTree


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


def shown(element, without=()):
    """The text of a part of a converted file."""
    inner = "".join(
        (" " if child.tag in without else shown(child, without)) + (child.tail or "") for child in element
    )
    apart = " " if element.tag in ("p", "h", "s", "tab", "line-break", "note", "mtext", "mn") else ""
    return f"{apart}{element.text or ''}{inner}{apart}"
