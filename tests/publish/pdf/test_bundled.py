"""The pages of every bundled annex, as WeasyPrint lays them out."""

from dataclasses import replace
from functools import cache

import pytest

from calc.case.project import Project
from calc.patches.weasyprint.layout import boxes, page_box
from calc.publish.build.publication import render
from calc.publish.outputs.pdf import proofing
from calc.publish.outputs.pdf.headers import cells_of
from calc.publish.outputs.pdf.printing import lay_out
from tests.publish.pdf.blemishes import blemishes, largely_blank, stumps
from tests.support import ANNEXES, DRAWN, ROOT

PROJECT = Project(ROOT)


@cache
def printed(annex):
    return render(PROJECT, chosen=[annex], pdf=True, exports=False, cache=DRAWN).documents[0]


@pytest.mark.parametrize("annex", ANNEXES)
def test_nothing_is_lost_stranded_left_blank_or_under_the_wrong_header(annex):
    beside = []
    for document in printed(annex).separately:
        pages = lay_out(document).pages
        assert len(pages) > 2
        # A companion ends wherever its last list does.
        assert proofing.faults(pages) + blemishes(pages[:-1] if document.is_companion else pages) == []
        assert largely_blank(pages) == [], document.id
        assert stumps(pages) == [], document.id
        beside += headers_beside_their_cells(pages)
    assert len(beside) > 50
    assert all(beside)


def test_that_is_no_luck_of_where_the_pages_fall():
    document = printed("xfactor-gas-2011")
    first, *others = document.chapters
    shifted = replace(first, html=f"<p>{'regel<br>' * 14}</p>{first.html}")
    pages = lay_out(replace(document, chapters=(shifted, *others))).pages
    assert largely_blank(pages) + stumps(pages) + blemishes(pages[:-1]) == []


def headers_beside_their_cells(pages):
    """Whether the headers that a cell names are just those that stand over it and in its row."""
    for page in pages:
        for table in (box for box in page_box(page).descendants() if isinstance(box, boxes.TableBox)):
            placed = {b.element: b for b in table.descendants() if isinstance(b, boxes.TableCellBox)}
            cells = cells_of(table.element) if table.element_tag == "table" else []
            heads = [cell for cell in cells if cell.scope and cell.element in placed]
            for cell in (cell for cell in cells if not cell.scope and cell.element in placed):
                box = placed[cell.element]
                yield set(cell.headers) == {h for h in heads if in_line(placed[h.element], box, h.scope)}


def in_line(header, cell, scope):
    if scope == "Row":
        return header.position_y == cell.position_y
    left = max(box.position_x for box in (header, cell))
    return left + 1 < min(box.position_x + box.border_width() for box in (header, cell))
