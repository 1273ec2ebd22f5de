"""Keeps the footnotes that WeasyPrint passes on to a next page.

It goes over the pages again to fill in the table of contents. In that round it forgets which notes each page
had taken over, and drops the last pages if those hold notes only. It also takes a rounding error in the
height of the notes for a full page, and then breaks the page after a single line.
"""

from __future__ import annotations

from contextlib import AbstractContextManager
from typing import Any

from weasyprint import layout
from weasyprint.layout import page as paging

from calc.patches.weasyprint.replacing import replaced

MOST = 0.85  # of a page's height, for its notes


def keeping_footnotes() -> AbstractContextManager[None]:
    """Lay out one document in this. A page gets `style_for`, to say what is hidden, and a note `room`."""
    one_page, all_pages = paging.remake_page, layout.make_all_pages
    place_note = layout.LayoutContext.layout_footnote
    taken_over: dict[int, list[Any]] = {}

    def layout_footnote(context: Any, note: Any) -> bool:
        area = context.current_footnote_area
        before = area.height if context.current_page_footnotes else 0
        place_note(context, note)
        note.room = area.height - before
        return bool(area.height > MOST * area.page.height)

    def remake_page(index: int, context: Any, *rest: Any) -> Any:
        context.reported_footnotes = list(taken_over.get(index, ()))
        context.footnotes = [note for note in context.footnotes if note not in context.reported_footnotes]
        page, resume_at = one_page(index, context, *rest)
        taken_over[index + 1] = list(context.reported_footnotes)
        page.style_for = context.style_for
        return page, resume_at

    def make_all_pages(context: Any, root: Any, html: Any, earlier: list[Any]) -> list[Any]:
        states = context.page_maker
        pages = list(all_pages(context, root, html, earlier))
        if taken_over[len(pages)]:
            context.page_maker = states
            pages += earlier[len(pages) :]
        return pages

    return replaced(
        (paging, "remake_page", remake_page),
        (layout, "make_all_pages", make_all_pages),
        (layout.LayoutContext, "layout_footnote", layout_footnote),
    )
