"""What is wrong with each place where a page may end, as a price. The prices of one place add up."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial
from typing import Any

from calc.patches.weasyprint.breaks import Finder, Seam
from calc.patches.weasyprint.layout import boxes
from calc.patches.weasyprint.second_tries import Ending, FullPage
from calc.publish.content.printed.elements import classes, text_of
from calc.publish.outputs.pdf.kinds import has_class, is_heading, is_title
from calc.publish.outputs.pdf.spreading import Gaps

STRANDED_TITLE = 6000
BLANK_QUARTER = 2000
LONE_LINE = 500  # of a paragraph
TORN_APART = 400  # what a style holds together: a table and its source, the lines of one formula, a row
SPLIT_LEGEND = 350  # or one that is parted from its formula
STUMP = 300  # fewer than three rows, or items of a legend or the contents
SPLIT_SIDES = 300  # a formula and the table beside it
LOOSE_CONCLUSION = 250
LOOSE_PART = 200  # of a formula block, such as the formula filled in
BARE_HEADING = 120  # with a single line under it
SPLIT_SHORT_TABLE = 100
BROKEN_OFF = 100  # a paragraph that stops well above the foot of the page
LOOSE_INTRODUCTION = 30  # a paragraph that ends in a colon, or leads up to a formula block
SPLIT = 10  # any paragraph, list, long table or formula block

QUARTER = 0.245
FEW = 3
TWO_LINES = 30  # px; over one line, and under two
INSIDE = {"legend": SPLIT_LEGEND, "formula-sides": SPLIT_SIDES, "formula": SPLIT}


def price_of_blank(part: float, most: float = QUARTER) -> float:
    """As bad as a split paragraph at 8% of the page, and as a split table at 25%."""
    return 1600 * part**2 + (BLANK_QUARTER * (1 + part) if part > most else 0)


def endings(page: FullPage) -> Iterator[Ending]:
    headings, gaps = (
        [box.position_y + box.margin_height() for box in _headings(page.root)],
        Gaps.on(page.root),
    )
    for one in Finder(_price_of_seam, _price_inside).breaks(page.root, page.source, page.resume_at):
        bare = any(0 < one.bottom - bottom < TWO_LINES for bottom in headings)
        evil = one.price + BARE_HEADING * (bare and not is_heading(one.following))
        blank, above = page.blank_under(one.bottom), gaps.until(one.bottom)
        in_paragraph = one.following is None and bool(one.cuts)
        evil += BROKEN_OFF * (in_paragraph and blank * page.height > 2 * TWO_LINES)
        if 0 < (excess := (blank - QUARTER) * page.height) <= above.room:
            price = evil + price_of_blank(blank, most=blank) + SPLIT
            yield Ending(one, blank, evil, price, partial(above.widen, excess))
        else:
            yield Ending(one, blank, evil, evil + price_of_blank(blank))


def _headings(box: Any) -> Iterator[Any]:
    for child in box.children:
        if isinstance(child, boxes.BlockBox):
            yield from [child] if is_heading(child) else _headings(child)


def _price_inside(box: Any, kept_whole: bool) -> float:
    price = sum(INSIDE.get(name, 0) for name in classes(box.element))
    if kept_whole:
        price += (
            STRANDED_TITLE if is_title(box) else SPLIT_SHORT_TABLE if has_class(box, "whole") else TORN_APART
        )
    return price


def _price_of_seam(seam: Seam) -> float:
    parent, least = seam.parent, min(seam.head, seam.tail)
    if seam.before is None:
        return SPLIT + LONE_LINE * (least < 2)
    price = 0
    if isinstance(parent, boxes.TableBox):
        price = SPLIT + STUMP * (least < FEW and seam.before is not seam.after)
    elif has_class(parent, "legend") or has_class(parent, "contents-list"):
        price = STUMP * (least < FEW)
    elif has_class(seam.before, "lines"):
        price = SPLIT_LEGEND
    elif parent.element_tag in ("ul", "ol"):
        price = SPLIT * (least < 2)
    if seam.before.element_tag == "p":
        colon = text_of(seam.before.element).rstrip("\u200b ").endswith(":")
        price += LOOSE_INTRODUCTION * (colon or has_class(seam.after, "formula"))
    if not seam.avoided and seam.before.element_tag != "caption":
        return price
    if is_title(seam.before) and seam.before.style["break_after"] != "auto":
        return price + STRANDED_TITLE
    if has_class(seam.after, "joined"):
        return price + (LOOSE_PART if has_class(parent, "formula") else LOOSE_CONCLUSION)
    return price if is_heading(seam.after) else price + TORN_APART
