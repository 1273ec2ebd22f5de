"""Fills each page to the brim, ends it at its cheapest break, and lets it be made again before the next.

WeasyPrint has no floats as TeX has, and never looks back at a page. To mend that from outside would take a
layout of the whole document for each page.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable
from contextlib import AbstractContextManager
from dataclasses import dataclass, field
from types import SimpleNamespace
from typing import Any

from weasyprint import layout
from weasyprint.layout import block
from weasyprint.layout import page as paging

from calc.patches.weasyprint.breaks import Break
from calc.patches.weasyprint.layout import boxes
from calc.patches.weasyprint.replacing import replaced


@dataclass(frozen=True, slots=True)
class Ending:
    at: Break
    blank: float  # the part of the page's height that is left between its text and its footnotes
    evil: float  # the price, but for that
    price: float
    finish: Callable[[], None] | None = None  # what is done to the page once it is cut off there


@dataclass(frozen=True, slots=True)
class Attempt:
    page: Any
    resume_at: Any
    ending: Ending | None  # None if the page ends because a style says so, or the document does
    endings: list[Ending]  # all that it could have had
    notes_left: bool  # whether a footnote had to wait for the next page


@dataclass(frozen=True, slots=True)
class FullPage:
    root: Any  # what is on it
    source: Any  # the box that this was made from
    resume_at: Any
    height: float
    blank_under: Callable[[float], float]  # as a part of that height, if the page is cut off at this one


Endings = Callable[[FullPage], Iterable[Ending]]


@dataclass(slots=True)
class Pages:
    """The pages so far. Boxes that are on no finished page may be changed between two attempts."""

    endings_of: Endings
    root: Any = None
    made: list[Attempt] = field(default_factory=list)
    _make: Callable[[int], tuple[Any, Any]] = field(init=False)
    _context: Any = None
    _starts: dict[int, tuple[list[Any], dict[Any, Any]]] = field(default_factory=dict)
    _wanted: dict[int, Any] = field(default_factory=dict)
    _found: tuple[Ending | None, list[Ending]] = (None, [])

    def make(self, index: int, ending: Ending | None = None) -> Attempt:
        """Make this page anew, and forget those after it. It gets its cheapest ending, or the one given."""
        context = self._context
        notes, floats = self._starts.setdefault(index, (context.footnotes, context.broken_out_of_flow))
        context.footnotes, context.broken_out_of_flow = list(notes), dict(floats)
        del context.page_maker[index + 1 :], self.made[index:]
        self._starts.pop(index + 1, None)
        self._wanted[index] = ending and ending.at.resume_at
        state = context.page_maker[index][-1]
        state.update(anchors=[], content_lookups=[])
        page, resume_at = self._make(index)
        state["content_changed"] &= bool(state["content_lookups"])
        self._wanted[index] = resume_at  # for when WeasyPrint comes back to fill in page numbers
        self.made.append(Attempt(page, resume_at, *self._found, bool(context.reported_footnotes)))
        return self.made[index]

    def _lay_out(self, context: Any, source: Any, *rest: Any, **named: Any) -> Any:
        result = block.block_level_layout(context, source, *rest, **named)
        if not source.is_for_root_element:
            return result
        box, resume_at, next_page, *others = result
        self._found = None, []
        if box is None or resume_at is None or next_page["break"] != "any":
            return result
        height = context.current_footnote_area.page.height
        endings = list(self.endings_of(FullPage(box, source, resume_at, height, _blank_under(context, box))))
        if not endings:
            return result
        wanted = self._wanted.get(context.current_page - 1)
        ending = min(endings, key=lambda ending: (ending.at.resume_at != wanted, ending.price))
        self._found = ending, endings
        *_, absolute, fixed, _ = rest
        block.remove_placeholders(context, ending.at.cut(), absolute, fixed)
        if ending.finish:
            ending.finish()
        return box, ending.at.resume_at, next_page, *others


def _blank_under(context: Any, root: Any) -> Callable[[float], float]:
    """From the last line or picture down. A footnote leaves the page with the line that calls it."""
    area, notes = context.current_footnote_area, context.current_page_footnotes
    page, calls, drawn = area.page, {}, [area.page.content_box_y()]
    for box in root.descendants():
        if isinstance(box, boxes.LineBox | boxes.BlockReplacedBox):
            drawn.append(box.position_y + box.height)
        elif box.footnote:
            calls[box.footnote] = drawn[-1]

    def blank(bottom: float) -> float:
        last = max((y for y in drawn if y < bottom + 1), default=bottom)
        heights = [note.room for note in notes if calls.get(note, 0) <= last]
        taken = sum(heights) + area.margin_height() - area.height if heights else 0
        return float(1 - (last - page.content_box_y() + taken) / page.height)

    return blank


def choosing_pages(endings_of: Endings, improve: Callable[[Pages], None]) -> AbstractContextManager[None]:
    """Lay out one document in this. `improve` is called with each new page."""
    one_page, all_pages, break_line = paging.remake_page, layout.make_all_pages, block._break_line
    avoid, pages = block.avoid_page_break, Pages(endings_of)

    def remake_page(index: int, context: Any, root: Any, html: Any) -> Any:
        if len(context.page_maker) > index + 1:
            return one_page(index, context, root, html)
        pages.root, pages._context = root, context
        pages._make = lambda index: one_page(index, context, root, html)
        pages.make(index)
        improve(pages)
        return pages.made[index].page, pages.made[index].resume_at

    def make_all_pages(context: Any, root: Any, html: Any, earlier: list[Any]) -> list[Any]:
        found = list(all_pages(context, root, html, earlier))
        return found if earlier else [attempt.page for attempt in pages.made]

    def any_line(context: Any, _paragraph: Any, *rest: Any) -> Any:
        """Our style asks for many orphans, or WeasyPrint would send footnotes away to fit a second line."""
        return break_line(context, SimpleNamespace(style={"orphans": 1}), *rest)

    return replaced(
        (paging, "remake_page", remake_page),
        (paging, "block_level_layout", pages._lay_out),
        (layout, "make_all_pages", make_all_pages),
        (block, "avoid_page_break", lambda value, context: context.in_column and avoid(value, context)),
        (block, "_break_line", any_line),
    )
