"""Fills a page that the next block would leave largely blank: text and tables split, and pictures move."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from contextlib import ExitStack
from dataclasses import dataclass
from functools import partial
from itertools import islice
from typing import Any

from calc.patches.weasyprint.layout import boxes
from calc.patches.weasyprint.second_tries import Attempt, are_joined, blank_part, restyle
from calc.publish.content.printed.elements import classes

ENOUGH = 0.22  # of a page's height may stay blank, for a block to stay whole and in its place
GAIN = 0.02  # less is not worth a change
SIZES = (0.9, 0.8)  # to which a chart may shrink
FURTHEST_BACK = 3  # blocks that a picture may pass on its way up

Remedy = Callable[[ExitStack], None]  # changes the boxes, and says on the stack how to undo that


def fullest(root: Any, attempt: Callable[[], Attempt]) -> Attempt:
    """Try one remedy after another, and keep those that help."""
    best = last = attempt()
    moved: list[tuple[Any, Any]] = []
    while not best.forced and (blank := blank_part(best.page)) > ENOUGH:
        for remedy in _remedies(_waiting(root, best), moved):
            with ExitStack() as undo:
                remedy(undo)
                last = attempt()
                if blank_part(last.page) < blank - GAIN and last.notes_left <= best.notes_left:
                    undo.pop_all()
                    best = last
                    break
        else:
            break
    best = best if best is last else attempt()
    for chapter, picture in reversed(moved):
        _open_next_page(chapter, picture, _waiting(root, best))
    return best


@dataclass(frozen=True, slots=True)
class _Waiting:
    """Where in a chapter the next page starts."""

    chapter: Any  # or the part of it that holds the blocks
    index: int
    begun: bool  # whether a part of that block is on this page
    first: int  # the index of the chapter's first block on this page

    @property
    def blocks(self) -> list[Any]:
        """That block, and those that must follow it on the same page."""
        blocks = self.chapter.children
        end = self.index + 1
        while end < len(blocks) and are_joined(blocks[end - 1], blocks[end]):
            end += 1
        return list(blocks[self.index : end])


def _waiting(root: Any, attempt: Attempt) -> _Waiting | None:
    box, way = root, attempt.resume_at
    while way and box.element_tag in ("html", "body"):
        index = min(way)
        box, way = box.children[index], way[index]
    if not _is(box, "chapter") or not box.children:
        return None
    index = min(way) if way else 0
    while way and way[index] and _holds_blocks(box.children[index]):
        box, way = box.children[index], way[index]
        index = min(way)
    parts = (part for part in attempt.page.children[0].descendants() if part.element is box.element)
    here = [block.index for part in islice(parts, 1) for block in part.children]
    return _Waiting(box, index, bool(way and way[index]), min(here, default=index))


def _remedies(waiting: _Waiting | None, moved: list[tuple[Any, Any]]) -> Iterator[Remedy]:
    """From the mildest on. A picture keeps its order among tables and charts, unless nothing else helps."""
    if waiting is None:
        return
    chapter, blocks = waiting.chapter, waiting.blocks
    picture = next(filter(_is_picture, blocks), None)
    if picture is None or (waiting.begun and picture is blocks[0]):
        inside = [part for block in blocks for part in block.children]
        yield from [partial(_part, inside)] if any(_is(part, "joined") for part in inside) else ()
        yield partial(_loosen, blocks)
        return
    siblings = list(chapter.children)
    at = siblings.index(picture)

    def move(to: int) -> Remedy:
        def remedy(undo: ExitStack) -> None:
            undo.callback(setattr, chapter, "children", chapter.children)
            chapter.children = [box for box in siblings[:to] if box is not picture] + [picture]
            chapter.children += [box for box in siblings[to:] if box is not picture]
            if to > at:
                moved.append((chapter, picture))
                undo.callback(moved.pop)

        return remedy

    below = [n for n in range(at + 2, len(siblings)) if not are_joined(siblings[n - 1], siblings[n])]
    below += [len(siblings)] if at + 1 < len(siblings) else []
    barrier = next((n for n in range(at + 1, len(siblings)) if _is(siblings[n], "exhibit")), len(siblings))
    if before_it := [n for n in below if n <= barrier]:
        yield move(before_it[-1])
    if picture is blocks[0]:
        yield from map(move, _places_above(siblings, at, waiting.first))
    for size in SIZES if _is(picture, "chart") else ():
        yield partial(_shrink, picture, size)
    if below and below[-1] > barrier:
        yield move(below[-1])


def _places_above(siblings: list[Any], at: int, first: int) -> Iterator[int]:
    """Before the text that leads up to a picture, on this page and under the same heading."""
    for n in range(at - 1, max(first, at - 1 - FURTHEST_BACK), -1):
        if re.fullmatch("h[1-6]|figure", siblings[n].element_tag):
            return
        if siblings[n - 1].element_tag != "figure" or not are_joined(siblings[n - 1], siblings[n]):
            yield n


def _open_next_page(chapter: Any, picture: Any, waiting: _Waiting | None) -> None:
    """A picture that made way for text comes back as soon as it can."""
    blocks = list(chapter.children)
    if waiting and waiting.chapter is chapter:
        to = waiting.index + (len(waiting.blocks) if waiting.begun else 0)
        if to < blocks.index(picture):
            blocks.remove(picture)
            chapter.children = [*blocks[:to], picture, *blocks[to:]]


def _part(parts: list[Any], undo: ExitStack) -> None:
    """Let a page end between any two parts of a formula block."""
    for part in parts:
        if _is(part, "joined"):
            undo.callback(restyle(part, break_before="auto"))


def _loosen(blocks: list[Any], undo: ExitStack) -> None:
    """Let paragraphs, tables and the halves of a formula block run on to the next page."""
    for box in (box for block in blocks for box in block.descendants()):
        if _is(box, "whole") and box.style["break_inside"] != "auto":
            undo.callback(restyle(box, break_inside="auto"))
        if isinstance(box, boxes.BlockBox) and box.element_tag in ("p", "li", "dd"):
            undo.callback(restyle(box, orphans=2))


def _shrink(chart: Any, size: float, undo: ExitStack) -> None:
    for box in chart.descendants():
        if isinstance(box, boxes.BlockReplacedBox) and (width := box.style["width"]) != "auto":
            undo.callback(restyle(box, width=width._replace(value=100 * size, unit="%")))


def _is(box: Any, name: str) -> bool:
    return box.element is not None and name in classes(box.element)


def _holds_blocks(box: Any) -> bool:
    """As the `div` does in which a macro gives the text and charts of a whole chapter."""
    return box.element_tag == "div" and any(map(_is_picture, box.children))


def _is_picture(box: Any) -> bool:
    """One with a title, by which the text can refer to it."""
    pictures = _is(box, "exhibit") and box.element.find(".//table") is None
    return pictures and box.element.find(".//img") is not None
