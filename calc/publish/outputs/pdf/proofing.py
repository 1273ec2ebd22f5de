"""Reads the laid-out pages for what WeasyPrint lets pass."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any
from xml.etree.ElementTree import Element

from calc.patches.weasyprint.layout import boxes, content_of, laid_out_children, page_box
from calc.publish.outputs.pdf.fetching import BASE, address_of
from calc.publish.outputs.pdf.markup import classes, text_of

SLACK = 1.0  # px
SMALLEST = 0.7  # of its own size; a formula that must shrink further is not legible


@dataclass(frozen=True, slots=True)
class Fault:
    page: int
    cause: str
    table: Element | None = None  # the table that more room would mend


def faults(pages: list[Any]) -> list[Fault]:
    """What makes a document wrong: content that is cut off or illegible, and links that lead nowhere."""
    anchors = {anchor for page in pages for anchor in page.anchors}
    found = []
    for number, page in enumerate(pages, start=1):
        paper = page_box(page)
        right = paper.content_box_x() + paper.width
        for box in content_of(paper):
            found += [Fault(number, *fault) for fault in _overflow(box, right, None)]
        for kind, target, *_ in page.links:
            if (kind == "internal" and target not in anchors) or target.startswith(BASE):
                found.append(Fault(number, f"the link to '{address_of(target)}' leads nowhere"))
    return list(dict.fromkeys(found))


def _overflow(box: Any, right: float, table: Element | None) -> Iterator[tuple[str, Element | None]]:
    """`right` is the edge of the page, or of the cell that the box stands in."""
    if isinstance(box, boxes.TableBox) and box.element_tag == "table":
        table = box.element
    if isinstance(box, boxes.TextBox | boxes.ReplacedBox | boxes.TableBox):
        if box.border_box_x() + box.border_width() > right + SLACK and getattr(box, "text", "x").strip():
            yield f"{_name(box.element if table is None else table)} is too wide for its place", table
            return
        if isinstance(box, boxes.ReplacedBox) and "math" in classes(box.element):
            wanted = box.style["width"]
            if wanted != "auto" and box.width < SMALLEST * wanted.value:
                yield f"{_name(box.element)} is too wide to be legible; break it into lines", None
    if isinstance(box, boxes.TableCellBox):
        right = min(right, box.border_box_x() + box.border_width())
    for child in laid_out_children(box):
        yield from _overflow(child, right, table)


def _name(element: Element) -> str:
    kind = (
        "formula"
        if "math" in classes(element)
        else {"table": "table", "img": "image"}.get(element.tag, "text")
    )
    return f"the {kind} '{(element.get('alt') or text_of(element))[:70]}'"
