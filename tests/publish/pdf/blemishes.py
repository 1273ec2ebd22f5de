"""What the build lets pass, and the bundled annexes must not have."""

from collections import defaultdict
from typing import Any

from weasyprint.formatting_structure import boxes

from calc.patches.weasyprint.layout import content_of, page_box
from calc.publish.content.printed.elements import text_of
from calc.publish.outputs.pdf.proofing import Fault

HEADINGS = ("h1", "h2", "h3", "h4", "h5", "h6")


def blemishes(pages: list[Any]) -> list[Fault]:
    """What makes a document ugly: a stranded heading, a nearly empty page, a footnote away from its call."""
    found = []
    for number, page in enumerate(pages[1:], start=2):
        sheet = page_box(page)
        body = content_of(sheet)[0]
        lines = [box for box in body.descendants() if isinstance(box, boxes.LineBox | boxes.ReplacedBox)]
        if lines and lines[-1].element_tag in (*HEADINGS, "figcaption"):
            found.append(Fault(number, f"the heading '{text_of(lines[-1].element)}' is stranded"))
        bottom = max((box.position_y + box.height for box in lines), default=0)
        if bottom - sheet.content_box_y() < 0.15 * sheet.height:
            found.append(Fault(number, "the page is nearly empty"))
        for note in sorted(_notes(sheet, "call") - _notes(sheet, "marker")):
            found.append(Fault(number, f"footnote {note} stands on a later page"))
    return found


def largely_blank(pages: list[Any]) -> list[int]:
    """The pages, but for the last, with over a quarter of their room unused under the text."""
    found = []
    for number, sheet in enumerate(map(page_box, pages[:-1]), start=1):
        body, *notes = content_of(sheet)
        lines = [box for box in body.descendants() if isinstance(box, boxes.LineBox | boxes.ReplacedBox)]
        used = max(box.position_y + box.height for box in lines) - sheet.content_box_y()
        if used + sum(area.margin_height() for area in notes) < 0.75 * sheet.height:
            found.append(number)
    return found


def stumps(pages: list[Any]) -> list[str]:
    """The parts of split tables and legends that have under three rows, and paragraphs' single lines."""
    parts = defaultdict(list)
    for sheet in map(page_box, pages):
        for box in content_of(sheet)[0].descendants():
            if isinstance(box, boxes.TableBox) and box.element_tag == "table":
                parts[box.element].append(
                    sum(len(rows.children) for rows in box.children if not rows.is_header)
                )
            elif isinstance(box, boxes.BlockBox) and box.element_tag in ("dl", "p") and box.children:
                parts[box.element].append(len(box.children) + (box.element_tag == "p"))
    return [text_of(whole)[:60] for whole, sizes in parts.items() if len(sizes) > 1 and min(sizes) < 3]


def _notes(sheet: Any, part: str) -> set[str]:
    found = (box for box in sheet.descendants() if str(box.element_tag).endswith(f"::footnote-{part}"))
    return {box.element.get("data-number") for box in found}
