"""Lets a page be made again before the next one starts.

WeasyPrint leaves the rest of a page blank where a block does not fit, and has no floats as TeX has. To mend
that from outside would take a layout of the whole document for each page.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any

from weasyprint.layout import page as paging
from weasyprint.layout.block import block_level_page_break

from calc.patches.weasyprint.layout import boxes, content_of


@dataclass(frozen=True, slots=True)
class Attempt:
    page: Any
    resume_at: Any  # the way down the tree of boxes to what comes next, as {index: {index: None}}
    forced: bool  # whether the page ends because a style says so, or the document does
    notes_left: bool  # whether a footnote had to wait for the next page


def blank_part(page: Any) -> float:
    """The part of a page's height that lies between its last line and its footnotes or lower margin."""
    body, *below = content_of(page)
    top = page.content_box_y()
    drawn = (box for box in body.descendants() if isinstance(box, boxes.LineBox | boxes.ReplacedBox))
    bottom = max((box.position_y + box.height for box in drawn), default=top)
    end = below[0].position_y if below and below[0].children else top + page.height
    return float((end - bottom) / page.height)


def are_joined(box: Any, following: Any) -> bool:
    """Whether the styles forbid a page to end between these two."""
    return bool(block_level_page_break(box, following).startswith("avoid"))


def restyle(box: Any, **values: object) -> Callable[[], None]:
    """Give one box other computed values. The function that it gives takes them back."""
    before = box.style
    box.style = before.copy()
    box.style.update(values)
    return lambda: setattr(box, "style", before)


@contextmanager
def choosing_pages(choose: Callable[[Any, Callable[[], Attempt]], Attempt]) -> Iterator[None]:
    """`choose` gets the tree of boxes and a function that makes the next page, and gives its last attempt.

    In between it may change the boxes that are on no earlier page. When WeasyPrint goes over the pages again
    for the table of contents, they stay as they were chosen.
    """
    one_page = paging.remake_page

    def remake_page(index: int, context: Any, root: Any, html: Any) -> Any:
        if len(context.page_maker) > index + 1:
            return one_page(index, context, root, html)
        notes, floats = list(context.footnotes), dict(context.broken_out_of_flow)

        def attempt() -> Attempt:
            context.footnotes, context.broken_out_of_flow = list(notes), dict(floats)
            del context.page_maker[index + 1 :]
            context.page_maker[index][-1].update(anchors=[], content_lookups=[])
            page, resume_at = one_page(index, context, root, html)
            forced = resume_at is None or context.page_maker[index + 1][1]["break"] != "any"
            return Attempt(page, resume_at, forced, bool(context.reported_footnotes))

        chosen = choose(root, attempt)
        return chosen.page, chosen.resume_at

    paging.remake_page = remake_page
    try:
        yield
    finally:
        paging.remake_page = one_page
