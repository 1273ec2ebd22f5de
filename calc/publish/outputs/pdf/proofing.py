"""Reads the laid-out pages for what WeasyPrint lets pass."""

from __future__ import annotations

import re
import unicodedata
from collections import defaultdict
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace
from typing import Any
from xml.etree.ElementTree import Element

from calc.patches.weasyprint.layout import boxes, content_of, laid_out_children, page_box
from calc.publish.content.printed.elements import SVG, classes, text_of
from calc.publish.outputs.pdf.fetching import BASE, address_of

SLACK = 1.0  # px
HANGING = 4.0  # px; what may stick out at the left, top and bottom, as the space after a paragraph's number
FAR_LEFT = -500  # px; where a style puts text that is meant for a screen reader alone
SMALLEST = 0.7  # of its own size; a formula that must shrink further is not legible
# What these hold is no text for the page, or is drawn as a whole.
OPAQUE = ("head", "object", "embed", "select", "textarea", "button", "colgroup", f"{SVG}svg")
NO_LETTER = re.compile(r"[\s\u00ad\u200b\u2060\u2010\u0300-\u036f-]")


@dataclass(frozen=True, slots=True)
class Fault:
    page: int | None
    cause: str
    element: Element | None = None
    table: Element | None = None  # the table that more room would mend
    notes: tuple[Element, ...] = ()  # the footnotes that had better leave the foot of the page


@dataclass(frozen=True, slots=True)
class _Room:
    """Where a box may stand: on the page, and within the cell that holds it."""

    left: float
    top: float
    right: float
    bottom: float
    table: Element | None = None


def faults(pages: list[Any]) -> list[Fault]:
    """What makes a document wrong: content that is lost, cut off or illegible, and dead links."""
    anchors = {anchor for page in pages for anchor in page.anchors}
    reader = _Reader()
    for number, page in enumerate(pages, start=1):
        reader.read_page(number, page_box(page))
        for kind, target, _, box in page.links:
            if (kind == "internal" and target not in anchors) or target.startswith(BASE):
                reader.add(f"the link to '{address_of(target)}' leads nowhere", box.element)
    first = page_box(pages[0])
    reader.found += reader.missing(content_of(first)[0].element, first.style_for, (), repeats=False)
    return list(dict.fromkeys(reader.found))


@dataclass(slots=True)
class _Reader:
    page: int = 0
    found: list[Fault] = field(default_factory=list)
    printed: dict[Element, list[str]] = field(default_factory=lambda: defaultdict(list))
    hyphenated: dict[Element, int] = field(default_factory=lambda: defaultdict(int))

    def add(self, cause: str, element: Element, table: Element | None = None) -> None:
        self.found.append(Fault(self.page, cause, element, table))

    def read_page(self, number: int, paper: Any) -> None:
        self.page, (body, *below) = number, content_of(paper)
        left, top = paper.content_box_x(), paper.content_box_y()
        room, earlier = _Room(left, top, left + paper.width, top + paper.height), len(self.found)
        self._read(body, replace(room, bottom=below[0].border_box_y()) if below else room)
        for area in below:
            in_body = len(self.found)
            self._read(area, room)
            notes = tuple(box.element for box in area.children if box.element is not None)
            for index, fault in enumerate(self.found[earlier:], start=earlier):
                if index >= in_body or fault.table is None:
                    self.found[index] = replace(fault, notes=notes)

    def _read(self, box: Any, room: _Room) -> None:
        if isinstance(box, boxes.TextBox):
            if "::" not in box.element_tag or "::first-" in box.element_tag:
                self.printed[box.element].append(box.text)
                self.hyphenated[box.element] += box.text.endswith("-")
            if box.text.strip():
                self._measure(box, room)
            return
        if isinstance(box, boxes.ReplacedBox):
            self.printed[box.element].append("")
            self._measure(box, room)
            wanted = box.style["width"]
            if "math" in classes(box.element) and wanted != "auto" and box.width < SMALLEST * wanted.value:
                self.add(f"{_name(box.element)} is too wide to be legible; break it into lines", box.element)
        elif isinstance(box, boxes.TableBox) and box.element_tag == "table":
            room = replace(room, table=box.element)
            self._measure(box, room)
        elif isinstance(box, boxes.TableCellBox):
            right = min(room.right, box.border_box_x() + box.border_width())
            room = _Room(room.left, room.top, right, room.bottom, room.table)
        elif box.element is not None and (
            box.element_tag.endswith("marker") or box.element.get("class") == "par-number"
        ):
            room = replace(room, left=0)  # numbers hang in the margin
        for child in laid_out_children(box):
            self._read(child, room)

    def _measure(self, box: Any, room: _Room) -> None:
        left, top = box.border_box_x(), box.border_box_y()
        right, bottom = left + box.border_width(), top + box.border_height()
        if isinstance(box, boxes.TextBox):  # a font is taller than its letters
            top = bottom = (top + bottom) / 2
        elif isinstance(box, boxes.TableBox):  # its text is measured too, and its padding may stick out
            bottom = top
        if right < FAR_LEFT:
            return
        if right > room.right + SLACK:
            element = box.element if room.table is None else room.table
            self.add(f"{_name(element)} is too wide for its place", element, room.table)
        elif left < room.left - HANGING:
            self.add(f"{_name(box.element)} crosses the left margin", box.element)
        elif top < room.top - HANGING:
            self.add(f"{_name(box.element)} crosses the top margin", box.element)
        elif bottom > room.bottom + HANGING:
            self.add(f"{_name(box.element)} crosses the bottom margin", box.element)

    def missing(
        self,
        element: Element,
        style_for: Callable[[Element], Any],
        notes: tuple[Element, ...],
        *,
        repeats: bool,
    ) -> Iterator[Fault]:
        """Compares each element's own text with what the pages hold of it. A table's header `repeats`."""
        if not isinstance(element.tag, str) or element.tag in OPAQUE:
            return
        if (style := style_for(element)) is None or style["display"] == ("none",):
            return
        if not style["font_size"] or isinstance(style["position"], tuple):  # the latter runs in the margin
            return
        notes = (element,) if "footnote" in classes(element) else notes
        repeats = repeats or element.tag in ("thead", "tfoot") or style["position"] == "fixed"
        written = "".join([element.text or "", *(child.tail or "" for child in element)])
        printed = "".join(self.printed.get(element, ()))
        if element.tag == "img" and element not in self.printed:
            yield Fault(None, f"{_name(element)} is missing", element, notes=notes)
        elif written != printed and element.tag != "img":
            # Hyphenation can change a word's spelling, as in "auto-tje".
            surplus = len(_letters(printed)) - len(_letters(written))
            if abs(surplus) > self.hyphenated[element] and (surplus < 0 or not repeats):
                cause = "is missing, or a part of it" if surplus < 0 else "is printed twice, or a part of it"
                yield Fault(None, f"{_name(element)} {cause}", element, notes=notes)
        for child in element:
            yield from self.missing(child, style_for, notes, repeats=repeats)


def _letters(text: str) -> str:
    return NO_LETTER.sub("", unicodedata.normalize("NFD", text.casefold()))


def _name(element: Element) -> str:
    kind = (
        "formula"
        if "math" in classes(element)
        else {"table": "table", "img": "image"}.get(element.tag, "text")
    )
    return f"the {kind} '{(element.get('alt') or text_of(element))[:70]}'"
