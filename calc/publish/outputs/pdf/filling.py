"""Mends a page that has no good place to end: an exhibit moves or shrinks, or the page before gives way."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import ExitStack
from dataclasses import dataclass
from functools import partial
from itertools import islice, takewhile
from typing import Any

from calc.patches.weasyprint.breaks import are_joined
from calc.patches.weasyprint.layout import boxes, height_of, restyle
from calc.patches.weasyprint.second_tries import Attempt, Ending, Pages
from calc.publish.outputs.pdf.evils import QUARTER, TORN_APART, price_of_blank
from calc.publish.outputs.pdf.kinds import can_move, has_class, is_heading, is_picture

# The prices of the remedies, on the scale of evils.py. One is used if it saves more than that.
GIVING_WAY = 40
MOVED_DOWN, MOVED_UP, OUT_OF_ORDER = 60, 80, 300
SHRUNK = {0.9: 70, 0.8: 100, 0.7: 500, 0.6: 900, 0.5: 1500}
SMALLEST_CHART = 0.8
UNTITLED = 600  # more, to move a picture that the text can only point at
NEAR = 3  # blocks that a picture may pass on its way up, and within which the next ones move along

Change = Callable[[ExitStack], None]  # changes the boxes, and says on the stack how to undo that


def improve(pages: Pages) -> None:
    """Try one remedy after another on the newest page, and keep those that are worth their price."""
    index, best = len(pages.made) - 1, pages.made[-1]
    moved: list[tuple[Any, Any]] = []
    while best.ending and best.ending.price > price_of_blank(QUARTER):
        before = _price([*pages.made[:index], best])
        remedies = [*_for_picture(_waiting(pages.root, best), best, moved), *_giving_way(pages, index, best)]
        for _, price, change in sorted(remedies, key=lambda remedy: remedy[0]):
            if price >= best.ending.price:
                continue
            with ExitStack() as undo:
                change(undo)
                attempt = pages.make(index)
                if _price(pages.made) + price < before:
                    undo.pop_all()
                    best = attempt
                    break
        else:
            break
    if pages.made[-1] is not best:
        best = pages.make(index)
    for chapter, picture in reversed(moved):
        _open_next_page(chapter, picture, _waiting(pages.root, best))


def _price(made: list[Attempt]) -> float:
    return sum((page.ending.price if page.ending else 0) + TORN_APART * page.notes_left for page in made[-2:])


def _giving_way(pages: Pages, index: int, this: Attempt) -> Iterator[tuple[float, float, Change]]:
    """The page before ends earlier, so that this one is full enough at a better place."""
    if not index or not this.ending or not (chosen := (previous := pages.made[index - 1]).ending):
        return

    def expected(earlier: Ending) -> float:
        carried = earlier.blank - chosen.blank
        fitting = (e for e in this.endings if e.blank >= carried)
        prices = (e.evil + price_of_blank(e.blank - carried) for e in fitting)
        return earlier.price - chosen.price + min(prices, default=float("inf"))

    def change(undo: ExitStack) -> None:
        undo.callback(pages.make, index - 1, chosen)
        pages.make(index - 1, earlier)

    earlier = min((e for e in previous.endings if e.blank >= chosen.blank), key=expected)
    if expected(earlier) + GIVING_WAY < this.ending.price:
        yield expected(earlier), GIVING_WAY, change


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
    if not has_class(box, "chapter") or not box.children:
        return None
    index = min(way) if way else 0
    while way and way[index] and _holds_blocks(box.children[index]):
        box, way = box.children[index], way[index]
        index = min(way)
    parts = (part for part in attempt.page.children[0].descendants() if part.element is box.element)
    here = [block.index for part in islice(parts, 1) for block in part.children]
    return _Waiting(box, index, bool(way and way[index]), min(here, default=index))


def _for_picture(
    waiting: _Waiting | None, this: Attempt, moved: list[tuple[Any, Any]]
) -> Iterator[tuple[float, float, Change]]:
    """Each remedy with what the page is then expected to cost, and its own price."""
    picture = next(filter(can_move, waiting.blocks), None) if waiting else None
    if waiting is None or picture is None or this.ending is None:
        return
    images = [
        box
        for box in picture.descendants()
        if isinstance(box, boxes.ReplacedBox) and not has_class(box, "math")
    ]
    if waiting.begun and picture is waiting.blocks[0] and len(images) > 1:
        return
    chapter, siblings = waiting.chapter, list(waiting.chapter.children)
    at = siblings.index(picture)
    run = list(takewhile(can_move, siblings[at:]))  # these make way together
    end = at + len(run)

    def move(pictures: list[Any], to: int, undo: ExitStack) -> None:
        undo.callback(setattr, chapter, "children", chapter.children)
        chapter.children = [box for box in siblings[:to] if box not in pictures] + pictures
        chapter.children += [box for box in siblings[to:] if box not in pictures]
        for one in pictures if to > at else ():
            moved.append((chapter, one))
            undo.callback(moved.pop)

    below = [n for n in range(end + 1, len(siblings)) if not are_joined(siblings[n - 1], siblings[n])]
    below += [len(siblings)] if end < len(siblings) else []
    barrier = next((n for n in range(end, len(siblings)) if _is_exhibit(siblings[n])), len(siblings))
    places = [(MOVED_DOWN, run, n) for n in below if n <= barrier][-1:]
    near = list(filter(can_move, siblings[at : end + NEAR]))
    places += [(OUT_OF_ORDER, near, n) for n in below[-1:] if n > barrier]
    if picture is waiting.blocks[0] and is_picture(picture):
        places += [(MOVED_UP, [picture], n) for n in _places_above(siblings, at, waiting.first)]
    for price, pictures, to in places:
        price += UNTITLED * any(one.element_tag != "figure" for one in pictures)
        yield price, price, partial(move, pictures, to)
    if not images or not is_picture(picture):
        return
    height = height_of(images[0], this.page.width)
    for size, price in SHRUNK.items():
        legible = size >= SMALLEST_CHART or not has_class(picture, "chart")
        if legible and (waiting.begun or size * height < this.ending.blank * this.page.height):
            yield price, price, partial(_shrink, images[0], size * height)


def _places_above(siblings: list[Any], at: int, first: int) -> Iterator[int]:
    """Before the text that leads up to a picture, on this page and under the same heading."""
    for n in range(at - 1, max(first, at - 1 - NEAR), -1):
        if is_heading(siblings[n]) or siblings[n].element_tag == "figure" or is_picture(siblings[n]):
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


def _shrink(image: Any, height: float, undo: ExitStack) -> None:
    undo.callback(restyle(image, max_height=image.style["max_height"]._replace(value=height, unit="px")))


def _holds_blocks(box: Any) -> bool:
    """As the `div` does in which a macro gives the text and charts of a whole chapter."""
    return box.element_tag == "div" and any(map(is_picture, box.children))


def _is_exhibit(box: Any) -> bool:
    return has_class(box, "exhibit") or is_picture(box)
