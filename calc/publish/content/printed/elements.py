"""The elements of the parsed chapters, and those that paper does not show as a screen does."""

from __future__ import annotations

from collections.abc import Iterator
from xml.etree.ElementTree import Element

SVG = "{http://www.w3.org/2000/svg}"


def classes(element: Element) -> list[str]:
    return element.get("class", "").split()


def text_of(element: Element) -> str:
    return " ".join(" ".join(element.itertext()).split())


def with_class(root: Element, name: str) -> Iterator[Element]:
    return (element for element in root.iter() if name in classes(element))


def leave_the_screen(root: Element) -> None:
    for parent in list(root.iter()):
        for child in list(parent):
            if "site-only" in classes(child):
                _remove(parent, child)
            elif "tabbed-set" in classes(child):
                _unfold_tabs(child)


def _unfold_tabs(tabs: Element) -> None:
    """Paper shows every tab, each under its label."""
    labels, blocks = (
        tabs.findall("div[@class='tabbed-labels']/label"),
        tabs.findall("*/div[@class='tabbed-block']"),
    )
    if labels and len(labels) == len(blocks):
        for label, block in zip(labels, blocks, strict=True):
            label.tag, label.attrib, label.tail = "p", {"class": "admonition-title"}, block.text
            block.text = None
            block.insert(0, label)
        tabs[:] = blocks


def _remove(parent: Element, child: Element) -> None:
    position = list(parent).index(child)
    if position:
        parent[position - 1].tail = (parent[position - 1].tail or "") + (child.tail or "")
    else:
        parent.text = (parent.text or "") + (child.tail or "")
    parent.remove(child)
