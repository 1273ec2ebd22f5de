"""The elements of Office Open XML. Word refuses a file in which they stand in another order than its own."""

from __future__ import annotations

import re
from collections.abc import Iterable
from xml.etree.ElementTree import Element, tostring

SCHEMAS = "http://schemas.openxmlformats.org"
NAMESPACES = {
    "xmlns:w": f"{SCHEMAS}/wordprocessingml/2006/main",
    "xmlns:m": f"{SCHEMAS}/officeDocument/2006/math",
    "xmlns:r": f"{SCHEMAS}/officeDocument/2006/relationships",
}
TWIPS = 20  # in a point
NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def node(tag: str, *children: Element | None, **attributes: object) -> Element:
    """The attributes get the prefix of the tag. A child that is None is left out."""
    prefix = tag.rpartition(":")[0]
    named = {f"{prefix}:{name}" if prefix else name: str(value) for name, value in attributes.items()}
    element = Element(tag, named)
    element.extend(child for child in children if child is not None)
    return element


def letters(tag: str, text: str) -> Element:
    element = Element(tag, {"xml:space": "preserve"})
    element.text = text
    return element


def field(code: str, result: Iterable[Element]) -> list[Element]:
    """Runs that Word can bring up to date by `code`, which never holds a user's text."""
    return [*field_start(code), *result, field_mark("end")]


def field_start(code: str) -> list[Element]:
    return [field_mark("begin"), node("w:r", letters("w:instrText", f" {code} ")), field_mark("separate")]


def field_mark(kind: str) -> Element:
    return node("w:r", node("w:fldChar", fldCharType=kind))


def for_word_only(run: Element) -> Element:
    choice = Element("mc:Choice", Requires="w15")
    choice.append(run)
    either = node("mc:AlternateContent", choice, node("mc:Fallback"))
    either.set("xmlns:mc", f"{SCHEMAS}/markup-compatibility/2006")
    either.set("xmlns:w15", "http://schemas.microsoft.com/office/word/2012/wordml")
    return either


def part(tag: str, children: Iterable[Element]) -> str:
    root = Element(tag, NAMESPACES)
    root.extend(children)
    return tostring(root, encoding="unicode")
