"""Finds every place where a full page could end instead, and cuts it off at one.

To WeasyPrint a break is allowed or forbidden. It takes the last one that is allowed, however much that leaves
blank, and fails where none is. Here each has a price.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from typing import Any

from weasyprint.css import AnonymousStyle
from weasyprint.layout.block import block_level_page_break

from calc.patches.weasyprint.layout import boxes

LOW_ROW = 50  # px; a row of a table that is no higher is never split


@dataclass(frozen=True, slots=True)
class Seam:
    """Between two blocks, two rows of a table, or two lines."""

    parent: Any
    head: int  # how many of them are on this page
    tail: int  # and how many follow; of lines, at least so many
    before: Any = None  # None for lines, and the same as `after` inside a row
    after: Any = None
    avoided: bool = False  # whether a style, or a cell that spans both rows, asks for no break here


@dataclass(frozen=True, slots=True)
class Break:
    bottom: float  # of what stays on the page
    resume_at: Any  # the way down the tree of boxes to what comes next, as {index: {index: None}}
    price: float = 0
    following: Any = None  # the block or row that opens the next page
    cuts: tuple[
        tuple[Any, int, float], ...
    ] = ()  # each box that is split, its children that stay, its bottom

    def cut(self) -> list[Any]:
        """Take what follows the break off the page, and give it."""
        gone = []
        for box, kept, bottom in self.cuts:
            footers = [child for child in box.children[kept:] if getattr(child, "is_footer", False)]
            gone += [child for child in box.children[kept:] if child not in footers]
            box.children = [*box.children[:kept], *footers]
            for footer in footers:
                footer.translate(dy=bottom - _bottom(footer))
            if not footers:
                box.remove_decoration(start=False, end=True)
            box.height = max(0, bottom - box.content_box_y())
        return gone


@dataclass(frozen=True, slots=True)
class Finder:
    """Each method takes a box on the page, the box that it was made from, and where that would resume."""

    price_of_seam: Callable[[Seam], float]
    price_inside: Callable[[Any, bool], float]  # of a box, and whether its style asks to keep it whole

    def breaks(self, box: Any, source: Any, rest: Any) -> Iterator[Break]:
        if isinstance(box, boxes.TableBox):
            found = self._between_rows(box, source, rest)
        elif not _is_plain(box):  # as columns are: only WeasyPrint can split it
            found = iter([Break(_bottom(box), rest)] if rest else [])
        elif box.children and isinstance(box.children[0], boxes.LineBox):
            found = self._between_lines(box, rest)
        else:
            found = self._between_blocks(box, source, rest)
        price = None
        for one in found:
            price = self._inside(box) if price is None else price
            yield replace(one, price=one.price + price) if price else one

    def _inside(self, box: Any) -> float:
        if box.is_table_wrapper:
            return self.price_inside(box, any(map(_keeps_whole, (box, *box.children))))
        own = not isinstance(box, boxes.TableBox) and not isinstance(box.style, AnonymousStyle)
        return self.price_inside(box, _keeps_whole(box)) if own else 0

    def _between_lines(self, box: Any, rest: Any) -> Iterator[Break]:
        unset = box.style["widows"] if rest else 0
        for head, line in enumerate(box.children, start=1):
            if tail := len(box.children) - head + unset:
                bottom, price = line.position_y + line.height, self.price_of_seam(Seam(box, head, tail))
                yield Break(bottom, {0: line.resume_at}, price, None, ((box, head, bottom),))

    def _between_blocks(self, box: Any, source: Any, rest: Any) -> Iterator[Break]:
        flow = [n for n, child in enumerate(source.children) if child.is_in_normal_flow()]
        placed = [(n, child) for n, child in enumerate(box.children, start=1) if child.is_in_normal_flow()]
        for head, (kept, child) in enumerate(placed, start=1):
            unfinished = rest.get(child.index) if rest else None
            for inner in self.breaks(child, source.children[child.index], unfinished):
                yield _within(box, kept, child.index, inner)
            later = flow[flow.index(child.index) + 1 :]
            if later and not unfinished:
                after, bottom = source.children[later[0]], _bottom(child)
                price = self.price_of_seam(
                    Seam(box, head, len(later), child, after, are_joined(child, after))
                )
                yield Break(bottom, {child.index + 1: None}, price, after, ((box, kept, bottom),))

    def _between_rows(self, table: Any, source: Any, rest: Any) -> Iterator[Break]:
        places = [(g, r) for g, group in _bodies(source) for r in range(len(group.children))]
        footer = sum(group.height for group in table.children if group.is_footer)
        head = spanned = 0
        for g, group in _bodies(table):
            whole, own = self._inside(group), source.children[group.index]
            for kept, row in enumerate(group.children, start=1):
                head, spanned = head + 1, max([spanned - 1, *(cell.rowspan - 1 for cell in row.children)])
                unfinished = ((rest or {}).get(group.index) or {}).get(row.index)
                later = places[places.index((group.index, row.index)) + 1 :]
                found = []
                if row.height > LOW_ROW:
                    seam = Seam(table, head, len(later) + 1, row, row)
                    price = whole + self._inside(row) + self.price_of_seam(seam)
                    for inner in self._through_cells(row, own.children[row.index], unfinished or {}):
                        inner = replace(inner, price=inner.price + price)
                        found.append((group.index, _within(group, kept, row.index, inner)))
                if later and not unfinished:
                    (to, r), bottom = later[0], row.position_y + row.height
                    after = source.children[to].children[r]
                    joined = are_joined(row, after) if r else are_joined(own, source.children[to])
                    seam = Seam(table, head, len(later), row, after, joined or spanned > 0)
                    price = self.price_of_seam(seam) + (whole if r else 0)
                    found.append(
                        (to, Break(bottom, {r: None} if r else None, price, after, ((group, kept, bottom),)))
                    )
                for index, one in found:
                    yield _within(table, g + 1, index, replace(one, bottom=one.bottom + footer))

    def _through_cells(self, row: Any, source: Any, rest: dict[int, Any]) -> Iterator[Break]:
        """For each height, every cell ends at its own best place above that."""
        options = []
        for n, cell in enumerate(row.children):
            found, top = list(self.breaks(cell, source.children[n], rest.get(n))), cell.position_y
            if n not in rest:
                flow = (child for child in cell.children if child.is_in_normal_flow())
                found.append(Break(max(map(_bottom, flow), default=top), None))
            if (cell.children or n in rest) and "top" not in cell.remove_decoration_sides:
                price = self.price_of_seam(Seam(cell, 0, 1))
                found.append(Break(top, {0: None}, price, None, ((cell, 0, top),)))
            options.append(found)
        for level in sorted({one.bottom for found in options for one in found} - {row.position_y}):
            above = [[one for one in found if one.bottom <= level] for found in options]
            if not all(above):
                continue
            best = [min(found, key=lambda one: (one.price, -one.bottom)) for found in above]
            resume_at = {n: one.resume_at for n, one in enumerate(best) if one.resume_at}
            if resume_at and max(one.bottom for one in best) == level:
                cuts = [cut for one in best for cut in one.cuts]
                cuts += [(box, len(box.children), level) for box in (*row.children, row)]
                yield Break(level, resume_at, sum(one.price for one in best), None, tuple(cuts))


def are_joined(box: Any, following: Any) -> bool:
    """Whether the styles ask that no page ends between these two."""
    return bool(block_level_page_break(box, following).startswith("avoid"))


def _within(box: Any, kept: int, index: int, inner: Break) -> Break:
    cuts = (*inner.cuts, (box, kept, inner.bottom))
    return Break(inner.bottom, {index: inner.resume_at}, inner.price, inner.following, cuts)


def _bodies(table: Any) -> list[tuple[int, Any]]:
    return [
        (n, group) for n, group in enumerate(table.children) if not group.is_header and not group.is_footer
    ]


def _is_plain(box: Any) -> bool:
    style = box.style
    return (
        type(box) in (boxes.BlockBox, boxes.TableCellBox)
        and style["height"] == style["column_count"] == style["column_width"] == "auto"
        and style["max_lines"] == "none"
        and not box.is_monolithic()
    )


def _keeps_whole(box: Any) -> bool:
    return box.style["break_inside"] in ("avoid", "avoid-page")


def _bottom(box: Any) -> float:
    return float(box.border_box_y() + box.border_height())
