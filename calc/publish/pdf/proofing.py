"""Reads the laid-out pages for what WeasyPrint lets pass."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any
from xml.etree.ElementTree import Element

from weasyprint.formatting_structure import boxes

from calc.publish.pdf.fetching import BASE, address_of
from calc.publish.pdf.markup import classes, text_of

SLACK = 1.0  # px
SMALLEST = 0.7  # of its own size; a formula that must shrink further is not legible
HEADINGS = ("h1", "h2", "h3", "h4", "h5", "h6")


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
        sheet = page._page_box
        right = sheet.content_box_x() + sheet.width
        for box in _content(sheet):
            found += [Fault(number, *fault) for fault in _overflow(box, right, None)]
        for kind, target, *_ in page.links:
            if (kind == "internal" and target not in anchors) or target.startswith(BASE):
                found.append(Fault(number, f"the link to '{address_of(target)}' leads nowhere"))
    return list(dict.fromkeys(found))


def blemishes(pages: list[Any]) -> list[Fault]:
    """What makes a document ugly: a stranded heading, a nearly empty page, a footnote away from its call."""
    found = []
    for number, page in enumerate(pages[1:], start=2):
        sheet = page._page_box
        body = _content(sheet)[0]
        lines = [box for box in body.descendants() if isinstance(box, boxes.LineBox | boxes.ReplacedBox)]
        if lines and lines[-1].element_tag in (*HEADINGS, "figcaption"):
            found.append(Fault(number, f"the heading '{text_of(lines[-1].element)}' is stranded"))
        bottom = max((box.position_y + box.height for box in lines), default=0)
        if bottom - sheet.content_box_y() < 0.15 * sheet.height:
            found.append(Fault(number, "the page is nearly empty"))
        for note in sorted(_notes(sheet, "call") - _notes(sheet, "marker")):
            found.append(Fault(number, f"footnote {note} stands on a later page"))
    return found


def _notes(sheet: Any, part: str) -> set[str]:
    found = (box for box in sheet.descendants() if str(box.element_tag).endswith(f"::footnote-{part}"))
    return {box.element.get("data-number") for box in found}


def _content(sheet: Any) -> list[Any]:
    return [box for box in sheet.children if not isinstance(box, boxes.MarginBox)]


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
    for child in getattr(box, "children", ()):
        yield from _overflow(getattr(child, "_box", child), right, table)


def _name(element: Element) -> str:
    kind = (
        "formula"
        if "math" in classes(element)
        else {"table": "table", "img": "image"}.get(element.tag, "text")
    )
    return f"the {kind} '{(element.get('alt') or text_of(element))[:70]}'"
